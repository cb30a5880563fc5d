/** Timelines: for each number, a row for each document that mentions it, carrying that document's news about it. */
import { LONGEST_REFERENCE, type Reference, searchKey } from "../report/reference.ts";
import type { Document, StateChange } from "../report/report.ts";
import { shorten } from "../report/text.ts";
import { instantOf, US_EASTERN, wallClock } from "../values/time-zones.ts";
import { contentDigestOf } from "./documents.ts";
import type { Filed, ItemEvent, News } from "./news.ts";
import type { Stack } from "./stack.ts";
import type { Key, Query } from "./table.ts";
import { Visibility } from "./visibility.ts";

/** One document's mention of one reference: a line of that reference's timeline. */
export interface Mention extends Filed, Key {
  /** Absent in format 1. */
  content?: string;
  references: Reference[];
  summary: string;
  hasAction?: true;
  /** The subject and topic of each item that the document opens, as JSON. Absent when there are many, and in format 1. */
  opens?: string;
  test?: true;
  states?: StateChange[];
  /** PMMANAGE only. */
  period?: { account: string; warehouse: string; month: string };
  /** `News[]` as JSON, which DynamoDB's client writes many times faster than a list of maps. */
  news?: string;
  /** It only carries news, and is no line of the timeline. */
  isHidden?: true;
}

/** A whole file can share these, which would make one partition take all its writes. */
const UNINDEXED: ReadonlySet<Reference["kind"]> = new Set(["vessel", "voyage"]);
const NEWS_PER_ROW = 20;

function partitionOf(key: string): string {
  return `REFERENCE#${key}`;
}

/** Short enough for a key, and never cut through a character. */
export function indexKey(text: string): string {
  return shorten(searchKey(text), 200);
}

/** People and partners quote a bill with and without its carrier's code. */
export function keysOfNumber(kind: string, value: string): string[] {
  const whole = indexKey(value);
  const bare = kind === "bill" ? /^[A-Z]{4}(.{4,})$/.exec(whole)?.[1] : undefined;
  return bare ? [whole, bare] : whole ? [whole] : [];
}

/** A document's references, by each key that should find them. */
export function searchKeysOf(references: readonly Reference[]): Map<string, Reference[]> {
  const byKey = new Map<string, Reference[]>();
  for (const reference of references) {
    if (UNINDEXED.has(reference.kind)) continue;
    for (const key of keysOfNumber(reference.kind, reference.value))
      byKey.set(key, [...(byKey.get(key) ?? []), reference].slice(0, 5));
  }
  return byKey;
}

/** Times that state a zone are put in CBP's, so that a timeline has them in the order in which they happened. */
function sortingTime({ at, zone }: Filed): string {
  if (zone === undefined || zone === US_EASTERN || at.length < 16) return at;
  return wallClock(instantOf(at.slice(0, 16), zone), US_EASTERN) + at.slice(16);
}

export interface DocumentNews {
  /** By the key of each timeline that should carry it. */
  byKey: ReadonlyMap<string, readonly News[]>;
  opens?: string;
}

export function mentionRows(filed: Filed, document: Document, { byKey, opens }: DocumentNews): Mention[] {
  const { envelope = {}, test } = document;
  const { account = "", warehouse = "", month } = envelope;
  // Control numbers order documents that bear the same time.
  const sequence = [...Object.values(envelope), filed.type]
    .join(" ")
    .replace(/[^ -~]|#/g, "?")
    .slice(0, 200);
  const shared = {
    ...filed,
    sk: [sortingTime(filed), sequence, filed.digest, filed.fileId, filed.run].join("#"),
    content: contentDigestOf(filed.partner, document),
    test,
    summary: shorten(document.summary, 240),
    hasAction: document.notices.some(({ level }) => level === "action") || undefined,
    opens,
    period: month === undefined || filed.unverified ? undefined : { account, warehouse, month },
  };
  const states = statesByKey(test || filed.unverified || document.estimated ? [] : (document.states ?? []));
  const references = searchKeysOf(document.references);
  return [...new Set([...references.keys(), ...byKey.keys()])].flatMap((key) => {
    const news = byKey.get(key) ?? [];
    // Bad news, and a document with no references, is found by the number that its news names.
    const isShown = references.has(key) || references.size === 0 || news.some(({ effect }) => effect === "open");
    const row: Mention = {
      ...shared,
      pk: partitionOf(key),
      references: references.get(key) ?? [],
      states: states.get(key),
      isHidden: isShown ? undefined : true,
    };
    return withNews(row, news);
  });
}

function withNews(row: Mention, news: readonly News[]): Mention[] {
  if (news.length === 0) return [row];
  return Array.from({ length: Math.ceil(news.length / NEWS_PER_ROW) }, (_, part) => ({
    ...row,
    ...(part > 0 && { sk: `${row.sk}#${part}`, isHidden: true, states: undefined }),
    news: JSON.stringify(news.slice(part * NEWS_PER_ROW, (part + 1) * NEWS_PER_ROW)),
  }));
}

/** A row for news that no document of the timeline brings. */
export function newsRow(key: string, filed: Filed, news: News, expiresAt?: number): Key {
  const sk = [filed.at, "", filed.digest, filed.fileId, filed.run].join("#");
  const row = { ...filed, pk: partitionOf(key), sk, news: JSON.stringify([news]), isHidden: true, expiresAt };
  return row;
}

function statesByKey(states: readonly StateChange[]): Map<string, StateChange[]> {
  const byKey = new Map<string, StateChange[]>();
  for (const state of states.map(shortened)) {
    for (const id of new Set([state.id, state.splitFrom])) {
      if (id !== undefined) byKey.set(indexKey(id), [...(byKey.get(indexKey(id)) ?? []), state].slice(-50));
    }
  }
  return byKey;
}

/** A milestone or a sailing is stored as news. */
function shortened({ milestone: _, sailing: __, ...state }: StateChange): StateChange {
  const entries = Object.entries(state).map(([name, text]) => [name, text && shorten(text, LONGEST_REFERENCE)]);
  return Object.fromEntries(entries);
}

export interface MentionQuery {
  /** Inclusive start of business time. */
  since?: string;
  newestFirst?: boolean;
  /** Only the rows that have one of these. */
  having?: readonly ("states" | "hasAction" | "news")[];
  visibility?: Visibility;
}

async function* rowsOf(stack: Stack, key: string, query: MentionQuery): AsyncGenerator<Mention> {
  const { since, newestFirst, having, visibility = new Visibility(stack) } = query;
  const filter: Query["filter"] = having && {
    condition: having.map((name) => `attribute_exists(#${name})`).join(" OR "),
  };
  const pages = stack.table.pages<Mention>({
    partition: partitionOf(key),
    from: since,
    descending: newestFirst,
    pageSize: 100,
    filter,
  });
  for await (const page of pages) yield* await visibility.visible(page);
}

/** In business order. A document that came in several files is given once for each. */
export async function* mentionsOf(stack: Stack, reference: string, query: MentionQuery = {}): AsyncGenerator<Mention> {
  const key = indexKey(reference);
  if (key === "") return;
  for await (const mention of rowsOf(stack, key, query)) if (!mention.isHidden) yield mention;
}

export function eventsOf(row: Mention): ItemEvent[] {
  const { fileId, run, page, offset, partner, format, type, at, zone, receivedAt, digest, unverified, summary } = row;
  const source = {
    fileId,
    run,
    page,
    offset,
    partner,
    format,
    type,
    at,
    zone,
    receivedAt,
    digest,
    unverified,
    summary,
  };
  return (JSON.parse(row.news ?? "[]") as News[]).map((news) => ({ ...source, ...news }));
}

/** Everything that any partner has reported under a key. */
export async function readEvents(stack: Stack, key: string, visibility: Visibility): Promise<ItemEvent[]> {
  const events: ItemEvent[] = [];
  for await (const row of rowsOf(stack, key, { having: ["news"], visibility })) events.push(...eventsOf(row));
  return events;
}

/** Says that an item may depend on a key. Most good news concerns no item, and this lets one call tell that for 100 keys. */
export function watchedRow(key: string, expiresAt?: number): Key {
  const row = { pk: `WATCHED#${key}`, sk: "W", expiresAt };
  return row;
}

export async function watchedAmong(stack: Stack, keys: readonly string[]): Promise<Set<string>> {
  const rows = await stack.table.getAll<Key>([...new Set(keys)].map((key) => watchedRow(key)));
  return new Set(rows.map(({ pk }) => pk.slice("WATCHED#".length)));
}
