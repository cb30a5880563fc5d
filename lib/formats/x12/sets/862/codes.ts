import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

// biome-ignore format: one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.schedule-line-count", "CTT01 is not the number of line items", "An item may be missing. Check the schedule with the customer before shipping."],
  ["x12.schedule-hash-total", "CTT02 is not the hash total of the quantities", "A quantity may be missing or wrong. Check the schedule with the customer before shipping."],
  ["x12.schedule-no-ship-to", "A shipping schedule names no ship-to party", "Ask the customer where the parts should go."],
]);

export const CHECKS = {
  "ship-to-party": "an N1 with the code ST",
};

export type Context = RuleContext<CodeOf<typeof FINDINGS>, keyof typeof CHECKS>;
