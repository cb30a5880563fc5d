import type { MarkedRow } from "../../operations/marked-rows.ts";
import { type Finding, worstFirst } from "../../report/finding.ts";
import { type SourceField, type SourceRow, type Span, spanOf } from "../../report/source-row.ts";
import { capitalised, plural } from "../../report/text.ts";
import { type Content, type Html, html } from "./html.ts";

/** Far more than any real record. One row can hold 65,536 characters. */
const CHARACTERS_SHOWN = 1000;

export const SOURCE_HELP = "Point at a field, or tab in and use the arrow keys. Secrets are masked.";

interface Mark extends Span {
  finding: Finding;
}

/**
 * Rows under a column ruler. Each field is a radio button of the group `name`:
 * that makes the whole view one tab stop, walked with the arrow keys, with no script.
 */
export function sourceView(name: string, rows: readonly MarkedRow[], selected?: Finding): Html {
  const width = Math.min(Math.max(80, ...rows.map(({ text }) => text.length)), CHARACTERS_SHOWN);
  const hasSharedLines = rows.some(({ column }) => column > 1);
  const lines = rows.map((row) => {
    const { line, column, title, findings } = row;
    const notes = findings.map(
      (finding) => html`<p class="note ${finding.severity} ${finding === selected && "selected"}">
        <strong>${capitalised(finding.severity)}:</strong> ${finding.message}</p>`,
    );
    return html`<div class="row ${findings[0]?.severity}">
      <span class="gutter">${line}${hasSharedLines && `:${column}`}</span>
      <div><code>${rowText(name, row, selected)}</code>${notes}</div>
      <span class="title">${title}</span>
    </div>`;
  });
  return html`<div class="source" role="radiogroup" aria-label="Fields of the source">
    <div class="row ruler" aria-hidden="true"><span class="gutter"></span><code>${ruler(width)}</code></div>
    ${lines}
  </div>`;
}

/** Each number ends in the column that it names. */
function ruler(width: number): string {
  const tens = Array.from({ length: Math.floor(width / 10) }, (_, index) => String((index + 1) * 10).padStart(5, "·"));
  const marks = `${tens.map((ten) => `····+${ten}`).join("")}····+····`;
  return `1${marks.slice(1, width)}`;
}

function rowText(name: string, row: MarkedRow, selected: Finding | undefined): Content {
  const marks = row.findings.toSorted(worstFirst).flatMap((finding): Mark[] => {
    const span = spanOf(row, finding);
    return span ? [{ offset: span.offset, length: Math.max(1, span.length), finding }] : [];
  });
  // A missing field lies past the end of a record whose trailing spaces were cut, and still gets its mark.
  const end = Math.min(Math.max(row.text.length, ...marks.map(endOf)), CHARACTERS_SHOWN);
  const text = row.text.padEnd(end).slice(0, end);
  const start = marks.find(({ finding }) => finding === selected)?.offset ?? -1;
  const pieces: Content[] = [];
  let at = 0;
  for (const field of row.fields.toSorted((a, b) => a.offset - b.offset)) {
    if (field.offset < at || field.offset >= end) continue;
    const about = aboutField(row, field);
    const isBlank = text.slice(field.offset, endOf(field)).trim() === "";
    const isStart = field.offset <= start && start < endOf(field);
    const radio = html`<input type="radio" name="${name}" aria-label="${about}" ${isStart && "checked"}>`;
    pieces.push(
      marked(text, at, field.offset, marks),
      html`<label data-about="${about}" ${isBlank && html`class="blank"`}>${radio}${marked(text, field.offset, endOf(field), marks)}</label>`,
    );
    at = endOf(field);
  }
  const unshown = row.text.length - end;
  return [pieces, marked(text, at, end, marks), unshown > 0 && html`<i> and ${plural(unshown, "more character")}</i>`];
}

function aboutField({ title, column }: SourceRow, field: SourceField): string {
  const { name, meaning, offset, length, element } = field;
  const first = column + offset;
  const columns = length === 1 ? `column ${first}` : `columns ${first}–${first + length - 1}`;
  const where = [title, element === undefined && columns].filter(Boolean).join(", ");
  return `${capitalised(name)}${meaning ? `: ${meaning}` : ""}${where && ` (${where})`}`;
}

/** A stretch of the row, with the worst finding on each character marked. */
function marked(text: string, start: number, end: number, marks: readonly Mark[]): Content {
  const inside = marks.flatMap((mark) => [mark.offset, endOf(mark)]).filter((cut) => start < cut && cut < end);
  const cuts = [...new Set([start, ...inside, end])].sort((a, b) => a - b);
  return cuts.slice(0, -1).map((from, index) => {
    const piece = text.slice(from, cuts[index + 1]);
    const mark = marks.find((each) => each.offset <= from && from < endOf(each));
    return mark ? html`<mark class="${mark.finding.severity}">${piece}</mark>` : piece;
  });
}

function endOf({ offset, length }: Span): number {
  return offset + length;
}
