import { compareText } from "../../report/text.ts";

export interface Timed {
  date?: string;
  time?: string;
  /** CBP's serial number for the posting. */
  sequence?: number;
}

/**
 * Oldest first, by date and time, then sequence, then the way round that the list itself runs.
 * Whatever that leaves in doubt is settled with the bad news last, so that doubt never lifts a hold.
 */
export function chronological<Event extends Timed>(
  events: readonly Event[],
  isBad: (event: Event) => boolean,
): Event[] {
  if (events.length < 2) return [...events];
  const hasSequence = events.every(({ sequence }) => sequence !== undefined);
  const hasTimes = events.every(({ date, time }) => date !== undefined && time !== undefined);
  const keyed = events.map((event, index) => {
    const rank = isBad(event) ? 1 : 0;
    const unknown = rank === 1 ? "~" : "!";
    const moment = hasSequence && !hasTimes ? "" : `${event.date ?? unknown}T${event.time ?? unknown}`;
    return { event, index, rank, moment, sequence: hasSequence ? (event.sequence ?? 0) : 0 };
  });
  const direction = hasTimes ? directionOf(keyed.map(({ moment }) => moment)) : 0;
  keyed.sort(
    (a, b) =>
      compareText(a.moment, b.moment) || a.sequence - b.sequence || direction * (a.index - b.index) || a.rank - b.rank,
  );
  return keyed.map(({ event }) => event);
}

/** 1 for a list that runs oldest first, -1 for newest first, and 0 when it does not show which. */
function directionOf(moments: readonly string[]): number {
  const steps = new Set(moments.map((moment, index) => compareText(moment, moments[index - 1] ?? moment)));
  return Number(steps.has(1)) - Number(steps.has(-1));
}
