/** Which lists an item is on, and where. */
import type { Config } from "../config/schema.ts";
import { type Facets, type ListName, type ListRow, listRow } from "../store/item-lists.ts";
import { digest } from "../store/keys.ts";
import { gravityOf, type Item, isOpen, type StoredItem, URGENCIES } from "./item.ts";
import { type ItemKind, kindOfTopic } from "./subjects.ts";

/** Sorts after every date. */
const NOT_DUE = "9";

export interface ItemFilter {
  partner?: string;
  owner?: string;
  /** A whole topic, or its start up to a `:` or `/`. */
  topic?: string;
  kind?: ItemKind;
  closed?: boolean;
  /** Closed at or after this time. */
  closedSince?: string;
  /** True for the snoozed alone, false for none of them. */
  snoozed?: boolean;
  /** `own` leaves out items whose only evidence is from another partner. */
  evidence?: "own" | "any";
  after?: string;
}

export function facetsOf({ partner, topic, owner, evidence, snoozedUntil }: StoredItem): Facets {
  const source = evidence.some((each) => each.partner === partner) ? "own" : "other";
  return {
    partner,
    topic,
    kind: kindOfTopic(topic),
    owner: owner?.toLowerCase(),
    evidence: evidence.length > 0 ? source : undefined,
    snoozedUntil,
  };
}

/** AES's warnings come by the hundred thousand. One row serves each, where any other item has three. */
function isBulk({ topic, due, closedAt }: StoredItem): boolean {
  return topic === "warning" && due === undefined && closedAt === undefined;
}

/** Their list is split by partner into a few groups: few enough to read them all, and small enough to pick one partner from. */
const BULK_GROUPS = 4;

function bulkList(group: number): ListName {
  return ["open", "warnings", String(group)];
}

function groupOf(partner: string): number {
  return Number.parseInt(digest([partner], 2), 16) % BULK_GROUPS;
}

function rankOf(gravity: Item["urgency"]): string {
  return String(URGENCIES.indexOf(gravity));
}

export function placeOf(item: StoredItem, config: Config): string {
  if (item.closedAt !== undefined) return item.closedAt;
  const gravity = gravityOf(item, config);
  const rank = rankOf(gravity === "escalated" && !isBulk(item) ? "normal" : gravity);
  return [rank, item.due?.slice(0, 10) ?? NOT_DUE, item.openedAt].join("#");
}

/** The lists that people's work and evidence put an item on, shortest first. */
function shortLists({ snoozed, owner, evidence }: Pick<ItemFilter, "snoozed" | "owner" | "evidence">): ListName[] {
  return [
    ...(snoozed ? [["snoozed"]] : []),
    ...(owner ? [["owner", owner.toLowerCase()]] : []),
    ...(evidence ? [["evidence"]] : []),
  ];
}

function longLists({ closed, kind, partner }: Pick<ItemFilter, "closed" | "kind" | "partner">): ListName[] {
  return [...(kind && !closed ? [["kind", kind]] : []), ...(partner ? [["partner", partner]] : []), []];
}

export function listRowsOf(item: StoredItem, place: string): ListRow[] {
  const facets = facetsOf(item);
  const { partner, owner, snoozedUntil, evidence } = facets;
  const closed = !isOpen(item);
  const lists = [
    ...shortLists({ owner, snoozed: snoozedUntil !== undefined, evidence: evidence && "any" }),
    ...(isBulk(item) ? [] : longLists({ closed, partner, kind: kindOfTopic(item.topic) })),
  ].map((list): ListName => [closed ? "closed" : "open", ...list]);
  return [...lists, ...(isBulk(item) ? [bulkList(groupOf(partner))] : [])].map((list) =>
    listRow(list, item.id, place, facets),
  );
}

/** Where to look for all that a filter wants. */
export interface Sources {
  list: ListName;
  /** What the places of its open items can start with. */
  ranks: string[];
  /** Nothing on these has a due date. */
  bulkLists: ListName[];
}

export function sourcesFor(filter: ItemFilter): Sources {
  const { closed, partner, topic } = filter;
  // A topic's start that is of no kind may yet begin topics of any.
  const kind = filter.kind ?? (kindOfTopic(topic) === "other" ? undefined : kindOfTopic(topic));
  const [short] = shortLists(filter);
  const [long = []] = longLists({ closed, partner, kind });
  const gravities = (["hold", ...(short ? (["escalated"] as const) : []), "normal"] as const).filter(
    (each) => kind === undefined || (kind === "hold") === (each === "hold"),
  );
  const hasBulk = !closed && short === undefined && (kind ?? "warning") === "warning";
  const groups = partner ? [groupOf(partner)] : Array.from({ length: BULK_GROUPS }, (_, group) => group);
  return {
    list: [closed ? "closed" : "open", ...(short ?? long)],
    ranks: gravities.map(rankOf),
    bulkLists: hasBulk ? groups.map(bulkList) : [],
  };
}
