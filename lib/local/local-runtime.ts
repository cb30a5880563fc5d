import { appendFileSync } from "node:fs";
import { join } from "node:path";
import type { Clock, Runtime } from "../runtime/runtime.ts";
import type { Stack } from "../store/stack.ts";

export const LOG_FILE = "log.ndjson";

/** The handlers' surroundings on a laptop: logs go to a file in the data folder, and retries come quickly. */
export function localRuntime(stack: Stack, dataDirectory: string, epoch: string, clock: Clock): Runtime {
  const log = (level: string, message: string, fields: Record<string, unknown>): void => {
    const entry = { timestamp: clock.now().toISOString(), level, message, ...fields };
    const line = JSON.stringify(entry, (_, value) => (value instanceof Error ? value.stack : value));
    appendFileSync(join(dataDirectory, LOG_FILE), `${line}\n`);
  };
  let metrics: Record<string, number> = {};
  return {
    stack,
    clock,
    epoch,
    pollSeconds: 0,
    // Never zero: fauxqs loses a message whose visibility is set to that, until it restarts.
    retrySeconds: () => 1,
    telemetry: {
      info: (message, fields) => log("INFO", message, fields),
      error: (message, fields) => log("ERROR", message, fields),
      count(metric, value): void {
        metrics[metric] = (metrics[metric] ?? 0) + value;
      },
      flush(): void {
        if (Object.keys(metrics).length > 0) log("INFO", "Metrics", metrics);
        metrics = {};
      },
    },
  };
}
