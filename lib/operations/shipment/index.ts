/** One shipment, from any of its numbers: what is open, where it stands, and one timeline. */
import { type Reference, searchKey } from "../../report/reference.ts";
import type { Mention } from "../../store/mentions.ts";
import {
  type CurrentState,
  identityOf,
  inBusinessOrder,
  NEEDS_ACTION,
  type Standing,
  standingOf,
} from "../../tracking/current-state.ts";
import { type Item, isOpen, type Place } from "../../tracking/item.ts";
import { mostUrgentFirst } from "../../tracking/list.ts";
import { asStored } from "../../tracking/lookup.ts";
import { containerOf, splitSubject } from "../../tracking/subjects.ts";
import { entriesOf, lookOf, type TimelineEntry, withoutCopies } from "../../tracking/timeline.ts";
import { itemsById } from "../queue.ts";
import { type Gathered, gatherShipment } from "./gather.ts";
import { isAnchor } from "./numbers.ts";

/** Each takes about ten calls. The others' states and items come from the documents gathered. */
const STANDINGS_ASKED = 4;
const ENTRIES_SHOWN = 150;

export interface Shipment extends Omit<Gathered, "mentions" | "readDocument"> {
  /** Open, most urgent first. */
  items: Item[];
  /** Open on its containers, from documents that nothing ties to it. They may still stop them. */
  untiedItems: Item[];
  states: CurrentState[];
  /** In business order. */
  timeline: TimelineEntry[];
  /** How many earlier documents were gathered and are not in it. */
  earlier: number;
}

export async function readShipment(place: Place, typed: string): Promise<Shipment | undefined> {
  const number = await asStored(place.stack, typed);
  const gathered = await gatherShipment(place.stack, number);
  if (gathered === undefined) return undefined;
  const { mentions, readDocument, ...found } = gathered;
  const once = [...new Map(mentions.map((mention) => [mention.sk, mention])).values()];
  const accepted = new Set(once.filter(({ unverified, test }) => !unverified && !test).map(lookOf));
  const uncorrected = once.filter((mention) => !mention.unverified || !accepted.has(lookOf(mention)));
  const documents = await Array.fromAsync(withoutCopies(place.stack, uncorrected, readDocument));
  // A container's own standing is that of its latest trip, so it is asked only of the one that was typed.
  const others = found.numbers
    .slice(1)
    .filter(isAnchor)
    .slice(0, STANDINGS_ASKED - 1);
  const partners = new Set(mentions.map(({ partner }) => partner));
  const untied = found.otherTrips.mentions.filter(({ hasAction }) => hasAction);
  const [entries, standings] = await Promise.all([
    entriesOf(place, [...documents, ...untied], readDocument, undefined),
    Promise.all([standingOf(place, number), ...others.map((each) => standingWithin(place, each, partners))]),
  ]);

  const timeline = entries.slice(0, documents.length);
  const known = standings.flatMap(({ items }) => items);
  const idsIn = (lines: readonly TimelineEntry[]): string[] => lines.flatMap(({ openItems = [] }) => openItems);
  const own = new Set([...known.map(({ id }) => id), ...idsIn(timeline)]);
  const rest = await itemsById(
    place,
    idsIn(entries).filter((id) => !known.some((item) => item.id === id)),
  );
  const items = [...new Map([...known, ...rest].map((item) => [item.id, item])).values()]
    .filter(isOpen)
    .sort(mostUrgentFirst);
  // Of two for one thing the later stands, and "needs action" alone says least.
  const { bare = [], full = [] } = Object.groupBy(
    standings.flatMap(({ states }) => states),
    ({ state }) => (state === NEEDS_ACTION ? "bare" : "full"),
  );
  const reported = [...bare, ...statesIn(mentions), ...full];
  const states = [...new Map(reported.map((state) => [identityOf(state), state])).values()];
  return {
    ...found,
    items: items.filter(({ id }) => own.has(id)),
    untiedItems: items.filter(({ id }) => !own.has(id)),
    states: states.map((state) => withOpenItems(state, items, own)),
    timeline: timeline.slice(-ENTRIES_SHOWN),
    earlier: Math.max(0, timeline.length - ENTRIES_SHOWN),
  };
}

/** Another carrier may have a booking with the same number. */
async function standingWithin(
  place: Place,
  { kind, value }: Reference,
  partners: ReadonlySet<string>,
): Promise<Standing> {
  const { items, states } = await standingOf(place, value);
  const belongs = ({ partner }: { partner: string }): boolean => kind !== "booking" || partners.has(partner);
  return { items: items.filter(belongs), states: states.filter(belongs) };
}

function statesIn(mentions: readonly Mention[]): CurrentState[] {
  return mentions
    .toSorted(inBusinessOrder)
    .flatMap(({ states = [], at, partner, fileId }) =>
      states.map((state) => ({ ...state, at, partner, fileId, openItems: [] })),
    );
}

/** Cargo that is held is held under each of its numbers, and the last report on any of them may say "released". */
function withOpenItems(state: CurrentState, items: readonly Item[], own: ReadonlySet<string>): CurrentState {
  const id = searchKey(state.id);
  const bears = (item: Item): boolean => {
    if (searchKey(splitSubject(item.subject).value) === id) return true;
    if (item.references.some(({ kind, value }) => kind === state.kind && searchKey(value) === id)) return true;
    if (!own.has(item.id) || item.kind !== "hold" || state.kind === "booking" || state.kind === "invoice") return false;
    return state.kind !== "container" || (containerOf(item) ?? id) === id;
  };
  const open = items.filter((item) => state.openItems.includes(item.id) || bears(item));
  return { ...state, openItems: open.map((item) => item.id) };
}
