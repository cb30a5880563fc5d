/** The lists that make a page of items cost the same few calls at any size. Each row only points at an item. */
import { allShards, digest, shardOf } from "./keys.ts";
import { merge } from "./merge.ts";
import type { Stack } from "./stack.ts";
import type { Key, Query } from "./table.ts";

/** Enough for several large files at once, and few enough that a page takes under 30 calls. */
const SHARDS = 3;

/** What a list can be narrowed by without reading its items. */
export interface Facets {
  partner: string;
  topic: string;
  kind: string;
  owner?: string;
  /** Whether any of its evidence is from its own partner. */
  evidence?: "own" | "other";
  snoozedUntil?: string;
}

/** Its sort key gives its place, and ends in the item's id. */
export type ListRow = Key & Facets;

/** Such as `["open", "partner", "tidewrack"]`. */
export type ListName = readonly string[];

function prefixOf(list: ListName): string {
  return `LIST#${digest(list, 10)}`;
}

export function listRow(list: ListName, id: string, place: string, facets: Facets): ListRow {
  return { pk: shardOf(prefixOf(list), id, SHARDS), sk: `${place}#${id}`, ...facets };
}

export function itemIdOf({ sk }: Key): string {
  return sk.slice(sk.lastIndexOf("#") + 1);
}

export type ListQuery = Omit<Query, "partition" | "index">;

export function readList(stack: Stack, list: ListName, query: ListQuery): AsyncGenerator<ListRow> {
  const shards = allShards(prefixOf(list), SHARDS).map((partition) =>
    stack.table.query<ListRow>({ ...query, partition }),
  );
  return merge(shards, (a, b) => a.sk < b.sk !== Boolean(query.descending));
}

export interface Count {
  count: number;
  /** The count stopped at its cap, so there are at least this many. */
  isMore: boolean;
}

export async function countLists(
  stack: Stack,
  lists: readonly ListName[],
  query: ListQuery,
  cap?: number,
): Promise<Count> {
  const pageSize = cap && Math.ceil(cap / SHARDS);
  const shards = lists
    .flatMap((list) => allShards(prefixOf(list), SHARDS))
    .map((partition) => stack.table.count({ ...query, partition, pageSize }));
  const counts = await Promise.all(shards);
  return { count: counts.reduce((sum, { count }) => sum + count, 0), isMore: counts.some(({ isMore }) => isMore) };
}
