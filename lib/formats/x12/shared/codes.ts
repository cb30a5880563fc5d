import { ourCodes } from "../../../report/code-entry.ts";

/** Any set may raise these. */
// biome-ignore format: one code a line
export const SHARED_FINDINGS = ourCodes("finding", [
  ["x12.container-check-digit", "A container number fails its check digit", "Compare the number with the booking, and ask the sender to correct it if it was mistyped."],
]);
