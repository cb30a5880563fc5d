import { describe, expect, it } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import type { ConfigInput } from "../../lib/infra/index.ts";
import { allowed, type Json, sshKey, synthesiseWith } from "./synth.ts";

const PRINCIPAL = "arn:aws:iam::111122223333:role/uploader";
const config: ConfigInput = {
  sftp: true,
  alerts: [
    { email: "all@larkspur.example" },
    { email: "oncall@larkspur.example", about: ["system"] },
    { email: "holds@larkspur.example", about: ["action"] },
  ],
  partners: [
    {
      id: "carrier",
      sshKeys: [`${sshKey("a")} Zoë's laptop`, `${sshKey("a")} the same again`, sshKey("b")],
      alerts: [{ email: "edi@carrier.example" }],
    },
    { id: "dealer", s3Principal: PRINCIPAL },
    { id: "both", sshKeys: [sshKey("c")], s3Principal: PRINCIPAL },
    { id: "by-hand" },
  ],
};
const { all, one, outputs, read, resources, nagViolations } = synthesiseWith(
  { config },
  { "@aws-cdk/core:validateAgainstDefaultRules": true },
);

const DENY_WITHOUT_TLS = expect.objectContaining({
  Effect: "Deny",
  Condition: { Bool: { "aws:SecureTransport": "false" } },
});
const statementsOf = (type: string, name: string) => one(type, name).Properties.PolicyDocument.Statement;
const grantTo = (service: string, statements: Json[]) =>
  statements.find(({ Principal }) => Principal.Service === `${service}.amazonaws.com`);
const environment = (name: string) => one("Lambda::Function", name).Properties.Environment.Variables;
const stackResources = JSON.parse(outputs.TradedropResources.Value);

describe("buckets", () => {
  it.each(["Inbound", "Outbound", "Results", "AccessLogs"])("%s is private, encrypted, TLS-only and kept", (name) => {
    expect(one("S3::Bucket", name)).toMatchObject({
      DeletionPolicy: "RetainExceptOnCreate",
      UpdateReplacePolicy: "Retain",
      Properties: {
        PublicAccessBlockConfiguration: {
          BlockPublicAcls: true,
          BlockPublicPolicy: true,
          IgnorePublicAcls: true,
          RestrictPublicBuckets: true,
        },
        OwnershipControls: { Rules: [{ ObjectOwnership: "BucketOwnerEnforced" }] },
        BucketEncryption: {
          ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { SSEAlgorithm: "AES256" } }],
        },
      },
    });
    expect(statementsOf("S3::BucketPolicy", name)).toContainEqual(DENY_WITHOUT_TLS);
  });

  it.each(["Inbound", "Outbound", "Results"])("%s logs access and expires only abandoned uploads", (name) => {
    const { LifecycleConfiguration, LoggingConfiguration } = one("S3::Bucket", name).Properties;
    expect(LifecycleConfiguration.Rules).toEqual([
      { AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 }, Status: "Enabled" },
    ]);
    expect(LoggingConfiguration.DestinationBucketName).toBe("<BucketsAccessLogs>");
  });

  it("versions the inbound bucket", () => {
    expect(one("S3::Bucket", "Inbound").Properties.VersioningConfiguration).toEqual({ Status: "Enabled" });
  });

  it("sends every kind of created object to the queue, from the inbound bucket alone", () => {
    const notifying = all("S3::Bucket").filter(({ Properties }) => Properties.NotificationConfiguration);
    expect(notifying).toEqual([one("S3::Bucket", "Inbound")]);
    expect(notifying[0].Properties.NotificationConfiguration).toEqual({
      QueueConfigurations: [{ Event: "s3:ObjectCreated:*", Queue: "<QueuesFiles.Arn>" }],
    });
  });

  it("lets that bucket write to the queue before S3 tests the notification", () => {
    const inbound = one("S3::Bucket", "Inbound");
    expect(inbound.DependsOn).toContain(one("SQS::QueuePolicy", "Files").id);
    expect(grantTo("s3", statementsOf("SQS::QueuePolicy", "Files")).Condition).toEqual({
      ArnEquals: { "aws:SourceArn": `arn:<AWS::Partition>:s3:::${inbound.Properties.BucketName}` },
      StringEquals: { "aws:SourceAccount": "<AWS::AccountId>" },
    });
  });
});

describe("queues", () => {
  const files = one("SQS::Queue", "Files").Properties;
  const deadLetters = one("SQS::Queue", "DeadLetters").Properties;

  it.each(["Files", "DeadLetters"])("%s is TLS-only and encrypted in a way that S3 can write to", (name) => {
    expect(one("SQS::Queue", name).Properties.SqsManagedSseEnabled).toBe(true);
    expect(statementsOf("SQS::QueuePolicy", name)).toContainEqual(DENY_WITHOUT_TLS);
  });

  it("hides a message for six of the function's timeouts", () => {
    expect(files.VisibilityTimeout).toBe(6 * one("Lambda::Function", "Process").Properties.Timeout);
  });

  it("dead-letters after at least five tries, into a queue that keeps messages longer", () => {
    expect(files.RedrivePolicy.deadLetterTargetArn).toBe("<QueuesDeadLetters.Arn>");
    expect(files.RedrivePolicy.maxReceiveCount).toBeGreaterThanOrEqual(5);
    expect(deadLetters.MessageRetentionPeriod).toBe(14 * 86_400);
    expect(files.MessageRetentionPeriod).toBeLessThan(deadLetters.MessageRetentionPeriod);
  });
});

it("makes a kept, recoverable, pre-warmed table with the store's keys", () => {
  const keys = (hash: string, range: string) => [
    { AttributeName: hash, KeyType: "HASH" },
    { AttributeName: range, KeyType: "RANGE" },
  ];
  const Projection = { ProjectionType: "ALL" };
  expect(one("DynamoDB::Table")).toMatchObject({
    DeletionPolicy: "RetainExceptOnCreate",
    Properties: {
      KeySchema: keys("pk", "sk"),
      GlobalSecondaryIndexes: [
        { IndexName: "byArrival", KeySchema: keys("arrivalPk", "arrivalSk"), Projection },
        { IndexName: "byPartner", KeySchema: keys("partnerPk", "arrivalSk"), Projection },
      ],
      BillingMode: "PAY_PER_REQUEST",
      PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
      SSESpecification: { SSEEnabled: true },
      TimeToLiveSpecification: { AttributeName: "expiresAt", Enabled: true },
      WarmThroughput: { WriteUnitsPerSecond: 12_000 },
    },
  });
});

it("leaves nothing behind when its first deploy fails, and nothing that would stop the rollback", () => {
  expect(resources.filter(({ DeletionPolicy }) => DeletionPolicy === "Retain")).toEqual([]);
  expect(one("DynamoDB::Table").Properties).not.toHaveProperty("DeletionProtectionEnabled");
});

describe("topics", () => {
  const subscribers = (topic: string) =>
    Object.fromEntries(
      all("SNS::Subscription")
        .filter(({ Properties }) => Properties.TopicArn === topic && Properties.Protocol === "email")
        .map(({ Properties }) => [Properties.Endpoint, Properties.FilterPolicy ?? "everything"]),
    );

  it.each(["Acknowledgements", "Alerts", "Events", "Alarms"])("%s is encrypted and TLS-only", (name) => {
    expect(one("SNS::Topic", name).Properties.KmsMasterKeyId).toBe("<TopicsKey.Arn>");
    expect(statementsOf("SNS::TopicPolicy", name)).toContainEqual(DENY_WITHOUT_TLS);
  });

  it("lets CloudWatch use the key and publish alarms", () => {
    const { KeyPolicy, EnableKeyRotation } = one("KMS::Key").Properties;
    expect(EnableKeyRotation).toBe(true);
    expect(grantTo("cloudwatch", KeyPolicy.Statement).Action).toEqual(["kms:Decrypt", "kms:GenerateDataKey*"]);
    expect(grantTo("cloudwatch", KeyPolicy.Statement).Condition).toEqual({
      StringEqualsIfExists: { "aws:SourceAccount": "<AWS::AccountId>" },
    });
    for (const topic of ["Alerts", "Alarms"]) {
      expect(grantTo("cloudwatch", statementsOf("SNS::TopicPolicy", topic)).Action).toBe("sns:Publish");
    }
  });

  it("subscribes each address to the alerts it asked for", () => {
    expect(subscribers("<TopicsAlerts>")).toEqual({
      "all@larkspur.example": "everything",
      "oncall@larkspur.example": { route: ["*:system"] },
      "holds@larkspur.example": { route: ["*:action"] },
      "edi@carrier.example": { route: ["carrier"] },
    });
  });

  it("names every subscription's filter scope, so that a filter can be added or removed", () => {
    const scopes = all("SNS::Subscription").map(({ Properties }) => Properties.FilterPolicyScope);
    expect(scopes).toEqual(Array(5).fill("MessageAttributes"));
  });

  it("gets alarms past the filter of those who want system alerts, and to nobody twice", () => {
    expect(subscribers("<TopicsAlarms>")).toEqual({ "oncall@larkspur.example": "everything" });
  });
});

describe("functions", () => {
  it("are two, on Node 24 and arm64, with no reserved concurrency", () => {
    const settings = all("Lambda::Function").map(({ Properties }) => [
      Properties.Code.ZipFile,
      Properties.Handler,
      Properties.Runtime,
      Properties.Architectures,
      Properties.ReservedConcurrentExecutions,
    ]);
    expect(settings).toEqual([
      ["// process", "index.handler", "nodejs24.x", ["arm64"], undefined],
      ["// follow-up", "index.handler", "nodejs24.x", ["arm64"], undefined],
    ]);
  });

  it("feeds process from the queue, one message at a time, with partial batch failures", () => {
    expect(one("Lambda::EventSourceMapping").Properties).toMatchObject({
      EventSourceArn: "<QueuesFiles.Arn>",
      FunctionName: "<FunctionsProcessFunction>",
      BatchSize: 1,
      FunctionResponseTypes: ["ReportBatchItemFailures"],
      ScalingConfig: { MaximumConcurrency: 20 },
    });
  });

  it("runs follow-up on a schedule that outlasts each run", () => {
    expect(one("Events::Rule", "Schedule").Properties).toMatchObject({
      ScheduleExpression: "rate(5 minutes)",
      Targets: [{ Arn: "<FunctionsFollowUpFunction.Arn>" }],
    });
    expect(one("Lambda::Function", "FollowUp").Properties.Timeout).toBeLessThan(5 * 60);
  });

  it.each(["Process", "FollowUp"])("tells %s what the output tells --stack", (name) => {
    // Only a partner's connection sheet needs the ways in.
    const { sftpHost: _, partnerRolePrefix: __, ...shared } = stackResources;
    expect(JSON.parse(environment(name).TRADEDROP_RESOURCES)).toEqual(shared);
    expect(shared).toEqual({
      commandFlags: "--stack Drop",
      inboundBucket: "<BucketsInbound>",
      outboundBucket: "<BucketsOutbound>",
      resultsBucket: "<BucketsResults>",
      table: "<Table>",
      queueUrl: "<QueuesFiles>",
      deadLetterQueueUrl: "<QueuesDeadLetters>",
      acknowledgementsTopic: "<TopicsAcknowledgements>",
      alertsTopic: "<TopicsAlerts>",
      eventsTopic: "<TopicsEvents>",
      configBucket: expect.stringContaining("-assets-"),
      configKey: expect.stringMatching(/^[0-9a-f]{64}\.tradedrop-[0-9a-f]{12}$/),
      protectsTable: true,
    });
  });

  it("publishes the configuration with its defaults filled in", () => {
    expect(JSON.parse(read(`asset.${stackResources.configKey}`))).toEqual(parseConfig(config));
  });

  it.each(["Process", "FollowUp"])("keeps %s's log for a year", (name) => {
    expect(one("Lambda::Function", name).Properties.LoggingConfig.LogGroup).toBe(`<Functions${name}Logs>`);
    expect(one("Logs::LogGroup", name).Properties.RetentionInDays).toBe(365);
  });
});

describe("grants", () => {
  const grantsOf = (name: string) =>
    allowed({ Statement: one("IAM::Role", name).Properties.Policies.flatMap((p: Json) => p.PolicyDocument.Statement) });
  const holders = { Process: grantsOf("Process"), FollowUp: grantsOf("FollowUp") };
  const operator = allowed(one("IAM::ManagedPolicy").Properties.PolicyDocument);
  const everyone = Object.entries({ ...holders, operator });

  it("attaches nothing to a role beyond its own policies", () => {
    expect(all("IAM::Policy")).toEqual([]);
    expect(all("IAM::Role").filter(({ Properties }) => Properties.ManagedPolicyArns)).toEqual([]);
  });

  it.each(everyone)("%s gets named actions on named resources, and deletes no data", (_, grants) => {
    const actions = Object.values(grants).flat();
    expect(grants["*"]?.filter((action) => action !== "lambda:GetAccountSettings") ?? []).toEqual([]);
    expect(actions.filter((action) => action.includes("*") && action !== "kms:GenerateDataKey*")).toEqual([]);
    expect(actions.filter((action) => /^(s3|dynamodb):(Delete|Scan)/.test(action))).toEqual([]);
  });

  it.each(everyone)("%s reads this stack's configurations, past and future, and no other asset", (_, grants) => {
    const object = `arn:<AWS::Partition>:s3:::${stackResources.configBucket}/*.${stackResources.configKey.split(".")[1]}`;
    expect(Object.entries(grants).filter(([arn]) => arn.includes("-assets-"))).toEqual([[object, ["s3:GetObject"]]]);
  });

  it.each(Object.entries(holders))("%s cannot write to the bucket that triggers processing", (_, grants) => {
    expect(grants["<BucketsInbound.Arn>/*"]?.filter((action) => !action.startsWith("s3:Get"))).toEqual([]);
  });

  it.each([
    ["Process", "<BucketsInbound.Arn>", "s3:ListBucket"],
    ["Process", "<BucketsInbound.Arn>/*", "s3:GetObjectVersion"],
    ["Process", "<BucketsOutbound.Arn>/*", "s3:PutObject"],
    ["Process", "<QueuesFiles.Arn>", "sqs:GetQueueAttributes"],
    ["Process", "<QueuesFiles.Arn>", "sqs:ChangeMessageVisibility"],
    ["Process", "<TopicsKey.Arn>", "kms:GenerateDataKey*"],
    ["Process", "<FunctionsProcessLogs.Arn>", "logs:PutLogEvents"],
    ["FollowUp", "<QueuesDeadLetters.Arn>", "sqs:ReceiveMessage"],
    ["FollowUp", "<Table.Arn>/index/byArrival", "dynamodb:Query"],
    ["FollowUp", "<BucketsResults.Arn>/payloads/*", "s3:GetObject"],
    ["FollowUp", "<BucketsResults.Arn>/payloads/*", "s3:PutObject"],
    ["FollowUp", "<TopicsKey.Arn>", "kms:Decrypt"],
  ] as const)("%s may use %s with %s", (name, resource, action) => {
    expect(holders[name][resource]).toContain(action);
  });

  it("lets an operator find this stack and queue a replay", () => {
    expect(operator["<AWS::StackId>"]).toEqual(["cloudformation:DescribeStacks"]);
    expect(operator["<QueuesFiles.Arn>"]).toEqual(["sqs:GetQueueAttributes", "sqs:SendMessage"]);
  });

  it("tells the doctor of every alarm, and lets an operator read each", () => {
    const { alarms, ...rest } = JSON.parse(outputs.TradedropMonitoring.Value);
    expect(rest).toEqual({ alarmsTopic: "<TopicsAlarms>", maxConcurrency: 20 });
    expect(Object.keys(alarms)).toHaveLength(all("CloudWatch::Alarm").length);
    expect(alarms.Retries).toBe("<AlarmsRetries>");
    expect(operator["arn:<AWS::Partition>:cloudwatch:<AWS::Region>:<AWS::AccountId>:alarm:*"]).toEqual([
      "cloudwatch:DescribeAlarms",
    ]);
  });
});

it.each([
  ["DeadLetters", "AWS/SQS", "ApproximateNumberOfMessagesVisible", "<QueuesDeadLetters.QueueName>", "Maximum", 1],
  ["FilesFailed", "Tradedrop", "FilesFailed", environment("FollowUp").POWERTOOLS_SERVICE_NAME, "Sum", 1],
  ["Retries", "Tradedrop", "MessagesRetried", environment("Process").POWERTOOLS_SERVICE_NAME, "Sum", 1],
  ["ProcessErrors", "AWS/Lambda", "Errors", "<FunctionsProcessFunction>", "Sum", 1],
  ["ProcessThrottles", "AWS/Lambda", "Throttles", "<FunctionsProcessFunction>", "Sum", 1],
  ["QueueAge", "AWS/SQS", "ApproximateAgeOfOldestMessage", "<QueuesFiles.QueueName>", "Maximum", 1800],
  ["FollowUpErrors", "AWS/Lambda", "Errors", "<FunctionsFollowUpFunction>", "Sum", 1],
  ["RecursiveInvocations", "AWS/Lambda", "RecursiveInvocationsDropped", "<FunctionsProcessFunction>", "Sum", 1],
])("alarm %s watches %s %s", (name, Namespace, MetricName, Value, Statistic, Threshold) => {
  expect(one("CloudWatch::Alarm", name).Properties).toMatchObject({
    Namespace,
    MetricName,
    Dimensions: [{ Value }],
    Statistic,
    Threshold,
    ComparisonOperator: "GreaterThanOrEqualToThreshold",
    EvaluationPeriods: 1,
    Period: 300,
    AlarmActions: ["<TopicsAlerts>", "<TopicsAlarms>"],
  });
});

it.each([
  ["FollowUpSilent", ["Invocations"], "<FunctionsFollowUpFunction>", "breaching"],
  [
    "QueueStalled",
    ["ApproximateNumberOfMessagesVisible", "NumberOfMessagesReceived"],
    "<QueuesFiles.QueueName>",
    "notBreaching",
  ],
])("alarm %s fires within ten minutes of nothing happening", (name, metrics, Value, missing) => {
  const { Metrics, EvaluationPeriods, TreatMissingData } = one("CloudWatch::Alarm", name).Properties;
  expect(Metrics.slice(1).map(({ MetricStat }: Json) => MetricStat)).toMatchObject(
    metrics.map((MetricName) => ({ Period: 60, Metric: { MetricName, Dimensions: [{ Value }] } })),
  );
  expect(EvaluationPeriods).toBeLessThanOrEqual(10);
  expect(TreatMissingData).toBe(missing);
});

it("keeps this stack's metrics apart from another's", () => {
  expect(one("CloudWatch::Alarm", "FilesFailed").Properties.Dimensions).toEqual([{ Name: "service", Value: "Drop" }]);
});

describe("SFTP", () => {
  it("is key-only and logged, and tolerates SETSTAT and empty folders", () => {
    expect(one("Transfer::Server").Properties).toMatchObject({
      Protocols: ["SFTP"],
      IdentityProviderType: "SERVICE_MANAGED",
      ProtocolDetails: { SetStatOption: "ENABLE_NO_OP" },
      S3StorageOptions: { DirectoryListingOptimization: "ENABLED" },
      StructuredLogDestinations: ["<SftpLogs.Arn>"],
    });
    expect(outputs.TradedropSftpHost.Value).toBe(
      "<SftpServer.ServerId>.server.transfer.<AWS::Region>.<AWS::URLSuffix>",
    );
  });

  it("queues this server's failed uploads as they come", () => {
    const { EventPattern, Targets } = one("Events::Rule", "FailedUploads").Properties;
    expect(EventPattern).toEqual({
      source: ["aws.transfer"],
      "detail-type": ["SFTP Server File Upload Failed"],
      detail: { "server-id": ["<SftpServer.ServerId>"] },
    });
    expect(Targets).toEqual([{ Arn: "<QueuesFiles.Arn>", Id: "Target0" }]);
    expect(grantTo("events", statementsOf("SQS::QueuePolicy", "Files")).Action).toContain("sqs:SendMessage");
  });

  it("has a user for each partner with a key", () => {
    const names = all("Transfer::User").map(({ Properties }) => Properties.UserName);
    expect(names.sort()).toEqual(["both", "carrier"]);
  });

  it("shows a user two folders, and sends each of its keys once, without the comment", () => {
    expect(one("Transfer::User", "carrier").Properties).toMatchObject({
      Role: "<carrierRole.Arn>",
      SshPublicKeys: [sshKey("a"), sshKey("b")],
      HomeDirectoryType: "LOGICAL",
      HomeDirectoryMappings: [
        { Entry: "/inbound", Target: "/<BucketsInbound>/carrier" },
        { Entry: "/outbound", Target: "/<BucketsOutbound>/carrier" },
      ],
    });
  });
});

describe("a partner's role", () => {
  const transfer = (id: string) => ({
    Principal: { Service: "transfer.amazonaws.com" },
    Condition: {
      StringEquals: { "aws:SourceAccount": "<AWS::AccountId>" },
      ArnLike: { "aws:SourceArn": expect.stringMatching(`:user/<SftpServer.ServerId>/${id}$`) },
    },
  });
  const principal = { Principal: { AWS: PRINCIPAL } };

  it.each([
    ["carrier", [transfer("carrier")]],
    ["dealer", [principal]],
    ["both", [transfer("both"), principal]],
  ])("%s is assumed by that partner alone", (id, trusted) => {
    expect(one("IAM::Role", id).Properties.AssumeRolePolicyDocument.Statement).toMatchObject(trusted);
  });

  it.each(["carrier", "dealer", "both"])("%s writes in its inbound folder and only reads its outbound one", (id) => {
    const [{ PolicyDocument }, ...others] = one("IAM::Role", id).Properties.Policies;
    expect(others).toEqual([]);
    expect(allowed(PolicyDocument)).toEqual({
      [`<BucketsInbound.Arn>/${id}/*`]: [
        "s3:AbortMultipartUpload",
        "s3:DeleteObject",
        "s3:GetObject",
        "s3:GetObjectTagging",
        "s3:GetObjectVersion",
        "s3:GetObjectVersionTagging",
        "s3:PutObject",
      ],
      [`<BucketsOutbound.Arn>/${id}/*`]: ["s3:GetObject"],
      "<BucketsInbound.Arn>": ["s3:GetBucketLocation", "s3:ListBucket"],
      "<BucketsOutbound.Arn>": ["s3:GetBucketLocation", "s3:ListBucket"],
    });
    expect(PolicyDocument.Statement.find(({ Action }: Json) => Action === "s3:ListBucket").Condition).toEqual({
      StringLike: { "s3:prefix": `${id}/*` },
    });
  });

  it("is named by an output and the partner's id", () => {
    const prefix = "tradedrop-<AWS::StackId>[/2][-0]-";
    expect(outputs.TradedropPartnerRolePrefix.Value).toBe(`arn:<AWS::Partition>:iam::<AWS::AccountId>:role/${prefix}`);
    expect(one("IAM::Role", "dealer").Properties.RoleName.replace("AWSStackId", "AWS::StackId")).toBe(
      `${prefix}dealer`,
    );
  });

  it("does not exist for a partner with no way in", () => {
    expect(all("IAM::Role").filter(({ id }) => id.includes("hand"))).toEqual([]);
  });

  it("is created after the function has the configuration", () => {
    const waits = all("CloudFormation::Stack").map(({ DependsOn }) => DependsOn);
    expect(waits).toEqual(Array(3).fill(expect.arrayContaining([one("Lambda::Function", "Process").id])));
  });
});

it("passes cdk-nag", () => {
  expect(nagViolations()).toEqual([]);
});

// A changed id makes CloudFormation replace the resource: an empty bucket or table, a new host key, or a subscription to confirm again.
it("keeps the logical ids of everything that holds state", () => {
  const stateful = /::(Bucket|Table|Queue|Topic|Subscription|Key|LogGroup|Server|User|Stack)$/;
  const ids = resources.filter(({ Type }) => stateful.test(Type)).map(({ id }) => id);
  expect(ids.sort()).toEqual([
    "TradedropBucketsAccessLogs8CECAC9D",
    "TradedropBucketsInbound15CF2A70",
    "TradedropBucketsOutbound819A2C6D",
    "TradedropBucketsResults041C4995",
    "TradedropFunctionsFollowUpLogs3E25E8F0",
    "TradedropFunctionsProcessLogsA6FA1A85",
    "TradedropPartnersShard5NestedStackShard5NestedStackResource9127D8B3",
    "TradedropPartnersShard8NestedStackShard8NestedStackResourceEAF0CB4D",
    "TradedropPartnersShardFNestedStackShardFNestedStackResource3EFBEC3B",
    "TradedropQueuesDeadLettersB38EE6C3",
    "TradedropQueuesFiles97C8FEFB",
    "TradedropSftpLogs61BDBD57",
    "TradedropSftpServer4F8DADCA",
    "TradedropTableAAE1085F",
    "TradedropTopicsAcknowledgementsEA86CD2D",
    "TradedropTopicsAlarms57F30351",
    "TradedropTopicsAlarmsoncalllarkspurexample0864695C",
    "TradedropTopicsAlerts63CE4830",
    "TradedropTopicsAlertsalllarkspurexampleD62D7DD8",
    "TradedropTopicsAlertsedicarrierexampleC0FFD831",
    "TradedropTopicsAlertsholdslarkspurexample01CAE56C",
    "TradedropTopicsAlertsoncalllarkspurexample5493E7F7",
    "TradedropTopicsEvents7746F33D",
    "TradedropTopicsKey08BE571F",
    "bothUser6F2D0065",
    "carrierUserE2F5A4C5",
  ]);
});
