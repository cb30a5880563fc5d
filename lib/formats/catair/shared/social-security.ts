/** The envelope masks NNN-NN-NNNN. These mask the other ways in which people type the same number. */

import type { Field } from "../../../fixed-width/fields.ts";
import type { Layout } from "../../../fixed-width/layout.ts";

type Columns = Pick<Field, "start" | "end">;

/** The first five digits of nine, or of a number cut short. */
const SECRET_DIGITS = /^(?:\d[ ./-]?){5}(?=\d{0,4}(?![A-Z\d]))/i;
const LONG_NUMBER = /\d(?:[ ./-]?\d){8,}/g;
/** An IRS number, or one that CBP assigned. Neither is a secret. */
const PUBLIC_ID = /\d\d-\d{7}|\d{6}-\d{4}/;
const LAST_NINE_DIGITS = /(?:\d[ ./-]?){5}(?=\d{4}(?!\d)|\d{0,3} *$)/;
/** How many columns a field may have slipped, either way. */
const SLIP = 4;

/** Masks the id in a field if it is five to nine digits and nothing more, and not written as an IRS number. */
export function maskIdField(record: string, { start, end }: Columns): string {
  const field = record.slice(start - 1, end);
  const id = field.trim();
  if (PUBLIC_ID.test(id) || !SECRET_DIGITS.test(id)) return record;
  const masked = field.replace(id, () => id.replace(SECRET_DIGITS, hideDigits));
  return record.slice(0, start - 1) + masked + record.slice(end);
}

/** Nine digits leave the last three columns of an importer's field blank, wherever that field has slipped to. */
const BEFORE_PADDING = /\d{5}(?=\d{4}(?: {3}| *$))/g;

/** Masks the ids that a layout marks as secret, even in a record that has slipped by most of a field. */
export function maskSecretFields(record: string, layout: Layout | undefined): string {
  return (layout?.secretFields ?? []).reduce((text, field) => {
    const id = text.slice(field.start - 1, field.end).trim();
    if (id === "" || PUBLIC_ID.test(id)) return text;
    const isNear = (at: number): boolean => Math.abs(at + 1 - field.start) <= 2 * SLIP;
    const masked = text.replace(BEFORE_PADDING, (digits: string, at: number) =>
      isNear(at) ? hideDigits(digits) : digits,
    );
    return maskIdField(masked, field);
  }, record);
}

/** For a field that touches another number, so that nothing shows where its own digits start once it has slipped. */
export function maskIdNear(record: string, { start, end }: Columns): string {
  const [from, to] = [start - 1 - SLIP, end + SLIP];
  const near = record.slice(from, to);
  if (PUBLIC_ID.test(near)) return record;
  return record.slice(0, from) + near.replace(LAST_NINE_DIGITS, hideDigits) + record.slice(to);
}

/** For text whose fields cannot be trusted to be in place: masks all but the last four digits of every long number. */
function maskLongNumbers(text: string): string {
  return text.replace(LONG_NUMBER, (number) => number.replace(/\d(?=(?:\D?\d){4})/g, "*"));
}

/** Masks every long number between two columns. */
export function maskColumns(record: string, start: number, end: number = record.length): string {
  if (record.length < start) return record;
  return record.slice(0, start - 1) + maskLongNumbers(record.slice(start - 1, end)) + record.slice(end);
}

/** A number as people punctuate a Social Security number, or a run of digits in which one may touch its neighbours. */
const CANDIDATE = /(?<!\d)\d{3}[ ./-]\d{2}[ ./-]?\d{4}(?!\d)|(?<!\d)\d{3}\d{2}[./-]\d{4}(?!\d)|\d{9,}/g;
/** No part of a number that was ever issued is all zeros. That spares most zero-padded amounts. */
const ISSUABLE = /^(?!000)\d{3}(?!00)\d{2}(?!0000)\d{4}$/;

/**
 * For a record that has no layout: masks every number that could be one. Fields touch, so in a longer run it may be the
 * last nine digits before an id field's padding, or the first nine after the qualifier 34. Ten digits are a tariff number.
 */
export function maskPossibleIds(record: string): string {
  return record.replace(CANDIDATE, (number: string, at: number) => {
    const before = record.slice(Math.max(0, at - 7), at);
    const digits = number.replace(/\D/g, "");
    const isIrsNumber = /(?<!\d{3}-)\d\d-$/.test(before);
    if (digits.length === 9) return ISSUABLE.test(digits) && !isIrsNumber ? maskLongNumbers(number) : number;
    const hideAt = (text: string, start: number): string =>
      ISSUABLE.test(number.slice(start, start + 9)) ? `${text.slice(0, start)}*****${text.slice(start + 5)}` : text;
    const qualified = /(?<!\d)34 ?$/.test(before)
      ? hideAt(number, 0)
      : number.startsWith("34") && digits.length > 10
        ? hideAt(number, 2)
        : number;
    const isPadded = digits.length > 10 && record.slice(at + number.length, at + number.length + 1).trim() === "";
    return isPadded ? hideAt(qualified, number.length - 9) : qualified;
  });
}

function hideDigits(text: string): string {
  return text.replace(/\d/g, "*");
}
