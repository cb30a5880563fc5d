import * as fixed from "../../fixed-width/fields.ts";
import { type Field, type FieldOptions, Unreadable } from "../../fixed-width/fields.ts";
import { withImpliedDecimals } from "../../values/decimal.ts";

// The fixed-width kinds of field, where `start` and `end` both give the value's position in its record.

export function text<const Key extends string>(at: number, key: Key, options?: FieldOptions): Field<Key, string> {
  return fixed.text(at, at, key, "X", options);
}

export function date<const Key extends string>(
  at: number,
  key: Key,
  pattern: fixed.DatePattern,
  options?: FieldOptions,
): Field<Key, string> {
  return fixed.date(at, at, key, pattern, options);
}

export function time<const Key extends string>(at: number, key: Key, options?: FieldOptions): Field<Key, string> {
  return { ...fixed.time(1, "HHMMSS".length, key, options), start: at, end: at };
}

const NOT_WHOLE = new Unreadable("field.not-numeric", "a whole number of up to 15 digits");

export function count<const Key extends string>(at: number, key: Key, options?: FieldOptions): Field<Key, number> {
  const read = (value: string): number | Unreadable => (/^\d{1,15}(?:\.0+)?$/.test(value) ? Number(value) : NOT_WHOLE);
  return fixed.field<Key, number>(at, at, key, { ...options, type: "count", read });
}

const NOT_AN_AMOUNT = new Unreadable("field.not-numeric", "an amount such as 33.90");

export function amount<const Key extends string>(at: number, key: Key, options?: FieldOptions): Field<Key, string> {
  const read = (value: string): string | Unreadable => exactAmount(value) ?? NOT_AN_AMOUNT;
  return fixed.field<Key, string>(at, at, key, { ...options, type: "amount", read });
}

/** A decimal string with every place it was written with, or undefined if the text is not a number. */
export function exactAmount(value: string): string | undefined {
  const [, before, whole = "", fraction = "", after] = /^([-+]?)(\d*)(?:\.(\d*))?(-?)$/.exec(value) ?? [];
  if (whole + fraction === "" || (before && after)) return undefined;
  return withImpliedDecimals(whole + fraction, fraction.length, before === "-" || after === "-");
}
