/** The email channel: how an alert reads in a mailbox, and the pace that SNS allows. */
import { alertAttributes } from "../config/subscriptions.ts";
import { publish } from "../runtime/publish.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { holdAlert, type Route, routeOf, setRoute, takeSlot } from "../store/alert-flow.ts";
import type { Email } from "../store/outbox.ts";
import type { Alert } from "./alert.ts";
import { wordAlert } from "./wording/index.ts";
import { plainText } from "./wording/message.ts";

/** Each lane has its own allowance, so a flood of rejects cannot crowd out a customs hold. */
export const EMAILS_PER_MINUTE = { action: 30, routine: 10 } as const;
/** SNS suspends a subscription past 10 a second. Two full windows back to back stay under that. */
const EMAILS_PER_SECOND = 4;
/** Leaves room under SNS's limit for the lines that frame a list, and for a digest's own. */
export const LIST_BYTES = 180_000;

export type Sender = Pick<Runtime, "stack" | "clock">;

export function emailOf(alert: Alert): Email {
  const { id, partner, about, fileId } = alert;
  // A partner's own digest is also mailed to whoever asks for every digest.
  const audience = alert.kind === "digest" ? undefined : alert.audience;
  const { subject, lines, summary } = wordAlert(alert, { entries: Number.POSITIVE_INFINITY, bytes: LIST_BYTES });
  return { id, partner, about, audience, fileId, subject, body: plainText(lines), line: summary };
}

export function laneOf({ about }: Email): keyof typeof EMAILS_PER_MINUTE {
  return about.includes("action") ? "action" : "routine";
}

/** Sends an email, or in a burst holds it for the next digest. */
export async function emailOrHold(sender: Sender, email: Email): Promise<void> {
  const route = (await routeOf(sender.stack, email.id)) ?? (await chooseRoute(sender, email));
  if (route === "email") await sendEmail(sender, email);
  else if (route === "held") await holdAlert(sender.stack, email);
}

async function chooseRoute({ stack, clock }: Sender, email: Email): Promise<Route> {
  const now = clock.now();
  const lane = laneOf(email);
  // The daily digest is too long to be a line of another.
  const hasRoom =
    email.about.includes("digest") ||
    (await takeSlot(stack, `${lane}#${now.toISOString().slice(0, 16)}`, EMAILS_PER_MINUTE[lane], now));
  const route = hasRoom ? "email" : "held";
  await setRoute(stack, [email.id], route, now);
  return route;
}

/** Sends an email as soon as the pace allows. */
export async function sendEmail({ stack, clock }: Sender, email: Email): Promise<void> {
  const { id, partner, about, audience, subject, body, fileId } = email;
  for (
    let now = clock.now();
    !(await takeSlot(stack, now.toISOString().slice(0, 19), EMAILS_PER_SECOND, now));
    now = clock.now()
  ) {
    await clock.sleep(1000 - now.getMilliseconds());
  }
  const attributes = { id, partner, fileId, ...alertAttributes(partner, about, audience) };
  await publish(stack, { topic: stack.resources.alertsTopic, subject, message: body, attributes });
}
