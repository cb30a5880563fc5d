import type { MiddlewareHandler } from "hono";
import { secureHeaders } from "hono/secure-headers";
import type { Config } from "../config/schema.ts";
import { Problem } from "./problem.ts";
import type { Visit } from "./visit.ts";

/** What the middleware learns on the way to a page. `config` is there if signing in had to read it. */
export interface Guarded {
  Variables: Pick<Visit, "user"> & { config?: Config };
}

const SELF = ["'self'"];
const NONE = ["'none'"];

export function strictHeaders(isHttps: boolean): MiddlewareHandler {
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: NONE,
      styleSrc: SELF,
      scriptSrc: SELF,
      imgSrc: SELF,
      formAction: SELF,
      baseUri: NONE,
      frameAncestors: NONE,
    },
    // Under `no-referrer` a browser would send our own forms with `Origin: null`.
    referrerPolicy: "same-origin",
    strictTransportSecurity: isHttps,
    xFrameOptions: "DENY",
  });
}

export function isRead(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

/** Host defeats a name that was rebound to our address. Origin defeats another page's form, even from another port. */
export function ownPagesOnly(origins: readonly string[]): MiddlewareHandler {
  const sites = origins.map((origin) => new URL(origin));
  return async (c, next) => {
    c.header("Cache-Control", "no-store");
    const site = sites.find(({ host }) => host === c.req.header("Host")?.toLowerCase());
    if (!site) throw new Problem(403, "Wrong address", `The console answers only at ${sites[0]?.host}.`);
    const origin = c.req.header("Origin");
    if (origin === undefined ? !isRead(c.req.method) : origin !== site.origin) {
      throw new Problem(403, "Request refused", "It did not come from a page of this console, so nothing was changed.");
    }
    await next();
  };
}

export const adminsOnly: MiddlewareHandler<Guarded> = (c, next) => {
  if (c.var.user.role === "admin") return next();
  const message = "Nothing was changed. Send the address of the page that you were on to one of the console's admins.";
  throw new Problem(403, "Only an admin can do that", message, { href: "/", text: "Go to the inbox" });
};
