import type { CommonCode } from "../report/common-codes.ts";
import type { Finding, Severity } from "../report/finding.ts";
import { grouped, quote } from "../report/text.ts";
import type { Assembler } from "./assembler.ts";
import type { Layout, Leftovers } from "./layout.ts";
import { placeOf } from "./record.ts";

/** CBP takes only what a US keyboard can type, and the cent sign. So an accented letter is an error in any input. */
const OFF_KEYBOARD = /[^ -~¢]/;

export type KeyOf<Part> = keyof Part & string;
type AnyCode<Code> = Code | CommonCode;

export interface SubmissionOptions {
  /** What a message quotes of a field, given its columns and its value. By default, the columns without their padding. */
  quoted?: (columns: string, value: unknown) => string | undefined;
  /** Amounts have their decimal point written out, so they need not reach their last column. */
  hasWrittenDecimals?: boolean;
}

/** Whether the filer put anything in a field, readable or not. */
export function isGiven<Part extends Leftovers>(part: Part, key: KeyOf<Part>): boolean {
  return part[key] !== undefined || part.unreadable?.[key] !== undefined;
}

/** Reports breaches of the rules that a layout cannot express, all at one severity. */
export class Rules<Code extends string> {
  readonly #severity: Severity;
  readonly #assembler: Assembler<unknown>;
  readonly #quoted: SubmissionOptions["quoted"];

  constructor(severity: Severity, assembler: Assembler<unknown>, quoted: SubmissionOptions["quoted"]) {
    this.#severity = severity;
    this.#assembler = assembler;
    this.#quoted = quoted;
  }

  /** `when` finishes the sentence: "for a new bond". */
  require<Part extends Leftovers>(part: Part, key: KeyOf<Part>, when: string, cbpCode?: string): void {
    if (!isGiven(part, key)) this.field(part, key, "field.missing", `a value ${when}`, cbpCode);
  }

  forbid<Part extends Leftovers>(part: Part, key: KeyOf<Part>, when: string, cbpCode?: string): void {
    if (isGiven(part, key)) this.field(part, key, "field.not-allowed", `a blank ${when}`, cbpCode);
  }

  /** Says what a field should hold, and quotes what it does. A record that never came has its own finding. */
  field<Part extends object>(
    part: Part,
    key: KeyOf<Part>,
    code: AnyCode<Code>,
    expected: string,
    cbpCode?: string,
  ): void {
    for (const { layout, line, text } of this.#assembler.recordsOf(part) ?? []) {
      const field = layout.fields.find((candidate) => candidate.key === key);
      if (field === undefined) continue;
      const columns = text.padEnd(field.end).slice(field.start - 1, field.end);
      const found = this.#quoted ? this.#quoted(columns, part[key]) : columns.trim();
      const message = `${layout.name} ${field.label}: expected ${expected}, found ${found?.trim() ? quote(found) : "a blank"}`;
      this.#report({ code, message, ...placeOf(field, line) }, cbpCode);
    }
  }

  /** A fault of a whole record, or of the document if `part` is its data. */
  record(part: object, code: AnyCode<Code>, message: string, cbpCode?: string): void {
    this.#report({ code, message, ...this.#assembler.placeOf(part) }, cbpCode);
  }

  missing(document: object, { name, title }: Layout, when: string, cbpCode?: string): void {
    this.record(document, "record.missing", `expected record ${name} (${title}) ${when}, found none`, cbpCode);
  }

  /** Reports the first of the parts that is one too many. */
  limit(parts: readonly object[], max: number, what: string): void {
    const firstOver = parts[max];
    if (firstOver) this.record(firstOver, "record.too-many", `expected at most ${grouped(max)} ${what}, found more`);
  }

  #report(finding: Omit<Finding, "severity">, cbpCode: string | undefined): void {
    this.#assembler.report({ severity: this.#severity, ...finding, ...(cbpCode && { cbpCode }) });
  }
}

/** A transaction on its way to CBP, with its rules at each severity. `Code` is the findings its application declares. */
export class Submission<Code extends string> {
  readonly errors: Rules<Code>;
  readonly warnings: Rules<Code>;
  readonly notes: Rules<Code>;
  readonly assembler: Assembler<unknown>;
  readonly #hasWrittenDecimals: boolean | undefined;

  constructor(assembler: Assembler<unknown>, { quoted, hasWrittenDecimals }: SubmissionOptions = {}) {
    this.assembler = assembler;
    this.#hasWrittenDecimals = hasWrittenDecimals;
    this.errors = new Rules("error", assembler, quoted);
    this.warnings = new Rules("warning", assembler, quoted);
    this.notes = new Rules("info", assembler, quoted);
  }

  /** Adds a record to the assembler, and applies the rules that hold for every field of every input. */
  add(record: string, line: number): void {
    const placed = this.assembler.add(record, line);
    if (placed === undefined) return;
    const isPlain = !OFF_KEYBOARD.test(record);
    if (isPlain && this.#hasWrittenDecimals) return;
    const values = placed.data as Record<string, unknown>;
    for (const { key, type, end, cbp } of placed.layout.fields) {
      const value = values[key];
      if (typeof value !== "string") continue;
      // An amount's last column fixes where its implied point falls, so spaces may only lead.
      if (!this.#hasWrittenDecimals && type.startsWith("amount") && record.charAt(end - 1).trim() === "") {
        this.errors.field(values, key, "field.not-right-justified", `its last digit in column ${end}`, cbp?.invalid);
      } else if (!isPlain && OFF_KEYBOARD.test(value)) {
        // A no-break space cannot be seen in the value that the message quotes.
        const unseen = value.includes("\u00a0") ? ", which has no no-break space" : "";
        this.errors.field(values, key, "field.bad-character", `only characters of a US keyboard${unseen}`, "X40");
      }
    }
  }
}
