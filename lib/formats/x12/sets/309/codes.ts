import type { SetCodes } from "../../definitions/codes.ts";
import type { RuleContext } from "../../definitions/set.ts";

export const CODES = {
  findings: {
    "x12.manifest-count": {
      title: "A manifest's count of bookings or bills differs from what it lists",
      advice: "Ask the carrier whether any are missing, and to send the manifest again with the right count.",
      concerns: ["M10", "P4"],
    },
    "x12.manifest-repeat": {
      title: "A booking or bill is on a manifest twice",
      advice: "Ask the carrier to remove the repeat, or to correct the number.",
      concerns: ["N9", "M11"],
    },
  },
  checks: {
    "no-repeated-bills": "a booking or bill that is listed twice rejects the manifest",
  },
} satisfies SetCodes;

export type Context = RuleContext<typeof CODES>;
