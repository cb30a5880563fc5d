import { type Context, Hono, type MiddlewareHandler } from "hono";
import { getCookie } from "hono/cookie";
import type { Config } from "../../config/schema.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { readConfig } from "../../store/objects.ts";
import { SIGN_IN_PATHS } from "../../store/resources.ts";
import { endSession, readSession, startSession } from "../../store/sessions.ts";
import { type Guarded, isRead } from "../guard.ts";
import { Problem } from "../problem.ts";
import { ownAddress } from "../return-address.ts";
import { problemPage, renderPage } from "../views/layout.ts";
import { address } from "../views/links.ts";
import type { User } from "../visit.ts";
import { dropCookie, keepAttempt, keepCookie, SESSION_COOKIE, SIGNED_OUT_COOKIE, takeAttempt } from "./cookies.ts";
import { newChallenge, type Provider } from "./provider.ts";

const SIGNED_OUT_SECONDS = 30 * 86_400;

interface Gate extends Pick<Runtime, "stack" | "clock" | "telemetry"> {
  provider: Provider;
}

/** The routes that sign people in and out, and then the check that every other request must pass. */
export function providerSignIn(gate: Gate): Hono<Guarded> {
  return new Hono<Guarded>()
    .get(SIGN_IN_PATHS.start, (c) => start(gate, c))
    .get(SIGN_IN_PATHS.callback, (c) => finish(gate, c))
    .post(SIGN_IN_PATHS.signOut, (c) => signOut(gate, c))
    .get(SIGN_IN_PATHS.signedOut, (c) => showSignedOut(c, signInLink("/")))
    .use(signedInOnly(gate));
}

async function start(gate: Gate, c: Context): Promise<Response> {
  const attempt = { ...newChallenge(), returnTo: ownAddress(c.req.query("to")) };
  const mustAsk = getCookie(c, SIGNED_OUT_COOKIE) !== undefined;
  const there = await gate.provider.signInAddress(attempt, mustAsk).catch((error: Error) => {
    logFailure(gate, error);
    const message = "The sign-in service did not answer as expected. If this lasts, tell whoever runs tradedrop.";
    throw new Problem(502, "Signing in is not possible just now", message, signInLink(attempt.returnTo, "Try again"));
  });
  keepAttempt(c, attempt);
  return c.redirect(there, 303);
}

async function finish(gate: Gate, c: Context): Promise<Response> {
  const { stack, clock, telemetry, provider } = gate;
  const attempt = takeAttempt(c, c.req.query("state") ?? "");
  if (attempt === undefined) {
    const message = "It took too long, was already used, or began in another browser. Cookies must be allowed here.";
    throw new Problem(400, "That sign-in has lapsed", message, { href: "/", text: "Start again" });
  }
  const returnTo = ownAddress(attempt.returnTo);
  const { email, isVerified, idToken } = await provider
    .identify(new URL(c.req.url).search, attempt)
    .catch((error: Error) => {
      logFailure(gate, error);
      const message = "The sign-in service did not confirm who you are. If this lasts, tell whoever runs tradedrop.";
      throw new Problem(400, "You are not signed in", message, signInLink(returnTo, "Try again"));
    });
  if (email === undefined || !isVerified) {
    const message = "The sign-in service does not vouch for your email address. Verify it there, or ask its admin to.";
    throw turnAway(c, "Your address is not verified", message, returnTo);
  }
  const config = await readConfig(stack);
  const { name } = listedUser(c, config, email, returnTo);
  const seconds = (config.console?.sessionHours ?? 0) * 3600;
  keepCookie(c, SESSION_COOKIE, await startSession(stack, { email: name, idToken }, clock.now(), seconds), seconds);
  dropCookie(c, SIGNED_OUT_COOKIE);
  telemetry.info("Signed in", { user: name });
  return c.redirect(returnTo, 303);
}

/** Ours ends first, so it ends even if the provider cannot be reached. */
async function signOut(gate: Gate, c: Context): Promise<Response> {
  const { stack, clock, provider } = gate;
  const token = getCookie(c, SESSION_COOKIE);
  const session = token ? await readSession(stack, token, clock.now()) : undefined;
  if (token && session) await endSession(stack, token, clock.now());
  dropCookie(c, SESSION_COOKIE);
  keepCookie(c, SIGNED_OUT_COOKIE, "yes", SIGNED_OUT_SECONDS);
  const there = await provider.signOutAddress(session?.idToken).catch((error: Error) => logFailure(gate, error));
  if (!there) return c.redirect(SIGN_IN_PATHS.signedOut, 303);
  moveOnTo(c, there);
  return showSignedOut(c, { href: there, text: "Sign out of the sign-in service too" });
}

function signedInOnly({ stack, clock }: Gate): MiddlewareHandler<Guarded> {
  return async (c, next) => {
    const token = getCookie(c, SESSION_COOKIE);
    const session = token ? await readSession(stack, token, clock.now()) : undefined;
    // A form cannot be sent again for its visitor, so they come back to the page that it was on.
    const page = URL.parse(isRead(c.req.method) ? c.req.url : (c.req.header("Referer") ?? ""));
    const returnTo = ownAddress(page && page.pathname + page.search);
    if (session === undefined) throw askToSignIn(c, returnTo);
    const config = await readConfig(stack);
    c.set("user", listedUser(c, config, session.email, returnTo));
    c.set("config", config);
    await next();
  };
}

function askToSignIn(c: Context, returnTo: string): Problem {
  const link = signInLink(returnTo);
  if (!isRead(c.req.method))
    return new Problem(401, "Nothing was changed", "Your sign-in has ended. Sign in, then do it again.", link);
  moveOnTo(c, link.href);
  return new Problem(401, "Sign in to see this page", "You will come back to it afterwards.", link);
}

function listedUser(c: Context, config: Config, email: string, returnTo: string): User {
  // ASCII only: `toLowerCase` would also turn the Kelvin sign into a k, and so a stranger's address into a listed one.
  const name = email.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const listed = config.console?.users.find((user) => user.email === name);
  if (listed) return { name, role: listed.role };
  const message = `${email} is not among this console's users. Ask whoever runs tradedrop to add it.`;
  throw turnAway(c, "You are not on the list", message, returnTo);
}

function turnAway(c: Context, title: string, message: string, returnTo: string): Problem {
  keepCookie(c, SIGNED_OUT_COOKIE, "yes", SIGNED_OUT_SECONDS);
  return new Problem(403, title, message, signInLink(returnTo, "Sign in as someone else"));
}

type Link = NonNullable<Problem["wayOn"]>;

function signInLink(returnTo: string, text: string = "Sign in"): Link {
  return { href: address(SIGN_IN_PATHS.start, { to: returnTo }), text };
}

/** Not a redirect: our content security policy stops a form, such as the search box, from being redirected off the site. */
function moveOnTo(c: Context, href: string): void {
  c.header("Refresh", `0; url=${href}`);
}

function showSignedOut(c: Context, wayOn: Link): Response {
  const notice = new Problem(200, "You are signed out", "This browser can no longer open the console.", wayOn);
  return c.html(renderPage(problemPage(notice)));
}

/** The error itself is left out, because its cause can hold the provider's tokens. */
function logFailure({ telemetry }: Gate, failure: Error & { code?: string; error?: string }): undefined {
  const cause = failure.cause instanceof Error ? failure.cause.message : undefined;
  telemetry.error("Sign-in failed", { reason: failure.message, cause, code: failure.error ?? failure.code });
}
