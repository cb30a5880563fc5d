import { ourCodes } from "../../../../report/code-entry.ts";

export const REJECTED_ADVICE = "Nothing will ship. Ask the seller why, then correct the order or place it elsewhere.";
export const CHANGED_ADVICE = "Agree to the changes and update your order, or tell the seller before the goods ship.";

// biome-ignore format: a table, one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.order-rejected", "A seller rejected an order", REJECTED_ADVICE],
  ["x12.order-changed", "A seller changed, held or rejected part of an order", CHANGED_ADVICE],
  ["x12.order-accepted", "A seller accepted an order as it was placed", "Nothing to do."],
]);
