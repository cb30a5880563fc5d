import { ourCodes } from "../../../../report/code-entry.ts";

export const CONVEYANCE_ADVICE = "Nothing on it may be unloaded or moved. Ask CBP at the port what will lift the hold.";

/** A bill's notices are the `cargo` ones, as in a CATAIR status notification. */
// biome-ignore format: a table, one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.conveyance-held", "CBP is holding a whole vessel, train or truck", CONVEYANCE_ADVICE, ["V9"]],
  ["x12.conveyance-released", "CBP released a vessel, train or truck", "Its bills' own holds still stand.", ["V9"]],
]);
