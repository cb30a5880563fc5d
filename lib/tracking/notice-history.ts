import type { FileVerdict, RaisedNotice } from "../reading/validate.ts";
import type { ItemChange } from "../report/notice.ts";
import type { FileIdentity } from "../store/files.ts";
import { type ItemEvent, readSubject, type SubjectHistory, subjectIdOf } from "../store/item-events.ts";
import { inParallel } from "../store/parallel.ts";
import type { Stack } from "../store/stack.ts";
import type { Visibility } from "../store/visibility.ts";
import { foldItems, isAesWarning } from "./fold-items.ts";

/** Each costs a query. Reminders are always looked up, because any one of them may be an escalation. */
const NOTICES_LOOKED_UP = 200;

/** What the other files say about a notice. A hold whose removal has already come must not read as a live one. */
export type NoticeHistory =
  | { kind: "new-warning" }
  | { kind: "repeated-warning"; since: string }
  /** `count` includes this one. `isLate`: one with a later date came before it. */
  | { kind: "reminder"; count: number; isLate: boolean }
  /** Closed by later news, which need not be good: a conditional booking may since have been declined. */
  | { kind: "overtaken" }
  /** Closed by news of the same date, which may really have come first. */
  | { kind: "tied" }
  | { kind: "resolved" };

export type NoticeHistories = ReadonlyMap<RaisedNotice, NoticeHistory | undefined>;

/** The file's own rows must be in the table, and visible. */
export async function readNoticeHistories(
  stack: Stack,
  { fileId, partner }: FileIdentity,
  { actions }: FileVerdict,
  visibility: Visibility,
): Promise<NoticeHistories> {
  const wanted = actions.flatMap((notice, index) => {
    const [change, ...others] = notice.items?.filter(({ effect }) => effect !== "close") ?? [];
    if (change === undefined || others.length > 0 || notice.rejected || notice.test) return [];
    return index < NOTICES_LOOKED_UP || change.effect === "remind" ? [{ notice, change }] : [];
  });
  const histories = new Map<string, Promise<SubjectHistory>>();
  const found = await inParallel(wanted, async ({ notice, change }) => {
    const history =
      histories.get(change.subject) ?? readSubject(stack, subjectIdOf(partner, change.subject), visibility);
    histories.set(change.subject, history);
    return [notice, backgroundOf(await history, fileId, change)] as const;
  });
  return new Map(found);
}

function backgroundOf(
  history: SubjectHistory,
  fileId: string,
  { effect, topic }: ItemChange,
): NoticeHistory | undefined {
  const isOwn = (event: ItemEvent): boolean =>
    event.fileId === fileId && event.effect === effect && event.topic === topic;
  const trouble = foldItems(history).find((open) => open.topic === (topic ?? ""));
  if (trouble === undefined) return howClosed(history, history.events.filter(isOwn));
  const own = trouble.events.findLast(isOwn);
  const [first] = trouble.events;
  if (own === undefined || first === undefined) return undefined;
  const { reminders } = trouble;
  if (effect === "remind")
    return { kind: "reminder", count: reminders.length, isLate: reminders.at(-1) !== own.at.slice(0, 10) };
  if (!isAesWarning(own)) return undefined;
  return first.at === own.at ? { kind: "new-warning" } : { kind: "repeated-warning", since: first.at };
}

function howClosed({ subjectId, events }: SubjectHistory, own: ItemEvent[]): NoticeHistory | undefined {
  if (own.length === 0) return undefined;
  const areClosedBy = (closings: ItemEvent[]): boolean =>
    foldItems({ subjectId, events: [...own, ...closings], resolutions: [] }).length === 0;
  const closings = events.filter(({ effect }) => effect === "close");
  if (areClosedBy(closings.filter((closing) => !own.some(({ at }) => closing.at.startsWith(at)))))
    return { kind: "overtaken" };
  return { kind: areClosedBy(closings) ? "tied" : "resolved" };
}
