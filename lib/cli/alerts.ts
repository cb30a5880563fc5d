import type { Alert } from "../alerts/alert.ts";
import { emailOf } from "../alerts/email.ts";
import { receives, subscriptionsOf } from "../config/subscriptions.ts";
import { correspondenceOf } from "../operations/files.ts";
import { latestFacts } from "../store/alert-facts.ts";
import { listFiles } from "../store/files.ts";
import { EXIT } from "./exit.ts";
import { printBlock, shortTime } from "./layout.ts";
import { toJson } from "./print-json.ts";
import { type Session, type StackFlags, withSession } from "./session.ts";

const DEPLOYED_ALERTS_SHOWN = 50;

interface Email {
  id?: string;
  sentAt: string;
  partner?: string;
  fileId?: string;
  /** Those in the configuration whose filters it passes. */
  to?: string[];
  subject: string;
  body: string;
}

export function alertsCommand(flags: StackFlags & { limit?: number }): Promise<number> {
  return withSession(flags, {}, async (session) => {
    const { out } = session;
    const all = session.local
      ? await fromMailbox(session)
      : await fromRecord(session, flags.limit ?? DEPLOYED_ALERTS_SHOWN);
    const emails = all.slice(Math.max(0, all.length - (flags.limit ?? all.length)));
    if (emails.length === 0 && !flags.json) await out.write("No alerts. A clean file sends none.\n");
    for (const email of emails) {
      const to = email.to?.length ? `  (to ${email.to.join(", ")})` : "";
      if (flags.json) await out.write(`${toJson(email)}\n`);
      else
        await printBlock(out, `${shortTime(email.sentAt)}  ${email.subject}${to}`, email.body).then(() =>
          out.write("\n"),
        );
    }
    return EXIT.accepted;
  });
}

async function fromMailbox({ local, config }: Session): Promise<Email[]> {
  const subscriptions = subscriptionsOf(config);
  const { deliveries = [] } = (await local?.mailbox.read()) ?? {};
  return deliveries
    .filter(({ topic }) => topic === "alerts")
    .map(({ sentAt, subject = "", message, attributes: { id, partner, fileId, route = "[]" } }) => {
      const to = subscriptions
        .filter((subscription) => receives(subscription, JSON.parse(route)))
        .map(({ email }) => email);
      return { id, sentAt, partner, fileId, to, subject, body: message };
    });
}

/** A deployed stack's emails are in people's inboxes, but it keeps each alert that it raised. */
async function fromRecord({ stack }: Session, limit: number): Promise<Email[]> {
  const emails = new Map<string, Email>();
  for await (const alert of latestFacts<Alert>(stack)) {
    if (emails.size >= limit) break;
    const { id, partner, fileId, subject, body } = emailOf(alert);
    emails.set(id, { id, sentAt: alert.setting.raisedAt, partner, fileId, subject, body });
  }
  // Stored format 1 kept a file's email with the file.
  for await (const { fileId, outcome } of emails.size < limit ? listFiles(stack) : []) {
    if (emails.size >= limit) break;
    if (outcome === undefined || (outcome.status === "accepted" && outcome.actions === 0)) continue;
    for (const { id, partner, subject, body } of (await correspondenceOf(stack, fileId, outcome)).alerts) {
      if (!emails.has(id)) emails.set(id, { id, sentAt: outcome.processedAt, partner, fileId, subject, body });
    }
  }
  return [...emails.values()].sort((a, b) => a.sentAt.localeCompare(b.sentAt));
}
