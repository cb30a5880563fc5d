import { afterAll } from "vitest";
import { parseConfig } from "../../../lib/config/load.ts";
import { consoleHandler } from "../../../lib/console/hosted/handler.ts";
import { localClients } from "../../../lib/local/clients.ts";
import { writeConfig } from "../../../lib/store/objects.ts";
import { connect, disconnect } from "../../../lib/store/stack.ts";
import { enforceAwsLimits } from "../../support/aws-limits.ts";
import { intercept, passThrough } from "../../support/workers.ts";
import { startSite } from "../support.ts";
import { startGateway } from "./gateway.ts";
import { startIssuer } from "./issuer.ts";

export const [CLERK, ADMIN] = ["desk@larkspur.example", "edi@larkspur.example"];
export const USERS = [{ email: CLERK }, { email: ADMIN, role: "admin" }];

/** A stack, an issuer, and the console's handler behind a gateway. A test may change `settings`, `around` and `ahead`. */
export async function startHosted(issuerOptions) {
  const site = await startSite({ console: { users: USERS } });
  const origin = await startGateway((event) => consoleHandler(runtime, hosted.settings)(event));
  const issuer = await startIssuer(origin, issuerOptions);
  const clients = intercept(localClients(site.access, 1), (call, proceed) => hosted.around(call, proceed));
  enforceAwsLimits(clients);
  afterAll(() => disconnect(clients));
  const log = (message, fields) => hosted.logs.push({ message, ...fields });
  const runtime = {
    stack: connect({ ...site.stack.resources, consoleUrl: origin }, clients),
    clock: { now: () => new Date(Date.now() + hosted.ahead) },
    telemetry: { info: log, error: log },
  };
  const hosted = {
    site,
    origin,
    issuer,
    async reset() {
      const settings = { issuer: issuer.url, clientId: "public" };
      Object.assign(hosted, { settings, around: passThrough, ahead: 0, logs: [] });
      issuer.claims = {};
      await hosted.list(USERS);
    },
    list: (users) => writeConfig(site.stack, parseConfig({ console: { users } })),
    visitor: () => visitorTo(origin),
    async signedIn(email) {
      const visitor = visitorTo(origin);
      await visitor.signIn(email);
      return visitor;
    },
  };
  await hosted.reset();
  return hosted;
}

/** As much of a browser as signing in takes: cookies for each site, and redirects. */
function visitorTo(origin) {
  const jars = new Map([[origin, new Map()]]);
  const visitor = {
    cookies: jars.get(origin),
    async ask(address, { headers, ...options } = {}) {
      const url = new URL(address, origin);
      const jar = jars.get(url.origin) ?? jars.set(url.origin, new Map()).get(url.origin);
      const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
      const response = await fetch(url, { redirect: "manual", headers: { cookie, ...headers }, ...options });
      for (const line of response.headers.getSetCookie()) {
        const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
        if (value === "") jar.delete(name);
        else jar.set(name, value);
      }
      const location = response.headers.get("location");
      const { status, headers: answered } = response;
      return { status, headers: answered, body: await response.text(), url, next: location && new URL(location, url) };
    },
    post: (path, body = "") => visitor.ask(path, { method: "POST", headers: { origin }, body }),
    /** Goes through the issuer's pages, and gives the address that it sends the browser back to. */
    async callbackFor(email, to = "/") {
      let answer = await visitor.ask(`/auth/sign-in?${new URLSearchParams({ to })}`);
      while (answer.next?.origin !== origin) {
        if (answer.next) answer = await visitor.ask(answer.next);
        else if (answer.status !== 200) throw new Error(`${answer.url}: ${answer.body}`);
        // The issuer's pages are the login form, and one that only confirms a change of account.
        else answer = await submit(visitor, answer, email);
      }
      return answer.next;
    },
    signIn: async (email, to) => visitor.ask(await visitor.callbackFor(email, to)),
  };
  return visitor;
}

function submit(visitor, { url, body }, email) {
  const hidden = [...body.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [name, value]);
  const action = /action="([^"]+)"/.exec(body)?.[1] ?? url;
  return visitor.ask(action, { method: "POST", body: new URLSearchParams([["email", email], ...hidden]) });
}
