import type { MonthRow } from "../tracking/months.ts";
import type { ExportedDocument } from "./export.ts";

/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";
const NUMBER = /^-?\d+(\.\d+)?$/;
/** What a spreadsheet would take for the start of a formula, full-width forms included. */
const FORMULA = /^[\t\r\n]|^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]/;
/** Excel splits on semicolons in much of Europe, so a formula must not follow one either. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n] *)(?=[=+\-@])/g;
const CELL_CHARACTERS = 32_000;

type Row = Record<string, unknown>;

export function csvCell(value: unknown): string {
  let text = value === undefined ? "" : String(value);
  if (NUMBER.test(text)) return text;
  if (text.length > CELL_CHARACTERS) text = `${text.slice(0, CELL_CHARACTERS)}… (cut: the NDJSON export has it all)`;
  text = text.replace(/[^\P{Cc}\t\r\n]/gu, "\ufffd").replace(FORMULA_AFTER_SEPARATOR, "$1'");
  if (FORMULA.test(text)) text = `'${text}`;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvLine(cells: readonly unknown[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

/** Nested names become `vessel.name`. A list has no one column, so it stays JSON. */
function flatten(value: unknown, path: string, into: Row): Row {
  if (Array.isArray(value)) into[path] = JSON.stringify(value);
  else if (typeof value !== "object" || value === null) into[path] = value;
  else for (const [key, inner] of Object.entries(value)) flatten(inner, `${path}.${key}`, into);
  return into;
}

const DOCUMENT_COLUMNS = [
  "occurredAt",
  "partner",
  "format",
  "type",
  "status",
  "summary",
  "references",
  "actions",
  "test",
  "file",
  "fileId",
  "receivedAt",
];

function documentRow(document: ExportedDocument): Row {
  const references = document.references.map(({ kind, value }) => `${kind} ${value}`).join(", ");
  const actions = document.notices.filter(({ level }) => level === "action").map(({ message }) => message);
  return flatten(document.data, "data", { ...document, references, actions: actions.join(" ") });
}

/** The documents are read twice: the header must name every column of data before the first row. */
export async function* documentsCsv(documents: () => AsyncIterable<ExportedDocument>): AsyncGenerator<string> {
  const names = new Set(DOCUMENT_COLUMNS);
  for await (const { data } of documents()) for (const name of Object.keys(flatten(data, "data", {}))) names.add(name);
  const columns = [...names];
  yield BYTE_ORDER_MARK + csvLine(columns);
  for await (const document of documents()) {
    const row = documentRow(document);
    yield csvLine(columns.map((column) => row[column]));
  }
}

const MONTH_COLUMNS: readonly (keyof MonthRow)[] = [
  "partner",
  "account",
  "warehouse",
  "month",
  "netSales",
  "costOfSales",
  "grossMargin",
  "grossMarginPercent",
  "inventory",
  "inventoryTurns",
  "hits",
  "firstPassPercent",
  "by8amPercent",
  "within24HoursPercent",
  "fileId",
];

export function monthsCsv(rows: readonly MonthRow[]): string {
  return (
    BYTE_ORDER_MARK +
    [MONTH_COLUMNS, ...rows.map((row) => MONTH_COLUMNS.map((column) => row[column]))].map(csvLine).join("")
  );
}
