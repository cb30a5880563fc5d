import type { CodeEntry } from "../../../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../../../report/code-entry.ts";
import { REJECTION_REASONS } from "../../../../trade/customs/entry-codes.ts";
import { CODES as CUSTOMS_CODES } from "../../../../trade/customs/explain.ts";
import { QUERY_ERRORS } from "./codes.ts";
import { CORRECT_THE_QUERY, QUERY_ERROR_ADVICE } from "./query-errors.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["cargo-query.empty", "The query asks about nothing", "Give an entry, in-bond, bill or air waybill number."],
  ["cargo-query.several-kinds", "One record asks about several things", "Write one WR1 record for each."],
  ["cargo-query.other-filer", "The entry is another filer's", "Query its bill instead: CBP answers only an entry's filer."],
  ["cargo-query.bad-number", "A number has the wrong form", "Correct it to the form that the message gives."],
  ["cargo-query.misaligned", "A number is at the wrong end of its field", "Right-justify an entry, and left-justify the rest."],
  ["cargo-query.check-digit", "An in-bond or air waybill fails its check digit", "Look for a mistyped digit."],
  ["cargo-query.idle-option", "An option does not apply to this kind of query", "Leave it blank."],
  ["cargo-query.wide-bill", "A WR4 has a ten-digit quantity, which CBP's chapter lacks", "Compare the issuer and quantity with the bill.", ["WR4"]],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...ourCodes("notice", [
    ["cargo.query-failed", "CBP could not answer a query", CORRECT_THE_QUERY],
    ["cargo.query-answered", "CBP answered a query", "Nothing is needed."],
  ]),
  ...listed("CBP cargo query error", QUERY_ERRORS, ["WR0", "WSA", "WSB"]).map((entry) => ({
    ...entry,
    advice: QUERY_ERROR_ADVICE.get(entry.code) ?? CORRECT_THE_QUERY,
  })),
  ...listed("CBP reason for rejecting a correction or cancellation", REJECTION_REASONS, ["WO20"]),
  ...CUSTOMS_CODES,
];
