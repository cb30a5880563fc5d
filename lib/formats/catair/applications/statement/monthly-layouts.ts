import { date, decimal, filler, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { group, list, merged, one, sequence } from "../../../../fixed-width/structure.ts";
import type { KeptText } from "../../shared/kept-text.ts";
import { type Amounts, MONEY, Q7, QA, QE, QJ, REQUIRED, type Statement, withId } from "./layouts.ts";

const Q1 = layout("Q1", "periodic daily statement", [
  id(1, "Q1"),
  text(3, 12, "statementNumber", "AN", REQUIRED),
  text(13, 16, "portCode", "N"),
  text(17, 19, "filerCode", "AN"),
  text(20, 31, "importerNumber", "X", { secret: true }),
  date(32, 37, "printedOn", "MMDDYY"),
  date(38, 43, "presentedOn", "MMDDYY", { about: "When CBP processed the filer's authorization of it" }),
  decimal(44, 54, "duty", MONEY),
  decimal(55, 65, "tax", MONEY),
  filler(66, 80),
]);

const TOTALS_START = [
  text(3, 12, "statementNumber", "AN", REQUIRED),
  date(13, 18, "printedOn", "MMDDYY", REQUIRED),
  date(19, 24, "dueOn", "MMDDYY", REQUIRED),
  text(25, 27, "filerCode", "AN"),
  text(28, 39, "importerNumber", "X", { secret: true }),
  decimal(40, 50, "duty", MONEY),
  decimal(51, 61, "tax", MONEY),
  filler(62, 80),
] as const;

const TOTALS_END = [
  decimal(3, 13, "antidumpingDuty", MONEY),
  decimal(14, 24, "countervailingDuty", MONEY),
  decimal(25, 35, "total", MONEY),
  filler(36, 80),
] as const;

const LISTED = group(Q1, [
  merged(withId("Q2", "periodic daily statement, continued", TOTALS_END), REQUIRED),
  list("feeRecords", QA, { max: 5 }),
]);

const PRELIMINARY = group(withId("Q3", "totals due", TOTALS_START), [
  merged(withId("Q4", "totals due, continued", TOTALS_END), REQUIRED),
  list("feeRecords", QE, { max: 5 }),
]);

const FINAL = group(withId("Q5", "totals paid", TOTALS_START), [
  merged(withId("Q6", "totals paid, continued", TOTALS_END), REQUIRED),
  list("feeRecords", QJ, { max: 5 }),
]);

export const MONTHLY_RECORDS = sequence([
  list("dailyStatements", LISTED),
  one("preliminary", PRELIMINARY, REQUIRED),
  one("final", FINAL),
  list("deletionRecords", Q7),
]);

export type ListedStatement = DataOf<typeof LISTED> & Amounts;
export type Monthly = Omit<DataOf<typeof MONTHLY_RECORDS>, "dailyStatements"> &
  Statement & { dailyStatements?: ListedStatement[] };
export type MonthlyStatement = Monthly & Partial<KeptText>;
