import { describe, expect, test } from "vitest";
import { startConsole } from "../../lib/console/server.ts";
import { sourceFromBytes } from "../../lib/intake/source.ts";
import { recentAccounts } from "../../lib/operations/accounts.ts";
import { countFilesByDay } from "../../lib/operations/daily-counts.ts";
import { explainAcknowledgement } from "../../lib/operations/explain-acknowledgement.ts";
import { readMarkedRows } from "../../lib/operations/marked-rows.ts";
import { check } from "../../lib/reading/check.ts";
import { sample, startStack } from "../support/harness.ts";
import { containerStatus, interchange } from "../support/x12-files.ts";
import { ask, signIn } from "./support.ts";

const badDate = () => containerStatus("VD", "2026-12-04T18:40").replace("VD*20261204", "VD*20261304");

test.each([
  ["an accepted set", containerStatus("VD", "2026-12-04T18:40"), false, "accepted, with 1 of 1 sets", []],
  [
    "a bad date",
    badDate(),
    true,
    "rejected, with 0 of 1",
    ['315 number 0001, segment 2 (B404): invalid date, "20261304"'],
  ],
  ["a wrong group count", badDate().replace("IEA*1", "IEA*2"), true, "rejected (group count wrong)", []],
])("explains the acknowledgement of %s", async (_, content, isRejection, summary, details) => {
  const [{ acknowledgements }] = await check(content);
  expect(await explainAcknowledgement(acknowledgements[0].body)).toEqual([
    { isRejection, summary: expect.stringContaining(summary), details: expect.arrayContaining(details) },
  ]);
});

describe("marked rows", () => {
  const bodies = Array.from({ length: 5000 }, (_, index) => [
    `B4***VD*${index === 60 || index === 90 ? "20261304" : "20261204"}*1840**TDWU*408215*****0`,
    "N9*BN*TW6204418",
    "R4*L*UN*USSAV*SAVANNAH",
  ]);
  const lines = interchange("QO", "315", bodies);

  test.each([
    ["a segment a line", lines],
    ["one line", lines.replaceAll("\n", "")],
    ["lines wrapped at 80", lines.replaceAll("\n", "").replace(/.{80}/g, "$&\n")],
  ])("start just before a finding and read little further, in a file of %s", async (_, text) => {
    const findings = (await check(text))[0].documents.flatMap((document) => document.findings);
    const whole = sourceFromBytes("long.edi", Buffer.from(text));
    let bytesRead = 0;
    async function* open(range) {
      for await (const chunk of whole.open(range)) {
        bytesRead += chunk.length;
        yield chunk;
      }
    }
    const { from, next, rows } = await readMarkedRows({ ...whole, open }, {}, findings, { around: findings[0] });
    // The 61st set's B4 is row 304. The other bad one is row 454, past the window.
    expect([from, next, findings.length]).toEqual([294, 394, 2]);
    expect(rows.flatMap((row, index) => row.findings.map(() => from + index))).toEqual([304]);
    expect(bytesRead).toBeLessThan(text.length / 2);
  });
});

test("days, date filters and recent accounts follow the configured zone and the clock", async () => {
  const { stack, clock, send, place } = await startStack({ followUp: { timeZone: "America/Chicago" } });
  for (const [time, name, content] of [
    ["2026-12-17T05:59:00Z", "late-on-16th.dat", sample("pmmanage/two-branches.dat")],
    ["2026-12-17T06:01:00Z", "early-on-17th.dat", sample("pmmanage/letter-for-zero.dat")],
    ["2026-12-18T05:59:00Z", "late-on-17th.edi", containerStatus("VD", "2026-12-04T18:40")],
    ["2026-12-18T15:00:00Z", "on-18th.edi", containerStatus("VD", "2026-12-05T18:40")],
  ]) {
    clock.set(time);
    await send(content, { name });
  }
  const [seventeenth, eighteenth] = [
    { day: "2026-12-17", files: { accepted: 1, rejected: 1 } },
    { day: "2026-12-18", files: { accepted: 1 } },
  ];
  const { days, isCutShort } = await countFilesByDay(await place(), 2);
  expect([days, isCutShort]).toEqual([[seventeenth, eighteenth], false]);
  const short = await countFilesByDay(await place(), 14, { perShard: 1 });
  expect([short.days, short.isCutShort]).toEqual([[eighteenth], true]);

  const { accounts } = await recentAccounts(stack, clock.now());
  expect(accounts.map(({ account, month }) => `${account} ${month}`)).toEqual(["052140 2026-11", "052168 2026-11"]);
  expect((await recentAccounts(stack, new Date("2027-06-01"))).accounts).toEqual([]);

  const { url, close } = await startConsole({ stack, port: 0, clock });
  const page = new URL("/files?since=2026-12-17&until=2026-12-17", url);
  const { body } = await ask(page, { headers: { cookie: await signIn(url) } }).finally(close);
  expect(body.match(/[\w-]+th\.\w+/g)).toEqual(["late-on-17th.edi", "early-on-17th.dat"]);
});
