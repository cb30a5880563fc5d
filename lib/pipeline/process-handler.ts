import { ChangeMessageVisibilityCommand } from "@aws-sdk/client-sqs";
import middy from "@middy/core";
import sqsPartialBatchFailure from "@middy/sqs-partial-batch-failure";
import type { Context as LambdaContext, SQSBatchResponse, SQSEvent, SQSRecord } from "aws-lambda";
import { alertPartialUpload } from "../alerts/system-alerts.ts";
import { Busy, type Context, leaseMaker, type Runtime } from "../runtime/runtime.ts";
import { readConfig } from "../store/objects.ts";
import { processDrop } from "./process-drop.ts";
import { parseMessage } from "./requests.ts";

/** A batch that has run this long hands its other messages back, so that each large file has the timeout to itself. */
const BATCH_MILLISECONDS = 120_000;

export type Invocation = Pick<LambdaContext, "getRemainingTimeInMillis">;
export type ProcessHandler = (event: SQSEvent, invocation: Invocation) => Promise<SQSBatchResponse>;

/** A bad file is an outcome, not an exception: only a fault in the infrastructure fails a message. */
export function processHandler(runtime: Runtime): ProcessHandler {
  const makeLease = leaseMaker(runtime);
  const { clock, telemetry } = runtime;

  async function handle({ Records }: SQSEvent, invocation: Invocation): Promise<PromiseSettledResult<void>[]> {
    const lease = makeLease(invocation.getRemainingTimeInMillis());
    const lastStart = clock.now().getTime() + BATCH_MILLISECONDS;
    const results: PromiseSettledResult<void>[] = [];
    let context: Context | undefined;
    for (const record of Records) {
      try {
        if (clock.now().getTime() > lastStart) throw new Busy("This invocation has had its share of time");
        context ??= { ...runtime, lease, config: await readConfig(runtime.stack) };
        await processMessage(context, record.body);
        results.push({ status: "fulfilled", value: undefined });
      } catch (error) {
        telemetry[error instanceof Busy ? "info" : "error"]("Message will be retried", {
          messageId: record.messageId,
          error,
        });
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
    await (request.kind === "file" ? processDrop(context, request) : alertPartialUpload(context, request));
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
