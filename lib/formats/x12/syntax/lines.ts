/** How much of a file is studied to learn how its lines were cut. */
export const SAMPLE = 8192;
const NARROWEST_WRAP = 20;
/** Words are parted by a space or two. A line shorter than that was not cut at the full width. */
const MOST_SPACES_RESTORED = 3;

interface Damage {
  /** Spaces were added to every line. */
  isPadded: boolean;
  /** The width at which lines were wrapped before they lost their trailing spaces. */
  width: number | undefined;
}

/**
 * Turns every kind of line end into a line feed, and undoes what mail and mainframe transfers do to trailing
 * spaces. That matters in a wrapped file, where a line can end in the middle of a name.
 */
export class LineMender {
  #damage: Damage | undefined;
  #held = "";
  #wasReturn = false;
  #isFirstLine = true;
  #opening = "";

  /** What ended the first ISA's line before it became a line feed. */
  lineEnd(): string {
    return /ISA[^\r\n\u0085]*(\r\n?|\n|\u0085)/.exec(this.#opening)?.[1] ?? "\n";
  }

  write(chunk: string): string {
    if (chunk === "") return "";
    if (this.#opening.length < SAMPLE) this.#opening += chunk.slice(0, SAMPLE - this.#opening.length);
    const text = this.#wasReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    this.#wasReturn = chunk.endsWith("\r");
    this.#held += text.includes("\r") || text.includes("\u0085") ? text.replace(/\r\n?|\u0085/g, "\n") : text;
    return this.#damage === undefined && this.#held.length <= SAMPLE ? "" : this.#release(false);
  }

  end(): string {
    return this.#release(true);
  }

  #release(isLast: boolean): string {
    const text = this.#held;
    this.#held = "";
    this.#damage ??= study(text);
    const { isPadded, width } = this.#damage;
    if (!isPadded && width === undefined) return text;

    const lines = text.split("\n");
    const unfinished = lines.pop() as string;
    // Holding a line back is only worth it while it could still be a wrapped one.
    if (!isLast && unfinished.length <= SAMPLE) this.#held = unfinished;
    const mended = lines.map((line) => `${this.#mend(isPadded ? withoutTrailingSpaces(line) : line, width)}\n`);
    return mended.join("") + (this.#held === "" ? unfinished : "");
  }

  #mend(line: string, width: number | undefined): string {
    // A first line is short by its byte-order mark, and a line wrapped by bytes by its accented letters.
    const wasFirst = this.#isFirstLine;
    this.#isFirstLine = false;
    if (width === undefined || wasFirst || line.length >= width || line.length < width - MOST_SPACES_RESTORED)
      return line;
    return new TextEncoder().encode(line).length === width ? line : line.padEnd(width);
  }
}

function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line.charCodeAt(end - 1) === 32) end--;
  return line.slice(0, end);
}

function study(text: string): Damage {
  const all = text.slice(0, SAMPLE).split("\n");
  if (text.length > SAMPLE) all.pop();
  const lines = all.filter((line) => line.trim() !== "");
  // The last line says nothing of the width, and a title above the first may have been added later.
  const body = lines.slice(0, -1);
  const isPadded = lines.length > 1 && lines.slice(lines.length > 2 ? 1 : 0).every((line) => line.endsWith(" "));
  if (!isPadded && body.some((line) => line.endsWith(" "))) return { isPadded, width: undefined };

  const counts = new Map<number, number>();
  for (const { length } of body.map(withoutTrailingSpaces)) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const isWrapped = width >= NARROWEST_WRAP && count >= 2 && count * 2 >= body.length;
  return { isPadded, width: isWrapped ? width : undefined };
}

/** A stretch of text without its line ends, and the offsets in the result at which they stood. */
export function unwrap(text: string): { text: string; breaks: number[] } {
  const lines = text.split("\n");
  const breaks: number[] = [];
  let length = 0;
  for (const line of lines.slice(0, -1)) {
    length += line.length;
    breaks.push(length);
  }
  return { text: lines.join(""), breaks };
}
