import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { DeleteObjectCommand } from "@aws-sdk/client-s3";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import { Command } from "commander";
import { expect, onTestFinished, test, vi } from "vitest";
import { EMAILS_PER_MINUTE } from "../../lib/alerts/email.ts";
import { defineCommands } from "../../lib/cli/commands.ts";
import { runWorkers } from "../../lib/local/workers.ts";
import { saveUpgrade } from "../../lib/store/rereadings.ts";
import { MONITORING_OUTPUT, RESOURCES_OUTPUT } from "../../lib/store/resources.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { startAccount } from "../support/aws-account.ts";
import { tradedrop } from "../support/command.ts";
import { BEGUN, makeEarlierEdition } from "../support/earlier-edition.ts";
import { sample, startStack, temporaryFolder } from "../support/harness.ts";
import {
  failing,
  intercept,
  isCommit,
  readingVersions,
  startWorker,
  upload,
  uploadVersion,
} from "../support/workers.ts";
import { holds } from "../support/x12-files.ts";
import { emulatorEnvironment } from "./emulated.ts";
import { Permissions } from "./permissions.ts";
import { synthesiseWith } from "./synth.ts";

const operator = vi.hoisted(() => ({ around: undefined }));
vi.mock("../../lib/store/stack.ts", async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, awsClients: () => intercept(original.awsClients(), operator.around) };
});

const { one, outputs } = synthesiseWith({ config: {} });
const deployed = JSON.parse(outputs[RESOURCES_OUTPUT].Value);
const roleOf = (name) => one("IAM::Role", name).Properties.Policies.find(({ PolicyName }) => PolicyName === "Work");

/** Its one document is too big for an item, and its report too big for one request. */
function largeFile() {
  const vehicles = Array.from({ length: 75_000 }, () => `EV1${randomBytes(12).toString("hex").toUpperCase()} P`);
  const lines = [`${"CL1OS 0001USED TRACTORS".padEnd(66)}AC33D`, ...vehicles];
  return aes.corrected("2026-12-07", "LK9").replace("ES1", `${lines.join("\n")}\nES1`);
}

test("the handlers' roles allow every call that they make, and nothing else", async () => {
  const daily = { every: "day", timeZone: "UTC" };
  const expectations = [
    { ...daily, format: "star" },
    { ...daily, format: "aes" },
    { ...daily, format: "pmmanage", accounts: ["052140"] },
  ];
  const harness = await startStack({ partners: [{ id: "local", expect: expectations }] });
  const { s3, sqs, resources } = harness.stack;
  const [processing, following] = ["Process", "FollowUp"].map(
    (name) => new Permissions(roleOf(name).PolicyDocument, resources, deployed),
  );
  const worker = startWorker(harness, processing.recording(readingVersions));

  const rejects = Array.from({ length: EMAILS_PER_MINUTE.routine + 2 }, (_, n) => ({ name: `${n}`, content: "?" }));
  const contents = {
    "first.txt": aes.reminder("2026-12-05", "LK1"),
    "second.txt": aes.reminder("2026-12-12", "LK1"),
    "twin.txt": aes.reminder("2026-12-12", "LK1"),
    "gone.txt": "deleted before it is read",
    "rejects.zip": zip(rejects),
    "kept.filepart": "never renamed",
    "renamed.filepart": "renamed",
  };
  const files = await Promise.all(
    Object.entries(contents).map(([name, text]) => upload(harness, `local/${name}`, text)),
  );
  for (const name of ["gone.txt", "renamed.filepart"])
    await s3.send(new DeleteObjectCommand({ Bucket: resources.inboundBucket, Key: `local/${name}` }));
  const versioned = await uploadVersion(harness, "local/hold.edi", "v1", holds(7, ["SV100"]));
  const cutOff = JSON.stringify({ id: "1", source: "aws.transfer", detail: { "file-path": "/inbound/local/cut" } });
  expect(await worker.process(...files.map(({ event }) => event), versioned, cutOff)).toBe(true);

  await saveUpgrade(await makeEarlierEdition(harness), BEGUN);

  const slowly = (call, proceed) => (isCommit(call) ? harness.clock.sleep(800_000).then(() => proceed()) : proceed());
  const handedOver = await upload(harness, "local/slow.txt", aes.corrected("2026-12-07", "LK2"));
  expect(await startWorker(harness, processing.recording(slowly)).process(handedOver.event)).toBe(true);

  const large = await upload(harness, "local/large.txt", largeFile());
  const faulty = startWorker(harness, processing.recording(failing(({ action }) => action === "UploadPart")));
  expect(await faulty.process(large.event)).toBe(false);
  expect(await worker.process(large.event, large.replay())).toBe(true);

  for (const MessageBody of [(await upload(harness, "local/dead.txt", "?")).event, large.replay("dead"), "foreign"])
    await sqs.send(new SendMessageCommand({ QueueUrl: resources.deadLetterQueueUrl, MessageBody }));
  await harness.clock.sleep(3_600_000);
  // The emulator knows nothing of deletion protection.
  const protecting = (call, proceed) =>
    call.action === "UpdateTable" ? { output: {} } : readingVersions(call, proceed);
  const follower = startWorker(harness, following.recording(protecting));
  follower.resources = { ...resources, protectsTable: true };
  expect(await follower.followUp()).toEqual({ busy: [] });

  const bySns = ["TopicKey kms:Decrypt", "TopicKey kms:GenerateDataKey*"];
  const byEventSource = ["Queue sqs:DeleteMessage", "Queue sqs:GetQueueAttributes", "Queue sqs:ReceiveMessage"];
  expect.soft(processing.compare()).toEqual({ missing: [], unused: [...byEventSource, ...bySns] });
  const forLargeRows = ["LargeRows s3:GetObject", "LargeRows s3:PutObject"];
  expect.soft(following.compare()).toEqual({ missing: [], unused: [...forLargeRows, ...bySns] });
});

/** Answers DescribeStacks as CloudFormation would for a stack named Trade, and for Old, from before the doctor. */
async function startCloudFormation(resources) {
  const server = createServer(async (request, response) => {
    const query = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
    const name = query.get("StackName");
    const monitoring = { alarmsTopic: resources.alertsTopic, alarms: { Retries: "R" }, maxConcurrency: 20 };
    const outputs = Object.entries({
      [RESOURCES_OUTPUT]: resources,
      ...(name === "Trade" && { [MONITORING_OUTPUT]: monitoring }),
    }).map(
      ([key, value]) =>
        `<member><OutputKey>${key}</OutputKey><OutputValue>${JSON.stringify(value)}</OutputValue></member>`,
    );
    const stacks = `<Stacks><member><Outputs>${outputs.join("")}</Outputs></member></Stacks>`;
    const error = "<Error><Code>ValidationError</Code><Message>The stack does not exist</Message></Error>";
    if (query.get("Action") === "DescribeStacks" && ["Trade", "Old"].includes(name))
      response.end(
        `<DescribeStacksResponse><DescribeStacksResult>${stacks}</DescribeStacksResult></DescribeStacksResponse>`,
      );
    else response.writeHead(400).end(`<ErrorResponse>${error}</ErrorResponse>`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** The emulators, with workers of their own, as a stack that `--stack Trade` finds. */
async function startDeployed() {
  const harness = await startStack();
  const stopping = new AbortController();
  const working = runWorkers(harness.runtime, 1, stopping.signal);
  onTestFinished(() => Promise.all([stopping.abort(), working]));
  const AWS_ENDPOINT_URL_CLOUDFORMATION = await startCloudFormation(harness.stack.resources);
  return { harness, environment: { ...emulatorEnvironment(harness), AWS_ENDPOINT_URL_CLOUDFORMATION } };
}

/** Runs a command in this process, where its calls can be recorded, and gives its output. */
async function onStack(...args) {
  let output = "";
  const write = vi.spyOn(process.stdout, "write").mockImplementation((data, done) => {
    output += data;
    done();
    return true;
  });
  const program = new Command().exitOverride();
  defineCommands(program);
  try {
    await program.parseAsync([...args, "--stack", "Trade"], { from: "user" });
  } finally {
    write.mockRestore();
    process.exitCode = undefined;
  }
  return args.includes("--json") ? output.match(/.+/g).map((line) => JSON.parse(line)) : output;
}

test("commands work on a stack found by its outputs, within the operator's policy", async () => {
  const { harness, environment } = await startDeployed();
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const { stack } = harness;
  const permissions = new Permissions(one("IAM::ManagedPolicy").Properties.PolicyDocument, stack.resources, deployed);
  operator.around = permissions.recording(readingVersions);
  const folder = temporaryFolder();
  writeFileSync(join(folder, "1.txt"), aes.reminder("2026-12-05", "LK1"));
  writeFileSync(join(folder, "2.dat"), sample("pmmanage/letter-for-zero.dat"));
  writeFileSync(join(folder, "3.edi"), holds(7, ["SV100"]));

  const [reminder, reject, hold] = await onStack("run", folder, "--json");
  expect([reminder, reject, hold]).toMatchObject([
    { status: "accepted", acknowledgements: [{ kind: "receipt" }], alerts: [{ body: expect.stringContaining("LK1") }] },
    { status: "rejected" },
    { status: "accepted", acknowledgements: [{ kind: "997" }] },
  ]);
  expect(await onStack("files", "--json")).toHaveLength(3);
  expect(await onStack("files", "--partner", "local", "--status", "rejected", "--json")).toHaveLength(1);
  expect(await onStack("show", reminder.fileId, "--json")).toMatchObject([{ documents: [{ type: "XN" }] }]);
  expect(await onStack("show", reject.fileId)).toContain("^^^^^");
  expect(await onStack("alerts", "--json")).toHaveLength(3);
  expect(await onStack("find", "TDWKSV100")).toContain(hold.fileId);
  expect(await onStack("state", "TDWU4082150")).toContain("TDWU4082150");
  expect(await onStack("export", "--json")).toHaveLength(2);
  const [item] = await onStack("open", "--json");
  expect(await onStack("resolve", item.id, "--note", "By phone", "--json")).toMatchObject([{ status: "resolved" }]);
  expect(await onStack("replay", reject.fileId, "--json")).toMatchObject([{ history: [{ status: "rejected" }] }]);

  const dead = await uploadVersion(harness, "local/dead.dat", "v1", sample("pmmanage/letter-for-zero.dat"));
  await stack.sqs.send(new SendMessageCommand({ QueueUrl: stack.resources.deadLetterQueueUrl, MessageBody: dead }));
  await vi.waitUntil(async () => (await harness.files({ status: "failed" })).length > 0, { timeout: 60_000 });
  const [redriven] = await onStack("redrive", "--json");
  expect(await onStack("show", redriven.fileId)).toContain("^^^^^");

  const { endpoint } = await startAccount({
    quota: 10,
    alarms: [{ AlarmName: "R", ActionsEnabled: true }],
    secrets: {},
  });
  for (const service of ["LAMBDA", "CLOUDWATCH"]) vi.stubEnv(`AWS_ENDPOINT_URL_${service}`, endpoint);
  const checks = Object.fromEntries((await onStack("doctor", "--json")).map(({ check, status }) => [check, status]));
  expect(checks).toMatchObject({ event: "passed", alarms: "passed", concurrency: "failed", "follow-up": "failed" });

  expect(permissions.compare().missing).toEqual([]);
});

test("the command finds a stack through the environment, and says so when there is none", async () => {
  const { environment } = await startDeployed();
  const options = { cwd: temporaryFolder(), env: { ...process.env, ...environment }, input: holds(7, ["SV100"]) };
  const [found, absent, tooOld] = await Promise.all([
    tradedrop(["run", "-", "--stack", "Trade", "--json"], options),
    tradedrop(["files", "--stack", "Other"], { ...options, input: undefined }),
    tradedrop(["doctor", "--stack", "Old"], { ...options, input: undefined }),
  ]);
  expect([found.status, found.stderr, found.lines()]).toMatchObject([0, "", [{ format: "x12", status: "accepted" }]]);
  expect(tooOld).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/Deploy this version first/) });
  expect(absent).toMatchObject({ status: 2, stderr: expect.stringMatching(/Other: The stack does not exist/) });
});
