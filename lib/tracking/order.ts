/** Which of two events came first. docs/follow-up.md has the rules under "Order". */
import { compareText } from "../report/text.ts";
import type { ItemEvent } from "../store/news.ts";
import { instantOf, US_EASTERN, wallClock } from "../values/time-zones.ts";

export interface Timed {
  at: string;
  zone?: string;
}

const DAY = 86_400_000;

function hasTime({ at }: Timed): boolean {
  return at.length > 10;
}

/** A document with no date of its own bears its arrival, which is in UTC. */
function zoneOf({ at, zone }: Timed): string | undefined {
  return at.endsWith("Z") ? "UTC" : zone;
}

/** What a clock in another zone showed. Seconds are the same everywhere. */
function inZone(time: Timed, zone: string): string {
  const [at, own = zone] = [time.at.slice(0, 19), zoneOf(time)];
  return own === zone || !hasTime(time) ? at : wallClock(instantOf(at.slice(0, 16), own), zone) + at.slice(16);
}

/** The span of a time as written, in milliseconds. A date alone spans its day. */
function spanOf(time: Timed): [start: number, end: number] {
  const start = Date.parse(hasTime(time) ? `${time.at.slice(0, 16)}Z` : time.at);
  return [start, hasTime(time) ? start : start + DAY - 1];
}

/** Negative if `a` is surely the earlier, positive if surely the later, and zero for a tie. */
export function compareTimes(a: Timed, b: Timed): number {
  const [zoneOfA, zoneOfB] = [zoneOf(a), zoneOf(b)];
  if ((zoneOfA === undefined) !== (zoneOfB === undefined)) {
    const [[startOfA, endOfA], [startOfB, endOfB]] = [spanOf(a), spanOf(b)];
    return startOfA - endOfB > DAY ? 1 : startOfB - endOfA > DAY ? -1 : 0;
  }
  // A date alone cannot be moved to another zone. UTC has no hour that happens twice.
  const zone = (hasTime(a) ? (hasTime(b) && zoneOfA !== zoneOfB ? "UTC" : zoneOfB) : zoneOfA) ?? "UTC";
  const [first, second] = [inZone(a, zone), inZone(b, zone)];
  const shared = Math.min(first.length, second.length);
  return compareText(first.slice(0, shared), second.slice(0, shared));
}

/** What the sender's sequence, the place in the file and the arrival each say of `a`: 1 for last, -1 for first. */
function tieVotes(a: ItemEvent, b: ItemEvent): number[] {
  const [senderOfA, placeOfA = ""] = a.sequence ?? [];
  const [senderOfB, placeOfB = ""] = b.sequence ?? [];
  // Format 1 did not keep the sender.
  const isOneSender = senderOfA === senderOfB || senderOfA === "" || senderOfB === "";
  const isOneSequence = isOneSender && a.format === b.format;
  const bySequence = isOneSequence ? compareText(placeOfA, placeOfB) : 0;
  // A place is the envelope's time and then its number, and a later envelope may have the lower number.
  const [numberOfA, numberOfB] = [placeOfA.split(" ")[1], placeOfB.split(" ")[1]];
  const byNumber = isOneSequence && numberOfA && numberOfB ? compareText(numberOfA, numberOfB) : 0;
  const byPlace = a.fileId === b.fileId ? a.page - b.page || a.offset - b.offset || a.position - b.position : 0;
  return [bySequence, byNumber, Math.sign(byPlace), compareText(a.receivedAt, b.receivedAt) || compareEntries(a, b)];
}

/** The entries of one zip arrive together, and are numbered in its order. */
function compareEntries(a: ItemEvent, b: ItemEvent): number {
  const [[zipOfA, entryOfA], [zipOfB, entryOfB]] = [a.fileId.split("-"), b.fileId.split("-")];
  return zipOfA === zipOfB ? Math.sign(Number(entryOfA ?? 0) - Number(entryOfB ?? 0)) : 0;
}

/** Where good news stands against bad. It is `unclear` in a tie that nothing settles, or that is settled both ways. */
export function placeAgainst(news: ItemEvent, opening: ItemEvent): "after" | "before" | "unclear" {
  const byTime = compareTimes(news, opening);
  const votes = byTime === 0 ? tieVotes(news, opening) : [byTime];
  const [isLast, isFirst] = [votes.some((vote) => vote > 0), votes.some((vote) => vote < 0)];
  return isLast === isFirst ? "unclear" : isLast ? "after" : "before";
}

/** One fixed order for showing events. It decides nothing about closing. */
export function inBusinessOrder(events: readonly ItemEvent[]): ItemEvent[] {
  // Ties are not transitive, so each event is given one time to sort by.
  const timed = events.map((event) => ({ event, time: events.length > 1 ? inZone(event, US_EASTERN) : "" }));
  timed.sort(
    ({ event: a, time: timeOfA }, { event: b, time: timeOfB }) =>
      compareText(timeOfA, timeOfB) ||
      // Format 1's items keep the words that they had.
      (a.isFormat1 && b.isFormat1 ? compareText(a.digest, b.digest) : 0) ||
      (tieVotes(a, b).find((vote) => vote !== 0) ?? compareText(a.digest + a.fileId, b.digest + b.fileId)),
  );
  return timed.map(({ event }) => event);
}
