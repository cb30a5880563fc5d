import type { ReferenceKind } from "../../../report/reference.ts";
import type { Coded } from "../../../report/report.ts";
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
    mentions.push([kind, kind === "container" ? wholeContainerNumber("", value, "") : value]);
  }
  return mentions;
}
