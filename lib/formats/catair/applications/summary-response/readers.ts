import type { Assembler } from "../../../../fixed-width/assembler.ts";
import { layoutsOf } from "../../../../fixed-width/structure.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent, StateChange } from "../../../../report/report.ts";
import { entryReference } from "../../../../trade/customs/entry-number.ts";
import { entrySubject, type Mention, UNNAMED_ENTRY } from "../../../../trade/customs/subject.ts";
import type { Block, Readers } from "../../application.ts";
import { alignErrorPointer } from "../../shared/error-pointer.ts";
import { readerKeepingText } from "../../shared/kept-text.ts";
import { maskPossibleIds } from "../../shared/social-security.ts";
import type { Finished, Transaction } from "../../shared/transactions.ts";
import { PART_TYPES } from "./codes.ts";
import { CONDITION, type Condition, DISPOSITION, type Part, RESPONSE, type Response, SUMMARY } from "./layouts.ts";
import { type Outcome, outcomeOf, responseNotices } from "./notices.ts";
import { pathTo } from "./parts.ts";

/** CBP's answer to one entry summary, from its first E0 to its final E1. */
class Answer implements Transaction {
  readonly #assembler: Assembler<Response>;
  /** The first record to give the entry's whole number. */
  #named: Pick<Part, "filerCode" | "entryNumber" | "occurrence"> | undefined;
  #firstRecord: string | undefined;
  #path: Part[] = [];
  #followsPointer = false;

  constructor(block: Block) {
    this.#assembler = block.assemble(RESPONSE);
  }

  takes(record: string): boolean {
    if (this.#assembler.data.disposition !== undefined) return false;
    if (SUMMARY.matches(alignErrorPointer(record))) return record.trimEnd() === this.#firstRecord;
    // Where records were lost, another entry's acceptance must not pass for this one's.
    const number = DISPOSITION.matches(record) || CONDITION.matches(record) ? record.slice(55, 63).trim() : "";
    return number.length < 8 || number === (this.#named?.entryNumber ?? number);
  }

  add(record: string, line: number): void {
    this.#firstRecord ??= record.trimEnd();
    const placed = this.#assembler.add(alignErrorPointer(record), line);
    const data: Part & Condition = placed?.data ?? {};
    if (data.filerCode && data.entryNumber) this.#named ??= data;
    const isPointer = placed !== undefined && record.startsWith("E0");
    if (isPointer) this.#path = pathTo(data, this.#path, this.#followsPointer);
    // A record that cannot be read may have named another line.
    else if (placed === undefined) this.#path = [];
    else if (placed.layout === CONDITION && this.#path.length > 0) {
      const lineItem = this.#path[0]?.lineItem;
      Object.assign(data, lineItem && { lineItem }, { about: this.#path });
    }
    this.#followsPointer = isPointer;
  }

  finish(): Finished {
    const response = this.#assembler.finish();
    const { filerCode, entryNumber } = this.#named ?? {};
    const subject = entrySubject(filerCode, entryNumber) ?? UNNAMED_ENTRY;
    const outcome = outcomeOf(response);
    const notices = responseNotices(response, outcome, subject);
    const content = (): DocumentContent => ({
      summary: notices[0]?.message.replace(/\.$/, "") ?? "",
      data: response,
      references: references([
        ...subject.mentions,
        ...(response.parts ?? []).flatMap(mentionsIn),
        ["reference", response.entry?.brokerReference ?? response.disposition?.brokerReference],
      ]),
      states: statesOf(entryReference(filerCode, entryNumber), outcome, response),
    });
    return { findings: this.#assembler.findings, notices, content };
  }
}

function mentionsIn({ releaseFilerCode, releaseEntryNumber, invoiceNumber }: Part): Mention[] {
  return [
    ["entry", entryReference(releaseFilerCode, releaseEntryNumber)],
    ["invoice", invoiceNumber],
  ];
}

function statesOf(id: string | undefined, outcome: Outcome, { disposition }: Response): StateChange[] {
  if (id === undefined) return [];
  const version = disposition?.version;
  const state = outcome === "unclear" ? "unknown" : `summary ${outcome}`;
  return [{ kind: "entry", id, state, ...(version && { detail: `version ${version}` }) }];
}

/** An agency's record is echoed whole, and may identify a person. So may a reference whose type is unknown or out of place. */
function maskEchoedText(record: string): string {
  return record.startsWith("E0") && !Object.hasOwn(PART_TYPES, record.slice(3, 9)) ? maskPossibleIds(record) : record;
}

export const READERS: Readers<"AX"> = {
  AX: readerKeepingText("AX", layoutsOf(RESPONSE), (block) => new Answer(block), maskEchoedText),
};
