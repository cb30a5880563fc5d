import { setTimeout as sleep } from "node:timers/promises";
import { webhookHandler } from "../alerts/webhooks/sender.ts";
import { followUpHandler } from "../pipeline/follow-up/handler.ts";
import { processHandler } from "../pipeline/process-handler.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { countMessages } from "../store/queues.ts";
import { deliverBatch, invoke, LOCAL_INVOCATION, receive } from "./queue.ts";

/** Repeats a step until stopped. A step that fails is logged and tried again, as Lambda would. */
export async function repeat(
  runtime: Runtime,
  signal: AbortSignal,
  pauseMilliseconds: number,
  step: () => Promise<unknown>,
): Promise<void> {
  while (!signal.aborted) {
    let pause = pauseMilliseconds;
    try {
      await step();
    } catch (error) {
      if (!signal.aborted) runtime.telemetry.error("The local stack's worker failed", { error });
      pause = Math.max(pause, 200);
    }
    if (pause > 0) await sleep(pause, undefined, { signal }).catch(() => undefined);
  }
}

/** Feeds the queue to the process handler, dead letters to the follow-up handler, and webhooks to theirs, until stopped. */
export async function runWorkers(runtime: Runtime, count: number, signal: AbortSignal): Promise<void> {
  const { stack } = runtime;
  const followUp = followUpHandler(runtime);
  const workers = Array.from({ length: count }, () => {
    const handler = processHandler(runtime);
    return repeat(runtime, signal, 0, () => deliverBatch(stack, handler, { waitSeconds: 1, signal }));
  });
  const deadLetters = repeat(runtime, signal, 500, async () => {
    if ((await countMessages(stack, stack.resources.deadLetterQueueUrl)) > 0)
      await followUp({ duties: ["dead-letters"] }, LOCAL_INVOCATION);
  });
  await Promise.all([...workers, deadLetters, feedWebhooks(runtime, signal)]);
}

/** It takes the next batch without waiting for the last, as Lambda would, so a slow receiver delays no other. */
async function feedWebhooks(runtime: Runtime, signal: AbortSignal): Promise<void> {
  const { stack, telemetry } = runtime;
  const { webhookQueueUrl } = stack.resources;
  if (webhookQueueUrl === undefined) return;
  const handler = webhookHandler(runtime);
  const running = new Set<Promise<unknown>>();
  await repeat(runtime, signal, 0, async () => {
    const messages = await receive(stack, webhookQueueUrl, { waitSeconds: 1, signal });
    if (messages.length === 0) return;
    const invocation: Promise<unknown> = invoke(stack, webhookQueueUrl, messages, handler)
      .catch((error: unknown) => telemetry.error("The local stack's worker failed", { error }))
      .finally(() => running.delete(invocation));
    running.add(invocation);
  });
  await Promise.all(running);
}
