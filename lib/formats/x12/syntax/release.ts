import type { Delimiters } from "./delimiters.ts";
import { isLetterOrDigit } from "./header.ts";
import { type Segment, toSegment } from "./segment.ts";

// From version 007040 an ISX may name a release character. The character after that one is data, even a delimiter.

const STAND_INS = { element: "\ue000", component: "\ue001", repetition: "\ue002" } as const;

export function withRelease({ values, delimiters }: Segment): Delimiters {
  const [, release = ""] = values;
  const isUsable =
    release.length === 1 && !isLetterOrDigit(release) && ![" ", ...Object.values(delimiters)].includes(release);
  return isUsable ? { ...delimiters, release } : delimiters;
}

/** The first terminator that is not released, or Infinity. */
export function findUnreleased(text: string, from: number, { terminator, release }: Delimiters): number {
  let isReleased = false;
  for (let at = from; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === terminator && !isReleased) return at;
    if (character !== "\n") isReleased = !isReleased && character === release;
  }
  return Infinity;
}

/** Cuts a segment that holds the release character. A separator that is also data in it gives way to a stand-in. */
export function toReleasedSegment(text: string, delimiters: Delimiters, line: number, column: number): Segment {
  const characters: { character: string; isData: boolean }[] = [];
  for (let at = 0; at < text.length; at++) {
    const isData = text.charAt(at) === delimiters.release;
    characters.push({ character: text.charAt(isData ? ++at : at), isData });
  }
  const own = { ...delimiters };
  const replaced = new Map<string | undefined, string>();
  for (const name of ["element", "component", "repetition"] as const) {
    if (!characters.some(({ character, isData }) => isData && character === delimiters[name])) continue;
    own[name] = STAND_INS[name];
    replaced.set(delimiters[name], STAND_INS[name]);
  }
  const plain = characters.map(({ character, isData }) => (!isData && replaced.get(character)) || character).join("");
  const segment = toSegment(plain, own, line, column);
  return segment.with(segment.values, { delimiters: { ...own, element: delimiters.element } });
}
