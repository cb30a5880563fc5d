import { LIMITS } from "../../../report/limits.ts";
import type { Delimiters } from "./delimiters.ts";
import { unwrap } from "./lines.ts";
import { maskSecrets } from "./secrets.ts";
import { Segment } from "./segment.ts";

/** BIN and BDS end in data that may hold any byte. This is the element before it, which counts those bytes. */
export const BINARY_LENGTH_AT: Readonly<Record<string, number>> = { BIN: 1, BDS: 2 };

const LONGEST_HEAD = 64;
/** Decoding drops NULs that stand beside a line end. */
const BYTES_DROPPED = 64;

/** What stands before a binary segment's data. */
export interface BinaryHead {
  values: string[];
  /** How many bytes of data it announces. */
  bytes: number;
  /** Where the data starts, and how far to look for its end, both from the segment's start. */
  dataAt: number;
  reach: number;
}

export function readBinaryHead(text: string, start: number, { element }: Delimiters): BinaryHead | undefined {
  const { text: head, breaks } = unwrap(text.slice(start, start + LONGEST_HEAD));
  const lengthAt = head.charAt(3) === element ? BINARY_LENGTH_AT[head.slice(0, 3)] : undefined;
  if (lengthAt === undefined) return undefined;
  const values = head.split(element, lengthAt + 2).slice(0, -1);
  const bytes = Number(/^\d+$/.exec(values[lengthAt] ?? "")?.[0]);
  if (!(bytes <= LIMITS.documentCharacters)) return undefined;
  const length = values.join(element).length + 1;
  const dataAt = length + breaks.filter((offset) => offset < length).length;
  // Wrapping a file adds line ends to the data.
  return { values, bytes, dataAt, reach: dataAt + Math.ceil(bytes * 1.25) + 2 * LONGEST_HEAD };
}

/**
 * How many characters of `text` are the data, or undefined if no segment ends where the count says. The text has been
 * decoded, so a character may stand for several bytes, and a line end for two, one or, in a wrapped file, none.
 */
export function measureBinary(text: string, bytes: number, delimiters: Delimiters): number | undefined {
  let [lineEnds, extraBytes, isText] = [0, 0, true];
  let possible: number | undefined;
  for (let at = 0; at < text.length && at - lineEnds <= bytes; at++) {
    const most = at + lineEnds + extraBytes + (isText ? 0 : BYTES_DROPPED);
    if (most >= bytes && isSegmentEnd(text, at, delimiters)) {
      const added = [0, lineEnds, -lineEnds];
      // Text is all of one kind, so its count comes out exactly. An image's does not.
      if (!isText || added.includes(bytes - at) || added.includes(bytes - at - extraBytes)) return at;
      possible ??= at;
    }
    const code = text.charCodeAt(at);
    if (code === 10) lineEnds += 1;
    else if (code >= 0x80) extraBytes += code >= 0x800 && (code < 0xd800 || code > 0xdfff) ? 2 : 1;
    else if (code < 9) isText = false;
  }
  return possible;
}

/** A terminator, then an id and the element separator, then nothing that belongs in an image. */
function isSegmentEnd(text: string, at: number, delimiters: Delimiters): boolean {
  if (text.charAt(at) !== delimiters.terminator) return false;
  const next = text.slice(at + 1, at + LONGEST_HEAD).replace(/[ \t\n]/g, "");
  if (next.charAt(/^[A-Z][A-Z0-9]{1,2}/.exec(next)?.[0].length ?? -1) !== delimiters.element) return false;
  const [segment = ""] = next.split(delimiters.terminator);
  return (
    BINARY_LENGTH_AT[next.slice(0, 3)] !== undefined ||
    [...segment].every((each) => each >= " " || Object.values(delimiters).includes(each))
  );
}

export function toBinarySegment(
  { values, bytes }: BinaryHead,
  sent: string,
  delimiters: Delimiters,
  line: number,
  column: number,
): Segment {
  const data = sent.length > bytes ? sent.replaceAll("\n", "") : sent;
  // What is attached may be X12 itself.
  const masked = maskSecrets(data, [delimiters.element]);
  return Object.assign(new Segment([...values, masked], delimiters, line, column), { isBinary: true });
}
