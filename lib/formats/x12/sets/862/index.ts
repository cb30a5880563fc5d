import { references } from "../../../../report/reference.ts";
import { plural, quote } from "../../../../report/text.ts";
import type { Description, SetDefinition } from "../../definitions/set.ts";
import { type DataOf, many, one, required } from "../../definitions/structure.ts";
import { BSS, CTT, FST, JIT, LIN, PKG, SHP, UIT } from "../../dictionary/order-segments.ts";
import { DTM, N1, N2, N3, N4, PER, REF } from "../../dictionary/segments.ts";
import { type WithIdentifiers, withIdentifiers } from "../../shared/items.ts";
import { type Mention, mentionsOf } from "../../shared/mentions.ts";
import { hashOf } from "../../shared/totals.ts";
import type { Node } from "../../tree.ts";
import { readDecimal } from "../../values.ts";
import type { Context } from "./codes.ts";
import { DEERE_862 } from "./deere.ts";

const ITEM = many(LIN, 10_000, {
  unit: required(one(UIT)),
  packaging: many(PKG, Infinity),
  references: many(REF, 12),
  contacts: many(PER, 1),
  deliveries: many(FST, 100, {
    dates: many(DTM, Infinity),
    justInTime: many(JIT, 96, {
      references: many(REF, 500),
    }),
  }),
  receipts: many(SHP, 10, {
    references: many(REF, 12),
  }),
});

const STRUCTURE = one(BSS, {
  dates: many(DTM, 10),
  parties: many(N1, 200, {
    otherNames: many(N2, 2),
    street: many(N3, 2),
    place: one(N4),
    references: many(REF, 12),
    contacts: many(PER, 3),
  }),
  items: required(ITEM),
  totals: one(CTT),
});

export type ScheduledItem = WithIdentifiers<DataOf<typeof ITEM>>;
export type ShippingSchedule = Omit<DataOf<typeof STRUCTURE>, "items"> & { items?: ScheduledItem[] };

const ITEM_REFERENCES: ReadonlyMap<string | undefined, Mention[0]> = new Map([
  ["BP", "part"],
  ["VP", "part"],
  ["PO", "order"],
  // Deere's scheduling agreement is the order that a shipment must quote.
  ["CR", "order"],
]);

function check(set: Node<typeof STRUCTURE>, context: Context): void {
  if (context.guideAsks("ship-to-party") && !set.all("parties").some((party) => party.text("role") === "ST")) {
    const message = "The schedule should say where to ship, in an N1 with the code ST.";
    context.report(set.at(), "warning", "x12.schedule-no-ship-to", message);
  }
  const totals = set.first("totals");
  if (totals === undefined) return;
  const items = set.all("items");
  const lineCount = totals.value("lineCount");
  if (lineCount !== undefined && lineCount !== items.length) {
    const message = `CTT01 gives the number of line items as ${lineCount}, but the schedule has ${plural(items.length, "LIN segment")}.`;
    context.report(totals.at("lineCount"), "warning", "x12.schedule-line-count", message);
  }
  const hashTotal = totals.text("hashTotal");
  if (hashTotal === "") return;
  const expected = hashOf(items.flatMap((item) => item.all("deliveries")).map((each) => each.value("quantity")));
  if (hashOf([readDecimal(hashTotal) ?? hashTotal]) === expected) return;
  const message = `CTT02 gives the hash total as ${quote(hashTotal)}, but the quantities in FST01 give ${expected}.`;
  context.report(totals.at("hashTotal"), "warning", "x12.schedule-hash-total", message);
}

function mentionsOfItem(item: ScheduledItem): Mention[] {
  const identifiers = item.identifiers.flatMap(({ kind, value }): Mention[] => {
    const referenceKind = ITEM_REFERENCES.get(kind?.code);
    return referenceKind === undefined ? [] : [[referenceKind, value]];
  });
  return [...identifiers, ...mentionsOf(item.references)];
}

function describe(data: DataOf<typeof STRUCTURE>): Description<ShippingSchedule> {
  const items = data.items?.map(withIdentifiers);
  const firstDue = (items ?? [])
    .flatMap(({ deliveries = [] }) => deliveries.flatMap(({ date }) => date ?? []))
    .sort()[0];
  const name = ["Shipping schedule", data.number].filter(Boolean).join(" ");
  return {
    summary: `${name}: ${plural(items?.length ?? 0, "item")}${firstDue === undefined ? "" : `, first due ${firstDue}`}`,
    occurredAt: data.date,
    data: { ...data, items },
    references: references([
      ["order", data.order],
      ...(items ?? []).flatMap(mentionsOfItem),
      ["reference", data.number],
    ]),
  };
}

export const definition = { structure: STRUCTURE, guides: [DEERE_862], check, describe } satisfies SetDefinition<
  typeof STRUCTURE
>;
