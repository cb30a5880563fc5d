import { randomBytes } from "node:crypto";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { Hono } from "hono";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { GATEWAY_LIMITS } from "../../../lib/console/hosted/limits.ts";
import { readObject } from "../../../lib/store/objects.ts";
import { RESOURCES_OUTPUT } from "../../../lib/store/resources.ts";
import { Permissions } from "../../infra/permissions.ts";
import { synthesiseWith } from "../../infra/synth.ts";
import { SECRET } from "../../support/secret-files.ts";
import { failing } from "../../support/workers.ts";
import { containerStatus, interchange } from "../../support/x12-files.ts";
import { wordsOf } from "../support.ts";
import { guardedRoutes } from "./routes.ts";
import { ADMIN, CLERK, startHosted, USERS } from "./support.ts";

const MEBIBYTE = 1024 * 1024;

const hosted = await startHosted();
const { site } = hosted;
const [clerk, admin] = [await hosted.signedIn(CLERK), await hosted.signedIn(ADMIN)];
beforeEach(hosted.reset);

/** Long rows make it large at little cost. Its last interchange has a password, and a bad date just after. */
const filler = Array.from({ length: 1100 }, (_, index) => `ZZZ*${index}`.padEnd(4000, "A"));
const largeText = () =>
  interchange("ZZ", "998", [filler]) +
  containerStatus("VD", "2026-12-04T18:40")
    .replace("VD*20261204", "VD*20261304")
    .replace("00*          *00*          ", "03*HUSHHUSH01*01*KEEPME0002");
const large = await site.send("large.edi", largeText());
const hold = await site.send("hold.edi", containerStatus("PA", "2026-12-02T14:25"));

const readsOriginal = ({ input }) => input.Bucket === site.stack.resources.inboundBucket;

describe("a large file", () => {
  test.each([
    ["plain", () => large],
    ["small only while packed", () => site.send("large.gz", gzipSync(largeText()))],
  ])("that is %s opens at its last finding, masked, without being read", async (_, send) => {
    const { fileId } = await send();
    hosted.around = failing(readsOriginal);
    const { status, body } = await clerk.ask(`/files/${fileId}`);
    expect(status).toBe(200);
    expect(body).toMatch(/<mark class="error">20261304</);
    expect(wordsOf(body)).toMatch(/ISA\* 03 \*/);
    expect(body).not.toMatch(SECRET);
    expect((await clerk.ask(`/files/${fileId}?row=1`)).body).toContain(">998<");
    expect((await clerk.ask(`/files/${fileId}?line=600`)).body).toContain("These rows are not at hand");
  });

  test("can be read anywhere in the local console", async () => {
    expect((await site.get(`/files/${large.fileId}?line=600`)).body).toContain(">596AAAA");
  });

  test("from before excerpts were kept asks for a replay", async () => {
    hosted.around = async (call, proceed) => {
      const result = await failing(readsOriginal)(call, proceed);
      if (JSON.stringify(call.input).includes("EXCERPT#")) result.output = { Items: [] };
      return result;
    };
    expect((await clerk.ask(`/files/${large.fileId}`)).body).toContain("Replay this file to see its source");
  });

  test("has its report behind a link that lasts a minute", async () => {
    const { status, next } = await clerk.ask(`/files/${large.fileId}/report.json`);
    const [, bucket, key] = /^\/([^/]+)\/(.+)/.exec(next.pathname);
    expect([status, bucket]).toEqual([303, site.stack.resources.resultsBucket]);
    expect(Object.fromEntries(next.searchParams)).toMatchObject({
      "X-Amz-Expires": "60",
      "X-Amz-Signature": expect.stringMatching(/^[0-9a-f]{64}$/),
      "response-content-disposition": `attachment; filename="${large.fileId}.json"`,
    });
    const report = await text(await readObject(site.stack, bucket, key));
    expect(JSON.parse(report).fileId).toBe(large.fileId);
    expect(report).not.toMatch(SECRET);
  });
});

test("a file's many replies are read a page at a time", async () => {
  const departures = Array.from({ length: 12 }, () => containerStatus("VD", "2026-12-04T18:40"));
  const { fileId } = await site.send(
    "many.edi",
    departures.join("") + containerStatus("PA", "2026-12-05T08:00").replace("IEA*1", "IEA*2"),
  );
  const numbersOn = async (query) => {
    const { body } = await clerk.ask(`/files/${fileId}/sent${query}`);
    return [...body.matchAll(/outbound\/[^<]*\.1\.(\d+)\./g)].map(([, number]) => Number(number));
  };
  let rows = 0;
  hosted.around = async (call, proceed) => {
    const result = await proceed();
    if (JSON.stringify(call.input).includes("OUTBOX#")) rows += result.output.Items.length;
    return result;
  };
  expect(await numbersOn("?from=5")).toEqual([6, 7, 8, 9, 10]);
  expect(rows).toBe(7);
  expect(await numbersOn("?from=10")).toEqual([11, 12, 13]);
});

describe("a file to check", () => {
  const check = (content) => {
    const form = new FormData();
    form.set("file", new File([content], "upload"));
    return clerk.post("/check", form);
  };

  test("passes the gateway at the stated limit, and gets our own page just over it", async () => {
    expect((await clerk.ask("/check")).body).toContain("Up to 4 MiB");
    expect((await check(Buffer.alloc(4 * MEBIBYTE, "?"))).status).toBe(200);
    const over = await check(Buffer.alloc(4 * MEBIBYTE + 1, "?"));
    expect([over.status, wordsOf(over.body)]).toEqual([413, expect.stringContaining("The limit is 4 MiB. Zip it")]);
  });

  test("is given up when reading it would outlast the request", async () => {
    let now = Date.now();
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    expect((await check(gzipSync(largeText()))).body).toContain("The file holds too much to check here");
  });
});

describe("any page", () => {
  const ask = (page, init) =>
    new Hono()
      .use(...GATEWAY_LIMITS)
      .all("/", async (c) => c.html(await page()))
      .onError((problem, c) => c.text(`${problem.title}. ${problem.message}`, problem.status))
      .request("/", { headers: { "accept-encoding": "gzip" }, ...init });

  test("is compressed to fit, or says that it cannot", async () => {
    expect((await ask(() => "<p>row</p>".repeat(MEBIBYTE))).status).toBe(200);
    const answer = await ask(() => randomBytes(5 * MEBIBYTE).toString("base64"));
    expect([answer.status, answer.headers.get("content-encoding")]).toEqual([500, null]);
    expect(await answer.text()).toContain("too large to send");
  });

  test("answers before the gateway gives up, and does not call a slow change undone", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const answer = ask(() => new Promise(() => undefined), { method: "POST", headers: {} });
    await vi.advanceTimersByTimeAsync(26_000);
    vi.useRealTimers();
    expect(await (await answer).text()).toContain("That took too long. It may still have been done");
  });

  test("keeps a fault's own words for the log", async () => {
    hosted.around = failing(({ action }) => action === "Query");
    const { status, body } = await clerk.ask("/files");
    const [{ requestId, error }] = hosted.logs;
    expect([status, error.message]).toEqual([500, "Injected InternalFailure"]);
    expect(body).toContain(requestId);
    expect(body).not.toContain("Injected");
  });
});

test("the function's role allows every call that any route makes, and nothing else", async () => {
  const { one, outputs } = synthesiseWith({ config: { console: { users: USERS } } });
  const { PolicyDocument } = one("IAM::Role", "Console").Properties.Policies.find(
    ({ PolicyName }) => PolicyName === "Work",
  );
  const allowed = { Statement: PolicyDocument.Statement.filter(({ Effect }) => Effect === "Allow") };
  const permissions = new Permissions(allowed, site.stack.resources, JSON.parse(outputs[RESOURCES_OUTPUT].Value));
  const [, itemId] = /\/items\/([\w-]+)/.exec((await admin.ask("/")).body);
  const failed = await site.send("failed.edi", containerStatus("VD", "2026-12-05T10:00"));
  await site.fail(failed);
  hosted.around = permissions.recording();

  const visitor = await hosted.signedIn(ADMIN);
  const valueFor = (path) =>
    path.endsWith("/redrive") ? failed.fileId : ({ files: hold.fileId, items: itemId }[path.split("/")[1]] ?? "local");
  const form = new URLSearchParams({ id: itemId, note: "By phone", to: CLERK, until: "2099-01-01" });
  for (const { name, method, path } of guardedRoutes(valueFor)) {
    const { status } = await (method === "GET" ? visitor.ask(`${path}?q=TDWU4082150`) : visitor.post(path, form));
    expect.soft(status, name).toBeLessThan(500);
  }
  await visitor.post("/auth/sign-out");

  // The emulator keeps no versions, no original here has gone missing, and no subject is large.
  const unreached = [
    "InboundBucket s3:ListBucket",
    "InboundObjects s3:GetObjectVersion",
    "LargeSnapshots s3:PutObject",
  ];
  expect(permissions.compare()).toEqual({ missing: [], unused: unreached });
});
