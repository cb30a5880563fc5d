export type Severity = "error" | "warning" | "info";

/** Where something is in the file. Lines and columns count from 1, as an editor shows them. */
export interface Place {
  line?: number;
  column?: number;
  /** How many characters the field or element covers. */
  length?: number;
  /** X12: the segment's id. */
  segment?: string;
  /** X12: the segment's position in its transaction set, where ST is 1. */
  position?: number;
  element?: number;
  component?: number;
}

/** A finding is about the file: is it well formed? What the file says is a notice. */
export interface Finding<Code extends string = string> extends Place {
  severity: Severity;
  /** Stable, such as `field.not-numeric`. A partner's configuration changes severities by it. */
  code: Code;
  /** What was found and what was expected, for a reader who has never seen the specification. */
  message: string;
  /** The code CBP would answer with for the same fault. */
  cbpCode?: string;
}

export const SEVERITY_ORDER: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

export function worstFirst(a: Finding, b: Finding): number {
  return (
    SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}

export function describePlace({ line, column }: Place): string {
  if (line === undefined) return "";
  return column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
}

/** The partner had no business sending what this finding is about. */
export function isWrongAddress({ severity, code }: Finding): boolean {
  return severity === "error" && (code === "sender.not-allowed" || code === "receiver.not-allowed");
}
