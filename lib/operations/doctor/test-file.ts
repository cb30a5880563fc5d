import { randomInt, randomUUID } from "node:crypto";
import { text } from "node:stream/consumers";
import { undeliveredByWebhook } from "../../alerts/webhooks/queue.ts";
import { testAlertKey } from "../../pipeline/test-alert.ts";
import { type FileRecord, fileIdOf, getFile } from "../../store/files.ts";
import { isDone } from "../../store/ledger.ts";
import { putInbound, readObject } from "../../store/objects.ts";
import { type OutboxMessage, readOutbox } from "../../store/outbox.ts";
import { testFileKey } from "../../store/partner-of.ts";
import { countMessages } from "../../store/queues.ts";
import { type Diagnosis, failed, type Patient, passed, type Result, resultOfError } from "./check.ts";

export interface TestFileOptions {
  /** How long the file has for its whole way. */
  waitSeconds: number;
  /** Has it raise an alert, to those who hear `system`. */
  notify?: boolean;
}

const POLL_MILLISECONDS = 50;
const READ_THE_LOG = `Find "Message will be retried" in the process function's log, and fix the cause beside it.`;

/** A text message, marked as test data. It names no shipment, so no search or timeline can show it. */
function testFile(id: string, now: Date): string {
  const [date = "", time = ""] = now.toISOString().replace(/[-:]/g, "").slice(0, 13).split("T");
  const control = randomInt(100_000_000, 1_000_000_000);
  const blank = " ".repeat(10);
  const party = "DOCTOR".padEnd(15);
  return [
    `ISA*00*${blank}*00*${blank}*ZZ*${party}*ZZ*${party}*${date.slice(2)}*${time}*U*00401*${control}*0*T*>`,
    `GS*TX*DOCTOR*DOCTOR*${date}*${time}*1*X*004010`,
    "ST*864*0001",
    "BMG*00*A TEST FROM TRADEDROP DOCTOR",
    "MIT*1",
    `MSG*${id}`,
    "SE*5*0001",
    "GE*1*1",
    `IEA*1*${control}`,
    "",
  ].join("~\n");
}

/** Drops a test file, and says how long after the drop it reached each stage. It stops at the first that it misses. */
export async function* followTestFile(patient: Patient, options: TestFileOptions): AsyncGenerator<Diagnosis> {
  const journey = new Journey(patient, options);
  const stages = ["drop", "record", "acknowledgement", "event", "alert"] as const;
  let missed: string | undefined;
  for (const check of options.notify ? stages : stages.slice(0, -1)) {
    if (missed) {
      yield {
        check,
        status: "unchecked",
        message: "The test file was not seen to get this far.",
        cure: `See "${missed}".`,
      };
      continue;
    }
    const result = await journey[check]().catch(resultOfError);
    if (result.status !== "passed") missed = check;
    yield { check, ...result, ...(!missed && { milliseconds: journey.milliseconds }) };
  }
}

class Journey {
  readonly #patient: Patient;
  readonly #options: TestFileOptions;
  readonly #start: number;
  #fileId = "";
  #run = "";

  constructor(patient: Patient, options: TestFileOptions) {
    this.#patient = patient;
    this.#options = options;
    this.#start = patient.clock.now().getTime();
  }

  get milliseconds(): number {
    return this.#patient.clock.now().getTime() - this.#start;
  }

  async drop(): Promise<Result> {
    const { stack, clock } = this.#patient;
    const id = randomUUID();
    const key = testFileKey(id, this.#options.notify);
    const content = async function* (): AsyncGenerator<string> {
      yield testFile(id, clock.now());
    };
    this.#fileId = fileIdOf(await putInbound(stack, key, content()));
    return passed(`The test file is in the inbound bucket, as ${key}.`);
  }

  async record(): Promise<Result> {
    await this.#until(async () => (await this.#file())?.outcome !== undefined);
    const file = await this.#file();
    if (file === undefined) return this.#neverTaken();
    if (file.outcome === undefined) return failed(`It was taken up, but not stored ${this.#inTime}.`, READ_THE_LOG);
    this.#run = file.outcome.run;
    if (file.outcome.status === "accepted") return passed(`It was read and stored, as file ${file.fileId}.`);
    const cure = "Deploy the same version of tradedrop as this command, and run the doctor again.";
    return failed(`It was stored as ${file.outcome.status}, though nothing is wrong with it.`, cure);
  }

  async acknowledgement(): Promise<Result> {
    const { stack } = this.#patient;
    const message = await this.#sent("partner");
    if (message?.to !== "partner")
      return this.#notSent("acknowledgement", "the outbound bucket and the acknowledgements topic");
    const collected = await text(await readObject(stack, stack.resources.outboundBucket, message.key));
    if (collected === message.body)
      return passed(`Its ${message.kind} is in the outbound bucket, and SNS took its copy.`);
    return failed(
      `${message.key} is not as it was written.`,
      "Find what else writes to the outbound bucket, and stop it.",
    );
  }

  async event(): Promise<Result> {
    return (await this.#sent("systems")) ? passed("SNS took its event.") : this.#notSent("event", "the events topic");
  }

  async alert(): Promise<Result> {
    const { stack, config } = this.#patient;
    if (!(await this.#until(() => isDone(stack, testAlertKey(this.#fileId)))))
      return this.#notSent("alert", "the alerts topic");
    // So that the check of the webhooks sees how their first attempts went.
    await this.#until(async () =>
      (await undeliveredByWebhook(stack, await config())).every(({ untried }) => untried === 0),
    );
    return passed(`A test alert is on its way to those who hear every partner's "system" alerts. Ask whether it came.`);
  }

  get #inTime(): string {
    return `within ${this.#options.waitSeconds} s`;
  }

  #file(): Promise<FileRecord | undefined> {
    return getFile(this.#patient.stack, this.#fileId);
  }

  /** False if the time runs out first. */
  async #until(isSo: () => Promise<boolean>): Promise<boolean> {
    while (!(await isSo())) {
      if (this.milliseconds >= this.#options.waitSeconds * 1000) return false;
      await this.#patient.clock.sleep(POLL_MILLISECONDS);
    }
    return true;
  }

  /** The file's message to one kind of receiver, once it has gone. */
  async #sent(to: OutboxMessage["to"]): Promise<OutboxMessage | undefined> {
    let place = 0;
    for await (const message of readOutbox(this.#patient.stack, { fileId: this.#fileId, run: this.#run })) {
      place += 1;
      if (message.to !== to) continue;
      return (await this.#until(async () => ((await this.#file())?.sent ?? 0) >= place)) ? message : undefined;
    }
    return undefined;
  }

  #notSent(what: string, where: string): Result {
    const rights = `The function must be able to write to ${where}, and to use the topics' KMS key.`;
    return failed(`Its ${what} was not sent ${this.#inTime}.`, `${READ_THE_LOG} ${rights}`);
  }

  async #neverTaken(): Promise<Result> {
    const { stack } = this.#patient;
    if ((await countMessages(stack, stack.resources.queueUrl)) > 0) {
      return failed(
        `It was not taken up ${this.#inTime}, and the queue is not empty.`,
        `See that the process function's SQS trigger is enabled. If it is: ${READ_THE_LOG} Behind a backlog, give --wait more seconds.`,
      );
    }
    return failed(
      `No word of it reached the queue ${this.#inTime}.`,
      "S3 can be a minute late, so try once more. Then see that the inbound bucket's event notification sends " +
        `s3:ObjectCreated:* to ${stack.resources.queueUrl}, and that the queue's policy lets it.`,
    );
  }
}
