import { grouped, plural } from "../report/text.ts";
import { type Context, OutOfTime } from "../runtime/runtime.ts";
import {
  type Digest,
  deleteDigest,
  readHeldAlerts,
  readUnsentDigests,
  releaseDigested,
  saveDigest,
} from "../store/alert-flow.ts";
import { digest } from "../store/keys.ts";
import type { Email } from "../store/outbox.ts";
import { commandLine } from "../store/resources.ts";
import { LIST_BYTES, laneOf, type Sender, sendEmail } from "./email.ts";
import { plainText } from "./wording/message.ts";

interface Batch {
  alerts: Email[];
  bytes: number;
}

/** Good news is kept apart, so that it reaches nobody who did not ask for it. */
function kindOf(alert: Email): string {
  return laneOf(alert) === "routine" && alert.about.includes("cleared") ? "cleared" : laneOf(alert);
}

/** News of items goes into a digest whole. Any other alert is a line, and its file has the rest. */
function entryOf(alert: Email): string {
  return kindOf(alert) !== "routine" ? `\n${"=".repeat(60)}\n${alert.body}` : plainText([`- ${alert.line}`]);
}

/** Sends the alerts that a burst held back, as a digest for each partner and lane. Only one may run at a time. */
export async function sendHeldAlerts(sender: Sender & Pick<Context, "hasTime">): Promise<void> {
  for await (const unsent of readUnsentDigests(sender.stack)) await deliver(sender, unsent);
  const sendInTime = async ({ alerts }: Batch): Promise<void> => {
    await sendDigest(sender, alerts);
    if (!sender.hasTime()) throw new OutOfTime("More alerts may be held");
  };
  const batches = new Map<string, Batch>();
  for await (const alert of readHeldAlerts(sender.stack)) {
    const group = `${alert.partner} ${kindOf(alert)} ${alert.audience}`;
    const bytes = Buffer.byteLength(entryOf(alert));
    let batch = batches.get(group);
    if (batch === undefined || batch.bytes + bytes > LIST_BYTES) {
      if (batch) await sendInTime(batch);
      batch = { alerts: [], bytes: 0 };
      batches.set(group, batch);
    }
    batch.alerts.push(alert);
    batch.bytes += bytes;
  }
  for (const batch of batches.values()) await sendInTime(batch);
}

async function sendDigest(sender: Sender, alerts: Email[]): Promise<void> {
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

function combine({ stack }: Sender, id: string, first: Email, alerts: Email[]): Email {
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
