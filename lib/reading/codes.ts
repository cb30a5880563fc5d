import { FORMATS } from "../formats/index.ts";
import { type CodeEntry, ourCodes } from "../report/code-entry.ts";
import { CODES as ANY_FORMAT } from "../report/common-codes.ts";

/** Raised for a dropped file, outside any format. */
// biome-ignore format: one code a line
const PIPELINE = ourCodes("finding", [
  ["file.unknown-partner", "The file is not in the folder of any partner", "Drop it into its partner's folder, or add the partner to the configuration and replay the file."],
  ["file.gone", "The file was deleted before it was read", "Look for it under another name, as some clients rename an upload. If it is not there, ask for it again."],
  ["limit.rows", "Storing the file would take more table rows than one file may", "Ask the sender to send it as several smaller files."],
]);

/** Raised by tracking, where no one document says it. */
// biome-ignore format: one code a line
const TRACKING = ourCodes("notice", [
  ["booking.rolled", "A booking was confirmed again on another vessel or voyage, or to sail later", "Check the new cut-offs and arrival, tell those who depend on them, and resolve the item."],
  ["file.rejected", "A file was rejected in whole or part", "Ask the sender to correct it and send it again, or replay it if the fault is in your settings."],
  ["file.missing", "An expected file has not come", "Ask the partner to send it."],
]);

/** These have by far the most codes, so they come last. */
const LONGEST: readonly string[] = ["catair", "x12"];
const formats = FORMATS.toSorted((a, b) => LONGEST.indexOf(a.id) - LONGEST.indexOf(b.id));
const ofFormats = await Promise.all(formats.map((format) => format.codes()));

/**
 * Every code that we can explain, once, however many formats share it. One code may be in several lists, and mean
 * something else in each. Importing this loads every list, so nothing that reads files does.
 */
export const CODES: readonly CodeEntry[] = [...new Set([ANY_FORMAT, PIPELINE, TRACKING, ...ofFormats].flat())];
