import type { Config } from "../config/schema.ts";
import type { Holder } from "../report/notice.ts";
import type { Reference } from "../report/reference.ts";
import type { FormatId } from "../report/report.ts";
import { plural } from "../report/text.ts";
import type { HistoryEntry } from "../store/history.ts";
import type { Stack } from "../store/stack.ts";
import { addDays, daysBetween } from "../values/dates.ts";
import { wallClock } from "../values/time-zones.ts";
import { type ItemKind, kindOfTopic } from "./subjects.ts";

/** Most urgent first. */
export const URGENCIES = ["overdue", "due-soon", "hold", "escalated", "normal"] as const;

/** Later news that bears on an item, and does not close it. */
export interface Evidence {
  message: string;
  at: string;
  partner: string;
  fileId: string;
}

/** What of an item does not depend on today's date. */
export interface StoredItem {
  id: string;
  partner: string;
  subject: string;
  topic: string;
  holder?: Holder;
  format: FormatId | "unknown";
  type: string;
  code: string;
  message: string;
  details: string[];
  advice?: string;
  references: Reference[];
  /** By the documents' own dates. */
  openedAt: string;
  lastHeardAt: string;
  /** The zone of `lastHeardAt`, where the document states one. */
  timeZone?: string;
  due?: string;
  /** The days on which AES reminded us. */
  reminders: number;
  /** When AES's next reminder should come. */
  nextReminder?: string;
  /** How many times the bad news was sent. For a missing file, how many deadlines were missed. */
  reports: number;
  /** The file that last spoke of it. A missing file has none. */
  fileId?: string;
  /** All of its bad news came in rejected documents. */
  unverified?: true;
  evidence: Evidence[];
  /** Why good news that has come did not close it. */
  whyOpen?: string[];
  owner?: string;
  snoozedUntil?: string;
  history: HistoryEntry[];
  /** By our own clock. */
  closedAt?: string;
  closedBy?: { how: "news" | "person" | "replay"; message: string; at: string; fileId?: string };
}

/** Something to fix, or that was. The keys are a contract with scripts. */
export interface Item extends StoredItem {
  /** `lapsed`: AES has stopped reminding, which does not prove that the warning was corrected. */
  status: "open" | "lapsed" | "closed" | "resolved";
  urgency: (typeof URGENCIES)[number];
  kind: ItemKind;
  ageDays: number;
}

/** Whom to ask, and when. */
export interface Place {
  stack: Stack;
  config: Config;
  now: Date;
}

const DUE_SOON_DAYS = 2;
/** A reminder may take a weekend to reach us. */
const REMINDER_GRACE_DAYS = 2;

export function isOpen({ closedAt }: StoredItem): boolean {
  return closedAt === undefined;
}

export function todayOf({ config, now }: Omit<Place, "stack">): string {
  return wallClock(now, config.followUp.timeZone).slice(0, 10);
}

/** An item due by this day goes before all others. */
export function dueSoonThrough(today: string): string {
  return addDays(today, DUE_SOON_DAYS);
}

/** How urgent an item is, its due date aside. */
export function gravityOf({ topic, reminders }: StoredItem, config: Config): Item["urgency"] {
  if (kindOfTopic(topic) === "hold") return "hold";
  return reminders >= config.followUp.escalateAfterReminders ? "escalated" : "normal";
}

export function asOf(today: string, config: Config, item: StoredItem): Item {
  const { due, nextReminder, snoozedUntil, closedBy } = item;
  const hasLapsed = nextReminder !== undefined && daysBetween(nextReminder, today) > REMINDER_GRACE_DAYS;
  const isDue = isOpen(item) && due !== undefined && due.slice(0, 10) <= dueSoonThrough(today);
  return {
    ...item,
    status: closedBy ? (closedBy.how === "person" ? "resolved" : "closed") : hasLapsed ? "lapsed" : "open",
    urgency: isDue ? (due.slice(0, 10) < today ? "overdue" : "due-soon") : gravityOf(item, config),
    kind: kindOfTopic(item.topic),
    ageDays: Math.max(0, daysBetween(item.openedAt, today)),
    snoozedUntil: snoozedUntil !== undefined && snoozedUntil > today ? snoozedUntil : undefined,
  };
}

type FactKey =
  "partner" | "kind" | "status" | "ageDays" | "due" | "reminders" | "reports" | "unverified" | "owner" | "snoozedUntil";

/** What an item's line in a list says besides its message. */
export function itemFacts(item: Pick<Item, FactKey>): string {
  const { partner, ageDays, due, reminders, reports, status, owner, snoozedUntil } = item;
  const facts = [
    `from ${partner}`,
    status === "open" || status === "lapsed" ? `open ${plural(ageDays, "day")}` : status,
    due && `due ${due}`,
    reminders > 0 && plural(reminders, "reminder"),
    reminders === 0 &&
      reports > 1 &&
      (item.kind === "missing-file" ? `${reports} deadlines missed` : `reported ${reports} times`),
    item.unverified && "unverified: it came in a rejected document",
    status === "lapsed" && "lapsed: the reminders have stopped, but no correction has come",
    owner && `with ${owner}`,
    snoozedUntil && `snoozed until ${snoozedUntil}`,
  ];
  return facts.filter(Boolean).join(", ");
}
