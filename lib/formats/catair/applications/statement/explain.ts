import { type CodeEntry, type CodeOf, listed, ourCodes } from "../../../../report/code-entry.ts";
import { COLLECTION_CLASSES } from "../../shared/collection-classes.ts";
import { NEWS } from "./notices.ts";

const FINDINGS = ourCodes("finding", [
  [
    "statement.total-differs",
    "A statement's total is not the sum of its lines",
    "Records may be lost or damaged. Compare the statement with ACE before you pay or book it.",
  ],
  [
    "statement.not-itemized",
    "A line of a monthly statement is above the sum of its duties, tax and fees",
    "A reconciliation's interest has no field there. Look for the same amount of interest on the daily statement.",
  ],
  [
    "statement.inconsistent",
    "A statement's records disagree about its number, its status or an entry",
    "Compare the statement with ACE, or ask CBP to send it again.",
  ],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...ourCodes(
    "notice",
    Object.entries(NEWS).map(([kind, { title, advice }]) => [`statement.${kind}`, title, advice]),
  ),
  ...listed("CBP collection class", COLLECTION_CLASSES, ["QA", "QE", "QJ", "ER JM"]),
];
