/** One partner's shipment, bill or entry: what people did about its items, and those items as they last stood. */
import { randomUUID } from "node:crypto";
import { type Format1Event, type Format1Resolution, fromFormat1Event, fromFormat1Resolution } from "./format-1.ts";
import type { HistoryRecord } from "./history.ts";
import { digest } from "./keys.ts";
import type { ItemEvent } from "./news.ts";
import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** The partner is part of it, so one partner's files cannot reach another's items. */
export function subjectIdOf(partner: string, subject: string): string {
  return digest([partner, subject], 14);
}

/** Sorts before the subject's other rows, so that one query reads it first. */
const SNAPSHOT = "CURRENT";

type SnapshotRow = Key & Payload & { version: number };
type SubjectRow = SnapshotRow | Format1Event | Format1Resolution | (HistoryRecord & Key) | (ItemEvent & Key);

export interface Versioned<Snapshot> {
  version: number;
  value: Snapshot;
}

export interface SubjectRows<Snapshot> {
  snapshot?: Versioned<Snapshot>;
  history: HistoryRecord[];
  /** Those that are in no timeline: a missed deadline, and all of format 1. Their runs are not yet checked. */
  events: ItemEvent[];
}

function partitionOf(subjectId: string): string {
  return `SUBJECT#${subjectId}`;
}

async function unpackSnapshot<Snapshot>(stack: Stack, row: SnapshotRow): Promise<Versioned<Snapshot>> {
  return { version: row.version, value: await unpackPayload<Snapshot>(stack, row) };
}

export async function readSubjectRows<Snapshot>(stack: Stack, subjectId: string): Promise<SubjectRows<Snapshot>> {
  const rows: SubjectRows<Snapshot> = { history: [], events: [] };
  for (const row of await stack.table.all<SubjectRow>({ partition: partitionOf(subjectId) })) {
    if ("version" in row) rows.snapshot = await unpackSnapshot(stack, row);
    else if ("topics" in row) rows.events.push(...fromFormat1Event(row));
    else if ("resolvedAt" in row) rows.history.push(fromFormat1Resolution(row));
    else if ("action" in row) rows.history.push(row);
    else rows.events.push(row);
  }
  return rows;
}

export async function readSnapshots<Snapshot>(
  stack: Stack,
  subjectIds: readonly string[],
): Promise<Map<string, Versioned<Snapshot>>> {
  const keys = [...new Set(subjectIds)].map((id) => ({ pk: partitionOf(id), sk: SNAPSHOT }));
  const snapshots = new Map<string, Versioned<Snapshot>>();
  for (const row of await stack.table.getAll<SnapshotRow>(keys))
    snapshots.set(row.pk.slice(partitionOf("").length), await unpackSnapshot(stack, row));
  return snapshots;
}

export async function snapshotRow(stack: Stack, subjectId: string, version: number, snapshot: object): Promise<Key> {
  const pk = partitionOf(subjectId);
  const json = JSON.stringify(snapshot);
  // Two writers must not share an object in the bucket, since only one of them wins.
  const row: SnapshotRow = { pk, sk: SNAPSHOT, version, ...(await pack(stack, { pk, sk: digest([json], 16) }, json)) };
  return row;
}

/** Writes the version after `read`. False if someone else has done so first. */
export async function putSnapshot(stack: Stack, subjectId: string, read: number, snapshot: object): Promise<boolean> {
  const condition = "attribute_not_exists(#version) OR #version = :read";
  return stack.table.put(await snapshotRow(stack, subjectId, read + 1, snapshot), {
    condition,
    values: { ":read": read },
  });
}

/** Each entry has a key of its own, so two people who act at once lose nothing. */
export async function addHistory(stack: Stack, subjectId: string, record: HistoryRecord): Promise<void> {
  await stack.table.put({ pk: partitionOf(subjectId), sk: `HISTORY#${record.at}#${randomUUID()}`, ...record });
}

/** The same event written again changes nothing. */
export async function putOwnEvent(stack: Stack, event: ItemEvent): Promise<void> {
  const pk = partitionOf(subjectIdOf(event.partner, event.subject));
  await stack.table.put({ ...event, pk, sk: ["NOTED", event.digest, event.fileId, event.run].join("#") });
}
