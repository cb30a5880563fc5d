import type { ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import type { Place } from "../report/finding.ts";
import type { SourceRow } from "../report/source-row.ts";
import { Pass } from "./pass.ts";

/** Rows are numbered from 1. They differ from lines where a file has blank lines, or many segments on a line. */
export type WindowRequest = { count: number } & ({ from: number } | { around: Place });

export interface RowWindow {
  /** The number of the first row given. */
  from: number;
  rows: SourceRow[];
  hasMore: boolean;
}

/** A row that has gone by. Describing it is the costly part, so that waits until it is known to be wanted. */
export interface PassingRow {
  line: number;
  column: number;
  describe(): SourceRow;
}

/** The row that each place falls in, in the order of the places. Reading stops at the last of them. */
export async function rowsAt(
  source: Source,
  options: ReadOptions,
  places: readonly Place[],
): Promise<(SourceRow | undefined)[]> {
  const rows: (SourceRow | undefined)[] = places.map(() => undefined);
  const waiting = [...places.entries()]
    .filter(([, { line }]) => line !== undefined)
    .sort(([, a], [, b]) => comparePlaces(b, a));
  let previous: PassingRow | undefined;
  const settleBefore = (next: Place): void => {
    let described: SourceRow | undefined;
    for (let last = waiting.at(-1); last && comparePlaces(last[1], next) < 0; last = waiting.at(-1)) {
      const [index, place] = last;
      waiting.pop();
      // Only a segment can be wrapped onto a later line.
      if (previous === undefined || (previous.line !== place.line && place.segment === undefined)) continue;
      described ??= previous.describe();
      rows[index] = described;
    }
  };
  if (waiting.length === 0) return rows;
  await visitRows(source, options, (row) => {
    settleBefore(row);
    previous = row;
    return waiting.length > 0;
  });
  settleBefore({ line: Number.POSITIVE_INFINITY });
  return rows;
}

/** Some consecutive rows, from a row number or centred on a place. Reading stops after them. */
export async function readRows(source: Source, options: ReadOptions, request: WindowRequest): Promise<RowWindow> {
  const isInWindow = (row: PassingRow, number: number): boolean =>
    "from" in request ? number >= request.from : comparePlaces(row, request.around) > 0;
  const leadIn = "from" in request ? 0 : Math.ceil(request.count / 2);
  const kept: PassingRow[] = [];
  let from = 1;
  await visitRows(source, options, (row) => {
    const isPastStart = isInWindow(row, from + kept.length);
    kept.push(row);
    if (!isPastStart && kept.length > leadIn) {
      kept.shift();
      from += 1;
    }
    return kept.length <= request.count;
  });
  const rows = kept.slice(0, request.count).map((row) => row.describe());
  return { from, rows, hasMore: kept.length > request.count };
}

/** Reads the file for as long as `visit` answers true. */
async function visitRows(source: Source, options: ReadOptions, visit: (row: PassingRow) => boolean): Promise<void> {
  let wantsMore = true;
  const pass = new Pass(options, {
    row(line, column, describe): void {
      wantsMore &&= visit({ line, column, describe });
    },
  });
  for await (const _ of pass.run(source)) if (!wantsMore) return;
}

export function comparePlaces(a: Place, b: Place): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 1) - (b.column ?? 1);
}
