import { NestedStack, RemovalPolicy, type Stack } from "aws-cdk-lib";
import { RetentionDays } from "aws-cdk-lib/aws-logs";
import { SnsDestination } from "aws-cdk-lib/aws-s3-notifications";
import { describe, expect, it } from "vitest";
import { addTradedrop, newStack, sshKey, synthesise, synthesiseWith } from "./synth.ts";

const alerts = [{ email: "team@larkspur.example" }];

describe("a trial stack with every opt-out", () => {
  const { all, one, outputs, resources, nagViolations } = synthesiseWith({
    config: { alerts, partners: [{ id: "carrier", sshKeys: [sshKey("a")] }] },
    removalPolicy: RemovalPolicy.DESTROY,
    warmThroughput: false,
    maxConcurrency: 8,
    logRetention: RetentionDays.ONE_WEEK,
  });

  it("has no SFTP server, user or role until sftp is on", () => {
    expect(resources.filter(({ Type, id }) => Type.includes("Transfer") || id.includes("carrier"))).toEqual([]);
    expect(outputs).not.toHaveProperty("TradedropSftpHost");
  });

  it("leaves nothing behind", () => {
    expect(resources.filter(({ DeletionPolicy }) => DeletionPolicy?.startsWith("Retain"))).toEqual([]);
    expect(one("DynamoDB::Table").Properties.DeletionProtectionEnabled).toBe(false);
    expect(JSON.parse(outputs.TradedropResources.Value).protectsTable).toBe(false);
  });

  it("fits a new account's Lambda quota", () => {
    expect(one("Lambda::EventSourceMapping").Properties.ScalingConfig).toEqual({ MaximumConcurrency: 8 });
  });

  it("pays for no warm throughput", () => {
    expect(one("DynamoDB::Table").Properties).not.toHaveProperty("WarmThroughput");
  });

  it("keeps logs as long as it was asked to", () => {
    expect(all("Logs::LogGroup").map(({ Properties }) => Properties.RetentionInDays)).toEqual([7, 7]);
    expect(one("S3::Bucket", "AccessLogs").Properties.LifecycleConfiguration.Rules[1].ExpirationInDays).toBe(7);
  });

  it("passes cdk-nag", () => {
    expect(nagViolations()).toEqual([]);
  });
});

describe("a stack that takes over a deleted one's data", () => {
  const existingBuckets = { inbound: "old-in", outbound: "old-out", results: "old-results", accessLogs: "old-logs" };
  const { all, one, outputs, resources, nagViolations } = synthesiseWith({
    config: { alerts, partners: [{ id: "dealer", s3Principal: "arn:aws:iam::111122223333:root" }] },
    existingBuckets,
    existingTable: "restored",
  });

  it("makes no bucket or table, and works on those it was given", () => {
    expect([...all("S3::Bucket"), ...all("DynamoDB::Table")]).toEqual([]);
    expect(JSON.parse(outputs.TradedropResources.Value)).toMatchObject({
      inboundBucket: "old-in",
      outboundBucket: "old-out",
      resultsBucket: "old-results",
      table: "restored",
    });
    expect(JSON.stringify(one("IAM::Role", "FollowUp"))).toContain(":table/restored/index/byArrival");
    expect(JSON.stringify(one("IAM::Role", "dealer"))).toContain(":s3:::old-in/dealer/*");
  });

  it("gives each bucket its policy back", () => {
    const policies = all("S3::BucketPolicy").map(({ Properties }) => [
      Properties.Bucket,
      Properties.PolicyDocument.Statement.map(({ Effect, Principal }) => Principal.Service ?? Effect),
    ]);
    expect(Object.fromEntries(policies)).toEqual({
      "old-in": ["Deny"],
      "old-out": ["Deny"],
      "old-results": ["Deny"],
      "old-logs": ["Deny", "logging.s3.amazonaws.com"],
    });
  });

  it("points the inbound bucket at the new queue, once the queue will take its messages", () => {
    const redirect = resources.find(({ Type }) => Type === "Custom::AWS");
    expect(JSON.parse(redirect.Properties.Create).parameters).toEqual({
      Bucket: "old-in",
      NotificationConfiguration: {
        QueueConfigurations: [{ Events: ["s3:ObjectCreated:*"], QueueArn: "<QueuesFiles.Arn>" }],
      },
    });
    const policy = one("SQS::QueuePolicy", "QueuesFiles");
    expect(redirect.DependsOn).toContain(policy.id);
    expect(JSON.stringify(policy)).toContain(":s3:::old-in");
  });

  it("passes cdk-nag", () => {
    expect(nagViolations()).toEqual([]);
  });
});

it("gives --stack its output from inside a nested stack, under CDK's recommended flags", async () => {
  const flags = await import("aws-cdk-lib/recommended-feature-flags.json", { with: { type: "json" } });
  const stack = newStack(flags.default);
  const partners = [{ id: "carrier", sshKeys: [sshKey("a")] }];
  addTradedrop(new NestedStack(stack, "Inner"), { config: { alerts, sftp: true, partners } }, "Edi");
  const { outputs, one } = synthesise(stack);
  expect(JSON.parse(outputs.TradedropResources.Value).table).toMatch(/^<Inner.*\.Outputs\..*EdiTable/);
  expect(one("Lambda::Function", "Process").Properties.Environment.Variables.POWERTOOLS_SERVICE_NAME).toBe("Drop");
});

describe("mistakes", () => {
  const warnings = (stack: Stack) =>
    stack.node
      .findAll()
      .flatMap(({ node }) => node.metadata)
      .filter(({ type }) => type === "aws:cdk:warning")
      .map(({ data }) => data);

  it("names the key of a bad configuration", () => {
    expect(() => addTradedrop(newStack(), { config: { partners: [{ id: "No" }] } })).toThrow("partners[0].id");
  });

  it.each([1, 2.5, 1001])("refuses a concurrency of %d", (maxConcurrency) => {
    expect(() => addTradedrop(newStack(), { config: {}, maxConcurrency })).toThrow("from 2 to 1,000");
  });

  it("refuses a second Tradedrop in one stack", () => {
    const stack = newStack();
    addTradedrop(stack, { config: {} });
    expect(() => addTradedrop(stack, { config: {} }, "Second")).toThrow("Give each a stack of its own");
  });

  it("refuses a bucket notification that would replace its own", () => {
    const stack = newStack();
    const { buckets, topics } = addTradedrop(stack, { config: { alerts } });
    buckets.inbound.addObjectRemovedNotification(new SnsDestination(topics.events));
    expect(() => synthesise(stack)).toThrow("Subscribe to the events topic instead");
  });

  it.each([
    ["nobody hears alarms", { alerts: [{ email: "a@larkspur.example", about: ["action" as const] }] }, "alarm fires"],
    ["nobody can use the SFTP server", { alerts, sftp: true }, "billed by the hour"],
  ])("warns when %s", (_, config, message) => {
    const stack = newStack();
    addTradedrop(stack, { config });
    expect(warnings(stack)).toEqual([expect.stringContaining(message)]);
  });
});
