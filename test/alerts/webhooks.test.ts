import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Webhook } from "standardwebhooks";
import { afterEach, expect, test, vi } from "vitest";
import { EMAILS_PER_MINUTE } from "../../lib/alerts/email.ts";
import { alertIncident } from "../../lib/alerts/system-alerts.ts";
import { post } from "../../lib/alerts/webhooks/post.ts";
import { redriveWebhooks, undeliveredByWebhook } from "../../lib/alerts/webhooks/queue.ts";
import { checkWebhookSecrets, readEndpoint, secretStoreOf } from "../../lib/alerts/webhooks/secrets.ts";
import { parseConfig } from "../../lib/config/load.ts";
import { countMessages } from "../../lib/store/queues.ts";
import { readDeliveries } from "../../lib/store/webhook-deliveries.ts";
import { startStack } from "../support/harness.ts";
import { answering, SIGNING_SECRET, startReceiver } from "../support/receiver.ts";
import { passThrough, startWorker } from "../support/workers.ts";

afterEach(() => vi.unstubAllEnvs());

/** A stack with a receiver for each of its webhooks. `send` offers every delivery once, and gives the waits asked for. */
async function withWebhooks(names, more = {}) {
  const input = { alerts: names.map((webhook) => ({ webhook })), ...more };
  const harness = await startStack(input);
  const receivers = {};
  for (const name of names) {
    receivers[name] = await startReceiver();
    vi.stubEnv(`TRADEDROP_WEBHOOK_${name.toUpperCase()}`, receivers[name].secret);
  }
  const config = parseConfig(input);
  const worker = startWorker(harness);
  return {
    ...harness,
    config,
    receivers,
    raise: (key) =>
      alertIncident(
        { ...harness, config },
        { key, partner: "local", about: "system", subject: key, lines: [`${key}.`] },
      ),
    async send() {
      const waits = [];
      worker.around = async (call, proceed) =>
        call.action === "ChangeMessageVisibility"
          ? waits.push(call.input.VisibilityTimeout) && { output: {} }
          : proceed();
      await worker.sendWebhooks(...(await readDeliveries(harness.stack)));
      worker.around = passThrough;
      return waits;
    },
  };
}

test("the json style verifies under the Standard Webhooks library, with one id on every attempt", async () => {
  const harness = await withWebhooks(["ops"]);
  const { ops } = harness.receivers;
  const raisedAt = new Date().toISOString();
  harness.clock.set(raisedAt);
  ops.answer = answering(503);
  await harness.raise("Café closed");
  expect(await harness.send()).toEqual([5]);
  await harness.clock.sleep(5000);
  ops.answer = answering(204);
  expect(await harness.send()).toEqual([]);

  const [first, second] = ops.requests;
  expect(new Webhook(SIGNING_SECRET).verify(second.body, second.headers)).toMatchObject({
    type: "alert.incident",
    timestamp: raisedAt,
    data: { partner: "local", about: ["system"], subject: "Café closed", text: "Café closed.\n" },
  });
  expect(second.headers["webhook-id"]).toBe(first.headers["webhook-id"]);
  expect(second.headers["webhook-id"]).not.toContain(".");
  expect(second.headers["webhook-timestamp"] - first.headers["webhook-timestamp"]).toBe(5);
  expect(await readDeliveries(harness.stack)).toEqual([]);
});

test("a receiver that stays down is backed off from, reported, dead-lettered, and sent everything by a redrive", async () => {
  const harness = await withWebhooks(["ops", "desk"]);
  const { stack, config, clock, receivers } = harness;
  receivers.ops.answer = answering(500);
  await harness.raise("A hold");
  const waits = [];
  for (let [wait] = await harness.send(); wait !== undefined; [wait] = await harness.send()) {
    waits.push(wait);
    await clock.sleep(wait * 1000);
  }
  expect(waits).toEqual([5, 15, 45, 135, 405, 1215, 3645, 10935, 14400, 14400, 14400, 14400]);
  expect([receivers.ops.requests.length, receivers.desk.requests.length]).toEqual([13, 1]);
  expect(await countMessages(stack, stack.resources.webhookDeadLetterQueueUrl)).toBe(1);

  await harness.followUp("webhooks");
  await harness.followUp("webhooks");
  expect((await harness.emails()).slice(1)).toMatchObject([
    { subject: "Webhook ops is not getting its alerts", message: expect.stringContaining("answered 500") },
  ]);

  receivers.ops.answer = answering(200);
  expect(await redriveWebhooks(stack, config)).toBe(2);
  await harness.send();
  const subjectsOf = ({ requests }) => requests.map(({ body }) => JSON.parse(body).data.subject);
  expect(subjectsOf(receivers.ops).slice(13)).toEqual(["A hold"]);
  expect(subjectsOf(receivers.desk)).toEqual(["A hold", "Webhook ops is not getting its alerts"]);
  expect(await undeliveredByWebhook(stack, config)).toEqual([]);
  expect(await countMessages(stack, stack.resources.webhookDeadLetterQueueUrl)).toBe(0);

  const kept = readFileSync(join(harness.dataDirectory, "log.ndjson"), "utf8") + JSON.stringify(await harness.emails());
  expect(kept).toContain("Webhook attempt failed");
  expect(kept).not.toMatch(/private-token|whsec_/);
});

test("Retry-After is honoured even by a message that comes back early, and two messages send one copy", async () => {
  const harness = await withWebhooks(["ops"]);
  const { ops } = harness.receivers;
  ops.answer = answering(429, { "retry-after": "120" });
  await harness.raise("A hold");
  expect(await harness.send()).toEqual([120]);
  await harness.clock.sleep(100_000);
  expect(await harness.send()).toEqual([20]);
  expect(ops.requests).toHaveLength(1);

  await harness.clock.sleep(20_000);
  ops.answer = answering(200);
  const [delivery] = await readDeliveries(harness.stack);
  await startWorker(harness).sendWebhooks(delivery, delivery);
  expect(ops.requests).toHaveLength(2);
});

test("each channel keeps its own pace, and a receiver that hangs holds up no other", async () => {
  const alerts = [{ webhook: "ops" }, { webhook: "chat", style: "slack" }];
  const harness = await withWebhooks(["ops", "chat"], { alerts });
  const { ops, chat } = harness.receivers;
  const hanging = [];
  chat.answer = (response) => hanging.push(response);
  for (let count = 0; count < 12; count++) await harness.raise(`Alert ${count}`);
  const sending = harness.send();
  await vi.waitFor(() => expect([ops.requests.length, hanging.length]).toEqual([12, 10]), 9000);
  for (const response of hanging) response.end();

  expect(await sending).toEqual([10, 10]);
  expect(await harness.emails()).toHaveLength(EMAILS_PER_MINUTE.routine);
  expect(await undeliveredByWebhook(harness.stack, harness.config)).toMatchObject([{ webhook: "chat", untried: 2 }]);
});

const NOW = new Date("2026-12-18T15:00:00Z");
const postTo = ({ url }, timeoutMilliseconds = 10_000) =>
  post({ url: new URL(url) }, { id: "msg_1", body: "{}", now: NOW, timeoutMilliseconds });

test.each([
  ["an endless answer", (response) => response.writeHead(200).write("more to come"), undefined],
  [
    "a dropped connection",
    (response) => response.destroy(),
    { problem: "The receiver could not be reached (ECONNRESET)." },
  ],
  [
    "a date to retry at",
    answering(503, { "retry-after": "Fri, 18 Dec 2026 15:02:00 GMT" }),
    { problem: "The receiver answered 503.", waitSeconds: 120 },
  ],
  ["nonsense to retry at", answering(503, { "retry-after": "soon" }), { problem: "The receiver answered 503." }],
  [
    "a redirect",
    answering(307, { location: "/elsewhere" }),
    { problem: "The receiver answered 307, and a redirect is never followed." },
  ],
])("an attempt that meets %s", async (_, answer, expected) => {
  const receiver = await startReceiver(answer);
  expect(await postTo(receiver)).toEqual(expected);
  expect(receiver.requests).toHaveLength(1);
});

test("an attempt gives up on a receiver that never answers", async () => {
  expect(await postTo(await startReceiver(() => {}), 50)).toEqual({
    problem: "The receiver did not answer in 0.05 s.",
  });
});

test.each([
  ["", "There is nothing in the variable TRADEDROP_WEBHOOK_NIGHT_DESK"],
  ["https://desk.example/private-token", 'no valid "url" in the variable TRADEDROP_WEBHOOK_NIGHT_DESK'],
  ['{"url": "http://desk.example/private-token"}', "must start with https://"],
  ['{"url": "http://127.0.0.1.desk.example/private-token"}', "must start with https://"],
  ['{"url": "https://desk.example/private-token", "secret": "private-token"}', "must be whsec_"],
])("the secret %j is refused without being quoted", async (value, expected) => {
  vi.stubEnv("TRADEDROP_WEBHOOK_NIGHT_DESK", value);
  const [{ problem }] = await checkWebhookSecrets({}, parseConfig({ alerts: [{ webhook: "night-desk" }] }));
  expect(problem).toContain(expected);
  expect(problem).not.toMatch(/private-token|desk\.example/);
});

test("a deployed stack reads Secrets Manager, names a missing secret, and allows no plain URL at all", async () => {
  const manager = await startReceiver();
  for (const [name, value] of Object.entries({
    AWS_ENDPOINT_URL: new URL(manager.url).origin,
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "test",
    AWS_EC2_METADATA_DISABLED: "true",
  }))
    vi.stubEnv(name, value);
  const store = secretStoreOf({ webhookSecretPrefix: "tradedrop/Drop/webhooks/" });
  const read = (status, body) => {
    manager.answer = (response) => response.writeHead(status).end(JSON.stringify(body));
    return readEndpoint(store, { name: "chat", style: "slack" });
  };

  expect((await read(200, { SecretString: '{"url": "https://chat.example/x"}' })).url.href).toBe(
    "https://chat.example/x",
  );
  expect(JSON.parse(manager.requests[0].body)).toEqual({ SecretId: "tradedrop/Drop/webhooks/chat" });
  expect((await read(200, { SecretString: manager.secret })).problem).toContain("must start with https://");
  expect((await read(400, { __type: "ResourceNotFoundException" })).problem).toContain(
    "nothing in the secret tradedrop/Drop/webhooks/chat. Create it",
  );
});
