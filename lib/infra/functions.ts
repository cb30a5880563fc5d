import { Duration, type RemovalPolicy, Size, Stack } from "aws-cdk-lib";
import { Rule, Schedule } from "aws-cdk-lib/aws-events";
import { LambdaFunction as InvokeFunction } from "aws-cdk-lib/aws-events-targets";
import type { Code, Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import type { RetentionDays } from "aws-cdk-lib/aws-logs";
import type { IQueue } from "aws-cdk-lib/aws-sqs";
import { Construct } from "constructs";
import {
  FOLLOW_UP_INTERVAL_MINUTES,
  METRICS_NAMESPACE,
  PROCESS_FUNCTION,
  QUEUE,
  RESOURCES_VARIABLE,
  type Resources,
} from "../store/resources.ts";
import { FOLLOW_UP_GRANTS, PROCESS_GRANTS, policyOf, type TargetArns } from "./grants.ts";
import { Handler, type HandlerName } from "./handler.ts";
import { topStackOf } from "./stacks.ts";

export interface FunctionsProps {
  queue: IQueue;
  resources: Resources;
  arns: TargetArns;
  maxConcurrency: number;
  handlerCode: (name: HandlerName) => Code;
  logRetention: RetentionDays;
  removalPolicy: RemovalPolicy;
}

/** The two functions and what triggers each. */
export class Functions extends Construct {
  readonly process: LambdaFunction;
  readonly followUp: LambdaFunction;
  /** The `service` dimension of their metrics. It is the stack's name, so two stacks never share a metric. */
  readonly serviceName: string;

  constructor(scope: Construct, id: string, props: FunctionsProps) {
    super(scope, id);
    const { queue, resources, arns, maxConcurrency, handlerCode, logRetention, removalPolicy } = props;
    this.serviceName = topStackOf(this).stackName;
    const environment = {
      [RESOURCES_VARIABLE]: Stack.of(this).toJsonString(resources),
      POWERTOOLS_SERVICE_NAME: this.serviceName,
      POWERTOOLS_METRICS_NAMESPACE: METRICS_NAMESPACE,
    };
    const common = { environment, logRetention, removalPolicy };

    this.process = new Handler(this, "Process", {
      ...common,
      description: "Reads, stores and acknowledges each dropped file",
      code: handlerCode("process"),
      policy: policyOf(PROCESS_GRANTS, arns),
      timeout: Duration.seconds(PROCESS_FUNCTION.timeoutSeconds),
      memorySize: PROCESS_FUNCTION.memoryMiB,
      ephemeralStorageSize: Size.mebibytes(PROCESS_FUNCTION.diskMiB),
    }).function;
    // A bare mapping, because SqsEventSource would add grants of its own.
    this.process.addEventSourceMapping("Files", {
      eventSourceArn: queue.queueArn,
      batchSize: QUEUE.batchSize,
      // Unlike reserved concurrency, this cap throttles nothing, so it uses up none of a message's receives.
      maxConcurrency,
      reportBatchItemFailures: true,
    });

    const interval = Duration.minutes(FOLLOW_UP_INTERVAL_MINUTES);
    this.followUp = new Handler(this, "FollowUp", {
      ...common,
      description: "Reports failed and missing files, and sends digests",
      code: handlerCode("follow-up"),
      policy: policyOf(FOLLOW_UP_GRANTS, arns),
      // A run ends before the next is due.
      timeout: interval.minus(Duration.seconds(30)),
      memorySize: 1024,
    }).function;
    // The next run is the retry.
    this.followUp.configureAsyncInvoke({ retryAttempts: 0, maxEventAge: interval });
    new Rule(this, "Schedule", { schedule: Schedule.rate(interval), targets: [new InvokeFunction(this.followUp)] });
  }
}
