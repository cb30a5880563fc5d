/** Takes what a document reports, whatever its format, and puts it on the timelines where tracking will look for it. */
import type { Notice } from "../report/notice.ts";
import { LONGEST_REFERENCE } from "../report/reference.ts";
import type { Document } from "../report/report.ts";
import { shorten } from "../report/text.ts";
import { digest } from "../store/keys.ts";
import type { DocumentNews } from "../store/mentions.ts";
import type { Filed, News } from "../store/news.ts";
import { daysBetween } from "../values/dates.ts";
import { US_EASTERN } from "../values/time-zones.ts";
import { containerOf, isOpening, isSameSubject, keysAround, keysOfSubject, kindOfTopic } from "./subjects.ts";

const DAY = 86_400_000;
/** A hold with more bills or containers than this is tied to none, and closes only by news of its own number. */
const MOST_RELATED = 60;
/** A row names this many of its document's items. For more, the document is read. */
const OPENS_NAMED = 8;

export function zoneOf({ timeZone }: Document, format: Filed["format"]): string | undefined {
  return timeZone ?? (format === "catair" || format === "aes" ? US_EASTERN : undefined);
}

/** When the envelope says that it was sent. */
export function sentAtOf({ envelope = {} }: Document): string | undefined {
  return envelope.groupDate ?? envelope.interchangeDate ?? envelope.transmittedOn ?? envelope.batchDate;
}

/** The same for the same bad news told on another day. */
export function causeOf({ code, details = [], due }: Partial<Notice>): string {
  const undated = details.map((line) => line.replace(/\d{4}-\d\d-\d\d|\d\d:\d\d/g, ""));
  return digest([code, [...new Set(undated)].sort(), due], 6);
}

export function newsOf(document: Document, documentDigest: string): News[] {
  if (document.test) return [];
  const all = [...noticeNews(document, documentDigest), ...stateNews(document)];
  const believed = document.status === "rejected" ? all.filter(isOpening) : all;
  if (believed.length === 0) return [];
  const sequence = sequenceOf(document);
  const bills = billsIn(document);
  const containers = believed.some(isWholeBillHeld) ? containersOfOneBill(document) : undefined;
  return believed.map((news, position) => ({
    ...news,
    position,
    sequence,
    related: news.related ?? (isAboutHeldContainer(news) ? bills : isWholeBillHeld(news) ? containers : undefined),
    doubt: isOpening(news) ? undefined : doubtAbout(document, news.at),
  }));
}

type Draft = Omit<News, "position">;

function* noticeNews(document: Document, documentDigest: string): Iterable<Draft> {
  const booking = document.states?.find(({ kind }) => kind === "booking")?.id;
  for (const [index, notice] of document.notices.entries()) {
    const { items = [], at, level, code } = notice;
    // Bad news that names nothing must still be on the list.
    const isUnlisted = level === "action" && !items.some(isOpening);
    const changes = isUnlisted
      ? [...items, { effect: "open", subject: `document:${documentDigest}`, topic: code } as const]
      : items;
    const shipments = items.map(({ subject }) => subject).filter((subject) => subject.startsWith("shipment:"));
    for (const change of changes) {
      const { effect, subject } = change;
      const topic = change.topic && shorten(change.topic, LONGEST_REFERENCE);
      const draft = {
        effect,
        subject: shorten(subject, 2 * LONGEST_REFERENCE),
        topic,
        at,
        holder: "holder" in change ? change.holder : undefined,
      };
      if (effect === "close")
        yield {
          ...draft,
          notice: document.notices.length > 1 ? index : undefined,
          booking: subject.startsWith("shipment:") ? booking : undefined,
        };
      else {
        const cause = "cause" in change && change.cause ? digest([change.cause], 6) : causeOf(notice);
        const related = topic === "declined" && shipments[0] && shipments[0] !== subject ? [shipments[0]] : undefined;
        yield { ...draft, notice: index, cause, related };
      }
    }
  }
}

function* stateNews({ states = [] }: Document): Iterable<Draft> {
  for (const { kind, id, milestone, sailing } of states) {
    const subject = shorten(`${kind}:${id}`, 2 * LONGEST_REFERENCE);
    if (milestone !== undefined) yield { effect: "move", subject, milestone };
    if (sailing !== undefined) yield { effect: "sailing", subject, sailing };
  }
}

function isAboutHeldContainer({ subject, effect, topic }: Draft): boolean {
  return subject.startsWith("container:") && (effect === "move" || kindOfTopic(topic) === "hold");
}

function isWholeBillHeld(news: Draft): boolean {
  const isHold = isOpening(news) && kindOfTopic(news.topic) === "hold";
  return isHold && news.subject.startsWith("bill:") && containerOf(news) === undefined;
}

/** Where a document speaks of several bills, nothing says which container is whose. */
function containersOfOneBill(document: Document): string[] | undefined {
  const { references, notices } = document;
  const containers = references.filter(({ kind }) => kind === "container").map(({ value }) => `container:${value}`);
  // One notice may name a house bill and its master.
  const isOneBill = notices.length === 1 || billsIn(document)?.length === 1;
  return isOneBill && containers.length > 0 && containers.length <= MOST_RELATED ? containers : undefined;
}

/** Each bill once, in its longest spelling. */
function billsIn({ references }: Document): string[] | undefined {
  const bills = references.filter(({ kind }) => kind === "bill").map(({ value }) => `bill:${value}`);
  if (bills.length === 0 || bills.length > MOST_RELATED) return undefined;
  return bills.filter((bill) => !bills.some((other) => other.length > bill.length && isSameSubject(bill, other)));
}

function sequenceOf({ envelope = {} }: Document): News["sequence"] {
  const { sender, filerId, groupDate = "", interchangeControlNumber, batchControlNumber } = envelope;
  const number = interchangeControlNumber ?? batchControlNumber;
  // The date comes first, because a sender's counter wraps.
  return number
    ? [shorten(sender ?? filerId ?? "?", 20), shorten(`${groupDate} ${number.padStart(9, "0")}`, 40)]
    : undefined;
}

function doubtAbout(document: Document, noticeAt: string | undefined): News["doubt"] {
  if (document.estimated) return "estimate";
  const [at, sentAt] = [noticeAt ?? document.occurredAt, sentAtOf(document)];
  if (at === undefined || sentAt === undefined) return undefined;
  const haveTimes = at.length > 10 && sentAt.length > 10;
  const isAhead = haveTimes ? Date.parse(`${at}Z`) - Date.parse(`${sentAt}Z`) > DAY : daysBetween(sentAt, at) > 1;
  return isAhead ? "future" : undefined;
}

/** A container's ordinary moves say nothing about its bill. */
export function keysOfNews(news: News): string[] {
  const isPassing = news.milestone === "sailed" || news.milestone === "left-gate";
  return isPassing ? keysOfSubject(news.subject) : keysAround(news);
}

export type Opened = [subject: string, topic: string];

export function openedBy(news: readonly News[]): Opened[] {
  return news.filter(isOpening).map(({ subject, topic = "" }) => [subject, topic]);
}

export function placeNews(news: readonly News[]): DocumentNews {
  const byKey = new Map<string, News[]>();
  for (const each of news) {
    for (const key of keysOfNews(each)) if (!byKey.get(key)?.push(each)) byKey.set(key, [each]);
  }
  const opened = openedBy(news);
  return { byKey, opens: opened.length > 0 && opened.length <= OPENS_NAMED ? JSON.stringify(opened) : undefined };
}

/** Roughly how many rows a document's notices add to its mentions. Good news rides on those. */
export function countNewsRows(notices: readonly Notice[]): number {
  return 2 * notices.flatMap(({ items = [] }) => items.filter(isOpening)).length;
}
