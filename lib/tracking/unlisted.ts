/** Finds the subjects whose lists are not yet up to date, so that readers work those out from their events instead. */
import { readFormat1Markers } from "../store/format-1.ts";
import { inParallel } from "../store/parallel.ts";
import { type FileMarker, type Marker, readMarkers, readTouched } from "../store/pending.ts";
import type { Stack } from "../store/stack.ts";
import { readSubjectRows, subjectIdOf } from "../store/subjects.ts";
import { Visibility } from "../store/visibility.ts";
import { CaseReader, type SubjectName } from "./case-reader.ts";
import type { Place, StoredItem } from "./item.ts";
import { type Snapshot, withWithdrawn } from "./refresh.ts";
import { subjectsTouched } from "./touched.ts";

/** A subject's id, with its name where that is known. Format 1's markers do not have it. */
export type Wanted = ReadonlyMap<string, SubjectName | undefined>;

export interface Unlisted {
  /** By subject id. */
  items: ReadonlyMap<string, readonly StoredItem[]>;
  /** There were more than the limit allowed, so the list may be behind. */
  isBehind: boolean;
}

export function isFileMarker(marker: Marker): marker is FileMarker {
  return "fileId" in marker;
}

export function byId(names: readonly SubjectName[]): Map<string, SubjectName> {
  return new Map(names.map((name) => [subjectIdOf(name.partner, name.subject), name]));
}

/** Those whose news is committed. A file that is still being written has none yet. */
export async function committedMarkers(stack: Stack, markers: readonly Marker[]): Promise<Marker[]> {
  const files = await new Visibility(stack).visible(markers.filter(isFileMarker));
  return [...files, ...markers.filter((marker) => !isFileMarker(marker))];
}

async function* unlistedSubjects(stack: Stack): AsyncGenerator<Wanted> {
  const { markers, isFormat1Listed } = await readMarkers(stack);
  for (const marker of await committedMarkers(stack, markers)) {
    if (!isFileMarker(marker)) yield byId([marker]);
    else {
      for (let index = 0; index < marker.pages; index++) {
        const page = await readTouched(stack, marker, index);
        yield byId(page.result ? [] : await subjectsTouched(stack, marker, page));
      }
    }
  }
  if (isFormat1Listed) return;
  for await (const page of readFormat1Markers(stack))
    yield new Map(page.map(({ subjectId }) => [subjectId, undefined]));
}

/** There is almost never any. `limit` bounds the work, in subjects and pages, for a reader that must answer quickly. */
export async function readUnlisted(place: Place, limit: number = Number.POSITIVE_INFINITY): Promise<Unlisted> {
  const items = new Map<string, readonly StoredItem[]>();
  let work = 0;
  for await (const wanted of unlistedSubjects(place.stack)) {
    work += 1 + wanted.size;
    if (work > limit) return { items, isBehind: true };
    for (const [id, ofSubject] of await workOut(place, wanted)) items.set(id, ofSubject);
  }
  return { items, isBehind: false };
}

/** Subjects' items, by subject id, from their events. It writes nothing. */
export async function workOut({ stack, now }: Place, wanted: Wanted): Promise<Map<string, StoredItem[]>> {
  const reader = new CaseReader(stack);
  const entries = await inParallel([...wanted], async ([id, known]) => {
    const rows = await readSubjectRows<Snapshot>(stack, id);
    const name = known ?? rows.snapshot?.value ?? rows.events[0];
    const judged = name ? await reader.judge({ partner: name.partner, subject: name.subject }, rows) : [];
    return [id, withWithdrawn(judged, rows.snapshot?.value, now).map(({ item }) => item)] as const;
  });
  return new Map(entries);
}
