import { CloudWatchClient } from "@aws-sdk/client-cloudwatch";
import { LambdaClient } from "@aws-sdk/client-lambda";
import type { Config } from "../config/schema.ts";
import { describeDeployed } from "../operations/deployed.ts";
import type { Diagnosis, Patient } from "../operations/doctor/check.ts";
import { diagnose } from "../operations/doctor/index.ts";
import { printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { systemClock } from "../runtime/runtime.ts";
import { readConfig } from "../store/objects.ts";
import { answerWithin, awsClients, connect, disconnect } from "../store/stack.ts";
import { EXIT } from "./exit.ts";
import { toJson } from "./print-json.ts";
import { Printer, type Style } from "./printer.ts";
import { type StackFlags, withSession } from "./session.ts";

interface DoctorFlags extends StackFlags {
  wait: number;
  notify?: boolean;
}

const STYLES: Readonly<Record<Diagnosis["status"], Style>> = {
  passed: "green",
  failed: "red",
  unchecked: "yellow",
  skipped: "dim",
};
const STATUS_COLUMNS = 11;
const CHECK_COLUMNS = 17;

export function doctorCommand(flags: DoctorFlags): Promise<number> {
  if (flags.stack !== undefined) return examineDeployed(flags.stack, flags);
  return withSession(flags, { processes: true, keepsConfig: true }, ({ stack, config }) =>
    examine({ stack, clock: systemClock, config: async () => config }, flags),
  );
}

/** With no session, which would fail where a configuration that cannot be read should be only one finding. */
async function examineDeployed(name: string, flags: DoctorFlags): Promise<number> {
  const { resources, monitoring } = await describeDeployed(name);
  if (monitoring === undefined) {
    throw new UsageError(
      `The stack ${name} runs a tradedrop that has no doctor, and would email about the test file. Deploy this version first.`,
    );
  }
  const stack = connect(resources, awsClients());
  const settings = { requestHandler: answerWithin(30) };
  const deployed = { ...monitoring, cloudWatch: new CloudWatchClient(settings), lambda: new LambdaClient(settings) };
  let config: Promise<Config> | undefined;
  try {
    return await examine({ stack, clock: systemClock, deployed, config: () => (config ??= readConfig(stack)) }, flags);
  } finally {
    disconnect(stack);
    deployed.cloudWatch.destroy();
    deployed.lambda.destroy();
  }
}

async function examine(patient: Patient, { json, wait, notify }: DoctorFlags): Promise<number> {
  const out = new Printer();
  const counts = { passed: 0, failed: 0, unchecked: 0, skipped: 0 };
  for await (const diagnosis of diagnose(patient, { waitSeconds: wait, notify })) {
    counts[diagnosis.status] += 1;
    await out.write(`${json ? toJson(diagnosis) : inWords(out, diagnosis)}\n`);
  }
  const summary = Object.entries(counts).flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []));
  if (!json) await out.write(`\n${summary.join(", ")}.\n`);
  return counts.failed > 0 ? EXIT.rejected : counts.unchecked > 0 ? EXIT.failed : EXIT.accepted;
}

function inWords(out: Printer, diagnosis: Diagnosis): string {
  const { status, check, message } = diagnosis;
  const line =
    out.paint(STYLES[status], status.padEnd(STATUS_COLUMNS)) + check.padEnd(CHECK_COLUMNS) + printable(message);
  if ("cure" in diagnosis)
    return `${line}\n${" ".repeat(STATUS_COLUMNS + CHECK_COLUMNS)}What to do: ${printable(diagnosis.cure)}`;
  return diagnosis.milliseconds === undefined ? line : `${line} (${(diagnosis.milliseconds / 1000).toFixed(2)} s)`;
}
