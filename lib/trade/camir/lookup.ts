import type { CodeEntry } from "../../report/code-entry.ts";
import { searchKey } from "../../report/reference.ts";
import { ERRORS } from "./explain.ts";

const BY_CODE = new Map(ERRORS.map((entry) => [entry.code, entry]));

/** `code` is three digits, as CBP sends it. */
export function camirError(code: string): CodeEntry | undefined {
  return BY_CODE.get(code);
}

/** A title without its punctuation, or the X's that stand for a value. */
function gist(text: string): string {
  return searchKey(text.replace(/X{4,}/gi, ""));
}

/**
 * One line for a code and the text that CBP sent with it. That text always wins: CBP has changed the meaning of some
 * codes, and uses others differently in CATAIR. So our advice is added only where the text is the catalogue's title.
 */
export function describeCamirError(code: string, text: string | undefined, place: string = ""): string {
  const entry = camirError(code);
  const words = text || (entry && `[in CAMIR: ${entry.title}]`);
  const line = [code, words, place && `(${place})`].filter(Boolean).join(" ");
  return entry && text && gist(text).startsWith(gist(entry.title)) ? `${line}: ${entry.advice}` : line;
}
