/** Pages and counts of items. Every email, command and page that lists items asks here. */

import { compareText } from "../report/text.ts";
import {
  type Count,
  countLists,
  type Facets,
  itemIdOf,
  type ListName,
  type ListQuery,
  type ListRow,
  readList,
} from "../store/item-lists.ts";
import { merge } from "../store/merge.ts";
import { readSnapshots } from "../store/subjects.ts";
import { LAST } from "../store/table.ts";
import { asOf, dueSoonThrough, type Item, isOpen, type Place, type StoredItem, todayOf, URGENCIES } from "./item.ts";
import { facetsOf, type ItemFilter, placeOf, sourcesFor } from "./listing.ts";
import type { Snapshot } from "./refresh.ts";
import { kindOfTopic, subjectIdOfItem } from "./subjects.ts";
import { readUnlisted, type Unlisted } from "./unlisted.ts";

export type { ItemFilter };

export interface ListedItem extends Item {
  /** Gives the items after this one. */
  cursor: string;
}

/** A page of 50, and one more to show that the list goes on. */
const FIRST_BATCH = 51;
const LATER_BATCH = 100;
/** In a position, what stands for the rank of an item that is due soon or overdue. */
const DUE = "0";

interface Positioned<Value> {
  /** Text that sorts as the list does today. */
  position: string;
  value: Value;
}

export function mostUrgentFirst(a: Item, b: Item): number {
  return (
    URGENCIES.indexOf(a.urgency) - URGENCIES.indexOf(b.urgency) ||
    compareText(a.due ?? "9", b.due ?? "9") ||
    compareText(a.openedAt, b.openedAt) ||
    compareText(a.id, b.id)
  );
}

/**
 * Open items most urgent first, or closed ones latest first. It reads only as far as the caller does.
 * A caller that asks several questions, or must bound its work, passes what `readUnlisted` gave it.
 */
export async function* listItems(
  place: Place,
  filter: ItemFilter = {},
  unlisted?: Unlisted,
): AsyncGenerator<ListedItem> {
  const today = todayOf(place);
  const { items: fresh } = unlisted ?? (await readUnlisted(place));
  const after =
    filter.after === undefined ? undefined : Buffer.from(filter.after, "base64url").toString().slice(0, 200);
  const isBefore = (a: string, b: string): boolean => (filter.closed ? a > b : a < b);

  async function* workedOut(): AsyncGenerator<Positioned<StoredItem>> {
    yield* [...fresh.values()]
      .flat()
      .filter((item) => isWanted(item, filter, today))
      .map((item) => ({
        position: positionOf(`${placeOf(item, place.config)}#${item.id}`, filter, today),
        value: item,
      }))
      .sort((a, b) => (isBefore(a.position, b.position) ? -1 : 1));
  }

  const lists = [listed(place, filter, after, fresh), workedOut()];
  for await (const { position, value } of merge(lists, (a, b) => isBefore(a.position, b.position))) {
    if (after !== undefined && !isBefore(after, position)) continue;
    yield { ...asOf(today, place.config, value), cursor: Buffer.from(position).toString("base64url") };
  }
}

/** With a `cap` it takes a few calls at any size, and says when it stopped short. */
export async function countItems(
  place: Place,
  filter: ItemFilter = {},
  cap?: number,
  unlisted?: Unlisted,
): Promise<Count> {
  const today = todayOf(place);
  const { items: fresh } = unlisted ?? (await readUnlisted(place));
  const query = {
    from: filter.closed ? filter.closedSince : undefined,
    filter: conditionOf(filter, today),
    descending: filter.closed,
  };
  const { list, bulkLists } = sourcesFor(filter);
  const { count, isMore } = await countLists(place.stack, [list, ...bulkLists], query, cap);
  const snapshots = await readSnapshots<Snapshot>(place.stack, [...fresh.keys()]);
  const countOf = (items: readonly StoredItem[]): number =>
    items.filter((item) => isWanted(item, filter, today)).length;
  const stale = [...snapshots.values()].flatMap(({ value }) => value.items.map(({ item }) => item));
  return { count: Math.max(0, count - countOf(stale) + countOf([...fresh.values()].flat())), isMore };
}

function positionOf(sortKey: string, { closed }: ItemFilter, today: string): string {
  const isDue = !closed && sortKey.slice(2, 12) <= dueSoonThrough(today);
  return isDue ? DUE + sortKey.slice(1) : sortKey;
}

/** A row counts only while its subject's snapshot agrees with it. */
async function* listed(
  place: Place,
  filter: ItemFilter,
  after: string | undefined,
  fresh: Unlisted["items"],
): AsyncGenerator<Positioned<StoredItem>> {
  const today = todayOf(place);
  const subjectOf = (row: ListRow): string => subjectIdOfItem(itemIdOf(row));
  async function* itemsOf(rows: readonly ListRow[]): AsyncGenerator<Positioned<StoredItem>> {
    const snapshots = await readSnapshots<Snapshot>(place.stack, rows.map(subjectOf));
    for (const row of rows) {
      const entry = snapshots
        .get(subjectOf(row))
        ?.value.items.find(({ item, place }) => `${place}#${item.id}` === row.sk);
      if (entry && isWanted(entry.item, filter, today))
        yield { position: positionOf(row.sk, filter, today), value: entry.item };
    }
  }
  let batch: ListRow[] = [];
  let size = FIRST_BATCH;
  for await (const row of rowsInOrder(place, filter, after)) {
    if (fresh.has(subjectOf(row)) || positionOf(row.sk, filter, today) === after || batch.push(row) < size) continue;
    yield* itemsOf(batch);
    [batch, size] = [[], LATER_BATCH];
  }
  yield* itemsOf(batch);
}

/** What is due changes by the day, so each rank is kept in order of due date, and read in two parts. */
async function* rowsInOrder(place: Place, filter: ItemFilter, after: string = ""): AsyncGenerator<ListRow> {
  const today = todayOf(place);
  const { list, ranks, bulkLists } = sourcesFor(filter);
  const read = (name: ListName, range: ListQuery): AsyncGenerator<ListRow> =>
    readList(place.stack, name, { ...range, filter: conditionOf(filter, today), pageSize: LATER_BATCH });
  if (filter.closed) return yield* read(list, { from: filter.closedSince, to: after || undefined, descending: true });
  const lastDue = `#${dueSoonThrough(today)}#${LAST}`;
  if (after < String(Number(DUE) + 1)) {
    const due = ranks.map((rank) => read(list, { from: rank + after.slice(1), to: rank + lastDue }));
    yield* merge(due, (a, b) => a.sk.slice(1) < b.sk.slice(1));
  }
  const notDue = ranks.map((rank) =>
    read(list, { from: after > rank + lastDue ? after : rank + lastDue, to: rank + LAST }),
  );
  yield* merge([...notDue, ...bulkLists.map((name) => read(name, { from: after }))], (a, b) => a.sk < b.sk);
}

function isWanted(item: StoredItem, filter: ItemFilter, today: string): boolean {
  const { partner, topic, owner, evidence, snoozedUntil = "" }: Facets = facetsOf(item);
  return (
    isOpen(item) !== Boolean(filter.closed) &&
    (item.closedAt ?? LAST) >= (filter.closedSince ?? "") &&
    (filter.partner ?? partner) === partner &&
    (filter.owner?.toLowerCase() ?? owner) === owner &&
    (filter.kind ?? kindOfTopic(topic)) === kindOfTopic(topic) &&
    (filter.topic === undefined || [":", "/"].some((mark) => (topic + mark).startsWith(filter.topic + mark))) &&
    (filter.evidence === undefined || evidence === "own" || (evidence === "other" && filter.evidence === "any")) &&
    (filter.snoozed ?? snoozedUntil > today) === snoozedUntil > today
  );
}

/** `isWanted`, as DynamoDB can ask it of a list's rows. */
function conditionOf(filter: ItemFilter, today: string): ListQuery["filter"] {
  const { partner, owner, topic, kind, evidence, snoozed } = filter;
  const tests: (readonly [string, Record<string, string>] | false | undefined | "")[] = [
    partner && ["#partner = :partner", { ":partner": partner }],
    owner && ["#owner = :owner", { ":owner": owner.toLowerCase() }],
    kind && ["#kind = :kind", { ":kind": kind }],
    topic && [
      "(#topic = :topic OR begins_with(#topic, :colon) OR begins_with(#topic, :slash))",
      { ":topic": topic, ":colon": `${topic}:`, ":slash": `${topic}/` },
    ],
    evidence && (evidence === "own" ? ["#evidence = :own", { ":own": "own" }] : ["attribute_exists(#evidence)", {}]),
    snoozed !== undefined && [`${snoozed ? "" : "NOT "}#snoozedUntil > :today`, { ":today": today }],
  ];
  const asked = tests.flatMap((test) => (test ? [test] : []));
  if (asked.length === 0) return undefined;
  return {
    condition: asked.map(([text]) => text).join(" AND "),
    values: Object.assign({}, ...asked.map(([, values]) => values)),
  };
}
