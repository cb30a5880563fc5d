import type { CodeEntry } from "../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../report/code-entry.ts";
import { CRITICAL_CODES, WAREHOUSE_TYPES } from "./codes.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["pmmanage.key-differs", "A record's account, warehouse or breakdown is not that of the records around it", "Send U0, UI and each set of UJ to UU together, for one account and warehouse at a time."],
  ["pmmanage.overall-missing", "A month's first set is a breakdown", "After U0 and UI, send UJ to UU with a blank critical code and inventory class."],
  ["pmmanage.set-repeated", "A set comes twice in one month", "Send the overall set and each breakdown once."],
  ["pmmanage.class-without-code", "A breakdown has an inventory class but no critical code", "Use critical code 00 for parts that have none."],
  ["pmmanage.mixed-breakdowns", "Some of a month's breakdowns have an inventory class and some do not", "Break the month down by critical code alone, or by code and class throughout."],
  ["pmmanage.month-repeated", "A file has the same month twice for one account and warehouse", "Check that two extracts were not joined, and send the right one again alone."],
  ["pmmanage.positive-returns", "Returns are above zero", "Report returns as negative amounts, with a minus in the field's last column."],
  ["pmmanage.fills-above-hits", "More hits were filled than there were", "Check that the 24-hour count leaves out the first-pass fills."],
  ["pmmanage.8am-above-24-hour", "More hits were filled by 8 AM than within 24 hours", "The 24-hour count must include both the dealer and the other 8 AM fills."],
  ["pmmanage.retired-field", "A field that Deere no longer uses holds a value", "Fill it with zeros."],
  ["pmmanage.totals-differ", "The month's net sales or returns are not the sum of its sales channels", "Compare the extract with the month-end report. Some dealer systems always differ: lower this code's severity for them."],
  ["pmmanage.breakdowns-differ", "The breakdowns do not add up to the overall set", "Check that the file is whole, and that parts with no critical code are reported under 00."],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...listed("PMMANAGE critical code", CRITICAL_CODES),
  ...listed("PMMANAGE warehouse type", WAREHOUSE_TYPES),
];
