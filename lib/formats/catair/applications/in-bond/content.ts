import { normalReference, type Reference, type ReferenceKind, references } from "../../../../report/reference.ts";
import { plural, printable } from "../../../../report/text.ts";
import type { InBond, InBondEvent } from "./structure.ts";

interface BillNumbers {
  issuer?: string;
  billNumber?: string;
  houseIssuer?: string;
  houseBillNumber?: string;
}

type Mention = readonly [ReferenceKind, string | undefined];

const KINDS_BY_QUALIFIER: ReadonlyMap<string | undefined, ReferenceKind> = new Map([
  ["BM", "bill"],
  ["MB", "bill"],
  ["BN", "booking"],
  ["CG", "order"],
  ["CO", "order"],
  ["PO", "order"],
  ["IN", "invoice"],
]);

/** An airline's prefix has three characters, and a SCAC or FIRMS code four. */
export function isAirWaybill({ issuer }: BillNumbers): boolean {
  return issuer?.length === 3;
}

export function billKind(bill: BillNumbers): ReferenceKind {
  return isAirWaybill(bill) ? "air-waybill" : "bill";
}

export function billReference({ issuer = "", billNumber }: BillNumbers): string | undefined {
  return billNumber && normalReference("bill", issuer + billNumber);
}

function billMentions(bill: BillNumbers): Mention[] {
  const kind = billKind(bill);
  return [
    [kind, billReference(bill)],
    [kind, billReference({ issuer: bill.houseIssuer, billNumber: bill.houseBillNumber })],
  ];
}

function containerMention({ containerNumber }: { containerNumber?: string }): Mention {
  return ["container", containerNumber === "NC" ? undefined : containerNumber];
}

export function inBondReferences({ inBondNumber, bills = [] }: InBond): Reference[] {
  return references([
    ["in-bond", inBondNumber],
    ...bills.flatMap((bill): Mention[] => [
      ...billMentions(bill),
      ["in-bond", bill.previousInBondNumber],
      ...(bill.containers ?? []).map(containerMention),
      ...(bill.references ?? []).flatMap(({ qualifier, identifier }): Mention[] => {
        const kind = KINDS_BY_QUALIFIER.get(qualifier?.code);
        return kind === undefined ? [] : [[kind, identifier]];
      }),
    ]),
  ]);
}

export function eventReferences(event: InBondEvent): Reference[] {
  return references([
    ["in-bond", event.inBondNumber],
    ...billMentions(event),
    containerMention(event),
    ["vessel", event.exportConveyance],
  ]);
}

/** What a QP asks for, as a phrase: `in-bond 412345674 to port 3901 for bill TDWK26110457`. */
export function describeRequest({
  action,
  inBondNumber = "with no number",
  destinationPort,
  bills = [],
}: InBond): string {
  const what =
    bills.length === 1 && bills[0] ? `bill ${billReference(bills[0]) ?? "unnamed"}` : plural(bills.length, "bill");
  const name = `in-bond ${inBondNumber}`;
  if (action?.code === "D") return printable(`deletion of ${name}`);
  if (action?.code === "B") return printable(`deletion of ${name}${bills.length > 0 ? ` from ${what}` : ""}`);
  return printable(
    `${name}${destinationPort ? ` to port ${destinationPort}` : ""}${bills.length > 0 ? ` for ${what}` : ""}`,
  );
}

const EVENT_KINDS: ReadonlyMap<string | undefined, string> = new Map([
  ["1", "arrival"],
  ["2", "arrival"],
  ["3", "arrival"],
  ["5", "export"],
  ["6", "export"],
  ["7", "export"],
  ["A", "transfer"],
  ["Z", "diversion"],
]);

export function eventKind({ action }: InBondEvent): string {
  return EVENT_KINDS.get(action?.code) ?? "event";
}

/** The one bill or container that an event is about, when it is not about the whole in-bond. */
export function eventPart(event: InBondEvent): { kind: string; value: string } | undefined {
  const code = event.action?.code;
  const bill = code === "2" || code === "6" ? billReference(event) : undefined;
  if (bill) return { kind: "bill", value: bill };
  const container = code === "3" || code === "7" ? event.containerNumber : undefined;
  return container ? { kind: "container", value: normalReference("container", container) } : undefined;
}

/** What a WP reports, as a phrase: `arrival of in-bond 412345674 (port 3901)`. */
export function describeEvent(event: InBondEvent): string {
  const part = eventPart(event);
  const things = [part && `${part.kind} ${part.value}`, event.inBondNumber && `in-bond ${event.inBondNumber}`];
  const what = things.filter(Boolean).join(" under ") || "an in-bond with no number";
  return printable(`${eventKind(event)} of ${what}${event.port ? ` (port ${event.port})` : ""}`);
}
