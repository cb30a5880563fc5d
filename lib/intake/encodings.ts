import { isAscii, isUtf8 } from "node:buffer";
import type { Finding } from "../report/finding.ts";
import { decodeEbcdic, windows1252Character } from "./code-pages.ts";

export interface Decoder {
  /** Turns a file's blocks into text, in order. Only the last block may have an odd length. */
  decode(block: Buffer, isLast: boolean): string;
  /** Whether characters beyond ASCII have so far come as one byte each. */
  readonly isSingleByte: boolean;
}
type Report = (finding: Finding) => void;

const SAMPLE_BYTES = 4096;
const NEL = 0x85;

/** Chooses a decoder from the file's first block. */
export function decoderFor(head: Buffer, report: Report): Decoder {
  const sample = head.subarray(0, SAMPLE_BYTES);
  const utf16 = utf16Order(sample);
  if (utf16 !== undefined) {
    report(readAs(utf16.toUpperCase()));
    return { decode: utf16Decoder(utf16), isSingleByte: false };
  }
  if (isEbcdic(sample)) {
    report(readAs("EBCDIC (code page 037)"));
    return { decode: decodeEbcdic, isSingleByte: true };
  }
  return new EightBitDecoder(head, report);
}

function readAs(encoding: string): Finding {
  return { severity: "info", code: "file.encoding", message: `The file was read as ${encoding}.` };
}

/** With no byte-order mark, UTF-16 shows as a zero beside nearly every character, always on the same side. */
function utf16Order(sample: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return "utf-16le";
  if (sample[0] === 0xfe && sample[1] === 0xff) return "utf-16be";
  let [little, big, neither] = [0, 0, 0];
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] && sample[at + 1]) neither++;
    else if (sample[at]) little++;
    else if (sample[at + 1]) big++;
  }
  if (little > 2 * (big + neither) + 1) return "utf-16le";
  return big > 2 * (little + neither) + 1 ? "utf-16be" : undefined;
}

function utf16Decoder(order: string): Decoder["decode"] {
  const decoder = new TextDecoder(order, { ignoreBOM: true });
  return (block, isLast) => {
    // A tool that knows nothing of UTF-16 may add one byte: a NUL, a line feed or a Ctrl-Z.
    const hasStrayByte = block.length % 2 === 1 && [0x00, 0x0a, 0x1a].includes(block.at(-1) as number);
    return decoder.decode(hasStrayByte ? block.subarray(0, -1) : block, { stream: !isLast });
  };
}

/** EBCDIC text is mostly its own space, letters and digits, and has no use for ASCII's space and digits. */
function isEbcdic(sample: Buffer): boolean {
  let [ebcdic, ascii, all] = [0, 0, 0];
  for (const byte of sample) {
    if (byte !== 0) all++;
    if (byte === 0x40 || (byte > 0x80 && (byte & 0x0f) <= 9)) ebcdic++;
    else if (byte === 0x20 || (byte >= 0x30 && byte <= 0x39)) ascii++;
  }
  return ebcdic > all * 0.6 && ascii < all * 0.02 && !isUtf8(sample);
}

/** One well-formed UTF-8 character, or else one byte, in bytes read as Latin-1. */
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;
/** Latin letters, punctuation and the byte-order mark in UTF-8. Nobody types these pairs in Windows-1252, as they might `É’`. */
const UNMISTAKABLE_UTF8 = /^(?:[\xc2-\xc5]|\xe2[\x80-\x84]|\xef\xbb\xbf)/;

/** No Western word has four accented letters in a row, but Cyrillic or Chinese does when it is taken for Western. */
const NOT_WESTERN = /[\x81-\x84\x86-\x9f\xa1-\uffff]{4}/;

/** Reads UTF-8, and whatever is not UTF-8 as Windows-1252. The first byte that tells them apart may come anywhere. */
class EightBitDecoder implements Decoder {
  isSingleByte = false;
  readonly #report: Report;
  readonly #nelEndsLines: boolean;
  #carried: Buffer = Buffer.alloc(0);
  #hasUtf8 = false;
  #hasWindows1252 = false;
  #isDoubted = false;

  constructor(head: Buffer, report: Report) {
    this.#report = report;
    this.#nelEndsLines = nelEndsLines(head);
  }

  decode(block: Buffer, isLast: boolean): string {
    const joined = this.#carried.length > 0 ? Buffer.concat([this.#carried, block]) : block;
    const end = isLast ? joined.length : lastCharacterBoundary(joined);
    const bytes = joined.subarray(0, end);
    this.#carried = joined.subarray(end);
    if (isAscii(bytes)) return bytes.toString("latin1");
    if (this.#hasWindows1252 || !isUtf8(bytes)) return this.#decodeEach(bytes);
    this.#hasUtf8 = true;
    return bytes.toString("utf8");
  }

  #decodeEach(bytes: Buffer): string {
    const hadWindows1252 = this.#hasWindows1252;
    const text = bytes.toString("latin1").replace(SEQUENCE_OR_BYTE, (found) => this.#character(found));
    if (this.#hasWindows1252 && !hadWindows1252) this.#report(readAs("Windows-1252"));
    if (this.#hasWindows1252 && !this.#isDoubted && (this.#hasUtf8 || NOT_WESTERN.test(text))) {
      this.#isDoubted = true;
      const doubt = this.#hasUtf8 ? "mixes UTF-8 with another encoding" : "seems to be in a non-Western code page";
      const message = `The file ${doubt}, which was read as Windows-1252. Check its names, and ask the sender for UTF-8.`;
      this.#report({ severity: "warning", code: "file.doubtful-encoding", message });
    }
    return text;
  }

  #character(found: string): string {
    if (found.length > 1) {
      this.#hasUtf8 ||= UNMISTAKABLE_UTF8.test(found);
      if (this.#hasUtf8) return Buffer.from(found, "latin1").toString("utf8");
      return [...found].map((byte) => this.#character(byte)).join("");
    }
    const byte = found.charCodeAt(0);
    this.isSingleByte = true;
    if (byte === NEL && this.#nelEndsLines) return found;
    this.#hasWindows1252 = true;
    return windows1252Character(byte);
  }
}

/** Where to cut so that no UTF-8 character is split between two blocks. */
function lastCharacterBoundary(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes[at] as number;
    if (byte >= 0xc0) return at;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

/** A lone 0x85 is a mainframe's line end or Windows' ellipsis. It ends lines where it comes often and little else does. */
function nelEndsLines(head: Buffer): boolean {
  if (!head.includes(NEL)) return false;
  let [nels, otherEnds, length] = [0, 0, 0];
  for (const byte of head) {
    if (byte === NEL) nels++;
    else if (byte === 0x0a || byte === 0x0d) otherEnds++;
    if (byte !== 0) length++;
  }
  return nels > 2 * otherEnds && (head.at(-1) === NEL || (nels > 1 && length / nels <= 256));
}
