import { printable, shorten } from "../report/text.ts";
import type { ListedStatus } from "../store/files.ts";
import type { Printer, Style } from "./printer.ts";

export const STATUS_STYLES: Readonly<Record<ListedStatus | "skipped", Style>> = {
  accepted: "green",
  "accepted-with-warnings": "yellow",
  "partially-accepted": "red",
  rejected: "red",
  failed: "red",
  duplicate: "cyan",
  skipped: "cyan",
  processing: "dim",
};

/** A titled, indented piece of text, such as an email. */
export function printBlock(
  out: Printer,
  title: string,
  text: string,
  maxLines: number = Number.POSITIVE_INFINITY,
): Promise<void> {
  const lines = text.trimEnd().split(/\r\n|\r|\n/);
  const shown = lines.slice(0, maxLines).map((line) => printable(shorten(line, 2000)));
  if (lines.length > maxLines) shown.push(`… and ${lines.length - maxLines} more lines`);
  const gutter = out.paint("dim", "  │");
  return out.write(
    `  ${out.paint("bold", printable(title))}\n${shown.map((line) => `${gutter}${line && ` ${line}`}\n`).join("")}`,
  );
}

export function shortTime(time: string): string {
  return time.slice(0, 16).replace("T", " ");
}
