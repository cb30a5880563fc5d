import { GetQueueAttributesCommand } from "@aws-sdk/client-sqs";
import type { Stack } from "./stack.ts";

/** Waiting and in flight together. SQS's counts can lag by a minute, and the emulator's are exact. */
export async function countMessages({ sqs }: Stack, QueueUrl: string): Promise<number> {
  const { Attributes = {} } = await sqs.send(new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ["All"] }));
  return Number(Attributes.ApproximateNumberOfMessages) + Number(Attributes.ApproximateNumberOfMessagesNotVisible);
}
