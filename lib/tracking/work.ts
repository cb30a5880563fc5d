/** What people do to items. Each action is one more entry in a history that is never changed. */

import { quote } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import type { Action, HistoryRecord } from "../store/history.ts";
import type { ItemEvent } from "../store/news.ts";
import { subjectMarker } from "../store/pending.ts";
import { addHistory, readSubjectRows } from "../store/subjects.ts";
import { isIsoDate } from "../values/dates.ts";
import { CaseReader, type SubjectName } from "./case-reader.ts";
import { causesOf } from "./describe.ts";
import type { Trouble } from "./fold.ts";
import { type Item, isOpen, type Place, type StoredItem, todayOf } from "./item.ts";
import { getItem } from "./lookup.ts";
import { compareTimes } from "./order.ts";
import { refresh } from "./refresh.ts";
import { subjectIdOfItem } from "./subjects.ts";

export const NOTE_CHARACTERS = 2000;
const OWNER_CHARACTERS = 254;
/** The most that one entry can name and still fit a row. Bad news beyond it stays open. */
const SEEN_NAMED = 5000;

export interface Work {
  action: Action;
  by: string;
  note?: string;
  /** For `assign`. Empty means nobody. */
  to?: string;
  /** For `snooze`: the day on which it comes back. Today ends a snooze. */
  until?: string;
  /** For `resolve`: the item's `reports` as its author saw them. It is refused if more bad news has come since. */
  reports?: number;
}

/** Gives the item as it then stands. */
export async function workItem(place: Place, id: string, work: Work): Promise<Item> {
  const { stack, now } = place;
  const found = await getItem(place, id);
  if (found === undefined)
    throw new UsageError(`No item has the id ${quote(id)}. "tradedrop open" lists the open ones.`);
  const name = { partner: found.partner, subject: found.subject };
  const subjectId = subjectIdOfItem(found.id);
  const rows = await readSubjectRows(stack, subjectId);
  const judged = (await new CaseReader(stack).judge(name, rows)).find(({ item }) => item.id === found.id);
  if (judged === undefined) throw new UsageError(`Item ${found.id} cannot be changed. ${found.closedBy?.message}`);
  checkWork(judged.item, work, todayOf(place));

  const { action, by, note = "", to, until } = work;
  const record: HistoryRecord = {
    at: now.toISOString(),
    by,
    action,
    note,
    to: action === "assign" ? to?.trim() || undefined : undefined,
    until: action === "snooze" ? until : undefined,
    topic: found.topic,
    follows: rows.history.length,
    seen: action === "note" || action === "assign" ? undefined : seenOf(judged.trouble),
  };
  await changeSubject(place, name, () => addHistory(stack, subjectId, record));
  return (await getItem(place, found.id)) as Item;
}

/** Stores something about a subject outside any file, and brings the lists up to date. */
export async function changeSubject(
  place: Place,
  { partner, subject }: SubjectName,
  write: () => Promise<void>,
): Promise<void> {
  const marker = subjectMarker(partner, subject, place.now);
  await place.stack.table.put(marker);
  await write();
  await refresh(place, [{ partner, subject }]);
  await place.stack.table.deleteAll([marker]);
}

function checkWork(item: StoredItem, { action, note = "", to = "", until = "", reports }: Work, today: string): void {
  const refuse = (message: string): never => {
    throw new UsageError(message);
  };
  if (note.length > NOTE_CHARACTERS) refuse(`A note can have at most ${NOTE_CHARACTERS} characters.`);
  if (action === "note" && note.trim() === "") refuse("A note needs some text.");
  if (to.length > OWNER_CHARACTERS) refuse(`An owner's name can have at most ${OWNER_CHARACTERS} characters.`);
  if (action === "reopen" && isOpen(item)) refuse(`Item ${item.id} is open already.`);
  if ((action === "resolve" || action === "snooze") && !isOpen(item))
    refuse(`No open item has the id ${quote(item.id)}: it is closed already. ${item.closedBy?.message}`);
  if (action === "resolve" && reports !== undefined && reports !== item.reports)
    refuse(`Item ${item.id} is still open, because more news of it has just come. Read that, then resolve it again.`);
  if (action !== "snooze") return;
  if (!isIsoDate(until) || until < today) refuse(`Snooze until ${today} or a later day, not ${quote(until)}.`);
}

function seenOf(trouble: Trouble): HistoryRecord["seen"] {
  const { openings } = trouble;
  const last = openings.at(-1) as ItemEvent;
  const latest = openings.filter((opening) => compareTimes(opening, last) >= 0).slice(-SEEN_NAMED);
  return {
    from: openings[0]?.at,
    through: last.at,
    zone: last.zone,
    digests: [...new Set(latest.map(({ digest }) => digest))],
    fileIds: [...new Set(latest.map(({ fileId }) => fileId).filter(Boolean))],
    causes: causesOf(trouble),
  };
}
