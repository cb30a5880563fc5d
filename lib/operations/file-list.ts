/** A page of files, with what is still open of each. */
import { searchKey } from "../report/reference.ts";
import { type ArrivalFilter, findFiles, newestFirst } from "../store/arrivals.ts";
import { cursorOf, type FileRecord, statusOf } from "../store/files.ts";
import { LAST } from "../store/table.ts";
import type { Item, Place } from "../tracking/item.ts";
import { openQueue } from "./queue.ts";

/** No index leads from a file to its open items, so the most urgent are read and matched. */
export const URGENT_ITEMS_READ = 150;

interface OpenItems {
  /** The open items that this file was the last to report. */
  itemsOf(record: FileRecord): Item[];
  /** An open item with the number that this file's headline is about. */
  itemAbout(record: FileRecord): Item | undefined;
  hasMoreItems: boolean;
  isBehind: boolean;
}

export interface FileList extends OpenItems {
  files: FileRecord[];
  next?: string;
  /** Where the search stopped, if it did before it had filled the page. */
  searchedTo?: string;
}

async function readOpenItems(place: Place, partner?: string): Promise<OpenItems & { fileIds: string[] }> {
  const queue = await openQueue(place);
  const { items, hasMore } = await queue.first({ partner }, URGENT_ITEMS_READ);
  const byFile = Map.groupBy(items, ({ fileId }) => fileId);
  const byNumber = new Map(
    items.toReversed().flatMap((item) => item.references.map(({ value }) => [searchKey(value), item])),
  );
  return {
    fileIds: [...byFile.keys()].filter((fileId) => fileId !== undefined),
    itemsOf: ({ fileId }) => byFile.get(fileId) ?? [],
    itemAbout: ({ outcome }) => byNumber.get(searchKey(outcome?.headline?.number ?? "")),
    hasMoreItems: hasMore,
    isBehind: queue.isBehind,
  };
}

export async function listOfFiles(place: Place, filter: ArrivalFilter, count: number): Promise<FileList> {
  const [{ files, next }, open] = await Promise.all([
    findFiles(place.stack, filter, count),
    // One partner's "released" may be about what another has held.
    readOpenItems(place),
  ]);
  return { ...open, files, next, searchedTo: files.length < count ? next : undefined };
}

/** Those that failed, and those that an open item comes from. */
export async function filesNeedingAction(place: Place, filter: ArrivalFilter, count: number): Promise<FileList> {
  const { format, status, since = "", until = LAST, after = LAST } = filter;
  const [failed, open] = await Promise.all([
    findFiles(place.stack, { ...filter, status: "failed" }, count + 1),
    readOpenItems(place, filter.partner),
  ]);
  const all = await newestFirst(place.stack, [...open.fileIds, ...failed.files.map(({ fileId }) => fileId)]);
  const wanted = all.filter(
    (record) =>
      (format === undefined || format === record.outcome?.format) &&
      (status === undefined || status === statusOf(record)) &&
      since <= record.receivedAt &&
      record.receivedAt <= until &&
      cursorOf(record) < after,
  );
  const last = wanted.length > count ? wanted[count - 1] : undefined;
  return {
    ...open,
    files: wanted.slice(0, count),
    next: last && cursorOf(last),
    searchedTo: failed.files.length <= count ? failed.next : undefined,
  };
}
