import { setTimeout as sleep } from "node:timers/promises";
import { followUpHandler } from "../pipeline/follow-up/handler.ts";
import { processHandler } from "../pipeline/process-handler.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { countMessages, deliverBatch, LOCAL_INVOCATION } from "./queue.ts";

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

/** Feeds the queue to the process handler, and dead letters to the follow-up handler, until stopped. */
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
  await Promise.all([...workers, deadLetters]);
}
