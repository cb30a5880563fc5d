/** A container is used again and again. This tells one trip's documents from the others'. */
import { eventsOf, type Mention } from "../../store/mentions.ts";
import { daysBetween } from "../../values/dates.ts";

/** A crossing can pass without a word, but not for this long. */
export const LONGEST_SILENCE_DAYS = 45;

/** Whose numbers a document gives besides the container's. Undefined if it gives none. */
export type Side = "ours" | "theirs" | undefined;

/** Whether one document and the next are on different trips, whatever numbers they give. */
export function isBreak(earlier: Mention, later: Mention): boolean {
  const isReturn = (mention: Mention): boolean =>
    eventsOf(mention).some(({ milestone }) => milestone === "returned-empty");
  // The terminal and the carrier may both report the return.
  return (isReturn(earlier) && !isReturn(later)) || daysBetween(earlier.at, later.at) > LONGEST_SILENCE_DAYS;
}

/** Of a container's documents in business order, those of our trip. One with no other number goes with the one before it. */
export function ourTrip(mentions: readonly Mention[], sideOf: (mention: Mention) => Side): Mention[] {
  const runs: { side: Side; mentions: Mention[] }[] = [];
  for (const [index, mention] of mentions.entries()) {
    const [run, previous, side] = [runs.at(-1), mentions[index - 1], sideOf(mention)];
    if (!run || !previous || isBreak(previous, mention) || (side && run.side && side !== run.side)) {
      runs.push({ side, mentions: [mention] });
    } else {
      run.side ??= side;
      run.mentions.push(mention);
    }
  }
  return runs.flatMap((run) => (run.side === "ours" ? run.mentions : []));
}
