import type { Finding } from "./finding.ts";

/** One record or segment as a person should see it: secrets masked, and each field named. */
export interface SourceRow {
  line: number;
  /** Where the row starts on its line: 1, unless several X12 segments share the line. */
  column: number;
  text: string;
  /** Such as `CL2 line item commodity detail`. */
  title?: string;
  fields: SourceField[];
}

export interface SourceField {
  /** Offset into the row's text, from 0. */
  offset: number;
  length: number;
  name: string;
  /** What the field is for, or what its code means. */
  meaning?: string;
  /** X12: the element's position, which finds it even when the segment was wrapped over lines. */
  element?: number;
}

export type RowListener = (line: number, column: number, describe: () => SourceRow) => void;

export type Span = Pick<SourceField, "offset" | "length">;

/** The characters of a row that a finding is about, or undefined if it is about the whole row. */
export function spanOf(row: SourceRow, finding: Finding): Span | undefined {
  const { line, column, length, element, component } = finding;
  const field = element === undefined ? undefined : row.fields.find((candidate) => candidate.element === element);
  if (column === undefined || line !== row.line || (field && component === undefined)) return field;
  return { offset: Math.max(0, column - row.column), length: length ?? 1 };
}
