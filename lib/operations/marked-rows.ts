import type { ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import { covers, type Excerpt } from "../reading/excerpts.ts";
import { type RowWindow, readRows } from "../reading/source-view.ts";
import type { Finding, Place } from "../report/finding.ts";
import type { SourceRow } from "../report/source-row.ts";

export const ROWS_SHOWN = 100;
/** How many rows come before the one asked for, so that it is in sight without scrolling. */
const LEAD_IN = 10;

export interface MarkedRow extends SourceRow {
  findings: Finding[];
}

export interface MarkedRows {
  /** The number of the first row given, and of the row after the last if there is one. */
  from: number;
  next?: number;
  rows: MarkedRow[];
}

/** A screenful of a file's rows, masked, each with the findings that fall in it. Reading stops after them. */
export async function readMarkedRows(
  source: Source,
  options: ReadOptions,
  findings: readonly Finding[],
  start: { from: number } | { around: Place },
): Promise<MarkedRows> {
  // The row after the last shows where the last ends. A centred window spends half its rows before the place.
  const count = (ROWS_SHOWN + 1) * ("around" in start ? 2 : 1);
  const window = await readRows(source, options, { ...start, count });
  return mark(window, findings, "around" in start ? start.around : undefined);
}

/** The same from a stored excerpt, which must cover the place. */
export function markExcerpt(excerpt: Excerpt, findings: readonly Finding[], around: Place): MarkedRows {
  const within = findings.filter((finding) => covers(excerpt, finding));
  const { from, rows } = mark(excerpt, within, around);
  return { from, rows, next: excerpt.until && from + rows.length };
}

function mark(window: Omit<RowWindow, "hasMore">, findings: readonly Finding[], around?: Place): MarkedRows {
  const place = around ? rowIndexOf(window.rows, around) : 0;
  // Near the start of the file, hiding a few rows would gain nothing.
  const skipped = place > 2 * LEAD_IN ? place - LEAD_IN : 0;
  const rows = window.rows.map((row): MarkedRow => ({ ...row, findings: [] }));
  for (const finding of findings) {
    const row = rows[rowIndexOf(rows, finding)];
    // Only a segment can be wrapped onto a later line.
    if (row && (row.line === finding.line || finding.segment !== undefined)) row.findings.push(finding);
  }
  const from = window.from + skipped;
  const end = skipped + ROWS_SHOWN;
  return { from, next: rows.length > end ? from + ROWS_SHOWN : undefined, rows: rows.slice(skipped, end) };
}

function rowIndexOf(rows: readonly SourceRow[], { line = 0, column = 1 }: Place): number {
  return rows.findLastIndex((row) => row.line < line || (row.line === line && row.column <= column));
}
