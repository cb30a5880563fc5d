import { type CodeEntry, listed, ourCodes } from "../../../../report/code-entry.ts";
import { CENSUS_OVERRIDES, CENSUS_WARNINGS, PART_TYPES } from "./codes.ts";
import { DICTIONARY } from "./dictionary.ts";
import { NEWS } from "./notices.ts";

export const CODES: readonly CodeEntry[] = [
  ...ourCodes(
    "notice",
    Object.entries(NEWS).map(([kind, { title, advice }]) => [`summary.${kind}`, title, advice]),
  ),
  ...listed("CBP entry summary condition", DICTIONARY, ["AX E1"]),
  ...[...CENSUS_WARNINGS].map(([code = "", { title, overrides }]) => ({
    code,
    list: "Census warning",
    title,
    advice: `Correct the line, or if it is right send an override code: ${overrides}.`,
    concerns: ["AX E1"],
  })),
  ...listed("Census override", CENSUS_OVERRIDES, ["AX E0"]),
  ...listed("CBP entry summary reference type", PART_TYPES, ["AX E0"]),
];
