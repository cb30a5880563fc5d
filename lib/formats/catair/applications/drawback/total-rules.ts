import { isGiven, type Submission } from "../../../../fixed-width/rules.ts";
import { compare, sum } from "../../../../values/decimal.ts";
import { dollars } from "../../shared/wording.ts";
import { CURRENT_ACCOUNTING_CLASSES } from "./codes.ts";
import type { FindingCode } from "./explain.ts";
import type { AnyClaim } from "./newer-layout.ts";

type AmountsByClass = ReadonlyMap<string, string>;

const DUTIES = ["364", "369"];
const TAXES = ["365", "374", "674", "675"];
const FEES = Object.keys(CURRENT_ACCOUNTING_CLASSES).filter((code) => !DUTIES.includes(code) && !TAXES.includes(code));

/** The classes behind each grand total, and CBP's code when they do not add up. Only the 2025 edition lists them. */
const GRAND_TOTALS = [
  { key: "duty", classes: DUTIES, words: `classes ${DUTIES.join(", ")}`, cbpCode: "F012" },
  { key: "userFees", classes: FEES, words: "the classes of fees", cbpCode: "F122" },
  { key: "tax", classes: TAXES, words: `classes ${TAXES.join(", ")}`, cbpCode: "F120" },
] as const;

const TOTAL_FIELDS = [
  ["accountingClass1", "amount1"],
  ["accountingClass2", "amount2"],
  ["accountingClass3", "amount3"],
  ["accountingClass4", "amount4"],
] as const;

/** Records 43, 89 and 90. Both kinds of total are held to what the imports claim, so one wrong total is one finding. */
export function checkRevenue(claim: AnyClaim, submission: Submission<FindingCode>): void {
  checkRevenueLines(claim, submission);
  const claimed = claimedByClass(claim, leavesOutAdjustments(claim));
  checkClassTotals(claim, claimed, submission);
  const totals = claim.grandTotals;
  if (claimed === undefined || totals === undefined) return;
  for (const { key, classes, words, cbpCode } of GRAND_TOTALS) {
    const expected = sum(["0.00", ...classes.map((code) => claimed.get(code))]);
    if (totals.unreadable?.[key] !== undefined || compare(totals[key] ?? "0", expected) === 0) continue;
    const sumOfClasses = `${dollars(expected)}, the sum claimed in ${words}`;
    submission.errors.field(totals, key, "drawback.total-differs", sumOfClasses, cbpCode);
  }
}

function checkRevenueLines({ imports = [] }: AnyClaim, { errors, warnings }: Submission<FindingCode>): void {
  for (const { revenues = [] } of imports) {
    const seen = new Set<string>();
    for (const revenue of revenues) {
      const { accountingClass, claimAmount, calculatedAmount } = revenue;
      if (claimAmount !== undefined && calculatedAmount !== undefined && compare(claimAmount, calculatedAmount) > 0) {
        warnings.field(
          revenue,
          "claimAmount",
          "drawback.above-whole",
          `no more than the calculated ${dollars(calculatedAmount)}`,
        );
      }
      if (accountingClass === undefined) continue;
      // A harbor fee paid quarterly is claimed apart from one paid with the entry.
      const kind = accountingClass.code + (revenue.qualifier?.code ?? "");
      if (seen.has(kind)) {
        errors.field(revenue, "accountingClass", "drawback.repeated-class", "each class once for an import", "F013");
      }
      seen.add(kind);
    }
  }
}

/** The chapter does not say whether the totals count adjusted amounts, so a claim may go either way. */
function leavesOutAdjustments({ imports = [], grandTotals = {} }: AnyClaim): boolean {
  const revenues = imports.flatMap((imported) => imported.revenues ?? []);
  if (revenues.every(({ adjustedAmount }) => adjustedAmount === undefined)) return true;
  const total = sum([grandTotals.duty, grandTotals.userFees, grandTotals.tax]);
  return compare(sum(revenues.map(({ claimAmount }) => claimAmount)), total) === 0;
}

/** Undefined if any line cannot be counted. That line has its own finding, and a sum without it would mislead. */
function claimedByClass({ imports }: AnyClaim, isUnadjusted: boolean): AmountsByClass | undefined {
  if (imports === undefined) return undefined;
  const claimed = new Map<string, string>();
  for (const { revenues } of imports) {
    if (revenues === undefined) return undefined;
    for (const { accountingClass, claimAmount, adjustedAmount, unreadable } of revenues) {
      if (accountingClass?.meaning === undefined || claimAmount === undefined) return undefined;
      if (unreadable?.adjustedAmount !== undefined) return undefined;
      const amounts = [claimed.get(accountingClass.code), claimAmount, isUnadjusted ? undefined : adjustedAmount];
      claimed.set(accountingClass.code, sum(amounts));
    }
  }
  return claimed;
}

function checkClassTotals(
  { classTotals = [] }: AnyClaim,
  claimed: AmountsByClass | undefined,
  { errors }: Submission<FindingCode>,
): void {
  const seen = new Set<string>();
  for (const totals of classTotals) {
    for (const [classKey, amountKey] of TOTAL_FIELDS) {
      const [accountingClass, amount] = [totals[classKey], totals[amountKey]];
      // The first pair is mandatory, so its layout reports it.
      if (classKey !== "accountingClass1") {
        if (isGiven(totals, amountKey) && amount !== "0.00") errors.require(totals, classKey, "with an amount", "F040");
        if (accountingClass !== undefined) errors.require(totals, amountKey, "with a class", "F266");
      }
      if (accountingClass?.meaning === undefined) continue;
      const { code } = accountingClass;
      const expected = claimed && (claimed.get(code) ?? "0.00");
      if (seen.has(code))
        errors.field(totals, classKey, "drawback.repeated-class", "each class once in the totals", "F123");
      else if (expected !== undefined && amount !== undefined && amount !== expected) {
        const cbpCode = claimed?.has(code)
          ? GRAND_TOTALS.find(({ classes }) => classes.some((one) => one === code))?.cbpCode
          : "F104";
        errors.field(
          totals,
          amountKey,
          "drawback.total-differs",
          `${dollars(expected)}, the sum claimed in class ${code}`,
          cbpCode,
        );
      }
      seen.add(code);
    }
  }
  for (const [code, amount] of claimed ?? []) {
    if (classTotals[0] === undefined || seen.has(code) || amount === "0.00") continue;
    const message = `89 revenue totals: expected a total of ${dollars(amount)} for class ${code}, found none`;
    errors.record(classTotals[0], "drawback.total-differs", message, "F040");
  }
}
