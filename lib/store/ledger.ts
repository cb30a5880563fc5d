/** What makes things happen once: who had this content first, which control numbers are taken, what has been said. */
import { randomUUID } from "node:crypto";
import { LEASE_IS_AVAILABLE, type Lease, leaseValues } from "./files.ts";
import { digest, expiryAfter } from "./keys.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** A sender's counter may wrap or be reset, so a number is held against it for a year and no longer. */
const CONTROL_NUMBER_DAYS = 365;

export interface ContentClaim {
  fileId: string;
  /** New at each attempt, so that nobody takes over from a holder that has come back to life since they looked. */
  attempt: string;
}

function contentKey(contentDigest: string): Key {
  return { pk: `CONTENT#${contentDigest}`, sk: "HOLDER" };
}

export function readContentClaim(stack: Stack, contentDigest: string): Promise<ContentClaim | undefined> {
  return stack.table.get<ContentClaim>(contentKey(contentDigest));
}

/** Gives the claim that stands on this content, which is this file's if there was none. `stale` is one to take over. */
export async function claimContent(
  stack: Stack,
  contentDigest: string,
  fileId: string,
  stale?: ContentClaim,
): Promise<ContentClaim> {
  const claim = { fileId, attempt: randomUUID() };
  const condition = "attribute_not_exists(#fileId) OR #fileId = :fileId OR #attempt = :stale";
  const values = { ":fileId": fileId, ":stale": (stale ?? claim).attempt };
  if (await stack.table.put({ ...contentKey(contentDigest), ...claim }, { condition, values })) return claim;
  return (await readContentClaim(stack, contentDigest)) ?? claim;
}

export interface Interchange {
  key: string;
  digest: string;
  fileId: string;
  /** Its place among the file's interchanges, from 0. */
  place: number;
}

function interchangeKey(partner: string, { key }: Interchange): Key {
  return { pk: `INTERCHANGE#${digest([partner, key])}`, sk: "HOLDER" };
}

/** A replay may read an interchange otherwise than before, and it must not then collide with itself. */
const NUMBER_IS_OURS = "#fileId = :fileId AND #place >= :place";
/** Expired items stay readable for days. */
const NUMBER_IS_UNUSED = "attribute_not_exists(#digest) OR #expiresAt < :now";

/** Gives the interchange that already holds the control number, if its digest is another. */
export async function claimControlNumber(
  stack: Stack,
  partner: string,
  interchange: Interchange,
  now: Date,
): Promise<Interchange | undefined> {
  const { digest, fileId, place } = interchange;
  const expiresAt = expiryAfter(now, CONTROL_NUMBER_DAYS);
  const isTaken = await stack.table.put(
    { ...interchangeKey(partner, interchange), digest, fileId, place, expiresAt },
    {
      condition: `${NUMBER_IS_UNUSED} OR ${NUMBER_IS_OURS}`,
      values: { ":fileId": fileId, ":place": place, ":now": expiryAfter(now, 0) },
    },
  );
  return isTaken ? undefined : rivalOf(interchange, await stack.table.get(interchangeKey(partner, interchange)));
}

function rivalOf({ key, digest }: Interchange, held: Omit<Interchange, "key"> | undefined): Interchange | undefined {
  return held === undefined || held.digest === digest ? undefined : { ...held, key };
}

/** Gives a held control number the digest that its interchange has today. Gives a rival as `claimControlNumber` does. */
export async function renewControlNumber(
  stack: Stack,
  partner: string,
  interchange: Interchange,
): Promise<Interchange | undefined> {
  const { digest, fileId, place } = interchange;
  const key = interchangeKey(partner, interchange);
  const values = { ":digest": digest, ":fileId": fileId, ":place": place };
  const isOurs = await stack.table.update(key, { update: "SET #digest = :digest", condition: NUMBER_IS_OURS, values });
  return isOurs ? undefined : rivalOf(interchange, await stack.table.get(key));
}

/** For an interchange that is not accepted whole: gives up any claim that it has. Gives a rival in the same way. */
export async function leaveControlNumber(
  stack: Stack,
  partner: string,
  interchange: Interchange,
  now: Date,
): Promise<Interchange | undefined> {
  const { fileId, place } = interchange;
  const key = interchangeKey(partner, interchange);
  const held = await stack.table.get<Interchange & { expiresAt: number }>(key);
  if (held === undefined || held.expiresAt < expiryAfter(now, 0)) return undefined;
  if (held.fileId !== fileId || held.place < place) return rivalOf(interchange, held);
  const values = { ":fileId": fileId, ":place": place, ":past": expiryAfter(now, -1) };
  await stack.table.update(key, { update: "SET #expiresAt = :past", condition: NUMBER_IS_OURS, values });
  return undefined;
}

/** Gives the first of `count` outbound control numbers. Asking again at once with the same token gives the same ones. */
export async function reserveControlNumbers(
  stack: Stack,
  partner: string,
  count: number,
  token: string,
): Promise<number> {
  const key = { pk: `PARTNER#${partner}`, sk: "CONTROL-NUMBER" };
  type Counter = { used: number; token: string };
  const values = { ":count": count, ":token": `${token}#${count}` };
  for (;;) {
    const counter =
      (await stack.table.update<Counter>(key, {
        update: "ADD #used :count SET #token = :token",
        condition: "attribute_not_exists(#token) OR #token <> :token",
        values,
      })) ?? (await stack.table.get<Counter>(key));
    if (counter?.token === values[":token"]) return counter.used - count + 1;
  }
}

const DONE_DAYS = 400;

function doneKey(task: string): Key {
  return { pk: `DONE#${digest([task])}`, sk: "DONE" };
}

export async function isDone(stack: Stack, task: string): Promise<boolean> {
  return (await stack.table.get(doneKey(task))) !== undefined;
}

/** Does a task unless it is on record as done. After a crash between the two it is done again. */
export async function once(stack: Stack, task: string, now: Date, work: () => Promise<void>): Promise<void> {
  if (await isDone(stack, task)) return;
  await work();
  await stack.table.put({ ...doneKey(task), expiresAt: expiryAfter(now, DONE_DAYS) });
}

/** Does work that must not run twice at the same time. False if someone else is doing it. */
export async function exclusively(
  stack: Stack,
  name: string,
  lease: Lease,
  now: Date,
  work: () => Promise<void>,
): Promise<boolean> {
  const key = { pk: `LOCK#${name}`, sk: "LOCK" };
  const take = { update: "SET #lease = :lease", condition: LEASE_IS_AVAILABLE, values: leaseValues(lease, now) };
  try {
    // A call that fails may still have taken the lock.
    if (!(await stack.table.update(key, take))) return false;
    await work();
  } finally {
    await stack.table.put(key, { condition: "#lease.#owner = :owner", values: { ":owner": lease.owner } });
  }
  return true;
}
