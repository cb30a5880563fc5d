import type { Coded } from "../report/report.ts";
import { fullYear, isRealDate } from "../values/dates.ts";
import { withImpliedDecimals } from "../values/decimal.ts";

/** Why a field's text could not be read. */
export class Unreadable {
  readonly code: string;
  readonly expected: string;

  constructor(code: string, expected: string) {
    this.code = code;
    this.expected = expected;
  }
}

/** The specifications' character classes: alphabetic, numeric, both, or anything printable. */
export type CharacterClass = "A" | "N" | "AN" | "X";
export type CodeList = Readonly<Record<string, string>>;

export interface FieldOptions {
  required?: boolean;
  /** The name in messages and docs, where the key spelt out in words will not do. */
  label?: string;
  /** What the field is for, where its name does not say. */
  about?: string;
  /** It may hold a Social Security number, of which only the last four digits are kept. For a password, see `secret()`. */
  secret?: boolean;
  /** The code CBP answers with when the field is missing, or when it is wrong. */
  cbp?: { missing?: string; invalid?: string };
}

/** One field of a record. `start` and `end` count from 1 and are inclusive, as specifications print them. */
export interface Field<Key extends string = string, Value = unknown> extends FieldOptions {
  /** Only a `value` reaches the data. An `id` tells the record from others; a `literal` is only checked. */
  role: "value" | "id" | "literal" | "filler" | "secret";
  start: number;
  end: number;
  key: Key;
  label: string;
  /** How the reference describes it: `AN`, `date MMDDYY`. */
  type: string;
  constant?: string;
  codes?: CodeList;
  /** ASCII characters, as a pattern has them in square brackets, of which any mix is sound and is its own value. */
  alphabet?: string;
  /** Takes trimmed text that is not blank. `isStrict` holds a sender to the letter of the specification. */
  read(text: string, isStrict: boolean): Value | Unreadable | undefined;
}

/** Builds a kind of field that this file lacks. Every field has the same keys, which keeps reading fast. */
export function field<const Key extends string, Value>(
  start: number,
  end: number,
  key: Key,
  definition: FieldOptions &
    Pick<Field<Key, Value>, "type" | "read"> &
    Partial<Pick<Field, "role" | "constant" | "codes" | "alphabet">>,
): Field<Key, Value> {
  const { role = "value", type, read, required = false, about, secret, cbp, constant, codes, alphabet } = definition;
  const label = definition.label ?? key.replace(/[A-Z]|\d+/g, (word) => ` ${word.toLowerCase()}`);
  return { role, start, end, key, label, type, required, about, secret, cbp, constant, codes, alphabet, read };
}

function unkeyed(
  role: Field["role"],
  start: number,
  end: number,
  label: string,
  constant?: string,
): Field<never, never> {
  return field(start, end, "" as never, { role, label, constant, type: role, read: () => undefined as never });
}

export function id(start: number, value: string): Field<never, never> {
  return unkeyed("id", start, start + value.length - 1, "record id", value);
}

export function literal(start: number, value: string, label: string): Field<never, never> {
  return unkeyed("literal", start, start + value.length - 1, label, value);
}

export function filler(start: number, end: number): Field<never, never> {
  return unkeyed("filler", start, end, "filler");
}

/** A password. It is never read, quoted or shown. */
export function secret(start: number, end: number, label: string = "password"): Field<never, never> {
  return unkeyed("secret", start, end, label);
}

/** The number that the digits between two offsets spell, or NaN if anything else stands there. Quicker than a pattern. */
function numberIn(text: string, start: number = 0, end: number = text.length): number {
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return Number.NaN;
    number = number * 10 + digit;
  }
  return number;
}

function isDigits(text: string): boolean {
  return numberIn(text) >= 0;
}

const ALPHABETS: Readonly<Partial<Record<CharacterClass, string>>> = { A: "A-Z ", AN: "A-Z\\d ", X: " -~" };

// An asterisk passes as a digit because Social Security numbers are masked before a record is read.
const CLASSES: Readonly<Record<CharacterClass, readonly [RegExp, Unreadable]>> = {
  A: [new RegExp(`^[${ALPHABETS.A}]+$`), new Unreadable("field.bad-character", "capital letters only")],
  N: [/^(?:\*{5})?\d+$/, new Unreadable("field.not-numeric", "digits only")],
  AN: [
    new RegExp(`^(?:\\*{5})?[${ALPHABETS.AN}]+$`),
    new Unreadable("field.bad-character", "capital letters and digits only"),
  ],
  X: [/^\P{Cc}+$/u, new Unreadable("field.bad-character", "printable characters")],
};

/** A name or an identifier. Leading zeros stay. CBP echoes what filers typed, so only a strict reading checks letters. */
export function text<const Key extends string>(
  start: number,
  end: number,
  key: Key,
  characterClass: CharacterClass,
  options: FieldOptions = {},
): Field<Key, string> {
  const [pattern, fault] = CLASSES[characterClass];
  const isNumeric = characterClass === "N";
  return field<Key, string>(start, end, key, {
    ...options,
    type: characterClass,
    alphabet: ALPHABETS[characterClass],
    read: (value, isStrict) => ((isStrict || isNumeric) && !pattern.test(value) ? fault : value),
  });
}

export interface NumberOptions extends FieldOptions {
  /** The specification lets the sender pad with spaces instead of zeros. */
  spacePadded?: boolean;
}

function digitsOnly(start: number, end: number, options: NumberOptions): [Unreadable, number] {
  const width = end - start + 1;
  const expected = width === 1 ? "a digit" : `${options.spacePadded ? "up to " : ""}${width} digits`;
  return [new Unreadable("field.not-numeric", expected), options.spacePadded ? 1 : width];
}

export function count<const Key extends string>(
  start: number,
  end: number,
  key: Key,
  options: NumberOptions = {},
): Field<Key, number> {
  const [fault, shortest] = digitsOnly(start, end, options);
  return field<Key, number>(start, end, key, {
    ...options,
    type: "count",
    read(value, isStrict): number | Unreadable {
      const number = numberIn(value);
      if (Number.isNaN(number) || (isStrict && value.length < shortest)) return fault;
      return number <= Number.MAX_SAFE_INTEGER ? number : Number(value);
    },
  });
}

export interface DecimalOptions extends NumberOptions {
  /** Implied decimal places. */
  places?: number;
  /** A minus may stand first or last. */
  signed?: boolean;
}

/** Money or a measure, as an exact decimal string. */
export function decimal<const Key extends string>(
  start: number,
  end: number,
  key: Key,
  options: DecimalOptions = {},
): Field<Key, string> {
  const { places = 0, signed = false } = options;
  const [fault, shortest] = digitsOnly(start, end, options);
  return field<Key, string>(start, end, key, {
    ...options,
    type: `${signed ? "signed " : ""}amount${places > 0 ? `, ${places} implied decimals` : ""}`,
    read(value, isStrict): string | Unreadable {
      // Zeros in front show that it was meant to fill the field, so a short one has lost its last digits.
      if (value.length < shortest && (isStrict || /^0+[1-9]/.test(value))) return fault;
      if (isDigits(value)) return withImpliedDecimals(value, places);
      const digits = value.startsWith("-") ? value.slice(1) : value.endsWith("-") ? value.slice(0, -1) : "";
      return signed && digits !== "" && isDigits(digits) ? withImpliedDecimals(digits, places, true) : fault;
    },
  });
}

export type DatePattern = "YYYYMMDD" | "MMDDYYYY" | "YYMMDD" | "MMDDYY" | "YYYYMM";

/** `-07` for 7. */
const DASHED: readonly string[] = Array.from({ length: 32 }, (_, number) => `-${String(number).padStart(2, "0")}`);

/** An ISO 8601 date, or month. All zeros mean "none". */
export function date<const Key extends string>(
  start: number,
  end: number,
  key: Key,
  pattern: DatePattern,
  options: FieldOptions = {},
): Field<Key, string> {
  const fault = new Unreadable("field.bad-date", `a real date as ${pattern}`);
  const [yearAt, monthAt, dayAt] = [pattern.indexOf("Y"), pattern.indexOf("M"), pattern.indexOf("D")];
  const hasCentury = pattern.includes("YYYY");
  return field<Key, string>(start, end, key, {
    ...options,
    type: `date ${pattern}`,
    read(value): string | Unreadable | undefined {
      const digits = numberIn(value);
      if (digits === 0) return undefined;
      if (Number.isNaN(digits) || value.length !== pattern.length) return fault;
      const year = hasCentury ? numberIn(value, yearAt, yearAt + 4) : fullYear(numberIn(value, yearAt, yearAt + 2));
      const month = numberIn(value, monthAt, monthAt + 2);
      const day = dayAt < 0 ? 1 : numberIn(value, dayAt, dayAt + 2);
      if (year < 1000 || !isRealDate(year, month, day)) return fault;
      return dayAt < 0 ? `${year}${DASHED[month]}` : `${year}${DASHED[month]}${DASHED[day]}`;
    },
  });
}

/** HHMM or HHMMSS, by the field's width. */
export function time<const Key extends string>(
  start: number,
  end: number,
  key: Key,
  options: FieldOptions = {},
): Field<Key, string> {
  const hasSeconds = end - start + 1 === 6;
  const type = `time ${hasSeconds ? "HHMMSS" : "HHMM"}`;
  const pattern = hasSeconds ? /^(?:[01]\d|2[0-3])[0-5]\d[0-5]\d$/ : /^(?:[01]\d|2[0-3])[0-5]\d$/;
  const fault = new Unreadable("field.bad-time", `a real ${type.replace(" ", " as ")}`);
  return field<Key, string>(start, end, key, {
    ...options,
    type,
    read(value): string | Unreadable {
      if (!pattern.test(value)) return fault;
      return `${value.slice(0, 2)}:${value.slice(2, 4)}${hasSeconds ? `:${value.slice(4)}` : ""}`;
    },
  });
}

export interface CodeOptions extends FieldOptions {
  /** The list is known to be incomplete, so another code is no finding. */
  open?: boolean;
}

/** A code with its meaning. One that is not in the list is kept without a meaning. */
export function coded<const Key extends string>(
  start: number,
  end: number,
  key: Key,
  codes: CodeList,
  options: CodeOptions = {},
): Field<Key, Coded> {
  const known = new Map(Object.entries(codes).map(([code, meaning]) => [code, Object.freeze({ code, meaning })]));
  return field<Key, Coded>(start, end, key, {
    ...options,
    type: options.open ? "code (open list)" : "code",
    codes,
    read: (code) => known.get(code) ?? { code },
  });
}

/** Whether a field's value is a code that its list should have, and lacks. */
export function isUnknownCode({ type }: Field, value: unknown): boolean {
  return (value as Coded).meaning === undefined && type === "code";
}

/** Y or N. */
export function flag<const Key extends string>(
  start: number,
  key: Key,
  options: FieldOptions = {},
): Field<Key, boolean> {
  const fault = new Unreadable("field.bad-flag", "Y or N");
  return field<Key, boolean>(start, start, key, {
    ...options,
    type: "Y or N",
    read: (value) => (value === "Y" ? true : value === "N" ? false : fault),
  });
}
