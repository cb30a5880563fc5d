import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { Layout } from "../../../../fixed-width/layout.ts";
import { layoutsOf } from "../../../../fixed-width/structure.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent, StateChange } from "../../../../report/report.ts";
import { checkEntryNumber, entryReference } from "../../../../trade/customs/entry-number.ts";
import { entrySubject, type Mention, UNNAMED_ENTRY } from "../../../../trade/customs/subject.ts";
import type { Block, Readers } from "../../application.ts";
import { readerKeepingText } from "../../shared/kept-text.ts";
import { maskPossibleIds } from "../../shared/social-security.ts";
import type { Finished, Transaction } from "../../shared/transactions.ts";
import { ANSWER, type Answer, JA, JB, JZ, STATUS_RECORDS } from "./layouts.ts";
import { conditionNotice, statusNotices } from "./notices.ts";
import { describeLiquidation, hasSlipped, type Standing, standingOf, stateOf } from "./standing.ts";

/** All that CBP says of one entry summary, or one condition of the query. The query's own JA goes with the first. */
class Result implements Transaction {
  readonly #assembler: Assembler<Answer>;
  /** The layouts so far, JA aside. An unknown record counts as undefined. */
  readonly #seen = new Set<Layout | undefined>();
  #line = 0;

  constructor(block: Block) {
    this.#assembler = block.assemble(ANSWER);
  }

  takes(record: string): boolean {
    if (JA.matches(record) || this.#seen.has(JZ)) return false;
    if (JB.matches(record) || JZ.matches(record)) return this.#seen.size === 0;
    // A second JC is another entry's, whose JB was lost.
    return !STATUS_RECORDS.some((layout) => layout.matches(record) && this.#seen.has(layout));
  }

  add(record: string, line: number): void {
    this.#line ||= line;
    const layout = this.#assembler.add(record, line)?.layout;
    if (layout !== JA) this.#seen.add(layout);
  }

  finish(): Finished {
    const answer = this.#assembler.finish();
    const { filerCode, entryNumber } = answer.queryCondition ?? answer;
    const subject = entrySubject(filerCode, entryNumber) ?? UNNAMED_ENTRY;
    const entry = entryReference(filerCode, entryNumber);
    const standing = standingOf(answer);
    if (answer.queryCondition === undefined) this.#checkIdentity(answer, entry);
    const notices = answer.queryCondition
      ? [conditionNotice(answer.queryCondition, subject)]
      : statusNotices(answer, standing, subject);
    const content = (): DocumentContent => ({
      summary: notices[0]?.message.replace(/\.$/, "") ?? "",
      data: answer,
      references: references([...subject.mentions, ...mentionsIn(answer)]),
      states: entry === undefined || answer.queryCondition ? [] : statesOf(entry, answer, standing),
    });
    return { findings: this.#assembler.findings, notices, content };
  }

  #checkIdentity(answer: Answer, entry: string | undefined): void {
    const message = "expected record JB, which names the entry, or JZ in this answer, found neither";
    const fault = this.#seen.has(JB)
      ? checkEntryNumber(entry, this.#assembler.placeOf(answer, "entryNumber"))
      : ({ severity: "warning", code: "record.missing", message, line: this.#line, column: 1 } as const);
    if (fault) this.#assembler.report(fault);
  }
}

function mentionsIn(answer: Answer): Mention[] {
  const { tradeAgreementReconciliationFilerCode, tradeAgreementReconciliationEntryNumber, bonds = [] } = answer;
  return [
    ["entry", entryReference(tradeAgreementReconciliationFilerCode, tradeAgreementReconciliationEntryNumber)],
    ["entry", entryReference(answer.otherReconciliationFilerCode, answer.otherReconciliationEntryNumber)],
    ...bonds.map(({ bondNumber }): Mention => ["bond", bondNumber]),
    ...[...(answer.bills ?? []), ...(answer.suretyBills ?? [])].map(
      ({ billNumber }): Mention => ["invoice", billNumber],
    ),
    ["reference", answer.brokerReference],
  ];
}

function statesOf(id: string, answer: Answer, standing: Standing): StateChange[] {
  const state = stateOf(answer, standing);
  const states: StateChange[] = state ? [{ kind: "entry", id, state, detail: describeLiquidation(answer) }] : [];
  if (answer.collectionStatus?.code === "2" && !hasSlipped(answer)) states.push({ kind: "payment", id, state: "paid" });
  return states;
}

/** Of the summary as filed, records 11 and 47 name the parties, up to column 41. The dates after that are no ids. */
function maskFiledParties(record: string): string {
  if (!/^(?:11|47)/.test(record)) return record;
  return record.slice(0, 2) + maskPossibleIds(record.slice(2, 41)) + record.slice(41);
}

export const READERS: Readers<"ER"> = {
  ER: readerKeepingText("ER", layoutsOf(ANSWER), (block) => new Result(block), maskFiledParties),
};
