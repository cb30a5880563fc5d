import { describe, expect, it } from "vitest";
import { at } from "../batches.ts";
import { statement } from "./records.ts";

/** Fills all eleven columns, so that a field which is one column out reads differently. */
const amount = (digit: number) => `${digit}00000000${digit}1`;
const dollars = (digit: number) => `${digit}00000000.${digit}1`;
// biome-ignore format: one record a line
const feeRecord = (id: string) => at({ 1: id, 3: "01", 5: "499", 8: amount(1), 19: "501", 22: amount(2), 33: "056", 36: amount(3), 47: "053", 50: amount(4), 61: "124", 64: amount(5) });
const fees = ["499", "501", "056", "053", "124"].map((code, at) => ({
  accountingClass: { code },
  amount: dollars(at + 1),
}));
const IMPORTER = { filerCode: "K42", importerNumber: "47-3182065AB" };
const DUTY = { duty: dollars(1), tax: dollars(2), antidumpingDuty: dollars(4), countervailingDuty: dollars(5), fees };
const TOTAL_IDS = [
  ["Q3", "Q4", "QE"],
  ["Q5", "Q6", "QJ"],
];

// biome-ignore format: one record a line
describe("every column of a statement", () => {
  it("is read in a daily one", async () => {
    const { documents } = await statement("PF", "F39273490AB1215263", [
      at({ 1: "Q1", 3: "3901", 7: "K42", 12: "71235020", 22: "47-3182065AB", 34: "121526", 40: amount(1), 51: amount(2), 62: "N", 63: "LK2611800", 72: "C", 73: "07", 78: "09" }),
      at({ 1: "Q2", 3: "3902", 7: "K43", 12: "71235021", 21: amount(4), 32: amount(5), 54: "3", 55: "Y", 56: "N", 57: "Y", 62: "317", 65: "70000071" }),
      feeRecord("QA"),
      ...TOTAL_IDS.flatMap(([first, second, third]) => [
        at({ 1: first, 3: "39273490AB", 15: "121626", 21: "K42", 26: "47-3182065AB", 38: amount(1), 49: amount(2), 60: amount(3), 71: "3903" }),
        at({ 1: second, 3: amount(4), 14: amount(5), 25: amount(6), 36: amount(7), 47: "10002", 52: "30004" }),
        feeRecord(third),
      ]),
    ]);
    const totals = { ...IMPORTER, ...DUTY, statementNumber: "39273490AB", printedOn: "2026-12-16", deferredTax: dollars(3), portCode: "3903", total: dollars(6), interest: dollars(7), revenueEntryCount: 10002, nonRevenueEntryCount: 30004 };
    expect(documents[0]?.data).toMatchObject({
      entries: [{
        ...IMPORTER, ...DUTY, portCode: "3901", entryNumber: "71235020", printedOn: "2026-12-15", isTaxDeferred: false, brokerReference: "LK2611800", consolidation: { code: "C" }, clientBranch: "07", entryType: { code: "09" },
        repeatedPortCode: "3902", repeatedFilerCode: "K43", repeatedEntryNumber: "71235021", paymentType: { code: "3" }, isPaymentDue: true, isCountervailingDue: false, isAntidumpingDue: true, importSpecialistTeam: "317", interest: "700000.71",
      }],
      preliminary: totals,
      final: totals,
    });
  });

  it("is read in a monthly one", async () => {
    const rest = (id: string) => at({ 1: id, 3: amount(4), 14: amount(5), 25: amount(6) });
    const { documents } = await statement("MS", "F3926P120AB1215267", [
      at({ 1: "Q1", 3: "39273140CD", 13: "3901", 17: "K42", 20: "47-3182065AB", 32: "111026", 38: "111226", 44: amount(1), 55: amount(2) }),
      rest("Q2"),
      feeRecord("QA"),
      ...TOTAL_IDS.flatMap(([first, second, third]) => [
        at({ 1: first, 3: "3926P120AB", 13: "121526", 19: "122126", 25: "K42", 28: "47-3182065AB", 40: amount(1), 51: amount(2) }),
        rest(second),
        feeRecord(third),
      ]),
    ]);
    const line = { ...IMPORTER, ...DUTY, total: dollars(6) };
    const totals = { ...line, statementNumber: "3926P120AB", printedOn: "2026-12-15", dueOn: "2026-12-21" };
    expect(documents[0]?.data).toMatchObject({
      dailyStatements: [{ ...line, statementNumber: "39273140CD", portCode: "3901", printedOn: "2026-11-10", presentedOn: "2026-11-12" }],
      preliminary: totals,
      final: totals,
    });
  });
});
