/** What a form does to items, what the next page says of it, and how it is undone. */
import { itemsById } from "../../operations/queue.ts";
import { plural, shorten } from "../../report/text.ts";
import { UsageError } from "../../report/usage-error.ts";
import type { Action, HistoryEntry } from "../../store/history.ts";
import { inParallel } from "../../store/parallel.ts";
import { type Item, isOpen, todayOf } from "../../tracking/item.ts";
import { getItem } from "../../tracking/lookup.ts";
import { type Work, workItem } from "../../tracking/work.ts";
import { Problem } from "../problem.ts";
import { ownAddress } from "../return-address.ts";

import { type Content, html } from "../views/html.ts";
import { isMine } from "../views/items.ts";
import type { Answer } from "../views/layout.ts";
import { link } from "../views/links.ts";
import { banner, bullets, hidden } from "../views/parts.ts";
import { type Visit, wholeNumber } from "../visit.ts";

/** A page of the inbox, and so the most that one form works. */
export const ITEMS_AT_ONCE = 50;

export function selectedIds(form: URLSearchParams): string[] {
  const ids = [...new Set(form.getAll("id"))];
  const back = { href: ownAddress(form.get("back")), text: "Go back" };
  if (ids.length === 0) throw new Problem(400, "No item is selected", "Tick the box beside each item first.", back);
  if (ids.length <= ITEMS_AT_ONCE) return ids;
  throw new Problem(400, "Too many items are selected", `Nothing was changed. Take ${ITEMS_AT_ONCE} at a time.`, back);
}

export function work(action: Action): (visit: Visit, request: Request) => Promise<Answer> {
  return async (visit, request) => {
    const form = new URLSearchParams(await request.text());
    const { id: named } = visit.parameters;
    // A note is also shown in terminals and emails, as one line.
    const note = form.get("note")?.replace(/\s+/g, " ").trim();
    if (action === "resolve" && !note)
      throw new Problem(400, "The item is still open", "Go back and say in the note how it was put right.");
    const [to, until] = [form.get("to") ?? "", form.get("until") ?? ""];
    const results = await inParallel(named ? [named] : selectedIds(form), (id) => {
      const reports = wholeNumber(form.get(named ? "reports" : `reports.${id}`) ?? undefined);
      const asked = { action, by: visit.user.name, note, to, until, reports };
      // A script posts no way back, and must hear of a refusal by its status.
      return form.has("back") ? workUnlessOvertaken(visit, id, asked) : done(workItem(visit, id, asked));
    });
    return backWith(visit, form, results);
  };
}

interface Result {
  id: string;
  isDone: boolean;
}

async function done(worked: Promise<Item>): Promise<Result> {
  return { id: (await worked).id, isDone: true };
}

/** A colleague or a file may have got there first. Then the item is left as it is, and the note is kept. */
async function workUnlessOvertaken(visit: Visit, id: string, asked: Work): Promise<Result> {
  try {
    return await done(workItem(visit, id, asked));
  } catch (error) {
    const item = error instanceof UsageError ? await getItem(visit, id) : undefined;
    if (item === undefined || !isOvertaken(item, asked)) throw error;
    // A double click sends the same note twice.
    const isNew = asked.note && item.history.at(-1)?.note !== asked.note;
    if (isNew && item.closedBy?.how !== "replay") await workItem(visit, id, { ...asked, action: "note" });
    return { id: item.id, isDone: false };
  }
}

function isOvertaken(item: Item, { action, reports = item.reports }: Work): boolean {
  if (item.closedBy?.how === "replay") return true;
  if (action === "reopen") return isOpen(item);
  return (action === "resolve" || action === "snooze") && (!isOpen(item) || reports !== item.reports);
}

function backWith({ now }: Visit, form: URLSearchParams, results: readonly Result[]): Answer {
  const url = new URL(ownAddress(form.get("back")), "https://console.invalid");
  url.searchParams.set("at", now.toISOString());
  for (const [name, ofName] of Map.groupBy(results, ({ isDone }) => (isDone ? "done" : "left")))
    url.searchParams.set(name, ofName.map(({ id }) => id).join("."));
  return { redirect: url.pathname + url.search + url.hash };
}

/** What this user did to an item at that moment, if nobody has done more than write a note since. */
function standingAction(visit: Visit, { history }: Item, at: string | null | undefined): HistoryEntry | undefined {
  const last = history.findLast(({ action }) => action !== "note");
  return last?.at === at && isMine(visit, last?.by) ? last : undefined;
}

/** History is only added to, so undoing is doing the opposite. Nothing is ever hidden or closed by it. */
function opposite(visit: Visit, item: Item, entry: HistoryEntry | undefined): Omit<Work, "by"> | undefined {
  if (entry?.action === "resolve" && item.status === "resolved") return { action: "reopen" };
  if (entry?.action === "snooze" && item.snoozedUntil) return { action: "snooze", until: todayOf(visit) };
  if (entry?.action !== "assign") return undefined;
  return { action: "assign", to: item.history.filter(({ action }) => action === "assign").at(-2)?.to };
}

export async function undo(visit: Visit, request: Request): Promise<Answer> {
  const form = new URLSearchParams(await request.text());
  const results = await inParallel(await itemsById(visit, selectedIds(form)), async (item) => {
    const asked = opposite(visit, item, standingAction(visit, item, form.get("at")));
    return asked
      ? workUnlessOvertaken(visit, item.id, { ...asked, by: visit.user.name })
      : { id: item.id, isDone: false };
  });
  return backWith(visit, form, results);
}

/** Undefined when it no longer holds, as when bad news has opened a resolved item again. */
function inThePast(item: Item, { action, to }: HistoryEntry, what: string): string | undefined {
  if (action === "assign") return to ? `Gave ${what} to ${to}.` : `Left ${what} without an owner.`;
  if (action === "resolve") return item.status === "resolved" ? `Resolved ${what}.` : undefined;
  if (!isOpen(item)) return undefined;
  if (action === "reopen") return `Reopened ${what}.`;
  return item.snoozedUntil ? `Snoozed ${what} until ${item.snoozedUntil}.` : `Brought ${what} back to the inbox.`;
}

/** The address says only which items were worked. The words come from how they stand now, so an old address cannot mislead. */
export async function outcomeBanners(visit: Visit, back: string): Promise<Content> {
  const { at = "", done = "", left = "" } = visit.parameters;
  const read = (ids: string): Promise<Item[]> => itemsById(visit, ids.split(".").slice(0, ITEMS_AT_ONCE));
  const [worked, untouched] = await Promise.all([read(done), read(left)]);
  const standing = worked.flatMap((item) => {
    const entry = standingAction(visit, item, at);
    return entry && inThePast(item, entry, "") ? [{ item, entry }] : [];
  });
  const what = visit.parameters.id ? "this item" : plural(standing.length, "item");
  const sentences = new Set(standing.map(({ item, entry }) => inThePast(item, entry, what)));
  const undoable = standing.filter(({ item, entry }) => opposite(visit, item, entry));
  const undoForm = html`<form method="post" action="/selected/undo">
    ${hidden("back", back)}${hidden("at", at)}${undoable.map(({ item }) => hidden("id", item.id))}<button>Undo</button>
  </form>`;
  const reasons = untouched.map((item) => [
    link(`/items/${item.id}`, shorten(item.message, 100)),
    ` ${item.closedBy ? `It is closed. ${item.closedBy.message}` : "It is open. Read its latest news and history."}`,
  ]);
  const overtaken = html`<div><p><strong>${plural(untouched.length, "item was", "items were")} left alone,</strong>
    because news came, or someone else acted, after you looked. Any note that you wrote is kept.</p>${bullets(reasons)}</div>`;
  return [
    standing.length > 0 &&
      banner("good", [
        html`<p>${sentences.size === 1 ? [...sentences] : `Changed ${what}.`}</p>`,
        undoable.length > 0 && undoForm,
      ]),
    untouched.length > 0 && banner("warning", overtaken),
  ];
}
