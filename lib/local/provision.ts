import { setTimeout as sleep } from "node:timers/promises";
import {
  CreateTableCommand,
  DescribeTableCommand,
  type KeySchemaElement,
  ListTablesCommand,
} from "@aws-sdk/client-dynamodb";
import { CreateBucketCommand, ListBucketsCommand, PutBucketNotificationConfigurationCommand } from "@aws-sdk/client-s3";
import { CreateTopicCommand, SubscribeCommand } from "@aws-sdk/client-sns";
import { CreateQueueCommand, ListQueuesCommand } from "@aws-sdk/client-sqs";
import { QUEUE, type Resources, TABLE, WEBHOOKS } from "../store/resources.ts";
import type { Clients } from "../store/stack.ts";
import { LOCAL_REGION } from "./clients.ts";

export interface LocalResources extends Resources {
  /** Subscribed to the alerts and acknowledgements topics, in place of email. */
  mailboxQueueUrl: string;
}

const BUCKETS = { inboundBucket: "inbound", outboundBucket: "outbound", resultsBucket: "results" } as const;

function queueArn(name: string): string {
  return `arn:aws:sqs:${LOCAL_REGION}:000000000000:${name}`;
}

/** Creates whatever the emulators lack, from the same declaration as the CDK construct. Safe to repeat. */
export async function provision(clients: Clients): Promise<LocalResources> {
  const { s3, sns, sqs } = clients;
  const { QueueUrls = [] } = await sqs.send(new ListQueuesCommand());
  const queue = async (QueueName: string, Attributes: Record<string, string>): Promise<string> =>
    QueueUrls.find((url) => url.endsWith(`/${QueueName}`)) ??
    ((await sqs.send(new CreateQueueCommand({ QueueName, Attributes }))).QueueUrl as string);
  const topic = async (Name: string): Promise<string> =>
    (await sns.send(new CreateTopicCommand({ Name }))).TopicArn as string;

  const longRetention = { MessageRetentionPeriod: String(QUEUE.deadLetterRetentionSeconds) };
  const resources: LocalResources = {
    ...BUCKETS,
    configBucket: BUCKETS.resultsBucket,
    configKey: "config.json",
    table: await provisionTable(clients, "tradedrop"),
    deadLetterQueueUrl: await queue("dead-letters", longRetention),
    queueUrl: await queue("files", {
      VisibilityTimeout: String(QUEUE.visibilitySeconds),
      MessageRetentionPeriod: String(QUEUE.retentionSeconds),
      RedrivePolicy: JSON.stringify({
        deadLetterTargetArn: queueArn("dead-letters"),
        maxReceiveCount: QUEUE.maxReceiveCount,
      }),
    }),
    // A local stack's configuration changes while it runs, so it is always ready for webhooks.
    webhookDeadLetterQueueUrl: await queue("webhook-dead-letters", longRetention),
    webhookQueueUrl: await queue("webhooks", {
      ...longRetention,
      VisibilityTimeout: String(WEBHOOKS.visibilitySeconds),
      RedrivePolicy: JSON.stringify({
        deadLetterTargetArn: queueArn("webhook-dead-letters"),
        maxReceiveCount: WEBHOOKS.maxReceiveCount,
      }),
    }),
    mailboxQueueUrl: await queue("mailbox", { ...longRetention, VisibilityTimeout: "5" }),
    acknowledgementsTopic: await topic("acknowledgements"),
    alertsTopic: await topic("alerts"),
    eventsTopic: await topic("events"),
  };
  for (const TopicArn of [resources.acknowledgementsTopic, resources.alertsTopic]) {
    await sns.send(new SubscribeCommand({ TopicArn, Protocol: "sqs", Endpoint: queueArn("mailbox") }));
  }

  const { Buckets = [] } = await s3.send(new ListBucketsCommand());
  for (const Bucket of Object.values(BUCKETS)) {
    if (!Buckets.some(({ Name }) => Name === Bucket)) await s3.send(new CreateBucketCommand({ Bucket }));
  }
  await s3.send(
    new PutBucketNotificationConfigurationCommand({
      Bucket: resources.inboundBucket,
      NotificationConfiguration: {
        QueueConfigurations: [{ QueueArn: queueArn("files"), Events: ["s3:ObjectCreated:*"] }],
      },
    }),
  );
  return resources;
}

export async function provisionTable({ dynamodb }: Clients, TableName: string): Promise<string> {
  if ((await dynamodb.send(new ListTablesCommand())).TableNames?.includes(TableName)) return TableName;
  const keySchema = ({ partitionKey, sortKey }: { partitionKey: string; sortKey: string }): KeySchemaElement[] => [
    { AttributeName: partitionKey, KeyType: "HASH" },
    { AttributeName: sortKey, KeyType: "RANGE" },
  ];
  const keys = [TABLE, ...Object.values(TABLE.indexes)].flatMap(({ partitionKey, sortKey }) => [partitionKey, sortKey]);
  await dynamodb.send(
    new CreateTableCommand({
      TableName,
      BillingMode: "PAY_PER_REQUEST",
      AttributeDefinitions: [...new Set(keys)].map((AttributeName) => ({ AttributeName, AttributeType: "S" })),
      KeySchema: keySchema(TABLE),
      GlobalSecondaryIndexes: Object.entries(TABLE.indexes).map(([IndexName, index]) => ({
        IndexName,
        KeySchema: keySchema(index),
        Projection: { ProjectionType: "ALL" },
      })),
    }),
  );
  while ((await dynamodb.send(new DescribeTableCommand({ TableName }))).Table?.TableStatus !== "ACTIVE") await sleep(5);
  return TableName;
}
