import { setTimeout as sleep } from "node:timers/promises";
import { untilIdle } from "../local/local-stack.ts";
import type { Delivery } from "../local/mailbox.ts";
import { type Correspondence, correspondenceOf, type FileSummary, summarise } from "../operations/files.ts";
import { followUpHandler } from "../pipeline/follow-up/handler.ts";
import { isAccepted } from "../report/report.ts";
import type { FileRecord } from "../store/files.ts";
import { EXIT } from "./exit.ts";
import { printBlock } from "./layout.ts";
import { toJson } from "./print-json.ts";
import type { Session } from "./session.ts";
import { printFileHeading, printRemarks } from "./show.ts";
import { awaitWebhooks } from "./webhooks.ts";

const FINDINGS_SHOWN = 10;
const LINES_SHOWN = 60;

interface Email {
  subject: string;
  body: string;
}

/** Prints the outcome of each file that a command sent through the pipeline, with what the topics' subscribers got. */
export class OutcomePrinter {
  readonly files: FileSummary[] = [];
  /** Known once it has finished: a webhook is still owed an alert. */
  isAnyUndelivered = false;
  readonly #session: Session;
  readonly #isJson: boolean;
  #mailboxOffset: number;
  #delivered: Delivery[] = [];
  /** Once a burst holds an alert back, its file and those after it wait for the digest. */
  readonly #waiting: [FileRecord, Correspondence][] = [];
  readonly #shown = new Set<string>();

  private constructor(session: Session, isJson: boolean, mailboxOffset: number) {
    this.#session = session;
    this.#isJson = isJson;
    this.#mailboxOffset = mailboxOffset;
  }

  static async start(session: Session, isJson: boolean = false): Promise<OutcomePrinter> {
    return new OutcomePrinter(session, isJson, (await session.local?.mailbox.collect()) ?? 0);
  }

  async add(record: FileRecord): Promise<void> {
    this.files.push(summarise(record));
    const sent = await correspondenceOf(
      this.#session.stack,
      record.fileId,
      record.failure ? undefined : record.outcome,
    );
    await this.#readMailbox();
    const isHeld = this.#emailsAbout(record, sent).length < sent.alerts.length || record.failure !== undefined;
    if (isHeld || this.#waiting.length > 0) this.#waiting.push([record, sent]);
    else await this.#print(record, sent);
  }

  /** Lets the local stack finish whatever else it has, sends any held alerts, waits for the webhooks, and gives the exit status. */
  async finish(): Promise<number> {
    const { local } = this.#session;
    if (local) {
      await untilIdle(local.stack);
      const followUp = followUpHandler(local.runtime);
      while ((await followUp({ duties: ["held-alerts"] }, { getRemainingTimeInMillis: () => 60_000 })).busy.length > 0)
        await sleep(200);
      await this.#readMailbox();
    }
    for (const [record, sent] of this.#waiting) await this.#print(record, sent);
    this.isAnyUndelivered = (await awaitWebhooks(this.#session)).length > 0;
    if (this.files.some(({ status }) => status === "failed")) return EXIT.failed;
    return this.files.every(({ status }) => isAccepted(status) || status === "duplicate")
      ? EXIT.accepted
      : EXIT.rejected;
  }

  async #readMailbox(): Promise<void> {
    const read = await this.#session.local?.mailbox.read(this.#mailboxOffset);
    this.#mailboxOffset = read?.end ?? 0;
    this.#delivered.push(...(read?.deliveries ?? []));
  }

  /** A deployed stack has no mailbox to read, so its own record of what it sent stands in. */
  #emailsAbout({ fileId }: FileRecord, sent: Correspondence): (Email & { id?: string })[] {
    if (this.#session.local === undefined) return sent.alerts;
    const mention = new RegExp(`${fileId}(?![\\d-])`);
    return this.#delivered
      .filter(
        ({ topic, attributes, message }) =>
          topic === "alerts" && (attributes.fileId ? attributes.fileId === fileId : mention.test(message)),
      )
      .map(({ subject = "", message, messageId }) => ({ subject, body: message, id: messageId }));
  }

  #acknowledgementsOf(sent: Correspondence): Correspondence["acknowledgements"] {
    if (this.#session.local === undefined) return sent.acknowledgements;
    const keys = new Set(
      this.#delivered.filter(({ topic }) => topic === "acknowledgements").map(({ message }) => JSON.parse(message).key),
    );
    return sent.acknowledgements.filter(({ key }) => keys.has(key));
  }

  async #print(record: FileRecord, sent: Correspondence): Promise<void> {
    const { out } = this.#session;
    const emails = this.#emailsAbout(record, sent);
    const acknowledgements = this.#acknowledgementsOf(sent);
    this.#delivered = this.#delivered.filter(({ attributes }) => attributes.fileId !== record.fileId);
    if (this.#isJson) {
      const alerts = emails.map(({ subject, body }) => ({ subject, body }));
      return out.write(`${toJson({ ...summarise(record), acknowledgements, alerts })}\n`);
    }
    await printFileHeading(out, record);
    await printRemarks(this.#session, record, { findings: FINDINGS_SHOWN, notices: false });
    for (const { kind, key, body } of acknowledgements)
      await printBlock(out, `Sent ${kind} to outbound/${key}`, body, LINES_SHOWN);
    for (const { id = "", subject, body } of emails) {
      await printBlock(out, `Emailed: ${subject}`, this.#shown.has(id) ? "The digest shown above." : body, LINES_SHOWN);
      this.#shown.add(id);
    }
    await out.write("\n");
  }
}
