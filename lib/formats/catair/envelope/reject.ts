import { Assembler } from "../../../fixed-width/assembler.ts";
import type { DataOf } from "../../../fixed-width/layout.ts";
import { LENIENT } from "../../../fixed-width/record.ts";
import { sequence } from "../../../fixed-width/structure.ts";
import type { Notice } from "../../../report/notice.ts";
import type { DocumentContent } from "../../../report/report.ts";
import { subjectKey } from "../../../report/subject.ts";
import { printable } from "../../../report/text.ts";
import { fingerprint } from "../../../values/fingerprint.ts";
import type { DocumentDraft, Output } from "../../format.ts";
import { alignErrorPointer } from "../shared/error-pointer.ts";
import type { KeptText } from "../shared/kept-text.ts";
import { maskPossibleIds } from "../shared/social-security.ts";
import { LISTINGS } from "./application-ids.ts";
import { BLOCK_REFERENCE, CONDITION, CONTROL_ERROR, OTHER_REFERENCE, TRANSACTION_REFERENCE } from "./layouts.ts";

/** A condition, with the part of the rejected input that it is about. */
export type BatchCondition = DataOf<typeof CONDITION> & {
  block?: DataOf<typeof BLOCK_REFERENCE>;
  transaction?: DataOf<typeof TRANSACTION_REFERENCE>;
};

/** Under an application's id, a reject keeps its text as that application's documents do. */
export interface BatchRejectData extends Partial<KeptText> {
  conditions?: BatchCondition[];
  controlErrors?: DataOf<typeof CONTROL_ERROR>[];
  finalDisposition?: DataOf<typeof CONDITION>;
  /** Those that are of no known type, or that no condition follows. */
  otherReferences?: object[];
}

/** Which batch CBP is answering, as far as its A record says. */
export interface RejectedBatch {
  senderId?: string;
  transmittedOn?: string;
  userData?: string;
}

export const REJECT_ADVICE =
  "Correct what is listed and send the whole batch again. No later file names this batch, so resolve it by hand.";

const NO_STRUCTURE = sequence([]);
const DETAILS_LISTED = 100;

export function isRejectRecord(record: string): boolean {
  return /^(?:X[01]|E[ABYZ])/.test(record);
}

/** Gathers CBP's reasons for refusing a whole batch: X0 and X1 records, or for in-bonds EA, EB, EY and EZ. */
export class BatchReject {
  readonly #assembler: Assembler<unknown>;
  readonly #data: BatchRejectData = {};
  readonly #records: string[] = [];
  readonly #line: number;
  #about: Pick<BatchCondition, "block" | "transaction"> = {};
  #unused: object | undefined;

  constructor(line: number, output: Output) {
    this.#assembler = new Assembler(NO_STRUCTURE, LENIENT, output);
    this.#line = line;
  }

  add(sent: string, line: number): void {
    this.#records.push(maskPossibleIds(sent.trimEnd()));
    const record = alignErrorPointer(sent);
    const data = this.#data;
    if (CONTROL_ERROR.matches(record)) {
      data.controlErrors ??= [];
      data.controlErrors.push(this.#assembler.read(CONTROL_ERROR, record, line));
    } else if (CONDITION.matches(record)) {
      this.#addCondition(this.#assembler.read(CONDITION, record, line));
    } else if (TRANSACTION_REFERENCE.matches(record)) {
      if (this.#unused !== this.#about.block) this.#keep(this.#unused);
      this.#unused = this.#about.transaction = this.#assembler.read(TRANSACTION_REFERENCE, record, line);
    } else if (BLOCK_REFERENCE.matches(record)) {
      this.#keep(this.#unused);
      this.#about = { block: this.#assembler.read(BLOCK_REFERENCE, record, line) };
      this.#unused = this.#about.block;
    } else {
      const reference = this.#assembler.read(OTHER_REFERENCE, record, line);
      if (reference.text === undefined) return;
      this.#keep(reference);
      this.#about = {};
    }
  }

  finish(batch: RejectedBatch, id: string | undefined): Omit<DocumentDraft, "type"> {
    this.#keep(this.#unused);
    const data = this.#data;
    if (id)
      Object.assign(data, { application: { code: id, meaning: LISTINGS.get(id)?.title }, records: this.#records });
    const notice = rejectionNotice(data, batch);
    const summary = `Batch rejected by CBP: ${notice.details?.[0] ?? "no reason given"}`;
    const { findings } = this.#assembler;
    return {
      line: this.#line,
      findings,
      notices: [notice],
      content: (): DocumentContent => ({ summary, data, references: [] }),
    };
  }

  #addCondition(condition: BatchCondition): void {
    if (condition.condition?.code === "999" && this.#data.finalDisposition === undefined) {
      this.#data.finalDisposition = condition;
      return;
    }
    this.#data.conditions ??= [];
    this.#data.conditions.push({ ...condition, ...this.#about });
    this.#unused = undefined;
  }

  #keep(reference: object | undefined): void {
    if (reference === undefined) return;
    this.#data.otherReferences ??= [];
    this.#data.otherReferences.push(reference);
  }
}

function rejectionNotice({ conditions = [], controlErrors = [] }: BatchRejectData, batch: RejectedBatch): Notice {
  const details = [
    ...conditions.map(describeCondition),
    ...controlErrors.flatMap(({ controlRecord, narrative }) =>
      narrative ? [`${controlRecord?.meaning}: ${narrative}`] : [],
    ),
  ]
    .slice(0, DETAILS_LISTED)
    .map(printable);
  const name = [batch.userData, batch.transmittedOn && `of ${batch.transmittedOn}`].filter(Boolean).join(" ");
  // A batch has no number, so its reasons keep two rejects of one day from becoming one item.
  const topic = `rejected:${fingerprint(details, 8)}`;
  const subject = subjectKey(
    "batch",
    [batch.senderId, batch.transmittedOn, batch.userData].filter(Boolean).join("/") || "unnamed",
  );
  return {
    level: "action",
    code: "catair.batch-rejected",
    message: printable(`CBP rejected ${name ? `the batch ${name}` : "a batch"}, and processed nothing in it.`),
    details,
    advice: REJECT_ADVICE,
    items: [{ effect: "open", subject, topic }],
  };
}

function describeCondition({ condition, narrative, block, transaction }: BatchCondition): string {
  const place = [
    block?.occurrence && `block ${block.occurrence}`,
    block?.userData,
    transaction?.occurrence && `transaction ${transaction.occurrence}`,
    transaction?.recordNumber && `record ${transaction.recordNumber}`,
    transaction?.columnNumber && `column ${transaction.columnNumber}`,
  ].filter(Boolean);
  const reason = [condition?.code, narrative ?? condition?.meaning].filter(Boolean).join(" ");
  return place.length > 0 ? `${reason} (${place.join(", ")})` : reason;
}
