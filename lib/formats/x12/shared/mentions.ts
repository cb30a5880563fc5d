import type { ReferenceKind } from "../../../report/reference.ts";
import type { Coded } from "../../../report/report.ts";
import { type Segment, textAt } from "../syntax/segment.ts";
import { wholeContainerNumber } from "./containers.ts";

export type Mention = readonly [ReferenceKind, string | undefined];

const KINDS: ReadonlyMap<string, ReferenceKind> = new Map([
  ["BM", "bill"],
  ["MB", "bill"],
  ["BN", "booking"],
  ["EQ", "container"],
  ["OC", "container"],
  ["CG", "order"],
  ["CO", "order"],
  ["ON", "order"],
  ["PO", "order"],
  ["IK", "invoice"],
  ["IV", "invoice"],
  ["SI", "shipment"],
  ["V3", "voyage"],
  ["WU", "vessel"],
]);

/** What N9, REF and L11 segments refer to. Where the carrier is known, a bill is also given under its SCAC. */
export function mentionsOf(list: readonly { kind?: Coded; value?: string }[] = [], carrier?: string): Mention[] {
  const mentions: Mention[] = [];
  for (const { kind: qualifier, value } of list) {
    const kind = qualifier && KINDS.get(qualifier.code);
    if (kind === undefined || value === undefined) continue;
    if (kind === "bill" && carrier !== undefined && !value.startsWith(carrier)) mentions.push([kind, carrier + value]);
    mentions.push(mentionOf(kind, value));
  }
  return mentions;
}

/** The numbers of inland carriers, buyers and sellers, by which nobody asks after an ocean document. */
const TRADE_KINDS: ReadonlyMap<string, ReferenceKind> = new Map([
  ["2I", "shipment"],
  ["CN", "shipment"],
  ["DO", "shipment"],
  ["MA", "shipment"],
  ["PK", "shipment"],
  ["WY", "shipment"],
  ["AW", "air-waybill"],
  ["OB", "bill"],
  ["OI", "invoice"],
  ["OQ", "order"],
  ["VN", "order"],
  ["CR", "reference"],
  ["TN", "reference"],
]);

/** Social Security, tax and bank numbers are nobody's way to find a document, and stay out of the index. */
const PRIVATE: ReadonlySet<string> = new Set(["SY", "34", "EI", "TJ", "01", "11", "PB", "RT", "PSM"]);

/** The positions of the qualifier and the number. */
const CITING_SEGMENTS: ReadonlyMap<string, readonly [number, number]> = new Map([
  ["REF", [1, 2]],
  ["N9", [1, 2]],
  ["L11", [2, 1]],
]);

/** What a qualifier (element 128) says that a number is. */
export function kindOfQualifier(qualifier: string = ""): ReferenceKind | undefined {
  return KINDS.get(qualifier) ?? TRADE_KINDS.get(qualifier);
}

/** The qualifier and number of every REF, N9 and L11, wherever in a set they stand. */
function citations(segments: readonly Segment[]): { qualifier: string; value: string }[] {
  return segments.flatMap((segment) => {
    const positions = CITING_SEGMENTS.get(segment.id);
    if (positions === undefined) return [];
    return { qualifier: textAt(segment, positions[0]), value: textAt(segment, positions[1]) };
  });
}

export function mentionOf(kind: ReferenceKind, value: string | undefined): Mention {
  return [kind, kind === "container" ? wholeContainerNumber("", value, "") : value];
}

/** The citations whose kind we know. A department's or a vendor's number would find every document. */
export function knownCitedIn(segments: readonly Segment[]): Mention[] {
  return citations(segments).flatMap(({ qualifier, value }) => {
    const kind = kindOfQualifier(qualifier);
    return kind === undefined ? [] : [mentionOf(kind, value)];
  });
}

/** For a set that we have no definition of, where any citation may be its main number. */
export function citedIn(segments: readonly Segment[]): Mention[] {
  return citations(segments)
    .filter(({ qualifier }) => !PRIVATE.has(qualifier))
    .map(({ qualifier, value }) => mentionOf(kindOfQualifier(qualifier) ?? "reference", value));
}
