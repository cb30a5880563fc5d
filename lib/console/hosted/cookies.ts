import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { z } from "zod";
import type { Challenge } from "./provider.ts";

/** A browser takes a cookie with this prefix only over HTTPS, and lets no other host set it. */
export const SESSION_COOKIE = "__Host-tradedrop";
/** Set from signing out until the next sign-in, which must then ask who is there. */
export const SIGNED_OUT_COOKIE = `${SESSION_COOKIE}-signed-out`;
const ATTEMPT_COOKIE = `${SESSION_COOKIE}-attempt-`;

/** A strict cookie would be withheld from a link in an email, and from the way back from the provider. */
const ATTRIBUTES = { secure: true, httpOnly: true, sameSite: "Lax", path: "/" } as const;

/** Long enough to choose a first password and set up an authenticator. */
const ATTEMPT_SECONDS = 30 * 60;
/** In characters, for the earlier attempts together. API Gateway refuses a request with 10 KB of headers. */
const ATTEMPTS_KEPT = 4000;

export function keepCookie(c: Context, name: string, value: string, maxAge: number): void {
  setCookie(c, name, value, { ...ATTRIBUTES, maxAge });
}

export function dropCookie(c: Context, name: string): void {
  deleteCookie(c, name, ATTRIBUTES);
}

/** A sign-in under way. The browser holds it, so a stranger's request writes nothing to the table. */
export interface Attempt extends Challenge {
  returnTo: string;
}

const attemptSchema = z.tuple([z.string().min(1), z.string().min(1), z.string()]);

/** Each has a cookie of its own, so that two links opened together both arrive. */
export function keepAttempt(c: Context, { state, nonce, verifier, returnTo }: Attempt): void {
  let room = ATTEMPTS_KEPT;
  // A browser sends its oldest cookies first.
  for (const [name, value] of Object.entries(getCookie(c)).reverse()) {
    if (!name.startsWith(ATTEMPT_COOKIE)) continue;
    room -= name.length + value.length;
    if (room < 0) dropCookie(c, name);
  }
  const value = Buffer.from(JSON.stringify([nonce, verifier, returnTo])).toString("base64url");
  keepCookie(c, ATTEMPT_COOKIE + state, value, ATTEMPT_SECONDS);
}

/** The attempt that this browser started under a state, which can be finished only once. */
export function takeAttempt(c: Context, state: string): Attempt | undefined {
  const value = getCookie(c)[ATTEMPT_COOKIE + state];
  if (value === undefined) return undefined;
  dropCookie(c, ATTEMPT_COOKIE + state);
  try {
    const [nonce, verifier, returnTo] = attemptSchema.parse(JSON.parse(Buffer.from(value, "base64url").toString()));
    return { state, nonce, verifier, returnTo };
  } catch {
    return undefined;
  }
}
