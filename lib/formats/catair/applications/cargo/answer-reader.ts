import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../../../fixed-width/layout.ts";
import { LENIENT, readRecord } from "../../../../fixed-width/record.ts";
import { entryReference } from "../../../../trade/customs/entry-number.ts";
import { airWaybillOf } from "../../../../trade/customs/subject.ts";
import type { Block, BlockReader } from "../../application.ts";
import { WO10, WO40 } from "../../shared/release-layouts.ts";
import { draftAnswer } from "./answer.ts";
import { ANSWER } from "./answer-structure.ts";
import { WIDE_WR4, WR0, WR1, WR2, WR3, WR4, WS4, WSA, WSB, WSC } from "./manifest-layouts.ts";

const ERRORS: readonly Layout[] = [WR0, WSA, WSB];
const BEFORE_FIRST_BILL: readonly Layout[] = [WR2, WR3, WS4];
/** The specification allows a WR3 for each of 999 lines. */
const MOST_WAITING = 1002;
const SILENT = { strictness: LENIENT, report: (): void => undefined };

function peek<Data>(layout: Layout<Data>, record: string): Data | undefined {
  return layout.matches(record) ? readRecord(layout, record, 0, SILENT) : undefined;
}

/** The entry or master bill that a record is about. */
function shipmentOf(record: string): string | undefined {
  const entry = peek(WO10, record) ?? peek(WR1, record);
  if (entry) return entryReference(entry.filerCode, entry.entryNumber);
  const bill = peek(WIDE_WR4, record) ?? peek(WR4, record);
  if (bill) return bill.masterBillNumber && (bill.masterBillIssuer ?? "") + bill.masterBillNumber;
  const listed = peek(WO40, record);
  if (listed === undefined) return peek(WSC, record)?.airWaybillNumber;
  const { billIssuer = "", billNumber } = listed;
  return billNumber && (airWaybillOf(billIssuer, billNumber) ?? billIssuer + billNumber);
}

export function readAnswers(block: Block): BlockReader {
  return new AnswerReader(block);
}

/**
 * Nothing marks where one query's answer ends. Loops about the same entry or master bill are kept together,
 * so that a hold in one loop meets its removal in the next.
 */
class AnswerReader implements BlockReader {
  readonly #block: Block;
  #assembler: Assembler<DataOf<typeof ANSWER>> | undefined;
  #line = 0;
  #shipments = new Set<string>();
  /** The text of each comment record, by the data read from it: joining them needs their spaces. */
  #comments = new Map<object, string>();
  /** A WR1 names no bill, so it waits for the record that does. */
  #waiting: (readonly [string, number])[] = [];

  constructor(block: Block) {
    this.#block = block;
  }

  add(record: string, line: number): void {
    const isWaiting = this.#waiting.length > 0 && this.#waiting.length < MOST_WAITING;
    if (isWaiting && BEFORE_FIRST_BILL.some((layout) => layout.matches(record))) {
      this.#waiting.push([record, line]);
      return;
    }
    const shipment = shipmentOf(record);
    this.#placeWaiting(WR4.matches(record) || WSC.matches(record) ? shipment : undefined);
    if (WR1.matches(record)) {
      this.#waiting.push([record, line]);
      return;
    }
    const isError = ERRORS.some((layout) => layout.matches(record));
    if (isError || (WO10.matches(record) && !this.#isAbout(shipment))) this.#startAfresh();
    this.#place(record, line, shipment);
    if (isError) this.#emit();
  }

  end(): void {
    this.#placeWaiting(undefined);
    this.#emit();
  }

  #isAbout(shipment: string | undefined): boolean {
    return shipment !== undefined && this.#shipments.has(shipment);
  }

  #placeWaiting(bill: string | undefined): void {
    const [first] = this.#waiting;
    if (first === undefined) return;
    const entry = shipmentOf(first[0]);
    if (!this.#isAbout(entry ?? bill)) this.#startAfresh();
    for (const [record, line] of this.#waiting) this.#place(record, line, entry);
    this.#waiting = [];
  }

  #place(record: string, line: number, shipment: string | undefined): void {
    if (this.#assembler === undefined) {
      this.#assembler = this.#block.assemble(ANSWER);
      this.#line = line;
    }
    if (shipment !== undefined) this.#shipments.add(shipment);
    const placed = this.#assembler.add(record, line);
    if (placed && (record.startsWith("WO72") || record.startsWith("WO20CMT"))) this.#comments.set(placed.data, record);
  }

  /** Unknown records before the first answer stay with it. */
  #startAfresh(): void {
    if (this.#assembler?.records.length) this.#emit();
  }

  #emit(): void {
    const assembler = this.#assembler;
    if (assembler === undefined) return;
    const draft = draftAnswer(
      { assembler, records: assembler.records, comments: this.#comments, isAsked: true },
      this.#block,
    );
    this.#block.emit({ line: this.#line, ...draft });
    this.#assembler = undefined;
    this.#shipments = new Set();
    this.#comments = new Map();
  }
}
