import { fullYear, isRealDate } from "../../values/dates.ts";
import { withImpliedDecimals } from "../../values/decimal.ts";
import type { SimpleElement } from "./definitions/segment.ts";

const [PLUS, MINUS, POINT, ZERO, NINE] = [43, 45, 46, 48, 57];
/** X12 sets no limit, but no quantity needs a third digit, and one would spell out thousands of zeros. */
const EXPONENT = /^E[+-]?(\d{1,2})$/;

/** How many digits a number has, for signs, point and E do not count toward its length. Zero if it is no number. */
export function countDigits(text: string, isDecimal: boolean): number {
  const first = text.charCodeAt(0);
  let isPointAllowed = isDecimal;
  let digits = 0;
  for (let at = first === MINUS || first === PLUS ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) digits += 1;
    else if (code === POINT && isPointAllowed) isPointAllowed = false;
    else return isDecimal && digits > 0 ? withExponent(digits, text.slice(at)) : 0;
  }
  return digits;
}

function withExponent(digits: number, rest: string): number {
  const exponent = EXPONENT.exec(rest)?.[1];
  return exponent === undefined ? 0 : digits + exponent.length;
}

/** The number that two digits spell, or NaN, which fails every comparison. */
function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const units = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? tens * 10 + units : Number.NaN;
}

/** CCYYMMDD, or YYMMDD as the ISA and versions before 4010 have it. */
export function isDate(text: string): boolean {
  if (text.length === 6) return isRealDate(fullYear(pair(text, 0)), pair(text, 2), pair(text, 4));
  return text.length === 8 && isRealDate(pair(text, 0) * 100 + pair(text, 2), pair(text, 4), pair(text, 6));
}

/** HHMM, then perhaps seconds, then perhaps tenths or hundredths. 2400 is the end of its day. */
export function isTime(text: string): boolean {
  if (!(pair(text, 0) < 24 && pair(text, 2) < 60)) return /^2400(?:0{2,4})?$/.test(text);
  return text.length === 4 || (text.length <= 8 && pair(text, 4) < 60 && countDigits(text, false) === text.length);
}

export function readDate(text: string): string | undefined {
  if (!isDate(text)) return undefined;
  const year = text.length === 6 ? fullYear(pair(text, 0)) : text.slice(0, 4);
  return `${year}-${text.slice(-4, -2)}-${text.slice(-2)}`;
}

export function readTime(text: string): string | undefined {
  if (!isTime(text)) return undefined;
  const seconds = text.length > 4 ? `:${text.slice(4, 6)}` : "";
  const fraction = text.length > 6 ? `.${text.slice(6)}` : "";
  return `${text.slice(0, 2)}:${text.slice(2, 4)}${seconds}${fraction}`;
}

/** An exact decimal. Without implied places it is of type R, which may have a point and an exponent. */
export function readDecimal(text: string, impliedPlaces?: number): string | undefined {
  const digitCount = countDigits(text, impliedPlaces === undefined);
  if (digitCount === 0) return undefined;
  if (digitCount === text.length) return withImpliedDecimals(text, impliedPlaces ?? 0);
  const mark = text.indexOf("E");
  const [mantissa, exponent] = mark < 0 ? [text, 0] : [text.slice(0, mark), Number(text.slice(mark + 1))];
  const point = mantissa.indexOf(".");
  const places = (impliedPlaces ?? (point < 0 ? 0 : mantissa.length - point - 1)) - exponent;
  const digits = (point < 0 ? mantissa : mantissa.replace(".", "")).slice(text.charCodeAt(0) < POINT ? 1 : 0);
  return withImpliedDecimals(
    digits + "0".repeat(Math.max(-places, 0)),
    Math.max(places, 0),
    text.charCodeAt(0) === MINUS,
  );
}

function readCount(text: string): number | undefined {
  const count = countDigits(text, false) > 0 ? Number(text) : Number.NaN;
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(count) ? count + 0 : undefined;
}

/** An element's value in business data, or undefined if the text cannot be read as its type. */
export function readValue(element: SimpleElement, text: string): unknown {
  if (element.codes !== undefined) return element.codes.get(text) ?? { code: text };
  if (element.isIdentifier) return text;
  switch (element.type) {
    case "AN":
    case "ID":
      return text;
    case "DT":
      return readDate(text);
    case "TM":
      return readTime(text);
    case "R":
      return readDecimal(text);
    case "N0":
      return readCount(text);
    default:
      return readDecimal(text, Number(element.type.charAt(1)));
  }
}
