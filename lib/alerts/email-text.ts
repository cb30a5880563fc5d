import { printable, shorten } from "../report/text.ts";

/** Leaves room under SNS's limit for the lines that frame the list, and for a digest's own. */
export const LIST_BYTES = 180_000;

/** Lines of plain text. A partner's text cannot start a line of its own. */
export function emailText(lines: readonly (string | false | undefined)[]): string {
  return `${lines
    .filter((line) => typeof line === "string")
    .map(emailLine)
    .join("\n")}\n`;
}

function emailLine(line: string): string {
  return printable(shorten(line, 1200));
}

/** As many whole entries as fit in a number of bytes, and how many that is. */
export function fitEntries(entries: Iterable<string[]>, bytes: number): { lines: string[]; count: number } {
  const lines: string[] = [];
  let count = 0;
  let used = 0;
  for (const entry of entries) {
    used += Buffer.byteLength(emailText(entry));
    if (used > bytes) break;
    lines.push(...entry);
    count += 1;
  }
  return { lines, count };
}
