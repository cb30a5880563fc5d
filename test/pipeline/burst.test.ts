import { expect, test } from "vitest";
import { EMAILS_PER_MINUTE, emailOrHold } from "../../lib/alerts/email.ts";
import { zip } from "../intake/support.ts";
import { startStack } from "../support/harness.ts";
import { startWorker, upload } from "../support/workers.ts";
import { holdNumber } from "../support/x12-files.ts";

const range = (length) => Array.from({ length }, (_, index) => index);
const alert = (id, about, { partner = "local", body = `Body of ${id}.` } = {}) => ({
  id,
  partner,
  about: [about],
  subject: id,
  body,
  line: `Line of ${id}.`,
});

/** Notes when each email is published, by the test's clock. */
function timingEmails(harness, times) {
  return ({ input }, proceed) => {
    if (input.TopicArn === harness.stack.resources.alertsTopic) times.push(harness.clock.now().getTime());
    return proceed();
  };
}

const mostInOneSecond = (times) =>
  Math.max(...times.map((start) => times.filter((time) => time >= start && time <= start + 1000).length));

test("100 rejects in a minute become a few emails and a digest, and the holds among them go out at once", async () => {
  const harness = await startStack({ partners: [{ id: "local", acknowledgements: { receipts: false } }] });
  const times = [];
  const worker = startWorker(harness, timingEmails(harness, times));
  for (const part of range(5)) {
    const rejects = range(20).map((index) => ({ name: `${index}.txt`, content: "Not a trade file." }));
    const hold = { name: "hold.edi", content: holdNumber(part + 1) };
    const { event } = await upload(harness, `local/${part}.zip`, zip([...rejects, hold]));
    expect(await worker.process(event)).toBe(true);
    await harness.clock.sleep(10_000);
  }
  const early = (await harness.emails()).map(({ subject }) => subject);
  expect(early.filter((subject) => subject.startsWith("Action needed"))).toHaveLength(5);
  expect(early).toHaveLength(15);

  await worker.followUp("held-alerts");
  await worker.followUp("held-alerts");
  const emails = await harness.emails();
  expect(emails.slice(15)).toMatchObject([{ subject: "Digest: 90 more alerts from local" }]);
  const named = emails.flatMap(({ message }) => message.match(/\b[\da-f]{16}-\d+/g));
  const files = await harness.files();
  expect(files).toHaveLength(105);
  expect(named.sort()).toEqual(files.map(({ fileId }) => fileId).sort());
  expect(mostInOneSecond(times)).toBeLessThanOrEqual(10);
}, 600_000);

test("workers that all have an email to send keep under ten a second between them", async () => {
  const harness = await startStack();
  const times = [];
  const holding = await Promise.all(range(24).map((n) => upload(harness, `local/${n}.edi`, holdNumber(n + 1))));
  // Time moves on only when every worker is waiting, as it would if they were infinitely fast.
  let [working, sleepers] = [4, []];
  const wakeIfAllWait = async () => {
    if (sleepers.length < working) return;
    await harness.clock.sleep(1000);
    for (const wake of sleepers.splice(0)) wake();
  };
  const sleep = () => new Promise((wake) => sleepers.push(wake) && wakeIfAllWait());
  await Promise.all(
    range(4).map(async (lane) => {
      const worker = Object.assign(startWorker(harness, timingEmails(harness, times)), {
        clock: { now: harness.clock.now, sleep },
      });
      await worker.process(...holding.slice(lane * 6, lane * 6 + 6).map(({ event }) => event));
      working -= 1;
      await wakeIfAllWait();
    }),
  );
  expect(times).toHaveLength(24);
  expect(mostInOneSecond(times)).toBeLessThanOrEqual(10);
});

test("a flood of action alerts goes out whole, in digests that fit and keep partners apart", async () => {
  const harness = await startStack();
  for (const index of range(EMAILS_PER_MINUTE.action)) await emailOrHold(harness, alert(`early-${index}`, "action"));
  const late = range(10).map((index) =>
    alert(`late-${index}`, "action", { partner: index % 2 ? "odd" : "even", body: `<${index}${"é".repeat(30_000)}>` }),
  );
  for (const each of late) await emailOrHold(harness, each);
  await harness.followUp("held-alerts");

  const digests = (await harness.emails()).slice(EMAILS_PER_MINUTE.action);
  expect(digests.length).toBeLessThan(late.length);
  for (const { body, partner } of late) {
    expect(digests.filter(({ message }) => message.includes(body))).toMatchObject([
      { attributes: { partner, about: '["action"]' } },
    ]);
  }
});

test("an alert raised again after a crash goes the way it went before", async () => {
  const harness = await startStack();
  const alerts = range(EMAILS_PER_MINUTE.routine + 2).map((index) => alert(`a${index}`, "rejected"));
  for (const each of alerts) await emailOrHold(harness, each);
  await emailOrHold(harness, alerts[0]);
  await harness.clock.sleep(60_000);
  await emailOrHold(harness, alerts.at(-1));
  await harness.followUp("held-alerts");
  await emailOrHold(harness, alerts.at(-1));
  await harness.followUp("held-alerts");

  expect((await harness.emails()).slice(EMAILS_PER_MINUTE.routine)).toMatchObject([
    { attributes: { id: "a0" }, message: "Body of a0." },
    { subject: "Digest: 2 more alerts from local", message: expect.not.stringContaining("a0") },
  ]);
});
