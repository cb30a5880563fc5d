import { hash, randomBytes, timingSafeEqual } from "node:crypto";
import { Hono } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import type { Guarded } from "./guard.ts";
import { Problem } from "./problem.ts";
import type { User } from "./visit.ts";

/** Exchanges the printed token for a cookie, and lets nobody in without one of the two. */
export function tokenSignIn(port: number, token: string, user: User): Hono<Guarded> {
  // Browsers share cookies between ports, so two consoles would otherwise sign each other out.
  const cookie = `tradedrop-${port}`;
  const session = randomBytes(24).toString("hex");
  return new Hono<Guarded>().use(async (c, next) => {
    if (c.req.method === "GET" && isSame(c.req.query("token"), token)) {
      // A strict cookie would be withheld after the redirect when the link was followed from another page.
      setCookie(c, cookie, session, { httpOnly: true, sameSite: "Lax" });
      const url = new URL(c.req.url);
      url.searchParams.delete("token");
      return c.redirect(url.href, 303);
    }
    if (isSame(getCookie(c, cookie), session)) {
      c.set("user", user);
      return next();
    }
    throw new Problem(
      401,
      "Open the console from its link",
      'Use the whole address that "tradedrop console" printed, token included. It changes each time the console starts.',
    );
  });
}

/** Digests are of one length, so the time taken tells nothing about the secret. */
function isSame(given: string | undefined, secret: string): boolean {
  return timingSafeEqual(hash("sha256", given ?? "", "buffer"), hash("sha256", secret, "buffer"));
}
