import type { Config } from "../config/schema.ts";
import type { Reference } from "../report/reference.ts";
import type { FormatId } from "../report/report.ts";
import { type ItemEvent, type Marker, readMarkers, readSubject, type SubjectHistory } from "../store/item-events.ts";
import { digest } from "../store/keys.ts";
import { inParallel } from "../store/parallel.ts";
import type { Stack } from "../store/stack.ts";
import { Visibility } from "../store/visibility.ts";
import { addDays, daysBetween } from "../values/dates.ts";
import { wallClock } from "../values/time-zones.ts";
import { compareText, foldItems, isAesWarning, type Trouble } from "./fold-items.ts";

/** Most urgent first. */
export const URGENCIES = ["overdue", "due-soon", "hold", "escalated", "normal"] as const;

/** Something still to fix. The keys are a contract with scripts. */
export interface OpenItem {
  id: string;
  partner: string;
  /** `lapsed`: AES has stopped reminding, which does not prove that the warning was corrected. */
  status: "open" | "lapsed";
  urgency: (typeof URGENCIES)[number];
  subject: string;
  topic: string;
  format: FormatId;
  type: string;
  code: string;
  message: string;
  details: string[];
  advice?: string;
  references: Reference[];
  /** By the documents' own dates. */
  openedAt: string;
  lastHeardAt: string;
  ageDays: number;
  due?: string;
  reminders: number;
  /** The file that last spoke of it. */
  fileId: string;
}

const DUE_SOON_DAYS = 2;
/** AES first reminds after four whole days, so on the fifth, and then every seven. */
const FIRST_REMINDER_DAYS = 5;
const NEXT_REMINDER_DAYS = 7;
/** A reminder may take a weekend to reach us. */
const REMINDER_GRACE_DAYS = 2;
/** Topics that stop cargo, where every day costs money. */
const STOPS_CARGO = /^(hold|seizure|general-order|exam|agency)/;

export function itemId(subjectId: string, topic: string): string {
  return `${subjectId}-${digest([topic], 4)}`;
}

function describe(subjectId: string, { topic, events, reminders }: Trouble, today: string, config: Config): OpenItem {
  const first = events[0] as ItemEvent;
  const last = events.at(-1) as ItemEvent;
  const { code = "", message = "", details = [], advice, due } = last.notice ?? {};
  const nextReminder = addDays(last.at, last.effect === "remind" ? NEXT_REMINDER_DAYS : FIRST_REMINDER_DAYS);
  const hasLapsed = isAesWarning(last) && daysBetween(nextReminder, today) > REMINDER_GRACE_DAYS;
  const applies: Record<OpenItem["urgency"], boolean> = {
    overdue: due !== undefined && daysBetween(today, due) < 0,
    "due-soon": due !== undefined && daysBetween(today, due) <= DUE_SOON_DAYS,
    hold: STOPS_CARGO.test(topic),
    escalated: reminders.length >= config.followUp.escalateAfterReminders,
    normal: true,
  };
  return {
    id: itemId(subjectId, topic),
    partner: last.partner,
    status: hasLapsed ? "lapsed" : "open",
    urgency: URGENCIES.find((urgency) => applies[urgency]) ?? "normal",
    subject: last.subject,
    topic,
    format: last.format,
    type: last.type,
    code,
    message,
    details,
    advice,
    references: last.references ?? [],
    openedAt: first.at,
    lastHeardAt: last.at,
    ageDays: Math.max(0, daysBetween(first.at, today)),
    due,
    reminders: reminders.length,
    fileId: last.fileId,
  };
}

export function describeItems(history: SubjectHistory, config: Config, now: Date): OpenItem[] {
  const today = wallClock(now, config.followUp.timeZone).slice(0, 10);
  return foldItems(history).map((trouble) => describe(history.subjectId, trouble, today, config));
}

function mostUrgentFirst(a: OpenItem, b: OpenItem): number {
  return (
    URGENCIES.indexOf(a.urgency) - URGENCIES.indexOf(b.urgency) ||
    compareText(a.due ?? "9", b.due ?? "9") ||
    compareText(a.openedAt, b.openedAt) ||
    compareText(a.id, b.id)
  );
}

export interface OpenList {
  items: OpenItem[];
  /** Markers of subjects that have nothing open. Deleting them keeps the list quick to read. */
  spent: Marker[];
}

export async function readOpenItems(stack: Stack, config: Config, now: Date): Promise<OpenList> {
  // Markers are read before events, so every marker seen has its events in the fold that judges it.
  const visibility = new Visibility(stack);
  const markers = await readMarkers(stack, visibility);
  const subjectIds = [...new Set(markers.map(({ subjectId }) => subjectId))];
  const items = await inParallel(subjectIds, async (id) =>
    describeItems(await readSubject(stack, id, visibility), config, now),
  );
  const settled = new Set(subjectIds.filter((_, index) => items[index]?.length === 0));
  return {
    items: items.flat().sort(mostUrgentFirst),
    spent: markers.filter(({ subjectId }) => settled.has(subjectId)),
  };
}
