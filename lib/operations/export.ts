import type { PmmanageData } from "../formats/pmmanage/data.ts";
import { headlineFigures } from "../formats/pmmanage/headline.ts";
import type { Document, FormatId } from "../report/report.ts";
import { filesDated } from "../store/dated-files.ts";
import { documentsOf, type Identity, identityOf } from "../store/documents.ts";
import { type FileRecord, listFiles } from "../store/files.ts";
import { isUpgraded, readIdentities } from "../store/rereadings.ts";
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

/** Files of an earlier release are listed by date only as the upgrade reaches them, so until then all are looked at. */
async function* filesToRead(stack: Stack, filter: ExportFilter): AsyncGenerator<FileRecord> {
  const { partner, since, until } = filter;
  const isByDate = (since !== undefined || until !== undefined) && (await isUpgraded(stack));
  yield* isByDate ? filesDated(stack, filter) : listFiles(stack, { partner, oldestFirst: true });
}

interface Found {
  document: ExportedDocument;
  record: FileRecord;
  /** Among its file's stored documents. */
  index: number;
}

async function* acceptedDocuments(stack: Stack, filter: ExportFilter): AsyncGenerator<Found> {
  const type = filter.type?.toUpperCase();
  for await (const record of filesToRead(stack, filter)) {
    const { fileId, file, partner, receivedAt, outcome } = record;
    if (outcome?.earliest === undefined || outcome.format === "unknown") continue;
    if (partner !== (filter.partner ?? partner) || outcome.format !== (filter.format ?? outcome.format)) continue;
    if (!overlaps(outcome.earliest, outcome.latest ?? outcome.earliest, filter)) continue;
    if (type !== undefined && !Object.hasOwn(outcome.types, type)) continue;
    let index = -1;
    for await (const document of documentsOf(stack, record)) {
      index += 1;
      const at = document.occurredAt ?? receivedAt;
      if (document.status === "rejected" || (document.test && !filter.includeTest)) continue;
      if ((type === undefined || document.type === type) && overlaps(at, at, filter)) {
        yield { document: { fileId, file, partner, format: outcome.format, receivedAt, ...document }, record, index };
      }
    }
  }
}

/** Accepted documents in order of arrival. One that came again, in a later file or a new envelope, is given once. */
export async function* exportDocuments(stack: Stack, filter: ExportFilter): AsyncGenerator<ExportedDocument> {
  const seen = new Set<string>();
  let file: { record: FileRecord; today: Identity[]; given: Set<string> } | undefined;
  for await (const { document, record, index } of acceptedDocuments(stack, filter)) {
    if (file?.record !== record) file = { record, today: await readIdentities(stack, record), given: new Set() };
    const stored = identityOf(record, document);
    const marks = [...stored, ...(file.today[index] ?? [])];
    // Rows that repeat inside one envelope are the sender's own, and no second sending.
    const isNew = file.given.has(stored[0]) || !marks.some((mark) => seen.has(mark));
    for (const mark of marks) seen.add(mark);
    if (!isNew) continue;
    file.given.add(stored[0]);
    yield document;
  }
}

export async function exportMonths(stack: Stack, filter: ExportFilter): Promise<MonthRow[]> {
  const rows: MonthRow[] = [];
  for await (const { document } of acceptedDocuments(stack, { ...filter, format: "pmmanage" })) {
    const { partner, data, fileId, receivedAt } = document;
    rows.push({ partner, ...headlineFigures(data as PmmanageData), fileId, receivedAt });
  }
  return standingMonths(rows);
}
