import type { Layout } from "../../fixed-width/layout.ts";
import { RecordSplitter } from "../../intake/records.ts";
import type { CommonCode } from "../../report/common-codes.ts";
import type { Finding } from "../../report/finding.ts";
import { grouped, plural, quote } from "../../report/text.ts";
import type { Mark, Output, Reader, ReadOptions } from "../format.ts";
import type { Identification } from "./content.ts";
import type { FindingCode } from "./explain.ts";
import { KINDS, type Kind, LAYOUTS } from "./layouts.ts";
import { LongLineBreaker } from "./long-lines.ts";
import { type Report, StarRecord } from "./record.ts";
import { Transaction } from "./transaction.ts";
import { recordOffsets } from "./values.ts";

/** Follows a file's order: one IDENT, headers each with their details, and perhaps a trailer. */
export class StarReader implements Reader {
  readonly #output: Output;
  readonly #senderIds: ReadOptions["senderIds"];
  readonly #splitter: RecordSplitter;
  readonly #longLines = new LongLineBreaker();
  readonly #start: Mark;
  /** Set by the first record we know. */
  #kind: Kind | undefined;
  #identification: Identification | undefined;
  #transaction: Transaction | undefined;
  #recordsSinceIdent = 0;
  /** The trailer's line, until a record after it has been reported. */
  #trailerLine: number | undefined;
  #hasJoinedRecords = false;
  #isCondemned = false;

  constructor(output: Output, options: ReadOptions) {
    this.#output = output;
    this.#senderIds = options.senderIds;
    this.#start = output.mark();
    this.#splitter = new RecordSplitter({
      isFirstRecord: (record: string): boolean => /^\s*[A-Z]{2}\.[A-Z]+ *:/i.test(record),
      onRecord: (text: string, line: number): void => this.#takeLine(text, line),
      report: this.#reportOnFile,
    });
  }

  write(text: string): void {
    this.#splitter.write(this.#longLines.write(text));
  }

  end(): void {
    this.#splitter.write(this.#longLines.end());
    this.#splitter.end();
    if (this.#longLines.hasBroken) {
      const message = "The records have no line ends, so they were told apart by their ids and numbered as lines.";
      this.#reportOnFile({ severity: "info", code: "file.no-line-ends", message });
    }
    this.#closeTransaction();
    if (this.#isCondemned) this.#output.rejectSince(this.#start);
  }

  /** The IDENT and the trailer speak for the whole file, so an error outside a transaction rejects it all. */
  readonly #reportOnFile: Report = (finding: Finding): void => {
    if (this.#output.finding(finding) === "error") this.#isCondemned = true;
  };

  #takeLine(text: string, line: number): void {
    const offsets = recordOffsets(text);
    if (offsets.length > 1 && !this.#hasJoinedRecords) {
      this.#hasJoinedRecords = true;
      const message = "Several records share this line. They were told apart by their ids.";
      this.#reportOnFile({
        severity: "info",
        code: "star.joined-records" satisfies FindingCode,
        message,
        line,
        column: 1,
      });
    }
    for (const [index, offset] of offsets.entries()) {
      this.#take(new StarRecord(text.slice(offset, offsets[index + 1]), line, offset + 1));
    }
  }

  #take(record: StarRecord): void {
    const layout = LAYOUTS.find((candidate) => candidate.matches(record.text));
    this.#output.row?.(record.line, record.column, () => record.describe(layout));
    if (this.#trailerLine !== undefined) {
      const message = `expected the file to end with the trailer on line ${this.#trailerLine}, found more records`;
      this.#reportOnFile(breach("record.out-of-order", message, record));
      this.#trailerLine = undefined;
    }
    if (layout !== undefined) this.#kind ??= layout.name.slice(0, 2) as Kind;
    const kind = this.#kind;
    if (kind === undefined || !layout?.name.startsWith(kind)) this.#takeStray(record);
    else if (layout === KINDS[kind].ident) this.#takeIdent(record, kind);
    else this.#takeBody(record, layout, kind);
  }

  #takeIdent(record: StarRecord, kind: Kind): void {
    const { ident } = KINDS[kind];
    this.#closeTransaction();
    if (this.#identification !== undefined) {
      const message = `expected one ${ident.name} record, at the start of the file, found one here. Send each file separately.`;
      this.#reportOnFile(breach("record.unexpected", message, record));
    }
    this.#identification = record.read(ident, this.#reportOnFile);
    this.#recordsSinceIdent = 0;
    const { dealerNumber = "", senderPartyId } = this.#identification;
    if (this.#senderIds?.every((id) => id !== dealerNumber && id !== senderPartyId)) {
      const message = `${ident.name} dealer number: expected one of this partner's sender ids, found ${quote(dealerNumber)}. If the file is theirs, add it to the partner's senderIds and replay the file.`;
      const place = record.placeOf(ident, "dealerNumber");
      this.#reportOnFile({ severity: "error", code: "sender.not-allowed", message, ...place });
    }
  }

  #takeBody(record: StarRecord, layout: Layout, kind: Kind): void {
    const { ident, header, trailer } = KINDS[kind];
    if (this.#identification === undefined) {
      this.#identification = {};
      this.#reportOnFile(breach("record.missing", `expected a ${ident.name} record to start the file`, record));
    }
    if (layout === trailer) {
      this.#takeTrailer(record, kind);
      return;
    }
    this.#recordsSinceIdent += 1;
    if (layout === header) this.#closeTransaction();
    const isFirst = this.#transaction === undefined;
    this.#transaction ??= new Transaction(kind, record.line, this.#output);
    if (layout === header) {
      this.#transaction.addHeader(record);
      return;
    }
    if (isFirst) {
      this.#transaction.report(breach("record.missing", `expected a ${header.name} record before this one`, record));
    }
    this.#transaction.addDetail(record);
  }

  #takeTrailer(record: StarRecord, kind: Kind): void {
    const { trailer } = KINDS[kind];
    this.#closeTransaction();
    this.#trailerLine = record.line;
    const { numberOfRecords } = record.read(trailer, this.#reportOnFile);
    if (numberOfRecords === undefined || numberOfRecords === this.#recordsSinceIdent) return;
    const message = `${trailer.name} number of records: it says ${grouped(numberOfRecords)}, but the file has ${plural(this.#recordsSinceIdent, "record")} between its IDENT and its trailer`;
    const place = record.placeOf(trailer, "numberOfRecords");
    this.#reportOnFile({ severity: "error", code: "star.record-count" satisfies FindingCode, message, ...place });
  }

  #takeStray(record: StarRecord): void {
    this.#recordsSinceIdent += 1;
    const names = this.#kind ? Object.values(KINDS[this.#kind]).map(({ name }) => name) : ["PR.IDENT", "FS.IDENT"];
    const message = `expected one of ${names.join(", ")} and a colon, found ${quote(record.text.trim())}`;
    (this.#transaction?.report ?? this.#reportOnFile)(breach("record.unknown", message, record));
    this.#transaction?.keepStray(record);
  }

  #closeTransaction(): void {
    if (this.#transaction !== undefined) this.#output.document(this.#transaction.finish(this.#identification ?? {}));
    this.#transaction = undefined;
  }
}

function breach(code: FindingCode | CommonCode, message: string, { line, column }: StarRecord): Finding {
  return { severity: "error", code, message, line, column };
}
