import type { SetCodes } from "../../definitions/codes.ts";
import type { RuleContext } from "../../definitions/set.ts";

export const CODES = {
  findings: {
    "x12.invoice-total": {
      title: "An invoice's charges do not add up to its net amount",
      advice: "Ask the carrier which figure is right before paying.",
      concerns: ["B3", "L1"],
    },
    "x12.invoice-currencies": {
      title: "An invoice's charges are in several currencies, and were not added up",
      advice: "Check the net amount against the charges at the carrier's exchange rates.",
      concerns: ["B3", "C3"],
    },
    "x12.invoice-line-number": {
      title: "An invoice's lines do not count up from 1",
      advice: "Check that every container is there once, and ask the carrier to renumber the lines.",
      concerns: ["LX"],
    },
    "x12.invoice-port-missing": {
      title: "An invoice leaves out a port or place that it must name",
      advice: "Ask the carrier to send an R4 segment for it.",
      concerns: ["R4"],
    },
    "x12.invoice-incomplete": {
      title: "An invoice leaves out something that the guide's notes ask for",
      advice: "Ask the carrier to add it to future invoices.",
      concerns: ["B2A", "N9", "N4", "DTM", "W09", "L11"],
    },
  },
  notices: {
    "x12.invoice-cancelled": {
      title: "The carrier cancelled an invoice",
      advice: "Do not pay it. If it is paid already, ask for a credit.",
    },
    "x12.invoice-replaced": {
      title: "The carrier replaced an invoice",
      advice: "Pay the correction in place of the earlier invoice.",
    },
  },
  checks: {
    "consecutive-lines": "a gap in the line numbers rejects the invoice",
    "all-four-places": "receipt, loading, discharge and delivery must all be named",
    "invoice-notes": "what the notes of CONTAX's guide ask for",
  },
} satisfies SetCodes;

export type Context = RuleContext<typeof CODES>;
