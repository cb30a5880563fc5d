import type { CodeEntry } from "../../report/code-entry.ts";
import { listed, ourCodes } from "../../report/code-entry.ts";
import { AGENCY_LINE_STATUSES, AGENCY_REASONS, AGENCY_SUB_REASONS } from "./agency-codes.ts";
import { BILL_MATCH_DISPOSITIONS, ENTRY_DISPOSITIONS } from "./entry-codes.ts";
import { IN_BOND_STATUSES } from "./in-bond-codes.ts";
import { AIR_DISPOSITIONS } from "./manifest-codes.ts";
import { QUERIED_SURFACE_DISPOSITIONS } from "./surface-codes.ts";
import { type Dispositions, TROUBLES } from "./troubles.ts";

function entriesOf(list: string, table: Dispositions, concerns: readonly string[]): CodeEntry[] {
  return [...table].map(([code, { title, opens, advice }]) => ({
    code,
    list,
    title,
    concerns,
    ...(opens && { advice: advice ?? TROUBLES[opens.trouble].advice }),
  }));
}

// biome-ignore format: one code a line
const GOOD_NEWS = ourCodes("notice", [
  ["cargo.released", "CBP released the bill or entry", "Check that no hold is open on it before the cargo moves: a release does not lift one."],
  ["cargo.hold-removed", "One hold was removed", "The cargo may move once it is released and every other hold is removed."],
  ["cargo.status", "CBP reported progress", "Nothing is needed."],
  ["cargo.agency-may-proceed", "An agency let the goods proceed", "Nothing is needed."],
  ["cargo.agency-reviewing", "An agency is still reviewing the entry", "Keep the goods intact until the agency says that they may proceed."],
]);

export const CODES: readonly CodeEntry[] = [
  ...Object.entries(TROUBLES).map(([trouble, { title, advice }]) => ({
    code: `cargo.${trouble}`,
    list: "tradedrop notice",
    title: `The bill or entry ${title}`,
    advice,
  })),
  ...GOOD_NEWS,
  ...listed("PGA status", AGENCY_LINE_STATUSES, ["WO70", "SO70"]),
  ...listed("PGA status reason", AGENCY_REASONS, ["WO70", "SO70"]),
  ...listed("PGA sub reason", AGENCY_SUB_REASONS, ["WO71", "SO71"]),
  ...listed("CBP in-bond status", IN_BOND_STATUSES, ["WS4", "WS5", "WSC"]),
  ...entriesOf("CBP air disposition", AIR_DISPOSITIONS, ["WSD", "NS30"]),
  ...entriesOf("CBP ocean, rail and truck disposition", QUERIED_SURFACE_DISPOSITIONS, ["WR5", "NS30"]),
  ...entriesOf("CBP bill match disposition", BILL_MATCH_DISPOSITIONS, ["WO50", "SO50"]),
  ...entriesOf("CBP cargo release disposition", ENTRY_DISPOSITIONS, ["WO60", "SO60"]),
];
