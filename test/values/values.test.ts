import { expect, it } from "vitest";
import { containerCheckDigit, modulusSevenCheckDigit } from "../../lib/values/check-digits.ts";
import { addDays, dateTime, daysBetween, fullYear, isRealDate } from "../../lib/values/dates.ts";
import { compare, negate, sum, withImpliedDecimals } from "../../lib/values/decimal.ts";

it("does exact arithmetic on decimal strings", () => {
  expect([withImpliedDecimals("0005", 2), withImpliedDecimals("000", 0, true)]).toEqual(["0.05", "0"]);
  expect([sum(["0.1", "0.20", undefined]), sum(["1", "-1.5"]), sum([])]).toEqual(["0.30", "-0.5", "0"]);
  expect(sum(["9007199254740993", "1"])).toBe("9007199254740994");
  expect([negate("-0.50"), negate("0.00")]).toEqual(["0.50", "0.00"]);
  expect([compare("1.50", "1.5"), compare("-2", "1"), compare("10", "9.99")]).toEqual([0, -1, 1]);
});

it("knows the calendar", () => {
  expect([1900, 2000, 2026, 2028].map((year) => isRealDate(year, 2, 29))).toEqual([false, true, false, true]);
  expect([isRealDate(2026, 11, 31), isRealDate(2026, 0, 1), isRealDate(2026, 1, 0)]).toEqual([false, false, false]);
  expect([fullYear(69), fullYear(70)]).toEqual([2069, 1970]);
  expect([addDays("2026-12-28T23:00", 7), daysBetween("2026-10-31", "2026-11-02T01:00")]).toEqual(["2027-01-04", 2]);
  expect([dateTime("2026-12-01", "08:30"), dateTime(undefined, "08:30")]).toEqual(["2026-12-01T08:30", undefined]);
});

it("works out check digits", () => {
  expect([containerCheckDigit("CSQU305438"), containerCheckDigit("CSQ1305438")]).toEqual(["3", undefined]);
  expect(modulusSevenCheckDigit("1234567")).toBe("5");
});
