/** Which numbers tie documents into one shipment. When in doubt they are not tied: the page then shows too little, and never another shipment's news. */
import { type Reference, searchKey } from "../../report/reference.ts";
import { keysOfNumber } from "../../store/mentions.ts";
import { isSameSubject } from "../../tracking/subjects.ts";

const BILLS: readonly string[] = ["bill", "air-waybill"];
/** Each of these gathers a shipment's bills, so a document has one. A split booking also names the one it came from. */
const MOST_IN_A_SHIPMENT: Readonly<Record<string, number>> = {
  booking: 2,
  shipment: 2,
  entry: 1,
  "in-bond": 1,
  itn: 1,
};

/** In the order in which a shipment comes by them. */
export const SHIPMENT_KINDS: readonly string[] = [
  "shipment",
  "booking",
  "itn",
  "container",
  ...BILLS,
  "in-bond",
  "entry",
  "invoice",
];

/** A number that is given out once, unlike a container's. `TBA` and `00000` stand in for one, and would tie everything. */
export function isAnchor({ kind, value }: Reference): boolean {
  const key = searchKey(value);
  return (BILLS.includes(kind) || kind in MOST_IN_A_SHIPMENT) && key.length >= 5 && /[1-9]/.test(key);
}

export function isSameNumber(a: Reference, b: Reference): boolean {
  return a.kind === b.kind && isSameSubject(`${a.kind}:${searchKey(a.value)}`, `${b.kind}:${searchKey(b.value)}`);
}

export function isAmong(number: Reference, numbers: readonly Reference[]): boolean {
  return numbers.some((other) => isSameNumber(number, other));
}

/** The timeline that has a bill's documents whether or not they give the carrier's code. */
export function widestKey({ kind, value }: Reference): string {
  return keysOfNumber(kind, value).at(-1) ?? "";
}

/** A manifest, a statement or a shared container lists the numbers of many shipments, which have nothing else in common. */
export function isOneShipment(format: string, references: readonly Reference[]): boolean {
  // A document may give a bill both with and without its carrier's code.
  const distinct = new Map(references.map((reference) => [`${reference.kind} ${widestKey(reference)}`, reference]));
  const byKind = Map.groupBy(distinct.values(), ({ kind }): string => (BILLS.includes(kind) ? "bill" : kind));
  const counts = Object.entries(MOST_IN_A_SHIPMENT).map(([kind, most]) => ({
    count: byKind.get(kind)?.length ?? 0,
    most,
  }));
  if (counts.some(({ count, most }) => count > most)) return false;
  // CBP names a house bill with its master.
  return counts.some(({ count }) => count > 0) || (byKind.get("bill")?.length ?? 0) <= (format === "catair" ? 2 : 1);
}
