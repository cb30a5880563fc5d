import { CloudWatchClient } from "@aws-sdk/client-cloudwatch";
import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { LambdaClient } from "@aws-sdk/client-lambda";
import { DeleteObjectCommand, PutBucketNotificationConfigurationCommand } from "@aws-sdk/client-s3";
import { SNSClient } from "@aws-sdk/client-sns";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import { expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR_GRANTS } from "../../lib/infra/grants.ts";
import { receive, remove } from "../../lib/local/queue.ts";
import { diagnose } from "../../lib/operations/doctor/index.ts";
import { readConfig } from "../../lib/store/objects.ts";
import { startAccount } from "../support/aws-account.ts";
import { collect, startStack } from "../support/harness.ts";
import { awsError, failing, intercept, isCommit, passThrough, startWorker, upload } from "../support/workers.ts";

const TEAM = "team@larkspur.example";
const ON_CALL = "oncall@larkspur.example";
const SECRET = "tradedrop/Trade/webhooks/ops";
const config = {
  alerts: [{ email: TEAM }, { email: ON_CALL, about: ["system"] }, { webhook: "ops", style: "slack" }],
  partners: [{ id: "local", formats: ["aes"] }],
};

/** A healthy deployed stack: the emulators, with a stub for the rest. Its worker runs whenever the doctor waits. */
async function startPatient() {
  const harness = await startStack(config);
  const { resources } = harness.stack;
  const account = await startAccount({
    subscriptions: [
      { topic: resources.alertsTopic, email: TEAM, arn: "arn:1" },
      { topic: resources.alertsTopic, email: ON_CALL, arn: "arn:2", filter: { route: ["*:system"] } },
      { topic: "alarms", email: ON_CALL, arn: "arn:3" },
    ],
    alarms: [{ AlarmName: "Trade-R1", StateValue: "OK", ActionsEnabled: true, AlarmDescription: "Read the log." }],
    secrets: { [SECRET]: '{"url": "https://chat.larkspur.example/hook"}' },
    quota: 1000,
    backups: "ENABLED",
    expiry: "ENABLED",
    consoleStatus: 204,
  });
  const { endpoint } = account;
  vi.stubEnv("AWS_ENDPOINT_URL", endpoint);
  onTestFinished(() => vi.unstubAllEnvs());
  const worker = startWorker(harness);
  await worker.followUp();
  const stack = {
    ...harness.stack,
    sns: new SNSClient({ endpoint }),
    dynamodb: new DynamoDBClient({ endpoint }),
    resources: { ...resources, consoleUrl: endpoint, webhookSecretPrefix: "tradedrop/Trade/webhooks/" },
  };
  const deployed = {
    alarmsTopic: "alarms",
    alarms: { Retries: "Trade-R1" },
    maxConcurrency: 20,
    cloudWatch: new CloudWatchClient({ endpoint }),
    lambda: new LambdaClient({ endpoint }),
  };
  const trigger = { isEnabled: true };
  async function sleep() {
    await harness.clock.sleep(1000);
    const messages = trigger.isEnabled ? await receive(stack, resources.queueUrl) : [];
    for (const { Body } of messages) await worker.process(Body);
    await remove(stack, resources.queueUrl, messages);
  }
  const patient = { stack, deployed, clock: { now: harness.clock.now, sleep }, config: () => readConfig(stack) };
  const examine = (options = {}) => collect(diagnose(patient, { waitSeconds: 3, ...options }));
  /** Each result that is no pass, as one line. */
  const faults = async () =>
    (await examine())
      .filter(({ status }) => status !== "passed")
      .map(({ status, check, message, cure }) => `${status} ${check}: ${message} | ${cure}`);
  return { harness, account, worker, trigger, patient, examine, faults };
}

const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("a healthy stack passes, within the operator's policy, and the test file leaves no mark on anyone", async () => {
  const { harness, account, examine } = await startPatient();

  const results = await examine();

  expect(results.filter(({ status }) => status !== "passed")).toEqual([]);
  expect(
    results.map(({ check, milliseconds }) => (milliseconds === undefined ? check : [check, milliseconds])),
  ).toEqual([
    ["drop", 0],
    ["record", 1000],
    ["acknowledgement", 1000],
    ["event", 1000],
    ...[
      "configuration",
      "subscriptions",
      "concurrency",
      "dead-letters",
      "alarms",
      "follow-up",
      "table",
      "webhooks",
      "console",
    ],
  ]);
  expect(Object.values(OPERATOR_GRANTS).flat()).toEqual(expect.arrayContaining([...account.actions]));
  expect(await harness.emails()).toEqual([]);
  expect(await receive(harness.stack, harness.stack.resources.webhookQueueUrl)).toEqual([]);
  expect([await harness.files(), await harness.items()]).toEqual([[], []]);
  expect((await harness.rows()).filter(({ pk }) => /^(REFERENCE|FILE-NAME|SUBJECT|ITEM|ALERT)/.test(pk))).toEqual([]);
  expect(Object.entries(await harness.objects("outbound"))).toEqual([like(/^_doctor\//, /AK5\*A~/)]);

  expect(await examine({ notify: true })).toContainEqual(expect.objectContaining({ check: "alert", status: "passed" }));
  expect(await harness.emails()).toMatchObject([{ subject: "Test alert from tradedrop doctor" }]);
  expect(await receive(harness.stack, harness.stack.resources.webhookQueueUrl)).toHaveLength(1);

  expect(await harness.send("?", { partner: "_doctor" })).toMatchObject({ partner: "(none)" });
  expect(await harness.files()).toHaveLength(1);
});

test("it says where the test file stopped, and does not pass the stages after that", async () => {
  const { harness, worker, trigger, faults } = await startPatient();
  const { s3, sqs, resources } = harness.stack;
  const unreached = [/^unchecked acknowledgement/, /^unchecked event/];

  worker.around = failing(({ input }) => input.TopicArn === resources.eventsTopic);
  expect(await faults()).toEqual(like(/^failed event: .*not sent within 3 s.*the events topic/));
  worker.around = failing(({ input }) => input.Bucket === resources.outboundBucket);
  expect(await faults()).toEqual(like(/^failed acknowledgement: .*the outbound bucket/, /^unchecked event/));
  worker.around = failing(isCommit);
  expect(await faults()).toEqual(like(/^failed record: .*not stored.*Message will be retried/, ...unreached));
  worker.around = passThrough;
  trigger.isEnabled = false;
  expect(await faults()).toEqual(like(/^failed record: .*not taken up.*trigger is enabled/, ...unreached));

  // Should that file run out of retries, it is still no news to anyone.
  const waiting = await receive(harness.stack, resources.queueUrl);
  await sqs.send(new SendMessageCommand({ QueueUrl: resources.deadLetterQueueUrl, MessageBody: waiting[0].Body }));
  await remove(harness.stack, resources.queueUrl, waiting);
  await worker.followUp();
  expect(await harness.emails()).toEqual([]);

  await s3.send(new PutBucketNotificationConfigurationCommand({ Bucket: "inbound", NotificationConfiguration: {} }));
  expect(await faults()).toEqual(like(/^failed record: No word.*event notification/, ...unreached));
});

test("it finds each thing that is wrong in the account, with its cure", async () => {
  const { account, faults } = await startPatient();
  const [team, onCall, onCallAlarms] = account.subscriptions;
  Object.assign(account, { quota: 10, backups: "DISABLED", expiry: "DISABLED", secrets: {}, consoleStatus: 502 });
  account.subscriptions = [
    { ...team, arn: "PendingConfirmation" },
    { ...onCall, filter: undefined },
  ];
  Object.assign(account.alarms[0], {
    StateValue: "ALARM",
    StateUpdatedTimestamp: 1_797_600_000,
    ActionsEnabled: false,
  });
  expect(await faults()).toEqual(
    like(
      /^failed subscriptions: team@.* has not confirmed.*click the link/,
      /^failed subscriptions: oncall@.* another filter.*--subscription-arn arn:2 .*'\{"route":\["\*:system"\]\}'/,
      /^failed subscriptions: oncall@.* lost its subscription, so it gets no alarms.*put it back/,
      /^failed concurrency: .* 10 functions .* 25\..*maxConcurrency: 5,/,
      /^failed alarms: The alarm Retries has been on since 2026-12-18T13:20.* \| Read the log/,
      /^failed alarms: .*muted.*enable-alarm-actions --alarm-names Trade-R1/,
      /^failed table: .*update-continuous-backups/,
      /^failed table: .*update-time-to-live/,
      /^failed webhooks: .*nothing in the secret tradedrop\/Trade\/webhooks\/ops. Create it/,
      /^failed console: .*status 502/,
    ),
  );

  Object.assign(account, { quota: 25, backups: "ENABLED", expiry: "ENABLED", consoleStatus: 204, alarms: [] });
  account.subscriptions = [{ ...team, arn: "Deleted" }, onCall, onCallAlarms, { ...onCallAlarms, arn: "Deleted" }];
  account.secrets[SECRET] = "hunter2";
  const found = await faults();
  expect(found).toEqual(
    like(/^failed subscriptions: team@.* lost/, /Retries is gone/, /^failed webhooks: .*no valid "url"/),
  );
  expect(found.join()).not.toContain("hunter2");
});

test("it finds dead letters, failed files, a follow-up that fails or has stopped, and a lost configuration", async () => {
  const { harness, account, worker, faults } = await startPatient();
  const { s3, sqs, resources } = harness.stack;
  const MessageBody = (await upload(harness, "local/dead.txt", "?")).event;
  await remove(harness.stack, resources.queueUrl, await receive(harness.stack, resources.queueUrl));
  await sqs.send(new SendMessageCommand({ QueueUrl: resources.deadLetterQueueUrl, MessageBody }));
  await harness.clock.sleep(600_000);
  expect(await faults()).toEqual(
    like(/^failed dead-letters: .*holds 1 message.*redrive/, /^failed follow-up: It last ran 10 minutes ago.*Schedule/),
  );

  worker.around = failing(({ input }) => input.Key?.pk === "LOCK#daily-digest");
  await expect(worker.followUp()).rejects.toThrow();
  await harness.configure({});
  account.subscriptions = [];
  expect(await faults()).toEqual(
    like(
      /^failed subscriptions: Nobody would be told of an alarm/,
      /^failed dead-letters: 1 file ran out of retries.*redrive/,
      /^failed follow-up: .*daily-digest duty failed.*Injected/,
      /^skipped webhooks/,
    ),
  );

  await s3.send(new DeleteObjectCommand({ Bucket: resources.configBucket, Key: resources.configKey }));
  expect(await faults()).toContainEqual(expect.stringMatching(/^failed configuration: It is gone.*Deploy again/));
});

test("a check that is refused says so, and neither passes nor fails", async () => {
  const { harness, account, patient, examine } = await startPatient();
  const known = await patient.config();
  patient.config = async () => known;
  account.isDenying = true;
  intercept(harness.stack, (call, proceed) =>
    call.action === "Query" ? proceed() : Promise.reject(awsError("AccessDenied")),
  );

  const results = await examine();

  const refused = results.filter(({ message }) => message.startsWith("You are not allowed"));
  expect(refused.map(({ check }) => check).join(" ")).toBe(
    "drop subscriptions concurrency dead-letters alarms follow-up table webhooks",
  );
  expect(refused).toMatchObject(
    Array(8).fill({ status: "unchecked", cure: expect.stringContaining("OperatorPolicy") }),
  );
  expect(results.filter(({ status }) => status !== "unchecked").map(({ check }) => check)).toEqual([
    "configuration",
    "console",
  ]);
});
