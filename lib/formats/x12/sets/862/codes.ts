import type { SetCodes } from "../../definitions/codes.ts";
import type { RuleContext } from "../../definitions/set.ts";

export const CODES = {
  findings: {
    "x12.schedule-line-count": {
      title: "CTT01 is not the number of line items",
      advice: "An item may be missing. Check the schedule with the customer before shipping.",
    },
    "x12.schedule-hash-total": {
      title: "CTT02 is not the hash total of the quantities",
      advice: "A quantity may be missing or wrong. Check the schedule with the customer before shipping.",
    },
    "x12.schedule-no-ship-to": {
      title: "A shipping schedule names no ship-to party",
      advice: "Ask the customer where the parts should go.",
    },
  },
  checks: {
    "ship-to-party": "an N1 with the code ST",
  },
} satisfies SetCodes;

export type Context = RuleContext<typeof CODES>;
