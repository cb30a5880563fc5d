import type { Coded } from "../../../report/report.ts";
import { coded, element, type SimpleElement, type SyntaxRule } from "../definitions/segment.ts";
import { ITEM_ID_KINDS } from "./order-codes.ts";

// A line names its item in a run of pairs, each a qualifier and an id.

type Pair = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15;
type ItemIds = Record<`idKind${Pair}`, SimpleElement<Coded>> & Record<`id${Pair}`, SimpleElement<string>>;

/** `first` is the position of the first qualifier. */
export function itemIds(first: number, pairs: number): ItemIds {
  return Object.fromEntries(
    Array.from({ length: pairs }, (_, index): [string, SimpleElement][] => [
      [`idKind${index + 1}`, coded(first + 2 * index, 235, "X ID 2/2", ITEM_ID_KINDS)],
      [`id${index + 1}`, element(first + 2 * index + 1, 234, "X AN 1/80")],
    ]).flat(),
  ) as ItemIds;
}

/** Each pair comes whole or not at all: `P0607`, `P0809` and so on. */
export function itemIdRules(first: number, pairs: number): SyntaxRule[] {
  const two = (position: number): string => String(position).padStart(2, "0");
  return Array.from(
    { length: pairs },
    (_, index): SyntaxRule => `P${two(first + 2 * index)}${two(first + 2 * index + 1)}`,
  );
}
