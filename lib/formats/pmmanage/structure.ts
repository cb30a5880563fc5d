import type { Strays } from "../../fixed-width/assembler.ts";
import type { DataOf } from "../../fixed-width/layout.ts";
import { group, list, merged } from "../../fixed-width/structure.ts";
import { U0, UI, UJ, UK, UL, UM, UN, UO, UP, UQ, UR, US, UT, UU } from "./layouts.ts";

const REQUIRED = { required: true };

/** UJ to UU: the figures for the whole warehouse, or for one critical code and inventory class in it. */
const SET = group(UJ, [
  merged(UK, REQUIRED),
  merged(UL, REQUIRED),
  merged(UM, REQUIRED),
  merged(UN, REQUIRED),
  merged(UO, REQUIRED),
  merged(UP, REQUIRED),
  merged(UQ, REQUIRED),
  merged(UR, REQUIRED),
  merged(US, REQUIRED),
  merged(UT, REQUIRED),
  merged(UU, REQUIRED),
]);

export const MONTH = group(U0, [merged(UI, REQUIRED), list("sets", SET, REQUIRED)]);

export type SetRecords = DataOf<typeof SET>;
export type MonthRecords = DataOf<typeof MONTH> & Strays;

export const CHANNELS = ["counter", "shop", "internal"] as const;
export type Channel = (typeof CHANNELS)[number];

/** A sales channel, for stocked or non-stocked parts. */
export type Segment = `${Channel}${"Stocked" | "NonStocked"}`;

export function isOverall(set: SetRecords): boolean {
  return set.criticalCode === undefined && set.inventoryClass === undefined;
}
