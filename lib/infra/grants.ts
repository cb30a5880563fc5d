import { PolicyDocument, PolicyStatement } from "aws-cdk-lib/aws-iam";

/** What can be granted on. Each name is also the `Sid` of its statement. */
export type Target =
  | "InboundBucket"
  | "InboundObjects"
  | "OutboundBucket"
  | "OutboundObjects"
  | "ResultsBucket"
  | "ResultsObjects"
  | "LargeRows"
  | "LargeSnapshots"
  | "ConfigObject"
  | "Table"
  | "TableIndexes"
  | "Queue"
  | "DeadLetterQueue"
  | "AcknowledgementsTopic"
  | "AlertsTopic"
  | "EventsTopic"
  | "TopicKey"
  | "Stack";

/** A stack has these only if it has a webhook. */
type WebhookTarget = "WebhookQueue" | "WebhookDeadLetterQueue" | "WebhookSecrets";

type DoctorTarget = "TableSettings" | "Subscriptions" | "Alarms" | "Account";

export type Grants = Partial<Record<Target | WebhookTarget | DoctorTarget, readonly string[]>>;
export type TargetArns = Record<Target, string[]> & Partial<Record<WebhookTarget | DoctorTarget, string[]>>;

const READ_ITEMS = ["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:Query"];
const READ_AND_WRITE_ITEMS = [...READ_ITEMS, "dynamodb:PutItem", "dynamodb:UpdateItem", "dynamodb:BatchWriteItem"];

/** SNS calls KMS in the publisher's name. */
export const PUBLISH_ENCRYPTED = ["kms:Decrypt", "kms:GenerateDataKey*"];

/** Working an item stores its subject's snapshot again, and one too large for a row goes to the results bucket. */
const WORK_ITEMS: Grants = {
  Table: [...READ_ITEMS, "dynamodb:PutItem", "dynamodb:BatchWriteItem"],
  LargeSnapshots: ["s3:PutObject"],
};

/** Without it, S3 answers "denied" for a key that is only missing. */
const LIST = ["s3:ListBucket"];

export const PROCESS_GRANTS: Grants = {
  InboundBucket: LIST,
  InboundObjects: ["s3:GetObject", "s3:GetObjectVersion"],
  OutboundObjects: ["s3:PutObject"],
  ResultsObjects: ["s3:GetObject", "s3:PutObject", "s3:AbortMultipartUpload"],
  ConfigObject: ["s3:GetObject"],
  Table: READ_AND_WRITE_ITEMS,
  // During an upgrade it looks among a partner's earlier files for one that a new file may repeat.
  TableIndexes: ["dynamodb:Query"],
  Queue: [
    "sqs:ReceiveMessage",
    "sqs:DeleteMessage",
    "sqs:GetQueueAttributes",
    "sqs:ChangeMessageVisibility",
    "sqs:SendMessage",
  ],
  AcknowledgementsTopic: ["sns:Publish"],
  AlertsTopic: ["sns:Publish"],
  EventsTopic: ["sns:Publish"],
  WebhookQueue: ["sqs:SendMessage"],
  TopicKey: PUBLISH_ENCRYPTED,
};

export const FOLLOW_UP_GRANTS: Grants = {
  InboundBucket: LIST,
  // The upgrade reads the originals again.
  InboundObjects: ["s3:GetObject", "s3:GetObjectVersion"],
  // What is too large for a row of the table is in the results bucket.
  LargeRows: ["s3:GetObject", "s3:PutObject"],
  ConfigObject: ["s3:GetObject"],
  // UpdateTable turns on deletion protection.
  Table: [...READ_AND_WRITE_ITEMS, "dynamodb:DescribeTable", "dynamodb:UpdateTable"],
  TableIndexes: ["dynamodb:Query"],
  DeadLetterQueue: ["sqs:ReceiveMessage", "sqs:DeleteMessage"],
  AlertsTopic: ["sns:Publish"],
  WebhookQueue: ["sqs:SendMessage"],
  TopicKey: PUBLISH_ENCRYPTED,
};

/** Its rights on the table are only to certain rows, so they are stated beside the function. */
export const WEBHOOK_GRANTS: Grants = {
  WebhookQueue: ["sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:GetQueueAttributes", "sqs:ChangeMessageVisibility"],
  WebhookDeadLetterQueue: ["sqs:SendMessage"],
  WebhookSecrets: ["secretsmanager:GetSecretValue"],
};

/** The hosted console. It reads an original only to show its rows, masked, and asks the pipeline for any replay. */
export const CONSOLE_GRANTS: Grants = {
  InboundBucket: LIST,
  InboundObjects: ["s3:GetObject", "s3:GetObjectVersion"],
  ResultsObjects: ["s3:GetObject"],
  ConfigObject: ["s3:GetObject"],
  // Sessions need no more than this does.
  ...WORK_ITEMS,
  TableIndexes: ["dynamodb:Query"],
  Queue: ["sqs:SendMessage"],
};

/** For a person who runs commands with `--stack`. */
export const OPERATOR_GRANTS: Grants = {
  Stack: ["cloudformation:DescribeStacks"],
  InboundBucket: LIST,
  InboundObjects: ["s3:GetObject", "s3:GetObjectVersion", "s3:PutObject", "s3:AbortMultipartUpload"],
  OutboundBucket: LIST,
  OutboundObjects: ["s3:GetObject"],
  ResultsBucket: LIST,
  ResultsObjects: ["s3:GetObject"],
  ConfigObject: ["s3:GetObject"],
  // Working an item is the only write. Everything else is asked of the pipeline.
  ...WORK_ITEMS,
  TableIndexes: ["dynamodb:Query"],
  Queue: ["sqs:SendMessage", "sqs:GetQueueAttributes"],
  // What only the doctor reads.
  TableSettings: ["dynamodb:DescribeContinuousBackups", "dynamodb:DescribeTimeToLive"],
  DeadLetterQueue: ["sqs:GetQueueAttributes"],
  Subscriptions: ["sns:ListSubscriptionsByTopic", "sns:GetSubscriptionAttributes"],
  Alarms: ["cloudwatch:DescribeAlarms"],
  Account: ["lambda:GetAccountSettings"],
  WebhookQueue: ["sqs:SendMessage"],
  WebhookDeadLetterQueue: ["sqs:PurgeQueue"],
  WebhookSecrets: ["secretsmanager:GetSecretValue"],
};

/**
 * For a partner, within its own folders. An SFTP rename is a copy, which reads the tags, and a delete. A delete only hides
 * a version: no partner can destroy what it has sent.
 */
export const PARTNER_GRANTS = {
  InboundObjects: [
    "s3:PutObject",
    "s3:AbortMultipartUpload",
    "s3:GetObject",
    "s3:GetObjectVersion",
    "s3:GetObjectTagging",
    "s3:GetObjectVersionTagging",
    "s3:DeleteObject",
  ],
  OutboundObjects: ["s3:GetObject"],
} satisfies Grants;

export function policyOf(grants: Grants, arns: TargetArns): PolicyDocument {
  const statements = Object.entries(grants).flatMap(([target, actions]) => {
    const resources = arns[target as keyof TargetArns];
    return resources ? [new PolicyStatement({ sid: target, actions: [...actions], resources })] : [];
  });
  return new PolicyDocument({ statements });
}
