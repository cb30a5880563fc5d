import type { Acknowledgement } from "../report/report.ts";
import type { FileIdentity } from "../store/files.ts";
import type { RunKey } from "../store/keys.ts";
import { outboundKey, splitKey } from "../store/objects.ts";
import { type OutboxMessage, outboxRow } from "../store/outbox.ts";
import type { RowWriter } from "../store/row-writer.ts";
import type { Stack } from "../store/stack.ts";

/** Past this many, a file's acknowledgements share outbound files, as its interchanges shared the inbound one. */
const SEPARATE_ACKNOWLEDGEMENTS = 50;
const BUNDLE_CHARACTERS = 150_000;

const EXTENSIONS: Readonly<Record<Acknowledgement["kind"], string>> = {
  "997": "997",
  "999": "999",
  TA1: "ta1",
  receipt: "receipt.txt",
};

/** Numbers and stores the messages that will go out once a file is stored. */
export class OutboxWriter {
  count = 0;
  readonly #stack: Stack;
  readonly #rows: RowWriter;
  readonly #runKey: RunKey;
  readonly #file: FileIdentity;
  readonly #bundleSize: number;
  readonly #bundles = new Map<Acknowledgement["kind"], Acknowledgement>();

  constructor(stack: Stack, rows: RowWriter, runKey: RunKey, file: FileIdentity, acknowledgementCount: number) {
    this.#stack = stack;
    this.#rows = rows;
    this.#runKey = runKey;
    this.#file = file;
    this.#bundleSize = acknowledgementCount > SEPARATE_ACKNOWLEDGEMENTS ? BUNDLE_CHARACTERS : 0;
  }

  async add(message: OutboxMessage): Promise<void> {
    await this.#rows.add([await outboxRow(this.#stack, this.#runKey, this.count++, message)]);
  }

  async acknowledge(next: Acknowledgement): Promise<void> {
    const earlier = this.#bundles.get(next.kind);
    const bundle = { ...earlier, ...next, body: (earlier?.body ?? "") + next.body };
    this.#bundles.set(next.kind, bundle);
    if (bundle.body.length >= this.#bundleSize) await this.#close(bundle);
  }

  async finishAcknowledgements(): Promise<void> {
    for (const bundle of this.#bundles.values()) await this.#close(bundle);
  }

  #close(acknowledgement: Acknowledgement): Promise<void> {
    const { kind } = acknowledgement;
    this.#bundles.delete(kind);
    const id = `${this.#runKey.fileId}.${Number.parseInt(this.#runKey.run, 10)}.${this.count + 1}`;
    // A partner looks for answers under the name it dropped, which for a zip's entry is the zip's.
    const key = outboundKey(this.#file.partner, splitKey(this.#file.origin.key).name, `${id}.${EXTENSIONS[kind]}`);
    return this.add({ to: "partner", id, key, ...acknowledgement });
  }
}
