import { type CodeOf, ourCodes } from "../../report/code-entry.ts";

/** The specifications print no code lists, so these are all our own. */
// biome-ignore format: one code a line
export const CODES = ourCodes("finding", [
  ["star.bad-quotes", "A quoted value is not closed, or goes on after its closing quote", "Keep each record on one line, and write a quote inside a quoted value twice."],
  ["star.too-many-values", "A record has more values than its layout", "Put double quotes around text that holds a comma, and write amounts without thousands separators."],
  ["star.detail-count", "A statement's header does not count its detail records", "The file may be cut off. The header counts only the FS.DETAIL records that follow it.", ["FS.HEADER"]],
  ["star.record-count", "The trailer does not count the file's records", "Count every header and detail, but neither the IDENT nor the trailer.", ["PR.TRAILER", "FS.TRAILER"]],
  ["star.inactive-field", "The inactive seventh value of a line item is filled", "Leave it empty, and keep its comma so that the later values stay in place.", ["PR.LINEITEM"]],
  ["star.joined-records", "Several records share a line", "They were read. Ask the sender to end each record with a line end."],
]);

export type FindingCode = CodeOf<typeof CODES>;
