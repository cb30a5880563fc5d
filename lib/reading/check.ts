import type { ReadOptions } from "../formats/format.ts";
import { sourceFromBytes } from "../intake/source.ts";
import { unpack } from "../intake/unpack.ts";
import { REPORT_SCHEMA_VERSION, type Report } from "../report/report.ts";
import { readDocuments } from "./read.ts";
import { validateFile } from "./validate.ts";

export interface CheckOptions extends ReadOptions {
  /** The name to give the report. */
  name?: string;
  /** The time to put in acknowledgements. The parsers read no clock, so it defaults to the start of 2000. */
  time?: Date;
}

/** Checks a file held in memory. It gives one report, or one for each entry of a zip. A bad file never throws; a bad guide does. */
export async function check(content: Uint8Array | string, given: CheckOptions = {}): Promise<Report[]> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const stamp = { controlNumber: 1, time: given.time ?? new Date("2000-01-01T00:00:00Z") };
  const guides = (given.guides ?? []).map(async (guide) =>
    (await import("../formats/x12/guides/check.ts")).prepareGuide(guide),
  );
  const options = { ...given, guides: await Promise.all(guides) };
  const reports: Report[] = [];
  for await (const source of unpack(sourceFromBytes(options.name ?? "file", bytes))) {
    const verdict = await validateFile(source, options);
    const report: Report = {
      schemaVersion: REPORT_SCHEMA_VERSION,
      file: verdict.file,
      format: verdict.format,
      status: verdict.status,
      documents: [],
      findings: verdict.fileFindings,
      acknowledgements: [],
    };
    for await (const batch of readDocuments({ source, options, verdict, stamp })) {
      for (const document of batch.documents) report.documents.push(document);
      for (const acknowledgement of batch.acknowledgements) report.acknowledgements.push(acknowledgement);
    }
    reports.push(report);
  }
  return reports;
}
