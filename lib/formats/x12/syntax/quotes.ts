import { SAMPLE } from "./lines.ts";

const QUOTED_HEADER = /^"ISA[^\w\s"]/m;
/** A spreadsheet may quote only the lines that hold a comma. */
const QUOTED_SEGMENT = /^"[A-Z][A-Z0-9]{1,2}[^\w\s"].*"[,;\t]*$/m;
const QUOTE_AS_TERMINATOR = /ISA.{100,110}"\s*GS/s;

/** Undoes what a spreadsheet does when it saves as text: quotes around a line, doubled quotes in it, and empty cells. */
export class Unquoter {
  /** Undefined until enough of the file has been seen. */
  isQuoted: boolean | undefined;
  #held = "";
  #state: "line-start" | "bare" | "quoted" | "closing" | "closed" = "line-start";

  write(chunk: string, isLast: boolean): string {
    let text = chunk;
    if (this.isQuoted === undefined) {
      this.#held += chunk;
      if (this.#held.length < SAMPLE && !isLast) return "";
      const sample = this.#held.slice(0, SAMPLE);
      this.isQuoted =
        sample.includes('"') &&
        (QUOTED_HEADER.test(sample) || (QUOTED_SEGMENT.test(sample) && !QUOTE_AS_TERMINATOR.test(sample)));
      [text, this.#held] = [this.#held, ""];
    }
    return this.isQuoted ? [...text].filter((character) => this.#isKept(character)).join("") : text;
  }

  #isKept(character: string): boolean {
    const state = this.#state;
    if (character === '"' && state !== "bare" && state !== "closed") {
      this.#state = state === "quoted" ? "closing" : "quoted";
      return state === "closing";
    }
    if (state === "quoted") return true;
    const isEmptyCell = (state === "closing" || state === "closed") && ",;\t".includes(character);
    this.#state = isEmptyCell ? "closed" : "\r\n".includes(character) ? "line-start" : "bare";
    return !isEmptyCell;
  }
}
