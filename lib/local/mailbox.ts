import { appendFileSync, createReadStream, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { countMessages } from "../store/queues.ts";
import type { Stack } from "../store/stack.ts";
import { receive, remove } from "./queue.ts";

/** One SNS message, as a subscriber received it. */
export interface Delivery {
  topic: "alerts" | "acknowledgements";
  /** SNS's own id, which differs even when tradedrop sends the same message twice. */
  messageId: string;
  sentAt: string;
  subject?: string;
  message: string;
  attributes: Record<string, string>;
}

interface Notification {
  TopicArn: string;
  MessageId: string;
  Timestamp: string;
  Subject?: string | null;
  Message: string;
  MessageAttributes?: Record<string, { Value: string }>;
}

/** The emulator delivers no email, so a queue subscribes instead, and is emptied into a file that does not expire. */
export class Mailbox {
  readonly #stack: Stack;
  readonly #queueUrl: string;
  readonly #path: string;

  constructor(stack: Stack, queueUrl: string, dataDirectory: string) {
    this.#stack = stack;
    this.#queueUrl = queueUrl;
    this.#path = join(dataDirectory, "mailbox.ndjson");
  }

  /** Resolves once everything published so far is in the file, and gives the file's length. */
  async collect(): Promise<number> {
    while ((await countMessages(this.#stack, this.#queueUrl)) > 0) {
      const messages = await receive(this.#stack, this.#queueUrl);
      // Another process may be half-way through collecting them.
      if (messages.length === 0) await sleep(20);
      const lines = messages.map(({ Body = "" }) => JSON.stringify(this.#toDelivery(JSON.parse(Body))));
      // The first line end closes any line that a crash left unfinished.
      if (lines.length > 0) appendFileSync(this.#path, `\n${lines.join("\n")}\n`);
      await remove(this.#stack, this.#queueUrl, messages);
    }
    return statSync(this.#path, { throwIfNoEntry: false })?.size ?? 0;
  }

  /** What has been delivered, oldest first, and where to read on from. */
  async read(start: number = 0): Promise<{ deliveries: Delivery[]; end: number }> {
    const end = await this.collect();
    const deliveries = new Map<string, Delivery>();
    let rest = "";
    for await (const chunk of end > start
      ? createReadStream(this.#path, { start, end: end - 1, encoding: "utf8" })
      : []) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop() ?? "";
      for (const delivery of lines.flatMap(parseLine)) deliveries.set(delivery.messageId, delivery);
    }
    return { deliveries: [...deliveries.values()].sort((a, b) => a.sentAt.localeCompare(b.sentAt)), end };
  }

  #toDelivery({ TopicArn, MessageId, Timestamp, Subject, Message, MessageAttributes = {} }: Notification): Delivery {
    return {
      topic: TopicArn === this.#stack.resources.alertsTopic ? "alerts" : "acknowledgements",
      messageId: MessageId,
      sentAt: Timestamp,
      subject: Subject ?? undefined,
      message: Message,
      attributes: Object.fromEntries(Object.entries(MessageAttributes).map(([name, { Value }]) => [name, Value])),
    };
  }
}

/** A line cut by a crash was never deleted from the queue, so it is in the file again further on. */
function parseLine(line: string): Delivery[] {
  try {
    return line === "" ? [] : [JSON.parse(line)];
  } catch {
    return [];
  }
}
