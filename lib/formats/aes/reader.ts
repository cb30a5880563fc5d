import type { Layout } from "../../fixed-width/layout.ts";
import { describeRecord, LENIENT, placeOf, type RecordContext, readRecord } from "../../fixed-width/record.ts";
import { RecordSplitter } from "../../intake/records.ts";
import type { CommonCode } from "../../report/common-codes.ts";
import type { Finding } from "../../report/finding.ts";
import type { Coded } from "../../report/report.ts";
import { quote } from "../../report/text.ts";
import type { Mark, Output, Reader, ReadOptions } from "../format.ts";
import type { FindingCode } from "./explain.ts";
import { A, B, ES1, LAYOUTS, SC1, Y, Z } from "./layouts.ts";
import { Masker } from "./mask.ts";
import type { Batch, Exporter } from "./structure.ts";
import { Transaction } from "./transaction.ts";

/** A batch or a block. `header` is absent when records came without one. */
interface Envelope<Header> {
  header: Header | undefined;
  line: number;
  mark: Mark;
  isCondemned: boolean;
}

/** A whole or damaged AES record, as against a title above the first. */
const RECORD_START = /^(?:[ABYZ] {2}|SC[1-3]|N0[1-3]|CL[12]|ODT|EV1|ES1)|\d{9}.{6}[DSE]X[NT]\d{8}/i;

/** Follows the batches (A to Z) and blocks (B to Y), and hands each shipment's records to a transaction. */
export class AesReader implements Reader {
  readonly #output: Output;
  readonly #senderIds: ReadOptions["senderIds"];
  readonly #context: RecordContext;
  readonly #splitter: RecordSplitter;
  readonly #masker = new Masker();
  #batch: Envelope<Batch> | undefined;
  #block: Envelope<Exporter> | undefined;
  #transaction: Transaction | undefined;
  /** The last record outside a shipment: what an ES1 that comes now is about. Absent if it was unreadable. */
  #previous: Layout | undefined;
  /** Outlive their envelopes, because an ES1 can follow a trailer. */
  #lastBatch: Envelope<Batch> | undefined;
  #lastExporter: Exporter | undefined;
  /** The record in hand has a finding that the partner's configuration makes an error. */
  #hasError = false;

  constructor(output: Output, options: ReadOptions) {
    const report = (finding: Finding): void => {
      if (output.finding(finding) === "error") this.#hasError = true;
    };
    this.#output = output;
    this.#senderIds = options.senderIds;
    this.#context = { strictness: LENIENT, report };
    this.#splitter = new RecordSplitter({
      width: 80,
      isFirstRecord: (record: string): boolean => RECORD_START.test(record),
      onRecord: (record: string, line: number): void => this.#take(record, line),
      report,
    });
  }

  write(text: string): void {
    this.#splitter.write(text);
  }

  end(): void {
    this.#splitter.end();
    this.#closeBatch(false);
  }

  #take(raw: string, line: number): void {
    this.#hasError = false;
    const layout = LAYOUTS.find((candidate) => candidate.matches(raw));
    const record = this.#masker.mask(raw, layout);
    if (layout === A) this.#openBatch(record, raw, line);
    else if (layout === B) this.#openBlock(record, line);
    else if (layout === Y) this.#endBlock(record, line);
    else if (layout === Z) this.#endBatch(record, line);
    else if (layout === ES1) this.#takeResponse(record, line);
    else this.#takeDetail(layout, record, line);
  }

  #takeResponse(record: string, line: number): void {
    if (this.#transaction?.isShipment === false && this.#transaction.isConcluded) this.#closeTransaction();
    this.#transaction ??= this.#previous
      ? new Transaction("envelope", this.#lastBatch?.header, this.#lastExporter, line, this.#output)
      : this.#openShipment(line);
    this.#transaction.addResponse(record, line, this.#previous);
  }

  #takeDetail(layout: Layout | undefined, record: string, line: number): void {
    // What follows a disposition belongs to the next shipment, even if that one's SC1 is damaged.
    if (layout === SC1 || !this.#transaction?.isShipment || this.#transaction.isConcluded) this.#closeTransaction();
    if (layout === undefined && this.#transaction === undefined) {
      this.#previous = undefined;
      this.#output.row?.(line, 1, () => describeRecord(undefined, record, line));
      this.#warn("record.unknown", `expected an AES record, found ${quote(record.trimEnd())}`, line);
      return;
    }
    this.#transaction ??= this.#openShipment(line);
    this.#transaction.add(record, line);
  }

  #openShipment(line: number): Transaction {
    this.#requireBatch(line);
    if (this.#block === undefined) {
      this.#warn("aes.header-missing", "expected a B record naming the exporter before this one, found none", line);
      this.#block = this.#envelope<Exporter>(undefined, line);
    }
    return new Transaction("shipment", this.#batch?.header, this.#block.header, line, this.#output);
  }

  #closeTransaction(): void {
    if (this.#transaction === undefined) return;
    const mark = this.#output.mark();
    this.#output.document(this.#transaction.finish());
    if (this.#batch === undefined && this.#lastBatch?.isCondemned) this.#output.rejectSince(mark);
    this.#transaction = undefined;
  }

  /** Conditions on an envelope gather across its records, until a disposition or a shipment comes. */
  #closeShipment(): void {
    if (this.#transaction?.isShipment) this.#closeTransaction();
  }

  #openBatch(record: string, raw: string, line: number): void {
    this.#closeBatch(false);
    this.#startBatch(this.#read(A, record, line), line, [raw.slice(5, 14), raw.slice(38, 47)]);
  }

  #requireBatch(line: number): void {
    if (this.#batch !== undefined) return;
    this.#closeTransaction();
    this.#warn("aes.header-missing", "expected an A record naming the filer before this one, found none", line);
    this.#startBatch(undefined, line, []);
  }

  /** `senders` are the filer's and transmitter's ids, unmasked: compare them, and never show them. */
  #startBatch(header: Batch | undefined, line: number, senders: readonly string[]): void {
    this.#batch = this.#envelope(header, line);
    this.#lastBatch = this.#batch;
    this.#lastExporter = undefined;
    if (this.#senderIds === undefined || this.#senderIds.some((id) => senders.includes(id))) return;
    const found = header?.filerId === undefined ? "none" : quote(header.filerId);
    const message = `A filer id: expected one of this partner's sender ids, found ${found}. If the batch is theirs, add its filer id to the partner's senderIds and replay the file.`;
    this.#report(this.#batch, { severity: "error", code: "sender.not-allowed", message, line, column: 6, length: 9 });
  }

  #openBlock(record: string, line: number): void {
    this.#closeShipment();
    this.#closeBlock(false);
    this.#requireBatch(line);
    this.#lastExporter = this.#read(B, record, line);
    this.#block = this.#envelope(this.#lastExporter, line);
  }

  #endBlock(record: string, line: number): void {
    this.#closeShipment();
    this.#checkTrailer(this.#block, B, Y, record, line);
    this.#closeBlock(true);
  }

  #endBatch(record: string, line: number): void {
    this.#closeShipment();
    this.#checkTrailer(this.#batch, A, Z, record, line);
    this.#closeBatch(true);
  }

  #closeBlock(hasTrailer: boolean): void {
    if (this.#block !== undefined) this.#settle(this.#block, hasTrailer, "block", Y);
    this.#block = undefined;
  }

  #closeBatch(hasTrailer: boolean): void {
    if (!hasTrailer) this.#closeTransaction();
    this.#closeBlock(false);
    if (this.#batch !== undefined) this.#settle(this.#batch, hasTrailer, "batch", Z);
    this.#batch = undefined;
  }

  #settle(envelope: Envelope<object>, hasTrailer: boolean, name: string, trailer: Layout): void {
    if (!hasTrailer && envelope.header !== undefined) {
      const message = `The ${name} that starts here has no ${trailer.name} record to end it, so shipments may be missing. The file was probably cut off: fetch it again.`;
      this.#report(envelope, {
        severity: "error",
        code: "aes.trailer-missing" satisfies FindingCode,
        message,
        line: envelope.line,
        column: 1,
      });
    }
    if (envelope.isCondemned) this.#output.rejectSince(envelope.mark);
  }

  #checkTrailer(
    envelope: Envelope<object> | undefined,
    opener: Layout,
    layout: Layout,
    record: string,
    line: number,
  ): void {
    const trailer = this.#read(layout, record, line) as object;
    if (envelope === undefined) {
      this.#warn(
        "aes.header-missing",
        `expected a ${opener.title} (${opener.name}) before this ${layout.name} record, found none`,
        line,
      );
    }
    if (envelope?.header === undefined) return;
    envelope.isCondemned ||= this.#hasError;
    for (const field of layout.fields) {
      const [expected, found] = [shown(envelope.header, field.key), shown(trailer, field.key)];
      if (expected === found) continue;
      const message = `${layout.name} ${field.label}: expected ${expected}, as in the ${opener.name} record on line ${envelope.line}, found ${found}`;
      this.#report(envelope, {
        severity: "warning",
        code: "aes.trailer-differs" satisfies FindingCode,
        message,
        ...placeOf(field, line),
      });
    }
  }

  #read<Data>(layout: Layout<Data>, record: string, line: number): Data {
    this.#previous = layout;
    this.#output.row?.(line, 1, () => describeRecord(layout, record, line));
    return readRecord(layout, record, line, this.#context);
  }

  #envelope<Header>(header: Header | undefined, line: number): Envelope<Header> {
    return { header, line, mark: this.#output.mark(), isCondemned: this.#hasError };
  }

  #report(envelope: Envelope<object>, finding: Finding): void {
    if (this.#output.finding(finding) === "error") envelope.isCondemned = true;
  }

  #warn(code: FindingCode | CommonCode, message: string, line: number): void {
    this.#context.report({ severity: "warning", code, message, line, column: 1 });
  }
}

function shown(data: object, key: string): string {
  const value = (data as Record<string, string | Coded | undefined>)[key];
  return value === undefined ? "a blank" : quote(typeof value === "string" ? value : value.code);
}
