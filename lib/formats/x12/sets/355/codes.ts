import { ourCodes } from "../../../../report/code-entry.ts";

// biome-ignore format: a table, one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.manifest-accepted", "CBP accepted a manifest, or some of its bills", "Nothing to do.", ["X12 355"]],
]);
