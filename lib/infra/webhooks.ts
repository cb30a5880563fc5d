import { Duration, type RemovalPolicy, Stack } from "aws-cdk-lib";
import { ComparisonOperator, TreatMissingData } from "aws-cdk-lib/aws-cloudwatch";
import { SnsAction } from "aws-cdk-lib/aws-cloudwatch-actions";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Code, Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import { Construct } from "constructs";
import type { Webhook } from "../config/subscriptions.ts";
import { QUEUE, RESOURCES_VARIABLE, type Resources, WEBHOOKS } from "../store/resources.ts";
import { UNDELIVERED } from "../store/webhook-deliveries.ts";
import type { FunctionsProps } from "./functions.ts";
import { policyOf, type TargetArns, WEBHOOK_GRANTS } from "./grants.ts";
import { Handler } from "./handler.ts";
import { secretArn, topStackOf } from "./stacks.ts";
import type { Topics } from "./topics.ts";

export interface WebhooksProps {
  webhooks: readonly Webhook[];
  topics: Topics;
  removalPolicy: RemovalPolicy;
}

/** The queue of alerts for webhooks, its dead letters and their alarm, and the function that sends them. */
export class Webhooks extends Construct {
  readonly queue: Queue;
  readonly deadLetters: Queue;
  /** What it adds to the stack's. */
  readonly resources: Partial<Resources>;
  readonly arns: Partial<TargetArns>;

  constructor(scope: Construct, id: string, { webhooks, topics, removalPolicy }: WebhooksProps) {
    super(scope, id);
    const { stackName } = topStackOf(this);
    const retentionPeriod = Duration.seconds(QUEUE.deadLetterRetentionSeconds);
    const common = { encryption: QueueEncryption.SQS_MANAGED, enforceSSL: true, retentionPeriod, removalPolicy };
    this.deadLetters = new Queue(this, "DeadLetters", common);
    this.queue = new Queue(this, "Queue", {
      ...common,
      visibilityTimeout: Duration.seconds(WEBHOOKS.visibilitySeconds),
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: WEBHOOKS.maxReceiveCount },
    });

    this.deadLetters
      .metricApproximateNumberOfMessagesVisible()
      .createAlarm(this, "Alarm", {
        alarmDescription: `A webhook has not taken an alert in ${WEBHOOKS.attempts} attempts. Nothing is lost. Fix the cause that the webhook function logged, then run "tradedrop redrive --stack ${stackName}".`,
        threshold: 1,
        comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
        evaluationPeriods: 1,
        treatMissingData: TreatMissingData.NOT_BREACHING,
      })
      .addAlarmAction(new SnsAction(topics.alerts), new SnsAction(topics.alarms));

    // The user makes the secrets, so that no template holds them.
    const webhookSecretPrefix = `tradedrop/${stackName}/webhooks/`;
    this.resources = {
      webhookQueueUrl: this.queue.queueUrl,
      webhookDeadLetterQueueUrl: this.deadLetters.queueUrl,
      webhookSecretPrefix,
    };
    this.arns = {
      WebhookQueue: [this.queue.queueArn],
      WebhookDeadLetterQueue: [this.deadLetters.queueArn],
      WebhookSecrets: webhooks.map(({ name }) => secretArn(this, webhookSecretPrefix + name)),
    };
  }

  /** A step of its own, because the function needs the whole stack's resources, and those include the queues. */
  addSender(
    props: Pick<FunctionsProps, "resources" | "arns" | "logRetention" | "removalPolicy"> & { code: Code },
  ): LambdaFunction {
    const { resources, arns, code, logRetention, removalPolicy } = props;
    const policy = policyOf(WEBHOOK_GRANTS, arns);
    // It alone talks to the outside, so it can reach no file, document or item.
    const onRows = (sid: string, actions: string[], partitions: string[]): PolicyStatement =>
      new PolicyStatement({
        sid,
        actions,
        resources: arns.Table,
        conditions: { "ForAllValues:StringLike": { "dynamodb:LeadingKeys": partitions } },
      });
    policy.addStatements(
      onRows("ReadAlerts", ["dynamodb:GetItem"], [UNDELIVERED, "ALERT#*"]),
      onRows("RecordAttempts", ["dynamodb:PutItem", "dynamodb:BatchWriteItem"], [UNDELIVERED]),
      onRows("KeepPace", ["dynamodb:UpdateItem"], ["RATE#webhook#*"]),
    );
    const sender = new Handler(this, "Sender", {
      description: "Sends alerts to webhooks",
      code,
      policy,
      environment: {
        [RESOURCES_VARIABLE]: Stack.of(this).toJsonString(resources),
        POWERTOOLS_SERVICE_NAME: topStackOf(this).stackName,
      },
      timeout: Duration.seconds(WEBHOOKS.functionTimeoutSeconds),
      memorySize: 512,
      logRetention,
      removalPolicy,
    }).function;
    sender.addEventSourceMapping("Alerts", {
      eventSourceArn: this.queue.queueArn,
      batchSize: 10,
      // A new account runs only ten functions at once, and slow receivers must leave room for the files.
      maxConcurrency: WEBHOOKS.maxConcurrency,
      reportBatchItemFailures: true,
    });
    return sender;
  }
}
