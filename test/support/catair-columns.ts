import { readFileSync } from "node:fs";
import fc from "fast-check";
import { check } from "../../lib/reading/check.ts";
import type { Document, Report } from "../../lib/report/report.ts";

/** Text by the column it starts in, as a specification gives it. */
export type Columns = Record<number, string>;

export function record(columns: Columns): string {
  return Object.entries(columns)
    .reduce((text, [column, value]) => text.padEnd(Number(column) - 1) + value, "")
    .padEnd(80);
}

/** One batch of one block, dated 14 December 2026. */
export function batch(application: string, records: readonly (Columns | string)[]): string {
  const isInput = ["CB", "DE", "EC"].includes(application);
  const party = "3901K42";
  return [
    record({ 1: `A${party}`, 9: isInput ? "PLOVER" : "", 15: "121426", 26: application }),
    record({ 1: "B", 4: party + application }),
    ...records.map((each) => (typeof each === "string" ? each : record(each))),
    record({ 1: "Y", 4: party + application, 13: isInput ? "" : String(records.length % 100_000).padStart(5, "0") }),
    record({ 1: `Z${party}`, 15: "121426" }),
    "",
  ].join("\n");
}

export async function checkBatch(application: string, records: readonly (Columns | string)[]): Promise<Report> {
  const [report] = await check(batch(application, records));
  return report as Report;
}

export async function onlyDocument(application: string, records: readonly (Columns | string)[]): Promise<Document> {
  const { documents, findings } = await checkBatch(application, records);
  if (documents.length !== 1 || findings.length > 0) throw new Error(JSON.stringify({ documents, findings }));
  return documents[0] as Document;
}

/** Each finding as "error S73 1:8", counting lines from the first record in the block. */
export async function faultsIn(application: string, records: readonly (Columns | string)[]): Promise<string[]> {
  const { documents, findings } = await checkBatch(application, records);
  return [...findings, ...documents.flatMap((document) => document.findings)].map(
    ({ severity, cbpCode, code, line = 0, column }) => `${severity} ${cbpCode ?? code} ${line - 2}:${column}`,
  );
}

export async function checkSample(name: string): Promise<Report> {
  const [report] = await check(readFileSync(new URL(`../../samples/catair/${name}`, import.meta.url)));
  return report as Report;
}

/** The records in any order and number, each with a few characters after its id overwritten. */
export function damaged(records: readonly Columns[]): fc.Arbitrary<string[]> {
  const damage = fc.tuple(
    fc.constantFrom(...records),
    fc.integer({ min: 2, max: 79 }),
    fc.stringMatching(/^[A-Z0-9 -]{0,6}$/),
  );
  const overwrite = ([columns, at, text]: [Columns, number, string]): string =>
    record(columns).slice(0, at) + text + record(columns).slice(at + text.length);
  return fc.array(damage.map(overwrite), { minLength: 1, maxLength: 20 });
}
