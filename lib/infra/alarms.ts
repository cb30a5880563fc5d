import { Duration } from "aws-cdk-lib";
import {
  Alarm,
  ComparisonOperator,
  type IMetric,
  MathExpression,
  Metric,
  Stats,
  TreatMissingData,
} from "aws-cdk-lib/aws-cloudwatch";
import { SnsAction } from "aws-cdk-lib/aws-cloudwatch-actions";
import { Construct } from "constructs";
import type { Metric as OwnMetric } from "../runtime/runtime.ts";
import { FOLLOW_UP_INTERVAL_MINUTES, METRICS_NAMESPACE, PROCESS_FUNCTION, QUEUE } from "../store/resources.ts";
import type { Functions } from "./functions.ts";
import type { Queues } from "./queues.ts";
import type { Topics } from "./topics.ts";

export interface AlarmsProps {
  queues: Queues;
  functions: Functions;
  topics: Topics;
}

interface Watch {
  metric: IMetric;
  /** The alarm fires when the metric reaches this. The default is 1. */
  threshold?: number;
  /** In how many periods running. The default is 1. */
  periods?: number;
  /** No figure at all is bad news too. */
  firesOnSilence?: boolean;
  /** The email's text: what happened and what to do. */
  description: string;
}

/** A message's age includes its processing, so allow for one file ahead of it as well as its own. */
const OLDEST_MESSAGE_SECONDS = 2 * PROCESS_FUNCTION.timeoutSeconds;

const STALLED_MINUTES = 7;

function watchesOf({ queues, functions }: AlarmsProps): Record<string, Watch> {
  const period = Duration.minutes(FOLLOW_UP_INTERVAL_MINUTES);
  const sum = { period, statistic: Stats.SUM };
  const service = functions.serviceName;
  const eachMinute = { period: Duration.minutes(1), statistic: Stats.SUM };
  const counted = (metricName: OwnMetric): Metric =>
    new Metric({ namespace: METRICS_NAMESPACE, metricName, dimensionsMap: { service }, ...sum });
  const seeDoctor = `"tradedrop doctor --stack ${service}" checks the usual causes.`;
  const listFailed = `List the failed files with "tradedrop files --stack ${service}", fix the cause that the process function logged, then redrive them.`;
  return {
    // A message that the function reports as failed is no Lambda error, and the queue's age soon leaves it out.
    Retries: {
      metric: counted("MessagesRetried"),
      description: `A file could not be processed, and will be tried again. If this alarm stays on, files are not getting through: find "Message will be retried" in the process function's log. ${seeDoctor}`,
    },
    ProcessErrors: {
      metric: functions.process.metricErrors(sum),
      description: `The process function crashed, timed out or ran out of memory, and its file waits ${QUEUE.visibilitySeconds / 60} minutes for another try. Its log gives the cause.`,
    },
    ProcessThrottles: {
      metric: functions.process.metricThrottles(sum),
      description: `Lambda refused to run the process function, so files are waiting. Have AWS raise the account's quota of concurrent executions, or lower maxConcurrency. ${seeDoctor}`,
    },
    QueueStalled: {
      metric: new MathExpression({
        expression: "IF(FILL(received, 0) > 0, 0, waiting)",
        usingMetrics: {
          waiting: queues.files.metricApproximateNumberOfMessagesVisible(),
          received: queues.files.metricNumberOfMessagesReceived(),
        },
        period: eachMinute.period,
      }),
      periods: STALLED_MINUTES,
      description: `Files are waiting, and none has been taken for ${STALLED_MINUTES} minutes. Turn the process function's trigger back on, or raise maxConcurrency if large files are using it all. ${seeDoctor}`,
    },
    // Left as gaps, the missing minutes would make CloudWatch look further back, and so fire late.
    FollowUpSilent: {
      metric: new MathExpression({
        expression: "IF(FILL(runs, 0) > 0, 0, 1)",
        usingMetrics: { runs: functions.followUp.metricInvocations(eachMinute) },
        period: eachMinute.period,
      }),
      periods: 2 * FOLLOW_UP_INTERVAL_MINUTES,
      firesOnSilence: true,
      description: `The follow-up function has not run for ${2 * FOLLOW_UP_INTERVAL_MINUTES} minutes, so digests and alerts about missing or failed files are waiting. Its schedule is off, or Lambda is throttling it. ${seeDoctor}`,
    },
    DeadLetters: {
      metric: queues.deadLetters.metricApproximateNumberOfMessagesVisible({ period }),
      description: `A file could not be processed and is in the dead-letter queue. ${listFailed}`,
    },
    // The follow-up function may empty the dead-letter queue before SQS samples it, so it counts what it takes.
    FilesFailed: {
      metric: counted("FilesFailed"),
      description: `A file ran out of retries and is marked failed. ${listFailed}`,
    },
    QueueAge: {
      metric: queues.files.metricApproximateAgeOfOldestMessage({ period }),
      threshold: OLDEST_MESSAGE_SECONDS,
      description: `A file has waited ${OLDEST_MESSAGE_SECONDS / 60} minutes, and any alert in it is late. Look in the process function's log for errors, timeouts and throttling.`,
    },
    FollowUpErrors: {
      metric: functions.followUp.metricErrors(sum),
      description:
        "The follow-up function failed, so digests and alerts about missing or failed files may be late. Its log gives the cause.",
    },
    RecursiveInvocations: {
      metric: functions.process.metric("RecursiveInvocationsDropped", sum),
      description:
        "Lambda stopped a loop. Find the subscriber or job that copies tradedrop's output back into the inbound bucket, and stop it.",
    },
  };
}

/** The alarms on the stack's own health. News about a file is an alert, which the functions send. */
export class Alarms extends Construct {
  constructor(scope: Construct, id: string, props: AlarmsProps) {
    super(scope, id);
    for (const [name, watch] of Object.entries(watchesOf(props))) {
      const { metric, threshold = 1, periods = 1, firesOnSilence, description } = watch;
      const alarm = new Alarm(this, name, {
        metric,
        threshold,
        alarmDescription: description,
        comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
        evaluationPeriods: periods,
        treatMissingData: firesOnSilence ? TreatMissingData.BREACHING : TreatMissingData.NOT_BREACHING,
      });
      alarm.addAlarmAction(new SnsAction(props.topics.alerts), new SnsAction(props.topics.alarms));
    }
  }
}
