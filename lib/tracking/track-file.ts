import { compareText } from "../report/text.ts";
import { type Context, OutOfTime } from "../runtime/runtime.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import { fileMarker, readTouched, touchedRow } from "../store/pending.ts";
import { asOf, type StoredItem, todayOf } from "./item.ts";
import { mostUrgentFirst } from "./list.ts";
import { CHANGES, type Change, type FileNews, type ItemNews } from "./news.ts";
import { refresh } from "./refresh.ts";
import { subjectsTouched } from "./touched.ts";

/** More than one email can hold. The counts cover the rest. */
const CHANGES_KEPT = 2000;

export interface TrackingStep {
  pages: number;
  isRepeat: boolean;
  /** This is not the invocation that committed the file. */
  isRetry: boolean;
  /** Subjects that it bears on though no document names them. */
  otherSubjects: readonly string[];
}

/** Brings the lists up to date with a committed file, and gives what changed. Doing it again gives the same. */
export async function trackFile(context: Context, record: FileRecord, step: TrackingStep): Promise<FileNews> {
  const { stack, config, clock } = context;
  const { fileId, partner, history = [] } = record;
  const { run } = record.outcome as Outcome;
  const teller = { fileId, run, partner, isReplay: history.length > 0 };
  const place = { stack, config, now: clock.now() };
  const today = todayOf(place);
  const counts = Object.fromEntries(CHANGES.map((change) => [change, 0])) as Record<Change, number>;
  const counted = new Set<string>();
  let changes: ItemNews[] = [];

  for (let index = 0; index < step.pages; index++) {
    const page = await readTouched<ItemNews<StoredItem>[]>(stack, teller, index);
    const isLast = index === step.pages - 1;
    const subjects = isLast ? [...page.subjects, ...step.otherSubjects] : page.subjects;
    const touched = page.result ? [] : await subjectsTouched(stack, teller, { ...page, subjects });
    const result = page.result ?? (await refresh(place, touched, { teller, isRetry: step.isRetry }));
    if (page.result === undefined && !isLast) {
      await stack.table.put(await touchedRow(stack, teller, index, { ...page, result }));
      if (!context.hasTime()) throw new OutOfTime(`File ${fileId} has more items to list`);
    }
    for (const news of result) {
      // A subject can be on several pages.
      if (counted.has(news.item.id)) continue;
      counted.add(news.item.id);
      counts[news.change] += 1;
      const evidence = news.item.evidence.filter((each) => each.partner === partner);
      changes.push({ ...news, item: asOf(today, config, { ...news.item, evidence }) });
    }
    changes = changes.sort(mostPressingFirst).slice(0, CHANGES_KEPT);
  }
  await stack.table.deleteAll([fileMarker(teller, partner, step.pages)]);
  return { isRepeat: step.isRepeat, counts, changes };
}

/** What asks for action goes first, and what nobody is told of goes last. */
const PRECEDENCE: Readonly<Record<Change, string>> = {
  opened: "1",
  reopened: "1",
  worse: "1",
  reminded: "1",
  cleared: "2",
  overtaken: "3",
  restated: "4",
};

function mostPressingFirst(a: ItemNews, b: ItemNews): number {
  return compareText(PRECEDENCE[a.change], PRECEDENCE[b.change]) || mostUrgentFirst(a.item, b.item);
}
