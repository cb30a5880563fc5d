import { ChangeMessageVisibilityCommand } from "@aws-sdk/client-sqs";
import type { SQSBatchResponse, SQSEvent, SQSRecord } from "aws-lambda";
import type { Runtime } from "../../runtime/runtime.ts";
import { readFacts } from "../../store/alert-facts.ts";
import { takeSlot } from "../../store/alert-flow.ts";
import { digest } from "../../store/keys.ts";
import { WEBHOOKS } from "../../store/resources.ts";
import { changeDelivery, getDelivery, removeDelivery, type WebhookDelivery } from "../../store/webhook-deliveries.ts";
import type { Alert } from "../alert.ts";
import { type Failure, post } from "./post.ts";
import { enqueue } from "./queue.ts";
import { readEndpoint, type SecretStore, secretStoreOf } from "./secrets.ts";
import { STYLES } from "./styles.ts";

const HOUR_SECONDS = 3600;
/** SQS hides a message for twelve hours at most. A longer wait is taken in parts. */
const LONGEST_HIDING_SECONDS = 11 * HOUR_SECONDS;
const LONGEST_RETRY_AFTER_SECONDS = 24 * HOUR_SECONDS;
/** Enough to read the secret and to wait for the answer. */
const CLAIM_SECONDS = 3 * WEBHOOKS.timeoutSeconds;

/** 5 s, then three times as long each time up to four hours, so the attempts span about 20 hours. */
function backOffSeconds(failures: number): number {
  return Math.min(5 * 3 ** (failures - 1), 4 * HOUR_SECONDS);
}

export interface SenderOptions {
  secrets?: SecretStore;
  timeoutMilliseconds?: number;
}

type Sender = Runtime & Required<SenderOptions>;

export type WebhookHandler = (event: SQSEvent) => Promise<SQSBatchResponse>;

/** A batch's messages are all sent at once, so a slow receiver holds up none of the others. */
export function webhookHandler(runtime: Runtime, options: SenderOptions = {}): WebhookHandler {
  const { stack, telemetry } = runtime;
  const { secrets = secretStoreOf(stack.resources), timeoutMilliseconds = WEBHOOKS.timeoutSeconds * 1000 } = options;
  const sender = { ...runtime, secrets, timeoutMilliseconds };

  const isDone = async (record: SQSRecord): Promise<boolean> => {
    const { messageId, receiptHandle: ReceiptHandle, attributes } = record;
    const wait = await tryDelivery(sender, record).catch((error: unknown) => {
      telemetry.error("Message will be retried", { messageId, error });
      return runtime.retrySeconds(Number(attributes.ApproximateReceiveCount));
    });
    if (wait === undefined) return true;
    const VisibilityTimeout = Math.min(Math.ceil(wait), LONGEST_HIDING_SECONDS);
    const QueueUrl = stack.resources.webhookQueueUrl;
    await stack.sqs
      .send(new ChangeMessageVisibilityCommand({ QueueUrl, ReceiptHandle, VisibilityTimeout }))
      .catch((error: unknown) => telemetry.error("Could not set the time of the retry", { messageId, error }));
    return false;
  };

  return async ({ Records }) => {
    const done = await Promise.all(Records.map(isDone));
    const left = Records.filter((_, index) => !done[index]);
    return { batchItemFailures: left.map(({ messageId }) => ({ itemIdentifier: messageId })) };
  };
}

/** Gives the seconds after which the message should come back, or nothing when it is no longer needed. */
async function tryDelivery(sender: Sender, { body, attributes }: SQSRecord): Promise<number | undefined> {
  const { stack, clock, telemetry } = sender;
  const delivery = await getDelivery(stack, JSON.parse(body));
  if (delivery === undefined) return undefined;
  if (delivery.attempts >= WEBHOOKS.attempts) return giveUp(sender, delivery);

  const now = clock.now();
  const early = Math.max(Date.parse(delivery.notBefore), Date.parse(delivery.sendingUntil)) - now.getTime();
  if (early > 0) return early / 1000;
  const { webhook, alertId, style } = delivery;
  const { messages, seconds } = STYLES[style].pace;
  const window = `webhook#${webhook}#${Math.floor(now.getTime() / 1000 / seconds)}`;
  // The longer a flood lasts, the less often each of its messages asks for a turn.
  if (!(await takeSlot(stack, window, messages, now))) return seconds * Number(attributes.ApproximateReceiveCount);
  const claimed = await changeDelivery(stack, delivery, { sendingUntil: secondsAfter(now, CLAIM_SECONDS) });
  if (claimed === undefined) return CLAIM_SECONDS;

  const failure = await attempt(sender, delivery);
  const attempts = delivery.attempts + 1;
  if (failure === undefined) {
    await removeDelivery(stack, delivery);
    telemetry.info("Webhook delivered", { webhook, alertId, attempts });
    return undefined;
  }
  const { problem, waitSeconds = 0 } = failure;
  telemetry.error("Webhook attempt failed", { webhook, alertId, attempts, problem });
  const wait = Math.max(backOffSeconds(attempts), Math.min(waitSeconds, LONGEST_RETRY_AFTER_SECONDS));
  const ended = clock.now();
  const times = { sendingUntil: ended.toISOString(), notBefore: secondsAfter(ended, wait) };
  await changeDelivery(stack, claimed, { attempts, problem, ...times });
  return attempts < WEBHOOKS.attempts ? wait : giveUp(sender, delivery);
}

function secondsAfter(time: Date, seconds: number): string {
  return new Date(time.getTime() + seconds * 1000).toISOString();
}

async function attempt(sender: Sender, { webhook, alertId, style }: WebhookDelivery): Promise<Failure | undefined> {
  const { stack, clock, secrets, timeoutMilliseconds } = sender;
  const endpoint = await readEndpoint(secrets, { name: webhook, style });
  if ("problem" in endpoint) return endpoint;
  const alert = await readFacts<Alert>(stack, alertId);
  if (alert === undefined) throw new Error(`Alert ${alertId} is not stored`);
  // The signed text is joined with full stops, so the specification allows none in the id.
  const id = `msg_${digest([alertId, alert.setting.raisedAt])}`;
  const body = JSON.stringify(STYLES[style].payload(alert));
  // Node's own refusal of a request could quote the URL.
  return post(endpoint, { id, body, now: clock.now(), timeoutMilliseconds }).catch(() => ({
    problem: `No request can be made to the "url" in ${secrets.nameOf(webhook)}.`,
  }));
}

/** The dead letter raises the alarm. The delivery stays in the table, for `redrive`. */
async function giveUp({ stack }: Sender, delivery: WebhookDelivery): Promise<undefined> {
  await enqueue(stack, stack.resources.webhookDeadLetterQueueUrl, delivery);
  return undefined;
}
