import type { ReadOptions } from "../../../lib/formats/format.ts";
import { check } from "../../../lib/reading/check.ts";
import type { Report } from "../../../lib/report/report.ts";

export const PASSWORD = "XW7QJV";

/** A record from the specification's column numbers. */
export function at(fields: Record<number, string>): string {
  return put("", fields);
}

/** Overwrites a record from each column on. */
export function put(record: string, fields: Record<number, string>): string {
  return Object.entries(fields).reduce((text, [column, value]) => {
    const start = Number(column) - 1;
    return text.padEnd(start).slice(0, start) + value + text.slice(start + value.length);
  }, record);
}

export function block(application: string, records: readonly string[]): string[] {
  return [`B  3901K42${application}`, ...records, `Y  3901K42${application}${String(records.length).padStart(5, "0")}`];
}

export function batch(application: string, ...blocks: (readonly string[])[]): string[] {
  const id = ["QT", "WT", "NS"].includes(application) ? "" : application;
  return [
    at({ 1: `A3901K42${PASSWORD}121126`, 26: id }),
    ...blocks.flatMap((records) => block(application, records)),
    `Z3901K42${PASSWORD}121126`,
  ];
}

export async function read(lines: readonly string[], options: ReadOptions = {}): Promise<Report> {
  const [report] = await check(`${lines.join("\n")}\n`, options);
  return report as Report;
}

/** Each error and warning as `severity code line:column cbpCode`. */
export function faults(report: Report): string[] {
  return [...report.findings, ...report.documents.flatMap(({ findings }) => findings)]
    .filter(({ severity }) => severity !== "info")
    .map(({ severity, code, line, column, cbpCode }) =>
      `${severity} ${code} ${line}:${column} ${cbpCode ?? ""}`.trim(),
    );
}

/** Each change to the open items as `effect subject topic`. */
export function itemChanges(report: Report): string[] {
  return report.documents
    .flatMap(({ notices }) => notices)
    .flatMap(({ items = [] }) => items)
    .map(({ effect, subject, topic }) => `${effect} ${subject} ${topic}`);
}
