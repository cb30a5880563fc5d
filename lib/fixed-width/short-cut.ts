import { type Field, isUnknownCode, Unreadable } from "./fields.ts";

/** Compiling a layout costs as much as reading this many of its records, so a small file compiles none. */
const RECORDS_BEFORE_COMPILING = 100;
const PRINTABLE = "[ -~]";
const DOUBT = Symbol("doubt");

type Compiled = (record: string, data: object) => boolean;

/**
 * A short cut for a record with nothing wrong in it, made from its layout's fields once the layout proves common.
 * It only ever says yes. At the first doubt the record gets the full reading, which alone makes findings.
 */
export class ShortCut {
  readonly #fields: readonly Field[];
  readonly #width: number;
  #declined = 0;
  #strict: Compiled | undefined;
  #lenient: Compiled | undefined;

  constructor(fields: readonly Field[], width: number) {
    this.#fields = fields;
    this.#width = width;
  }

  /** If false, `data` may have gained the first of the values that the full reading will give it. */
  read(record: string, data: object, isStrict: boolean): boolean {
    const compiled = isStrict ? this.#strict : this.#lenient;
    if (compiled !== undefined)
      return compiled(record.length < this.#width ? record.padEnd(this.#width) : record, data);
    if (++this.#declined < RECORDS_BEFORE_COMPILING) return false;
    if (isStrict) this.#strict = compile(this.#fields, this.#width, true);
    else this.#lenient = compile(this.#fields, this.#width, false);
    return false;
  }
}

/**
 * Setting a key that is only known at run time is slow in V8, so the steps are written out, each with its own key.
 * The source holds only a layout's keys, and nothing from a file.
 */
function compile(fields: readonly Field[], width: number, isStrict: boolean): Compiled {
  const values = fields.filter(({ role }) => role === "value");
  const scope = { pattern: patternOf(fields, width, isStrict), values, valueIn, DOUBT };
  const steps = values.map(
    ({ key }, index) => `
      value = valueIn(record, values[${index}], ${isStrict});
      if (value === DOUBT) return false;
      if (value !== undefined) data[${JSON.stringify(key)}] = value;`,
  );
  const source = `return function readSoundRecord(record, data) {
    if (!pattern.test(record)) return false;
    let value;${steps.join("")}
    return true;
  };`;
  try {
    return new Function(...Object.keys(scope), source)(...Object.values(scope));
  } catch (error) {
    // Node can be started with a flag that forbids making functions.
    if (error instanceof EvalError) return () => false;
    throw error;
  }
}

/** For a record that matched the pattern, which has checked the alphabets of a strict reading. */
function valueIn(record: string, field: Field, isStrict: boolean): unknown {
  const text = record.slice(field.start - 1, field.end).trim();
  const value = text === "" ? undefined : isStrict && field.alphabet !== undefined ? text : field.read(text, isStrict);
  if (value === undefined) return field.required ? DOUBT : undefined;
  return typeof value === "object" && (value instanceof Unreadable || isUnknownCode(field, value)) ? DOUBT : value;
}

/** Printable ASCII, where a column is a character, with blank filler, the right constants, and nothing past the end. */
function patternOf(fields: readonly Field[], width: number, isStrict: boolean): RegExp {
  const columns: string[] = Array(width).fill(PRINTABLE);
  for (const field of fields) {
    for (let at = field.start - 1; at < field.end; at++) {
      const allowed = allowedAt(field, at, isStrict);
      // Where fields overlap, the column must suit both.
      if (allowed !== undefined)
        columns[at] = columns[at] === PRINTABLE ? allowed : `(?=${columns[at] ?? " "})${allowed}`;
    }
  }
  return new RegExp(`^${columns.join("")} *$`);
}

function allowedAt({ role, start, constant = "", alphabet }: Field, at: number, isStrict: boolean): string | undefined {
  if (role === "filler") return " ";
  if (role === "literal") return constant.charAt(at - start + 1).replace(/\W/, "\\$&") || " ";
  return role === "value" && isStrict && alphabet !== undefined ? `[${alphabet}]` : undefined;
}
