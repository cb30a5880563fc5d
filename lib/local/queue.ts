import { DeleteMessageBatchCommand, type Message, ReceiveMessageCommand } from "@aws-sdk/client-sqs";
import type { SQSRecord } from "aws-lambda";
import type { Invocation, ProcessHandler } from "../pipeline/process-handler.ts";
import { QUEUE } from "../store/resources.ts";
import type { Stack } from "../store/stack.ts";

/** The emulators are far slower than AWS, so locally a claim lasts a day. A restart frees every claim. */
export const LOCAL_INVOCATION: Invocation = { getRemainingTimeInMillis: () => 86_400_000 };

export interface Poll {
  /** Ten unless told, which is all that SQS gives at once. */
  most?: number;
  waitSeconds?: number;
  signal?: AbortSignal;
}

export async function receive(
  { sqs }: Stack,
  QueueUrl: string,
  { most = 10, waitSeconds = 0, signal }: Poll = {},
): Promise<Message[]> {
  const command = new ReceiveMessageCommand({
    QueueUrl,
    MaxNumberOfMessages: most,
    WaitTimeSeconds: waitSeconds,
    MessageSystemAttributeNames: ["All"],
  });
  const { Messages = [] } = await sqs.send(command, { abortSignal: signal });
  return Messages.sort((a, b) => Number(a.Attributes?.SentTimestamp) - Number(b.Attributes?.SentTimestamp));
}

export async function remove({ sqs }: Stack, QueueUrl: string, messages: readonly Message[]): Promise<void> {
  if (messages.length === 0) return;
  const Entries = messages.map(({ ReceiptHandle }, index) => ({ Id: String(index), ReceiptHandle }));
  await sqs.send(new DeleteMessageBatchCommand({ QueueUrl, Entries }));
}

export function asLambdaRecord({ MessageId, ReceiptHandle, Body, Attributes }: Message): SQSRecord {
  const record = {
    messageId: MessageId,
    receiptHandle: ReceiptHandle,
    body: Body,
    attributes: Attributes,
    eventSource: "aws:sqs",
  };
  return record as unknown as SQSRecord;
}

/** What Lambda's event source does, once: receive a batch, invoke, and delete all but the reported failures. */
export async function deliverBatch(stack: Stack, handler: ProcessHandler, poll: Poll = {}): Promise<number> {
  const { queueUrl } = stack.resources;
  const messages = await receive(stack, queueUrl, { ...poll, most: QUEUE.batchSize });
  if (messages.length > 0) await invoke(stack, queueUrl, messages, handler);
  return messages.length;
}

export async function invoke(
  stack: Stack,
  queueUrl: string,
  messages: Message[],
  handler: ProcessHandler,
): Promise<void> {
  const { batchItemFailures } = await handler({ Records: messages.map(asLambdaRecord) }, LOCAL_INVOCATION);
  const failed = new Set<string | undefined>(batchItemFailures.map(({ itemIdentifier }) => itemIdentifier));
  await remove(
    stack,
    queueUrl,
    messages.filter(({ MessageId }) => !failed.has(MessageId)),
  );
}
