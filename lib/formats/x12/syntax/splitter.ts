import type { Place } from "../../../report/finding.ts";
import { LIMITS, Refusal } from "../../../report/limits.ts";
import { grouped } from "../../../report/text.ts";
import { measureBinary, readBinaryHead, toBinarySegment } from "./binary.ts";
import type { Delimiters } from "./delimiters.ts";
import { guessDelimiters, type Header, readHeader } from "./header.ts";
import { LineMender, unwrap } from "./lines.ts";
import { plainUntil } from "./plain.ts";
import { Unquoter } from "./quotes.ts";
import { findUnreleased, toReleasedSegment, withRelease } from "./release.ts";
import { holdsHeaderEnd } from "./secrets.ts";
import { Segment, toSegment } from "./segment.ts";
import { describeOutside, findHeader, findStart, type Outside } from "./starts.ts";

/** Nothing is decided with less than this in view, so where a chunk ends changes nothing. */
const LOOKAHEAD = 1024;
const [LINE_FEED, B, D, I] = [10, 66, 68, 73];
const SEGMENT_START = /^\s*[A-Z][A-Z0-9]{1,2}([^\w\s])/;
/** Each wrong length costs a search of all that it claims, so a file gets only so many. */
const MOST_WRONG_LENGTHS = 20;

export interface SegmentListener {
  header(header: Header): void;
  /** If it gives a promise, nothing more is read until that settles. */
  segment(segment: Segment, isTerminated: boolean): Promise<void> | void;
  /** Text outside any interchange starts here. It is never handed over: it could be a damaged ISA. */
  outside(place: Place, kind: Outside): void;
}

/** Cuts text into segments, with the delimiters of each ISA in turn. */
export class SegmentSplitter {
  readonly #listener: SegmentListener;
  readonly #unquoter = new Unquoter();
  readonly #mender = new LineMender();
  #text = "";
  #at = 0;
  #line = 1;
  #lineStart = 0;
  /** Where the next line end and the next ISA are, or a passed offset if that has yet to be looked up. */
  #nextBreak = -1;
  #nextHeader = -1;
  /** Undefined between interchanges. */
  #delimiters: Delimiters | undefined;
  /** Where line ends are the terminator, the width at which the ISA was folded. */
  #foldWidth: number | undefined;
  #isSkipping = false;
  /** How much text must be in view to read the binary segment that comes next. */
  #wanted = 0;
  #wrongLengths = 0;
  #waiting: ReturnType<SegmentListener["segment"]> = undefined;

  constructor(listener: SegmentListener) {
    this.#listener = listener;
  }

  async write(chunk: string): Promise<void> {
    const text = this.#mender.write(this.#unquoter.write(chunk, false));
    if (this.#text.length + text.length < this.#wanted) {
      this.#text += text;
      return;
    }
    this.#wanted = 0;
    // Joined, because a string made with + is slower to scan.
    this.#text = [this.#text, text].join("");
    if (this.#text.length > 2 * LOOKAHEAD) await this.#drain(this.#text.length - LOOKAHEAD, false);
  }

  /** Whether a spreadsheet's quotes were taken off the lines. */
  get wasQuoted(): boolean {
    return this.#unquoter.isQuoted === true;
  }

  /** Gives the place where the text ended. */
  async end(): Promise<Place> {
    const rest = this.#mender.write(this.#unquoter.write("", true));
    this.#text = (this.#text + rest + this.#mender.end()).trimEnd();
    await this.#drain(this.#text.length, true);
    return this.#place();
  }

  async #drain(limit: number, isLast: boolean): Promise<void> {
    do {
      this.#waiting = undefined;
      this.#readUntilWaiting(limit, isLast);
      await this.#waiting;
    } while (this.#waiting !== undefined);
    this.#text = this.#text.slice(this.#at);
    this.#lineStart -= this.#at;
    this.#at = 0;
    this.#nextBreak = -1;
    this.#nextHeader = -1;
  }

  #readUntilWaiting(limit: number, isLast: boolean): void {
    while (this.#waiting === undefined && this.#skipSpace(limit)) {
      if (this.#delimiters === undefined) this.#seek(limit);
      else if (!this.#readSegment(this.#delimiters, limit, isLast)) break;
    }
  }

  /** Passes over line ends, padding and indentation, and says whether anything is left to read. */
  #skipSpace(limit: number): boolean {
    const text = this.#text;
    let at = this.#at;
    for (; at < limit; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) {
        this.#line += 1;
        this.#lineStart = at + 1;
      } else if (code > 32 && code !== 0xa0 && code !== 0xfeff) break;
    }
    this.#at = at;
    return at < limit;
  }

  #seek(limit: number): void {
    const window = this.#text.slice(this.#at, this.#at + 2 * LOOKAHEAD);
    const start = findStart(window);
    if (start > 0) {
      const skipped = window.slice(0, Math.min(start, LOOKAHEAD));
      if (!this.#isSkipping) this.#listener.outside(this.#place(), describeOutside(skipped));
      this.#isSkipping = true;
      this.#advance(Math.min(this.#at + Math.min(start, LOOKAHEAD), limit));
    } else if (window.startsWith("I")) {
      this.#readHeader();
    } else {
      this.#isSkipping = false;
      this.#delimiters = guessDelimiters(window.slice(0, LOOKAHEAD));
    }
  }

  #readHeader(): void {
    const window = this.#text.slice(this.#at, this.#at + LOOKAHEAD);
    // An ISA that was cut short must not take the next one's passwords for its own elements.
    const header = readHeader(window.slice(0, findHeader(window, 1)), this.#line, this.#column());
    const { delimiters, breaks } = header.segment;
    this.#delimiters = header.fault === undefined ? delimiters : undefined;
    this.#foldWidth = delimiters.terminator === "\n" ? breaks?.[0] : undefined;
    if (delimiters.terminator === "\n") header.lineEnd = this.#mender.lineEnd();
    this.#isSkipping = header.fault !== undefined;
    this.#advance(this.#at + header.length);
    this.#listener.header(header);
  }

  /** False if the segment's end is not in view yet. */
  #readSegment(delimiters: Delimiters, limit: number, isLast: boolean): boolean {
    const text = this.#text;
    const start = this.#at;
    if (this.#nextHeader < start) this.#nextHeader = findHeader(text, start);
    if (this.#nextHeader === start || isIsa(text, start)) {
      this.#readHeader();
      return true;
    }
    if (mayBeBinary(text, start)) {
      const outcome = this.#readBinary(delimiters, isLast);
      if (outcome !== "not-binary") return outcome === "read";
    }
    if (this.#readPlain(delimiters, limit)) return true;
    const { release } = delimiters;
    const terminator =
      release === undefined ? this.#findTerminator(delimiters) : findUnreleased(text, start, delimiters);
    const end = Math.min(terminator, this.#nextHeader, text.length);
    if (end - start > LIMITS.recordCharacters) throw this.#tooLong();
    if (end >= limit && !isLast) return false;

    const [line, column] = [this.#line, this.#column()];
    const isWrapped = this.#findBreak() < end;
    const whole = isWrapped ? unwrap(text.slice(start, end).trimEnd()) : undefined;
    this.#advance(end === terminator ? end + 1 : end);
    if (end === start) return true;

    const sent = text.slice(start, end);
    const segment =
      release !== undefined && sent.includes(release)
        ? toReleasedSegment(whole?.text ?? sent, delimiters, line, column)
        : toSegment(whole?.text ?? sent, delimiters, line, column, whole?.breaks);
    this.#handOver(segment, end === terminator);
    return true;
  }

  /** The short way for a plain segment on one line, which needs none of the mending above. False for any other. */
  #readPlain(delimiters: Delimiters, limit: number): boolean {
    const start = this.#at;
    const end = plainUntil(this.#text, start, delimiters);
    if (end <= start || end >= limit || end >= this.#nextHeader || end - start > LIMITS.recordCharacters) return false;
    const terminator = delimiters.terminator.charCodeAt(0);
    if (this.#text.charCodeAt(end) !== terminator || this.#foldWidth !== undefined) return false;
    const sent = this.#text.slice(start, end);
    if (holdsHeaderEnd(sent)) return false;
    const segment = new Segment(sent, delimiters, this.#line, this.#column());
    // A line end is left for `#skipSpace` to count.
    this.#at = terminator === LINE_FEED ? end : end + 1;
    this.#handOver(segment, true);
    return true;
  }

  #handOver(segment: Segment, isTerminated: boolean): void {
    if (segment.id === "IEA") this.#delimiters = undefined;
    else if (segment.id === "ISX") this.#delimiters = withRelease(segment);
    this.#waiting = this.#listener.segment(segment, isTerminated);
  }

  /** One whose length is wrong is left to be read like any other segment. */
  #readBinary(delimiters: Delimiters, isLast: boolean): "read" | "not-in-view" | "not-binary" {
    const [text, start] = [this.#text, this.#at];
    const head = readBinaryHead(text, start, delimiters);
    if (head === undefined || this.#wrongLengths >= MOST_WRONG_LENGTHS) return "not-binary";
    if (start + head.reach > text.length && !isLast) {
      this.#wanted = head.reach;
      return "not-in-view";
    }
    const rest = text.slice(start + head.dataAt, start + head.reach);
    const length = measureBinary(rest, head.bytes, delimiters);
    if (length === undefined) {
      if (head.bytes > LOOKAHEAD) this.#wrongLengths += 1;
      return "not-binary";
    }
    const segment = toBinarySegment(head, rest.slice(0, length), delimiters, this.#line, this.#column());
    this.#advance(start + head.dataAt + length + 1);
    this.#waiting = this.#listener.segment(segment, true);
    return "read";
  }

  #findTerminator({ terminator, element }: Delimiters): number {
    const text = this.#text;
    let lineStart = this.#at;
    let end = text.indexOf(terminator, lineStart);
    while (end - lineStart === this.#foldWidth && SEGMENT_START.exec(text.slice(end, end + 80))?.[1] !== element) {
      lineStart = end + 1;
      end = text.indexOf(terminator, lineStart);
    }
    return end < 0 ? Infinity : end;
  }

  #findBreak(): number {
    if (this.#nextBreak < this.#at) {
      const found = this.#text.indexOf("\n", this.#at);
      this.#nextBreak = found < 0 ? Infinity : found;
    }
    return this.#nextBreak;
  }

  #advance(to: number): void {
    for (let lineEnd = this.#findBreak(); lineEnd < to; lineEnd = this.#findBreak()) {
      this.#line += 1;
      this.#lineStart = lineEnd + 1;
      this.#at = lineEnd + 1;
    }
    this.#at = to;
  }

  #column(): number {
    return this.#at - this.#lineStart + 1;
  }

  #place(): Place {
    return { line: this.#line, column: this.#column() };
  }

  #tooLong(): Refusal {
    const message =
      `A segment runs on for more than ${grouped(LIMITS.recordCharacters)} characters. ` +
      "Check that the segments end with the same character as the ISA does.";
    return new Refusal("limit.record-length", message, this.#place());
  }
}

/** A first look, quick enough for every segment: could this be BIN or BDS? */
function mayBeBinary(text: string, at: number): boolean {
  if (text.charCodeAt(at) !== B) return false;
  const second = text.charCodeAt(at + 1);
  return second === I || second === D || second === LINE_FEED;
}

/** A segment that starts with these letters is an ISA, however damaged, and must not be read as data. */
function isIsa(text: string, at: number): boolean {
  return text.charCodeAt(at) === I && /^ISA(?![A-Za-z])/.test(text.slice(at, at + 4));
}
