import { itemFacts } from "../pipeline/follow-up/daily-digest.ts";
import { describeMissing, findMissingFiles } from "../pipeline/follow-up/missing-files.ts";
import { plural, printable } from "../report/text.ts";
import { type OpenItem, readOpenItems } from "../tracking/open-items.ts";
import { resolveItem } from "../tracking/resolve.ts";
import { EXIT } from "./exit.ts";
import { toJson } from "./print-json.ts";
import type { Printer } from "./printer.ts";
import { noteUnknownPartner, type StackFlags, withSession } from "./session.ts";

export function openCommand(flags: StackFlags & { partner?: string }): Promise<number> {
  return withSession(flags, {}, async ({ stack, config, out }) => {
    noteUnknownPartner(config, flags.partner);
    const now = new Date();
    const isWanted = ({ partner }: { partner: string }): boolean =>
      flags.partner === undefined || partner === flags.partner;
    const items = (await readOpenItems(stack, config, now)).items.filter(isWanted);
    for (const item of items) await out.write(flags.json ? `${toJson(item)}\n` : describeItem(out, item));
    if (flags.json) return EXIT.accepted;
    for (const missing of (await findMissingFiles(stack, config, now)).filter(isWanted)) {
      await out.write(`${out.paint("yellow", "missing")}  ${printable(describeMissing(missing))}\n\n`);
    }
    const hint = 'The file that puts one right closes it, and so does: tradedrop resolve ID --note "how"';
    await out.write(items.length === 0 ? "Nothing is open.\n" : `${plural(items.length, "open item")}. ${hint}\n`);
    return EXIT.accepted;
  });
}

function describeItem(out: Printer, item: OpenItem): string {
  const { id, urgency, message, details, advice, references, fileId } = item;
  const label = urgency === "normal" ? out.paint("yellow", item.status) : out.paint("red", urgency);
  const lines = [
    ...details.map((detail) => `- ${detail}`),
    advice && `What to do: ${advice}`,
    references.map(({ kind, value }) => `${kind} ${value}`).join(", "),
    `${itemFacts(item)} (file ${fileId})`,
  ];
  return `${out.paint("bold", id)}  ${label}  ${printable(message)}\n${lines.map((line) => (line ? `  ${printable(line)}\n` : "")).join("")}\n`;
}

export function resolveCommand(id: string, flags: StackFlags & { note?: string }): Promise<number> {
  return withSession(flags, {}, async ({ stack, config, out }) => {
    const item = await resolveItem(stack, config, id, flags.note ?? "", new Date());
    await out.write(`${flags.json ? toJson(item) : `Resolved ${item.id}: ${printable(item.message)}`}\n`);
    return EXIT.accepted;
  });
}
