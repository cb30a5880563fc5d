/** Which lists an item is on, and where. */
import type { Config } from "../config/schema.ts";
import { type Facets, type ListName, type ListRow, listRow } from "../store/item-lists.ts";
import { gravityOf, isOpen, type StoredItem, URGENCIES } from "./item.ts";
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

export function placeOf(item: StoredItem, config: Config): string {
  if (item.closedAt !== undefined) return item.closedAt;
  return [URGENCIES.indexOf(gravityOf(item, config)), item.due?.slice(0, 10) ?? NOT_DUE, item.openedAt].join("#");
}

/** Warnings come in the greatest numbers, so they are spared a list of their own and picked out of the whole. */
function kindList(kind: ItemKind | undefined): ListName[] {
  return kind === undefined || kind === "warning" ? [] : [["kind", kind]];
}

function listsOf(
  isClosed: boolean,
  wanted: Pick<ItemFilter, "partner" | "owner" | "kind" | "snoozed" | "evidence">,
): ListName[] {
  const { partner, owner, kind, snoozed, evidence } = wanted;
  const lists: (ListName | false | undefined | "")[] = [
    snoozed && ["snoozed"],
    owner && ["owner", owner.toLowerCase()],
    evidence && ["evidence"],
    ...(isClosed ? [] : kindList(kind)),
    partner && ["partner", partner],
    [],
  ];
  return lists.flatMap((list) => (list ? [[isClosed ? "closed" : "open", ...list]] : []));
}

/** `other` takes in topics whose longer forms are of any kind, so it narrows nothing. */
function kindWanted({ kind, topic }: ItemFilter): ItemKind | undefined {
  const ofTopic = kindOfTopic(topic);
  return kind ?? (ofTopic === "other" ? undefined : ofTopic);
}

/** The shortest list that holds all that a filter wants. */
export function listFor(filter: ItemFilter): ListName {
  return listsOf(Boolean(filter.closed), { ...filter, kind: kindWanted(filter) })[0] as ListName;
}

/** What the places of the open items that a filter wants can start with. */
export function ranksFor(filter: ItemFilter): string[] {
  const kind = kindWanted(filter);
  const gravities = (["hold", "escalated", "normal"] as const).filter(
    (each) => kind === undefined || (kind === "hold") === (each === "hold"),
  );
  return gravities.map((each) => String(URGENCIES.indexOf(each)));
}

export function listRowsOf(item: StoredItem, place: string): ListRow[] {
  const facets = facetsOf(item);
  const { partner, owner, snoozedUntil, evidence } = facets;
  const wanted = {
    partner,
    owner,
    kind: kindOfTopic(item.topic),
    snoozed: snoozedUntil !== undefined,
    evidence: evidence && ("any" as const),
  };
  return listsOf(!isOpen(item), wanted).map((list) => listRow(list, item.id, place, facets));
}
