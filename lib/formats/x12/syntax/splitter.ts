import type { Place } from "../../../report/finding.ts";
import { LIMITS, Refusal } from "../../../report/limits.ts";
import { grouped } from "../../../report/text.ts";
import { guessDelimiters, type Header, readHeader } from "./header.ts";
import { LineMender, unwrap } from "./lines.ts";
import { type Delimiters, type Segment, toSegment } from "./segment.ts";
import { findHeader, findStart } from "./starts.ts";

/** Nothing is decided with less than this in view, so where a chunk ends changes nothing. */
const LOOKAHEAD = 1024;
const LINE_FEED = 10;
const SEGMENT_START = /^\s*[A-Z][A-Z0-9]{1,2}([^\w\s])/;
const LIKE_A_SEGMENT = /(?:^|[\n~])[A-Z][A-Z0-9]{1,2}[*|]/;

export interface SegmentListener {
  header(header: Header): void;
  /** If it gives a promise, nothing more is read until that settles. */
  segment(segment: Segment, isTerminated: boolean): Promise<void> | void;
  /** Text outside any interchange starts here. It is never handed over: it could be a damaged ISA. */
  outside(place: Place, isData: boolean): void;
}

/** Cuts text into segments, with the delimiters of each ISA in turn. */
export class SegmentSplitter {
  readonly #listener: SegmentListener;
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
  #waiting: ReturnType<SegmentListener["segment"]> = undefined;

  constructor(listener: SegmentListener) {
    this.#listener = listener;
  }

  async write(chunk: string): Promise<void> {
    // Joined, because a string made with + is slower to scan.
    this.#text = [this.#text, this.#mender.write(chunk)].join("");
    if (this.#text.length > 2 * LOOKAHEAD) await this.#drain(this.#text.length - LOOKAHEAD, false);
  }

  /** Gives the place where the text ended. */
  async end(): Promise<Place> {
    this.#text = (this.#text + this.#mender.end()).trimEnd();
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
      const isData = LIKE_A_SEGMENT.test(window.slice(0, Math.min(start, LOOKAHEAD)));
      if (!this.#isSkipping) this.#listener.outside(this.#place(), isData);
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
    const terminator = this.#findTerminator(delimiters);
    const end = Math.min(terminator, this.#nextHeader, text.length);
    if (end - start > LIMITS.recordCharacters) throw this.#tooLong();
    if (end >= limit && !isLast) return false;

    const [line, column] = [this.#line, this.#column()];
    const isWrapped = this.#findBreak() < end;
    const whole = isWrapped ? unwrap(text.slice(start, end).trimEnd()) : undefined;
    this.#advance(end === terminator ? end + 1 : end);
    if (end === start) return true;

    const segment = whole
      ? toSegment(whole.text, 0, whole.text.length, delimiters, line, column, whole.breaks)
      : toSegment(text, start, end, delimiters, line, column);
    if (segment.id === "IEA") this.#delimiters = undefined;
    this.#waiting = this.#listener.segment(segment, end === terminator);
    return true;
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

/** A segment that starts with these letters is an ISA, however damaged, and must not be read as data. */
function isIsa(text: string, at: number): boolean {
  return text.charCodeAt(at) === 73 && /^ISA(?![A-Za-z])/.test(text.slice(at, at + 4));
}
