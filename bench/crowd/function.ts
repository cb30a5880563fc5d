/** One Lambda function with one file, in a thread of its own. It is invoked until no message is left. */
import { createReadStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import { parentPort, workerData } from "node:worker_threads";
import type { SQSEvent } from "aws-lambda";
import { parseConfig } from "../../lib/config/load.ts";
import { LOOPBACK, localClients } from "../../lib/local/clients.ts";
import { processHandler } from "../../lib/pipeline/process-handler.ts";
import { requestMessage } from "../../lib/pipeline/requests.ts";
import { fileIdOf, getFile, isSettled } from "../../lib/store/files.ts";
import { QUEUE } from "../../lib/store/resources.ts";
import { connect } from "../../lib/store/stack.ts";
import { LATENCY_SECONDS } from "../aws/meter.ts";
import { STUB_RESOURCES } from "../aws/stub.ts";
import { StubTable, type TableInput } from "../aws/stub-table.ts";
import { SimulatedClock } from "./simulated-clock.ts";
import { TableRate, writeUnitsOf } from "./table-rate.ts";

export interface Job {
  path: string;
  rate: SharedArrayBuffer;
  /** Every thread's simulated time, and this one's place among them. */
  times: SharedArrayBuffer;
  place: number;
  timeoutSeconds: number;
}

/** Times are simulated seconds. */
export interface Done {
  invocations: number[];
  retries: number;
  finishedAt: number;
  /** Absent if the file was not stored and announced. */
  documents?: number;
  pages?: number;
  /** How many times any page of documents was written. */
  pagesWritten: number;
  writeUnits: number;
  throttled: number;
}

const { path, rate, times, place, timeoutSeconds }: Job = workerData;
const clock = new SimulatedClock(times, place);
const done: Done = { invocations: [], retries: 0, finishedAt: 0, pagesWritten: 0, writeUnits: 0, throttled: 0 };
const origin = { key: "local/large.edi", versionId: "1", size: statSync(path).size };
const messages = [requestMessage({ kind: "file", origin, receivedAt: clock.now().toISOString() })];
const table = new StubTable();
const tableRate = new TableRate(rate);

function admit(item: TableInput["Item"], now: number): boolean {
  const units = writeUnitsOf(item);
  const isAdmitted = tableRate.take(units, now);
  if (!isAdmitted) done.throttled += 1;
  else done.writeUnits += units;
  if (isAdmitted && String(item?.pk).startsWith("DOCUMENTS#")) done.pagesWritten += 1;
  return isAdmitted;
}

async function answerTable(operation: string, input: TableInput): Promise<object> {
  clock.keepInStep();
  // A single write that is throttled is tried again by the SDK, which this stands in for.
  if (operation === "PutItem" || operation === "UpdateItem")
    while (!admit(input.Item, clock.elapsed)) await clock.sleep(50);
  if (operation !== "BatchWriteItem") return table.answer(operation, input);
  const now = clock.elapsed;
  const writes = input.RequestItems?.[STUB_RESOURCES.table] ?? [];
  const { taken = [], left } = Object.groupBy(writes, ({ PutRequest }) =>
    admit(PutRequest?.Item, now) ? "taken" : "left",
  );
  table.answer(operation, { RequestItems: { taken } });
  return { UnprocessedItems: { [STUB_RESOURCES.table]: left } };
}

function answerOther(operation: string, input: { Bucket?: string; MessageBody?: string }): object {
  if (input.MessageBody) messages.push(input.MessageBody);
  if (operation !== "GetObject") return { UploadId: "stub", ETag: "stub" };
  const isConfig = input.Bucket === STUB_RESOURCES.configBucket;
  return { Body: isConfig ? Readable.from([Buffer.from(JSON.stringify(parseConfig({})))]) : createReadStream(path) };
}

// Every call is answered before it is marshalled, so this address is never used.
const unused = `http://${LOOPBACK}:9`;
const clients = localClients({ accessKeyId: "STUB", messagingEndpoint: unused, dynamodbEndpoint: unused });
for (const service of ["s3", "dynamodb", "sns", "sqs"] as const) {
  (clients[service] as typeof clients.s3).middlewareStack.add(
    (_, { commandName = "" }) =>
      async ({ input }): Promise<{ output: never; response: undefined }> => {
        await clock.sleep(LATENCY_SECONDS[service] * 1000);
        const output = await (service === "dynamodb" ? answerTable : answerOther)(
          commandName.replace(/Command$/, ""),
          input as never,
        );
        return { output: output as never, response: undefined };
      },
    { step: "initialize", priority: "high" },
  );
}

const stack = connect(STUB_RESOURCES, clients);
const ignore = (): void => {};
const telemetry = { info: ignore, count: ignore, flush: ignore, error: console.error };
const handler = processHandler({ stack, clock, telemetry, epoch: "bench", pollSeconds: 0, retrySeconds: () => 0 });
for (const body of messages) {
  const begun = clock.elapsed;
  const event = { Records: [{ messageId: "1", body, attributes: { ApproximateReceiveCount: "1" } }] } as SQSEvent;
  const { batchItemFailures } = await handler(event, { getRemainingTimeInMillis: () => timeoutSeconds * 1000 });
  done.invocations.push((clock.elapsed - begun) / 1000);
  if (batchItemFailures.length > 0 && ++done.retries < QUEUE.maxReceiveCount) messages.push(body);
}
const record = await getFile(stack, fileIdOf(origin));
const outcome = record && isSettled(record) ? record.outcome : undefined;
clock.finish();
const ending = { finishedAt: clock.elapsed / 1000, documents: outcome?.documents.accepted, pages: outcome?.pages };
parentPort?.postMessage({ ...done, ...ending } satisfies Done);
