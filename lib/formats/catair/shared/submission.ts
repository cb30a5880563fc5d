import type { Assembler, PlacedRecord } from "../../../fixed-width/assembler.ts";
import type { Layout, Leftovers } from "../../../fixed-width/layout.ts";
import { placeOf } from "../../../fixed-width/record.ts";
import type { Finding, Severity } from "../../../report/finding.ts";
import { quote } from "../../../report/text.ts";
import { checkEntryNumber } from "../../../trade/customs/entry-number.ts";

const OFF_KEYBOARD = /[^ -~]/;

type KeyOf<Part> = keyof Part & string;
/** A record as it was sent. */
type Sent = PlacedRecord & { text: string };

/** Whether the filer put anything in a field, readable or not. */
export function isGiven<Part extends Leftovers>(part: Part, key: KeyOf<Part>): boolean {
  return part[key] !== undefined || part.unreadable?.[key] !== undefined;
}

/** Reports breaches of the rules that tie one field or record to another, all at one severity. */
export class Rules {
  readonly #severity: Severity;
  readonly #assembler: Assembler<unknown>;
  readonly #sent: ReadonlyMap<object, readonly Sent[]>;

  constructor(severity: Severity, assembler: Assembler<unknown>, sent: ReadonlyMap<object, readonly Sent[]>) {
    this.#severity = severity;
    this.#assembler = assembler;
    this.#sent = sent;
  }

  /** `when` finishes the sentence: "for a new bond". */
  require<Part extends Leftovers>(part: Part, key: KeyOf<Part>, when: string, cbpCode?: string): void {
    if (!isGiven(part, key)) this.field(part, key, "field.missing", `a value ${when}`, cbpCode);
  }

  forbid<Part extends Leftovers>(part: Part, key: KeyOf<Part>, when: string, cbpCode?: string): void {
    if (isGiven(part, key)) this.field(part, key, "field.not-allowed", `a blank ${when}`, cbpCode);
  }

  /** Says what a field should hold, and quotes what it does. */
  field<Part extends object>(part: Part, key: KeyOf<Part>, code: string, expected: string, cbpCode?: string): void {
    for (const { layout, line, text } of this.#sent.get(part) ?? []) {
      const field = layout.fields.find((candidate) => candidate.key === key);
      if (field === undefined) continue;
      const value = text.slice(field.start - 1, field.end).trim();
      const message = `${layout.name} ${field.label}: expected ${expected}, found ${value ? quote(value) : "a blank"}`;
      this.#report({ code, message, ...placeOf(field, line) }, cbpCode);
    }
  }

  /** A fault of a whole record, or of the document if `part` is its data. */
  record(part: object, code: string, message: string, cbpCode?: string): void {
    const line = this.#sent.get(part)?.[0]?.line ?? this.#assembler.records[0]?.line;
    this.#report({ code, message, line, column: 1 }, cbpCode);
  }

  missing(document: object, { name, title }: Layout, when: string, cbpCode?: string): void {
    this.record(document, "record.missing", `expected record ${name} (${title}) ${when}, found none`, cbpCode);
  }

  #report(finding: Omit<Finding, "severity">, cbpCode: string | undefined): void {
    this.#assembler.report({ severity: this.#severity, ...finding, ...(cbpCode && { cbpCode }) });
  }
}

/** A transaction on its way to CBP. It remembers each record as sent, so that a rule can quote it. */
export class Submission<Data> {
  readonly errors: Rules;
  readonly warnings: Rules;
  readonly findings: Finding[];
  readonly #assembler: Assembler<Data>;
  readonly #sent = new Map<object, Sent[]>();

  constructor(assembler: Assembler<Data>) {
    this.#assembler = assembler;
    this.findings = assembler.findings;
    this.errors = new Rules("error", assembler, this.#sent);
    this.warnings = new Rules("warning", assembler, this.#sent);
  }

  add(text: string, line: number): void {
    const placed = this.#assembler.add(text, line);
    if (placed === undefined) return;
    const { layout, data } = placed;
    this.#sent.set(data, [...(this.#sent.get(data) ?? []), { layout, line, data, text }]);
    const values = data as Record<string, unknown>;
    for (const { key, type, end, cbp } of layout.fields) {
      const value = values[key];
      if (typeof value !== "string") continue;
      // An amount's last column fixes where its implied point falls, so spaces may only lead.
      if (type.startsWith("amount") && text.charAt(end - 1).trim() === "") {
        this.errors.field(values, key, "field.not-right-justified", `its last digit in column ${end}`, cbp?.invalid);
      } else if (OFF_KEYBOARD.test(value)) {
        this.errors.field(values, key, "field.bad-character", "only characters of a US keyboard", "X40");
      }
    }
  }

  /** `number` is the filer code and the eight digits, which some records keep in two fields. */
  checkEntry<Part extends object>(part: Part, key: KeyOf<Part>, number: string, cbpCode: string): void {
    if (!/^[A-Z\d]{3}\d{8}$/.test(number)) {
      const expected = "an entry number: seven digits and a check digit after the filer code, with no hyphens";
      this.errors.field(part, key, "entry.malformed", expected, cbpCode);
      return;
    }
    const { layout, line } = this.#sent.get(part)?.[0] ?? {};
    const field = layout?.fields.find((candidate) => candidate.key === key);
    const finding = field && line !== undefined && checkEntryNumber(number, placeOf(field, line));
    if (finding) this.#assembler.report({ ...finding, cbpCode });
  }

  finish(): Assembler<Data>["data"] {
    return this.#assembler.finish();
  }
}
