import type { Assembler } from "../../fixed-width/assembler.ts";
import type { Field } from "../../fixed-width/fields.ts";
import type { Severity } from "../../report/finding.ts";
import { grouped, plural, quote } from "../../report/text.ts";
import type { FindingCode } from "./explain.ts";
import { LAYOUTS, RETIRED_FIELDS, U0, UI } from "./layouts.ts";
import { total } from "./ratios.ts";
import { CHANNELS, isOverall, type MonthRecords, type Segment, type SetRecords } from "./structure.ts";

type SetKey = keyof SetRecords;
type Report = <Part extends object>(
  severity: Severity,
  code: FindingCode,
  part: Part,
  key: keyof Part & string,
  problem: string,
) => void;

/** Each field as a message names it, by the first record that has it. */
const NAMES: ReadonlyMap<string, string> = new Map(
  LAYOUTS.flatMap(({ name, fields }) => fields.map(({ key, label }) => [key, `${name} ${label}`] as const)).reverse(),
);

/** The dollars and counts of a set, which its breakdowns should add up to. */
const SUMMED: readonly Field[] = LAYOUTS.filter((layout) => layout !== U0 && layout !== UI)
  .flatMap(({ fields }) => fields)
  .filter((field) => field.role === "value" && field.start >= 27 && field.end < 78 && !RETIRED_FIELDS.includes(field));

const SEGMENTS: readonly Segment[] = CHANNELS.flatMap((name) => [`${name}Stocked`, `${name}NonStocked`] as const);

const RETURNS_KEYS = CHANNELS.map((channel) => `${channel}Returns` as const);

const FILL_KEYS = SEGMENTS.map(
  (segment) =>
    ({
      hits: `${segment}Hits`,
      firstPass: `${segment}FirstPassFills`,
      dealer8am: `${segment}Dealer8amFills`,
      other8am: `${segment}Other8amFills`,
      within24: `${segment}Within24HourFills`,
    }) as const,
);

/** What the layouts cannot say: which sets may stand together, and whether the figures agree. */
export function checkMonth(month: MonthRecords, assembler: Assembler<MonthRecords>): void {
  const report: Report = (severity, code, part, key, problem) =>
    assembler.report({ severity, code, message: `${NAMES.get(key)}: ${problem}`, ...assembler.placeOf(part, key) });
  const wasReadWhole = assembler.findings.length === 0;
  const sets = month.sets ?? [];
  const overall = sets.find(isOverall);
  const breakdowns = sets.filter((set) => !isOverall(set));
  checkOrder(sets, report);
  checkKinds(breakdowns, report);
  for (const key of RETURNS_KEYS) checkReturns(month, key, report);
  for (const set of sets) {
    checkReturns(set, "totalReturns", report);
    checkFills(set, report);
    checkRetired(set, wasReadWhole, report);
  }
  if (overall === undefined) return;
  checkTotals(month, overall, report);
  if (breakdowns.length > 0) checkBreakdownTotals(overall, breakdowns, report);
}

function checkOrder(sets: readonly SetRecords[], report: Report): void {
  const [first] = sets;
  if (first !== undefined && !isOverall(first)) {
    const problem = `expected the overall set, with a blank code and class, to come first, found ${describeSet(first)}`;
    report("error", "pmmanage.overall-missing", first, "criticalCode", problem);
  }
  const seen = new Set<string>();
  for (const set of sets) {
    const name = describeSet(set);
    if (seen.has(name)) {
      report(
        "error",
        "pmmanage.set-repeated",
        set,
        "criticalCode",
        `expected each set once a month, found ${name} again`,
      );
    }
    seen.add(name);
  }
}

/** A month is broken down by critical code, or by critical code and inventory class, never some of each. */
function checkKinds(breakdowns: readonly SetRecords[], report: Report): void {
  // Parts with no critical code may well have no class either, so that set does not decide the kind.
  const isUnclassified = (set: SetRecords): boolean => set.criticalCode?.code === "00" && !set.inventoryClass;
  const model = breakdowns.find((set) => set.criticalCode !== undefined && !isUnclassified(set));
  for (const set of breakdowns) {
    if (set.criticalCode === undefined) {
      const problem = "expected a code with the inventory class, found a blank. Use 00 for parts that have none.";
      report("error", "pmmanage.class-without-code", set, "criticalCode", problem);
    } else if (model !== undefined && !set.inventoryClass !== !model.inventoryClass) {
      const problem = `expected a class on every breakdown or on none, found ${describeSet(set)} beside ${describeSet(model)}`;
      report(isUnclassified(set) ? "warning" : "error", "pmmanage.mixed-breakdowns", set, "inventoryClass", problem);
    }
  }
}

function checkReturns<Part extends object>(part: Part, key: keyof Part & string, report: Report): void {
  const returns = Number(part[key]);
  if (returns > 0) {
    report(
      "warning",
      "pmmanage.positive-returns",
      part,
      key,
      `expected zero or a negative amount, found ${grouped(returns)}`,
    );
  }
}

function checkFills(set: SetRecords, report: Report): void {
  for (const keys of FILL_KEYS) {
    const hits = set[keys.hits];
    const within24 = set[keys.within24];
    const fills = (set[keys.firstPass] ?? 0) + (within24 ?? 0);
    const by8am = (set[keys.dealer8am] ?? 0) + (set[keys.other8am] ?? 0);
    if (hits !== undefined && fills > hits) {
      const problem = `expected at least the ${grouped(fills)} filled on first pass or within 24 hours, found ${grouped(hits)}`;
      report("warning", "pmmanage.fills-above-hits", set, keys.hits, problem);
    }
    if (within24 !== undefined && by8am > within24) {
      const problem = `expected it to include the ${grouped(by8am)} filled by 8 AM, found ${grouped(within24)}`;
      report("warning", "pmmanage.8am-above-24-hour", set, keys.within24, problem);
    }
  }
}

/** A value that is absent from a month with other faults may be unreadable, or its record lost, rather than blank. */
function checkRetired(set: SetRecords, wasReadWhole: boolean, report: Report): void {
  for (const field of RETIRED_FIELDS) {
    const key = field.key as SetKey;
    const value = set[key];
    if (value === 0 || (value === undefined && !wasReadWhole)) continue;
    report(
      "warning",
      "pmmanage.retired-field",
      set,
      key,
      `expected zeros, as Deere no longer uses it, found ${value ?? "a blank"}`,
    );
  }
}

function checkTotals(month: MonthRecords, overall: SetRecords, report: Report): void {
  const returns = [month.counterReturns, month.shopReturns, month.internalReturns];
  const sales = [month.counterSales, month.shopSales, month.internalSales];
  const check = (key: "netSalesMonth" | "totalReturns", parts: (string | undefined)[], source: string): void => {
    const expected = disagreement(overall[key], parts);
    if (expected === undefined) return;
    const problem = `expected ${grouped(expected)}, ${source} in U0 and UI, found ${grouped(Number(overall[key]))}`;
    report("warning", "pmmanage.totals-differ", overall, key, problem);
  };
  check("netSalesMonth", [...sales, ...returns], "the sales less the returns");
  check("totalReturns", returns, "the sum of the returns");
}

/** One missing breakdown upsets dozens of figures, so one finding speaks for them all. */
function checkBreakdownTotals(overall: SetRecords, breakdowns: readonly SetRecords[], report: Report): void {
  const figure = (set: SetRecords, key: SetKey): string | number | undefined => set[key] as string | number | undefined;
  const differences: { key: SetKey; expected: number }[] = [];
  for (const field of SUMMED) {
    const key = field.key as SetKey;
    const parts = breakdowns.map((set) => figure(set, key));
    const expected = disagreement(figure(overall, key), parts);
    if (expected !== undefined) differences.push({ key, expected });
  }
  const [first, ...others] = differences;
  if (first === undefined) return;
  const more =
    others.length > 0 ? `. The same goes for ${plural(others.length, "other figure")}: is a breakdown missing?` : "";
  const problem = `expected ${grouped(first.expected)}, the sum of the breakdowns, found ${grouped(Number(overall[first.key]))}${more}`;
  report("warning", "pmmanage.breakdowns-differ", overall, first.key, problem);
}

/** The parts' sum, if the whole is not that. Each dollar figure was rounded, so each may be out by half a dollar. */
function disagreement(
  whole: string | number | undefined,
  parts: readonly (string | number | undefined)[],
): number | undefined {
  const sum = total(parts);
  if (whole === undefined || sum === undefined) return undefined;
  const allowance = typeof whole === "string" && parts.length > 1 ? (parts.length + 1) / 2 : 0;
  return Math.abs(sum - Number(whole)) > allowance ? sum : undefined;
}

function describeSet({ criticalCode, inventoryClass }: SetRecords): string {
  if (criticalCode === undefined && inventoryClass === undefined) return "the overall set";
  const code = criticalCode ? `code ${quote(criticalCode.code)}` : "no code";
  return `${code} with ${inventoryClass ? `class ${quote(inventoryClass)}` : "no class"}`;
}
