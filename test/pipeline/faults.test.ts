import { CreateBucketCommand } from "@aws-sdk/client-s3";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { provisionTable } from "../../lib/local/provision.ts";
import { saveFacts } from "../../lib/store/alert-facts.ts";
import { countMessages } from "../../lib/store/queues.ts";
import { saveUpgrade } from "../../lib/store/rereadings.ts";
import { WEBHOOKS } from "../../lib/store/resources.ts";
import { Table } from "../../lib/store/table.ts";
import { digestPeriod, saveHeldBack } from "../../lib/store/warning-counts.ts";
import { addDelivery, changeDelivery, getDelivery } from "../../lib/store/webhook-deliveries.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { BEGUN, makeEarlierEdition } from "../support/earlier-edition.ts";
import { startStack } from "../support/harness.ts";
import { startReceiver } from "../support/receiver.ts";
import { ARRIVAL, awsError, PAST_THE_CLAIM, passThrough, startWorker, unpacked, upload } from "../support/workers.ts";
import { containerStatus, holds } from "../support/x12-files.ts";

const START = "2026-12-18T15:00:00Z";
const ERRORS = fc.sample(fc.constantFrom("ThrottlingException", "SlowDown", "InternalFailure", "TimeoutError"), 100);

const isWrite = ({ action }) => !/^(Get|BatchGet|Head|Query)/.test(action);
const isBatch = ({ action }) => action.startsWith("Batch");

/** Does half of a batch, and hands the rest back as DynamoDB does when it is short of capacity. */
async function leaveUnprocessed({ input }, proceed) {
  const [[table, request]] = Object.entries(input.RequestItems);
  const work = request.Keys ?? request;
  const asRequest = (part) => ({ [table]: request.Keys ? { ...request, Keys: part } : part });
  const half = work.length >> 1;
  const result = half > 0 ? await proceed({ RequestItems: asRequest(work.slice(0, half)) }) : { output: {} };
  result.output[request.Keys ? "UnprocessedKeys" : "UnprocessedItems"] = asRequest(work.slice(half));
  return result;
}

const failBefore = (_call, _proceed, error) => Promise.reject(error);
const failAfter = (_call, proceed, error) => proceed().finally(() => Promise.reject(error));

/** A read has no effect to come before or after, and a kill before any call is a kill after the write before it. */
const FAULTS = [
  { name: "fails before", appliesTo: () => true, strike: failBefore },
  { name: "fails after", appliesTo: isWrite, strike: failAfter },
  { name: "is killed after", appliesTo: isWrite, strike: failAfter, isFatal: true },
  {
    name: "loses the answer to, and repeats,",
    appliesTo: isWrite,
    strike: (_, proceed) => proceed().then(() => proceed()),
  },
  { name: "is left unprocessed items by", appliesTo: isBatch, strike: leaveUnprocessed },
];

const processing = (body) => (worker) => worker.process(body);
const followingUp = (duty) => (worker) =>
  worker.followUp(duty).then(
    ({ busy }) => busy.length === 0,
    () => false,
  );

async function owedToWebhook(harness, attempts, published) {
  vi.stubEnv("TRADEDROP_WEBHOOK_OPS", (await startReceiver()).secret);
  onTestFinished(() => vi.unstubAllEnvs());
  const key = { webhook: "ops", alertId: "late" };
  return {
    async prepare(_, table) {
      await saveFacts({ table }, { kind: "incident", id: "late", subject: "Late", lines: [], setting: {} }, START);
      await addDelivery({ table }, key, "json", new Date(START));
      await changeDelivery({ table }, await getDelivery({ table }, key), { attempts });
    },
    // A message that is left comes back once its attempt's claim has run out.
    invoke: async (worker) => (await worker.sendWebhooks(key)) || harness.clock.sleep(60_000).then(() => false),
    published,
  };
}

/** Each gives what to invoke, what must be there first, and the messages that a clean run publishes. */
const SCENARIOS = {
  async "an X12 file with a hold"(harness) {
    const { event } = await upload(harness, "local/hold.edi", holds(7, ["SV100"]));
    return { invoke: processing(event), published: ["acknowledgements", "alerts", "events"] };
  },
  async "a second AES reminder"(harness) {
    const first = await upload(harness, "local/first.txt", aes.reminder("2026-12-05", "LK1"));
    const { event } = await upload(harness, "local/second.txt", aes.reminder("2026-12-12", "LK1"));
    return {
      earlier: first.event,
      invoke: processing(event),
      published: ["acknowledgements", "alerts", "events"],
    };
  },
  async "the release of a hold"(harness) {
    const hold = await upload(harness, "local/hold.edi", containerStatus("PA", "2026-12-01T10:00"));
    const { event } = await upload(harness, "local/release.edi", containerStatus("CT", "2026-12-02T10:00"));
    return {
      earlier: hold.event,
      invoke: processing(event),
      published: ["acknowledgements", "alerts", "events"],
    };
  },
  async "a zip of twins"(harness) {
    const content = aes.corrected("2026-12-07", "LK1");
    const { event } = await upload(harness, "local/week.zip", zip(["a", "b"].map((name) => ({ name, content }))));
    return { invoke: processing(event), published: ["acknowledgements", "events", "acknowledgements", "events"] };
  },
  async "the upgrade"(harness) {
    const { event } = await upload(harness, "local/hold.edi", holds(7, ["SV100"]));
    return {
      async prepare(worker) {
        await worker.process(event);
        await saveUpgrade(await makeEarlierEdition(harness, worker.resources.table), BEGUN);
      },
      invoke: followingUp("upgrade"),
      published: [],
      isStruck: (call) => call.input.Item?.sk !== "LOCK" && (isWrite(call) || call.service === "s3"),
    };
  },
  async "a replay"(harness) {
    const file = await upload(harness, "local/corrected.txt", aes.corrected("2026-12-07", "LK1"));
    return {
      earlier: file.event,
      prepare: () => harness.configure({ partners: [{ id: "local", formats: ["x12"] }] }),
      invoke: processing(file.replay()),
      published: ["acknowledgements", "alerts", "events"],
    };
  },
  async "a dead letter"(harness) {
    const { event } = await upload(harness, "local/hold.edi", holds(7, ["SV100"]));
    const { sqs, resources } = harness.stack;
    return {
      prepare: () => sqs.send(new SendMessageCommand({ QueueUrl: resources.deadLetterQueueUrl, MessageBody: event })),
      invoke: followingUp("dead-letters"),
      published: ["alerts"],
    };
  },
  async "more held alerts than one batch takes"() {
    const alerts = Array.from({ length: 27 }, (_, index) => {
      const [id, about] = [`alert-${index}`, [index === 0 ? "action" : "rejected"]];
      return { pk: "HELD-ALERTS", sk: id, id, partner: "local", about, subject: id, body: id, line: id };
    });
    return {
      prepare: (_, table) => table.putAll(alerts),
      invoke: followingUp("held-alerts"),
      published: ["alerts", "alerts"],
    };
  },
  async "a file with a new warning and one seen earlier today, for a webhook"(harness) {
    const wrongDigit = (at) => containerStatus("VD", at).replace("*****0~", "*****1~");
    const first = await upload(harness, "local/first.edi", wrongDigit("2026-12-01T10:00"));
    const { event } = await upload(
      harness,
      "local/second.edi",
      wrongDigit("2026-12-02T10:00").replace("GS*QO", "GS*RO"),
    );
    return {
      async prepare(worker) {
        await worker.process(first.event);
        await harness.configure({ alerts: [{ webhook: "ops" }] });
      },
      invoke: processing(event),
      published: ["acknowledgements", "webhooks", "alerts", "events"],
      // The other scenarios strike the calls that store a file and raise an alert.
      isStruck: ({ input }) => /^WARN|^UNDELIVERED|webhooks$/.test(input.Item?.pk ?? input.QueueUrl),
    };
  },
  "a webhook's delivery": (harness) => owedToWebhook(harness, 0, []),
  "a webhook's dead letter": (harness) => owedToWebhook(harness, WEBHOOKS.attempts, ["webhook-dead-letters"]),
  "the daily digest": () => ({
    async prepare(_, table) {
      await digestPeriod({ table }, "2026-12-17", new Date("2026-12-17T12:00:00Z"));
      const held = { fileId: "00", partner: "local", processedAt: ARRIVAL, codes: ["file.title"] };
      await saveHeldBack({ table }, held, new Date(START));
    },
    invoke: followingUp("daily-digest"),
    published: ["alerts"],
    // It reads its lists before it writes, and raises its alert as a dead letter does.
    isStruck: ({ input }) => /^(DAILY-DIGEST|DONE#)/.test(input.Item?.pk),
  }),
};

/** Runs a scenario in a table and buckets of its own, so that every run's keys and ids are the same. */
function runner(harness, { earlier, prepare, invoke }) {
  const worker = startWorker(harness);
  let rowsOfEarlier = [];
  let runs = 0;
  return async (fault = undefined, target = -1) => {
    const name = `run-${runs++}`;
    await provisionTable(harness.stack, name);
    await harness.stack.s3.send(new CreateBucketCommand({ Bucket: name }));
    worker.resources = { ...harness.stack.resources, table: name, outboundBucket: name, resultsBucket: name };
    worker.around = passThrough;
    harness.clock.set(START);
    await harness.configure({});
    const table = new Table(harness.stack.dynamodb, name);
    await saveUpgrade({ table }, { ...BEGUN, isDone: true });
    // An earlier file is processed once, and its rows are copied for each run after that.
    if (earlier && rowsOfEarlier.length === 0) {
      worker.resources = { ...harness.stack.resources, table: name };
      await worker.process(earlier);
      worker.resources = { ...worker.resources, outboundBucket: name, resultsBucket: name };
      rowsOfEarlier = await harness.rows(name);
    } else await table.putAll(rowsOfEarlier);
    await prepare?.(worker, table);

    const calls = [];
    const messages = [];
    let isDead = false;
    worker.around = (call, proceed) => {
      if (isDead) return Promise.reject(awsError("Killed"));
      const takeEffect = (input = call.input) => {
        if (/^(Publish|SendMessage)$/.test(call.action)) messages.push(input);
        // The emulator's time cannot be moved on, so a letter that is not deleted comes back at once.
        return proceed(call.action === "ReceiveMessage" ? { ...input, VisibilityTimeout: 0 } : input);
      };
      if (calls.push(call) - 1 !== target) return takeEffect();
      isDead = fault.isFatal;
      return fault.strike(call, takeEffect, awsError(ERRORS[runs % ERRORS.length]));
    };
    if (!(await invoke(worker))) {
      // A worker that could fail cleanly has let go of its claim, unless that was the very call that failed.
      if (isDead || calls[target].input.Item?.sk === "LOCK") await harness.clock.sleep(PAST_THE_CLAIM);
      isDead = false;
      expect(await invoke(worker), "the redelivery succeeds").toBe(true);
    }
    return { calls, messages, state: await stateOf(harness, name, messages) };
  };
}

/** All that is stored and published, less the workers' bookkeeping and the time at which they worked. */
async function stateOf(harness, name, messages) {
  const rows = (await harness.rows(name)).filter(({ pk }) => !/^(RATE|LOCK)#/.test(pk)).map(unpacked);
  const state = {
    rows: rows.map(({ attempt: _, expiresAt: __, version: ___, ...row }) => row),
    objects: await harness.objects(name),
    messages: [...new Set(messages.map((message) => JSON.stringify(message)))].sort(),
    deadLetters: await countMessages(harness.stack, harness.stack.resources.deadLetterQueueUrl),
  };
  return JSON.parse(
    JSON.stringify(state)
      .replace(/2026-12-18T1[56]:[\d:.]+Z/g, "(now)")
      .replaceAll(name, "(bucket)"),
  );
}

test.each(Object.keys(SCENARIOS))(
  "%s ends as a clean run does, whichever call goes wrong",
  { timeout: 600_000 },
  async (title) => {
    const harness = await startStack();
    const scenario = await SCENARIOS[title](harness);
    const run = runner(harness, scenario);
    const clean = await run();
    expect(clean.messages.map(({ TopicArn, QueueUrl }) => (TopicArn ?? QueueUrl).split(/[:/]/).at(-1))).toEqual(
      scenario.published,
    );

    for (const [index, call] of clean.calls.entries()) {
      if (scenario.isStruck?.(call) === false) continue;
      for (const fault of FAULTS.filter(({ appliesTo }) => appliesTo(call))) {
        const { state, messages } = await run(fault, index);
        const what = `the handler ${fault.name} call ${index}, ${call.action}`;
        expect(state, what).toEqual(clean.state);
        expect(messages.length, what).toBeLessThanOrEqual(clean.messages.length + 1);
      }
    }
  },
);
