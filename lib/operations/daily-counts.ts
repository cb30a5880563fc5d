import { type ListedStatus, listFiles, statusOf } from "../store/files.ts";
import type { Stack } from "../store/stack.ts";
import { addDays } from "../values/dates.ts";
import { instantOf, wallClock } from "../values/time-zones.ts";

/** Someone is waiting, and nothing keeps a running count. */
const FILES_COUNTED = 5000;

export interface DayCount {
  day: string;
  files: Partial<Record<ListedStatus, number>>;
}

export interface DailyCounts {
  /** Oldest first, ending today. */
  days: DayCount[];
  /** Counting stopped within the first day given, so that day is short and earlier ones are left out. */
  isCutShort: boolean;
}

export function startOfDay(day: string, timeZone: string): Date {
  return instantOf(`${day}T00:00`, timeZone);
}

/** Files by the day they arrived in a zone, and by their status now. */
export async function countFilesByDay(
  stack: Stack,
  now: Date,
  timeZone: string,
  length: number,
  limit: number = FILES_COUNTED,
): Promise<DailyCounts> {
  const dayOf = (instant: Date): string => wallClock(instant, timeZone).slice(0, 10);
  const first = addDays(dayOf(now), 1 - length);
  const days = Array.from({ length }, (_, index): DayCount => ({ day: addDays(first, index), files: {} }));
  let counted = 0;
  for await (const record of listFiles(stack, { since: startOfDay(first, timeZone).toISOString() })) {
    const arrival = dayOf(new Date(record.receivedAt));
    if (++counted > limit) return { days: days.filter(({ day }) => day >= arrival), isCutShort: true };
    const files = days.find(({ day }) => day === arrival)?.files ?? {};
    files[statusOf(record)] = (files[statusOf(record)] ?? 0) + 1;
  }
  return { days, isCutShort: false };
}
