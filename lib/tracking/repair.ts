/** Finishes what a dead worker left, and puts format 1's items on the lists. It tells nobody: a file's own retry does that. */
import type { Context } from "../runtime/runtime.ts";
import { getFiles, isHeld } from "../store/files.ts";
import { type Format1Marker, readFormat1Markers } from "../store/format-1.ts";
import { inParallel } from "../store/parallel.ts";
import { type FileMarker, noteFormat1Listed, readMarkers, readTouched } from "../store/pending.ts";
import { readSubjectRows } from "../store/subjects.ts";
import type { Place } from "./item.ts";
import { refresh } from "./refresh.ts";
import { subjectsTouched } from "./touched.ts";
import { isFileMarker } from "./unlisted.ts";

/** A person's action takes a moment, and its marker must outlast the write that it announces. */
const ACTION_MILLISECONDS = 120_000;

type Repairer = Pick<Context, "stack" | "config" | "clock" | "epoch" | "hasTime">;

export async function repairLists({ stack, config, clock, epoch, hasTime }: Repairer): Promise<void> {
  const place = { stack, config, now: clock.now() };
  const { markers, isFormat1Listed } = await readMarkers(stack);
  const records = await getFiles(stack, [...new Set(markers.filter(isFileMarker).map(({ fileId }) => fileId))]);
  const files = new Map(records.map((record) => [record.fileId, record]));
  for (const marker of markers) {
    if (!hasTime()) return;
    if (isFileMarker(marker)) {
      const file = files.get(marker.fileId);
      if (file?.outcome === undefined || isHeld(file, epoch, place.now)) continue;
      if (file.outcome.run === marker.run) await repairFile(place, marker, hasTime);
      // An attempt at a later revision may yet be committed.
      else if (Number.parseInt(marker.run, 10) <= file.outcome.revision) await stack.table.deleteAll([marker]);
    } else if (place.now.getTime() - Date.parse(marker.at) >= ACTION_MILLISECONDS) {
      await refresh(place, [marker], { isRetry: true });
      await stack.table.deleteAll([marker]);
    }
  }
  // During a deploy the old code may still be writing, so these are looked for even after the first time.
  for await (const page of readFormat1Markers(stack)) {
    await listFormat1(place, page);
    if (!hasTime()) return;
  }
  if (!isFormat1Listed) await noteFormat1Listed(stack);
}

/** It works from the last page back, so that the marker's own count of pages is its progress. */
async function repairFile(place: Place, marker: FileMarker, hasTime: () => boolean): Promise<void> {
  const { stack } = place;
  for (let pages = marker.pages - 1; pages >= 0; pages--) {
    const page = await readTouched(stack, marker, pages);
    if (page.result === undefined) await refresh(place, await subjectsTouched(stack, marker, page), { isRetry: true });
    if (pages === 0 || hasTime()) continue;
    await stack.table.put({ ...marker, pages }, { condition: "attribute_exists(#pages)" });
    return;
  }
  await stack.table.deleteAll([marker]);
}

async function listFormat1(place: Place, markers: readonly Format1Marker[]): Promise<void> {
  const { stack } = place;
  const ids = [...new Set(markers.map(({ subjectId }) => subjectId))];
  const events = await inParallel(ids, async (id) => (await readSubjectRows(stack, id)).events.slice(0, 1));
  await refresh(place, events.flat(), { isRetry: true });
  await stack.table.deleteAll(markers);
}
