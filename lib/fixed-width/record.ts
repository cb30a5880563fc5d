import { isAllAscii } from "../intake/columns.ts";
import type { Finding, Place, Severity } from "../report/finding.ts";
import type { Coded } from "../report/report.ts";
import type { SourceRow } from "../report/source-row.ts";
import { quote } from "../report/text.ts";
import { type Alignment, align } from "./alignment.ts";
import { type Field, isUnknownCode, Unreadable } from "./fields.ts";
import type { Layout, Leftovers } from "./layout.ts";

/** How hard a file is held to its specification. */
export interface Strictness {
  isStrict: boolean;
  /** For a breach of layout or sequence. */
  breach: Severity;
  /** For data in filler, or a code that is not in its list. */
  novelty: Severity;
}

/** For a file that its sender can correct. */
export const STRICT: Strictness = { isStrict: true, breach: "error", novelty: "error" };
/** For a file from CBP: nobody can ask for a better one, and the news in it must get through. */
export const LENIENT: Strictness = { isStrict: false, breach: "warning", novelty: "info" };

export interface RecordContext {
  strictness: Strictness;
  report(finding: Finding): void;
}

const UNHEARD: RecordContext = { strictness: LENIENT, report: (): void => undefined };

type Target = Record<string, unknown> & Leftovers;

const WITHHELD = "something else (not shown: the record holds a password)";

const MISSING = new Unreadable("field.missing", "a value");

export function placeOf(field: Field, line: number): Place {
  return { line, column: field.start, length: field.end - field.start + 1 };
}

/** Reads every field of a record, reporting each fault and never stopping at the first. A short record is blank to its end. */
export function readRecord<Data>(
  layout: Layout<Data>,
  record: string,
  line: number,
  context: RecordContext,
  into: object = {},
): Data {
  const isSound = layout.shortCut.read(record, into, context.strictness.isStrict);
  if (!isSound) new RecordReading(layout, record, line, context, into as Target).read();
  return into as Data;
}

class RecordReading {
  hasFault = false;
  readonly #layout: Layout;
  readonly #record: string;
  readonly #line: number;
  readonly #context: RecordContext;
  readonly #data: Target;
  /** Absent for plain ASCII, where a column is a character. */
  readonly #alignment: Alignment | undefined;

  constructor(layout: Layout, record: string, line: number, context: RecordContext, data: Target) {
    this.#layout = layout;
    this.#record = record;
    this.#line = line;
    this.#context = context;
    this.#data = data;
    this.#alignment = isAllAscii(record) ? undefined : align(layout, record);
  }

  read(): void {
    const layout = this.#layout;
    for (const field of layout.fields) if (field.role !== "id" && field.role !== "secret") this.#readField(field);
    const end = this.#offsetAfter(layout.width);
    if (this.#record.length > end) this.#readExcess(end);
    if (this.#alignment?.isCertain === false) {
      const message = `${layout.name} record: it has accented letters, and does not show whether its columns count characters or bytes. Check the fields after the first accent.`;
      this.#report({ severity: "warning", code: "record.uncertain-columns", message, line: this.#line, column: 1 });
    }
    if (this.hasFault && layout.hasSecret) forgetPossibleSecrets(layout, this.#data);
  }

  /** Where a field stands as an editor shows it. */
  placeOf(field: Field): Required<Pick<Place, "line" | "column" | "length">> {
    const offset = this.#offsetAfter(field.start - 1);
    return { line: this.#line, column: offset + 1, length: this.#offsetAfter(field.end) - offset };
  }

  #offsetAfter(columns: number): number {
    return this.#alignment?.offsetAfter(columns) ?? columns;
  }

  #readField(field: Field): void {
    const { isStrict, breach, novelty } = this.#context.strictness;
    const raw = this.#alignment?.textOf(field) ?? this.#record.slice(field.start - 1, field.end);
    const text = raw.trim();
    if (field.role === "filler") {
      if (text === "") return;
      const message = `${this.#layout.name} filler: expected spaces, found ${this.#keepUndocumented(text)}`;
      this.#report({ severity: novelty, code: "field.data-in-filler", message, ...this.placeOf(field) });
      return;
    }
    if (field.role === "literal") {
      const constant = field.constant ?? "";
      if (text === constant.trim()) return;
      this.#reportField(field, raw, new Unreadable("field.wrong-constant", quote(constant)), breach);
      return;
    }
    const value = text === "" ? undefined : field.read(text, isStrict);
    if (value instanceof Unreadable) {
      if (!this.#layout.hasSecret) this.#data.unreadable = { ...this.#data.unreadable, [field.key]: text };
      this.#reportField(field, raw, value, breach);
    } else if (value !== undefined) {
      this.#data[field.key] = value;
      if (isUnknownCode(field, value)) this.#reportField(field, raw, unknownCode(field), novelty);
    } else if (field.required) {
      this.#reportField(field, raw, MISSING, breach);
    }
  }

  #readExcess(offset: number): void {
    const excess = this.#record.slice(offset).trimEnd();
    if (excess === "") return;
    const { name, width } = this.#layout;
    const found = this.#keepUndocumented(excess.trimStart());
    this.#report({
      severity: this.#context.strictness.breach,
      code: "record.too-long",
      message: `${name} record: expected it to end at column ${width}, found ${found} after that. Its fields may have shifted.`,
      line: this.#line,
      column: offset + 1,
      length: excess.length,
    });
  }

  /** Keeps text that belongs to no field, and gives it as a message may show it. */
  #keepUndocumented(text: string): string {
    if (!this.#layout.hasSecret) this.#data.undocumented = [...(this.#data.undocumented ?? []), text];
    return this.#shown(text);
  }

  /** In a record that has slipped sideways, the password may stand in any field. */
  #shown(text: string): string {
    return this.#layout.hasSecret ? WITHHELD : quote(text);
  }

  #reportField(field: Field, raw: string, fault: Unreadable, severity: Severity): void {
    const found = raw.trim() === "" ? "a blank" : this.#shown(raw.padEnd(field.end - field.start + 1));
    const message = `${this.#layout.name} ${field.label}: expected ${fault.expected}, found ${found}`;
    const cbpCode = fault === MISSING ? field.cbp?.missing : field.cbp?.invalid;
    this.#report({ severity, code: fault.code, message, ...this.placeOf(field), ...(cbpCode && { cbpCode }) });
  }

  #report(finding: Finding): void {
    this.hasFault = true;
    this.#context.report(finding);
  }
}

function unknownCode({ codes = {} }: Field): Unreadable {
  const list = Object.keys(codes);
  return new Unreadable("field.unknown-code", list.length > 12 ? "a code from its list" : `one of ${list.join(", ")}`);
}

/**
 * A faulty record may have slipped, leaving its password in a field that reads well, so only listed codes and flags stay.
 * A real date after the password shows that it has not slipped, and then the sender's id is worth keeping.
 */
function forgetPossibleSecrets({ fields }: Layout, data: Target): void {
  const afterSecret = fields.slice(fields.findLastIndex(({ role }) => role === "secret"));
  if (afterSecret.some(({ type, key }) => type.startsWith("date") && isThisCentury(data[key]))) return;
  for (const { role, key } of fields) {
    const value = data[key] as Coded | boolean | undefined;
    if (role === "value" && typeof value !== "boolean" && value?.meaning === undefined) delete data[key];
  }
}

function isThisCentury(date: unknown): boolean {
  return typeof date === "string" && date.startsWith("20");
}

/** A record for the source view. One that holds a password shows nothing but its id unless it reads cleanly. */
export function describeRecord(layout: Layout | undefined, record: string, line: number): SourceRow {
  if (layout === undefined) return { line, column: 1, text: record, fields: [] };
  const data: Target = {};
  const reading = new RecordReading(layout, record, line, UNHEARD, data);
  reading.read();
  let text = layout.hasSecret && reading.hasFault ? hide(record, 1, record.length) : record;
  const fields = layout.fields.map((field) => {
    const { column, length } = reading.placeOf(field);
    if (field.role === "secret") text = hide(text, column - 1, column - 1 + length);
    const meaning = (data[field.key] as Coded | undefined)?.meaning ?? field.about;
    return { offset: column - 1, length, name: field.label, meaning };
  });
  return { line, column: 1, text, title: `${layout.name} ${layout.title}`, fields };
}

function hide(text: string, start: number, end: number): string {
  return text.slice(0, start) + text.slice(start, end).replace(/\S/g, "*") + text.slice(end);
}
