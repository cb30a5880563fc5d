import { expiryAfter } from "./keys.ts";
import type { Email } from "./outbox.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** Counts one more use of a window of time, across all workers. False when the window is full. */
export async function takeSlot(stack: Stack, window: string, capacity: number, now: Date): Promise<boolean> {
  const counter = await stack.table.update(
    { pk: `RATE#${window}`, sk: "RATE" },
    {
      update: "ADD #used :one SET #expiresAt = :expiresAt",
      condition: "attribute_not_exists(#used) OR #used < :capacity",
      values: { ":one": 1, ":capacity": capacity, ":expiresAt": expiryAfter(now, 1) },
    },
  );
  return counter !== undefined;
}

/** How an alert reaches its readers. It is recorded first, so that a retry never sends it the other way as well. */
export type Route = "email" | "held" | "digested";

/** Longer than a message can wait in the queue and among the dead letters. */
const ROUTE_DAYS = 30;

function routeKey(alertId: string): Key {
  return { pk: `ALERT#${alertId}`, sk: "ROUTE" };
}

export async function routeOf(stack: Stack, alertId: string): Promise<Route | undefined> {
  return (await stack.table.get<{ route: Route }>(routeKey(alertId)))?.route;
}

export function setRoute(stack: Stack, alertIds: readonly string[], route: Route, now: Date): Promise<void> {
  const expiresAt = expiryAfter(now, ROUTE_DAYS);
  return stack.table.putAll(alertIds.map((id) => ({ ...routeKey(id), route, expiresAt })));
}

const HELD = "HELD-ALERTS";
const DIGESTS = "DIGESTS";

/** Keeps an alert for the next digest. */
export async function holdAlert(stack: Stack, alert: Email): Promise<void> {
  await stack.table.put({ ...alert, pk: HELD, sk: alert.id });
}

export function readHeldAlerts(stack: Stack): AsyncGenerator<Email> {
  return stack.table.query<Email>({ partition: HELD });
}

/** Stored whole before it is sent, so that a retry sends the same text under the same id. */
export interface Digest extends Email {
  alertIds: string[];
}

export async function saveDigest(stack: Stack, digest: Digest): Promise<void> {
  await stack.table.put({ ...digest, pk: DIGESTS, sk: digest.id });
}

export function readUnsentDigests(stack: Stack): AsyncGenerator<Digest> {
  return stack.table.query<Digest>({ partition: DIGESTS });
}

/** Lets go of the alerts that a stored digest stands for. */
export async function releaseDigested(stack: Stack, { alertIds }: Digest, now: Date): Promise<void> {
  await setRoute(stack, alertIds, "digested", now);
  await stack.table.deleteAll(alertIds.map((sk) => ({ pk: HELD, sk })));
}

export function deleteDigest(stack: Stack, { id }: Digest): Promise<void> {
  return stack.table.deleteAll([{ pk: DIGESTS, sk: id }]);
}
