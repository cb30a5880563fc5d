import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import { expect, test } from "vitest";
import { writeConfig } from "../../lib/store/objects.ts";
import { RESOURCES_VARIABLE } from "../../lib/store/resources.ts";
import { zip } from "../intake/support.ts";
import { sample, startStack } from "../support/harness.ts";
import { sqsEvent, upload } from "../support/workers.ts";
import { emulatorEnvironment } from "./emulated.ts";
import { addTradedrop, newStack, synthesise } from "./synth.ts";

const scope = newStack();
addTradedrop(scope, { config: { partners: [{ id: "broker" }] }, handlerCode: undefined });
const { one } = synthesise(scope);
const asset = (key) => join(scope.node.root.outdir, `asset.${key.replace(/\.zip$/, "")}`);

/** What Lambda's runtime does: load the module, call its export, and take the answer. */
const BOOTSTRAP = `
  const [file, name] = process.argv[1].split(".");
  const { [name]: handler } = await import("./" + file + ".mjs");
  const response = await handler(JSON.parse(process.argv[2]), { getRemainingTimeInMillis: () => 60000 });
  console.log(JSON.stringify({ response }));`;

/** Runs a function as the template declares it, from its asset, far from any node_modules. */
async function invoke(harness, name, event) {
  const { Code, Handler, Environment } = one("Lambda::Function", name).Properties;
  const declared = JSON.parse(Environment.Variables[RESOURCES_VARIABLE]);
  await writeConfig(harness.stack, JSON.parse(readFileSync(asset(declared.configKey), "utf8")));
  const resources = Object.fromEntries(Object.keys(declared).map((part) => [part, harness.stack.resources[part]]));
  const env = {
    ...Environment.Variables,
    ...emulatorEnvironment(harness),
    [RESOURCES_VARIABLE]: JSON.stringify(resources),
  };
  const args = ["--input-type=module", "--eval", BOOTSTRAP, Handler, JSON.stringify(event)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: asset(Code.S3Key), env });
  const lines = (stdout + stderr).match(/.+/g).map((line) => JSON.parse(line));
  return {
    response: lines.find((line) => "response" in line).response,
    logs: lines.filter(({ level }) => level),
    metrics: lines.filter(({ _aws }) => _aws),
  };
}

test("the process bundle reads every format, and logs and counts through Powertools", async () => {
  const harness = await startStack();
  const paths = [
    "aes/warning-reminder.txt",
    "catair/ns-hold-placed.txt",
    "pmmanage/letter-for-zero.dat",
    "star/parts-return.txt",
    "x12/315-customs-hold.edi",
  ];
  const { event, fileId } = await upload(
    harness,
    "broker/all.zip",
    zip(paths.map((name) => ({ name, content: sample(name) }))),
  );

  const { response, logs, metrics } = await invoke(harness, "Process", sqsEvent(event, "{}"));

  expect(response).toEqual({ batchItemFailures: [{ itemIdentifier: "m1" }] });
  expect(logs.filter(({ level }) => level === "INFO")).toMatchObject(
    paths.map((path, index) => ({
      message: "File processed",
      service: "Drop",
      fileId: `${fileId}-${index + 1}`,
      partner: "broker",
      format: path.split("/")[0],
      status: path.startsWith("pmmanage") ? "rejected" : "accepted",
    })),
  );
  expect(logs.find(({ level }) => level === "ERROR")).toMatchObject({
    messageId: "m1",
    error: { message: expect.stringContaining("not an S3 event") },
  });
  expect(metrics).toMatchObject([
    {
      _aws: { CloudWatchMetrics: [{ Namespace: "Tradedrop" }] },
      FilesProcessed: [1, 1, 1, 1, 1],
      FilesRejected: 1,
      MessagesRetried: 1,
    },
  ]);
  expect(await harness.acknowledgements()).toHaveLength(5);
  expect(await harness.emails()).toHaveLength(4);
});

test("the follow-up bundle counts a failed file under exactly the metric that the alarm watches", async () => {
  const harness = await startStack();
  const { sqs, resources } = harness.stack;
  const { event } = await upload(harness, "broker/dead.txt", "?");
  await sqs.send(new SendMessageCommand({ QueueUrl: resources.deadLetterQueueUrl, MessageBody: event }));

  const scheduled = { source: "aws.events", "detail-type": "Scheduled Event", detail: {} };
  const { response, metrics } = await invoke(harness, "FollowUp", scheduled);

  const { Namespace, MetricName, Dimensions } = one("CloudWatch::Alarm", "FilesFailed").Properties;
  expect(response).toEqual({ busy: [] });
  expect(Dimensions).toEqual([{ Name: "service", Value: "Drop" }]);
  expect(metrics).toMatchObject([{ service: "Drop", [MetricName]: 1 }]);
  expect(metrics[0]._aws.CloudWatchMetrics).toEqual([
    { Namespace, Dimensions: [["service"]], Metrics: [{ Name: MetricName, Unit: "Count" }] },
  ]);
  expect(await harness.emails()).toMatchObject([{ subject: "Failed to process: dead.txt from broker" }]);
});
