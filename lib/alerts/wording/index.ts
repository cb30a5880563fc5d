import { shorten } from "../../report/text.ts";
import type { Alert } from "../alert.ts";
import type { Message, Room } from "./message.ts";

export function wordAlert(alert: Alert, _room: Room): Message {
  return { subject: alert.subject, lines: alert.lines, summary: shorten(alert.lines.join(" "), 1200) };
}
