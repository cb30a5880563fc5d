import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

export const WINDOW_DAYS = 60;

// biome-ignore format: one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.schedule-port-pair", "A schedule is not one pair of a place of receipt and a port of discharge", "Ask the carrier to send each lane as its own 323, with one R4*R and one R4*D."],
  ["x12.schedule-repeated", "Two schedules have the same vessel, voyage, service and ports", "If their dates differ, ask the carrier which one stands."],
  ["x12.schedule-outside-window", `A sailing has already left, or is more than ${WINDOW_DAYS} days away`, "Check the date with the carrier before booking on it."],
]);

export const CHECKS = {
  "one-lane": "one place of receipt and one port of discharge",
  "no-repeated-sailings": "each sailing once in an interchange",
  "sixty-day-window": "departure within 60 days of sending",
};

export type Context = RuleContext<CodeOf<typeof FINDINGS>, keyof typeof CHECKS>;
