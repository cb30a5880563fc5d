import type { Context } from "../../runtime/runtime.ts";
import type { Identifiable } from "../../store/documents.ts";
import { type FileRecord, getFiles, listFiles } from "../../store/files.ts";
import { EDITION, readUpgrade } from "../../store/rereadings.ts";
import { LAST, type Query } from "../../store/table.ts";
import { byOriginal, needsRereading, reread } from "./reread.ts";

/** New files must not wait long on old ones. */
const MOST_LOOK_ALIKES = 20;
const MOST_EXTRA_BYTES = 20e6;

/**
 * Until the upgrade is done, a file may be the duplicate of one that it has not reached. Those that it could be are read
 * first: any with the same bytes, and of those with the same date, the nearest in size. `sample` is one of its documents.
 */
export async function rereadLookAlikes(
  context: Context,
  file: FileRecord,
  format: string,
  sample: Identifiable,
): Promise<void> {
  const { stack } = context;
  const progress = await readUpgrade(stack);
  if (progress?.isDone) return;
  const { fileId, partner, origin, outcome } = file;
  const hasSameBytes = (other: FileRecord): boolean => origin.eTag !== undefined && other.origin.eTag === origin.eTag;
  const distance = (other: FileRecord): number => Math.abs(other.origin.size - origin.size);

  const certain = new Set(outcome?.duplicateOf === undefined ? [] : [outcome.duplicateOf]);
  const likely: FileRecord[] = [];
  for await (const other of listFiles(stack, { partner, after: progress?.after, where: resembling(file, sample) })) {
    if (other.fileId === fileId || other.outcome === undefined) continue;
    if (hasSameBytes(other) && other.entry === file.entry) certain.add(other.outcome.duplicateOf ?? other.fileId);
    else if (needsRereading(other) && other.outcome.format === format) likely.push(other);
  }
  certain.delete(fileId);
  const twins = (await getFiles(stack, [...certain])).filter(needsRereading);
  for (const files of byOriginal(twins)) await reread(context, files);

  let bytes = MOST_EXTRA_BYTES + 2 * origin.size;
  const nearest = likely.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_LOOK_ALIKES);
  for (const files of byOriginal(nearest)) {
    bytes -= (files[0] as FileRecord).origin.size;
    if (bytes >= 0) await reread(context, files);
  }
}

/** What an earlier release had no reader for, it dated by the envelope. */
function resembling({ origin }: FileRecord, { occurredAt, envelope = {} }: Identifiable): Query["filter"] {
  const times = [occurredAt, envelope.transmittedOn, envelope.groupDate].filter((time) => time !== undefined);
  const values: Record<string, unknown> = { ":edition": EDITION, ":eTag": origin.eTag ?? "none" };
  const signs = ["#origin.#eTag = :eTag"];
  for (const [index, time] of times.entries()) {
    values[`:start${index}`] = time.slice(0, 10);
    values[`:end${index}`] = time.slice(0, 10) + LAST;
    signs.push(`#outcome.#earliest <= :end${index} AND #outcome.#latest >= :start${index}`);
  }
  const isEarlier = "attribute_not_exists(#outcome.#edition) OR #outcome.#edition < :edition";
  return { condition: `(${isEarlier}) AND (${signs.join(" OR ")})`, values };
}
