import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

// biome-ignore format: a table, one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.level-parent", "A level of a ship notice cannot be put under its parent", "It is listed at the top, so its order or carton is unknown. Ask the sender for a corrected notice before the goods arrive.", ["HL"]],
  ["x12.level-repeated", "Two levels of a ship notice share an id", "What follows is put under the later one, which may be wrong. Ask the sender for a corrected notice.", ["HL"]],
]);

export type Context = RuleContext<CodeOf<typeof FINDINGS>>;
