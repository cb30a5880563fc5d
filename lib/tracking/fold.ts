/** Decides what is open, from events and people's actions alone. When in doubt, the item stays open, and says why. */
import { compareText } from "../report/text.ts";
import type { HistoryRecord } from "../store/history.ts";
import type { ItemEvent } from "../store/news.ts";
import { compareTimes, inBusinessOrder, placeAgainst } from "./order.ts";
import { rollsAmong } from "./rolled.ts";
import { bearingOn, namesTopic } from "./rules.ts";
import { isOpening, isSameSubject } from "./subjects.ts";

/** One partner's subject, and everything that anyone has reported about it or about the numbers that belong with it. */
export interface Case {
  partner: string;
  subject: string;
  events: readonly ItemEvent[];
  history: readonly HistoryRecord[];
}

/** Good news that would have closed the item, but for this. */
export interface Doubt {
  reason: NonNullable<ItemEvent["doubt"]> | "tie";
  event: ItemEvent;
}

/** One topic of one subject. */
export interface Trouble {
  topic: string;
  /** In business order, and never empty: the bad news that stands or, if none does, the bad news last closed. */
  openings: ItemEvent[];
  /** Bad news that is closed, whether or not other bad news stands. */
  settled: ItemEvent[];
  /** Absent while it is open. */
  closedBy?: ItemEvent | HistoryRecord;
  evidence: ItemEvent[];
  doubts: Doubt[];
  history: HistoryRecord[];
}

export function foldCase({ partner, subject, events, history }: Case): Trouble[] {
  const own = events.filter((event) => event.partner === partner && event.subject === subject);
  const byTopic = Map.groupBy(
    inBusinessOrder([...own.filter(isOpening), ...rollsAmong(own)]),
    ({ topic }) => topic ?? "",
  );
  const goodNews = inBusinessOrder(events.filter(({ effect }) => effect === "close" || effect === "move"));
  const actions = history.toSorted((a, b) => (a.follows ?? -1) - (b.follows ?? -1) || compareText(a.at, b.at));
  return [...byTopic].map(([topic, openings]) => {
    const ofTopic = actions.filter((action) => action.topic === topic || isRenamedSince(action, openings));
    return foldTopic(topic, openings, goodNews, ofTopic);
  });
}

function foldTopic(topic: string, all: ItemEvent[], goodNews: ItemEvent[], history: HistoryRecord[]): Trouble {
  const closers = all.map((opening) => closerOf(opening, goodNews, history));
  const standing = all.filter((_, index) => closers[index] === undefined);
  const settled = all.filter((_, index) => closers[index] !== undefined);
  const trouble: Trouble = { topic, openings: standing, settled, evidence: [], doubts: [], history };
  const latest = standing.at(-1);
  if (latest === undefined) {
    const closedBy = closers.at(-1);
    return { ...trouble, closedBy, openings: all.filter((_, index) => closers[index] === closedBy) };
  }
  for (const news of goodNews) {
    const bearing = bearingOn(latest, news);
    const place = bearing && placeAgainst(news, latest);
    if (place === undefined || place === "before") continue;
    const isOwnClosing = bearing !== "evidence" && news.partner === latest.partner;
    const reason = news.doubt ?? (isOwnClosing && place === "unclear" ? "tie" : undefined);
    if (reason === undefined) trouble.evidence.push(news);
    else if (isOwnClosing) trouble.doubts.push({ reason, event: news });
  }
  return trouble;
}

function closerOf(opening: ItemEvent, goodNews: ItemEvent[], history: HistoryRecord[]): Trouble["closedBy"] {
  // Whoever reopens an item overrules all that had closed it until then.
  const reopened = history.findLastIndex((action) => action.action === "reopen" && wasShown(opening, action));
  const overruledUntil = history[reopened]?.at ?? "";
  const resolution = history
    .slice(reopened + 1)
    .find((action) => action.action === "resolve" && covers(action, opening));
  const trusted = goodNews.filter(
    (news) => news.partner === opening.partner && news.doubt === undefined && news.receivedAt > overruledUntil,
  );
  return resolution ?? closingNews(opening, trusted);
}

function closingNews(opening: ItemEvent, goodNews: ItemEvent[]): ItemEvent | undefined {
  let parts = opening.related ?? [opening.subject];
  return goodNews.find((news) => {
    if (opening.isFormat1 && news.isFormat1) return closedInFormat1(opening, news);
    const bearing = bearingOn(opening, news);
    if (bearing === undefined || bearing === "evidence") return false;
    if (news.settles === undefined && placeAgainst(news, opening) !== "after") return false;
    if (bearing === "closes") return !isOlderBooking(opening, news, goodNews);
    parts = parts.filter((part) => !isSameSubject(part, news.subject));
    return parts.length === 0;
  });
}

/** A shipment can have two bookings. Confirming again one that it already had does not make up for losing the other. */
function isOlderBooking(declined: ItemEvent, confirmation: ItemEvent, goodNews: ItemEvent[]): boolean {
  const { booking, subject } = confirmation;
  if (booking === undefined || subject === declined.subject) return false;
  return goodNews.some(
    (news) => news.subject === subject && news.booking === booking && compareTimes(news, declined) < 0,
  );
}

/** What format 1 had closed stays closed until its files are replayed. There, a tie went to the closing. */
function closedInFormat1(opening: ItemEvent, closing: ItemEvent): boolean {
  if (closing.subject !== opening.subject || !namesTopic(closing, opening)) return false;
  if (closing.at !== opening.at) return closing.at > opening.at;
  const [closingSent, openingSent] = [closing.sequence?.[1], opening.sequence?.[1]];
  if (closingSent && openingSent && closingSent !== openingSent) return closingSent > openingSent;
  return closing.fileId !== opening.fileId || placeAgainst(closing, opening) === "after";
}

/** An action reaches the bad news that its author could see, and older news that comes late. */
function covers({ seen, at }: HistoryRecord, opening: ItemEvent): boolean {
  if (seen === undefined) return false;
  if (seen.digests.includes(opening.digest)) return true;
  const order = compareTimes(opening, { at: seen.through, zone: seen.fileIds ? seen.zone : opening.zone });
  // A replay may read a document otherwise, and so give it another digest.
  const isSameFile = seen.fileIds?.includes(opening.fileId) ?? (!opening.isFormat1 && opening.receivedAt <= at);
  return order < 0 || (order === 0 && isSameFile);
}

function wasShown(opening: ItemEvent, action: HistoryRecord): boolean {
  const from = { at: action.seen?.from ?? "", zone: action.seen?.zone };
  return covers(action, opening) && (opening.at === from.at || compareTimes(opening, from) >= 0);
}

/** Format 1 had one topic for every agency's hold. A replay gives each its own, and what was resolved stays resolved. */
function isRenamedSince({ topic, seen, at }: HistoryRecord, [first]: ItemEvent[]): boolean {
  const isAgencyHold = first?.type === "315" && first.holder !== "carrier" && first.holder !== "terminal";
  return (
    topic === "hold:customs" &&
    seen?.fileIds === undefined &&
    seen !== undefined &&
    isAgencyHold &&
    !first.isFormat1 &&
    first.receivedAt <= at
  );
}
