import { compare, negate, sum } from "../../../../values/decimal.ts";
import { dollars } from "../../shared/wording.ts";
import { addUp, isWhole, NOTHING } from "./amounts.ts";
import type { Amounts } from "./layouts.ts";

/** A stated amount that is not the sum it should be. */
export interface Difference {
  key: keyof Amounts;
  message: string;
}

/** A line's amounts as it lists them, and those of them that the statement collects. */
export interface Line {
  listed: Amounts;
  collected: Amounts;
}

const COLUMNS = {
  duty: "duty",
  tax: "tax",
  deferredTax: "deferred tax",
  antidumpingDuty: "antidumping duty",
  countervailingDuty: "countervailing duty",
  interest: "interest",
} as const;

function differ(key: keyof Amounts, name: string, stated: string, sums: readonly string[], of: string): Difference[] {
  if (sums.some((amount) => compare(amount, stated) === 0)) return [];
  return [
    { key, message: `${name}: expected ${dollars(sums[0] ?? NOTHING)}, the sum of ${of}, found ${dollars(stated)}` },
  ];
}

/**
 * The total must be exactly what the lines collect. CBP does not say whether the sum of a column leaves out what is deferred
 * or bonded, so either will do there.
 */
export function compareWithLines(totals: Amounts, lines: readonly Line[], noun: string): Difference[] {
  if (!isWhole(totals) || !lines.every(({ listed }) => isWhole(listed))) return [];
  const [collected, listed] = [lines.map((line) => line.collected), lines.map((line) => line.listed)];
  const columns = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).flatMap((key) => {
    const sums = [collected, listed].map((all) => sum([NOTHING, ...all.map((line) => line[key])]));
    return differ(key, COLUMNS[key], totals[key] ?? NOTHING, sums, noun);
  });
  const [stated, ...added] = [[totals], collected, listed].map(feesByClass);
  const classes = new Set([...(stated?.keys() ?? []), ...(added[0]?.keys() ?? [])]);
  const fees = [...classes].flatMap((code) => {
    const sums = added.map((byClass) => byClass.get(code) ?? NOTHING);
    return differ("fees", `fee ${code}`, stated?.get(code) ?? NOTHING, sums, noun);
  });
  const total = sum([NOTHING, ...collected.map((line) => line.total ?? addUp(line))]);
  return [...columns, ...fees, ...differ("total", "total", totals.total ?? NOTHING, [total], noun)];
}

/** What a total holds beyond its parts. A monthly statement has no column for a reconciliation's interest, so it may be that. */
export function unexplained(amounts: Amounts): string | undefined {
  if (!isWhole(amounts) || amounts.total === undefined) return undefined;
  const rest = sum([amounts.total, negate(addUp(amounts))]);
  return compare(rest, NOTHING) > 0 ? rest : undefined;
}

/** The total may be above its parts by as much as `interest`. */
export function compareWithParts(amounts: Amounts, interest: string = NOTHING): Difference[] {
  if (!isWhole(amounts) || amounts.total === undefined) return [];
  const rest = unexplained(amounts);
  if (rest !== undefined && compare(rest, interest) <= 0) return [];
  return differ("total", "total", amounts.total, [addUp(amounts)], "its duties, tax and fees");
}

function feesByClass(lines: readonly Amounts[]): Map<string, string> {
  const byClass = new Map<string, string>();
  for (const { accountingClass, amount } of lines.flatMap(({ fees = [] }) => fees)) {
    const code = accountingClass?.code ?? "with no class";
    byClass.set(code, sum([byClass.get(code) ?? NOTHING, amount]));
  }
  return byClass;
}
