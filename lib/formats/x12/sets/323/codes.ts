import type { SetCodes } from "../../definitions/codes.ts";
import type { RuleContext } from "../../definitions/set.ts";

export const WINDOW_DAYS = 60;

export const CODES = {
  findings: {
    "x12.schedule-port-pair": {
      title: "A schedule is not one pair of a place of receipt and a port of discharge",
      advice: "Ask the carrier to send each lane as its own 323, with one R4*R and one R4*D.",
    },
    "x12.schedule-repeated": {
      title: "Two schedules have the same vessel, voyage, service and ports",
      advice: "If their dates differ, ask the carrier which one stands.",
    },
    "x12.schedule-outside-window": {
      title: `A sailing has already left, or is more than ${WINDOW_DAYS} days away`,
      advice: "Check the date with the carrier before booking on it.",
    },
  },
  checks: {
    "one-lane": "one place of receipt and one port of discharge",
    "no-repeated-sailings": "each sailing once in an interchange",
    "sixty-day-window": "departure within 60 days of sending",
  },
} satisfies SetCodes;

export type Context = RuleContext<typeof CODES>;
