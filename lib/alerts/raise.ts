import { saveFacts } from "../store/alert-facts.ts";
import { routeOf } from "../store/alert-flow.ts";
import type { Alert, AlertContext } from "./alert.ts";
import { emailOf, emailOrHold } from "./email.ts";
import { queueForWebhooks } from "./webhooks/queue.ts";

/** Stores an alert and hands it to each channel. Raising it again sends, and gives, what was stored the first time. */
export async function raiseAlert(context: AlertContext, raised: Alert): Promise<Alert> {
  const alert = await saveFacts(context.stack, raised, raised.setting.raisedAt);
  // Webhooks go first, so they never wait for email's pace. An email's route thus proves that they are queued.
  if ((await routeOf(context.stack, alert.id)) === undefined) await queueForWebhooks(context, alert);
  await emailOrHold(context, emailOf(alert));
  return alert;
}
