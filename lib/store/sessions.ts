import { randomBytes } from "node:crypto";
import { digest, expiryAfter } from "./keys.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** Someone's sign-in to the hosted console. It holds no role, so a change to the list of users applies at once. */
export interface Session {
  email: string;
  /** The provider's word on who signed in. Some want it back to sign them out. */
  idToken?: string;
}

/** Only a digest is stored, so reading the table signs nobody in. */
function keyOf(token: string): Key {
  return { pk: `SESSION#${digest([token], 64)}`, sk: "SESSION" };
}

/** Gives the token that the browser keeps. */
export async function startSession(stack: Stack, session: Session, now: Date, seconds: number): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  await stack.table.put({ ...keyOf(token), ...session, expiresAt: expiryAfter(now, 0) + seconds });
  return token;
}

export async function readSession(stack: Stack, token: string, now: Date): Promise<Session | undefined> {
  const row = await stack.table.get<Partial<Session> & { expiresAt: number }>(keyOf(token));
  // Expired items stay readable for days.
  if (row?.email === undefined || row.expiresAt <= expiryAfter(now, 0)) return undefined;
  return { email: row.email, idToken: row.idToken };
}

/** Empties the row, so that a copy of the token is of no use either. Its time to live then removes it. */
export async function endSession(stack: Stack, token: string, now: Date): Promise<void> {
  await stack.table.put({ ...keyOf(token), expiresAt: expiryAfter(now, 0) });
}
