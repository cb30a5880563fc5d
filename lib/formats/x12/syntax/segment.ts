import type { Place } from "../../../report/finding.ts";
import type { Delimiters } from "./delimiters.ts";
import { plainUntil } from "./plain.ts";
import { holdsHeaderEnd, maskSecrets } from "./secrets.ts";

/** A segment as it was sent. */
export class Segment {
  readonly id: string;
  /** All of a plain segment, which is cut into elements only if they are asked for. Any other is cut and masked at once. */
  readonly plainText: string | undefined;
  readonly delimiters: Delimiters;
  readonly line: number;
  readonly column: number;
  /** For a wrapped segment, the offsets into its text at which a new line starts. */
  readonly breaks: readonly number[] | undefined;
  /** In its transaction set, where ST is 1. Zero outside one. */
  position = 0;
  /** Its last element was taken by its length, and nothing in it is a delimiter. */
  isBinary = false;
  #values: readonly string[] | undefined;

  /** `content` is its plain text, or else its values. */
  constructor(
    content: string | readonly string[],
    delimiters: Delimiters,
    line: number,
    column: number,
    breaks?: readonly number[],
  ) {
    if (typeof content === "string") {
      this.id = idOf(content, content.charCodeAt(2) === delimiters.element.charCodeAt(0) ? 2 : 3);
      this.plainText = content;
    } else {
      const id = unpadded(content[0] as string);
      this.id = isSegmentId(id) ? idOf(id, 3) : id;
      this.#values = content;
    }
    this.delimiters = delimiters;
    this.line = line;
    this.column = column;
    this.breaks = breaks;
  }

  /** The id, then each element at its own position. */
  get values(): readonly string[] {
    this.#values ??= cut(this.plainText as string, this.delimiters.element);
    return this.#values;
  }

  /** One element as it was sent, or the empty string. It spares cutting up the rest. */
  valueAt(position: number): string {
    if (this.#values !== undefined) return this.#values[position] ?? "";
    const text = this.plainText as string;
    const separator = this.delimiters.element.charCodeAt(0);
    let start = 0;
    for (let passed = 0; passed < position; start++) {
      if (start >= text.length) return "";
      if (text.charCodeAt(start) === separator) passed++;
    }
    let end = start;
    while (end < text.length && text.charCodeAt(end) !== separator) end++;
    return end === start ? "" : text.slice(start, end);
  }

  /** A copy with other values, in the same place. */
  with(values: readonly string[], { id = this.id, delimiters = this.delimiters }: Partial<Segment> = {}): Segment {
    const { line, column, breaks, position, isBinary } = this;
    return Object.assign(new Segment(values, delimiters, line, column, breaks), { id, position, isBinary });
  }
}

/** Makes a segment of any text, with its secrets masked. */
export function toSegment(
  text: string,
  delimiters: Delimiters,
  line: number,
  column: number,
  breaks?: readonly number[],
): Segment {
  const { element, component, repetition } = delimiters;
  const isPlain = text !== "" && plainUntil(text, 0, delimiters) === text.length && !holdsHeaderEnd(text);
  const content = isPlain ? text : cut(maskSecrets(text, [element, component, repetition]), element);
  return new Segment(content, delimiters, line, column, breaks);
}

/** Several times quicker than `split` on text this short. */
function cut(text: string, separator: string): string[] {
  const code = separator.charCodeAt(0);
  // Filled by index, since V8 does not inline `push` here.
  const values = [""];
  let count = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) !== code) continue;
    values[count++] = at === start ? "" : text.slice(start, at);
    start = at + 1;
  }
  values[count] = text.slice(start);
  return values;
}

const ids = new Map<number, string>();

/** Gives one shared string for each segment id, for speed: V8 compares strings used as property names by address. */
function idOf(text: string, longest: number): string {
  const third = longest > 2 && text.length > 2 ? text.charCodeAt(2) : 0;
  const key = (text.charCodeAt(0) << 14) | (text.charCodeAt(1) << 7) | third;
  let id = ids.get(key);
  if (id === undefined) {
    id = Object.keys({ [text.slice(0, longest)]: true })[0] as string;
    ids.set(key, id);
  }
  return id;
}

/** An element without the spaces that pad it. Absent gives the empty string. */
export function textAt(segment: Segment, position: number): string {
  return unpadded(segment.valueAt(position));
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
