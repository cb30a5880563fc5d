import { ourCodes } from "../../../report/code-entry.ts";

/** Any set may raise these. */
// biome-ignore format: one code a line
export const SHARED_FINDINGS = ourCodes("finding", [
  ["x12.container-check-digit", "A container number fails its check digit", "Compare the number with the booking, and ask the sender to correct it if it was mistyped."],
  ["x12.line-count", "CTT01 is not the number of lines", "A line may be missing. Check the document with its sender before acting on it."],
  ["x12.hash-total", "CTT02 is not the total of the quantities", "A quantity may be missing or wrong. Check the document with its sender before acting on it."],
]);
