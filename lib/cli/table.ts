// Kept apart from layout.ts because string-width is slow to load, and `check` prints no table.
import stringWidth from "string-width";
import { printable, shorten } from "../report/text.ts";
import type { Printer } from "./printer.ts";

const WIDEST_COLUMN = 48;

/** The last column is never cut. */
export function printTable(
  out: Printer,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): Promise<void> {
  const last = headings.length - 1;
  const cells = [headings, ...rows].map((row) =>
    row.map((cell, column) => printable(column < last ? shorten(cell, WIDEST_COLUMN) : cell)),
  );
  const widths = headings.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? "")), 0),
  );
  const lines = cells.map((row) =>
    row
      .map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - stringWidth(cell)))
      .join("  ")
      .trimEnd(),
  );
  return out.write(`${[out.paint("dim", lines[0] ?? ""), ...lines.slice(1)].join("\n")}\n`);
}
