/** What alerts say of items, and how much of it is kept. */
import { inParallel } from "../store/parallel.ts";
import type { Item, Place } from "../tracking/item.ts";
import { itemsAbout } from "../tracking/lookup.ts";
import type { Clearance, ItemBrief, ItemInFull, Listing } from "./alert.ts";
import { numberOf } from "./wording/items.ts";

const STILL_OPEN_LISTED = 5;

export function briefOf(item: Item): ItemBrief {
  const { id, partner, kind, subject, topic, holder, format, message, status, urgency, due } = item;
  const { reminders, reports, ageDays, unverified } = item;
  return {
    id,
    partner,
    kind,
    subject,
    topic,
    holder,
    format,
    message,
    status,
    urgency,
    due,
    reminders,
    reports,
    ageDays,
    unverified,
  };
}

export function inFull(item: Item): ItemInFull {
  const { code, details, advice, references, lastHeardAt, timeZone, whyOpen } = item;
  return { ...briefOf(item), code, details, advice, references, lastHeardAt, timeZone, whyOpen };
}

/** The first entries that fit in so many bytes. An alert's listings together must fit in one row of the table. */
export function listing<Entry>(
  entries: readonly Entry[],
  bytes: number,
  count: number = entries.length,
): Listing<Entry> {
  let used = 0;
  const end = entries.findIndex((entry) => {
    used += Buffer.byteLength(JSON.stringify(entry));
    return used > bytes;
  });
  return { count, entries: end < 0 ? [...entries] : entries.slice(0, end) };
}

export interface Closed {
  item: Item;
  stillOpen: Item[];
}

/** Looks up what any partner still has open on each closed item's shipment. */
export function withStillOpen(place: Place, closed: readonly Item[]): Promise<Closed[]> {
  const lookups = new Map<string, Promise<Item[]>>();
  return inParallel(closed, async (item) => {
    const number = numberOf(item);
    if (number === undefined) return { item, stillOpen: [] };
    const lookup = lookups.get(number) ?? itemsAbout(place, number);
    lookups.set(number, lookup);
    return { item, stillOpen: await lookup };
  });
}

/** With `onlyPartner`, it draws on that partner's documents alone. */
export function clearanceOf({ item, stillOpen }: Closed, onlyPartner?: string): Clearance {
  const { how, message = "", at = "" } = item.closedBy ?? {};
  const open = stillOpen.filter(({ partner }) => (onlyPartner ?? partner) === partner);
  return {
    item: { ...briefOf(item), references: item.references },
    // A person's name and note are for the team's own pages.
    closedBy: { message: how === "person" ? "Resolved by hand." : message, at },
    stillOpen: { count: open.length, entries: open.slice(0, STILL_OPEN_LISTED).map(briefOf) },
  };
}
