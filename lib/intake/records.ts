import type { Finding } from "../report/finding.ts";
import { LIMITS, Refusal } from "../report/limits.ts";
import { grouped } from "../report/text.ts";
import { hasPadding, PADDING } from "./padding.ts";
import { LOOKAHEAD_RECORDS, RunCutter } from "./run-cutter.ts";

export interface RecordOptions {
  /** The length of a record in a file with no line ends. Absent for a delimited format. */
  width?: number;
  /** Whether a record can be the file's first. Lines above the first such record are a title. */
  isFirstRecord(record: string): boolean;
  /** Never called for a blank line. The record may be shorter or longer than the width. */
  onRecord(record: string, line: number): void;
  report(finding: Finding): void;
}

interface Line {
  text: string;
  line: number;
}

const LINE_END = /\r[\n\x85]?|[\n\x85]/;
const PADDING_HERE = new RegExp(PADDING.source, "y");
/** More lines than this are not a title but records that have lost their header, and the format must see them. */
const MOST_TITLE_LINES = 8;

/** Cuts text into records, whatever ends its lines. */
export class RecordSplitter {
  readonly #options: RecordOptions;
  /** Infinite for a delimited format, whose lines are never cut. */
  readonly #width: number;
  /** The line that has not ended yet. */
  #rest = "";
  #line = 0;
  #endedOnReturn = false;
  #hasPadding = false;
  #hasPlainLines = false;
  /** Set once a line has proved to be a run: several records with no line ends between them. */
  #cutter: RunCutter | undefined;
  #isInRun = false;
  /** A first record that is too long, unless the file ends with it: then it is a run of two. */
  #doubtful: Line | undefined;
  /** Absent once the first record has come. */
  #title: Line[] | undefined = [];

  constructor(options: RecordOptions) {
    this.#options = options;
    this.#width = options.width ?? Number.POSITIVE_INFINITY;
  }

  write(more: string): void {
    if (more === "") return;
    const text = this.#endedOnReturn && (more[0] === "\n" || more[0] === "\x85") ? more.slice(1) : more;
    this.#endedOnReturn = more.endsWith("\r");
    this.#hasPadding ||= hasPadding(text);
    const lines = splitLines(text);
    lines[0] = this.#rest + lines[0];
    this.#rest = lines.pop() as string;
    for (const line of lines) this.#takeLine(line);
    if (this.#isInRun || this.#isSurelyRun(this.#rest)) this.#rest = this.#cutRun(this.#rest, false);
    else if (this.#rest.length > LIMITS.recordCharacters) throw tooLong(this.#line + 1);
  }

  end(): void {
    if (this.#rest !== "") this.#takeLine(this.#rest);
    this.#rest = "";
    if (this.#doubtful !== undefined) {
      const { text, line } = this.#doubtful;
      this.#doubtful = undefined;
      this.#line = line - 1;
      this.#cutRun(text, true);
    }
    this.#releaseTitle();
  }

  #takeLine(text: string): void {
    if (this.#isInRun || (text.length > this.#width && this.#isRun(text))) {
      this.#cutRun(text, true);
      return;
    }
    this.#line += 1;
    if (text.length > LIMITS.recordCharacters) throw tooLong(this.#line);
    const joint = this.#hasPadding ? this.#jointIn(text) : undefined;
    if (joint !== undefined)
      for (const record of [text.slice(0, joint.start), text.slice(joint.end)]) this.#take(record);
    else if (this.#isDoubtful(text)) this.#doubtful = { text, line: this.#line };
    else this.#take(text);
    this.#hasPlainLines ||= this.#title === undefined || this.#doubtful !== undefined;
  }

  #isDoubtful(text: string): boolean {
    if (this.#title === undefined || this.#doubtful !== undefined) return false;
    return text.trimEnd().normalize().length > this.#width && this.#options.isFirstRecord(text);
  }

  /** Where a file that lacked its last line end was joined to the next, as a Ctrl-Z or byte-order mark shows. */
  #jointIn(text: string): { start: number; end: number } | undefined {
    for (const { 0: mark, index: start } of text.matchAll(PADDING)) {
      const end = start + mark.length;
      const isBetweenFiles = mark.includes("\ufeff") || (mark.includes("\x1a") && text.length > this.#width);
      if (isBetweenFiles && this.#options.isFirstRecord(text.slice(end))) return { start, end };
    }
    return undefined;
  }

  #isSurelyRun(text: string): boolean {
    const longestRecord = LOOKAHEAD_RECORDS * this.#width;
    return text.length > longestRecord && text.trimEnd().length > longestRecord;
  }

  /** Tells several records on one line from one record that is too long, which its format must report. */
  #isRun(text: string): boolean {
    const width = this.#width;
    const { length } = text.trimEnd().normalize();
    if (length <= width) return false;
    if (this.#isSurelyRun(text)) return true;
    const isWhole = text.length % width === 0;
    if (this.#hasPlainLines) return isWhole && length > 2 * width;
    if (this.#title === undefined) return true;
    const records = Array.from({ length: Math.ceil(length / width) }, (_, n) => text.slice(n * width, (n + 1) * width));
    return (isWhole || length > 2 * width) && records.some((record) => this.#options.isFirstRecord(record));
  }

  /** Hands on a run's records. Until the line ends, it keeps back enough text to look ahead in, and returns that. */
  #cutRun(run: string, hasEnded: boolean): string {
    if (this.#cutter === undefined) {
      this.#cutter = new RunCutter(this.#width);
      const message = `The records have no line ends, so they were cut every ${this.#width} characters and numbered as lines.`;
      this.#options.report({ severity: "info", code: "file.no-line-ends", message });
    }
    const stop = hasEnded ? run.length : run.length - LOOKAHEAD_RECORDS * this.#width;
    let at = 0;
    while (at < stop) {
      PADDING_HERE.lastIndex = at;
      if (this.#hasPadding && PADDING_HERE.test(run)) {
        at = PADDING_HERE.lastIndex;
        continue;
      }
      const record = this.#cutter.recordAt(run, at);
      at += record.length;
      this.#line += 1;
      if (this.#cutter.isEndless) throw tooLong(this.#line - Math.floor(LIMITS.recordCharacters / this.#width));
      this.#take(record);
    }
    this.#isInRun = !hasEnded;
    return run.slice(at);
  }

  #take(text: string, line: number = this.#line): void {
    // Mainframes fill unused fields with NULs.
    const record = this.#hasPadding ? text.replaceAll("\0", " ") : text;
    if (isBlank(record)) return;
    if (this.#doubtful !== undefined) {
      const tooLongRecord = this.#doubtful;
      this.#doubtful = undefined;
      this.#take(tooLongRecord.text, tooLongRecord.line);
    }
    if (this.#title !== undefined && !this.#options.isFirstRecord(record)) {
      if (this.#title.push({ text: record, line }) > MOST_TITLE_LINES) this.#releaseTitle();
      return;
    }
    if (this.#title !== undefined) {
      for (const title of this.#title) this.#options.report(skipped(title));
      this.#title = undefined;
    }
    this.#options.onRecord(record, line);
  }

  #releaseTitle(): void {
    const held = this.#title ?? [];
    this.#title = undefined;
    for (const { text, line } of held) this.#options.onRecord(text, line);
  }
}

function splitLines(text: string): string[] {
  return text.includes("\r") || text.includes("\x85") ? text.split(LINE_END) : text.split("\n");
}

/** Nearly every record starts with a letter or a digit, which settles it without a copy. */
function isBlank(record: string): boolean {
  const first = record.charCodeAt(0);
  return !(first > 32 && first < 127) && record.trim() === "";
}

/** The line is never quoted: it may be a damaged header, with a password in it. */
function skipped({ text, line }: Line): Finding {
  if (!looksLikeData(text)) {
    return { severity: "info", code: "file.title", message: "A title above the first record was skipped.", line };
  }
  const message =
    "A line above the first record looks like a damaged record, and was skipped. Check it with the sender.";
  return { severity: "warning", code: "file.skipped-data", message, line };
}

/** Records run digits and letters together, or set numbers among padding or delimiters. Titles are words. */
function looksLikeData(text: string): boolean {
  const line = text.trim();
  if (!/\d{4}/.test(line)) return false;
  const hasRunTogether = line.match(/[A-Za-z\d]{15,}/g)?.some((word) => /\d{4}/.test(word)) ?? false;
  const hasColumns = (line.includes("   ") && /\d{5}/.test(line)) || line.split(/[|,;\t]/).length > 4;
  return hasRunTogether || (hasColumns && !/[a-z]{3}/.test(line));
}

function tooLong(line: number): Refusal {
  const message = `A line runs past the limit of ${grouped(LIMITS.recordCharacters)} characters. Ask the sender to check the file's line ends.`;
  return new Refusal("limit.record-length", message, { line });
}
