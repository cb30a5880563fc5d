import { expect, test } from "vitest";
import { asLambdaRecord, deliverBatch, LOCAL_INVOCATION, receive } from "../../lib/local/queue.ts";
import { processHandler } from "../../lib/pipeline/process-handler.ts";
import { aes } from "../support/aes-files.ts";
import { startStack } from "../support/harness.ts";

test("one bad message fails alone", async () => {
  const harness = await startStack();
  await harness.put("local/good.txt", aes.corrected("2026-12-07", "LK1"));
  const [good] = (await receive(harness.stack, harness.stack.resources.queueUrl)).map(asLambdaRecord);
  const Records = ["null", "{}", "not JSON"].map((body) => ({ ...good, receiptHandle: body, messageId: body, body }));

  const response = await processHandler(harness.runtime)({ Records: [...Records, good] }, LOCAL_INVOCATION);

  expect(response.batchItemFailures.map(({ itemIdentifier }) => itemIdentifier)).toEqual(["null", "{}", "not JSON"]);
  expect(await harness.files()).toMatchObject([{ outcome: { status: "accepted" } }]);
});

test("ten slow files dropped together are each tried at their first receive", async () => {
  const harness = await startStack();
  for (let file = 0; file < 10; file++) await harness.put(`local/${file}`, aes.corrected("2026-12-07", `LK${file}`));
  const telemetry = { ...harness.runtime.telemetry, count: () => harness.clock.sleep(130_000) };
  const handler = processHandler({ ...harness.runtime, telemetry });
  const receives = [];
  const watched = (event, invocation) => {
    receives.push(event.Records.map(({ attributes }) => attributes.ApproximateReceiveCount));
    return handler(event, invocation);
  };

  while ((await deliverBatch(harness.stack, watched)) > 0);

  expect(receives).toEqual(Array(10).fill(["1"]));
  expect((await harness.files()).map(({ outcome }) => outcome.status)).toEqual(Array(10).fill("accepted"));
});
