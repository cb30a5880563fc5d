import { shorten } from "../../report/text.ts";
import type { Alert } from "../alert.ts";
import { wordDigest } from "./digest.ts";
import { wordFileAlert } from "./file.ts";
import type { Message, Room } from "./message.ts";

const SUMMARY_CHARACTERS = 1200;

export function wordAlert(alert: Alert, room: Room): Message {
  if (alert.kind === "file") return wordFileAlert(alert, room);
  if (alert.kind === "digest") return wordDigest(alert, room);
  return { subject: alert.subject, lines: alert.lines, summary: shorten(alert.lines.join(" "), SUMMARY_CHARACTERS) };
}
