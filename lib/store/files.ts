import type { Severity } from "../report/finding.ts";
import type { DocumentCounts, FileStatus, FormatId } from "../report/report.ts";
import { allShards, digest, shardOf } from "./keys.ts";
import { merge } from "./merge.ts";
import type { Origin } from "./objects.ts";
import { DOCTOR } from "./partner-of.ts";
import type { Stack } from "./stack.ts";
import { type Key, LAST, type Query } from "./table.ts";

/** One processing of a file. A replay makes another. */
export interface Outcome {
  /** Every row that it wrote carries this. Readers show only the rows of a file's current outcome. */
  run: string;
  revision: number;
  /** The replay request that caused it. */
  replayId?: string;
  processedAt: string;
  format: FormatId | "unknown";
  status: FileStatus | "duplicate";
  duplicateOf?: string;
  contentDigest: string;
  /** The `EDITION` of the readers that made its digests. Absent in format 1. */
  edition?: number;
  documents: DocumentCounts;
  types: Record<string, number>;
  testDocuments: number;
  findings: Record<Severity, number>;
  actions: number;
  /** The span of its documents' own dates. */
  earliest?: string;
  latest?: string;
  /** What a list says of it: its first bad news or else its first document, and that one's number. Absent in format 1. */
  headline?: { summary: string; number?: string };
  pages: number;
  /** What its acknowledgements were written with. */
  stamp: { controlNumber: number; time: string };
  /** How many messages it put in the outbox. */
  messages: number;
}

/** What is known of a file before it is read. */
export interface FileIdentity {
  fileId: string;
  file: string;
  partner: string;
  receivedAt: string;
  origin: Origin;
  /** Its place in the zip that it came in, from 1. */
  entry?: number;
}

export interface Lease {
  owner: string;
  /** Which start of the local stack made the lease. One from an earlier start is void, since its worker is gone. */
  epoch: string;
  until: number;
}

/** How far a run has got with its rows. */
export interface RowsStored extends Pick<Outcome, "run" | "stamp"> {
  count: number;
  /** Of those rows' keys, in order. */
  checksum: number;
}

/** What earlier invocations have done towards a file's next outcome. */
export interface Progress {
  /** A digest of all that the work depended on. */
  basis: string;
  /** How many control numbers have been checked, and in base64 a bit for each that was used before. */
  interchanges?: { checked: number; reused: string };
  rows?: RowsStored;
}

export interface FileRecord extends FileIdentity {
  lease?: Lease;
  progress?: Progress;
  outcome?: Outcome;
  /** How many of the outcome's messages have gone out. */
  sent?: number;
  /** Earlier outcomes, oldest first. */
  history?: Outcome[];
  /** Set when its message reached the dead-letter queue. `message` is what a redrive sends again. */
  failure?: { at: string; message: string };
  /** Set on a zip, whose entries are the files. */
  entries?: number;
}

export type ListedStatus = Outcome["status"] | "processing" | "failed";

export function isSettled({ outcome, sent, entries }: FileRecord): boolean {
  return entries !== undefined || (outcome !== undefined && sent === outcome.messages);
}

export function statusOf({ failure, outcome }: FileRecord): ListedStatus {
  return failure ? "failed" : (outcome?.status ?? "processing");
}

export function isHeld({ lease }: { lease?: Lease }, epoch: string, now: Date): boolean {
  return lease !== undefined && lease.epoch === epoch && lease.until >= now.getTime();
}

export function fileIdOf({ key, versionId, eTag }: Omit<Origin, "size">): string {
  return digest([key, versionId ?? eTag], 16);
}

export function entryId(archiveId: string, entry: number): string {
  return `${archiveId}-${entry}`;
}

function keyOf(fileId: string): Key {
  return { pk: `FILE#${fileId}`, sk: "FILE" };
}

function indexKeys({ fileId, partner, receivedAt }: FileIdentity): Record<string, string> {
  // Lists, counts, exports and expectations all read these indexes.
  if (partner === DOCTOR) return {};
  return {
    arrivalPk: shardOf("FILES", fileId),
    partnerPk: shardOf(`FILES#${partner}`, fileId),
    arrivalSk: cursorOf({ fileId, receivedAt }),
  };
}

export function cursorOf({ fileId, receivedAt }: Pick<FileIdentity, "fileId" | "receivedAt">): string {
  return `${receivedAt}#${fileId}`;
}

const NEVER_LEASED = "attribute_not_exists(#lease)";
const LEASE_EXPIRED = "#lease.#until < :now";
const LEASE_FROM_ANOTHER_EPOCH = "#lease.#epoch <> :epoch";
const LEASE_IS_OURS = "#lease.#owner = :owner";
export const LEASE_IS_AVAILABLE = [NEVER_LEASED, LEASE_EXPIRED, LEASE_FROM_ANOTHER_EPOCH, LEASE_IS_OURS].join(" OR ");

export function leaseValues(lease: Lease, now: Date): Record<string, unknown> {
  return { ":lease": lease, ":now": now.getTime(), ":epoch": lease.epoch, ":owner": lease.owner };
}

/** Takes the sole right to change a file's record, creating it if need be. Undefined when another worker has it. */
export function claimFile(
  stack: Stack,
  identity: FileIdentity,
  lease: Lease,
  now: Date,
): Promise<FileRecord | undefined> {
  const initial = Object.entries({ ...identity, ...indexKeys(identity) }).filter(([, value]) => value !== undefined);
  return stack.table.update<FileRecord>(keyOf(identity.fileId), {
    update: `SET #lease = :lease, ${initial.map(([name]) => `#${name} = if_not_exists(#${name}, :${name})`).join(", ")}`,
    condition: LEASE_IS_AVAILABLE,
    values: { ...leaseValues(lease, now), ...Object.fromEntries(initial.map(([name, value]) => [`:${name}`, value])) },
  });
}

export function fileRow(record: FileRecord): Key {
  const listing = record.entries === undefined ? indexKeys(record) : { arrivalPk: undefined, partnerPk: undefined };
  return { ...record, ...listing, ...keyOf(record.fileId) };
}

/** Writes a claimed record. One without a lease releases the claim. */
export async function saveFile(stack: Stack, record: FileRecord, owner: string): Promise<void> {
  const isSaved = await stack.table.put(fileRow(record), { condition: LEASE_IS_OURS, values: { ":owner": owner } });
  if (!isSaved) throw new Error(`The claim on file ${record.fileId} was lost`);
}

/** Ends a claim early and changes nothing else, so that the retry need not wait for it to expire. */
export async function releaseFile(stack: Stack, fileId: string, owner: string): Promise<void> {
  const values = { ":owner": owner, ":never": 0 };
  await stack.table.update(keyOf(fileId), { update: "SET #lease.#until = :never", condition: LEASE_IS_OURS, values });
}

export async function getFile(stack: Stack, fileId: string): Promise<FileRecord | undefined> {
  return /^[\da-f]{16}(-\d{1,6})?$/.test(fileId) ? stack.table.get<FileRecord>(keyOf(fileId)) : undefined;
}

export function getFiles(stack: Stack, fileIds: readonly string[]): Promise<FileRecord[]> {
  return stack.table.getAll<FileRecord>(fileIds.map(keyOf));
}

export interface FileFilter {
  partner?: string;
  format?: string;
  status?: string;
  /** Inclusive bounds on arrival, in UTC: dates, or any longer start of an ISO time. */
  since?: string;
  until?: string;
  /** The `cursorOf` the last file already seen. */
  after?: string;
  oldestFirst?: boolean;
  /** A condition that the table applies, for a search that wants few files of many. */
  where?: Query["filter"];
}

/** One query for each shard of the list of arrivals. They leave the filter's format and status to the caller. */
export function arrivalQueries({ partner, since, until, after, oldestFirst = false }: FileFilter): Query[] {
  const range = {
    from: since,
    to: until && until + LAST,
    ...(after && (oldestFirst ? { from: after } : { to: after })),
  };
  const index = partner === undefined ? "byArrival" : "byPartner";
  const shards = allShards(partner === undefined ? "FILES" : `FILES#${partner}`);
  return shards.map((partition) => ({ index, partition, ...range, descending: !oldestFirst }));
}

/** Files in order of arrival, newest first unless asked otherwise. It reads only as far as the caller does. */
export async function* listFiles(stack: Stack, filter: FileFilter = {}): AsyncGenerator<FileRecord> {
  const { format, status, after, oldestFirst = false } = filter;
  const shards = arrivalQueries(filter).map((query) =>
    stack.table.query<FileRecord>({ ...query, pageSize: 50, filter: filter.where }),
  );
  for await (const record of merge(shards, (a, b) => cursorOf(a) < cursorOf(b) === oldestFirst)) {
    if (cursorOf(record) === after) continue;
    if (format !== undefined && record.outcome?.format !== format) continue;
    if (status === undefined || statusOf(record) === status) yield record;
  }
}
