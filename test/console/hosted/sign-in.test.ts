import { json } from "node:stream/consumers";
import fc from "fast-check";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { ownAddress } from "../../../lib/console/return-address.ts";
import { failing } from "../../support/workers.ts";
import { listen } from "./gateway.ts";
import { CLIENT_SECRET } from "./issuer.ts";
import { ADMIN, CLERK, startHosted } from "./support.ts";

const SESSION = "__Host-tradedrop";
const HOUR = 3_600_000;

const hosted = await startHosted({ isTokenThin: true });
const secretsManager = await listen(async (request, response) => {
  const { SecretId } = await json(request);
  response.end(JSON.stringify({ SecretString: SecretId === "console/right" ? `${CLIENT_SECRET}\n` : "wrong" }));
});
const brokenIssuer = await listen((_, response) => response.writeHead(503).end());
beforeEach(hosted.reset);

const statusOf = async (visitor) => (await visitor.ask("/files")).status;

describe("signing in", () => {
  test("uses a code with PKCE, and writes nothing for a stranger", async () => {
    hosted.around = failing(() => true);
    const visitor = hosted.visitor();
    const page = await visitor.ask("/files?status=rejected");
    expect(page.headers.get("refresh")).toBe("0; url=/auth/sign-in?to=%2Ffiles%3Fstatus%3Drejected");
    expect(Object.fromEntries((await visitor.ask("/auth/sign-in")).next.searchParams)).toEqual({
      client_id: "public",
      response_type: "code",
      redirect_uri: `${hosted.origin}/auth/callback`,
      scope: "openid email",
      code_challenge_method: "S256",
      code_challenge: expect.stringMatching(/^[\w-]{43}$/),
      state: expect.stringMatching(/^[\w-]{43}$/),
      nonce: expect.stringMatching(/^[\w-]{43}$/),
    });
    expect(await visitor.ask("/health")).toMatchObject({ status: 204, body: "" });
  });

  test("sets a cookie that no script, other site or plain connection gets, and that the table does not hold", async () => {
    const written = [];
    hosted.around = (call, proceed) => written.push(call.input) && proceed();
    const visitor = hosted.visitor();
    const { headers } = await visitor.signIn("Desk@Larkspur.example");
    const cookie = headers.getSetCookie().find((line) => line.startsWith(`${SESSION}=`));
    expect(cookie.split("; ").slice(1).sort()).toEqual([
      "HttpOnly",
      "Max-Age=43200",
      "Path=/",
      "SameSite=Lax",
      "Secure",
    ]);
    expect(headers.get("strict-transport-security")).toMatch(/^max-age=\d+/);
    expect([...visitor.cookies.keys()]).toEqual([SESSION]);
    expect(JSON.stringify(written)).toContain(CLERK);
    expect(JSON.stringify([written, hosted.logs])).not.toContain(visitor.cookies.get(SESSION));
    expect((await visitor.ask("/files")).body).toContain(CLERK);
  });

  test.each([
    [{ email_verified: "true" }, 200],
    [{ email_verified: undefined, xms_edov: true }, 200],
    [{ email_verified: false }, 401],
    [{ email_verified: "false" }, 401],
    [{ email_verified: undefined }, 401],
    [{ email_verified: false, xms_edov: true }, 401],
    [{ email: undefined }, 401],
    [{ email: "stranger@larkspur.example" }, 401],
    [{ email: CLERK.replace("k", "\u212a") }, 401],
  ])("with the claims %o leads to %i", async (claims, status) => {
    hosted.issuer.claims = claims;
    const visitor = hosted.visitor();
    expect((await visitor.signIn(CLERK)).status).toBe(status === 200 ? 303 : 403);
    expect(await statusOf(visitor)).toBe(status);
  });

  test("lets someone who was turned away come back as someone else", async () => {
    const visitor = hosted.visitor();
    expect((await visitor.signIn("stranger@larkspur.example")).body).toContain(
      "stranger@larkspur.example is not among",
    );
    await visitor.signIn(CLERK);
    expect(await statusOf(visitor)).toBe(200);
  });

  test("can be finished only once, and only by the browser that began it", async () => {
    const [visitor, other] = [hosted.visitor(), hosted.visitor()];
    const callback = await visitor.callbackFor(CLERK);
    const attempt = [...visitor.cookies][0];
    expect((await other.ask(callback)).status).toBe(400);
    expect((await visitor.ask(callback)).status).toBe(303);
    other.cookies.set(...attempt);
    expect([(await other.ask(callback)).status, await statusOf(other)]).toEqual([400, 401]);
  });

  test.each([
    ["nonce", ([, verifier, to]) => ["another", verifier, to]],
    ["verifier", ([nonce, , to]) => [nonce, "v".repeat(43), to]],
    ["shape", () => ({})],
  ])("fails if the attempt's %s was changed, and logs no token", async (_, change) => {
    const visitor = hosted.visitor();
    const callback = await visitor.callbackFor(CLERK);
    const [[name, value]] = visitor.cookies;
    const changed = change(JSON.parse(Buffer.from(value, "base64url")));
    visitor.cookies.set(name, Buffer.from(JSON.stringify(changed)).toString("base64url"));
    expect([(await visitor.ask(callback)).status, await statusOf(visitor)]).toEqual([400, 401]);
    expect(JSON.stringify(hosted.logs)).not.toMatch(/eyJ/);
  });

  test("brings each of two links to its own page, and keeps many from overfilling the headers", async () => {
    const visitor = hosted.visitor();
    for (let tab = 0; tab < 12; tab++) await visitor.ask(`/auth/sign-in?to=/search?q=${"x".repeat(900)}`);
    expect([...visitor.cookies].join().length).toBeLessThan(6000);
    const first = await visitor.callbackFor(CLERK, "/files?partner=a");
    const second = await visitor.callbackFor(CLERK, "/files?partner=b");
    expect((await visitor.ask(first)).next.search).toBe("?partner=a");
    expect((await visitor.ask(second)).next.search).toBe("?partner=b");
  });

  test.each([
    ["console/right", 200],
    ["console/stale", 401],
  ])("at a company's issuer, with the secret %s, leads to %i", async (clientSecretName, status) => {
    vi.stubEnv("AWS_ENDPOINT_URL_SECRETS_MANAGER", secretsManager);
    onTestFinished(() => vi.unstubAllEnvs());
    hosted.settings = { ...hosted.settings, clientId: "company", clientSecretName };
    expect(await statusOf(await hosted.signedIn(CLERK))).toBe(status);
    if (status === 401) expect(hosted.logs).toMatchObject([{ message: "Sign-in failed", code: "invalid_client" }]);
  });
});

describe("a session", () => {
  test("ends after its hours, however much it is used", async () => {
    const visitor = await hosted.signedIn(CLERK);
    hosted.ahead = 11.9 * HOUR;
    expect(await statusOf(visitor)).toBe(200);
    hosted.ahead = 12 * HOUR;
    const headers = { origin: hosted.origin, referer: `${hosted.origin}/files?partner=a` };
    const { status, body } = await visitor.ask("/files/1/replay", { method: "POST", headers });
    expect(status).toBe(401);
    expect(body).toMatch(/Nothing was changed.*to=%2Ffiles%3Fpartner%3Da/s);
  });

  test("follows the list of users from one request to the next", async () => {
    const visitor = await hosted.signedIn(ADMIN);
    expect((await visitor.post("/files/1/replay")).status).toBe(404);
    await hosted.list([{ email: ADMIN }]);
    expect([(await visitor.post("/files/1/replay")).status, await statusOf(visitor)]).toEqual([403, 200]);
    await hosted.list([{ email: CLERK }]);
    expect(await statusOf(visitor)).toBe(403);
  });

  test("ends at sign-out even if the issuer is down, and the next sign-in asks who is there", async () => {
    const [visitor, copy] = [await hosted.signedIn(CLERK), hosted.visitor()];
    copy.cookies.set(SESSION, visitor.cookies.get(SESSION));
    const { settings } = hosted;
    hosted.settings = { ...settings, issuer: brokenIssuer };
    expect((await visitor.post("/auth/sign-out")).next.pathname).toBe("/auth/signed-out");
    expect(await statusOf(copy)).toBe(401);
    expect((await visitor.ask("/auth/sign-in")).status).toBe(502);

    hosted.settings = settings;
    const { logins } = hosted.issuer;
    await visitor.signIn(CLERK);
    expect(hosted.issuer.logins).toBe(logins + 1);
  });

  test("is not ended by a link or by another site's form", async () => {
    const visitor = await hosted.signedIn(CLERK);
    await visitor.ask("/auth/sign-out");
    await visitor.ask("/auth/sign-out", { method: "POST", headers: { origin: hosted.issuer.url } });
    expect(await statusOf(visitor)).toBe(200);
  });

  test("is ended at Cognito too, in Cognito's own way", async () => {
    const visitor = await hosted.signedIn(CLERK);
    hosted.settings = { ...hosted.settings, cognitoDomain: "https://pool.example" };
    const back = encodeURIComponent(`${hosted.origin}/auth/signed-out`);
    expect((await visitor.post("/auth/sign-out")).headers.get("refresh")).toBe(
      `0; url=https://pool.example/logout?client_id=public&logout_uri=${back}`,
    );
  });
});

describe("a return address", () => {
  test.each([
    "https://elsewhere.example/",
    "//elsewhere.example",
    "/\\elsewhere.example",
    "/\t/elsewhere.example",
    "/.//elsewhere.example",
    "/files/..//elsewhere.example",
    "javascript:alert(1)",
    "/auth/sign-in",
    "",
  ])("of %j gives the first page", async (to) => {
    expect((await hosted.visitor().signIn(CLERK, to)).headers.get("location")).toBe("/");
  });

  test("never leaves the site, whatever it is made of", () => {
    const unit = fc.constantFrom(
      "/",
      "\\",
      ".",
      "..",
      "%2e",
      "%2f",
      "\t",
      "\n",
      "@",
      ":",
      "?",
      "#",
      "é",
      "far.example",
    );
    const staysHome = (text) => {
      const address = ownAddress(`/${text}`);
      expect(new URL(address, "https://home.example/a").origin).toBe("https://home.example");
      expect(address).toMatch(/^[!-~]+$/);
    };
    fc.assert(fc.property(fc.string({ unit }), staysHome), { numRuns: 2000 });
  });
});
