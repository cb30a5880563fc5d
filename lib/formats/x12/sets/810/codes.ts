import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

// biome-ignore format: a table, one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.invoice-sum", "An invoice's total is not the sum of its lines, charges and taxes", "Do not pay it until the seller has explained the difference or sent a corrected invoice.", ["TDS"]],
]);

export type Context = RuleContext<CodeOf<typeof FINDINGS>>;
