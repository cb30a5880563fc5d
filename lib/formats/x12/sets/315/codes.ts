import type { SetCodes } from "../../definitions/codes.ts";
import { STATUSES } from "../../dictionary/ocean-codes.ts";

export const CODES = {
  notices: {
    "x12.shipment-held": {
      title: "Customs, another agency or the carrier is holding a shipment",
      advice: "Ask your broker or the carrier what is needed. The item closes when a 315 reports the release.",
    },
    "x12.shipment-released": { title: "A hold was released", advice: "Nothing to do." },
  },
  lists: [{ list: "X12 shipment status", concerns: ["B4"], codes: [STATUSES] }],
} satisfies SetCodes;
