import { coded, count, date, decimal, filler, flag, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { group, list, merged, one, sequence } from "../../../../fixed-width/structure.ts";
import { ENTRY_TYPES } from "../../shared/entry-types.ts";
import type { KeptText } from "../../shared/kept-text.ts";
import { PAYMENT_TYPES } from "../../shared/payment-types.ts";
import { type Amounts, MONEY, Q7, QA, QE, QJ, REQUIRED, type Statement, withId } from "./layouts.ts";

const Q1 = layout("Q1", "entry summary, duty and tax", [
  id(1, "Q1"),
  text(3, 6, "portCode", "N"),
  text(7, 9, "filerCode", "AN", REQUIRED),
  filler(10, 11),
  text(12, 19, "entryNumber", "AN", REQUIRED),
  filler(20, 21),
  text(22, 33, "importerNumber", "X", { secret: true }),
  date(34, 39, "printedOn", "MMDDYY"),
  decimal(40, 50, "duty", MONEY),
  decimal(51, 61, "tax", MONEY),
  flag(62, "isTaxDeferred", { label: "deferred tax indicator" }),
  text(63, 71, "brokerReference", "X"),
  coded(72, 72, "consolidation", { C: "Consolidated" }),
  text(73, 74, "clientBranch", "AN"),
  filler(75, 77),
  coded(78, 79, "entryType", ENTRY_TYPES),
  filler(80, 80),
]);

const Q2 = layout("Q2", "entry summary, continued", [
  id(1, "Q2"),
  text(3, 6, "repeatedPortCode", "N"),
  text(7, 9, "repeatedFilerCode", "AN"),
  filler(10, 11),
  text(12, 19, "repeatedEntryNumber", "AN"),
  filler(20, 20),
  decimal(21, 31, "antidumpingDuty", MONEY),
  decimal(32, 42, "countervailingDuty", MONEY),
  filler(43, 53),
  coded(54, 54, "paymentType", PAYMENT_TYPES),
  flag(55, "isPaymentDue", { label: "pay indicator" }),
  flag(56, "isCountervailingDue", { label: "countervailing indicator", about: "N when a bond covers it" }),
  flag(57, "isAntidumpingDue", { label: "antidumping indicator", about: "N when a bond covers it" }),
  filler(58, 61),
  text(62, 64, "importSpecialistTeam", "AN"),
  decimal(65, 72, "interest", { ...MONEY, about: "On a reconciliation" }),
  filler(73, 80),
]);

const TOTALS_START = [
  text(3, 12, "statementNumber", "AN", REQUIRED),
  filler(13, 14),
  date(15, 20, "printedOn", "MMDDYY", REQUIRED),
  text(21, 23, "filerCode", "AN"),
  filler(24, 25),
  text(26, 37, "importerNumber", "X", { secret: true }),
  decimal(38, 48, "duty", MONEY),
  decimal(49, 59, "tax", MONEY),
  decimal(60, 70, "deferredTax", MONEY),
  text(71, 74, "portCode", "N"),
  filler(75, 80),
] as const;

const TOTALS_END = [
  decimal(3, 13, "antidumpingDuty", MONEY),
  decimal(14, 24, "countervailingDuty", MONEY),
  decimal(25, 35, "total", MONEY),
  decimal(36, 46, "interest", MONEY),
  count(47, 51, "revenueEntryCount"),
  count(52, 56, "nonRevenueEntryCount"),
  filler(57, 80),
] as const;

const ENTRY = group(Q1, [merged(Q2, REQUIRED), list("feeRecords", QA, { max: 5 })]);

const PRELIMINARY = group(withId("Q3", "totals due", TOTALS_START), [
  merged(withId("Q4", "totals due, continued", TOTALS_END), REQUIRED),
  list("feeRecords", QE, { max: 5 }),
]);

const FINAL = group(withId("Q5", "totals paid", TOTALS_START), [
  merged(withId("Q6", "totals paid, continued", TOTALS_END), REQUIRED),
  list("feeRecords", QJ, { max: 5 }),
]);

export const DAILY_RECORDS = sequence([
  list("entries", ENTRY),
  one("preliminary", PRELIMINARY, REQUIRED),
  one("final", FINAL),
  list("deletionRecords", Q7),
]);

/** Its `total` is worked out: what the statement collects for this entry. */
export type StatementEntry = DataOf<typeof ENTRY> & Amounts;
export type Daily = Omit<DataOf<typeof DAILY_RECORDS>, "entries"> & Statement & { entries?: StatementEntry[] };
export type DailyStatement = Daily & Partial<KeptText>;
