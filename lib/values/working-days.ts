import { addDays } from "./dates.ts";

const SUNDAY = 0;
const MONDAY = 1;
const THURSDAY = 4;
const FRIDAY = 5;
const SATURDAY = 6;

/** The federal holidays of 5 U.S.C. 6103 that fall on a date, with the first year of the newest. */
const FIXED: ReadonlyMap<string, number> = new Map([
  ["01-01", 0],
  ["06-19", 2021],
  ["07-04", 0],
  ["11-11", 0],
  ["12-25", 0],
]);

/** Those that fall on a weekday, each with the first and last date it can have. */
const FLOATING: readonly (readonly [weekday: number, earliest: string, latest: string])[] = [
  [MONDAY, "01-15", "01-21"], // Martin Luther King Jr. Day
  [MONDAY, "02-15", "02-21"], // Washington's Birthday
  [MONDAY, "05-25", "05-31"], // Memorial Day
  [MONDAY, "09-01", "09-07"], // Labor Day
  [MONDAY, "10-08", "10-14"], // Columbus Day
  [THURSDAY, "11-22", "11-28"], // Thanksgiving Day
];

function isFixedHoliday(date: string): boolean {
  return Number(date.slice(0, 4)) >= (FIXED.get(date.slice(5)) ?? Number.POSITIVE_INFINITY);
}

/** A holiday on a Saturday is observed on the Friday before, and one on a Sunday on the Monday after. */
export function isWorkingDay(date: string): boolean {
  const weekday = new Date(`${date}T00:00:00Z`).getUTCDay();
  if (weekday === SATURDAY || weekday === SUNDAY || isFixedHoliday(date)) return false;
  if (weekday === FRIDAY && isFixedHoliday(addDays(date, 1))) return false;
  if (weekday === MONDAY && isFixedHoliday(addDays(date, -1))) return false;
  const day = date.slice(5);
  return !FLOATING.some(([falls, earliest, latest]) => falls === weekday && day >= earliest && day <= latest);
}

/** The starting day itself does not count. */
export function addWorkingDays(start: string, days: number): string {
  let date = start;
  for (let left = days; left > 0; ) {
    date = addDays(date, 1);
    if (isWorkingDay(date)) left -= 1;
  }
  return date;
}
