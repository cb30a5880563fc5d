/** What the console asks of the list of items. Each answer takes a bounded number of calls, and says where it stopped. */

import type { Count } from "../store/item-lists.ts";
import { inParallel } from "../store/parallel.ts";
import { readSnapshots } from "../store/subjects.ts";
import type { Item, Place } from "../tracking/item.ts";
import { countItems, type ItemFilter, type ListedItem, listItems } from "../tracking/list.ts";
import { getItem, readItems } from "../tracking/lookup.ts";
import type { Snapshot } from "../tracking/refresh.ts";
import { subjectIdOfItem } from "../tracking/subjects.ts";
import { readUnlisted } from "../tracking/unlisted.ts";
import { type Taken, take } from "./take.ts";

/** Each subject that a file has just touched takes a few calls to work out. */
const UNLISTED_WORKED_OUT = 30;
const COUNTED = 1000;

export interface Queue {
  /** A large file is still being added to the list. */
  isBehind: boolean;
  first(filter: ItemFilter, count: number): Promise<Taken<ListedItem>>;
  count(filter: ItemFilter): Promise<Count>;
}

/** For one page, whose lists and counts then agree with each other. */
export async function openQueue(place: Place): Promise<Queue> {
  const unlisted = await readUnlisted(place, UNLISTED_WORKED_OUT);
  return {
    isBehind: unlisted.isBehind,
    first: (filter, count) => take(listItems(place, filter, unlisted), count),
    count: (filter) => countItems(place, filter, COUNTED, unlisted),
  };
}

/** Those that exist, open or closed, in the order asked. */
export async function itemsById(place: Place, ids: readonly string[]): Promise<Item[]> {
  const wanted = new Set(ids.filter((id) => /^[\da-f]{14}-[\da-f]{4}$/.test(id)));
  const subjectIds = [...wanted].map(subjectIdOfItem);
  const snapshots = await readSnapshots<Snapshot>(place.stack, subjectIds);
  const stored = [...snapshots.values()].flatMap(({ value }) => value.items.map(({ item }) => item));
  const current = await readItems(
    place,
    stored.filter(({ id }) => wanted.has(id)),
  );
  const items = await inParallel([...wanted], async (id) => current.get(id) ?? getItem(place, id));
  return items.filter((item) => item !== undefined);
}
