import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ListObjectsV2Command } from "@aws-sdk/client-s3";
import { DynamoDBDocumentClient, paginateScan } from "@aws-sdk/lib-dynamodb";
import { onTestFinished } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import type { ConfigInput } from "../../lib/config/schema.ts";
import { localClients } from "../../lib/local/clients.ts";
import { openLocalStack } from "../../lib/local/local-stack.ts";
import { deliverBatch, LOCAL_INVOCATION } from "../../lib/local/queue.ts";
import { awaitFile } from "../../lib/operations/drop.ts";
import { followUpHandler } from "../../lib/pipeline/follow-up/handler.ts";
import { processHandler } from "../../lib/pipeline/process-handler.ts";
import { fileIdOf, listFiles } from "../../lib/store/files.ts";
import { openReport, putInbound, readConfig, readObject, writeConfig } from "../../lib/store/objects.ts";
import { countMessages } from "../../lib/store/queues.ts";
import { disconnect } from "../../lib/store/stack.ts";
import { currentStates } from "../../lib/tracking/current-state.ts";
import { listItems } from "../../lib/tracking/list.ts";
import { timelineOf } from "../../lib/tracking/timeline.ts";
import { workItem } from "../../lib/tracking/work.ts";
import { enforceAwsLimits } from "./aws-limits.ts";
import { skipSigning } from "./quick-clients.ts";

export function sample(path: string) {
  return readFileSync(new URL(`../../samples/${path}`, import.meta.url), "utf8");
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tradedrop-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Time passes only when a test, or a sleeping handler, moves it. */
export function testClock(start = "2026-12-18T15:00:00Z") {
  let time = Date.parse(start);
  return {
    now: () => new Date(time),
    async sleep(milliseconds) {
      time += milliseconds;
    },
    set(iso) {
      time = Date.parse(iso);
    },
  };
}

/**
 * A local stack for one test, whose handlers run only when the test says so.
 * A handler's failure fails the test, so that no retry can hide it.
 */
export async function startStack(config: ConfigInput = {}) {
  const dataDirectory = temporaryFolder();
  const clock = testClock();
  const local = await openLocalStack({ dataDirectory, config: parseConfig(config), clock, isInMemory: true });
  onTestFinished(() => local.close());
  const { stack } = local;
  enforceAwsLimits(stack);
  skipSigning(stack, local.access);
  const errors = [];
  const runtime = { ...local.runtime };
  runtime.telemetry = { ...runtime.telemetry, error: (_, { error }) => errors.push(error) };
  const droppedAt = new Map();
  const process = processHandler(runtime);

  /** Dates each S3 event by the test's clock. */
  const dated = (handler) => (event, invocation) => {
    for (const record of event.Records) {
      record.body = record.body.replace(/"eventTime":"[^"]+"(.*?"key":"([^"]+)")/, (whole, rest, key) => {
        const time = droppedAt.get(decodeURIComponent(key.replaceAll("+", " ")));
        return time ? `"eventTime":"${time}"${rest}` : whole;
      });
    }
    return handler(event, invocation);
  };
  const deliveries = async (topic) => (await local.mailbox.read()).deliveries.filter((each) => each.topic === topic);
  const text = async (body) => Buffer.concat(await (await body).toArray()).toString();

  const harness = {
    ...local,
    runtime,
    clock,
    dataDirectory,
    dated,
    configure: (next: ConfigInput) => writeConfig(stack, parseConfig(next)),

    /** Puts an object in the inbound bucket under exactly this key, and gives its file id. */
    async put(key, content) {
      await clock.sleep(10);
      droppedAt.set(key, clock.now().toISOString());
      return fileIdOf(await putInbound(stack, key, [Buffer.from(content)]));
    },
    async drain() {
      while ((await countMessages(stack, stack.resources.queueUrl)) > 0) {
        await deliverBatch(stack, dated(process), { waitSeconds: 1 });
        if (errors.length > 0) throw errors[0];
      }
    },
    /** Drops a file, processes it, and gives its record. */
    async send(content, { name = "file.txt", partner = "local" } = {}) {
      const fileId = await harness.put(`${partner}/${droppedAt.size}/${name}`, content);
      await harness.drain();
      return (await awaitFile(stack, fileId))[0];
    },
    followUp: (...duties) => followUpHandler(runtime)(duties.length > 0 ? { duties } : {}, LOCAL_INVOCATION),

    /** What tracking's readers take. */
    place: async () => ({ stack, config: await readConfig(stack), now: clock.now() }),
    items: async (filter) => collect(listItems(await harness.place(), filter)),
    timeline: async (reference, after) => collect(timelineOf(await harness.place(), reference, after)),
    states: async (reference) => currentStates(await harness.place(), reference),
    work: async (id, action, more) => workItem(await harness.place(), id, { action, by: "clerk", ...more }),

    files: (filter) => collect(listFiles(stack, filter)),
    report: async ({ fileId, outcome }) => JSON.parse(await text(openReport(stack, { fileId, run: outcome.run }))),
    emails: () => deliveries("alerts"),
    acknowledgements: async () => (await deliveries("acknowledgements")).map(({ message }) => JSON.parse(message)),
    /** A bucket's objects as text, by key. */
    async objects(Bucket) {
      const { Contents = [] } = await stack.s3.send(new ListObjectsV2Command({ Bucket }));
      return Object.fromEntries(
        await Promise.all(Contents.map(async ({ Key }) => [Key, await text(readObject(stack, Bucket, Key))])),
      );
    },
    /** Every item in the table, through a client that is allowed to scan. */
    async rows(TableName = stack.resources.table) {
      const clients = localClients(local.access);
      const client = DynamoDBDocumentClient.from(clients.dynamodb);
      const pages = await collect(paginateScan({ client }, { TableName }));
      disconnect(clients);
      return pages.flatMap(({ Items }) => Items);
    },
  };
  return harness;
}
