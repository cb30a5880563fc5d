import type { ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import type { Place } from "../report/finding.ts";
import { Pass } from "./pass.ts";
import { comparePlaces, type PassingRow, type RowWindow } from "./source-view.ts";

/** A stretch of a large file, kept so that showing it needs no reading. */
export interface Excerpt extends Omit<RowWindow, "hasMore"> {
  /** Where the row after its last starts. Absent at the end of the file. */
  until?: Place;
}

/** The most rows in an excerpt, and how many are kept on each side of a finding's own. */
const EXCERPT = { rows: 100, context: 10 } as const;
/** A row can hold tens of thousands of fields, and no page shows those past this offset. */
const LAST_FIELD_OFFSET = 1000;

/** The file's first rows, and those around each place, in the file's order. Reading stops after the last of them. */
export async function* readExcerpts(
  source: Source,
  options: ReadOptions,
  places: readonly Place[],
): AsyncGenerator<Excerpt> {
  const waiting = places.filter(({ line }) => line !== undefined).sort((a, b) => comparePlaces(b, a));
  const finished: Excerpt[] = [];
  /** The latest rows that are in no excerpt. */
  const passed: PassingRow[] = [];
  let open: Excerpt | undefined = { from: 1, rows: [] };
  let wantedUpTo: number = EXCERPT.rows;
  let number = 0;

  const keep = (row: PassingRow, from: number): void => {
    if (open?.rows.length === EXCERPT.rows) close(row);
    open ??= { from, rows: [] };
    const { fields, ...described } = row.describe();
    open.rows.push({ ...described, fields: fields.filter(({ offset }) => offset < LAST_FIELD_OFFSET) });
  };
  const close = (next?: PassingRow): void => {
    if (open) finished.push({ ...open, until: next && { line: next.line, column: next.column } });
    open = undefined;
  };
  /** A place is known to lie in a row only once the next row has started. */
  const keepAroundPlacesBefore = (next: Place): void => {
    while (waiting.length > 0 && comparePlaces(waiting.at(-1) as Place, next) < 0) {
      waiting.pop();
      wantedUpTo = Math.max(wantedUpTo, number + EXCERPT.context);
      const first = number - passed.length + 1;
      for (const [index, row] of passed.splice(0).entries()) keep(row, first + index);
    }
  };
  const pass = new Pass(options, {
    row(line, column, describe): void {
      const row = { line, column, describe };
      keepAroundPlacesBefore(row);
      if (++number <= wantedUpTo) keep(row, number);
      else {
        close(row);
        if (passed.push(row) > EXCERPT.context + 1) passed.shift();
      }
    },
  });
  for await (const _ of pass.run(source)) {
    yield* finished.splice(0);
    if (waiting.length === 0 && open === undefined) return;
  }
  keepAroundPlacesBefore({ line: Number.POSITIVE_INFINITY });
  close();
  yield* finished;
}

export function covers({ until }: Excerpt, place: Place): boolean {
  return until === undefined || comparePlaces(place, until) < 0;
}
