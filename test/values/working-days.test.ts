import { expect, it } from "vitest";
import { addDays } from "../../lib/values/dates.ts";
import { addWorkingDays, isWorkingDay } from "../../lib/values/working-days.ts";

it.each([
  [2026, "01-01 01-19 02-16 05-25 06-19 07-03 09-07 10-12 11-11 11-26 12-25"],
  [2027, "01-01 01-18 02-15 05-31 06-18 07-05 09-06 10-11 11-11 11-25 12-24 12-31"],
  [2020, "01-01 01-20 02-17 05-25 07-03 09-07 10-12 11-11 11-26 12-25"],
])("knows the weekdays off in %i", (year, expected) => {
  const days = Array.from({ length: 366 }, (_, n) => addDays(`${year}-01-01`, n));
  const off = days.filter(
    (day) => day.startsWith(`${year}`) && new Date(day).getUTCDay() % 6 !== 0 && !isWorkingDay(day),
  );
  expect(off.map((day) => day.slice(5)).join(" ")).toBe(expected);
});

it.each([
  ["2026-12-08", 2, "2026-12-10"],
  ["2026-12-05", 2, "2026-12-08"],
  ["2026-11-25", 2, "2026-11-30"],
  ["2026-12-24", 5, "2027-01-04"],
])("counts from %s %i working days to %s", (start, days, due) => {
  expect(addWorkingDays(start, days)).toBe(due);
});
