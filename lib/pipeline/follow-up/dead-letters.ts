import { DeleteMessageCommand, type Message, ReceiveMessageCommand } from "@aws-sdk/client-sqs";
import { alertOnce, alertPartialUpload } from "../../alerts/system-alerts.ts";
import { Busy, type Context } from "../../runtime/runtime.ts";
import { entryId, type FileRecord, getFile, isSettled } from "../../store/files.ts";
import { DOCTOR, NO_PARTNER } from "../../store/partner-of.ts";
import { commandLine } from "../../store/resources.ts";
import { withClaim } from "../claim.ts";
import { setAside } from "../process-drop.ts";
import { type FileRequest, identify, parseMessage, type Request, requestMessage } from "../requests.ts";

/** Turns each dead letter into a failed file and an alert. The file's record keeps the message, so nothing expires. */
export async function collectDeadLetters(context: Context): Promise<void> {
  const { sqs, resources } = context.stack;
  const QueueUrl = resources.deadLetterQueueUrl;
  while (context.hasTime()) {
    const receive = { QueueUrl, MaxNumberOfMessages: 10, WaitTimeSeconds: context.pollSeconds, VisibilityTimeout: 60 };
    const { Messages = [] } = await sqs.send(new ReceiveMessageCommand(receive));
    if (Messages.length === 0) return;
    for (const message of Messages) {
      try {
        await recordDeadLetter(context, message);
        await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
      } catch (error) {
        // A worker still has the file, so the letter is left for a later run.
        if (!(error instanceof Busy)) throw error;
      }
    }
  }
}

async function recordDeadLetter(context: Context, { MessageId = "", Body = "" }: Message): Promise<void> {
  let requests: Request[];
  try {
    requests = parseMessage(Body);
  } catch {
    return alertOnce(context, {
      key: `dead letter ${MessageId}`,
      partner: NO_PARTNER,
      about: "system",
      subject: "An unknown message was taken off the queue",
      lines: [
        `Message ${MessageId} is not one that tradedrop sends or expects. It read:`,
        Body,
        "What to do: find out what else writes to the queue.",
      ],
    });
  }
  for (const request of requests) {
    if (request.kind === "partial-upload") await alertPartialUpload(context, request);
    else if (!(await setAside(context, request))) {
      // S3 may repeat an event, and that is one failure. Each replay or redrive that dies is another.
      const attempt = Body === requestMessage(request) ? MessageId : "on arrival";
      await recordFailure(context, request, attempt);
    }
  }
}

async function recordFailure(context: Context, request: FileRequest, attempt: string): Promise<void> {
  const { stack, clock, telemetry } = context;
  const dropped = identify(context.config, request);
  // The doctor has already told whoever ran it.
  if (dropped.partner === DOCTOR) return;
  const entry = request.replay?.entry;
  const { fileId, file, partner, receivedAt, origin } =
    (entry !== undefined && (await getFile(stack, entryId(dropped.fileId, entry)))) || dropped;
  // A redrive starts a new chain of invocations, so it may be handed over afresh.
  const failure = { at: clock.now().toISOString(), message: requestMessage({ ...request, handovers: undefined }) };
  const record = await withClaim(context, { fileId, file, partner, receivedAt, origin }, async (claimed) =>
    wasDone(claimed, request) ? claimed : { ...claimed, failure },
  );
  if (wasDone(record, request)) return;

  telemetry.info("File failed", { fileId, partner });
  telemetry.count("FilesFailed", 1);
  await alertOnce(context, {
    key: `dead letter ${attempt} ${fileId}`,
    partner,
    fileId,
    about: "system",
    subject: `Failed to process: ${file} from ${partner}`,
    lines: [
      `${file} from ${partner} could not be processed after repeated attempts, through no fault found in the file.`,
      "It is kept, but its sender may not have been answered, and any hold or warning in it may not have been raised.",
      `What to do: look for errors in the process function's log, fix the cause, and run: ${commandLine(stack.resources, `redrive ${fileId}`)}`,
    ],
  });
}

/** A repeated event can die while its twin succeeds. */
function wasDone(record: FileRecord, { replay }: FileRequest): boolean {
  const outcomes = [record.outcome, ...(record.history ?? [])];
  return isSettled(record) && (replay === undefined || outcomes.some((outcome) => outcome?.replayId === replay.id));
}
