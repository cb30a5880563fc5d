import type { Assembler } from "../../../../fixed-width/assembler.ts";
import { layoutsOf } from "../../../../fixed-width/structure.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { entryReference } from "../../../../trade/customs/entry-number.ts";
import { entrySubject, type Mention, UNNAMED_ENTRY } from "../../../../trade/customs/subject.ts";
import type { Block, Readers } from "../../application.ts";
import { readerKeepingText } from "../../shared/kept-text.ts";
import { maskColumns, maskPossibleIds } from "../../shared/social-security.ts";
import type { Finished, Transaction } from "../../shared/transactions.ts";
import {
  CONDITION,
  type Condition,
  DISPOSITION,
  HEADER,
  isOfLine,
  LINE,
  OTHER_RECORD,
  RESPONSE,
  type Response,
} from "./layouts.ts";
import { OUTCOMES, outcomeOf, responseNotice } from "./notices.ts";

/** CBP's answer to one filing: the records that it echoes, each followed by its errors, and then the verdict. */
class Answer implements Transaction {
  readonly #assembler: Assembler<Response>;
  #previous: Pick<Condition, "record" | "recordText" | "lineNumber" | "mayBeLaterLine"> = {};
  /** The line that the next record would belong to. */
  #line: Pick<Condition, "lineNumber" | "mayBeLaterLine"> | undefined;

  constructor(block: Block) {
    this.#assembler = block.assemble(RESPONSE);
  }

  /** After the verdict, a record is the next filing's even if its SE10 was lost. */
  takes(record: string): boolean {
    return !HEADER.matches(record) && (this.#assembler.data.dispositions === undefined || DISPOSITION.matches(record));
  }

  add(record: string, line: number): void {
    const { data } = this.#assembler;
    if (CONDITION.matches(record)) {
      data.conditions ??= [];
      data.conditions.push({ ...this.#assembler.read(CONDITION, record, line), ...this.#previous });
      if (this.#line && this.#previous.record === LINE.name) this.#line.mayBeLaterLine = true;
      return;
    }
    const placed = this.#assembler.add(record, line);
    // A record that cannot be read may have started another line.
    if (placed === undefined || placed.layout === LINE) {
      const lineNumber = placed && data.lines?.at(-1)?.lineNumber;
      this.#line = lineNumber === undefined ? undefined : { lineNumber };
    }
    this.#previous = {
      record: record.slice(0, 4).trim(),
      recordText: record.trimEnd(),
      ...(placed && isOfLine(placed.layout, record) && this.#line),
    };
  }

  finish(): Finished {
    const response = this.#assembler.finish();
    const id = entryReference(response.filerCode, response.entryNumber);
    const subject = entrySubject(response.filerCode, response.entryNumber) ?? UNNAMED_ENTRY;
    const outcome = outcomeOf(response);
    const notice = responseNotice(response, outcome, subject);
    const isCancelled = outcome === "accepted" && response.action?.code === "D";
    const state = isCancelled ? "cancellation accepted" : OUTCOMES[outcome].state;
    const content = (): DocumentContent => ({
      summary: notice.message.replace(/\.$/, ""),
      data: response,
      references: references([...subject.mentions, ...mentionsIn(response)]),
      ...(id !== undefined && { states: [{ kind: "entry", id, state }] }),
    });
    return { findings: this.#assembler.findings, notices: [notice], content };
  }
}

function* mentionsIn(response: Response): Generator<Mention> {
  const isAir = response.modeOfTransport?.code.startsWith("4");
  for (const { billType, billIssuer = "", billNumber } of response.bills ?? []) {
    if (billType?.code === "I") yield ["in-bond", billNumber];
    else if (isAir) yield ["air-waybill", billNumber];
    else yield ["bill", billNumber && billIssuer + billNumber];
  }
  for (const { number } of response.containers ?? []) yield ["container", number];
  for (const { type, value } of response.references ?? []) {
    if (type?.code === "EN" || type?.code === "CES") yield ["entry", value];
    else if (type?.code === "IB") yield ["in-bond", value];
  }
  yield ["entry", entryReference(response.warehouseFilerCode, response.warehouseEntryNumber)];
}

/** A record is echoed because it is wrong, so an id that calls itself a Social Security number may have any shape. */
function mask(record: string): string {
  if (/^SE10.{17} ?34/.test(record)) return maskColumns(record, 25, 36);
  return /^SE[35]0/.test(record) || OTHER_RECORD.matches(record) ? maskPossibleIds(record) : record;
}

export const READERS: Readers<"SX"> = {
  SX: readerKeepingText("SX", [...layoutsOf(RESPONSE), CONDITION], (block) => new Answer(block), mask),
};
