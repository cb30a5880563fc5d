/** Reads the list of files in a fixed number of calls, for someone who is waiting. `listFiles` reads to the end. */
import { compareText } from "../report/text.ts";
import {
  arrivalQueries,
  cursorOf,
  type FileFilter,
  type FileRecord,
  getFiles,
  type ListedStatus,
  statusOf,
} from "./files.ts";
import type { Stack } from "./stack.ts";
import type { Query } from "./table.ts";

export type ArrivalFilter = Omit<FileFilter, "oldestFirst" | "where">;

/** The little of a file that counting needs. */
export interface Arrival extends Pick<FileRecord, "fileId" | "partner" | "receivedAt"> {
  status: ListedStatus;
}

/** Newest first, with none left out between the first and where it stopped. */
export interface Stretch<File> {
  files: File[];
  /** Where it stopped short, as a filter's `after`. */
  next?: string;
}

/** How far into each of the eight shards each round of a search reads: about 5,000 files in all. */
const ROUNDS = [16, 125, 500];

export async function readArrivals(stack: Stack, filter: ArrivalFilter, perShard: number): Promise<Stretch<Arrival>> {
  const attributes = ["#arrivalSk", "#partner", "#outcome.#status", "#failure.#at"];
  const narrowing = { attributes, filter: conditionOf(filter), pageSize: perShard };
  const shards = await Promise.all(
    arrivalQueries(filter).map((query) =>
      stack.table.page<FileRecord & { arrivalSk: string }>({ ...query, ...narrowing }),
    ),
  );
  // Beyond the newest place at which a shard stopped, that shard's files would be missing.
  const next = shards
    .flatMap(({ stoppedAt }) => (stoppedAt ? String(stoppedAt.arrivalSk) : []))
    .sort()
    .at(-1);
  const files = shards
    .flatMap(({ items }) => items)
    .filter(({ arrivalSk }) => arrivalSk >= (next ?? "") && arrivalSk !== filter.after)
    .sort((a, b) => compareText(b.arrivalSk, a.arrivalSk))
    .map((row): Arrival => {
      const [receivedAt = "", fileId = ""] = row.arrivalSk.split("#");
      return { fileId, receivedAt, partner: row.partner, status: statusOf(row) };
    });
  return { files, next };
}

/** Up to `count` files. Fewer, with a `next`, means that the search stopped before the list ended. */
export async function findFiles(stack: Stack, filter: ArrivalFilter, count: number): Promise<Stretch<FileRecord>> {
  const found: Arrival[] = [];
  let next = filter.after;
  for (const perShard of ROUNDS) {
    const stretch = await readArrivals(stack, { ...filter, after: next }, perShard);
    found.push(...stretch.files);
    next = stretch.next;
    if (next === undefined || found.length > count) break;
  }
  if (found.length > count) next = cursorOf(found[count - 1] as Arrival);
  return {
    files: await newestFirst(
      stack,
      found.slice(0, count).map(({ fileId }) => fileId),
    ),
    next,
  };
}

export async function newestFirst(stack: Stack, fileIds: Iterable<string>): Promise<FileRecord[]> {
  return (await getFiles(stack, [...new Set(fileIds)])).sort((a, b) => compareText(cursorOf(b), cursorOf(a)));
}

/** When the file at a cursor arrived. */
export function timeOfCursor(cursor: string): string {
  return cursor.split("#")[0] as string;
}

/** `statusOf` and the format, as DynamoDB can ask them. */
function conditionOf({ format, status }: ArrivalFilter): Query["filter"] {
  const isOfOutcome = status !== undefined && status !== "failed" && status !== "processing";
  const tests = [
    format !== undefined && "#outcome.#format = :format",
    status !== undefined && `attribute_${status === "failed" ? "" : "not_"}exists(#failure)`,
    status === "processing" && "attribute_not_exists(#outcome)",
    isOfOutcome && "#outcome.#status = :status",
  ].filter(Boolean);
  const values = { ...(format !== undefined && { ":format": format }), ...(isOfOutcome && { ":status": status }) };
  return tests.length > 0 ? { condition: tests.join(" AND "), values } : undefined;
}
