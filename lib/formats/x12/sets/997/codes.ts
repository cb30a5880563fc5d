import { ourCodes } from "../../../../report/code-entry.ts";

// biome-ignore format: one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.transmission-rejected", "A partner's 997, 999 or TA1 rejects something you sent", "Correct it and send it again. If it goes under a new control number, resolve the item by hand."],
  ["x12.transmission-accepted", "A partner accepted something you sent", "Nothing to do."],
]);
