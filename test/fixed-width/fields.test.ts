import { expect, it } from "vitest";
import { coded, count, date, decimal, type Field, flag, text, time, Unreadable } from "../../lib/fixed-width/fields.ts";

const FIELDS: Record<string, Field> = {
  letters: text(1, 5, "k", "A"),
  digits: text(1, 9, "k", "N"),
  count: count(1, 4, "k"),
  "padded count": count(1, 4, "k", { spacePadded: true }),
  money: decimal(1, 6, "k", { places: 2 }),
  "signed money": decimal(1, 6, "k", { places: 2, signed: true }),
  MMDDYY: date(1, 6, "k", "MMDDYY"),
  YYYYMMDD: date(1, 8, "k", "YYYYMMDD"),
  YYYYMM: date(1, 6, "k", "YYYYMM"),
  HHMM: time(1, 4, "k"),
  HHMMSS: time(1, 6, "k"),
  flag: flag(1, "k"),
  code: coded(1, 11, "k", { A: "Add" }),
};

it.each(
  [
    ["letters", "Ab", "field.bad-character", "Ab"],
    ["digits", "007", "007"],
    ["digits", "*****6789", "*****6789"],
    ["digits", "12A", "field.not-numeric"],
    ["count", "0000", 0],
    ["count", "12", "field.not-numeric", 12],
    ["count", "1e10", "field.not-numeric"],
    ["padded count", "12", 12],
    ["money", "012345", "123.45"],
    ["money", "125", "field.not-numeric", "1.25"],
    ["money", "0012", "field.not-numeric"],
    ["money", "-00125", "field.not-numeric"],
    ["signed money", "-00125", "-1.25"],
    ["signed money", "00125-", "-1.25"],
    ["signed money", "-00000", "0.00"],
    ["MMDDYY", "022928", "2028-02-29"],
    ["MMDDYY", "022927", "field.bad-date"],
    ["MMDDYY", "000000", undefined],
    ["YYYYMMDD", "2026121", "field.bad-date"],
    ["YYYYMM", "202611", "2026-11"],
    ["YYYYMM", "202613", "field.bad-date"],
    ["HHMM", "0000", "00:00"],
    ["HHMM", "2460", "field.bad-time"],
    ["HHMMSS", "235959", "23:59:59"],
    ["flag", "N", false],
    ["flag", "0", "field.bad-flag"],
    ["code", "A", { code: "A", meaning: "Add" }],
    ["code", "constructor", { code: "constructor" }],
  ].map(([kind, written, strict, lenient = strict]) => ({ kind, written, strict, lenient })),
)("reads $written as $kind", ({ kind, written, strict, lenient }) => {
  const values = [true, false].map((isStrict) => FIELDS[String(kind)]?.read(String(written), isStrict));
  expect(values.map((value) => (value instanceof Unreadable ? value.code : value))).toEqual([strict, lenient]);
});
