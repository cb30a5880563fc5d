/** Brings subjects' snapshots and lists up to date with their events. Anyone may do it, at any time, any number of times. */
import type { ListRow } from "../store/item-lists.ts";
import { newsRow, watchedRow } from "../store/mentions.ts";
import { inBatches, inParallel } from "../store/parallel.ts";
import { RowWriter } from "../store/row-writer.ts";
import { putSnapshot, readSnapshots, readSubjectRows, type SubjectRows, subjectIdOf } from "../store/subjects.ts";
import { BATCH_WRITE_SIZE, type Key } from "../store/table.ts";
import { CaseReader, type Judged, type SubjectName } from "./case-reader.ts";
import { isOpen, type Place, type StoredItem } from "./item.ts";
import { listRowsOf, placeOf } from "./listing.ts";
import { type ItemNews, type Teller, type Told, tell } from "./news.ts";
import { isOpening, keysAround } from "./subjects.ts";

/** A subject's items as they last stood. */
export interface Snapshot extends SubjectName {
  items: { item: StoredItem; place: string; told?: Told }[];
  /** List rows that it once had. A worker may have died before it deleted them. */
  dropped?: Key[];
}

export interface RefreshOptions {
  /** The file on whose behalf changes are to be told. */
  teller?: Teller;
  /** An earlier attempt may have died half way, so every list row is written, not only those that changed. */
  isRetry?: boolean;
}

interface Written {
  id: string;
  version: number;
  puts: ListRow[];
  deletes: Key[];
}

const DROPPED_KEPT = 60;
/** Each round is lost only to another worker's success, so this many mean something other than a race. */
const MOST_ROUNDS = 50;

export async function refresh(
  place: Place,
  subjects: readonly SubjectName[],
  options: RefreshOptions = {},
): Promise<ItemNews<StoredItem>[]> {
  const news: ItemNews<StoredItem>[] = [];
  const written: Written[] = [];
  let waiting = [...new Map(subjects.map((name) => [subjectIdOf(name.partner, name.subject), name]))];
  for (let round = 0; waiting.length > 0; round++) {
    if (round === MOST_ROUNDS)
      throw new Error(`Subject ${waiting[0]?.[0]} kept changing while its items were being listed`);
    // Every version is read before any event, so a snapshot is never replaced by one that has seen less.
    const stored = await inParallel(waiting, async ([id, name]) => {
      const rows = await readSubjectRows<Snapshot>(place.stack, id);
      if (rows.snapshot === undefined) await place.stack.table.putAll(format1Watchers(id, rows));
      return { id, name, rows };
    });
    const reader = new CaseReader(place.stack, options.teller);
    const lost = await inParallel(stored, async ({ id, name, rows }) => {
      const judged = await reader.judge(name, rows);
      // A replay writes even an empty snapshot, which stops a slower worker from listing what the replay withdrew.
      if (judged.length === 0 && rows.snapshot === undefined && !options.teller?.isReplay) return false;
      const next = nextSnapshot(place, name, rows, judged, options);
      const version = rows.snapshot?.version ?? 0;
      if (!(await putSnapshot(place.stack, id, version, next.snapshot))) return true;
      news.push(...next.news);
      written.push({
        id,
        version: version + 1,
        ...rowChanges(rows.snapshot?.value, next.snapshot, options.isRetry || round > 0),
      });
      return false;
    });
    waiting = waiting.filter((_, index) => lost[index]);
  }
  await writeLists(place, written);
  return news;
}

/** Format 1 kept its events off the timelines, so its subjects are made known there before they are first listed. */
function format1Watchers(id: string, { events }: SubjectRows<Snapshot>): Key[] {
  const rows = events
    .filter((event) => event.isFormat1 && isOpening(event))
    .flatMap((opening) => {
      const { subject, fileId, run, page, offset, partner, format, type, receivedAt } = opening;
      const filed = { fileId, run, page, offset, partner, format, type, at: receivedAt, receivedAt, digest: id };
      return keysAround(opening).flatMap((key) => [
        newsRow(key, filed, { effect: "watch", subject, position: -1 }),
        watchedRow(key),
      ]);
    });
  return [...new Map(rows.map((row) => [row.pk + row.sk, row])).values()];
}

/** The items that stand, and those that a replay withdrew, which are kept as closed. */
export function withWithdrawn(
  judged: readonly Judged[],
  before: Snapshot | undefined,
  now: Date,
): (Pick<Judged, "item"> & Partial<Judged>)[] {
  const topics = new Set(judged.map(({ item }) => item.topic));
  const at = now.toISOString();
  const gone = (before?.items ?? [])
    .filter(({ item }) => !topics.has(item.topic))
    .map(({ item }) => {
      const message =
        item.topic === "rejected-file"
          ? "The file was replayed, and is no longer rejected."
          : "Its file was replayed, and no longer says this.";
      const closing = {
        closedAt: at,
        closedBy: { how: "replay", message, at, fileId: item.fileId },
        snoozedUntil: undefined,
      } as const;
      return { item: isOpen(item) ? { ...item, ...closing, evidence: [] } : item };
    });
  return [...judged, ...gone];
}

function nextSnapshot(
  { config, now }: Place,
  name: SubjectName,
  rows: SubjectRows<Snapshot>,
  judged: readonly Judged[],
  { teller }: RefreshOptions,
): { snapshot: Snapshot; news: ItemNews<StoredItem>[] } {
  const before = rows.snapshot?.value;
  const heard = new Map(before?.items.map(({ item, told }) => [item.topic, told]));
  const tellings = withWithdrawn(judged, before, now).map(({ item, trouble }) => ({
    item,
    ...tell(item, trouble, heard.get(item.topic), teller),
  }));
  const items = tellings.map(({ item, told }) => ({ item, place: placeOf(item, config), told }));
  const snapshot: Snapshot = { partner: name.partner, subject: name.subject, items };
  const justDropped = without(rowsOf(before), rowsOf(snapshot));
  const earlier = without(before?.dropped ?? [], [...rowsOf(snapshot), ...justDropped]);
  const dropped = [...justDropped, ...earlier.slice(0, justDropped.length > 0 ? DROPPED_KEPT : undefined)];
  if (dropped.length > 0) snapshot.dropped = dropped;
  return { snapshot, news: tellings.flatMap(({ news }) => news ?? []) };
}

function rowsOf(snapshot: Snapshot | undefined): ListRow[] {
  return (snapshot?.items ?? []).flatMap(({ item, place }) => listRowsOf(item, place));
}

function without(keys: readonly Key[], others: readonly Key[]): Key[] {
  const seen = new Set(others.map(({ pk, sk }) => pk + sk));
  return keys.flatMap(({ pk, sk }) => (seen.has(pk + sk) || !seen.add(pk + sk) ? [] : [{ pk, sk }]));
}

function rowChanges(
  before: Snapshot | undefined,
  after: Snapshot,
  isWhole: boolean,
): Pick<Written, "puts" | "deletes"> {
  const rows = rowsOf(after);
  if (isWhole) return { puts: rows, deletes: after.dropped ?? [] };
  const unchanged = new Set(rowsOf(before).map((row) => JSON.stringify(row)));
  return { puts: rows.filter((row) => !unchanged.has(JSON.stringify(row))), deletes: without(rowsOf(before), rows) };
}

/** List rows go in batches, which take no conditions. So whoever writes them looks afterwards, and yields to a newer snapshot. */
async function writeLists({ stack }: Place, changes: readonly Written[]): Promise<void> {
  for (let left = changes.filter(({ puts, deletes }) => puts.length + deletes.length > 0); left.length > 0; ) {
    const rows = new RowWriter(stack.table);
    try {
      await rows.add(left.flatMap(({ puts }) => puts));
      await rows.flush();
    } finally {
      await rows.settle();
    }
    await inParallel(
      inBatches(
        left.flatMap(({ deletes }) => deletes),
        BATCH_WRITE_SIZE,
      ),
      (keys) => stack.table.deleteAll(keys),
    );
    const snapshots = await readSnapshots<Snapshot>(
      stack,
      left.map(({ id }) => id),
    );
    left = left.flatMap(({ id, version, puts }) => {
      const latest = snapshots.get(id);
      if (latest === undefined || latest.version === version) return [];
      const wanted = rowsOf(latest.value);
      return [
        {
          id,
          version: latest.version,
          puts: wanted,
          deletes: without([...puts, ...(latest.value.dropped ?? [])], wanted),
        },
      ];
    });
  }
}
