/**
 * Duplicates are known by digests of what the readers make of a file, so a release that reads a file otherwise would not
 * know it again. It therefore reads the stored originals once more, and keeps their new digests beside their outcomes.
 */
import type { Identity } from "./documents.ts";
import type { FileRecord } from "./files.ts";
import { sortable } from "./keys.ts";
import { inBatches } from "./parallel.ts";
import type { Stack } from "./stack.ts";
import { type Key, LAST, type Table } from "./table.ts";

/** Raise it in any release that changes a document's type, envelope, data or status, or a file's findings. */
export const EDITION = 2;

/** About 120 KB. */
const IDENTITIES_PER_ROW = 2000;

export function isOfEarlierEdition({ outcome }: FileRecord): boolean {
  return outcome !== undefined && outcome.edition !== EDITION;
}

export interface Rereading {
  /** Absent if the file sent again would be no duplicate. */
  contentDigest?: string;
}

function keyOf({ fileId, outcome }: FileRecord, sk: string): Key {
  return { pk: `REREAD#${fileId}#${outcome?.run}#${EDITION}`, sk };
}

export async function readRereading(stack: Stack, file: FileRecord): Promise<Rereading | undefined> {
  return isOfEarlierEdition(file) ? stack.table.get<Rereading>(keyOf(file, "FILE")) : undefined;
}

export async function saveRereading(
  stack: Stack,
  file: FileRecord,
  rereading: Rereading,
  identities: readonly Identity[],
): Promise<void> {
  const rows = inBatches(identities, IDENTITIES_PER_ROW).map((some, index) => ({
    ...keyOf(file, `DOCUMENTS#${sortable(index)}`),
    identities: JSON.stringify(some),
  }));
  await stack.table.putAll(rows);
  await stack.table.put({ ...keyOf(file, "FILE"), ...rereading });
}

/** What each of a file's stored documents is known by today. Empty if that has not changed, or is not known. */
export async function readIdentities(stack: Stack, file: FileRecord): Promise<Identity[]> {
  if (!isOfEarlierEdition(file)) return [];
  const { pk: partition, sk: from } = keyOf(file, "DOCUMENTS#");
  const rows = await stack.table.all<{ identities: string }>({ partition, from, to: from + LAST });
  return rows.flatMap(({ identities }) => JSON.parse(identities) as Identity[]);
}

/** How far the upgrade has got, going from the newest file to the oldest. */
export interface UpgradeProgress {
  startedAt: string;
  /** The `cursorOf` the last file done. */
  after?: string;
  /** How many runs have begun the next files and not finished them. */
  attempts: number;
  isDone?: true;
}

const PROGRESS: Key = { pk: `UPGRADE#${EDITION}`, sk: "PROGRESS" };

/** Once done it stays done, so a worker that has seen that never asks again. */
const finished = new WeakMap<Table, UpgradeProgress>();

export async function readUpgrade({ table }: Stack): Promise<UpgradeProgress | undefined> {
  const progress = finished.get(table) ?? (await table.get<UpgradeProgress>(PROGRESS));
  if (progress?.isDone) finished.set(table, progress);
  return progress;
}

export async function isUpgraded(stack: Stack): Promise<boolean> {
  return (await readUpgrade(stack))?.isDone === true;
}

export async function saveUpgrade(stack: Stack, progress: UpgradeProgress): Promise<void> {
  await stack.table.put({ ...progress, ...PROGRESS });
}
