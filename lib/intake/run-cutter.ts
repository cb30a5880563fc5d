import { LIMITS } from "../report/limits.ts";
import { columnOffsets, isAllAscii, MEASURES, type Measure } from "./columns.ts";

/** How many records are looked at to decide where one ends. */
export const LOOKAHEAD_RECORDS = 8;
const BOUNDARIES_WEIGHED = 4;
const MOST_IDS_KEPT = 500;

/** Finds where each record ends in a run: records that follow one another with no line ends. */
export class RunCutter {
  readonly #width: number;
  /** How records have been seen to start. */
  readonly #ids = new Set<string>();
  #measure = MEASURES[0] as Measure;
  #featureless = 0;

  constructor(width: number) {
    this.#width = width;
  }

  /** Real records hold both text and padding. A long stretch without one or the other is just an endless line. */
  get isEndless(): boolean {
    return this.#featureless > LIMITS.recordCharacters;
  }

  /** The record that starts at an offset. */
  recordAt(run: string, at: number): string {
    let record = run.slice(at, at + this.#width);
    // One more character is tested, since an accent split from the last letter would stand there.
    if (!isAllAscii(run.slice(at, at + this.#width + 1))) {
      record = this.#accentedRecord(run.slice(at, at + LOOKAHEAD_RECORDS * this.#width));
    }
    if (this.#ids.size < MOST_IDS_KEPT) this.#ids.add(record.slice(0, 2));
    this.#featureless = record.includes(" ") && record.trim() !== "" ? 0 : this.#featureless + record.length;
    return record;
  }

  /** Picks the way of counting columns that best lines up the next records' starts. The last one used wins a tie. */
  #accentedRecord(ahead: string): string {
    let best = { score: Number.NEGATIVE_INFINITY, end: this.#width };
    for (const measure of new Set([this.#measure, ...MEASURES])) {
      const offsets = columnOffsets(ahead, measure);
      const end = offsets[this.#width] ?? ahead.length;
      if (end < 0) continue;
      let score = 0;
      for (let next = 1; next <= BOUNDARIES_WEIGHED; next++) score += this.#weigh(ahead, offsets[next * this.#width]);
      if (score <= best.score) continue;
      best = { score, end };
      this.#measure = measure;
    }
    return ahead.slice(0, best.end);
  }

  #weigh(text: string, boundary: number | undefined): number {
    if (boundary === undefined) return 0;
    if (boundary === text.length) return 3;
    if (boundary < 0 || text[boundary] === " ") return -2;
    return (text[boundary - 1] === " " ? 1 : 0) + (this.#ids.has(text.slice(boundary, boundary + 2)) ? 2 : 0);
  }
}
