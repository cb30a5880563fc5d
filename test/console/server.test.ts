import { describe, expect, onTestFinished, test } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import { startConsole } from "../../lib/console/server.ts";
import { listItems } from "../../lib/tracking/list.ts";
import { zip } from "../intake/support.ts";
import { sample } from "../support/harness.ts";
import { containerStatus, interchange } from "../support/x12-files.ts";
import { ask, signIn, startSite, wordsOf } from "./support.ts";

const site = await startSite();
const { origin, cookie, stack } = site;
const { port } = new URL(origin);
const { fileId } = await site.send("hold.edi", containerStatus("PA", "2026-12-02T14:25"));
const openIds = async () =>
  (await Array.fromAsync(listItems({ stack, config: parseConfig({}), now: new Date() }))).map(({ id }) => id);
const [itemId] = await openIds();
const RESOLVE = `/items/${itemId}/resolve`;

async function anotherConsole(options = {}) {
  const other = await startConsole({ stack, port: 0, ...options });
  onTestFinished(() => other.close());
  return other;
}

async function checkFile(name, content) {
  const body = new FormData();
  body.set("file", new File([content], name));
  const response = await fetch(`${origin}/check`, { method: "POST", headers: { cookie, origin }, body });
  return { status: response.status, body: await response.text() };
}

describe("the token", () => {
  test("is in a loopback URL, and is exchanged for a cookie that scripts cannot read", async () => {
    expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{48}$/);
    const { status, headers } = await ask(site.url);
    expect([status, headers.location]).toEqual([303, `${origin}/`]);
    expect(headers["set-cookie"]).toEqual([`${cookie}; Path=/; HttpOnly; SameSite=Lax`]);
    expect(site.url).not.toContain(cookie.split("=")[1]);
    expect((await site.get("/")).body).toContain("hold.edi");
  });

  test("can be added to any page's address", async () => {
    const { headers } = await ask(site.url.replace("/?", "/files?status=accepted&"));
    expect(headers.location).toBe(`${origin}/files?status=accepted`);
  });

  test.each([
    ["nothing", "", {}],
    ["an empty token", "?token=", {}],
    ["a wrong token", `?token=${"0".repeat(48)}`, {}],
    ["a wrong cookie", "", { cookie: `tradedrop-${port}=0` }],
  ])("%s opens no page", async (_, query, headers) => {
    for (const path of ["/", "/files", `/files/${fileId}`, `/files/${fileId}/report.json`, "/nowhere"]) {
      const response = await ask(origin + path + query, { headers });
      expect([response.status, response.headers["set-cookie"]]).toEqual([401, undefined]);
      expect(response.body).not.toContain("hold.edi");
    }
  });

  test("of one console is no use at another, and one jar holds both cookies", async () => {
    const other = await anotherConsole();
    const home = new URL("/", other.url).href;
    const own = await signIn(other.url);
    expect(own.split("=")[0]).not.toBe(cookie.split("=")[0]);
    expect((await ask(home, { headers: { cookie } })).status).toBe(401);
    expect((await ask(home + new URL(site.url).search)).status).toBe(401);
    expect((await ask(home, { headers: { cookie: `${cookie}; ${own}` } })).status).toBe(200);
  });
});

describe("a request from elsewhere", () => {
  test.each([
    [`localhost:${port}`, 200],
    [`partner.example:${port}`, 403],
    [`127.0.0.1.partner.example:${port}`, 403],
    ["127.0.0.1", 403],
  ])("with Host %s gets %i", async (host, status) => {
    expect((await ask(`${origin}/`, { headers: { cookie, host } })).status).toBe(status);
  });

  test.each([
    ["no Origin", { cookie }, 403],
    ["a null Origin", { cookie, origin: "null" }, 403],
    ["another site's Origin", { cookie, origin: "https://partner.example" }, 403],
    ["another port's Origin", { cookie, origin: "http://127.0.0.1:1" }, 403],
    ["no cookie", { origin }, 401],
  ])("with %s changes nothing", async (_, headers, status) => {
    expect((await ask(origin + RESOLVE, { method: "POST", headers, body: "note=done" })).status).toBe(status);
    expect(await openIds()).toContain(itemId);
  });
});

test.each([`${RESOLVE}?note=done`, `/files/${fileId}/replay`, `/files/${fileId}/redrive`])(
  "%s takes only POST",
  async (path) => {
    for (const method of ["GET", "PUT"]) {
      const { status, headers } = await ask(origin + path, { method, headers: { cookie, origin } });
      expect([status, headers.allow]).toEqual([405, "POST"]);
    }
    expect(await openIds()).toContain(itemId);
  },
);

test.each(["/", "/nowhere", `/files/${fileId}/report.json`])(
  "%s has a strict policy and is not cached",
  async (path) => {
    const { headers } = await site.get(path);
    expect(headers).toMatchObject({
      "content-security-policy":
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    });
  },
);

describe("a mistake gets a page that says what is wrong", () => {
  test.each([
    ["/files/0123456789abcdef", 404, 'No file in this stack has the id "0123456789abcdef"'],
    ["/files?since=2026-02-30", 400, 'Expected a day such as 2026-12-18, and found "2026-02-30"'],
    ["/accounts/52140", 404, "with any leading zero"],
    ["/files?status=constructor", 200, "No file matches"],
    ["/search?q=---", 200, 'No accepted document mentions "---"'],
    [`/files/${fileId}?row=999`, 200, "There are no records here"],
    [`/files/${fileId}/documents?page=99&document=x`, 200, "customs hold"],
  ])("%s", async (path, status, words) => {
    const response = await site.get(path);
    expect([response.status, wordsOf(response.body)]).toEqual([status, expect.stringContaining(words)]);
  });

  test.each([
    [RESOLVE, "note=+", 400, "say in the note"],
    [RESOLVE, `note=${"x".repeat(70_000)}`, 413, "too large"],
    ["/items/abc-1/resolve", "note=done", 400, "No item has the id"],
    [`/files/${fileId}/redrive`, "", 400, "has not failed"],
    ["/check", "file=x", 400, "could not be read"],
  ])("POST %s (%#)", async (path, body, status, words) => {
    const response = await site.post(path, body);
    expect([response.status, wordsOf(response.body)]).toEqual([status, expect.stringContaining(words)]);
  });
});

test("a fault of the stack is reported, and the visitor is told what to check", async () => {
  const errors = [];
  const s3 = { send: () => Promise.reject(new Error("The security token has expired")) };
  const other = await anotherConsole({ stack: { ...stack, s3 }, onError: (error) => errors.push(error.message) });
  const { status, body } = await ask(new URL("/", other.url), { headers: { cookie: await signIn(other.url) } });
  expect([status, errors]).toEqual([500, ["The security token has expired"]]);
  expect(body).toContain("AWS sign-in");
});

test("a port in use is told apart from other faults", async () => {
  await expect(startConsole({ stack, port: Number(port) })).rejects.toMatchObject({ code: "EADDRINUSE" });
});

test.each([
  ["AES", sample("aes/mowers-1-warning.txt").replace("SAMPLE", "QZ7KW9")],
  ["X12", containerStatus("VD", "2026-12-04T18:40").replace(`*00*${" ".repeat(10)}*02`, "*01*QZ7KW9    *02")],
])("an %s password is on no page", async (_, content) => {
  expect(content).toContain("QZ7KW9");
  const record = await site.send("secret.txt", content);
  const pages = ["", "/documents", "/sent", "/report.json"].map((tab) => site.get(`/files/${record.fileId}${tab}`));
  for (const page of [await checkFile("secret.txt", content), ...(await Promise.all(pages))]) {
    expect(page.status).toBe(200);
    expect(page.body).toContain("LARKSPUR");
    expect(page.body + page.body.replace(/<[^>]*>/g, "")).not.toContain("QZ7KW9");
  }
});

test("a long file opens at its first finding, and its findings, rows and documents come in pages", async () => {
  const bodies = Array.from({ length: 150 }, (_, index) => [
    `B4***VD*${index < 120 ? "20261204" : "20261304"}*1840**TDWU*408215*****0`,
    `N9*BN*LONG${index + 1}`,
    "R4*L*UN*USSAV*SAVANNAH",
  ]);
  const path = `/files/${(await site.send("long.edi", interchange("QO", "315", bodies))).fileId}`;
  const seen = async (query) => wordsOf((await site.get(path + query)).body);
  // Two envelope lines, five lines a set, and B4 is each set's second.
  const first = await seen("");
  expect(first).toContain("Line 604, column 9");
  expect(first).toMatch(/1–20 of 30.*LONG121 /);
  expect(first).not.toContain("LONG100 ");
  expect(await seen("?finding=21")).toContain("21–30 of 30");
  expect(await seen("?row=1")).toContain("LONG1 ");
  expect(await seen("?line=300")).toContain("LONG60 ");
  expect(await seen("/documents?page=2")).toMatch(/LONG101 .*LONG150 .*Page 2 of 2/);
  expect(await seen("/sent")).toContain("partially accepted, with 120 of 150 sets taken in");
});

test("a long timeline comes in pages that miss nothing", async () => {
  const bodies = Array.from({ length: 120 }, (_, index) => [
    "B4***VD*20261204*1840**TDWU*408377*****4",
    `N9*BN*BUSY${index}`,
    "R4*L*UN*USSAV*SAVANNAH",
  ]);
  await site.send("busy.edi", interchange("QO", "315", bodies));
  const first = (await site.get("/search?q=TDWU4083774&only=1")).body;
  const second = (await site.get(/href="([^"]+)">Later/.exec(first)[1].replaceAll("&amp;", "&"))).body;
  const pages = [first, second].map((body) => body.match(/page=\d+&amp;document=\d+/g));
  expect([...pages.map((links) => links.length), new Set(pages.flat()).size]).toEqual([100, 20, 120]);
});

test("each entry of a zip is checked", async () => {
  const entries = [
    { name: "good.edi", content: containerStatus("VD", "2026-12-04T18:40") },
    { name: "note.txt", content: "Dear all" },
  ];
  const words = wordsOf((await checkFile("both.zip", zip(entries))).body);
  expect(words).toMatch(/both\.zip\/good\.edi Accepted .*both\.zip\/note\.txt Rejected/);
});

test("no page failed", () => {
  expect(site.errors).toEqual([]);
});
