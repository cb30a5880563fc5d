/**
 * Finds files by their documents' own dates. A file has one row, under its last day, among files of about its span.
 * One that reaches back into a range must then end within that span of the range's end, which bounds the search.
 */
import { compareText } from "../report/text.ts";
import { addDays, daysBetween } from "../values/dates.ts";
import { cursorOf, type FileIdentity, type FileRecord, getFiles, type Outcome } from "./files.ts";
import { allShards, shardOf } from "./keys.ts";
import { inBatches, inParallel } from "./parallel.ts";
import { DOCTOR } from "./partner-of.ts";
import type { Stack } from "./stack.ts";
import { type Key, LAST } from "./table.ts";

/** In days. The last is for any longer span, and for a date that no calendar has. */
const SPANS: readonly number[] = [0, 10, 100, Number.POSITIVE_INFINITY];

interface DatedRow extends Key, Pick<FileIdentity, "fileId" | "partner" | "receivedAt"> {
  earliest: string;
}

export interface DateRange {
  partner?: string;
  /** Inclusive days. */
  since?: string;
  until?: string;
}

/** A replay may add a second row. It does no harm, because a row only says which record to look at. */
export function datedRows(
  { fileId, partner, receivedAt }: FileIdentity,
  outcome: Pick<Outcome, "earliest" | "latest"> | undefined,
): DatedRow[] {
  if (outcome?.earliest === undefined || partner === DOCTOR) return [];
  // A time may be only a month, which stands for all of its days.
  const [earliest, latest] = [outcome.earliest.slice(0, 10), `${outcome.latest ?? outcome.earliest}-31`.slice(0, 10)];
  const days = daysBetween(`${earliest}-01`.slice(0, 10), latest);
  const span = SPANS.find((most) => days <= most) ?? Number.POSITIVE_INFINITY;
  const sk = `${latest}#${fileId}#${earliest}`;
  return [{ pk: shardOf(`DATED#${span}`, fileId), sk, fileId, partner, receivedAt, earliest }];
}

/** In order of arrival, the files that may have a document dated in the range. */
export async function* filesDated(stack: Stack, { partner, since, until }: DateRange): AsyncGenerator<FileRecord> {
  const queries = SPANS.flatMap((span) => {
    const to = until === undefined || !Number.isFinite(span) ? undefined : lastEnd(until, span);
    return allShards(`DATED#${span}`).map((partition) => ({ partition, from: since, to }));
  });
  const filter = {
    condition: `#earliest <= :until${partner === undefined ? "" : " AND #partner = :partner"}`,
    values: { ":until": until ?? LAST, ...(partner !== undefined && { ":partner": partner }) },
  };
  const rows = (await inParallel(queries, (query) => stack.table.all<DatedRow>({ ...query, filter }))).flat();
  const fileIds = new Set(rows.sort(byArrival).map(({ fileId }) => fileId));
  for (const some of inBatches([...fileIds], 100)) yield* (await getFiles(stack, some)).sort(byArrival);
}

function lastEnd(until: string, span: number): string | undefined {
  // Past the year 9999 days no longer sort as text.
  return until < "9999" ? addDays(until, span) + LAST : undefined;
}

function byArrival(a: Pick<FileIdentity, "fileId" | "receivedAt">, b: typeof a): number {
  return compareText(cursorOf(a), cursorOf(b));
}
