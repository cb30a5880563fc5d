import type { ItemEvent, Resolution, SubjectHistory } from "../store/item-events.ts";

/** One trouble of one subject, still not put right. */
export interface Trouble {
  topic: string;
  /** The events since it was last closed, in business order. There is at least one. */
  events: ItemEvent[];
  /** The days on which a reminder came. */
  reminders: string[];
}

/** What is still open, from a subject's events alone. The order in which they arrived plays no part. */
export function foldItems({ events, resolutions }: SubjectHistory): Trouble[] {
  const closings = events.filter(({ effect }) => effect === "close");
  const standing = events
    .filter((event) => event.effect !== "close")
    .filter((event) => !closings.some((closing) => closes(closing, event, events)))
    .filter((event) => !resolutions.some((resolution) => covers(resolution, event)))
    .sort(
      (a, b) =>
        compareText(a.at, b.at) ||
        compareText(a.digest, b.digest) ||
        a.position - b.position ||
        compareText(a.fileId, b.fileId),
    );

  const troubles = new Map<string, Trouble>();
  for (const event of standing) {
    const topic = event.topic ?? "";
    const trouble = troubles.get(topic) ?? { topic, events: [], reminders: [] };
    troubles.set(topic, trouble);
    trouble.events.push(event);
    const day = event.at.slice(0, 10);
    if (event.effect === "remind" && trouble.reminders.at(-1) !== day) trouble.reminders.push(day);
  }
  return [...troubles.values()];
}

/**
 * Many messages bear only a date. X12's control numbers settle a tie, and so does the order within a file.
 * Failing both, the closing is taken as the later, because a correction follows what it corrects.
 */
function closes(closing: ItemEvent, opening: ItemEvent, events: readonly ItemEvent[]): boolean {
  if (closing.topic !== undefined && !`${opening.topic}/`.startsWith(`${closing.topic}/`)) return false;
  if (closing.at !== opening.at) return closing.at > opening.at;
  if (closing.sent && opening.sent && closing.sent !== opening.sent) return closing.sent > opening.sent;
  if (closing.digest === opening.digest) return closing.position > opening.position;
  // A document can come in several files, so it is the copies in the closing's own file that are compared.
  return !events.some(
    ({ digest, fileId, page, offset }) =>
      digest === opening.digest && fileId === closing.fileId && (page - closing.page || offset - closing.offset) > 0,
  );
}

function covers({ topic, through, digests }: Resolution, event: ItemEvent): boolean {
  return topic === (event.topic ?? "") && (event.at < through || digests.includes(event.digest));
}

/** The one kind of trouble that its sender keeps reminding us of. */
export function isAesWarning({ format, topic }: ItemEvent): boolean {
  return format === "aes" && topic === "warning";
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
