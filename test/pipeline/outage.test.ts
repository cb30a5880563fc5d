import { once } from "node:events";
import { createServer } from "node:http";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import { expect, onTestFinished, test, vi } from "vitest";
import { withDeadline } from "../../lib/pipeline/follow-up/deadline.ts";
import { followUpHandler } from "../../lib/pipeline/follow-up/handler.ts";
import { processHandler } from "../../lib/pipeline/process-handler.ts";
import { claimFile } from "../../lib/store/files.ts";
import { lastFollowUpRun } from "../../lib/store/last-follow-up.ts";
import { awsClients } from "../../lib/store/stack.ts";
import { aes } from "../support/aes-files.ts";
import { startStack } from "../support/harness.ts";
import { ARRIVAL, intercept, sqsEvent, startWorker, upload } from "../support/workers.ts";

const lasting = (milliseconds) => ({ getRemainingTimeInMillis: () => milliseconds });
const lockTaken = ({ action, input }) => action === "UpdateItem" && input.Key.pk.match(/^LOCK#(.*)/)?.[1];

test("a download that stalls after its headers is retried, and counted for the alarm; a busy file is not", async () => {
  const harness = await startStack();
  const { event, fileId, origin } = await upload(harness, "local/stalls.txt", aes.corrected("2026-12-07", "LK1"));
  const server = createServer((_, response) => response.writeHead(200, { "content-length": origin.size }).write("A"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  vi.stubEnv("AWS_ENDPOINT_URL", `http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => vi.unstubAllEnvs());
  const stalling = awsClients(0.2).s3;
  const s3 = { send: (command) => (command.input.Key === origin.key ? stalling : harness.stack.s3).send(command) };
  const telemetry = { ...harness.runtime.telemetry, count: vi.fn(), error: vi.fn() };
  const handler = processHandler({ ...harness.runtime, stack: { ...harness.stack, s3 }, telemetry });

  expect((await handler(sqsEvent(event), lasting(900_000))).batchItemFailures).toHaveLength(1);
  expect(telemetry.error.mock.calls[0][1].error.name).toBe("TimeoutError");
  expect(await harness.files()).toEqual([]);

  const lease = { owner: "another", epoch: harness.runtime.epoch, until: Number.MAX_SAFE_INTEGER };
  await claimFile(harness.stack, { fileId, partner: "local", receivedAt: ARRIVAL }, lease, harness.clock.now());
  const healthy = processHandler({ ...harness.runtime, telemetry });
  expect((await healthy(sqsEvent(event), lasting(900_000))).batchItemFailures).toHaveLength(1);
  expect(telemetry.count.mock.calls).toEqual([["MessagesRetried", 1]]);
});

test("a duty that is stuck starves no other, and held alerts go before the digest", async () => {
  const harness = await startStack();
  const started = [];
  intercept(harness.stack, (call, proceed) => {
    if (lockTaken(call)) started.push(lockTaken(call));
    return call.input.QueueUrl === harness.stack.resources.deadLetterQueueUrl ? new Promise(() => {}) : proceed();
  });

  await expect(followUpHandler(harness.runtime)({}, lasting(12_000))).rejects.toThrow(/stopped after its \d seconds/);

  expect(started.filter((duty) => /dead-letters|held|digest/.test(duty))).toEqual([
    "dead-letters",
    "held-alerts",
    "daily-digest",
  ]);
  expect((await lastFollowUpRun(harness.stack)).failed).toMatchObject([{ duty: "dead-letters" }]);
});

test("work that wakes after its deadline can change nothing", async () => {
  const table = { put: vi.fn() };
  const { promise: woken, resolve: wake } = Promise.withResolvers();
  const work = vi.fn((stack) => woken.then(() => stack.table.put({})));
  await expect(withDeadline({ table, s3: {}, sns: {}, sqs: {} }, 1, work)).rejects.toThrow("stopped");
  wake();
  await expect(work.mock.results[0].value).rejects.toThrow("stopped");
  expect(table.put).not.toHaveBeenCalled();
});

test("a backlog of dead letters is left for the next run when the duty's time is used", async () => {
  const harness = await startStack();
  const QueueUrl = harness.stack.resources.deadLetterQueueUrl;
  const MessageBody = JSON.stringify({ Event: "s3:TestEvent" });
  for (let letter = 0; letter < 11; letter++)
    await harness.stack.sqs.send(new SendMessageCommand({ QueueUrl, MessageBody }));
  let deleted = 0;
  const worker = startWorker(harness, async ({ action }, proceed) => {
    if (action === "DeleteMessage" && ++deleted) await harness.clock.sleep(100_000);
    return proceed();
  });
  await worker.followUp("dead-letters");
  expect(deleted).toBe(10);
  await worker.followUp("dead-letters");
  expect(deleted).toBe(11);
});

test("the table is protected once it holds a file, and never in a trial stack", async () => {
  const harness = await startStack();
  const updates = [];
  const worker = startWorker(harness, async ({ action, input }, proceed) => {
    if (action === "DescribeTable") return { output: { Table: { DeletionProtectionEnabled: updates.length > 0 } } };
    return action === "UpdateTable" ? { output: updates.push(input) } : proceed();
  });
  const runAs = (protectsTable) => {
    worker.resources = { ...harness.stack.resources, protectsTable };
    return worker.followUp("protect-table");
  };
  await runAs(true);
  await harness.send(aes.corrected("2026-12-07", "LK1"));
  await runAs(false);
  expect(updates).toEqual([]);
  await runAs(true);
  await runAs(true);
  expect(updates).toEqual([{ TableName: "tradedrop", DeletionProtectionEnabled: true }]);
});
