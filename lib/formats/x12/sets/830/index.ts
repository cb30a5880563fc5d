import { references } from "../../../../report/reference.ts";
import { plural } from "../../../../report/text.ts";
import type { Description, RuleContext, SetDefinition, Transmission } from "../../definitions/set.ts";
import { type DataOf, many, one, required } from "../../definitions/structure.ts";
import { MEA, QTY } from "../../dictionary/cargo-segments.ts";
import { BFR, CTT, FST, LIN, PKG, SHP, UIT } from "../../dictionary/order-segments.ts";
import { ATH, CTP, CUR, FOB, ITD, ITEM_PACK, PID, SAC, SDP, SDQ, SLN } from "../../dictionary/purchase-segments.ts";
import { DTM, N1, PER, REF } from "../../dictionary/segments.ts";
import { MAN } from "../../dictionary/shipping-segments.ts";
import { type Itemised, itemised, itemMentions } from "../../shared/items.ts";
import { PARTY, ROUTING } from "../../shared/loops.ts";
import { knownCitedIn, type Mention } from "../../shared/mentions.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { checkTotals } from "../../shared/totals.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";

const PARTIES = many(N1, 200, { ...PARTY, deliveryTerms: many(FOB, 1) });

const ITEMS = many(LIN, Infinity, {
  unit: one(UIT),
  dates: many(DTM, 10),
  currency: one(CUR),
  prices: many(CTP, 25),
  descriptions: many(PID, 1000),
  measurements: many(MEA, 40),
  packaging: many(PKG, 25),
  packs: many(ITEM_PACK, 1),
  references: many(REF, 12),
  contacts: many(PER, 3),
  adjustments: many(SAC, 25),
  paymentTerms: many(ITD, 2),
  deliveryTerms: many(FOB, 1),
  quantities: many(QTY, Infinity),
  authorizations: many(ATH, 20),
  ...ROUTING,
  marks: many(MAN, 10),
  sublines: many(SLN, 100, { descriptions: many(PID, 1000) }),
  parties: PARTIES,
  forecasts: many(FST, Infinity, { quantities: many(QTY, Infinity), destinations: many(SDQ, 50) }),
  patterns: many(SDP, 260, { forecasts: many(FST, 260) }),
  receipts: many(SHP, 25, { references: many(REF, 5) }),
});

const STRUCTURE = one(BFR, {
  currency: one(CUR),
  references: many(REF, 12),
  contacts: many(PER, 3),
  deliveryTerms: many(FOB, 1),
  prices: many(CTP, 25),
  adjustments: many(SAC, 25),
  paymentTerms: many(ITD, 2),
  dates: many(DTM, 10),
  descriptions: many(PID, 200),
  measurements: many(MEA, 40),
  packaging: many(PKG, 25),
  ...ROUTING,
  marks: many(MAN, 10),
  parties: PARTIES,
  items: required(ITEMS),
  totals: one(CTT),
});

type Schedule = DataOf<typeof STRUCTURE>;
export type PlanningSchedule = WithSegments<Omit<Schedule, "items"> & { items?: Itemised<DataOf<typeof ITEMS>>[] }>;

function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  const items = set.all("items");
  const forecasts = items.flatMap((item) => [
    ...item.all("forecasts"),
    ...item.all("patterns").flatMap((pattern) => pattern.all("forecasts")),
  ]);
  const quantities = [forecasts.map((forecast) => forecast.value("quantity"))];
  checkTotals(set.first("totals"), context, { segment: "LIN", counts: [items.length], element: "FST01", quantities });
}

function describe(schedule: Schedule, _: Transmission, segments: readonly Segment[]): Description<PlanningSchedule> {
  const { number, release, order, contract, horizonStart, horizonEnd, date } = schedule;
  const items = schedule.items?.map(itemised);
  // A scheduling agreement is the order that a shipment must quote.
  const agreements = (items ?? []).flatMap(({ identifiers }) => identifiers.filter(({ kind }) => kind?.code === "CR"));
  const name = ["Planning schedule", number ?? release].filter(Boolean).join(" ");
  const horizon = horizonStart === undefined ? "" : `, from ${horizonStart}${horizonEnd ? ` to ${horizonEnd}` : ""}`;
  return {
    summary: `${name}: ${plural(items?.length ?? 0, "item")}${horizon}`,
    occurredAt: date,
    data: withSegments({ ...schedule, items }, segments),
    references: references([
      ["reference", number],
      ["reference", release],
      ["order", order ?? contract],
      ...agreements.map(({ value }): Mention => ["order", value]),
      ...knownCitedIn(segments),
      ...itemMentions(items),
    ]),
  };
}

export const definition = { structure: STRUCTURE, excuses: "other-versions", check, describe } satisfies SetDefinition<
  typeof STRUCTURE
>;
