/** What each partner should have sent by now. */
import { type Expectation, type Partner, WEEKDAYS } from "../config/schema.ts";
import { addDays } from "../values/dates.ts";
import { instantOf, wallClock } from "../values/time-zones.ts";

/** One thing that should have come by a deadline. */
export interface Expected {
  partner: string;
  expectation: Expectation;
  /** On the wall clock of the expectation's zone. */
  deadline: string;
  /** The instant of the deadline before, since when a file counts for this one. */
  since: string;
  account?: string;
  /** The month that a monthly account should have reported. */
  month?: string;
}

function isDueOn(expectation: Expectation, day: string): boolean {
  if (expectation.every === "day") return true;
  if (expectation.every === "week") return WEEKDAYS[new Date(day).getUTCDay()] === expectation.on;
  const dayOfMonth = Number(day.slice(8));
  const isLastOfMonth = addDays(day, 1).endsWith("-01");
  return dayOfMonth === expectation.on || (isLastOfMonth && dayOfMonth < expectation.on);
}

/** The latest deadline that has passed, and the one before it. */
export function lastDeadlines(expectation: Expectation, now: Date): [string, string] {
  const wallTime = wallClock(now, expectation.timeZone);
  const deadlines: string[] = [];
  for (let day = wallTime.slice(0, 10); deadlines.length < 2; day = addDays(day, -1)) {
    const deadline = `${day}T${expectation.by}`;
    if (deadline <= wallTime && isDueOn(expectation, day)) deadlines.push(deadline);
  }
  return deadlines as [string, string];
}

export function expectedOf({ id: partner, expect }: Partner, now: Date): Expected[] {
  return expect.flatMap((expectation) => {
    const { timeZone, accounts = [undefined] } = expectation;
    const [deadline, previous] = lastDeadlines(expectation, now);
    const since = instantOf(previous, timeZone).toISOString();
    return accounts.map((account) => {
      const month = account && expectation.every === "month" ? previous.slice(0, 7) : undefined;
      return { partner, expectation, deadline, since, account, month };
    });
  });
}

/** Such as `x12 323`, or `pmmanage for account 052140 for 2026-11`. */
export function nameOfExpected({ expectation: { format, type }, account, month }: Expected): string {
  return [format, type, account && `for account ${account}`, month && `for ${month}`].filter(Boolean).join(" ");
}

export function describeMissing(expected: Expected): string {
  const { partner, deadline, expectation } = expected;
  return `${nameOfExpected(expected)} from ${partner} was due by ${deadline.replace("T", " ")} (${expectation.timeZone})`;
}

export function subjectOfExpectation(expectation: Expectation): string {
  const { format, type, every, by } = expectation;
  return `expected:${[format, type, `every ${every}`, "on" in expectation && `on ${expectation.on}`, `by ${by}`].filter(Boolean).join(" ")}`;
}
