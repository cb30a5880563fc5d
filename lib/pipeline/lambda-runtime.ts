import { Logger } from "@aws-lambda-powertools/logger";
import { Metrics, MetricUnit } from "@aws-lambda-powertools/metrics";
import { type Runtime, systemClock } from "../runtime/runtime.ts";
import { METRICS_NAMESPACE, RESOURCES_VARIABLE } from "../store/resources.ts";
import { awsClients, connect } from "../store/stack.ts";

export function lambdaRuntime(): Runtime {
  const resources = process.env[RESOURCES_VARIABLE];
  if (resources === undefined) throw new Error(`${RESOURCES_VARIABLE} is not set`);
  const logger = new Logger();
  const metrics = new Metrics({ namespace: METRICS_NAMESPACE });
  return {
    stack: connect(JSON.parse(resources), awsClients()),
    clock: systemClock,
    epoch: "aws",
    pollSeconds: 1,
    // The waits add up to more than a claim can last, so a message never dies waiting for a dead worker's claim.
    retrySeconds: (receiveCount) => Math.round(Math.min(15 * 2 ** receiveCount, 900) * (1 + Math.random() / 2)),
    telemetry: {
      info: (message, fields) => logger.info(message, fields),
      error: (message, fields) => logger.error(message, fields),
      count: (metric, value) => void metrics.addMetric(metric, MetricUnit.Count, value),
      flush(): void {
        if (metrics.hasStoredMetrics()) metrics.publishStoredMetrics();
      },
    },
  };
}
