/** Turns what the fold decided into an item that a person can read. */
import { LONGEST_REFERENCE } from "../report/reference.ts";
import type { Document } from "../report/report.ts";
import { detailsOf, printable, shorten } from "../report/text.ts";
import type { Address } from "../store/documents.ts";
import type { HistoryRecord } from "../store/history.ts";
import type { ItemEvent, News } from "../store/news.ts";
import { subjectIdOf } from "../store/subjects.ts";
import { addDays } from "../values/dates.ts";
import { causeOf } from "./document-news.ts";
import type { Doubt, Trouble } from "./fold.ts";
import type { Evidence, StoredItem } from "./item.ts";
import { itemId } from "./subjects.ts";

/** AES first reminds after four whole days, so on the fifth, and then every seven. */
const FIRST_REMINDER_DAYS = 5;
const NEXT_REMINDER_DAYS = 7;
const OWN_EVIDENCE = 10;
/** Another partner must not be able to bury an item in its reports. */
const OTHERS_EVIDENCE = 3;
const CAUSES_KEPT = 100;

const DOUBTS: Readonly<Record<Doubt["reason"], string>> = {
  estimate: "is only an estimate",
  future: "is dated more than a day after it was sent",
  tie: "may have come before this, since neither the times nor the order of sending settle it",
};

export type ReadDocument = (address: Address) => Promise<Document>;

export async function describeTrouble(folded: Trouble, readDocument: ReadDocument): Promise<StoredItem> {
  const trouble = await withNoticesQuoted(folded, readDocument);
  const { topic, openings, history, doubts } = trouble;
  const first = openings[0] as ItemEvent;
  const last = openings.at(-1) as ItemEvent;
  const { code, message, details = [], advice, due, references = [] } = await wordsOf(last, readDocument);
  const isAesWarning = last.format === "aes" && topic === "warning" && trouble.closedBy === undefined;
  const whyOpen = doubts.slice(-3).map(({ reason, event }) => `"${summaryOf(event)}" (${event.at}) ${DOUBTS[reason]}.`);
  return {
    id: itemId(subjectIdOf(last.partner, last.subject), topic),
    partner: last.partner,
    subject: shorten(last.subject, 2 * LONGEST_REFERENCE),
    topic,
    holder: last.holder,
    format: last.format,
    type: last.type,
    code,
    message: shorten(message, 500),
    details: detailsOf(topic === "missing-file" ? everyDetail(openings) : details, (line) => shorten(line, 300), 30),
    advice,
    references: references.slice(0, 8),
    openedAt: first.at,
    lastHeardAt: last.at,
    timeZone: last.zone,
    due,
    reminders: reminderDays(openings).length,
    nextReminder: isAesWarning
      ? addDays(last.at, last.effect === "remind" ? NEXT_REMINDER_DAYS : FIRST_REMINDER_DAYS)
      : undefined,
    reports: new Set(openings.map(({ digest, at }) => (topic === "missing-file" ? at : digest))).size,
    fileId: last.fileId || undefined,
    unverified: openings.every(({ unverified }) => unverified) || undefined,
    evidence: evidenceOf(trouble.evidence, last.partner),
    whyOpen: whyOpen.length > 0 ? [...new Set(whyOpen)] : undefined,
    owner: history.findLast(({ action }) => action === "assign")?.to,
    snoozedUntil: snoozeOf(trouble),
    history: history.map(({ at, by, action, note, to, until }) => ({ at, by, action, note, to, until })),
    ...closingOf(trouble),
  };
}

/** A document that says several things is summed up by one of them, which may not be the one that bears on this item. */
async function withNoticesQuoted(trouble: Trouble, readDocument: ReadDocument): Promise<Trouble> {
  const quoted = async (event: ItemEvent): Promise<ItemEvent> => {
    const message = event.notice === undefined ? undefined : (await readDocument(event)).notices[event.notice]?.message;
    return message === undefined ? event : { ...event, summary: shorten(message, 300) };
  };
  const { closedBy, evidence, openings } = trouble;
  return {
    ...trouble,
    closedBy: closedBy === undefined || isAction(closedBy) ? closedBy : await quoted(closedBy),
    evidence: await Promise.all(latestEvidence(evidence, (openings[0] as ItemEvent).partner).map(quoted)),
  };
}

async function wordsOf(event: ItemEvent, readDocument: ReadDocument): Promise<NonNullable<News["words"]>> {
  if (event.words && event.sailing === undefined) return event.words;
  const { notices, references } = await readDocument(event);
  return { ...(event.words ?? (notices[event.notice ?? 0] as Document["notices"][number])), references };
}

function everyDetail(openings: readonly ItemEvent[]): string[] {
  return openings.toReversed().flatMap(({ words }) => words?.details ?? []);
}

function reminderDays(openings: readonly ItemEvent[]): string[] {
  return [...new Set(openings.filter(({ effect }) => effect === "remind").map(({ at }) => at.slice(0, 10)))];
}

/** All that makes the item as bad as it is. When there is a new one, the item has got worse. */
export function causesOf({ openings }: Trouble): string[] {
  const causes = openings.map(({ cause, words }) => cause ?? causeOf(words ?? {}));
  return [...new Set([...causes, ...reminderDays(openings)])].slice(-CAUSES_KEPT);
}

/** A snooze lasts until there is new bad news. */
function snoozeOf(trouble: Trouble): string | undefined {
  const { history, closedBy, openings } = trouble;
  const snooze = history.findLast(({ action }) => action !== "note" && action !== "assign");
  if (closedBy !== undefined || snooze?.action !== "snooze") return undefined;
  const { from, causes = [] } = snooze.seen ?? {};
  const isSame = openings.some(({ at }) => at === from) && causesOf(trouble).every((cause) => causes.includes(cause));
  return isSame ? snooze.until : undefined;
}

function summaryOf({ summary, words, type }: ItemEvent): string {
  return printable(words?.message ?? summary ?? `A later ${type}`);
}

function latestEvidence(events: readonly ItemEvent[], partner: string): ItemEvent[] {
  const once = [...new Map(events.map((event) => [`${event.partner} ${event.at} ${event.summary}`, event])).values()];
  const own = once.filter((event) => event.partner === partner).slice(-OWN_EVIDENCE);
  const others = once.filter((event) => event.partner !== partner).slice(-OTHERS_EVIDENCE);
  return [...own, ...others];
}

function evidenceOf(events: readonly ItemEvent[], partner: string): Evidence[] {
  return events.map((event) => ({
    message: `${event.partner === partner ? "" : `According to ${event.partner}: `}${summaryOf(event)}`,
    at: event.at,
    partner: event.partner,
    fileId: event.fileId,
  }));
}

function isAction(closer: ItemEvent | HistoryRecord): closer is HistoryRecord {
  return "action" in closer;
}

function closingOf({ closedBy, openings }: Trouble): Pick<StoredItem, "closedAt" | "closedBy"> {
  if (closedBy === undefined) return {};
  if (isAction(closedBy)) {
    const { at, by, note } = closedBy;
    return { closedAt: at, closedBy: { how: "person", message: `Resolved by ${by}${note && `: ${note}`}`, at } };
  }
  const { at, fileId, receivedAt } = closedBy;
  // Good news can arrive before the bad.
  const closedAt = [receivedAt, ...openings.map((each) => each.receivedAt)].sort().at(-1);
  return { closedAt, closedBy: { how: "news", message: summaryOf(closedBy), at, fileId } };
}
