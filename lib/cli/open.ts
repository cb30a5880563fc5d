import { grouped, plural, printable } from "../report/text.ts";
import { type Item, isOpen, itemFacts } from "../tracking/item.ts";
import { type ItemFilter, listItems } from "../tracking/list.ts";
import { EXIT } from "./exit.ts";
import { toJson } from "./print-json.ts";
import type { Printer } from "./printer.ts";
import { noteUnknownPartner, type StackFlags, withSession } from "./session.ts";

type OpenFlags = StackFlags &
  Pick<ItemFilter, "partner" | "owner" | "topic" | "closed" | "after"> & {
    limit?: number;
    evidence?: true | "any" | "own";
  };

export function openCommand(flags: OpenFlags): Promise<number> {
  const { partner, owner, topic, closed, after, limit = Number.POSITIVE_INFINITY } = flags;
  const evidence = flags.evidence === true ? "own" : flags.evidence;
  return withSession(flags, {}, async ({ stack, config, out }) => {
    noteUnknownPartner(config, partner);
    let [count, cursor, hasMore] = [0, after, false];
    for await (const item of listItems(
      { stack, config, now: new Date() },
      { partner, owner, topic, closed, evidence, after },
    )) {
      hasMore = count === limit;
      if (hasMore || out.isClosed) break;
      await out.write(flags.json ? `${toJson(item)}\n` : describeItem(out, item));
      [count, cursor] = [count + 1, item.cursor];
      if (flags.json && count === limit) break;
    }
    if (flags.json) return EXIT.accepted;
    const isNarrowed = (partner ?? owner ?? topic ?? evidence ?? after) !== undefined;
    const hint = closed
      ? "To open one again: tradedrop reopen ID"
      : 'The file that puts one right closes it, and so does: tradedrop resolve ID --note "how"';
    if (hasMore)
      await out.write(`${grouped(count)} shown. There are more${cursor ? `: add --after ${cursor}` : "."}\n`);
    else if (count > 0) await out.write(`${plural(count, closed ? "closed item" : "open item")}. ${hint}\n`);
    else await out.write(`Nothing ${isNarrowed ? "of that kind " : ""}is ${closed ? "closed" : "open"}.\n`);
    return EXIT.accepted;
  });
}

function describeItem(out: Printer, item: Item): string {
  const { id, urgency, message, details, advice, references, fileId, evidence, whyOpen = [], history, closedBy } = item;
  const label = urgency === "normal" || !isOpen(item) ? out.paint("yellow", item.status) : out.paint("red", urgency);
  const lines = [
    ...details.map((detail) => `- ${detail}`),
    closedBy ? `Closed: ${closedBy.message}` : advice && `What to do: ${advice}`,
    ...evidence.map((each) => `Evidence, ${each.at.slice(0, 16).replace("T", " ")}: ${each.message}`),
    ...whyOpen.map((reason) => `Still open: ${reason}`),
    ...history.filter(({ note }) => note !== "").map(({ at, by, note }) => `${by}, ${at.slice(0, 10)}: ${note}`),
    references.map(({ kind, value }) => `${kind} ${value}`).join(", "),
    `${itemFacts(item)}${fileId ? ` (file ${fileId})` : ""}`,
  ];
  return `${out.paint("bold", id)}  ${label}  ${printable(message)}\n${lines.map((line) => (line ? `  ${printable(line)}\n` : "")).join("")}\n`;
}
