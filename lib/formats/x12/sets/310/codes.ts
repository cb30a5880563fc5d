import { type CodeOf, ourCodes } from "../../../../report/code-entry.ts";
import type { RuleContext } from "../../definitions/set.ts";

// biome-ignore format: one code a line
export const FINDINGS = ourCodes("finding", [
  ["x12.invoice-total", "An invoice's charges do not add up to its net amount", "Ask the carrier which figure is right before paying.", ["B3", "L1"]],
  ["x12.invoice-currencies", "An invoice's charges are in several currencies, and were not added up", "Check the net amount against the charges at the carrier's exchange rates.", ["B3", "C3"]],
  ["x12.invoice-line-number", "An invoice's lines do not count up from 1", "Check that every container is there once, and ask the carrier to renumber the lines.", ["LX"]],
  ["x12.invoice-port-missing", "An invoice leaves out a port or place that it must name", "Ask the carrier to send an R4 segment for it.", ["R4"]],
  ["x12.invoice-incomplete", "An invoice leaves out something that the guide's notes ask for", "Ask the carrier to add it to future invoices.", ["B2A", "N9", "N4", "DTM", "W09", "L11"]],
]);

// biome-ignore format: one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.invoice-cancelled", "The carrier cancelled an invoice", "Do not pay it. If it is paid already, ask for a credit."],
  ["x12.invoice-replaced", "The carrier replaced an invoice", "Pay the correction in place of the earlier invoice."],
]);

export const CHECKS = {
  "consecutive-lines": "a gap in the line numbers rejects the invoice",
  "all-four-places": "receipt, loading, discharge and delivery must all be named",
  "invoice-notes": "what the notes of CONTAX's guide ask for",
};

export type Context = RuleContext<CodeOf<typeof FINDINGS>, keyof typeof CHECKS>;
