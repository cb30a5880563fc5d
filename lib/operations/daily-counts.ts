import { type Arrival, readArrivals, timeOfCursor } from "../store/arrivals.ts";
import type { ListedStatus } from "../store/files.ts";
import { type Place, todayOf } from "../tracking/item.ts";
import { addDays } from "../values/dates.ts";
import { instantOf } from "../values/time-zones.ts";

/** About 2,000 files in all. Someone is waiting, and nothing keeps a running count. */
const COUNTED_PER_SHARD = 270;

export interface DayCount {
  day: string;
  files: Partial<Record<ListedStatus, number>>;
}

export interface DailyCounts {
  /** Oldest first, ending today. */
  days: DayCount[];
  /** Those counted, newest first. */
  arrivals: Arrival[];
  /** Counting stopped within the first day given, so that day is short and earlier ones are left out. */
  isCutShort: boolean;
}

export function startOfDay(day: string, timeZone: string): Date {
  return instantOf(`${day}T00:00`, timeZone);
}

/** Files by the day they arrived in the configured zone, and by their status now. */
export async function countFilesByDay(
  place: Place,
  length: number,
  { partner, perShard = COUNTED_PER_SHARD }: { partner?: string; perShard?: number } = {},
): Promise<DailyCounts> {
  const first = addDays(todayOf(place), 1 - length);
  const days = Array.from({ length }, (_, index): DayCount => ({ day: addDays(first, index), files: {} }));
  const starts = days.map(({ day }) => startOfDay(day, place.config.followUp.timeZone).toISOString());
  const indexOf = (instant: string): number => starts.findLastIndex((start) => start <= instant);
  const { files: arrivals, next } = await readArrivals(place.stack, { partner, since: starts[0] }, perShard);
  for (const { receivedAt, status } of arrivals) {
    const { files } = days[indexOf(receivedAt)] as DayCount;
    files[status] = (files[status] ?? 0) + 1;
  }
  return { days: days.slice(next ? indexOf(timeOfCursor(next)) : 0), arrivals, isCutShort: next !== undefined };
}

export function isRejection(status: string): boolean {
  return status === "rejected" || status === "partially-accepted";
}
