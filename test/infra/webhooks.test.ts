import { expect, test } from "vitest";
import { RESOURCES_OUTPUT } from "../../lib/store/resources.ts";
import { allowed, synthesiseWith } from "./synth.ts";

const email = { email: "desk@larkspur.example" };
const partners = [{ id: "tidewrack", alerts: [{ webhook: "carrier", style: "teams" }] }];
const { one, all, outputs, nagViolations } = synthesiseWith({
  config: { alerts: [email, { webhook: "ops" }], partners },
});
const workOf = (role) =>
  one("IAM::Role", role).Properties.Policies.find(({ PolicyName }) => PolicyName === "Work").PolicyDocument;
const secret = (name) =>
  `arn:<AWS::Partition>:secretsmanager:<AWS::Region>:<AWS::AccountId>:secret:tradedrop/Drop/webhooks/${name}-??????`;

test("a stack with no webhook has no trace of them", () => {
  expect(JSON.stringify(synthesiseWith({ config: { alerts: [email] } }).templates)).not.toMatch(/webhook/i);
});

test("the sender alone reads the secrets, and reaches nothing but its queues and its own rows", () => {
  expect(allowed(workOf("Sender"))).toEqual({
    "<WebhooksQueue.Arn>": [
      "sqs:ChangeMessageVisibility",
      "sqs:DeleteMessage",
      "sqs:GetQueueAttributes",
      "sqs:ReceiveMessage",
    ],
    "<WebhooksDeadLetters.Arn>": ["sqs:SendMessage"],
    [secret("ops")]: ["secretsmanager:GetSecretValue"],
    [secret("carrier")]: ["secretsmanager:GetSecretValue"],
    "<Table.Arn>": ["dynamodb:BatchWriteItem", "dynamodb:GetItem", "dynamodb:PutItem", "dynamodb:UpdateItem"],
  });
  const onTable = workOf("Sender").Statement.filter(({ Resource }) => Resource === "<Table.Arn>");
  expect(onTable.map(({ Condition }) => Condition["ForAllValues:StringLike"]["dynamodb:LeadingKeys"])).toEqual([
    ["UNDELIVERED", "ALERT#*"],
    ["UNDELIVERED"],
    ["RATE#webhook#*"],
  ]);
  for (const role of ["Process", "FollowUp"]) {
    expect(allowed(workOf(role))["<WebhooksQueue.Arn>"]).toEqual(["sqs:SendMessage"]);
    expect(JSON.stringify(workOf(role))).not.toContain("secretsmanager");
  }
  expect(all("SecretsManager::Secret")).toEqual([]);
  expect(nagViolations()).toEqual([]);
});

test("an operator may redrive", () => {
  const policy = allowed(one("IAM::ManagedPolicy", "Operator").Properties.PolicyDocument);
  expect(policy["<WebhooksQueue.Arn>"]).toEqual(["sqs:SendMessage"]);
  expect(policy["<WebhooksDeadLetters.Arn>"]).toEqual(["sqs:PurgeQueue"]);
  expect(policy["<Table.Arn>"]).toContain("dynamodb:PutItem");
});

test("the queue feeds the sender, and a dead letter raises the alarm", () => {
  expect(one("Lambda::EventSourceMapping", "Webhooks").Properties).toMatchObject({
    EventSourceArn: "<WebhooksQueue.Arn>",
    FunctionResponseTypes: ["ReportBatchItemFailures"],
  });
  expect(one("SQS::Queue", "WebhooksQueue").Properties.VisibilityTimeout).toBe(
    6 * one("Lambda::Function", "Sender").Properties.Timeout,
  );
  expect(one("CloudWatch::Alarm", "Webhooks").Properties).toMatchObject({
    Dimensions: [{ Name: "QueueName", Value: "<WebhooksDeadLetters.QueueName>" }],
    AlarmActions: ["<TopicsAlerts>", "<TopicsAlarms>"],
    AlarmDescription: expect.stringContaining("tradedrop redrive --stack Drop"),
  });
  expect(JSON.parse(outputs[RESOURCES_OUTPUT].Value)).toMatchObject({
    commandFlags: "--stack Drop",
    webhookQueueUrl: "<WebhooksQueue>",
    webhookSecretPrefix: "tradedrop/Drop/webhooks/",
  });
});
