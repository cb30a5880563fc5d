import type { Shape } from "../definitions/segment.ts";
import { escaped } from "../syntax/plain.ts";
import { type Segment, unpadded } from "../syntax/segment.ts";

/** What a pattern needs to know of an element. */
interface Expected extends Shape {
  codes: { keys(): Iterable<string> } | undefined;
  components: object | undefined;
}

/** A pattern costs as much to compile as this many segments do to check, so a small file makes none. */
const FIRST_LESSON = 64;

/** CCYYMMDD. The 29th of February is left to the full check. */
const DATE = String.raw`[12]\d\d\d(?:(?:0[1-9]|1[0-2])(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])(?:29|30)|(?:0[13578]|1[02])31)`;
const HOURS_AND_MINUTES = String.raw`(?:[01]\d|2[0-3])[0-5]\d`;
const NOTHING = "(?!)";

/**
 * A short cut past the full check of a segment's elements. A sender's program writes a segment in only a few shapes:
 * the same elements filled, and the same left empty. Mandatory elements and syntax rules depend on nothing but the
 * shape, so once the full check has passed it, one pattern for the values can pass its like without cutting them up.
 * A pattern only ever says yes. Whatever it does not match gets the full check, which alone makes findings.
 */
export class SoundShapes {
  readonly #sources = new Set<string>();
  #pattern: RegExp | undefined;
  #offered = 0;
  #nextLesson = FIRST_LESSON;

  has({ plainText }: Segment): boolean {
    return plainText !== undefined && this.#pattern?.test(plainText) === true;
  }

  /** Takes a segment in which the full check found nothing. Lessons come ever more rarely, which bounds their cost. */
  learn(parts: readonly (Expected | undefined)[], segment: Segment): void {
    if (segment.plainText === undefined || ++this.#offered < this.#nextLesson) return;
    this.#nextLesson *= 1.5;
    const { id, values, delimiters } = segment;
    if (delimiters.element === ".") return;
    const elements = values.map((text, at) =>
      at === 0 ? id : unpadded(text) && `(?:${sourceOf(parts[at], delimiters.element)})`,
    );
    const source = elements.join(escaped(delimiters.element));
    if (this.#sources.has(source)) return;
    this.#sources.add(source);
    this.#pattern = new RegExp(`^(?:${[...this.#sources].join("|")})$`);
  }
}

/** Matches the usual ways to write a sound value, and never an unsound or blank one. */
function sourceOf(element: Expected | undefined, separator: string): string {
  if (element === undefined || element.components !== undefined) return NOTHING;
  const { type, max, codes } = element;
  const min = Math.max(element.min, 1);
  if (codes !== undefined) {
    const usable = [...codes.keys()].filter((code) => /^\w+$/.test(code) && !code.includes(separator));
    return usable.join("|") || NOTHING;
  }
  if (min > max) return NOTHING;
  const ifFits = (length: number, source: string): string => (length >= min && length <= max ? source : NOTHING);
  const end = escaped(separator);
  switch (type) {
    case "AN":
    case "ID":
      return `[^\\s${end}][^${end}]{${min - 1},${max - 1}}`;
    case "DT":
      return ifFits(8, DATE);
    case "TM":
      return `${HOURS_AND_MINUTES}(?:${ifFits(4, "")}|${ifFits(6, String.raw`[0-5]\d`)})`;
    case "R":
      return String.raw`\d{${min},${max}}|(?=\d*\.\d+(?:${end}|$))[\d.]{${min + 1},${max + 1}}`;
    default:
      return String.raw`\d{${min},${max}}`;
  }
}
