import { normalReference, references } from "../../../../report/reference.ts";
import type { Description, SetDefinition, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { isoContainerNumber } from "../../shared/containers.ts";
import { type Itemised, itemised, itemMentions } from "../../shared/items.ts";
import { kindOfQualifier, knownCitedIn, type Mention, mentionOf } from "../../shared/mentions.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { effectOfPurpose } from "../../shared/purposes.ts";
import { checkTotals } from "../../shared/totals.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import type { Context } from "./codes.ts";
import { type LINES, STRUCTURE } from "./structure.ts";
import { disputedTotal } from "./total.ts";

type Invoice = DataOf<typeof STRUCTURE>;
export type SalesInvoice = WithSegments<Omit<Invoice, "lines"> & { lines?: Itemised<DataOf<typeof LINES>>[] }>;

const STATES = { issues: "issued", repeats: undefined, cancels: "cancelled", replaces: "replaced" } as const;

/** Before version 004010, allowances and charges came in ITA segments, which are kept by position and not added up. */
function hasOldCharges(node: Node): boolean {
  return (node.strays?.some(({ id }) => id === "ITA") || node.children?.some(hasOldCharges)) ?? false;
}

function check(set: Node<typeof STRUCTURE>, context: Context): void {
  const invoice = set.data();
  const { lines = [] } = invoice;
  const quantities = [lines.map(({ quantity }) => quantity)];
  checkTotals(set.first("totals"), context, { segment: "IT1", counts: [lines.length], element: "IT102", quantities });
  const [total, added] = [set.first("total"), disputedTotal(invoice)];
  if (total === undefined || added === undefined || hasOldCharges(set)) return;
  const message = `TDS01 gives the total as ${invoice.total?.amount}, but the lines, allowances, charges and taxes come to ${added}.`;
  context.report(total.at("amount"), "warning", "x12.invoice-sum", message);
}

function describe(invoice: Invoice, _: Transmission, segments: readonly Segment[]): Description<SalesInvoice> {
  const { number, order, kind, purpose, total, currency, date } = invoice;
  const lines = invoice.lines?.map(itemised);
  const state = STATES[effectOfPurpose(purpose?.code)];
  const isAmendment = state === "cancelled" || state === "replaced";
  const carriage = [invoice, ...(lines ?? [])]
    .flatMap(({ carriers = [] }) => carriers)
    .flatMap((carrier): Mention[] => [
      mentionOf(kindOfQualifier(carrier.referenceKind?.code) ?? "shipment", carrier.reference),
      ["container", isoContainerNumber(carrier.prefix, carrier.serial)],
    ]);
  const words = [
    kind?.code === "CR" || kind?.code === "CN" ? "Credit" : "Invoice",
    number,
    total?.amount && `for ${total.amount}`,
    total?.amount && currency?.code,
    order && `on order ${order}`,
    isAmendment && `(${state === "replaced" ? "corrected" : state})`,
  ];
  return {
    summary: words.filter(Boolean).join(" "),
    // BIG01 may stay the date of the first invoice, so a correction is dated by its envelope.
    occurredAt: isAmendment ? undefined : date,
    data: withSegments({ ...invoice, lines }, segments),
    references: references([
      ["invoice", number],
      ["order", order],
      ["invoice", invoice.consolidatedInvoice],
      ...knownCitedIn(segments),
      ...carriage,
      ...itemMentions(lines),
    ]),
    states: number && state ? [{ kind: "invoice", id: normalReference("invoice", number), state }] : [],
  };
}

export const definition = { structure: STRUCTURE, excuses: "other-versions", check, describe } satisfies SetDefinition<
  typeof STRUCTURE
>;
