import type { CodeEntry } from "../../../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../../../report/code-entry.ts";
import { CONDITIONS, DOCUMENT_STATUSES } from "./codes.ts";
import { WORDINGS } from "./notices.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["certificate.range-backwards", "A query's range ends before it starts", "Put the earlier date or number first."],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...ourCodes(
    "notice",
    Object.entries(WORDINGS).map(([code, { message, advice }]) => [
      code,
      message("certificate query", "documents").replace(/\.$/, ""),
      advice,
    ]),
  ),
  ...listed("CBP certificate query condition", CONDITIONS, ["EZ CZ"]),
  ...listed("CBP certificate status", DOCUMENT_STATUSES, ["EZ CB"]),
];
