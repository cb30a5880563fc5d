/** What the channels that people read have in common: a subject, and lines of plain text. */
import { grouped, printable, shorten } from "../../report/text.ts";
import { commandLine } from "../../store/resources.ts";
import { wallClock } from "../../values/time-zones.ts";
import type { Listing, Setting } from "../alert.ts";

/** Only we make these. A partner's text is always a string, which no channel may show as a link. */
export interface Link {
  label: string;
  url: string;
}

export type Line = string | Link;

export interface Message {
  /** SNS does not encrypt it, so it holds no more than what happened and to which number. */
  subject: string;
  lines: Line[];
  /** What stands for the whole in a list of alerts. */
  summary: string;
}

/** How much of a long list a channel shows. */
export interface Room {
  entries: number;
  bytes: number;
}

const LINE_CHARACTERS = 1200;

/** A partner's text cannot start a line of its own. */
export function plainLine(line: Line): string {
  return printable(shorten(typeof line === "string" ? line : `${line.label}: ${line.url}`, LINE_CHARACTERS));
}

export function plainText(lines: readonly Line[]): string {
  return `${lines.map(plainLine).join("\n")}\n`;
}

/** Drops the lines whose condition did not hold. An empty string stays, as a blank line. */
export function present(lines: readonly (Line | false | undefined)[]): Line[] {
  return lines.filter((line) => line !== false && line !== undefined);
}

/** Words as many whole entries as there is room for, and then says how many are left out. */
export function listLines<Entry>(
  { entries, count, isMore }: Listing<Entry>,
  room: Room,
  word: (entry: Entry, index: number) => Line[],
  rest: (howMany: string) => Line[] = (howMany) => [`- and ${howMany}`],
): Line[] {
  const lines: Line[] = [];
  let [shown, bytes] = [0, 0];
  for (const entry of entries.slice(0, room.entries)) {
    const worded = word(entry, shown);
    bytes += Buffer.byteLength(plainText(worded));
    if (shown > 0 && bytes > room.bytes) break;
    lines.push(...worded);
    shown += 1;
  }
  return count > shown ? [...lines, ...rest(`${isMore ? "at least " : ""}${grouped(count - shown)} more`)] : lines;
}

/** One list's part of a message's room. */
export function share({ entries, bytes }: Room, part: number): Room {
  return { entries, bytes: bytes * part };
}

/** A titled list, or nothing if it is empty. */
export function section(title: string, lines: readonly Line[]): Line[] {
  return lines.length > 0 ? ["", title, ...lines] : [];
}

/** A link to a page of the hosted console, or with none a command that shows the same. */
export function pointer(setting: Setting, label: string, page: string, command: string): Line {
  if (setting.consoleUrl !== undefined) return { label, url: setting.consoleUrl + page };
  return `${label}: ${commandLine(setting, command)}`;
}

/** One of our own times, such as when a file came. */
export function ownTime(instant: string, timeZone: string): string {
  return `${wallClock(new Date(instant), timeZone).replace("T", " ")} (${timeZone})`;
}
