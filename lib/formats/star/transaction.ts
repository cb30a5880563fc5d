import type { Strays } from "../../fixed-width/assembler.ts";
import type { Finding, Place, Severity } from "../../report/finding.ts";
import { LIMITS, Refusal } from "../../report/limits.ts";
import type { DocumentContent } from "../../report/report.ts";
import { grouped, plural, quote } from "../../report/text.ts";
import type { DocumentDraft, Output } from "../format.ts";
import { financialStatement, type Identification, partsReturn } from "./content.ts";
import type { FindingCode } from "./explain.ts";
import { FS_DETAIL, FS_HEADER, type Kind, PR_HEADER, PR_LINEITEM } from "./layouts.ts";
import type { Report, StarRecord } from "./record.ts";

/** One document: a header and its details. */
export class Transaction {
  readonly #kind: Kind;
  readonly #line: number;
  readonly #output: Output;
  readonly #findings: Finding[] = [];
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  readonly #details: object[] = [];
  #header: Strays = {};
  #promised: { count: number; place: Place } | undefined;
  #records = 0;
  #characters = 0;

  constructor(kind: Kind, line: number, output: Output) {
    this.#kind = kind;
    this.#line = line;
    this.#output = output;
  }

  readonly report: Report = (finding: Finding): void => {
    const graded = this.#output.grade(finding);
    // One past the limit is kept, so that the file's report says there were more.
    if (this.#counts[graded.severity]++ <= LIMITS.findingsKept) this.#findings.push(graded);
  };

  addHeader(record: StarRecord): void {
    if (this.#kind === "PR") {
      this.#header = record.read(PR_HEADER, this.report) as object;
      return;
    }
    const header = record.read(FS_HEADER, this.report);
    const count = header.numberOfRecords;
    this.#header = header as object;
    if (count !== undefined) this.#promised = { count, place: record.placeOf(FS_HEADER, "numberOfRecords") };
  }

  addDetail(record: StarRecord): void {
    this.#admit(record);
    if (this.#kind === "FS") {
      this.#details.push(record.read(FS_DETAIL, this.report));
      return;
    }
    const item = record.read(PR_LINEITEM, this.report);
    this.#details.push(item);
    if (item.partCode === undefined) return;
    const message = `PR.LINEITEM part code: expected this inactive field to be empty, found ${quote(item.partCode)}. If it was left out, the values after it are one place early.`;
    this.report({
      severity: "warning",
      code: "star.inactive-field" satisfies FindingCode,
      message,
      ...record.placeOf(PR_LINEITEM, "partCode"),
    });
  }

  keepStray(record: StarRecord): void {
    this.#admit(record);
    this.#header.strayRecords ??= [];
    this.#header.strayRecords.push({ text: record.text.trim() });
  }

  finish(identification: Identification): DocumentDraft {
    const found = this.#details.length;
    if (this.#promised !== undefined && this.#promised.count !== found) {
      const message = `FS.HEADER number of records: it says ${grouped(this.#promised.count)}, but the statement has ${plural(found, "FS.DETAIL record")}`;
      this.report({
        severity: "error",
        code: "star.detail-count" satisfies FindingCode,
        message,
        ...this.#promised.place,
      });
    }
    const shape = this.#kind === "PR" ? partsReturn : financialStatement;
    const content = (): DocumentContent => shape(identification, this.#header, this.#details);
    return { type: this.#kind, line: this.#line, findings: this.#findings, notices: [], content };
  }

  #admit({ text, line }: StarRecord): void {
    this.#characters += text.length;
    if (++this.#records <= LIMITS.documentRecords && this.#characters <= LIMITS.documentCharacters) return;
    const limit = `${grouped(LIMITS.documentRecords)} records or ${grouped(LIMITS.documentCharacters)} characters`;
    throw new Refusal("limit.document-size", `One transaction runs past the limit of ${limit}. Split it.`, { line });
  }
}
