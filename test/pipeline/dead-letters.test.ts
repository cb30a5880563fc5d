import { SendMessageCommand, SetQueueAttributesCommand } from "@aws-sdk/client-sqs";
import { expect, test } from "vitest";
import { receive, remove } from "../../lib/local/queue.ts";
import { summarise } from "../../lib/operations/files.ts";
import { redriveFile } from "../../lib/operations/replay.ts";
import { countMessages } from "../../lib/store/queues.ts";
import { QUEUE } from "../../lib/store/resources.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { startStack } from "../support/harness.ts";
import { failing, isCommit, startWorker, upload } from "../support/workers.ts";
import { holds } from "../support/x12-files.ts";

const HOLD = holds(7, ["SV100"]);

const statuses = async (harness) => (await harness.files()).map((record) => summarise(record).status).sort();
const subjects = async (harness) => (await harness.emails()).map(({ subject }) => subject);

/** Moves what is on the queue, and any further messages, to the dead letters, and has them followed up. */
async function letDie(harness, ...others) {
  const { stack } = harness;
  const { queueUrl, deadLetterQueueUrl: QueueUrl } = stack.resources;
  const waiting = await receive(stack, queueUrl);
  await remove(stack, queueUrl, waiting);
  for (const MessageBody of [...waiting.map(({ Body }) => Body), ...others])
    await stack.sqs.send(new SendMessageCommand({ QueueUrl, MessageBody }));
  await harness.followUp("dead-letters");
  expect(await countMessages(stack, QueueUrl)).toBe(0);
}

async function redrive(harness) {
  const [failed] = await harness.files({ status: "failed" });
  await redriveFile(harness.stack, failed);
}

test("a file that runs out of retries shows as failed, is alerted on, and is finished by a redrive", async () => {
  const harness = await startStack();
  const { stack } = harness;
  const { queueUrl: QueueUrl } = stack.resources;
  const { fileId } = await upload(harness, "local/hold.edi", HOLD);
  await stack.sqs.send(new SetQueueAttributesCommand({ QueueUrl, Attributes: { VisibilityTimeout: "0" } }));
  const worker = startWorker(harness, failing(isCommit));
  let attempts = 0;
  while ((await countMessages(stack, QueueUrl)) > 0)
    for (const { Body } of await receive(stack, QueueUrl)) attempts += Number(!(await worker.process(Body)));
  await stack.sqs.send(new SetQueueAttributesCommand({ QueueUrl, Attributes: { VisibilityTimeout: "600" } }));
  expect(attempts).toBe(QUEUE.maxReceiveCount);

  await harness.followUp("dead-letters");
  expect(await statuses(harness)).toEqual(["failed"]);
  expect(await harness.emails()).toMatchObject([{ message: expect.stringContaining(`tradedrop redrive ${fileId}`) }]);
  expect(await harness.acknowledgements()).toEqual([]);

  await redrive(harness);
  await harness.drain();
  expect(await statuses(harness)).toEqual(["accepted"]);
  expect(await subjects(harness)).toEqual([expect.stringMatching(/^Failed/), expect.stringMatching(/^Action/)]);
  expect(await harness.acknowledgements()).toHaveLength(1);
});

test("a repeated event that dies is one failure, and a redrive that dies is another", async () => {
  const harness = await startStack();
  const { event } = await upload(harness, "local/hold.edi", HOLD);
  await letDie(harness, event);
  expect(await harness.emails()).toHaveLength(1);
  await redrive(harness);
  await letDie(harness);
  expect(await harness.emails()).toHaveLength(2);
});

test("an event that dies after its twin succeeded is no failure", async () => {
  const harness = await startStack();
  const { event } = await upload(harness, "local/hold.edi", HOLD);
  await startWorker(harness).process(event);
  await letDie(harness);
  expect(await statuses(harness)).toEqual(["accepted"]);
  expect(await subjects(harness)).toEqual([expect.stringMatching(/^Action/)]);
});

test("a zip that was stored but not announced shows as failed, and its redrive sends only what is left", async () => {
  const harness = await startStack();
  const entries = ["LK1", "LK2"].map((name) => ({ name, content: aes.reminder("2026-12-05", name) }));
  const { event, fileId } = await upload(harness, "local/week.zip", zip(entries));
  await startWorker(
    harness,
    failing(({ input }) => input.Subject && input.MessageAttributes.fileId.StringValue === `${fileId}-2`),
  ).process(event);
  await letDie(harness);
  expect(await statuses(harness)).toEqual(["accepted", "accepted", "failed"]);

  await redrive(harness);
  await harness.drain();
  expect(await statuses(harness)).toEqual(["accepted", "accepted"]);
  expect((await harness.emails()).map(({ attributes }) => attributes.fileId)).toEqual([
    `${fileId}-1`,
    fileId,
    `${fileId}-2`,
  ]);
  expect(await harness.acknowledgements()).toHaveLength(2);
});

test("a folder marker or temporary name that dies is no failed file, and the upload is still watched", async () => {
  const harness = await startStack();
  await harness.put("local/archive/", "");
  await harness.put("local/month.dat.filepart", "half a fi");
  await letDie(harness);
  expect(await statuses(harness)).toEqual([]);

  harness.clock.set(new Date(Date.now() + 2 * 3_600_000).toISOString());
  await harness.followUp("abandoned-uploads");
  expect(await subjects(harness)).toEqual([expect.stringMatching(/^Upload never finished/)]);
});

test("messages that are not ours are reported, however long and however many", async () => {
  const harness = await startStack();
  await letDie(harness, ...Array.from({ length: 12 }, (_, index) => `${index} ${"x".repeat(250_000)}`));
  await harness.followUp("held-alerts");
  const text = (await harness.emails()).map(({ message }) => message).join("");
  expect(text.match(/is not one that tradedrop sends/g)).toHaveLength(12);
});
