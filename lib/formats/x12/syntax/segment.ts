import type { Place } from "../../../report/finding.ts";
import { maskSecrets, mayHoldSecret } from "./secrets.ts";

/** Each ISA sets them afresh. */
export interface Delimiters {
  readonly element: string;
  readonly component: string;
  /** From version 4020, in ISA11. */
  readonly repetition: string | undefined;
  /** A line feed stands for any line end. */
  readonly terminator: string;
  /** From version 007040, in ISX01. */
  readonly release?: string;
}

/** A segment as it was sent. */
export interface Segment {
  readonly id: string;
  /** The id, then each element at its own position. */
  readonly values: readonly string[];
  readonly delimiters: Delimiters;
  readonly line: number;
  readonly column: number;
  /** For a wrapped segment, the offsets into its text at which a new line starts. */
  readonly breaks: readonly number[] | undefined;
  /** It holds no component or repetition separator and no control character, so none need be looked for. */
  readonly isPlain: boolean;
  /** In its transaction set, where ST is 1. Zero outside one. */
  position: number;
  /** Its last element was taken by its length, and nothing in it is a delimiter. */
  readonly isBinary?: true;
}

/** Cuts the segment between two offsets into elements. Every character of a file passes through this loop. */
export function toSegment(
  text: string,
  from: number,
  to: number,
  delimiters: Delimiters,
  line: number,
  column: number,
  breaks?: readonly number[],
): Segment {
  const separator = delimiters.element.charCodeAt(0);
  const component = delimiters.component.charCodeAt(0);
  const repetition = delimiters.repetition === undefined ? -1 : delimiters.repetition.charCodeAt(0);
  // Filled by index, since V8 does not inline `push` here.
  let values = [""];
  let count = 0;
  let isPlain = true;
  let isSuspect = false;
  let start = from;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) {
      values[count++] = at === start ? "" : text.slice(start, at);
      isSuspect ||= at > start && mayHoldSecret(text, start, at);
      start = at + 1;
    } else if (code === component || code === repetition || code < 32) {
      isPlain = false;
    }
  }
  values[count] = text.slice(start, to);
  if (isSuspect || !isPlain || isMisshapen(values) || (start < to && mayHoldSecret(text, start, to))) {
    const { element } = delimiters;
    values = maskSecrets(text.slice(from, to), [element, delimiters.component, delimiters.repetition]).split(element);
  }
  return { id: shared(unpadded(values[0] as string)), values, delimiters, line, column, breaks, isPlain, position: 0 };
}

const sharedIds = new Map<number, string>();

/** Gives one shared string for each segment id, for speed: V8 compares strings used as property names by address. */
function shared(id: string): string {
  if (id.length > 3) return id;
  let key = 1;
  for (let at = 0; at < id.length; at++) key = key * 128 + Math.min(id.charCodeAt(at), 127);
  const known = sharedIds.get(key);
  if (known !== undefined || !isSegmentId(id)) return known ?? id;
  const [name = id] = Object.keys({ [id]: true });
  sharedIds.set(key, name);
  return name;
}

/** Whether this could be a damaged ISA: its id is too long, or nine characters stand where ISA13 would. */
function isMisshapen(values: readonly string[]): boolean {
  return (values[0] as string).length > 3 || (values.length > 8 && values[values.length - 4]?.length === 9);
}

/** An element without the spaces that pad it. Absent gives the empty string. */
export function textAt(segment: Segment, position: number): string {
  const text = segment.values[position];
  return text === undefined ? "" : unpadded(text);
}

export function unpadded(text: string): string {
  return text.length > 0 && (text.charCodeAt(0) === 32 || text.charCodeAt(text.length - 1) === 32) ? text.trim() : text;
}

/** Where a segment, an element or a component starts. What is absent is placed at the segment's end. */
export function placeOf(segment: Segment, element?: number, component?: number): Place {
  const { id, values, delimiters, breaks = [], position } = segment;
  let offset = 0;
  let text = id;
  if (element !== undefined) {
    [offset, text] = locate(values, element);
    if (component !== undefined) {
      const [within, part] = locate(text.split(delimiters.component), component - 1);
      offset += within;
      text = part;
    }
  }
  const passed = breaks.filter((start) => start <= offset);
  const lineStart = passed.at(-1);
  const place: Place = {
    line: segment.line + passed.length,
    column: lineStart === undefined ? segment.column + offset : offset - lineStart + 1,
    length: Math.max(text.length, 1),
  };
  if (isSegmentId(id)) place.segment = id;
  if (position > 0) place.position = position;
  if (element !== undefined) place.element = element;
  if (component !== undefined) place.component = component;
  return place;
}

function locate(parts: readonly string[], index: number): [offset: number, text: string] {
  const offset = parts.slice(0, index).reduce((total, part) => total + part.length + 1, 0);
  const text = parts[index];
  return text === undefined ? [offset - 1, ""] : [offset, text];
}

export function isSegmentId(text: string): boolean {
  return /^[A-Z][A-Z0-9]{1,2}$/.test(text);
}
