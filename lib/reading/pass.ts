import type { DocumentDraft, Format, Mark, Output, ReadOptions } from "../formats/format.ts";
import { detectFormat, FORMATS } from "../formats/index.ts";
import { decode } from "../intake/decode.ts";
import { describeUnknown } from "../intake/looks-like.ts";
import type { Source } from "../intake/source.ts";
import { type Finding, isWrongAddress, type Severity } from "../report/finding.ts";
import { Refusal } from "../report/limits.ts";
import type { DocumentStatus } from "../report/report.ts";
import { detached, Tally } from "./tally.ts";

/** What one reading of a file is for. Whatever is left out is not computed. */
export interface Listener {
  /** `status` is the document's own: its envelope may still reject it. */
  document?(draft: DocumentDraft, status: DocumentStatus, index: number): void;
  acknowledge?: Output["acknowledge"];
  isControlNumberReused?: Output["isControlNumberReused"];
  row?: Output["row"];
  isVerdictOnly?: Output["isVerdictOnly"];
}

/** One reading of a file from start to end: decode, detect, and feed the format's reader. */
export class Pass implements Output {
  readonly tally = new Tally();
  /** Those outside any document. */
  readonly findings: Finding[] = [];
  readonly row: Output["row"];
  readonly isVerdictOnly: Output["isVerdictOnly"];
  format: Format | undefined;
  /** Whether the file's characters beyond ASCII came as one byte each, as an answer's must then go. */
  isSingleByte: () => boolean = () => false;
  /** Reading was given up, which rejects everything that came before too. */
  isRefused = false;
  readonly #options: ReadOptions;
  readonly #listener: Listener;

  constructor(options: ReadOptions, listener: Listener) {
    this.#options = options;
    this.#listener = listener;
    this.row = listener.row;
    this.isVerdictOnly = listener.isVerdictOnly;
  }

  /** Pauses after each piece of text, with its length, so that the caller can drain what it gathered or stop. */
  async *run(source: Source): AsyncGenerator<number> {
    const start = this.mark();
    try {
      yield* this.#read(source);
      if (this.tally.documents === 0 && this.tally.findings.error === 0) {
        const message = "The file has an envelope but no documents in it. Ask the sender whether any were meant.";
        this.finding({ severity: "warning", code: "file.no-documents", message });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // No override applies, and it is always kept: what was never read cannot be accepted.
      const finding: Finding = { severity: "error", code: error.code, message: error.message, ...error.place };
      this.tally.count(finding);
      this.findings.push(finding);
      this.rejectSince(start);
      this.isRefused = true;
    }
    const overflow = this.tally.overflow();
    if (overflow) this.findings.push(overflow);
    yield 0;
  }

  async *#read(source: Source): AsyncGenerator<number> {
    const text = await decode(source, (finding) => this.finding(finding));
    this.isSingleByte = text.isSingleByte;
    try {
      this.format = detectFormat(text.head);
      if (this.format === undefined) {
        const accepted = `We accept ${FORMATS.map(({ title }) => title).join(", ")}: plain, gzipped or zipped.`;
        throw new Refusal("file.unknown-format", `${describeUnknown(text.headBytes, text.head)} ${accepted}`);
      }
      const allowed = this.#options.formats;
      if (allowed !== undefined && !allowed.includes(this.format.id)) {
        throw new Refusal(
          "file.format-not-allowed",
          `The file is ${this.format.title}, but this partner may send only ${allowed.join(", ")}. ` +
            `If it should be accepted, add "${this.format.id}" to the partner's formats and replay it.`,
        );
      }
      const reader = (await this.format.load())(this, this.#options);
      for await (const chunk of text.chunks) {
        await reader.write(chunk);
        yield chunk.length;
      }
      await reader.end();
    } finally {
      await text.close();
    }
  }

  grade(finding: Finding): Finding {
    const severity = this.#options.severities?.[finding.code];
    return severity === undefined ? finding : { ...finding, severity };
  }

  finding(finding: Finding): Severity {
    const graded = this.grade(finding);
    if (this.tally.count(graded)) this.findings.push(detached(graded));
    if (isWrongAddress(graded)) this.tally.noteMisaddressed();
    return graded.severity;
  }

  document(draft: DocumentDraft): void {
    const index = this.tally.documents;
    const status = this.tally.add(draft);
    this.#listener.document?.(draft, status, index);
  }

  mark(): Mark {
    return this.tally.mark();
  }

  rejectSince(mark: Mark): void {
    this.tally.rejectSince(mark);
  }

  acknowledge(...[kind, write]: Parameters<Output["acknowledge"]>): void {
    this.#listener.acknowledge?.(kind, write);
  }

  isControlNumberReused(key: string): boolean {
    return this.#listener.isControlNumberReused?.(key) ?? false;
  }
}
