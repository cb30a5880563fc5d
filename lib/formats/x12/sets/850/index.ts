import { references } from "../../../../report/reference.ts";
import { detailsOf, plural } from "../../../../report/text.ts";
import type { Description, RuleContext, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { type Itemised, itemised, itemMentions, lineName, withIdentifiers } from "../../shared/items.ts";
import { knownCitedIn } from "../../shared/mentions.ts";
import { orderItems, orderName, orderStates } from "../../shared/orders.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { effectOfPurpose } from "../../shared/purposes.ts";
import { checkTotals } from "../../shared/totals.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { CANCELLED_ADVICE, type NOTICES, REVISED_ADVICE } from "./codes.ts";
import { type LINES, STRUCTURE } from "./structure.ts";

type Order = DataOf<typeof STRUCTURE>;
export type PurchaseOrder = WithSegments<Omit<Order, "lines"> & { lines?: Itemised<DataOf<typeof LINES>>[] }>;

const REISSUE = "18";
const STATES = { issues: "ordered", repeats: undefined, cancels: "cancelled", replaces: "changed" } as const;

/** Either BEG01 or BEG02 may say that an order is a change. */
function stateOf(purpose: string | undefined, kind: string | undefined): (typeof STATES)[keyof typeof STATES] {
  const effect = effectOfPurpose(purpose);
  return effect === "issues" && (kind === "CP" || kind === "CR") ? "changed" : STATES[effect];
}

function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  const lines = set.all("lines");
  const quantities = [lines.map((line) => line.value("quantity"))];
  checkTotals(set.first("totals"), context, { segment: "PO1", counts: [lines.length], element: "PO102", quantities });
}

function lineDetail([index, line]: [number, Node<typeof LINES>]): string {
  const price = line.value("price");
  const due = line.first("dates")?.value("date") ?? line.first("schedule")?.value("date");
  const words = [line.value("quantity"), line.text("unit"), price && `at ${price}`, due && `for ${due}`];
  return `${lineName(line.text("line"), index, line.text("id1"))}: ${words.filter(Boolean).join(" ")}`;
}

function notices(set: Node<typeof STRUCTURE>): SetNotice<typeof NOTICES>[] {
  const [number, release] = [set.text("number"), set.text("release")];
  const state = stateOf(set.text("purpose"), set.text("kind"));
  const name = orderName(number, release);
  if (state === "cancelled") {
    const message = `The buyer cancelled ${name}.`;
    return [
      {
        level: "action",
        code: "x12.order-cancelled",
        message,
        advice: CANCELLED_ADVICE,
        items: orderItems(number, release, "open", "cancelled"),
      },
    ];
  }
  if (state === "changed") {
    return [
      {
        level: "action",
        code: "x12.order-revised",
        message: `The buyer changed ${name}.`,
        details: detailsOf([...set.all("lines").entries()], lineDetail),
        advice: REVISED_ADVICE,
        items: orderItems(number, release, "open", "revised"),
      },
    ];
  }
  if (set.text("purpose") !== REISSUE) return [];
  return [
    {
      level: "info",
      code: "x12.order-reissued",
      message: `The buyer reissued ${name}.`,
      items: orderItems(number, release, "close", "cancelled"),
    },
  ];
}

function describe(order: Order, _: Transmission, segments: readonly Segment[]): Description<PurchaseOrder> {
  const { number, release, purpose, kind, date } = order;
  const lines = order.lines?.map(itemised);
  const state = stateOf(purpose?.code, kind?.code);
  const isAmendment = state === "changed" || state === "cancelled";
  const items = [order, ...(order.lines ?? [])].flatMap(({ items = [] }) => items.map(withIdentifiers));
  return {
    summary: `Purchase ${orderName(number, release)}${isAmendment ? `, ${state}` : ""}: ${plural(lines?.length ?? 0, "line")}`,
    // BEG05 stays the date of the first order, so a change is dated by its envelope.
    occurredAt: isAmendment || purpose?.code === REISSUE ? undefined : date,
    data: withSegments({ ...order, lines }, segments),
    references: references([
      ["order", number],
      ...knownCitedIn(segments),
      ...itemMentions(lines),
      ...itemMentions(items),
    ]),
    states: orderStates(number, release, state),
  };
}

export const definition = {
  structure: STRUCTURE,
  excuses: "other-versions",
  check,
  notices,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;
