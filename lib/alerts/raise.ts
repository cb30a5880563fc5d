import { saveFacts } from "../store/alert-facts.ts";
import { routeOf } from "../store/alert-flow.ts";
import type { Alert as Email } from "../store/outbox.ts";
import type { Alert, AlertContext } from "./alert.ts";
import { emailOf, emailOrHold } from "./email.ts";
import { queueForWebhooks } from "./webhooks/queue.ts";

export { sendEmail } from "./email.ts";

/**
 * Stores an alert and hands it to each channel. Raising it again sends the same words the same way.
 * An outbox of stored format 1 holds ready-made emails, which go by email alone.
 */
export async function raiseAlert(context: AlertContext, raised: Alert | Email): Promise<void> {
  const route = await routeOf(context.stack, raised.id);
  if ("body" in raised) return emailOrHold(context, raised, route);
  const alert = await saveFacts(context.stack, raised);
  // Webhooks go first, so they never wait for email's pace. An email's route thus proves that they are queued.
  if (route === undefined) await queueForWebhooks(context, alert);
  await emailOrHold(context, emailOf(alert), route);
}
