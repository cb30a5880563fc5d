import { type MessageAttributeValue, PublishCommand } from "@aws-sdk/client-sns";
import { printable, shorten } from "../report/text.ts";
import type { Stack } from "../store/stack.ts";

/** SNS takes 256 KiB, attributes included. */
export const MESSAGE_BYTES = 250_000;

export interface Publication {
  topic: string;
  subject?: string;
  message: string;
  attributes: Record<string, string | string[] | undefined>;
}

export async function publish(stack: Stack, { topic, subject, message, attributes }: Publication): Promise<void> {
  const MessageAttributes: Record<string, MessageAttributeValue> = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (Array.isArray(value))
      MessageAttributes[name] = { DataType: "String.Array", StringValue: JSON.stringify(value) };
    else if (value) MessageAttributes[name] = { DataType: "String", StringValue: value };
  }
  // SQS, which carries these to other systems, refuses the two non-characters.
  const Message = message.replace(/[\ufffe\uffff]|\p{Cs}/gu, "\ufffd");
  await stack.sns.send(
    new PublishCommand({ TopicArn: topic, Subject: subject && asSubject(subject), Message, MessageAttributes }),
  );
}

/** SNS wants one line of under 100 characters. */
export function asSubject(text: string): string {
  return shorten(printable(text), 99);
}
