import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

// biome-ignore format: one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.manifest-count", "A manifest's count of bookings or bills differs from what it lists", "Ask the carrier whether any are missing, and to send the manifest again with the right count.", ["M10", "P4"]],
  ["x12.manifest-repeat", "A booking or bill is on a manifest twice", "Ask the carrier to remove the repeat, or to correct the number.", ["N9", "M11"]],
]);

export const CHECKS = {
  "no-repeated-bills": "a booking or bill that is listed twice rejects the manifest",
};

export type Context = RuleContext<CodeOf<typeof FINDINGS>, keyof typeof CHECKS>;
