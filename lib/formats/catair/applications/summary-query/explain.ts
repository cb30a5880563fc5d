import { type CodeEntry, listed, ourCodes } from "../../../../report/code-entry.ts";
import { EXTENSIONS, LIQUIDATION_REASONS, QUERY_CONDITIONS } from "./codes.ts";
import { NEWS } from "./notices.ts";

export const CODES: readonly CodeEntry[] = [
  ...ourCodes(
    "notice",
    Object.entries(NEWS).map(([kind, { title, advice }]) => [`summary-query.${kind}`, title, advice]),
  ),
  ...listed("CBP entry summary query condition", QUERY_CONDITIONS, ["ER JZ"]),
  ...listed("CBP liquidation extension", EXTENSIONS, ["ER JC"]),
  ...listed("CBP liquidation reason", LIQUIDATION_REASONS, ["ER JD"]),
];
