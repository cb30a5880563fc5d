/** What the channels that people read have in common: a subject, and lines of plain text. */
import { printable, shorten } from "../../report/text.ts";
import { commandLine } from "../../store/resources.ts";
import { wallClock } from "../../values/time-zones.ts";
import type { Setting } from "../alert.ts";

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

/** As many whole entries as there is room for, how many that is, and the room that is left. */
export function fitEntries(entries: readonly Line[][], room: Room): { lines: Line[]; count: number; left: Room } {
  const lines: Line[] = [];
  let count = 0;
  let { bytes } = room;
  for (const entry of entries.slice(0, room.entries)) {
    const size = Buffer.byteLength(plainText(entry));
    if (size > bytes) break;
    lines.push(...entry);
    bytes -= size;
    count += 1;
  }
  return { lines, count, left: { entries: room.entries, bytes } };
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
