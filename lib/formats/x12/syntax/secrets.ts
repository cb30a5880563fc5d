// Secrets are masked as a segment is cut out, with every character kept in its place, so nothing later can show one.

import { ID_QUALIFIER_AT, WITHOUT_ID_QUALIFIER } from "./id-qualifiers.ts";

export const MASK = "•";

/** How some element starts in every segment that the patterns below can match: with padding, 34 or a lone SY. */
export const SECRET_SIGN = " |34|[Ss][Yy](?![A-Za-z])";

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

/** What every pattern above needs, and an amount that starts with 34 or a port called Sydney mostly lacks. */
const QUALIFIER = new RegExp(String.raw`SY(?![A-Z])|\* *34 *\*|^(?:${UP_TO_ID_QUALIFIER})34`, "i");

/** An ISA whose start is damaged still ends in its date, time, version and control number, and still holds passwords. */
const HEADER_END = /([^A-Za-z0-9 ])\d{6}\1\d{4}\1.\1\d{5}\1\d{9}\1/;
/** Its id, or a qualifier and then a password's ten characters, or as many of them as there are. */
const HEADER_START = /ISA(?![A-Z])|([^A-Za-z0-9 ])(?:0\d|ZZ)\1(?:.{10}\1|.{1,10}$)/;
const HEADER_END_LENGTH = "*YYMMDD*HHMM*U*00401*000000001*".length;

export function holdsHeaderEnd(text: string): boolean {
  return text.length >= HEADER_END_LENGTH && HEADER_END.test(text);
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
  const plain = separators.reduce<string>(
    (all, each) => (each && each !== SEPARATOR ? all.replaceAll(each, SEPARATOR) : all),
    text,
  );
  if (!QUALIFIER.test(plain)) return text;
  const patterns = [...IN_PLACE, ...ELSEWHERE, ...(isLayoutCertain(plain) ? [] : [AFTER_ANY_34])];
  let masked = text;
  for (const pattern of patterns) {
    // `matchAll` would copy the pattern, which takes far longer than the search.
    for (let match = pattern.exec(plain); match !== null; match = pattern.exec(plain)) {
      const [start, end] = match.indices?.[1] ?? [0, 0];
      masked = masked.slice(0, start) + keepLastFour(text.slice(start, end)) + masked.slice(end);
    }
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
