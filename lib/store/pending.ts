/**
 * News is stored first and the lists follow, with no transaction around the two. A marker stands from before the first
 * until after the second, so readers know what the lists may lack, and the follow-up can finish what a dead worker began.
 */
import { randomUUID } from "node:crypto";
import { allShards, type RunKey, shardOf } from "./keys.ts";
import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** Every read of the list asks each shard, and a file writes here only twice. */
const SHARDS = 2;

export interface FileMarker extends Key, RunKey {
  partner: string;
  pages: number;
}

/** Left by a person's action, or by the follow-up's own news. */
export interface SubjectMarker extends Key {
  partner: string;
  subject: string;
  at: string;
}

export type Marker = FileMarker | SubjectMarker;

/** A part of what one file may have changed. */
export interface TouchedPage<Result = unknown> {
  /** The file's own partner's subjects that it certainly bears on. */
  subjects: string[];
  /** Keys under which it gave news that matters only if an item is watching. */
  keys: string[];
  /** The same for its documents, which matter only if the partner has had some rejected. */
  documentKeys: string[];
  /** Saved once the page is done, so that a long file can stop and go on. */
  result?: Result;
}

/** Stands among the markers, where reading it costs no call. */
const UPGRADED: Key = { pk: "PENDING#0", sk: "FORMAT-1-IS-LISTED" };

export function fileMarker({ fileId, run }: RunKey, partner: string, pages: number): FileMarker {
  return { pk: shardOf("PENDING", fileId, SHARDS), sk: `${fileId}#${run}`, fileId, run, partner, pages };
}

export function subjectMarker(partner: string, subject: string, now: Date, id: string = randomUUID()): SubjectMarker {
  return { pk: shardOf("PENDING", id, SHARDS), sk: id, partner, subject, at: now.toISOString() };
}

export async function readMarkers(stack: Stack): Promise<{ markers: Marker[]; isFormat1Listed: boolean }> {
  const shards = allShards("PENDING", SHARDS).map((partition) => stack.table.all<Marker>({ partition }));
  const rows = (await Promise.all(shards)).flat();
  const markers = rows.filter(({ sk }) => sk !== UPGRADED.sk);
  return { markers, isFormat1Listed: markers.length < rows.length };
}

export async function noteFormat1Listed(stack: Stack): Promise<void> {
  await stack.table.put(UPGRADED);
}

function pageKey({ fileId, run }: RunKey, index: number): Key {
  return { pk: `TOUCHED#${fileId}#${run}#${index}`, sk: "PAGE" };
}

export async function touchedRow(stack: Stack, runKey: RunKey, index: number, page: TouchedPage): Promise<Key> {
  const key = pageKey(runKey, index);
  return { ...key, ...(await pack(stack, key, JSON.stringify(page))) };
}

export async function readTouched<Result>(stack: Stack, runKey: RunKey, index: number): Promise<TouchedPage<Result>> {
  const row = await stack.table.get<Payload>(pageKey(runKey, index));
  if (row === undefined)
    throw new Error(`Page ${index} of what file ${runKey.fileId} touched is missing from the table`);
  return unpackPayload(stack, row);
}
