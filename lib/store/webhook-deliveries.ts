/** What each webhook is still owed. The queue only says when to try, so a message that expires loses nothing. */
import type { WebhookStyle } from "../config/schema.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

export const UNDELIVERED = "UNDELIVERED";

/** Also the body of the queue's messages. */
export interface DeliveryKey {
  webhook: string;
  alertId: string;
}

export interface WebhookDelivery extends DeliveryKey {
  style: WebhookStyle;
  queuedAt: string;
  /** How many have failed since it was queued or redriven. */
  attempts: number;
  notBefore: string;
  /** Until then an attempt may be under way. A redrive makes a second message, and only one may send. */
  sendingUntil: string;
  /** Why the last attempt failed. It never holds the URL. */
  problem?: string;
}

function keyOf({ webhook, alertId }: DeliveryKey): Key {
  return { pk: UNDELIVERED, sk: `${webhook}#${alertId}` };
}

export async function addDelivery(stack: Stack, key: DeliveryKey, style: WebhookStyle, now: Date): Promise<void> {
  const at = now.toISOString();
  const delivery: WebhookDelivery = { ...key, style, queuedAt: at, attempts: 0, notBefore: at, sendingUntil: at };
  await stack.table.put({ ...delivery, ...keyOf(key) }, { condition: "attribute_not_exists(#pk)" });
}

export function getDelivery(stack: Stack, key: DeliveryKey): Promise<WebhookDelivery | undefined> {
  return stack.table.get<WebhookDelivery>(keyOf(key));
}

export function readDeliveries(stack: Stack): Promise<WebhookDelivery[]> {
  return stack.table.all<WebhookDelivery>({ partition: UNDELIVERED });
}

/** Undefined if it has been delivered, or an attempt has begun or ended, since it was read. */
export async function changeDelivery(
  stack: Stack,
  read: WebhookDelivery,
  change: Partial<WebhookDelivery>,
): Promise<WebhookDelivery | undefined> {
  const changed = { ...read, ...change, ...keyOf(read) };
  const isUnchanged = { condition: "#sendingUntil = :read", values: { ":read": read.sendingUntil } };
  return (await stack.table.put(changed, isUnchanged)) ? changed : undefined;
}

export function removeDelivery(stack: Stack, key: DeliveryKey): Promise<void> {
  return stack.table.deleteAll([keyOf(key)]);
}
