import type { Delimiters } from "./delimiters.ts";
import { SECRET_SIGN } from "./secrets.ts";

/** Text as a pattern that matches only it, inside square brackets or out. */
export function escaped(text: string): string {
  return text.replace(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** No real segment has more, and millions would overflow the stack of the pattern. */
const MOST_ELEMENTS = 99;
const NOTHING = /(?!)/y;
let latest: { delimiters?: Delimiters; pattern: RegExp } = { pattern: NOTHING };

function plainPattern({ element, component, repetition = "", terminator, release = "" }: Delimiters): RegExp {
  if (element === terminator || !/^[^A-Z0-9]$/.test(element)) return NOTHING;
  // Secrets are looked for with an asterisk standing for every separator, so one in the data counts as a separator.
  const special = escaped(`${element}${component}${repetition}${terminator}${release}*`);
  return new RegExp(
    `[A-Z][A-Z0-9]{1,2}(?:${escaped(element)}(?!${SECRET_SIGN})[^\\x00-\\x1f${special}]*){0,${MOST_ELEMENTS}}`,
    "y",
  );
}

/**
 * How far the segment that starts at `from` is plain: an id, then elements with no other delimiter, no control
 * character and no sign of a Social Security number. Nearly every segment is plain to its end. Zero if it has no id.
 */
export function plainUntil(text: string, from: number, delimiters: Delimiters): number {
  if (delimiters !== latest.delimiters) latest = { delimiters, pattern: plainPattern(delimiters) };
  const { pattern } = latest;
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : 0;
}
