import { describe, expect, onTestFinished, test } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import { ADMIN_CHANGES } from "../../lib/console/routes.ts";
import { getFile } from "../../lib/store/files.ts";
import { writeConfig } from "../../lib/store/objects.ts";
import { startSession } from "../../lib/store/sessions.ts";
import { getItem } from "../../lib/tracking/lookup.ts";
import { listen } from "../console/hosted/gateway.ts";
import { guardedRoutes } from "../console/hosted/routes.ts";
import { ADMIN, CLERK, USERS } from "../console/hosted/support.ts";
import { SECRET, secretFiles } from "../support/secret-files.ts";
import { expectAccessible, launchChromium } from "./chromium.ts";
import { startDeployedConsole } from "./deployed-console.ts";

const SESSION = "__Host-tradedrop";
const CONTAINER = "TDWU4082150";

const { site, origin, issuer } = await startDeployedConsole(USERS);
const browser = await launchChromium();
const hold = await site.send("quayside.edi", secretFiles().find(({ name }) => name === "x12").content);
const filePath = `/files/${hold.fileId}`;
const [, itemId] = /\/items\/([\w-]+)/.exec((await site.get("/")).body);
const routes = guardedRoutes((path) => ({ files: hold.fileId, items: itemId })[path.split("/")[1]] ?? "local");
/** Another site's page, such as a mailbox, with a link or a form that leads to the console. */
const elsewhere = await listen(({ url }, response) => {
  const target = origin + url;
  const markup = `<a href="${target}">Open</a><form method="post" action="${target}"><button>Send</button></form>`;
  response.setHeader("content-type", "text/html").end(markup);
});

const shows = (page, words) => page.getByText(words).first().waitFor();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const sessionOf = async (page) => (await page.context().cookies()).find(({ name }) => name === SESSION);
const useToken = async (page, value) => page.context().addCookies([{ ...(await sessionOf(page)), value }]);

/** A script's error, a breach of the content security policy or a request off this machine fails the test. */
async function newTab(options) {
  const context = await browser.newContext({ baseURL: origin, ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const complaints = [];
  page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  const isOurs = (url) => [origin, issuer.url, elsewhere].includes(new URL(url).origin);
  page.on("request", (request) => isOurs(request.url()) || complaints.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  return page;
}

async function answerIssuer(page, email) {
  await page.getByLabel("Email").fill(email);
  await press(page, "Continue");
  await page.waitForURL((url) => url.origin === origin);
}

async function signedIn(email, options) {
  const page = await newTab(options);
  await page.goto("/auth/sign-in?to=/files");
  await answerIssuer(page, email);
  return page;
}

/** Asks from within the browser, so that it is Chromium that decides on the cookies and the origin. */
async function tryRoutes(page, tried) {
  const tab = await page.context().newPage();
  // It has no content security policy, which would stop a script's requests.
  await tab.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await tab.goto("/blank");
  return tab.evaluate(async (all) => {
    const answers = [];
    for (const { name, method, path } of all) {
      const body = method === "GET" ? undefined : new URLSearchParams({ note: "By phone" });
      const response = await fetch(`${path}?q=TDWU4082150`, { method, body, redirect: "manual" });
      answers.push({ name, status: response.status, body: await response.text() });
    }
    return answers;
  }, tried);
}

async function expectRefused(page, status, tried = routes) {
  const before = await storedState();
  const answers = await tryRoutes(page, tried);
  expect(answers.map((answer) => [answer.name, answer.status])).toEqual(tried.map(({ name }) => [name, status]));
  // The way back to a page holds the query that was asked for, and that is no leak.
  const shown = answers.map(({ body }) => body.replace(/href="[^"]*"/g, "")).join();
  expect(shown).not.toMatch(new RegExp(`${CONTAINER}|quayside`));
  expect(await storedState()).toEqual(before);
}

async function storedState() {
  return [(await getFile(site.stack, hold.fileId)).outcome.revision, (await site.get("/")).body.includes(itemId)];
}

test("a link in an email survives signing in, with no script", async () => {
  const page = await newTab({ javaScriptEnabled: false });
  await page.goto(`${elsewhere}${filePath}/documents?page=1`);
  await page.getByRole("link").click();
  await answerIssuer(page, CLERK);
  expect(page.url()).toBe(`${origin}${filePath}/documents?page=1`);
  await shows(page, "quayside.edi");
  expect(await sessionOf(page)).toMatchObject({ secure: true, httpOnly: true, sameSite: "Lax" });

  await page.goto(elsewhere + filePath);
  await page.getByRole("link").click();
  await shows(page, "quayside.edi");
  expect(issuer.logins).toBe(1);
});

describe("every route", () => {
  test("is found, and a listed user gets each page with its secrets masked", async () => {
    expect(routes.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["GET /", "GET /files/:id/report.json", "POST /files/:id/replay", "POST /check"]),
    );
    const pages = routes.filter(({ method }) => method === "GET");
    const answers = await tryRoutes(await signedIn(CLERK), pages);
    expect(answers.filter(({ status }) => status === 401 || status === 403 || status >= 500)).toEqual([]);
    const shown = answers.map(({ body }) => body).join();
    expect(shown).toContain(CONTAINER);
    expect(shown).not.toMatch(SECRET);
  });

  test("refuses someone who has not signed in", async () => {
    await expectRefused(await newTab(), 401);
  });

  test("refuses a session that has expired", async () => {
    const page = await signedIn(ADMIN);
    const hourAgo = new Date(Date.now() - 3_600_000);
    await useToken(page, await startSession(site.stack, { email: ADMIN }, hourAgo, 7200));
    expect((await page.goto("/files")).status()).toBe(200);
    await useToken(page, await startSession(site.stack, { email: ADMIN }, hourAgo, 3600));
    await expectRefused(page, 401);
  });

  test("refuses a cookie that was tampered with", async () => {
    const page = await signedIn(ADMIN);
    const { value } = await sessionOf(page);
    for (const changed of [(value[0] === "A" ? "B" : "A") + value.slice(1), value.slice(1), ADMIN]) {
      await useToken(page, changed);
      await expectRefused(page, 401);
    }
  });

  test("refuses someone who was never listed", async () => {
    const page = await signedIn("stranger@larkspur.example");
    await shows(page, "You are not on the list");
    await expectAccessible(page);
    await expectRefused(page, 401);
  });

  test("refuses someone who has just been taken off the list", async () => {
    const page = await signedIn(ADMIN);
    const list = (users) => writeConfig(site.stack, parseConfig({ console: { users } }));
    onTestFinished(() => list(USERS));
    await list([{ email: CLERK }]);
    await expectRefused(page, 403);
  });

  test("refuses a copy of a cookie after sign-out, and the issuer asks again", async () => {
    const page = await signedIn(ADMIN);
    const copy = await sessionOf(page);
    await press(page, "Sign out");
    await press(page, "Leave");
    await page.waitForURL("/auth/signed-out");
    await expectAccessible(page);
    expect(await sessionOf(page)).toBeUndefined();
    await page.context().addCookies([copy]);
    await expectRefused(page, 401);
    await page.goto("/");
    await page.getByLabel("Email").waitFor();
  });

  test("that changes something refuses another site's form", async () => {
    const page = await signedIn(ADMIN);
    for (const { path } of routes.filter(({ method }) => method === "POST")) {
      await page.goto(elsewhere + path);
      await press(page, "Send");
      await shows(page, "Request refused");
    }
  });
});

test("a clerk is neither offered nor allowed an admin's action, and an admin is", async () => {
  const clerk = await signedIn(CLERK);
  await clerk.goto(filePath);
  expect(await clerk.getByRole("button", { name: "Replay" }).count()).toBe(0);
  const forAdmins = routes.filter(({ name }) => name.replace("POST ", "") in ADMIN_CHANGES);
  expect(forAdmins.map(({ path }) => path)).toEqual(
    expect.arrayContaining([`${filePath}/replay`, `${filePath}/redrive`]),
  );
  await expectRefused(clerk, 403, forAdmins);

  const admin = await signedIn(ADMIN);
  await admin.goto(filePath);
  await press(admin, "Replay");
  await shows(admin, "Replayed at");
});

test("a link to an item survives signing in, and the clerk's work there bears their name", async () => {
  const page = await newTab();
  await page.goto(`/items/${itemId}`);
  await answerIssuer(page, CLERK);
  await page.getByLabel("Note", { exact: true }).fill("Called the broker");
  await press(page, "Add the note");
  await page.locator("blockquote").waitFor();
  await expectAccessible(page);
  const { history } = await getItem({ stack: site.stack, config: parseConfig({}), now: new Date() }, itemId);
  expect(history).toMatchObject([{ action: "note", by: CLERK }]);
});

test("a search from a page left open past its session goes through the sign-in", async () => {
  const page = await signedIn(CLERK);
  await page.context().clearCookies();
  await page.getByRole("searchbox").fill(CONTAINER);
  await page.keyboard.press("Enter");
  await answerIssuer(page, CLERK);
  expect(page.url()).toContain(CONTAINER);
});

test("a file is checked, and one too large for the gateway is stopped in the page", async () => {
  const page = await signedIn(CLERK, { viewport: { width: 360, height: 720 } });
  await page.goto("/check");
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const check = async (buffer) => {
    await page.locator("[type=file]").setInputFiles({ name: "upload.txt", mimeType: "text/plain", buffer });
    await press(page, "Check");
  };
  await check(Buffer.alloc(7 * 1024 * 1024));
  await shows(page, "The file is too large. The limit is 4 MiB.");
  await check(Buffer.from(secretFiles()[0].content));
  await page.getByRole("heading", { name: "upload.txt" }).waitFor();
  expect(await page.content()).not.toMatch(SECRET);
});
