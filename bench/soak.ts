/**
 * Sends files through a local stack whose calls fail at random and which is killed again and again,
 * then checks that nothing was lost or doubled. Usage: npm run soak -- [files] [seed]
 * The seed fixes the files and the run of failures; which call meets which failure depends on timing.
 */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { sendHeldAlerts } from "../lib/alerts/burst-digest.ts";
import { redriveWebhooks, undeliveredByWebhook } from "../lib/alerts/webhooks/queue.ts";
import { localClients } from "../lib/local/clients.ts";
import { openLocalStack, untilIdle } from "../lib/local/local-stack.ts";
import { attach } from "../lib/local/ownership.ts";
import { redriveFile } from "../lib/operations/replay.ts";
import { grouped } from "../lib/report/text.ts";
import { fileIdOf, getFiles, isSettled } from "../lib/store/files.ts";
import { putInbound } from "../lib/store/objects.ts";
import { connect, disconnect, type Stack } from "../lib/store/stack.ts";
import { Dice } from "./inputs/dice.ts";
import { audit } from "./soak/audit.ts";
import { makeFiles, type SoakFile } from "./soak/files.ts";
import { SOAK_CONFIG, startReceiver } from "./soak/receiver.ts";

const WORKERS = 4;
const FILES_IN_FLIGHT = 200;
/** A claim or message that a failed call left stuck is freed only by a restart, so a stalled stack is killed too. */
const STALL_MILLISECONDS = 5000;

const [count = 1000, seed = 1] = process.argv.slice(2).map(Number);
if (![count, seed].every((number) => Number.isInteger(number) && number > 0 && number < 100_000)) {
  console.error("Usage: npm run soak -- [files] [seed], each from 1 to 99999");
  process.exit(2);
}
const files = makeFiles(count, seed);
const dice = new Dice(seed + 1);
const dataDirectory = mkdtempSync(join(tmpdir(), "tradedrop-soak-"));
const webhooks = await startReceiver(new Dice(seed + 2));
const started = Date.now();
const limitSeconds = 600 + files.length;

const unsent: SoakFile[] = [...files];
const unfinished = new Set<string>();
const redriven = new Set<string>();
const totals = { kills: 0, calls: 0, failed: 0, handovers: 0 };

function finished(): number {
  return files.length - unsent.length - unfinished.size;
}

/** Plays the partner, who sends again whatever a kill cut off, and the operator, who redrives what fails. */
async function feed(stack: Stack): Promise<void> {
  for (let file = unsent[0]; file && unfinished.size < FILES_IN_FLIGHT; file = unsent[0]) {
    file.fileId = fileIdOf(await putInbound(stack, file.key, Readable.from([file.bytes])));
    unfinished.add(file.fileId);
    unsent.shift();
  }
  for (const record of await getFiles(stack, [...unfinished])) {
    const failure = record.failure && `${record.fileId} ${record.failure.at}`;
    if (failure === undefined && isSettled(record)) unfinished.delete(record.fileId);
    if (failure === undefined || redriven.has(failure)) continue;
    await redriveFile(stack, record);
    redriven.add(failure);
  }
}

async function startStack(): Promise<{ child: ChildProcess; stack: Stack }> {
  const args = [dataDirectory, dice.between(1, 1e9), WORKERS].map(String);
  const child = fork(new URL("soak/faulty-stack.ts", import.meta.url), args);
  while (child.exitCode === null) {
    const visit = await attach(dataDirectory, false);
    visit?.leave();
    if (visit) return { child, stack: connect(visit.resources, localClients(visit.access, 1)) };
    await sleep(100);
  }
  throw new Error(`The stack did not start. Its data is in ${dataDirectory}`);
}

/** One life of the stack. The kill comes from a timer, so it can fall in the middle of anything. */
async function liveAndDie(): Promise<void> {
  const { child, stack } = await startStack();
  const exited = once(child, "exit");
  let counts = { calls: 0, failed: 0, handovers: 0 };
  child.on("message", (latest: typeof counts) => {
    counts = latest;
  });
  const quota = Math.min(files.length, finished() + (files.length * dice.between(8, 20)) / 100);
  let progress = { finished: finished(), at: Date.now() };
  while (!child.killed) {
    await feed(stack).catch((error: unknown) => {
      if (!child.killed) throw error;
    });
    if (finished() > progress.finished) progress = { finished: finished(), at: Date.now() };
    if (finished() >= quota || Date.now() - progress.at > STALL_MILLISECONDS)
      setTimeout(() => child.kill("SIGKILL"), dice.between(0, 300));
    await sleep(1000);
  }
  await exited;
  disconnect(stack);
  totals.kills += 1;
  totals.calls += counts.calls;
  totals.failed += counts.failed;
  totals.handovers += counts.handovers;
  console.error(`Kill ${totals.kills}: ${finished()} of ${files.length} files finished`);
}

setTimeout(() => {
  console.error(`Gave up after ${limitSeconds} s with ${unfinished.size} files unfinished. See ${dataDirectory}`);
  process.exit(1);
}, limitSeconds * 1000).unref();

while (finished() < files.length) await liveAndDie();

// Repeated events may still be queued. They are let through, because they are what could double something.
const local = await openLocalStack({ dataDirectory, config: SOAK_CONFIG, workers: WORKERS });
await untilIdle(local.stack);
await sendHeldAlerts({ ...local.runtime, hasTime: () => true });
// The back-off between attempts grows to hours, so what is still owed is redriven.
while ((await undeliveredByWebhook(local.stack, SOAK_CONFIG)).length > 0) {
  await redriveWebhooks(local.stack, SOAK_CONFIG);
  await sleep(5000);
}
const { lost, doubled, duplicates, emails, repeats, openItems } = await audit(local, files, [...webhooks.values()]);
await local.close();

const figures = {
  files: files.length,
  "of them duplicates": duplicates,
  workers: WORKERS,
  calls: totals.calls,
  "calls failed": totals.failed,
  kills: totals.kills,
  redrives: redriven.size,
  "files stopped and handed on": totals.handovers,
  "open items": openItems,
  emails,
  "alerts by webhook": webhooks.size,
  "messages repeated with the same id": repeats,
  seconds: Math.round((Date.now() - started) / 1000),
  lost: lost.length,
  doubled: doubled.length,
};
for (const [name, figure] of Object.entries(figures)) console.log(`${name.padEnd(36)}${grouped(figure).padStart(8)}`);
if (lost.length + doubled.length === 0) rmSync(dataDirectory, { recursive: true });
else {
  console.error([...lost, ...doubled, `The data is kept in ${dataDirectory}`].join("\n"));
  process.exitCode = 1;
}
