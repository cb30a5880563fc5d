import { ChangeMessageVisibilityCommand, SendMessageCommand } from "@aws-sdk/client-sqs";
import middy from "@middy/core";
import sqsPartialBatchFailure from "@middy/sqs-partial-batch-failure";
import type { Context as LambdaContext, SQSBatchResponse, SQSEvent, SQSRecord } from "aws-lambda";
import { alertPartialUpload } from "../alerts/system-alerts.ts";
import { Busy, type Context, leaseMaker, OutOfTime, type Runtime, timeShare } from "../runtime/runtime.ts";
import { fileIdOf } from "../store/files.ts";
import { readConfig } from "../store/objects.ts";
import { processDrop } from "./process-drop.ts";
import { type FileRequest, parseMessage, requestMessage } from "./requests.ts";

/** Lambda takes a chain of about 16 invocations for a loop, and stops it. Past this many, a file is retried like any fault. */
export const MOST_HANDOVERS = 10;

export type Invocation = Pick<LambdaContext, "getRemainingTimeInMillis">;
export type ProcessHandler = (event: SQSEvent, invocation: Invocation) => Promise<SQSBatchResponse>;

/** A bad file is an outcome, not an exception: only a fault in the infrastructure fails a message. */
export function processHandler(runtime: Runtime): ProcessHandler {
  const makeLease = leaseMaker(runtime);
  const { clock, telemetry } = runtime;

  async function handle({ Records }: SQSEvent, invocation: Invocation): Promise<PromiseSettledResult<void>[]> {
    const remaining = invocation.getRemainingTimeInMillis();
    const share = { lease: makeLease(remaining), hasTime: timeShare(clock, remaining) };
    const results: PromiseSettledResult<void>[] = [];
    let context: Context | undefined;
    for (const record of Records) {
      try {
        context ??= { ...runtime, ...share, config: await readConfig(runtime.stack) };
        await processMessage(context, record.body);
        results.push({ status: "fulfilled", value: undefined });
      } catch (error) {
        telemetry[error instanceof Busy ? "info" : "error"]("Message will be retried", {
          messageId: record.messageId,
          error,
        });
        if (!(error instanceof Busy)) telemetry.count("MessagesRetried", 1);
        await retrySoon(runtime, record);
        results.push({ status: "rejected", reason: error });
      }
    }
    telemetry.flush();
    return results;
  }

  // middy's early timeout would answer for a worker that is still writing.
  const handler = middy<SQSEvent, PromiseSettledResult<void>[]>({ timeoutEarlyInMillis: 0 })
    .use(sqsPartialBatchFailure({ logger: () => {} }))
    .handler(handle);
  // Its types do not know that the middleware turns the settled results into a batch response.
  return handler as unknown as ProcessHandler;
}

async function processMessage(context: Context, body: string): Promise<void> {
  for (const request of parseMessage(body)) {
    await (request.kind === "file" ? processOrHandOver(context, request) : alertPartialUpload(context, request));
  }
}

/** A new message is taken at once and has all its receives, where a failed one would wait and use one up. */
async function processOrHandOver(context: Context, request: FileRequest): Promise<void> {
  const { stack, telemetry } = context;
  try {
    await processDrop(context, request);
  } catch (error) {
    const handovers = (request.handovers ?? 0) + 1;
    if (!(error instanceof OutOfTime) || handovers > MOST_HANDOVERS) throw error;
    const MessageBody = requestMessage({ ...request, handovers });
    await stack.sqs.send(new SendMessageCommand({ QueueUrl: stack.resources.queueUrl, MessageBody }));
    telemetry.info("File goes on in a new invocation", { fileId: fileIdOf(request.origin), handovers });
  }
}

/** Without this, a failed message would wait out the queue's whole visibility timeout. */
async function retrySoon({ stack, telemetry, retrySeconds }: Runtime, record: SQSRecord): Promise<void> {
  const command = new ChangeMessageVisibilityCommand({
    QueueUrl: stack.resources.queueUrl,
    ReceiptHandle: record.receiptHandle,
    VisibilityTimeout: retrySeconds(Number(record.attributes.ApproximateReceiveCount)),
  });
  await stack.sqs.send(command).catch((error: unknown) => {
    telemetry.error("Could not bring the retry forward", { messageId: record.messageId, error });
  });
}
