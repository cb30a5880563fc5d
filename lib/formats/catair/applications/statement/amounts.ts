import { sum } from "../../../../values/decimal.ts";
import type { StatementEntry } from "./daily-layouts.ts";
import type { Amounts } from "./layouts.ts";

export const NOTHING = "0.00";

const HARBOR_FEE = "501";
const RE_WAREHOUSE = "22";
/** Warehouse entries and temporary imports list their duty, but owe only the harbor fee for now. */
const DUTY_POSTPONED = ["21", "23"];

export function listFees(amounts: Amounts): void {
  if (amounts.feeRecords === undefined) return;
  amounts.fees = amounts.feeRecords
    .flatMap((record) =>
      ([1, 2, 3, 4, 5] as const).map((slot) => ({
        accountingClass: record[`class${slot}`],
        amount: record[`amount${slot}`],
      })),
    )
    .filter(({ accountingClass, amount = NOTHING }) => accountingClass !== undefined || amount !== NOTHING);
}

/** Whether every amount on a line or in the totals could be read. */
export function isWhole({ unreadable = {}, feeRecords = [] }: Amounts): boolean {
  const isMoney = (key: string): boolean => /duty|tax|interest|total|amount|Due$/i.test(key);
  return [unreadable, ...feeRecords.map((record) => record.unreadable ?? {})].every(
    (faults) => !Object.keys(faults).some(isMoney),
  );
}

export function addUp({ duty, tax, antidumpingDuty, countervailingDuty, interest, fees = [] }: Amounts): string {
  return sum([NOTHING, duty, tax, antidumpingDuty, countervailingDuty, interest, ...fees.map(({ amount }) => amount)]);
}

/** The part of an entry's amounts that its statement collects. */
export function collectedFor(entry: StatementEntry): Amounts {
  const type = entry.entryType?.code ?? "";
  if (entry.isPaymentDue === false || type === RE_WAREHOUSE) return {};
  if (DUTY_POSTPONED.includes(type)) {
    return { fees: entry.fees?.filter(({ accountingClass }) => accountingClass?.code === HARBOR_FEE) };
  }
  return {
    duty: entry.duty,
    ...(entry.isTaxDeferred ? { deferredTax: entry.tax } : { tax: entry.tax }),
    antidumpingDuty: entry.isAntidumpingDue === false ? undefined : entry.antidumpingDuty,
    countervailingDuty: entry.isCountervailingDue === false ? undefined : entry.countervailingDuty,
    interest: entry.interest,
    fees: entry.fees,
  };
}
