/** Which file was the day's first with a warning, and which later ones were held back for the digest. */
import { allShards, digest, expiryAfter, shardOf } from "./keys.ts";
import type { Stack } from "./stack.ts";

/** Longer than a file can wait to be retried, and than the digest is likely to be stopped for. */
const KEPT_DAYS = 30;
const HELD_BACK = "WARNINGS-HELD-BACK";

/** True for the first to ask about a key, however often it asks, and for nobody else. */
export function claimFirst(stack: Stack, key: readonly unknown[], claimant: string, now: Date): Promise<boolean> {
  const row = { pk: `WARNED#${digest(key)}`, sk: "FIRST", claimant, expiresAt: expiryAfter(now, KEPT_DAYS) };
  const condition = "attribute_not_exists(#pk) OR #claimant = :claimant";
  return stack.table.put(row, { condition, values: { ":claimant": claimant } });
}

export interface HeldBack {
  fileId: string;
  partner: string;
  processedAt: string;
  codes: string[];
}

/** A row for each file, not a counter, so that a retry counts nothing twice. */
export async function saveHeldBack(stack: Stack, held: HeldBack, now: Date): Promise<void> {
  const key = { pk: shardOf(HELD_BACK, held.fileId), sk: `${held.processedAt}#${held.fileId}` };
  await stack.table.put({ ...held, ...key, expiresAt: expiryAfter(now, KEPT_DAYS) });
}

export interface Period {
  since: string;
  until: string;
}

export async function* readHeldBack(stack: Stack, { since, until }: Period): AsyncGenerator<HeldBack> {
  for (const partition of allShards(HELD_BACK))
    yield* stack.table.query<HeldBack>({ partition, from: since, to: until });
}

/** The time that a day's digest covers: from where the one before ended. A retry is given the same. */
export async function digestPeriod(stack: Stack, day: string, now: Date): Promise<Period> {
  const key = { pk: "DAILY-DIGEST", sk: "PERIOD" };
  const last = await stack.table.get<Period & { day: string }>(key);
  if (last?.day === day) return last;
  const period = { since: last?.until ?? new Date(now.getTime() - 86_400_000).toISOString(), until: now.toISOString() };
  await stack.table.put({ ...key, ...period, day });
  return period;
}
