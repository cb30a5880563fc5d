/** Enough for any sender whose numbers do not simply count up. */
const KEYS_KEPT = 100_000;

/** Remembers keys to find repeats, in bounded memory. A run of consecutive numbers takes none at all. */
export class Seen {
  #run: { first: number; last: number; width: number } | undefined;
  readonly #others = new Set<string>();

  /** True if the key was given before. */
  repeats(key: string): boolean {
    if (this.#others.size > 0 && this.#others.has(key)) return true;
    if (isDigits(key) && key.length <= 9) {
      const number = Number(key);
      const run = this.#run;
      if (run === undefined) {
        this.#run = { first: number, last: number, width: key.length };
        return false;
      }
      if (key.length === run.width || (key.length > run.width && !key.startsWith("0"))) {
        if (number >= run.first && number <= run.last) return true;
        if (number === run.last + 1) {
          run.last = number;
          return false;
        }
      }
    }
    if (this.#others.size < KEYS_KEPT) this.#others.add(key);
    return false;
  }
}

export function isDigits(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) < 48 || text.charCodeAt(at) > 57) return false;
  return text !== "";
}

/** For counts and numeric control numbers, in which leading zeros mean nothing. */
export function isSameNumber(text: string, other: string | number): boolean {
  return text === String(other) || (isDigits(text) && isDigits(String(other)) && Number(text) === Number(other));
}
