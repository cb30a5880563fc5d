// Secrets are masked as a segment is cut out, with every character kept in its place, so nothing later can show one.

import { ID_QUALIFIER_AT, WITHOUT_ID_QUALIFIER } from "./id-qualifiers.ts";

export const MASK = "•";

const [SPACE, THREE, FOUR, S, Y] = [32, 51, 52, 115, 121];
const LOWER_CASE = 32;

/** Stands for the element, component and repetition separators alike while secrets are looked for. */
const SEPARATOR = "*";

const NINE_DIGITS = String.raw`[ *]*(\d{3}[- ]?\d\d[- ]?\d{4})(?!\d)`;
const UP_TO_ID_QUALIFIER = Object.entries(ID_QUALIFIER_AT)
  .map(([id, position]) => String.raw`${id} *(?:\*[^*]*){${position - 1}}\* *`)
  .join("|");

/**
 * Where a Social Security number belongs: after the id qualifier 34, or beside the reference qualifier SY.
 * There, whatever was sent is taken for one, even if it is cut short or has lost its separator.
 */
const IN_PLACE = [
  /^(?:REF|N9)[ *]*SY(?![A-Z])[ *]*([^*]+)/dgi,
  new RegExp(`^(?:${UP_TO_ID_QUALIFIER})34[ *]*([^*]+)`, "dgi"),
  /^L11\*([^*]+)\* *SY(?![A-Z])/dgi,
  // An SDQ's one qualifier stands for each of its ten ids.
  /\*(?<=^SDQ\*[^*]*\* *34 *(?:\*[^*]*\*[^*]*){1,9}\*)([^*]+)/dgi,
];

/** Anywhere else it must have nine digits, for SY is also a country and a unit. */
const ELSEWHERE = [
  new RegExp(String.raw`\* *SY *\*${NINE_DIGITS}`, "dgi"),
  // After a lost terminator, a segment starts in the middle of another. An SN1 is no N1.
  new RegExp(String.raw`(?<!^S)(?:${UP_TO_ID_QUALIFIER})34 *\*${NINE_DIGITS}`, "dgi"),
];

/** For a segment in which any 34 may be the qualifier. */
const AFTER_ANY_34 = new RegExp(String.raw`\* *34 *\*${NINE_DIGITS}`, "dg");

/** An ISA whose start is damaged still ends in its date, time, version and control number, and still holds passwords. */
const HEADER_END = /([^A-Za-z0-9 ])\d{6}\1\d{4}\1.\1\d{5}\1\d{9}\1/;
/** Its id, or a qualifier and then a password's ten characters, or as many of them as there are. */
const HEADER_START = /ISA(?![A-Z])|([^A-Za-z0-9 ])(?:0\d|ZZ)\1(?:.{10}\1|.{1,10}$)/;
/** An ISA with another separator than its segment's is all one element, and no shorter than this. */
const SHORTEST_HEADER = 40;

/** A first look at one element, quick enough for them all: is it long, or does it start with 34, SY or padding? */
export function mayHoldSecret(text: string, start: number, end: number): boolean {
  const first = text.charCodeAt(start);
  if (first === SPACE || end - start >= SHORTEST_HEADER) return true;
  if (first === THREE) return text.charCodeAt(start + 1) === FOUR;
  return (first | LOWER_CASE) === S && (text.charCodeAt(start + 1) | LOWER_CASE) === Y;
}

/** Masks the text of a segment. `separators` starts with its element separator. */
export function maskSecrets(text: string, separators: readonly [string, ...(string | undefined)[]]): string {
  const [separator] = separators;
  const headerEnd = text.search(HEADER_END);
  if (headerEnd >= 0)
    return withhold(text.slice(0, headerEnd).split(separator)).join(separator) + text.slice(headerEnd);
  // A group's sender may be called 34, and its receiver go by a D-U-N-S number.
  return text.startsWith(`GS${separator}`) || !/34|SY/i.test(text) ? text : maskSocialSecurityNumbers(text, separators);
}

/** For a segment that never ends. It may have run into an ISA that was cut short before its date. */
export function mayHoldHeaderStart(values: readonly string[]): boolean {
  const text = values.join(SEPARATOR);
  return HEADER_START.test(text) && !/^IEA[*\d ]*$/.test(text);
}

/** Shows only a segment's shape and, if it is short enough to be one, its id. */
export function withhold(values: readonly string[]): string[] {
  return values.map((text, at) => (at > 0 || text.length > 3 ? MASK.repeat(text.length) : text));
}

function maskSocialSecurityNumbers(text: string, separators: readonly (string | undefined)[]): string {
  const plain = separators.reduce<string>((all, each) => (each ? all.replaceAll(each, SEPARATOR) : all), text);
  const patterns = [...IN_PLACE, ...ELSEWHERE, ...(isLayoutCertain(plain) ? [] : [AFTER_ANY_34])];
  const matches = patterns.flatMap((pattern) => [...plain.matchAll(pattern)]);
  let masked = text;
  for (const match of matches) {
    const [start, end] = match.indices?.[1] ?? [];
    if (start !== undefined) masked = masked.slice(0, start) + keepLastFour(text.slice(start, end)) + masked.slice(end);
  }
  return masked;
}

/** Not for a segment that we do not know, nor for a party's name, in which senders often miscount the empty elements. */
function isLayoutCertain(text: string): boolean {
  const id = (text.split(SEPARATOR, 1)[0] as string).trim();
  return WITHOUT_ID_QUALIFIER.has(id) || (Object.hasOwn(ID_QUALIFIER_AT, id) && id !== "N1" && id !== "NM1");
}

/** The last four digits of a number that has lost or gained some may be its first ones, so it keeps none. */
function keepLastFour(number: string): string {
  const isWhole = number.replace(/\D/g, "").length === 9;
  return number.replace(isWhole ? /\d(?=(?:\D*\d){4})/g : /\d/g, MASK);
}
