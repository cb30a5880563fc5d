import { alertAttributes } from "../config/subscriptions.ts";
import { publish } from "../runtime/publish.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { holdAlert, type Route, routeOf, setRoute, takeSlot } from "../store/alert-flow.ts";
import type { Alert } from "../store/outbox.ts";

/** Each lane has its own allowance, so a flood of rejects cannot crowd out a customs hold. */
export const EMAILS_PER_MINUTE = { action: 30, routine: 10 } as const;
/** SNS suspends a subscription past 10 a second. Two full windows back to back stay under that. */
const EMAILS_PER_SECOND = 4;

export type Sender = Pick<Runtime, "stack" | "clock">;

export function laneOf({ about }: Alert): keyof typeof EMAILS_PER_MINUTE {
  return about.includes("action") ? "action" : "routine";
}

/** Emails an alert, or in a burst holds it for the next digest. */
export async function raiseAlert(sender: Sender, alert: Alert): Promise<void> {
  const route = (await routeOf(sender.stack, alert.id)) ?? (await chooseRoute(sender, alert));
  if (route === "email") await sendEmail(sender, alert);
  else if (route === "held") await holdAlert(sender.stack, alert);
}

async function chooseRoute({ stack, clock }: Sender, alert: Alert): Promise<Route> {
  const now = clock.now();
  const lane = laneOf(alert);
  const hasRoom = await takeSlot(stack, `${lane}#${now.toISOString().slice(0, 16)}`, EMAILS_PER_MINUTE[lane], now);
  const route = hasRoom ? "email" : "held";
  await setRoute(stack, [alert.id], route, now);
  return route;
}

/** Emails an alert as soon as the pace allows. */
export async function sendEmail(
  { stack, clock }: Sender,
  { id, partner, about, subject, body, fileId }: Alert,
): Promise<void> {
  for (
    let now = clock.now();
    !(await takeSlot(stack, now.toISOString().slice(0, 19), EMAILS_PER_SECOND, now));
    now = clock.now()
  ) {
    await clock.sleep(1000 - now.getMilliseconds());
  }
  const attributes = { id, partner, fileId, ...alertAttributes(partner, about) };
  await publish(stack, { topic: stack.resources.alertsTopic, subject, message: body, attributes });
}
