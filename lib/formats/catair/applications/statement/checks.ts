import type { Assembler } from "../../../../fixed-width/assembler.ts";
import { grouped, printable, quote } from "../../../../report/text.ts";
import { checkEntryNumber, entryReference } from "../../../../trade/customs/entry-number.ts";
import { compare, sum } from "../../../../values/decimal.ts";
import type { StatementHeader } from "../../application.ts";
import { dollars } from "../../shared/wording.ts";
import { collectedFor, NOTHING } from "./amounts.ts";
import type { Daily, StatementEntry } from "./daily-layouts.ts";
import type { FindingCode } from "./explain.ts";
import type { Amounts, Statement, Totals } from "./layouts.ts";
import type { Monthly } from "./monthly-layouts.ts";
import { compareWithLines, compareWithParts, type Difference, unexplained } from "./totals.ts";

export type Reporter = Pick<Assembler<unknown>, "report" | "placeOf">;

export function warn<Part extends object>(
  reporter: Reporter,
  code: FindingCode,
  message: string,
  part: Part,
  key?: keyof Part & string,
): void {
  reporter.report({ severity: "warning", code, message: printable(message), ...reporter.placeOf(part, key) });
}

function warnOfDifferences(reporter: Reporter, whose: string, part: Amounts, differences: readonly Difference[]): void {
  for (const { key, message } of differences) {
    const at = key === "fees" ? (part.feeRecords?.[0] ?? part) : part;
    warn<Amounts>(reporter, "statement.total-differs", `${whose} ${message}`, at, key);
  }
}

export function entryOf({ filerCode, entryNumber }: { filerCode?: string; entryNumber?: string }): string | undefined {
  return entryReference(filerCode, entryNumber);
}

/** A final statement may or may not list again the entries that were deleted from it. */
export function remainingEntries({ entries = [], deletedEntries = [] }: Daily): StatementEntry[] {
  const deleted = new Set(deletedEntries.map(entryOf));
  return entries.filter((entry) => entry.entryNumber === undefined || !deleted.has(entryOf(entry)));
}

export function checkDaily(statement: Daily, reporter: Reporter): void {
  const { entries = [], deletedEntries = [], preliminary, final } = statement;
  for (const entry of entries) checkEntry(entry, reporter);
  const remaining = remainingEntries(statement);
  const listsAll = entries.length - remaining.length >= deletedEntries.length;
  if (preliminary && listsAll) checkDailyTotals("Preliminary", preliminary, entries, reporter);
  if (final) checkDailyTotals("Final", final, remaining, reporter);
}

function checkEntry(entry: StatementEntry, reporter: Reporter): void {
  const { entryNumber = "", repeatedEntryNumber = entryNumber } = entry;
  if (repeatedEntryNumber !== entryNumber) {
    const message = `Q2 entry number: expected ${quote(entryNumber)}, as in the Q1 record, found ${quote(repeatedEntryNumber)}`;
    warn(reporter, "statement.inconsistent", message, entry, "repeatedEntryNumber");
  }
  const fault = checkEntryNumber(entryOf(entry), {});
  if (fault) reporter.report({ ...fault, ...reporter.placeOf(entry, "entryNumber") });
}

function checkDailyTotals(whose: string, totals: Totals, entries: readonly StatementEntry[], reporter: Reporter): void {
  const lines = entries.map((entry) => ({ listed: entry, collected: collectedFor(entry) }));
  warnOfDifferences(reporter, whose, totals, compareWithLines(totals, lines, "the entries"));
  const { revenueEntryCount, nonRevenueEntryCount } = totals;
  if (revenueEntryCount === undefined || nonRevenueEntryCount === undefined) return;
  const stated = revenueEntryCount + nonRevenueEntryCount;
  if (stated === entries.length) return;
  const message = `${whose} entry counts: expected ${grouped(entries.length)} in all, the entries listed, found ${grouped(stated)}`;
  warn(reporter, "statement.total-differs", message, totals, "revenueEntryCount");
}

/** Fees that were lost also leave a total above its parts, but then the month's fees do not add up. */
function checkListed(daily: Amounts, reporter: Reporter): void {
  const rest = unexplained(daily);
  warnOfDifferences(reporter, "Daily statement's", daily, compareWithParts(daily, rest));
  if (rest === undefined) return;
  reporter.report({
    severity: "info",
    code: "statement.not-itemized" satisfies FindingCode,
    message: `Daily statement's total is ${dollars(rest)} above its duties, tax and fees. That may be a reconciliation's interest.`,
    ...reporter.placeOf(daily, "total"),
  });
}

/** Deletions come last, so they are the first thing lost. `owed` is the sum of the entries that seem to remain. */
export function mayHideDeletion(statement: Statement, owed: string = NOTHING): boolean {
  const { status, preliminary, final, deletedEntries, strayRecords = [] } = statement;
  if (status === "unclear") return false;
  if (strayRecords.some(({ text }) => text !== undefined)) return true;
  if (status !== "final") return false;
  const isShortOf = (amount: string = NOTHING): boolean => compare(final?.total ?? NOTHING, amount) < 0;
  return final === undefined || isShortOf(owed) || (deletedEntries === undefined && isShortOf(preliminary?.total));
}

export function checkMonthly(statement: Monthly, reporter: Reporter): void {
  const { dailyStatements = [], deletedEntries, preliminary, final } = statement;
  for (const daily of dailyStatements) checkListed(daily, reporter);
  const interest = sum([NOTHING, ...dailyStatements.map(unexplained)]);
  const lines = dailyStatements.map((daily) => ({ listed: daily, collected: daily }));
  const [ofPreliminary = [], ofFinal = []] = [preliminary, final].map(
    (totals) => totals && compareWithLines(totals, lines, "the daily statements"),
  );
  // After a deletion the two totals differ, and CBP does not say which of them the lines then follow.
  const mayDiffer = deletedEntries !== undefined && preliminary !== undefined && final !== undefined;
  if (preliminary && !mayDiffer) warnOfDifferences(reporter, "Preliminary", preliminary, ofPreliminary);
  if (!final) return;
  warnOfDifferences(
    reporter,
    "Final",
    final,
    mayDiffer && ofPreliminary.length === 0 ? compareWithParts(final, interest) : ofFinal,
  );
}

/** The B record and the totals each give the statement's number, and each show whether it is final. */
export function identify(statement: Statement, header: StatementHeader, reporter: Reporter): void {
  const { preliminary, final } = statement;
  const numbers = [preliminary?.statementNumber, final?.statementNumber, header.statementNumber];
  const [number, other] = new Set(numbers.filter((one) => one !== undefined));
  const declared = header.statementStatus?.code;
  const isFinal = declared === "F" || final !== undefined;
  const contradiction = other
    ? `Statement number: expected ${quote(number ?? "")} throughout, found ${quote(other)} too`
    : declared === "P" && isFinal && "The B record calls this statement preliminary, but it has final totals";
  if (contradiction) warn(reporter, "statement.inconsistent", contradiction, final ?? preliminary ?? statement);
  if (isFinal && final === undefined) {
    const message = "The B record calls this statement final: expected the totals paid (Q5), found none";
    warn(reporter, "statement.inconsistent", message, preliminary ?? statement);
  }
  if (number !== undefined) statement.statementNumber = number;
  statement.status = !isFinal ? "preliminary" : contradiction || number === undefined ? "unclear" : "final";
}
