import { printable, quote } from "../report/text.ts";
import { describeState, type Standing, standingOf } from "../tracking/current-state.ts";
import { type TimelineEntry, timelineOf } from "../tracking/timeline.ts";
import { EXIT } from "./exit.ts";
import { shortTime } from "./layout.ts";
import { toJson } from "./print-json.ts";
import type { Printer } from "./printer.ts";
import { type StackFlags, withSession } from "./session.ts";
import { printTable } from "./table.ts";

const ENTRIES_SHOWN = 100;

/** The reference comes in words, because people type numbers with spaces and without quotes. */
export function findCommand(words: string[], flags: StackFlags & { limit?: number; after?: string }): Promise<number> {
  const reference = words.join(" ");
  const limit = flags.limit ?? (flags.json ? Number.POSITIVE_INFINITY : ENTRIES_SHOWN);
  return withSession(flags, {}, async ({ stack, config, out }) => {
    const place = { stack, config, now: new Date() };
    const entries: TimelineEntry[] = [];
    let count = 0;
    for await (const entry of timelineOf(place, reference, flags.after)) {
      if (++count > limit || out.isClosed) break;
      if (flags.json) await out.write(`${toJson(entry)}\n`);
      else entries.push(entry);
    }
    if (flags.json) return EXIT.accepted;
    if (count === 0) await out.write(`No document or file mentions ${quote(reference)}.\n`);
    else await printTable(out, ["WHEN", "TYPE", "FILE", "WHAT"], entries.map(timelineRow));
    if (count > limit) await out.write(`There are more: add --after ${entries.at(-1)?.cursor}\n`);
    await printStates(out, await standingOf(place, reference), "Now: ");
    return EXIT.accepted;
  });
}

function timelineRow({
  at,
  format,
  type,
  fileId,
  summary,
  action,
  open,
  unverified,
  test,
  supersededBy,
}: TimelineEntry): string[] {
  const marks = [
    action && !test && (open ? "[action: still open]" : "[action: closed]"),
    unverified && "[rejected]",
    test && "[test]",
    supersededBy && "[superseded]",
  ].filter(Boolean);
  return [shortTime(at), `${format} ${type}`, fileId, [summary, ...marks].join(" ")];
}

async function printStates(out: Printer, { states, items }: Standing, prefix: string): Promise<void> {
  for (const state of states) {
    await out.write(`${prefix}${printable(describeState(state))}, as of ${shortTime(state.at)}\n`);
    for (const { id, message } of items.filter(({ id }) => state.openItems.includes(id)))
      await out.write(`  ${out.paint("red", "Open:")} ${printable(message)} (item ${id})\n`);
    for (const { from, to, at, fileId } of state.forbidden ?? []) {
      const flag = `It went from ${from} to ${to} at ${shortTime(at)} (file ${fileId}), which INTTRA forbids. Ask the carrier which stands.`;
      await out.write(`  ${out.paint("yellow", printable(flag))}\n`);
    }
  }
}

export function stateCommand(words: string[], flags: StackFlags): Promise<number> {
  const reference = words.join(" ");
  return withSession(flags, {}, async ({ stack, config, out }) => {
    const place = { stack, config, now: new Date() };
    const standing = await standingOf(place, reference);
    const { states } = standing;
    if (flags.json) await out.write(states.map((state) => `${toJson(state)}\n`).join(""));
    else if (states.length > 0) await printStates(out, standing, "");
    else
      await out.write(
        `No document gives a state for a booking, container, invoice, entry or statement ${quote(reference)}.\n`,
      );
    return EXIT.accepted;
  });
}
