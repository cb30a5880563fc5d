import type { ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import { allFindings } from "../reading/receipt.ts";
import { rowsAt } from "../reading/source-view.ts";
import type { FileVerdict, RaisedNotice } from "../reading/validate.ts";
import { type Finding, type Severity, worstFirst } from "../report/finding.ts";
import { type SourceRow, spanOf } from "../report/source-row.ts";
import { plural, printable } from "../report/text.ts";
import { STATUS_STYLES } from "./layout.ts";
import type { Printer, Style } from "./printer.ts";

const SEVERITY_STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", info: "cyan" };
/** A fixed-width record is shown whole even on a terminal that will wrap it. */
const NARROWEST_EXCERPT = 80;

/** The file that findings are about. Without its source they print with no source lines. */
export interface FindingsOrigin {
  file: string;
  source?: Source;
  options?: ReadOptions;
}

/** Findings, then what needs action. The verdict comes last, so that it stays on the screen. */
export async function printVerdict(
  out: Printer,
  verdict: FileVerdict,
  source: Source,
  options: ReadOptions,
): Promise<void> {
  await printFindings(out, allFindings(verdict), { file: verdict.file, source, options });
  await printNotices(out, verdict.actions, verdict.file);
  const unlisted = verdict.actionCount - verdict.actions.length;
  if (unlisted > 0) await out.write(`… and ${plural(unlisted, "more notice")}. --json lists them all.\n`);
  await out.write(`${verdictLine(out, verdict)}\n`);
}

/** Worst first, each with its masked source line and a caret under the place. */
export async function printFindings(out: Printer, findings: readonly Finding[], origin: FindingsOrigin): Promise<void> {
  const sorted = findings.toSorted(worstFirst);
  const rows = origin.source ? await rowsAt(origin.source, origin.options ?? {}, sorted) : [];
  for (const [index, finding] of sorted.entries()) {
    const { severity, message, code, cbpCode, line, column } = finding;
    const place = [origin.file, line, line && column].filter((part) => part !== undefined).join(":");
    const heading = [
      out.paint("bold", printable(place)),
      out.paint(SEVERITY_STYLES[severity], severity),
      printable(message),
      out.paint("dim", printable(`(${code}${cbpCode ? `, CBP ${cbpCode}` : ""})`)),
    ];
    const row = rows[index];
    await out.write(`${heading.join("  ")}\n${row ? excerpt(out, row, finding) : ""}`);
  }
}

export async function printNotices(out: Printer, notices: readonly RaisedNotice[], file: string): Promise<void> {
  for (const { level, code, message, details = [], advice, due, rejected, test } of notices) {
    const caveats = `${test ? " [test data]" : ""}${rejected ? " [unconfirmed: its document was rejected]" : ""}`;
    const heading = [
      out.paint("bold", printable(file)),
      out.paint(level === "action" ? "yellow" : "cyan", level),
      printable(message) + caveats,
      out.paint("dim", printable(`(${code})`)),
    ];
    const body = [...details.map((detail) => `- ${detail}`), due && `Due: ${due}`, advice && `What to do: ${advice}`];
    const lines = [heading.join("  "), ...body.flatMap((line) => (line ? [`  ${printable(line)}`] : []))];
    await out.write(`${lines.join("\n")}\n`);
  }
}

function verdictLine(out: Printer, verdict: FileVerdict): string {
  const { documents, findingCounts, actionCount, acknowledgementCount, status } = verdict;
  const counted = (count: number, one: string, many?: string): string[] => (count ? [plural(count, one, many)] : []);
  const facts = [
    verdict.format === "unknown" ? "unknown format" : verdict.format,
    plural(documents.accepted + documents.rejected, "document"),
    ...counted(documents.rejected, "rejected", "rejected"),
    ...counted(findingCounts.error, "error"),
    ...counted(findingCounts.warning, "warning"),
    ...counted(actionCount, "notice needs action", "notices need action"),
    ...counted(acknowledgementCount, "acknowledgement"),
  ];
  return `${out.paint("bold", printable(verdict.file))}  ${out.paint(STATUS_STYLES[status], status)}  ${facts.join(", ")}`;
}

/** The row, or the part of a long one around the place, and under it the caret. */
function excerpt(out: Printer, row: SourceRow, finding: Finding): string {
  const number = String(finding.line);
  const text = printable(row.text).trimEnd();
  const room = Math.max(NARROWEST_EXCERPT, out.columns - number.length - "   | ……".length);
  const span = spanOf(row, finding);
  const start = span && span.offset + span.length > room ? Math.max(0, span.offset - Math.floor(room / 3)) : 0;
  const lead = start > 0 ? "…" : "";
  const shown = `${lead}${text.slice(start, start + room)}${text.length > start + room ? "…" : ""}`;
  const sourceLine = `  ${out.paint("dim", `${number} |`)} ${shown}\n`;
  if (span === undefined) return sourceLine;

  const before = lead + text.padEnd(span.offset).slice(start, span.offset);
  const indent = " ".repeat([...before.replace(/\p{M}/gu, "")].length);
  const caret = "^".repeat(Math.max(1, Math.min(span.length, start + room - span.offset)));
  const gutter = out.paint("dim", `${" ".repeat(number.length)} |`);
  return `${sourceLine}  ${gutter} ${indent}${out.paint(SEVERITY_STYLES[finding.severity], caret)}\n`;
}
