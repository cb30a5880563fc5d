import { grouped, plural } from "../report/text.ts";
import {
  type Digest,
  deleteDigest,
  readHeldAlerts,
  readUnsentDigests,
  releaseDigested,
  saveDigest,
} from "../store/alert-flow.ts";
import { digest } from "../store/keys.ts";
import type { Alert } from "../store/outbox.ts";
import { commandLine } from "../store/resources.ts";
import { LIST_BYTES, laneOf, type Sender, sendEmail } from "./email.ts";
import { plainText } from "./wording/message.ts";

interface Batch {
  alerts: Alert[];
  bytes: number;
}

/** An `action` alert goes into a digest whole. Any other is a line, and its file has the rest. */
function entryOf(alert: Alert): string {
  return laneOf(alert) === "action" ? `\n${"=".repeat(60)}\n${alert.body}` : plainText([`- ${alert.line}`]);
}

/** Sends the alerts that a burst held back, as a digest for each partner and lane. Only one may run at a time. */
export async function sendHeldAlerts(sender: Sender): Promise<void> {
  for await (const unsent of readUnsentDigests(sender.stack)) await deliver(sender, unsent);
  const batches = new Map<string, Batch>();
  for await (const alert of readHeldAlerts(sender.stack)) {
    const group = `${alert.partner} ${laneOf(alert)} ${alert.audience}`;
    const bytes = Buffer.byteLength(entryOf(alert));
    let batch = batches.get(group);
    if (batch === undefined || batch.bytes + bytes > LIST_BYTES) {
      if (batch) await sendDigest(sender, batch.alerts);
      batch = { alerts: [], bytes: 0 };
      batches.set(group, batch);
    }
    batch.alerts.push(alert);
    batch.bytes += bytes;
  }
  for (const { alerts } of batches.values()) await sendDigest(sender, alerts);
}

async function sendDigest(sender: Sender, alerts: Alert[]): Promise<void> {
  const [first] = alerts;
  if (first === undefined) return;
  const alertIds = alerts.map(({ id }) => id);
  const email = alerts.length === 1 ? first : combine(sender, `burst.${digest(alertIds, 16)}`, first, alerts);
  await saveDigest(sender.stack, { ...email, alertIds });
  await deliver(sender, { ...email, alertIds });
}

async function deliver(sender: Sender, saved: Digest): Promise<void> {
  await releaseDigested(sender.stack, saved, sender.clock.now());
  await sendEmail(sender, saved);
  await deleteDigest(sender.stack, saved);
}

function combine({ stack }: Sender, id: string, first: Alert, alerts: Alert[]): Alert {
  const { partner, audience } = first;
  const { consoleUrl } = stack.resources;
  const subject = `${laneOf(first) === "action" ? "Action needed" : "Digest"}: ${plural(alerts.length, "more alert")} from ${partner}`;
  const opening = plainText([
    `Many alerts came at once, so these ${grouped(alerts.length)} from ${partner} are in one email.`,
    consoleUrl === undefined
      ? `For a file's full report, add its id to: ${commandLine(stack.resources, "show")}`
      : { label: "The files' full reports", url: `${consoleUrl}/files` },
    "",
  ]);
  const about = [...new Set(alerts.flatMap((alert) => alert.about))];
  return { id, partner, about, audience, subject, body: opening + alerts.map(entryOf).join(""), line: subject };
}
