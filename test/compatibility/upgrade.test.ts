/** Today's readers make other digests of many files than a release did. Its files must be known again all the same. */
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { unpack } from "../../lib/intake/unpack.ts";
import { localClients } from "../../lib/local/clients.ts";
import { startEmulators } from "../../lib/local/emulators.ts";
import { provision } from "../../lib/local/provision.ts";
import { exportDocuments } from "../../lib/operations/export.ts";
import { getFile, listFiles } from "../../lib/store/files.ts";
import { openReport, originalSource, readConfig } from "../../lib/store/objects.ts";
import { inParallel } from "../../lib/store/parallel.ts";
import { isUpgraded, saveUpgrade } from "../../lib/store/rereadings.ts";
import { connect, disconnect } from "../../lib/store/stack.ts";
import { timelineOf } from "../../lib/tracking/timeline.ts";
import { BEGUN } from "../support/earlier-edition.ts";
import { collect, temporaryFolder, testClock } from "../support/harness.ts";
import { skipSigning } from "../support/quick-clients.ts";
import { ARRIVAL, awsError, PAST_THE_CLAIM, startWorker, upload } from "../support/workers.ts";

const FIXTURES = `${import.meta.dirname}/fixtures`;

/** As a deployed stack is just after a deploy. `openLocalStack` would upgrade it. */
async function openAsItWas(release) {
  const folder = temporaryFolder();
  execFileSync("tar", ["--no-same-owner", "-xzf", `${FIXTURES}/${release}/folder.tar.gz`, "-C", folder]);
  const dataDirectory = join(folder, "data");
  const { access, stop } = await startEmulators(dataDirectory);
  const clients = localClients(access);
  onTestFinished(() => Promise.all([disconnect(clients), stop()]));
  skipSigning(clients, access);
  const stack = connect(await provision(clients), clients);
  const files = await collect(listFiles(stack));
  const clock = testClock(files[0].receivedAt);
  return { access, stack, dataDirectory, clock, runtime: { epoch: "upgraded" }, files };
}

async function originalOf({ stack }, { origin, entry = 1 }) {
  const sources = await collect(unpack(originalSource(stack, origin)));
  return Buffer.concat(await collect(sources[entry - 1].open())).toString("latin1");
}

const asItWas = (text) => text;
const withOtherLineEnds = (text) =>
  text.includes("\r\n") ? text.replaceAll("\r\n", "\n") : text.replaceAll("\n", "\r\n");

async function send(harness, worker, partner, text) {
  const { fileId, event } = await upload(harness, `${partner}/${crypto.randomUUID()}`, Buffer.from(text, "latin1"));
  expect(await worker.process(event.replace(ARRIVAL, harness.clock.now().toISOString()))).toBe(true);
  return getFile(harness.stack, fileId);
}

async function expectDuplicate(harness, worker, file, change) {
  const { fileId, outcome } = await send(harness, worker, file.partner, change(await originalOf(harness, file)));
  const what = `${file.file} ${change.name}`;
  expect.soft(outcome.duplicateOf, what).toBe(file.outcome.duplicateOf ?? file.fileId);
  const report = Buffer.concat(await (await openReport(harness.stack, { fileId, run: outcome.run })).toArray());
  expect.soft(report.toString(), what).not.toMatch(/TA1\W[^~]*\W025/);
}

const DAYS = { since: "2026-12-01", until: "2026-12-07" };
const namesOf = (documents) => documents.map(({ fileId, line }) => `${fileId} ${line}`);

describe.each(readdirSync(FIXTURES))("a stack written by %s", { timeout: 300_000 }, (release) => {
  test("knows a file sent again before the upgrade has reached it", async () => {
    const harness = await openAsItWas(release);
    const worker = startWorker(harness);
    const files = harness.files.filter(({ file }) => /^(214|810|so)-|^ns-hold\.|^hold-again|first\.edi$/.test(file));
    expect(files).toHaveLength(6);
    for (const file of files) await expectDuplicate(harness, worker, file, withOtherLineEnds);
    expect(await isUpgraded(harness.stack)).toBe(false);
  });

  test("is upgraded though killed on the way, and then knows every file and exports the same", async () => {
    const harness = await openAsItWas(release);
    const { stack, files } = harness;
    const exported = await collect(exportDocuments(stack, {}));
    const ofOneWeek = namesOf(await collect(exportDocuments(stack, DAYS)));
    expect(ofOneWeek.length).toBeGreaterThan(2);

    await saveUpgrade(stack, BEGUN);
    let writesLeft = 20;
    const killed = startWorker(harness, ({ action }, proceed) => {
      if (/^(Put|Update|BatchWrite)/.test(action)) writesLeft -= 1;
      return writesLeft < 0 ? Promise.reject(awsError("Killed")) : proceed();
    });
    await expect(killed.followUp("upgrade")).rejects.toThrow("Killed");
    expect(namesOf(await collect(exportDocuments(stack, DAYS)))).toEqual(ofOneWeek);
    await harness.clock.sleep(PAST_THE_CLAIM);
    const worker = startWorker(harness);
    await worker.followUp("upgrade");
    expect(await isUpgraded(stack)).toBe(true);
    expect(await collect(listFiles(stack))).toEqual(files);
    expect(namesOf(await collect(exportDocuments(stack, DAYS)))).toEqual(ofOneWeek);
    expect(await collect(exportDocuments(stack, { since: "1990-01-01" }))).toEqual(exported);

    const stored = files.filter(({ outcome }) => outcome.status !== "rejected");
    for (const change of [asItWas, withOtherLineEnds])
      await inParallel(stored, (file) => expectDuplicate(harness, worker, file, change));

    // The release had no reader for an invoice, so its data is not today's.
    const invoice = await originalOf(
      harness,
      files.find(({ file }) => file === "810-invoice.edi"),
    );
    const inNewEnvelope = await send(harness, worker, "local", invoice.replaceAll("000000503", "000000999"));
    expect(inNewEnvelope.outcome.documents.accepted).toBe(1);
    expect(await collect(exportDocuments(stack, {}))).toEqual(exported);

    const place = { stack, config: await readConfig(stack), now: harness.clock.now() };
    const lines = await collect(timelineOf(place, "TDWKHB480917"));
    for (const file of files.filter(({ file }) => /^(ns|c1)-hold\./.test(file))) {
      const nextDay = (await originalOf(harness, file)).replace(/^([AZ]1703K42 {6})\d{6}/gm, "$1120926");
      expect((await send(harness, worker, "local", nextDay)).outcome.documents.accepted).toBe(1);
    }
    expect(await collect(timelineOf(place, "TDWKHB480917"))).toHaveLength(lines.length);
  });
});
