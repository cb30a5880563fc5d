import type { PmmanageData } from "../formats/pmmanage/data.ts";
import { headlineFigures } from "../formats/pmmanage/headline.ts";
import type { Document, FormatId } from "../report/report.ts";
import { documentDigest, documentsOf } from "../store/documents.ts";
import { listFiles } from "../store/files.ts";
import type { Stack } from "../store/stack.ts";
import { type MonthRow, standingMonths } from "../tracking/months.ts";

export interface ExportFilter {
  partner?: string;
  format?: string;
  type?: string;
  /** Inclusive days, by the documents' own dates. */
  since?: string;
  until?: string;
  includeTest?: boolean;
}

export interface ExportedDocument extends Document {
  fileId: string;
  file: string;
  partner: string;
  format: FormatId;
  receivedAt: string;
}

/** Times vary in precision, from a month to a second, so they are compared only as far as both go. */
function overlaps(earliest: string, latest: string, { since, until }: ExportFilter): boolean {
  const compare = (time: string, day: string): number => time.slice(0, 10).localeCompare(day.slice(0, time.length));
  return (since === undefined || compare(latest, since) >= 0) && (until === undefined || compare(earliest, until) <= 0);
}

async function* acceptedDocuments(stack: Stack, filter: ExportFilter): AsyncGenerator<ExportedDocument> {
  const type = filter.type?.toUpperCase();
  for await (const record of listFiles(stack, { partner: filter.partner, format: filter.format, oldestFirst: true })) {
    const { fileId, file, partner, receivedAt, outcome } = record;
    if (outcome?.earliest === undefined || outcome.format === "unknown") continue;
    if (!overlaps(outcome.earliest, outcome.latest ?? outcome.earliest, filter)) continue;
    if (type !== undefined && !Object.hasOwn(outcome.types, type)) continue;
    for await (const document of documentsOf(stack, record)) {
      const at = document.occurredAt ?? receivedAt;
      if (document.status === "rejected" || (document.test && !filter.includeTest)) continue;
      if ((type === undefined || document.type === type) && overlaps(at, at, filter)) {
        yield { fileId, file, partner, format: outcome.format, receivedAt, ...document };
      }
    }
  }
}

/** Accepted documents in order of arrival. One that came again in a later file is given once. */
export async function* exportDocuments(stack: Stack, filter: ExportFilter): AsyncGenerator<ExportedDocument> {
  const firstFile = new Map<string, string>();
  for await (const document of acceptedDocuments(stack, filter)) {
    const digest = documentDigest(document.partner, document);
    if ((firstFile.get(digest) ?? document.fileId) !== document.fileId) continue;
    firstFile.set(digest, document.fileId);
    yield document;
  }
}

export async function exportMonths(stack: Stack, filter: ExportFilter): Promise<MonthRow[]> {
  const rows: MonthRow[] = [];
  for await (const { partner, data, fileId, receivedAt } of acceptedDocuments(stack, {
    ...filter,
    format: "pmmanage",
  })) {
    rows.push({ partner, ...headlineFigures(data as PmmanageData), fileId, receivedAt });
  }
  return standingMonths(rows);
}
