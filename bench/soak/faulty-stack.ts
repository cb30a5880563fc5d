/** The process that the soak kills: the emulators, and workers whose calls fail at random. */
import { localClients } from "../../lib/local/clients.ts";
import { openLocalStack } from "../../lib/local/local-stack.ts";
import { deliverBatch, LOCAL_INVOCATION } from "../../lib/local/queue.ts";
import { repeat, runWorkers } from "../../lib/local/workers.ts";
import { followUpHandler } from "../../lib/pipeline/follow-up/handler.ts";
import { processHandler } from "../../lib/pipeline/process-handler.ts";
import { connect } from "../../lib/store/stack.ts";
import { Dice } from "../inputs/dice.ts";
import { SOAK_CONFIG } from "./receiver.ts";

const FAILURE_RATE = 0.04;

const [dataDirectory = "", seed, workers] = process.argv.slice(2);
const dice = new Dice(Number(seed));
const counts = { calls: 0, failed: 0, handovers: 0 };

/** It sits above the SDK's retries, so the handler meets every failure. Half come after the call took effect. */
function unreliable<Args, Result>(next: (args: Args) => Promise<Result>): (args: Args) => Promise<Result> {
  return async (args) => {
    counts.calls += 1;
    if (!dice.chance(FAILURE_RATE)) return next(args);
    counts.failed += 1;
    if (dice.chance(0.5)) await next(args);
    throw new Error("Injected failure");
  };
}

const local = await openLocalStack({ dataDirectory, config: SOAK_CONFIG, isLasting: true });
const clients = localClients(local.access);
for (const { middlewareStack } of Object.values(clients)) middlewareStack.add(unreliable, { step: "initialize" });
const runtime = { ...local.runtime, stack: connect(local.stack.resources, clients) };
const info: typeof runtime.telemetry.info = (message, fields): void => {
  if ("handovers" in fields) counts.handovers += 1;
  runtime.telemetry.info(message, fields);
};
/** It is always out of time, so it saves its progress at the first chance and hands the file on. */
const hurried = processHandler({ ...runtime, telemetry: { ...runtime.telemetry, info } });
const followUp = followUpHandler(runtime);
const { signal } = new AbortController();

process.on("disconnect", () => process.exit());
setInterval(() => process.send?.(counts), 100);
await Promise.all([
  runWorkers(runtime, Number(workers) - 1, signal),
  repeat(runtime, signal, 500, () =>
    deliverBatch(runtime.stack, (event) => hurried(event, { getRemainingTimeInMillis: () => 0 }), { waitSeconds: 1 }),
  ),
  repeat(runtime, signal, 1000, () => followUp({ duties: ["repair", "held-alerts"] }, LOCAL_INVOCATION)),
]);
