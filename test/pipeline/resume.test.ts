import { CreateBucketCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { provisionTable } from "../../lib/local/provision.ts";
import { MOST_HANDOVERS } from "../../lib/pipeline/process-handler.ts";
import { getFile, saveFile } from "../../lib/store/files.ts";
import { reserveControlNumbers } from "../../lib/store/ledger.ts";
import { connect } from "../../lib/store/stack.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { startStack } from "../support/harness.ts";
import { startWorker, unpacked, upload } from "../support/workers.ts";
import { holds } from "../support/x12-files.ts";

/** Past the time at which a worker stops, and short of its timeout. */
const LATE = 730_000;
const bills = (count, from = 0) => Array.from({ length: count }, (_, index) => `SV${1000 + from + index}`);
const rowsIn = ({ action, input }) =>
  action === "BatchWriteItem"
    ? Object.values(input.RequestItems)[0].flatMap(({ PutRequest }) => PutRequest?.Item ?? [])
    : [];

/** A worker that finds it late after any call that `isSlow` picks, and keeps the messages that it hands over. */
function slowWorker(harness, isSlow) {
  const [calls, handedOver] = [[], []];
  let isLate = false;
  const worker = startWorker(harness, async (call, proceed) => {
    calls.push(call);
    if (call.action === "SendMessage") return { output: handedOver.push(call.input.MessageBody) };
    if (!isLate && isSlow(call)) {
      isLate = true;
      await harness.clock.sleep(LATE);
    }
    return proceed();
  });
  const invoke = (body) => {
    isLate = false;
    return worker.process(body);
  };
  async function finish(body, between = async () => {}) {
    expect(await invoke(body)).toBe(true);
    for (const next of handedOver) {
      await between();
      expect(await invoke(next)).toBe(true);
    }
  }
  return { worker, calls, handedOver, invoke, finish };
}

test("a file stored over several invocations ends as one stored at once, and no row is written twice", async () => {
  const harness = await startStack();
  const { event, fileId } = await upload(harness, "local/long.edi", holds(1, bills(30)) + holds(2, bills(30, 30)));
  const { resources } = harness.stack;
  await provisionTable(harness.stack, "clean");
  await harness.stack.s3.send(new CreateBucketCommand({ Bucket: "clean" }));
  const clean = slowWorker(harness, () => false);
  clean.worker.resources = { ...resources, table: "clean", resultsBucket: "clean", outboundBucket: "clean" };
  await clean.finish(event);

  let batches = 0;
  const slow = slowWorker(harness, (call) => rowsIn(call).length === 25 && ++batches <= 3);
  const seen = [];
  await slow.finish(event, async () => {
    seen.push((await harness.timeline("TDWKSV1000")).length);
    // Another file of the partner's takes the next control number meanwhile.
    await reserveControlNumbers(connect(resources, harness.stack), "local", 1, `other ${seen.length}`);
  });

  expect(seen.length).toBeGreaterThanOrEqual(2);
  expect(seen.filter((lines) => lines > 0)).toEqual([]);
  const written = ({ calls }) =>
    calls
      .flatMap(rowsIn)
      .filter(({ pk }) => /^(REFERENCE|DOCUMENTS)/.test(pk))
      .map((row) => JSON.stringify(unpacked(row)))
      .sort();
  expect(written(slow)).toEqual(written(clean));
  expect(await harness.objects("clean")).toEqual({
    ...(await harness.objects("outbound")),
    ...(await reports(harness)),
  });
  expect(await getFile(harness.stack, fileId)).not.toHaveProperty("progress");
  expect(await harness.timeline("TDWKSV1000")).toHaveLength(1);
});

async function reports(harness) {
  const { "config.json": _, ...others } = await harness.objects("results");
  return others;
}

test("a file is handed over ten times at most, and its retries still go on from where it stopped", async () => {
  const harness = await startStack();
  const { event, fileId } = await upload(harness, "local/long.edi", holds(1, bills(20)));
  const slow = slowWorker(harness, () => true);
  const stored = [];
  let body = event;
  for (let handover = 0; handover < MOST_HANDOVERS; handover++) {
    expect(await slow.invoke(body)).toBe(true);
    stored.push((await getFile(harness.stack, fileId)).progress.rows.count);
    body = slow.handedOver.at(-1);
  }
  expect(await slow.invoke(body)).toBe(false);
  stored.push((await getFile(harness.stack, fileId)).progress.rows.count);

  expect(slow.handedOver).toHaveLength(10);
  expect(stored).toEqual([...new Set(stored)].sort((a, b) => a - b));
  expect(await startWorker(harness).process(body)).toBe(true);
  expect((await getFile(harness.stack, fileId)).outcome.documents).toEqual({ accepted: 20, rejected: 0 });
});

test.each([
  ["has other rows", (rows) => ({ ...rows, count: rows.count + 9 })],
  ["has fewer rows", (rows) => ({ ...rows, count: 1e6 })],
])("a file that %s after a deploy is stored whole again", async (_, change) => {
  const harness = await startStack();
  const { event, fileId } = await upload(harness, "local/long.edi", holds(1, bills(8)));
  await slowWorker(harness, () => true).invoke(event);
  const record = await getFile(harness.stack, fileId);
  const progress = { ...record.progress, rows: change(record.progress.rows) };
  await saveFile(harness.stack, { ...record, progress }, record.lease.owner);

  const worker = startWorker(harness);
  expect([await worker.process(event), await worker.process(event)]).toEqual([false, true]);
  for (const bill of bills(8)) expect(await harness.timeline(`TDWK${bill}`)).toHaveLength(1);
});

test("the check of a great many control numbers goes on where it stopped, and remembers those that were reused", async () => {
  const harness = await startStack();
  await harness.send(holds(10, ["SV1"]));
  const empty = Array.from({ length: 990 }, (_, index) => holds(100 + index, []));
  const content = [
    ...empty.slice(0, 500),
    holds(10, ["SV2"]),
    ...empty.slice(500),
    ...bills(11).map((bill, n) => holds(20 + n, [bill])),
  ];
  const { event, fileId } = await upload(harness, "local/many.edi", content.join(""));
  const isClaim = ({ action, input }) => action === "PutItem" && input.Item.pk.startsWith("INTERCHANGE#");
  const slow = slowWorker(harness, isClaim);

  await slow.finish(event);

  expect(slow.handedOver).toHaveLength(2);
  expect(slow.calls.filter(isClaim)).toHaveLength(12);
  expect((await getFile(harness.stack, fileId)).outcome.documents).toEqual({ accepted: 11, rejected: 1 });
});

test("a zip is handed over between its entries, and only after one is done", async () => {
  const harness = await startStack();
  const entries = ["LK1", "LK2"].map((name) => ({ name, content: aes.corrected("2026-12-07", name) }));
  const { event, fileId } = await upload(harness, "local/week.zip", zip(entries));
  const slow = slowWorker(harness, ({ input }) => input.TopicArn === harness.stack.resources.eventsTopic);

  await slow.invoke(event);
  expect((await harness.files()).map(({ file }) => file)).toEqual([expect.stringContaining("LK1")]);
  await slow.finish(slow.handedOver.pop());

  expect(await getFile(harness.stack, fileId)).toMatchObject({ entries: 2 });
  expect(await harness.acknowledgements()).toHaveLength(2);
});
