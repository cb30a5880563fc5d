/** Handlers that a test invokes itself, through clients whose every call it can watch, hold up, change or fail. */
import { gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { webhookHandler } from "../../lib/alerts/webhooks/sender.ts";
import { localClients } from "../../lib/local/clients.ts";
import { localRuntime } from "../../lib/local/local-runtime.ts";
import { followUpHandler } from "../../lib/pipeline/follow-up/handler.ts";
import { processHandler } from "../../lib/pipeline/process-handler.ts";
import { requestMessage } from "../../lib/pipeline/requests.ts";
import { fileIdOf } from "../../lib/store/files.ts";
import { putInbound } from "../../lib/store/objects.ts";
import { connect, disconnect } from "../../lib/store/stack.ts";
import { enforceAwsLimits } from "./aws-limits.ts";
import { skipSigning } from "./quick-clients.ts";

const INVOCATION = { getRemainingTimeInMillis: () => 900_000 };
/** Longer than any claim that these workers make. */
export const PAST_THE_CLAIM = 3_600_000;

/** `around(call, proceed)` stands between the caller and the SDK's retries. `proceed` may be given another input. */
export function intercept(clients, around) {
  for (const service of ["s3", "dynamodb", "sns", "sqs"]) {
    clients[service].middlewareStack.add(
      (next, { commandName }) =>
        (args) => {
          const call = { service, action: commandName.replace(/Command$/, ""), input: args.input };
          return around(call, (input = args.input) => next({ ...args, input }));
        },
      { step: "initialize", priority: "high" },
    );
  }
  return clients;
}

export const passThrough = (_call, proceed) => proceed();

export function awsError(name) {
  return Object.assign(new Error(`Injected ${name}`), { name });
}

/** Fails each call that passes a test, before it takes effect. */
export function failing(isWanted) {
  return (call, proceed) => (isWanted(call) ? Promise.reject(awsError("InternalFailure")) : proceed());
}

/** The write that makes a file's rows visible. */
export function isCommit({ action, input }) {
  return action === "PutItem" && input.Item.sk === "FILE" && input.Item.sent === 0;
}

export function sqsEvent(...bodies) {
  const attributes = { ApproximateReceiveCount: "1" };
  return {
    Records: bodies.map((body, index) => ({ messageId: `m${index}`, receiptHandle: "none", body, attributes })),
  };
}

/** One Lambda sandbox. Its `around` and `resources` may be changed between invocations. */
export function startWorker(harness, around = passThrough) {
  const clients = intercept(localClients(harness.access), (call, proceed) => worker.around(call, proceed));
  enforceAwsLimits(clients);
  skipSigning(clients, harness.access);
  onTestFinished(() => disconnect(clients));
  const runtime = () =>
    localRuntime(connect(worker.resources, clients), harness.dataDirectory, harness.runtime.epoch, worker.clock);
  const worker = {
    around,
    resources: harness.stack.resources,
    clock: harness.clock,
    /** True if every message succeeded. Each invocation is a cold start, and so owns no earlier claim. */
    async process(...bodies) {
      return (await processHandler(runtime())(sqsEvent(...bodies), INVOCATION)).batchItemFailures.length === 0;
    },
    /** True if none of the messages is left on the queue. */
    async sendWebhooks(...deliveries) {
      const bodies = deliveries.map(({ webhook, alertId }) => JSON.stringify({ webhook, alertId }));
      return (await webhookHandler(runtime())(sqsEvent(...bodies))).batchItemFailures.length === 0;
    },
    followUp: (...duties) => followUpHandler(runtime())(duties.length > 0 ? { duties } : {}, INVOCATION),
  };
  return worker;
}

export const ARRIVAL = "2026-12-18T14:00:00.000Z";

export function s3Event({ key, ...object }) {
  const encoded = new URLSearchParams({ key }).toString().slice("key=".length);
  const s3 = { object: { key: encoded, ...object } };
  return JSON.stringify({ Records: [{ eventName: "ObjectCreated:Put", eventTime: ARRIVAL, s3 }] });
}

/** Puts an object in the inbound bucket, and gives the messages that would have it processed and replayed. */
export async function upload({ stack }, key, content) {
  const bytes = Buffer.from(content);
  const origin = { ...(await putInbound(stack, key, [bytes])), size: bytes.length };
  return {
    fileId: fileIdOf(origin),
    origin,
    event: s3Event(origin),
    replay: (id = "again") => requestMessage({ kind: "file", origin, receivedAt: ARRIVAL, replay: { id } }),
  };
}

/** The emulator keeps no versions, so each is stored under a key of its own and reads are sent there. */
export async function uploadVersion(harness, key, versionId, content) {
  const { origin } = await upload(harness, `versions/${versionId}`, content);
  await upload(harness, key, content);
  return s3Event({ ...origin, key, versionId });
}

export function readingVersions({ input }, proceed) {
  return proceed(input.VersionId ? { ...input, Key: `versions/${input.VersionId}`, VersionId: undefined } : input);
}

/** An item with its compressed payload as text. */
export function unpacked({ gzip, ...row }) {
  return gzip ? { ...row, json: gunzipSync(gzip).toString() } : row;
}
