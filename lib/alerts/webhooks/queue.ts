import { PurgeQueueCommand, SendMessageCommand } from "@aws-sdk/client-sqs";
import type { Config } from "../../config/schema.ts";
import { webhooksFor, webhooksOf } from "../../config/subscriptions.ts";
import { inParallel } from "../../store/parallel.ts";
import type { Stack } from "../../store/stack.ts";
import { addDelivery, changeDelivery, type DeliveryKey, readDeliveries } from "../../store/webhook-deliveries.ts";
import type { Alert, AlertContext } from "../alert.ts";

export async function enqueue(
  { sqs }: Stack,
  QueueUrl: string | undefined,
  { webhook, alertId }: DeliveryKey,
): Promise<void> {
  // With a group for each webhook, SQS serves the others first while one has a backlog.
  const MessageBody = JSON.stringify({ webhook, alertId });
  await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody, MessageGroupId: webhook }));
}

export async function queueForWebhooks({ stack, clock, config }: AlertContext, alert: Alert): Promise<void> {
  const failing = alert.kind === "incident" ? alert.webhook : undefined;
  const webhooks = webhooksFor(config, alert).filter(({ name }) => name !== failing);
  await inParallel(webhooks, async ({ name, style }) => {
    const key = { webhook: name, alertId: alert.id };
    await addDelivery(stack, key, style, clock.now());
    await enqueue(stack, stack.resources.webhookQueueUrl, key);
  });
}

/** What one webhook has not yet taken. */
export interface Backlog {
  webhook: string;
  count: number;
  /** How many of those have had no attempt. */
  untried: number;
  /** When the oldest was queued. */
  since: string;
  /** Why the latest attempt failed. */
  problem?: string;
}

/** What a webhook was owed when it left the configuration is kept for its return, and not counted. */
export async function undeliveredByWebhook(stack: Stack, config: Config): Promise<Backlog[]> {
  const webhooks = webhooksOf(config);
  const deliveries = webhooks.length > 0 ? await readDeliveries(stack) : [];
  return webhooks.flatMap(({ name }) => {
    const owed = deliveries.filter(({ webhook }) => webhook === name);
    const [since] = owed.map(({ queuedAt }) => queuedAt).sort();
    if (since === undefined) return [];
    const tried = owed
      .filter(({ attempts }) => attempts > 0)
      .sort((a, b) => a.sendingUntil.localeCompare(b.sendingUntil));
    const untried = owed.length - tried.length;
    return [{ webhook: name, count: owed.length, untried, since, problem: tried.at(-1)?.problem }];
  });
}

/** Has every undelivered alert tried again at once, in the style that its webhook has now. Gives how many there are. */
export async function redriveWebhooks(stack: Stack, config: Config): Promise<number> {
  const styles = new Map(webhooksOf(config).map(({ name, style }) => [name, style]));
  if (styles.size === 0) return 0;
  const owed = (await readDeliveries(stack)).filter(({ webhook }) => styles.has(webhook));
  owed.sort((a, b) => a.queuedAt.localeCompare(b.queuedAt));
  await inParallel(owed, async (delivery) => {
    const afresh = { style: styles.get(delivery.webhook), attempts: 0, notBefore: delivery.queuedAt };
    if (await changeDelivery(stack, delivery, afresh)) await enqueue(stack, stack.resources.webhookQueueUrl, delivery);
  });
  // The dead letters are there only to hold up the alarm. SQS allows one purge a minute.
  const purge = new PurgeQueueCommand({ QueueUrl: stack.resources.webhookDeadLetterQueueUrl });
  await stack.sqs.send(purge).catch((error: Error) => {
    if (error.name !== "PurgeQueueInProgress") throw error;
  });
  return owed.length;
}
