import type { Delimiters } from "./delimiters.ts";
import { unwrap } from "./lines.ts";
import { MASK } from "./secrets.ts";
import { Segment } from "./segment.ts";

/** The fixed width of ISA01 to ISA16, each at its own position. */
export const ISA_WIDTHS: readonly number[] = [3, 2, 10, 2, 10, 2, 15, 2, 15, 6, 4, 1, 5, 9, 1, 1, 1];
const FULL_LENGTH = 105;

/** Why the delimiters of an ISA could not be taken from it. */
export type HeaderFault = "unreadable" | "element-separator" | "terminator" | "cut-off";

export interface Header {
  /** Its passwords are already masked. If it is unreadable, so is all the rest. */
  segment: Segment;
  fault: HeaderFault | undefined;
  /** How much of the text it took up, with its terminator. */
  length: number;
  /** Where a line end is the terminator, which kind the sender uses. */
  lineEnd?: string;
}

/** A GS, then the character that ends it, then an ST. */
const FIRST_GROUP = /^\s*GS(.)(?:(?:(?!\1).){0,30}\1){7}[A-Z0-9]+ *([^A-Za-z0-9 ])\s*ST\1/;

export function isLetterOrDigit(character: string): boolean {
  return /[A-Za-z0-9]/.test(character);
}

/** Reads the ISA that starts `window`. Its line ends are passed over until its sixteenth element is complete. */
export function readHeader(window: string, line: number, column: number): Header {
  const isWrapped = window.lastIndexOf("\n", FULL_LENGTH - 1) >= 0;
  const exact = isWrapped ? undefined : cutByWidth(window);
  const { text, breaks } = exact ? { text: window, breaks: [] } : unwrap(window);
  const element = text.charAt(3);
  const values = exact ?? cutByWidth(text) ?? cutBySeparator(text, element);
  const make = (kept: string[], terminator: string, within: number[]): Segment => {
    const delimiters = { element, component: kept[16] ?? "", repetition: repetitionOf(kept), terminator };
    return new Segment(kept, delimiters, line, column, within.length > 0 ? within : undefined);
  };

  if (!isAligned(values)) {
    const fault = values.length <= 16 && text.length < FULL_LENGTH ? "cut-off" : "unreadable";
    return { segment: make(["ISA", MASK.repeat(8)], "~", []), fault, length: 1 };
  }
  for (const [at, value] of values.entries()) if (mayBeSecret(at, values)) values[at] = mask(value);

  const isComplete = values.length === 17 && values[16] !== "" && (values[15] as string).length <= 2;
  const kept = isComplete ? values : [...values.slice(0, 15), (values[15] ?? "").charAt(0)];
  const textLength = kept.join(element).length;
  const within = breaks.filter((offset) => offset < textLength);
  const length = textLength + within.length;
  if (!isComplete) {
    const fault = text.length <= FULL_LENGTH ? "cut-off" : "element-separator";
    return { segment: make(kept, "~", within), fault, length };
  }

  const { terminator, taken } = findTerminator(window.slice(length), element);
  const groupTerminator = FIRST_GROUP.exec(window.slice(length + taken))?.[2] ?? terminator;
  if (terminator === undefined || terminator !== groupTerminator) {
    const fault = window.length === length ? "cut-off" : "terminator";
    return { segment: make(kept, groupTerminator ?? "~", within), fault, length };
  }
  return { segment: make(kept, terminator, within), fault: undefined, length: length + taken };
}

/**
 * ISA02 and ISA04, and what may be the start of a second ISA after this one was cut short: whatever is far too long
 * for the short element that it stands in, or is the second in a row that does not fit.
 */
function mayBeSecret(position: number, values: readonly string[]): boolean {
  if (position <= 8) return position === 2 || position === 4;
  const isFarTooLong = (values[position] as string).trim().length > (ISA_WIDTHS[position] as number) + 2;
  return isFarTooLong || (position > 9 && !fits(position - 1, values) && !fits(position, values));
}

/** From ISA09 on, an element is a single character or a number of fixed width. */
function fits(position: number, values: readonly string[]): boolean {
  const value = values[position] ?? "";
  return value.length === ISA_WIDTHS[position] && (value.length === 1 || /^\d+$/.test(value));
}

/** Blank stays blank. Anything else is masked with its padding, so that not even a password's length shows. */
function mask(secret: string): string {
  return secret.trim() === "" ? secret : MASK.repeat(secret.length);
}

/** By position, so that a separator inside a password does no harm. */
function cutByWidth(text: string): string[] | undefined {
  const values: string[] = [];
  let at = 0;
  for (const width of ISA_WIDTHS) {
    if (at > 0 && text.charCodeAt(at - 1) !== text.charCodeAt(3)) return undefined;
    values.push(text.slice(at, at + width));
    at += width + 1;
  }
  return values;
}

function cutBySeparator(text: string, separator: string): string[] {
  const values = text.split(separator, 17);
  if (values.length === 17) values[16] = text.charAt(values.slice(0, 16).join(separator).length + 1);
  return values;
}

/** With a separator lost or added, a password would sit where an id belongs. Then no element may be shown. */
function isAligned(values: readonly string[]): boolean {
  const anchors = [9, 10, 12, 13].filter((at) => fits(at, values));
  return (
    values.length >= 15 && anchors.length >= 2 && [1, 3, 5, 7].every((at) => (values[at] as string).trim().length <= 3)
  );
}

function repetitionOf(values: readonly string[]): string | undefined {
  const { 11: character = "", 12: version = "" } = values;
  const isSeparator = character.length === 1 && character !== " " && !isLetterOrDigit(character);
  return isSeparator && version >= "00402" && character !== values[16] ? character : undefined;
}

/** A line end is the terminator only if no other follows it: the file may be wrapped at just this point. */
function findTerminator(text: string, element: string): { terminator: string | undefined; taken: number } {
  const gap = (/^[ \n]*/.exec(text) as RegExpExecArray)[0];
  const next = text.charAt(gap.length);
  const isIndent = gap.includes("\n") && next.trim() === "";
  if (next !== "" && next !== element && !isIndent && !isLetterOrDigit(next))
    return { terminator: next, taken: gap.length + 1 };
  return { terminator: gap.includes("\n") ? "\n" : undefined, taken: 0 };
}

/** For a GS or ST with no usable ISA above it. The terminator is whatever comes before the next segment's id. */
export function guessDelimiters(window: string): Delimiters {
  const element = window.charAt(2);
  const next = [...window.matchAll(/([^\w .-])\s*[A-Z][A-Z0-9]{1,2}(?=(.))/g)].find(
    ([, before, after]) => before !== element && after === element,
  );
  return { element, component: "\u001f", repetition: undefined, terminator: next?.[1] ?? "\n" };
}
