import { ourCodes } from "../../../../report/code-entry.ts";

export const CANCELLED_ADVICE = "Stop work on the order, and tell the buyer at once of anything already shipped.";
export const REVISED_ADVICE = "Compare it with the order that you are working to, and confirm the change to the buyer.";

// biome-ignore format: a table, one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.order-cancelled", "A buyer cancelled an order", CANCELLED_ADVICE],
  ["x12.order-revised", "A buyer changed or replaced an order", REVISED_ADVICE],
  ["x12.order-reissued", "A buyer issued an order again", "Nothing to do."],
]);
