import { quote } from "../../../report/text.ts";
import { byPosition } from "../data.ts";
import { designator } from "../definitions/segment.ts";
import { ISA } from "../dictionary/envelope.ts";
import { ISA_WIDTHS, isLetterOrDigit } from "../syntax/header.ts";
import type { Segment } from "../syntax/segment.ts";
import { labelOf } from "../validation/compile.ts";
import { isDate, isTime } from "../values.ts";

export const ID_QUALIFIER = /^([0-3]\d|AM|NR|SA|SN|ZZ)$/;

type Test = (value: string, isa: Segment) => boolean;

function matches(pattern: RegExp): Test {
  return (value) => pattern.test(value);
}

/** A letter, digit, space or minus sign could not be told from data. */
export function isUsableIsa16(value: string, { delimiters: { element, terminator } }: Segment): boolean {
  return !isLetterOrDigit(value) && !["", " ", "-", element, terminator].includes(value);
}

export function isUsableIsa11(
  value: string,
  { delimiters: { element, component, terminator }, values }: Segment,
): boolean {
  if (value.length !== 1) return false;
  if (isLetterOrDigit(value)) return value === "U";
  return (values[12] ?? "") < "00402" || ![element, component, terminator].includes(value);
}

const isShortDate = (value: string): boolean => value.length === 6 && isDate(value);
const isShortTime = (value: string): boolean => value.length === 4 && isTime(value);
const isInformationKind = matches(/^(0\d|ZZ)$/);
const isIdQualifier = matches(ID_QUALIFIER);
const isId = matches(/^\S.{0,14}$/u);
const isPassword = matches(/^.{0,10}$/);

/** Each element's position, its TA1 note, its test, and what the test wants. */
const CHECKS: readonly (readonly [number, string, Test, string])[] = [
  [1, "010", isInformationKind, "a code such as 00"],
  [2, "011", isPassword, "at most 10 characters"],
  [3, "012", isInformationKind, "a code such as 00"],
  [4, "013", isPassword, "at most 10 characters"],
  [5, "005", isIdQualifier, "a qualifier such as ZZ, 01 or 02"],
  [6, "006", isId, "an id of up to 15 characters, with no spaces before it"],
  [7, "007", isIdQualifier, "a qualifier such as ZZ, 01 or 02"],
  [8, "008", isId, "an id of up to 15 characters, with no spaces before it"],
  [9, "014", isShortDate, "a real date as YYMMDD"],
  [10, "015", isShortTime, "a time as HHMM"],
  [11, "016", isUsableIsa11, "U, or a repetition separator unlike the other delimiters"],
  [12, "017", matches(/^0\d{4}$/), "a version such as 00401"],
  [13, "018", matches(/^\d{1,9}$/), "9 digits"],
  [14, "019", matches(/^[01]$/), "0 or 1"],
  [15, "020", matches(/^[PTI]$/), "P for production or T for test"],
  [16, "027", isUsableIsa16, "a character that is no other delimiter, letter, digit, space or minus sign"],
];

export interface InvalidValue {
  position: number;
  note: string;
  message: string;
}

export function findInvalidValues(isa: Segment): InvalidValue[] {
  const found: InvalidValue[] = [];
  for (const [position, note, test, expected] of CHECKS) {
    const sent = isa.values[position];
    const value = position === 11 || position === 16 ? sent : sent?.trimEnd();
    if (value === undefined || test(value, isa)) continue;
    const name = `${designator("ISA", position)} (${labelOf(byPosition(ISA.elements)[position]?.name ?? "")})`;
    const actual = test === isPassword ? "longer" : value === "" ? "empty" : quote(value);
    // Once ISA11 is a delimiter, it no longer names a standard, so a bad one is a fault of structure.
    const isRepetition = position === 11 && (isa.values[12] ?? "") >= "00402";
    found.push({
      position,
      note: isRepetition ? "022" : note,
      message: `${name} should be ${expected}, but is ${actual}.`,
    });
  }
  return found;
}

/** The first element that is not at its fixed width. One that ends a line may have lost its spaces on the way. */
export function findUnpadded({ values, breaks = [] }: Segment): number | undefined {
  let start = 0;
  for (const [position, { length }] of values.entries()) {
    const isAtLineEnd = breaks.some((offset) => offset >= start && offset <= start + length);
    if (length !== ISA_WIDTHS[position] && !isAtLineEnd) return position;
    start += length + 1;
  }
  return undefined;
}
