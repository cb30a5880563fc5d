import type { Layout } from "../../../fixed-width/layout.ts";
import { describeRecord } from "../../../fixed-width/record.ts";
import { RecordSplitter } from "../../../intake/records.ts";
import type { Output, Reader, ReadOptions } from "../../format.ts";
import type { NumberedRecord } from "../application.ts";
import { maskPossibleIds, maskSecretFields } from "../shared/social-security.ts";
import { LISTINGS } from "./application-ids.ts";
import { Batch, reportDamage, soundFields } from "./batch.ts";
import { inEnvelope, OpenBlock } from "./block.ts";
import { BATCH_HEADER, BATCH_TRAILER, OUTPUT_BLOCK_HEADER } from "./layouts.ts";
import { load, loadedApplication } from "./loaded.ts";
import { LooseRecords, reportUnreadable } from "./loose.ts";
import {
  type ControlId,
  controlId,
  isFirstRecord,
  isNamelessBatchControl,
  isSureReject,
  restoreColumns,
  slippedControlId,
} from "./recognise.ts";
import { BatchReject, isRejectRecord } from "./reject.ts";
import { Secrets, withhold } from "./secrets.ts";

export function createReader(output: Output, options: ReadOptions): Reader {
  const envelope = new Envelope(output, options);
  // The splitter cannot pause while an application loads, so what it finds meanwhile waits here, in order.
  const waiting: (() => Loading)[] = [];
  let loading: Loading;
  const take = (step: () => Loading): void => {
    if (loading === undefined) loading = step();
    else waiting.push(step);
  };
  const splitter = new RecordSplitter({
    width: 80,
    isFirstRecord,
    onRecord(record, line): void {
      if (loading === undefined) loading = envelope.add(record, line);
      else waiting.push(envelope.add.bind(envelope, record, line));
    },
    report: (finding): void => take(() => void output.finding(finding)),
  });
  const read = async (split: () => void): Promise<void> => {
    try {
      split();
    } finally {
      // The records before a refusal are read too.
      while (loading !== undefined) {
        await loading;
        loading = undefined;
        for (const step of waiting.splice(0)) take(step);
      }
    }
  };
  return {
    write: (text): Promise<void> => read(() => splitter.write(text)),
    end: (): Promise<void> => read(() => splitter.end()).then(() => envelope.end()),
  };
}

/** A promise if a record named an application that had to be loaded. The next record must wait for it. */
type Loading = Promise<void> | undefined;

/** Follows batches and blocks through a file, and sends every other record where it belongs. */
class Envelope {
  readonly #output: Output;
  readonly #options: ReadOptions;
  readonly #secrets = new Secrets();
  #batch: Batch | undefined;
  #block: OpenBlock | undefined;
  #reject: { records: BatchReject; block: OpenBlock | undefined } | undefined;
  /** Opens a block whose B names an input. It waits for the next record, which shows whether CBP is sending it back. */
  #openInput: ((isReject: boolean) => void) | undefined;
  readonly #loose = new LooseRecords();

  constructor(output: Output, options: ReadOptions) {
    this.#output = output;
    this.#options = options;
  }

  add(record: string, line: number): Loading {
    this.#openInput?.(isSureReject(record));
    const block = this.#block;
    const id = controlId(record);
    if (id !== undefined) return this.#addControl(id, record, line);
    if (block?.hasLayoutFor(record)) block.add(this.#secrets.mask(record), line);
    else if (block?.application.layouts.length === 0 && !block.isGenerated && !this.#joinsReject(record, block)) {
      block.add(maskPossibleIds(this.#secrets.maskThoroughly(record)), line);
    } else return this.#addUnclaimed(record, line);
    return undefined;
  }

  end(): void {
    this.#openInput?.(false);
    this.#closeBatch(undefined);
  }

  #addUnclaimed(record: string, line: number): Loading {
    const block = this.#block;
    const masked = this.#secrets.maskThoroughly(record);
    if (this.#isReject(record)) {
      this.#addReject(masked, line);
      return undefined;
    }
    const id = this.#damagedControlId(record);
    if (id !== undefined) return this.#addControl(id, record, line);
    if (block !== undefined) block.add(maskPossibleIds(masked), line);
    else this.#loose.hold(masked, line);
    return undefined;
  }

  /** Among records that we have no layouts for, only a reject's first record has to be unmistakable. */
  #joinsReject(record: string, block: OpenBlock): boolean {
    return this.#isReject(record) && (this.#reject?.block === block || isSureReject(record));
  }

  /** After the last trailer, a line that starts with EA or EB may be only a printed footer. */
  #isReject(record: string): boolean {
    if (!isRejectRecord(record) || this.#block?.scope.isInput || !this.#loose.isEmpty) return false;
    return (this.#block ?? this.#batch?.header ?? this.#reject) !== undefined || isFirstRecord(record);
  }

  /** Where an A or Z is due, its shape is enough, or its letter and a digit. Among details, it must repeat the A. */
  #damagedControlId(record: string): ControlId | undefined {
    const due = this.#batch === undefined ? "A" : "Z";
    const isDue = this.#block === undefined && this.#loose.isEmpty;
    if (isNamelessBatchControl(record) && (isDue || this.#secrets.repeatsHeader(record))) return due;
    return slippedControlId(record) ?? (isDue && record.startsWith(due) && /^.{1,4}\d/.test(record) ? due : undefined);
  }

  #addControl(id: ControlId, record: string, line: number): Loading {
    if (id === "A") {
      this.#closeBatch(undefined);
      this.#secrets.learn(record);
      this.#batch = new Batch({ record: this.#maskBeyondDate(record), line }, this.#output);
      this.#showBatchControl(BATCH_HEADER, record, line);
      // Records that have lost both their B and their Y are read as this application.
      return load(this.#batch.facts.application);
    }
    if (id === "Z") {
      this.#closeBatch({ record: this.#maskBeyondDate(record), line });
      this.#showBatchControl(BATCH_TRAILER, record, line);
    } else {
      const masked = maskSecretFields(
        this.#secrets.maskThoroughly(record),
        id === "B" ? OUTPUT_BLOCK_HEADER : undefined,
      );
      const restored = restoreColumns(id, masked);
      const loading = load(restored.slice(10, 12));
      if (loading !== undefined) return loading.then(() => this.#addControl(id, record, line));
      if (id === "B") {
        this.#closeBlock(undefined);
        this.#addBlockHeader(restored, masked, line);
      } else {
        const scope = (this.#block ?? this.#adoptLoose(restored, line))?.scope;
        if (scope !== undefined && restored !== masked) reportDamage(scope, id, line);
        this.#closeBlock({ record: restored, line });
      }
    }
    return undefined;
  }

  #addBlockHeader(restored: string, sent: string, line: number): void {
    const open = (isReject: boolean): void => {
      this.#openInput = undefined;
      const block = this.#openBlock(restored, line, isReject);
      block.showHeader(sent);
      if (restored !== sent) reportDamage(block.scope, "B", line);
    };
    if (LISTINGS.get(restored.slice(10, 12))?.direction === "input") this.#openInput = open;
    else open(false);
  }

  /** The batch needs the password to compare the Z's with the A's, and the date as it stands. No layout reads a password. */
  #maskBeyondDate(record: string): string {
    return record.slice(0, 20) + this.#secrets.maskThoroughly(record).slice(20);
  }

  #showBatchControl(layout: Layout, record: string, line: number): void {
    this.#output.row?.(line, 1, () => {
      const row = describeRecord(layout, this.#maskBeyondDate(record), line);
      return soundFields(layout, record) === undefined ? { ...row, text: withhold(record) } : row;
    });
  }

  #openBatch(): Batch {
    this.#batch ??= new Batch(undefined, this.#output);
    return this.#batch;
  }

  #openBlock(record: string, line: number, isReject: boolean = false): OpenBlock {
    const batch = this.#openBatch();
    if (batch.header === undefined && this.#reject?.block !== undefined) this.#emitReject();
    const block = new OpenBlock({ record, line }, batch, this.#output, isReject);
    if (!block.isGenerated) {
      block.scope.checkSender(this.#options.senderIds, block.filerCode ?? "", { line, column: 8, length: 3 });
    }
    batch.usualBlockFields = record.slice(3, 12);
    this.#block = block;
    return block;
  }

  /** A Y record repeats its B's port, filer and application, so a block that has lost its header can still be read. */
  #adoptLoose(trailer: string, line: number): OpenBlock | undefined {
    const loose = this.#loose.take();
    if (loose.length === 0 && this.#reject !== undefined) {
      this.#output.row?.(line, 1, () => describeRecord(undefined, trailer, line));
      return undefined;
    }
    return this.#openHeadless(`${trailer.slice(3, 12).padEnd(41)}${trailer.slice(44, 46)}`, loose, line);
  }

  /** `fields` are the missing B record's, from column 4. */
  #openHeadless(fields: string, records: readonly NumberedRecord[], trailerLine?: number): OpenBlock {
    const line = records[0]?.line ?? trailerLine ?? 1;
    const block = this.#openBlock(`B  ${fields}`, line);
    const message = "This block has no header: expected a B record before it, found none";
    block.scope.breach("catair.header-missing", message, { line, column: 1 }, "X03");
    for (const { record, line: at } of records) {
      if (block.hasLayoutFor(record)) block.add(record, at);
      // A first record that fits no layout may be a damaged A record, with a password in it.
      else block.add(block.recordCount > 0 ? maskPossibleIds(record) : withhold(record), at);
    }
    return block;
  }

  #closeBlock(trailer: NumberedRecord | undefined): void {
    this.#settleLoose();
    const block = this.#block;
    if (block === undefined) return;
    this.#block = undefined;
    block.end(trailer);
    if (block.scope.hasError) this.#emitReject();
    block.scope.close();
  }

  #closeBatch(trailer: NumberedRecord | undefined): void {
    this.#closeBlock(undefined);
    this.#emitReject();
    (trailer === undefined ? this.#batch : this.#openBatch())?.close(trailer);
    this.#batch = undefined;
  }

  #addReject(record: string, line: number): void {
    const batch = this.#openBatch();
    const block = this.#block;
    this.#reject ??= { records: new BatchReject(line, this.#output), block };
    this.#reject.block ??= block;
    this.#reject.records.add(record, line);
    if (record.startsWith("E")) batch.hasControlError = true;
    if (block === undefined) return;
    block.recordCount += 1;
    if (record.startsWith("E")) block.needsTrailer = false;
  }

  #emitReject(): void {
    if (this.#reject === undefined) return;
    const { records, block } = this.#reject;
    this.#reject = undefined;
    const batch = this.#openBatch();
    const { senderId } = batch.facts;
    if (block?.filerCode === undefined && senderId !== undefined) {
      batch.scope().checkSender(this.#options.senderIds, senderId, { line: batch.header?.line, column: 6, length: 3 });
    }
    const draft = records.finish(batch.facts, block?.application.id);
    const type = block?.application.id || "REJECT";
    this.#output.document({ ...draft, type, content: () => inEnvelope(draft.content(), batch.facts, block?.facts) });
  }

  /** With neither B nor Y, records are still read if they suit the application of the batch they are in. */
  #settleLoose(): void {
    const loose = this.#loose.take();
    if (loose[0] === undefined) return;
    const fields = this.#batch?.usualBlockFields;
    const application = loadedApplication(fields?.slice(7));
    const isSuited = ({ record }: NumberedRecord): boolean =>
      application?.layouts.some((layout) => layout.matches(record)) ?? false;
    if (fields !== undefined && isSuited(loose[0])) {
      this.#openHeadless(fields, loose).needsTrailer = false;
      return;
    }
    reportUnreadable(loose, this.#batch?.header && this.#batch.scope(), this.#output);
  }
}
