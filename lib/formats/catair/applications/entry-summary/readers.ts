import type { Assembler } from "../../../../fixed-width/assembler.ts";
import { layoutsOf } from "../../../../fixed-width/structure.ts";
import type { Finding, Place } from "../../../../report/finding.ts";
import type { Notice } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent, StateChange } from "../../../../report/report.ts";
import { quote } from "../../../../report/text.ts";
import { checkEntryNumber, entryReference } from "../../../../trade/customs/entry-number.ts";
import { entrySubject, UNNAMED_ENTRY } from "../../../../trade/customs/subject.ts";
import { summarise } from "../../../../trade/customs/summary.ts";
import type { Block, Readers } from "../../application.ts";
import type { AgencyReview } from "../../shared/agency-layouts.ts";
import { agencyNotices } from "../../shared/agency-notices.ts";
import { joinContinued } from "../../shared/continued-text.ts";
import { restoreFormerReason } from "../../shared/former-codes.ts";
import { type Finished, type Transaction, transactions } from "../../shared/transactions.ts";
import { E1, E3, type EntrySummaryStatus, NOTIFICATION } from "./layouts.ts";
import { dueDate, type Kind, kindOf, NEWS, summaryNotice } from "./notices.ts";

/** One UC notification: an E1 and all that follows it. */
class Notification implements Transaction {
  readonly #assembler: Assembler<EntrySummaryStatus>;
  readonly #transmittedOn: string | undefined;
  readonly #remarks: string[] = [];
  readonly #comments = new Map<AgencyReview, string[]>();

  constructor(block: Block) {
    this.#assembler = block.assemble(NOTIFICATION);
    this.#transmittedOn = block.transmittedOn;
  }

  takes(record: string): boolean {
    return !E1.matches(record);
  }

  add(record: string, line: number): void {
    this.#assembler.add(record, line);
    const review = this.#assembler.data.agencyReviews?.at(-1);
    if (E3.matches(record)) this.#remarks.push(record);
    else if (review !== undefined && record.startsWith("SO72") && !this.#comments.get(review)?.push(record)) {
      this.#comments.set(review, [record]);
    }
  }

  finish(): Finished {
    const status = this.#assembler.finish();
    const entry = entryReference(status.filerCode, status.entryNumber);
    const place = this.#assembler.placeOf(status, "entryNumber");
    const fault = checkEntryLength(entry, place) ?? checkEntryNumber(entry, place);
    if (fault) this.#assembler.report(fault);

    const kind = kindOf(status);
    const actedOn = status.actionDate ?? this.#transmittedOn;
    const due = actedOn && dueDate(kind, status, actedOn);
    if (due) status.responseDueOn = due;
    if (this.#remarks.length > 0) status.remarks = joinContinued(this.#remarks, 3, 80);
    for (const [review, records] of this.#comments) review.comments = joinContinued(records, 5, 80);
    for (const review of status.agencyReviews ?? []) restoreFormerReason(review);

    const subject = entrySubject(status.filerCode, status.entryNumber) ?? UNNAMED_ENTRY;
    const notices = [
      ...(kind === undefined ? [] : [summaryNotice(kind, status, subject)]),
      ...agencyNotices(subject, status.agencyReviews ?? []),
    ];
    const content = (): DocumentContent => ({
      summary: summarise(notices) ?? `Status of ${subject.name}`,
      occurredAt: status.actionDate,
      data: status,
      references: references([...subject.mentions, ["reference", status.brokerReference]]),
      states: entry === undefined ? [] : [stateOf(entry, kind, notices)],
    });
    return { findings: this.#assembler.findings, notices, content };
  }
}

function checkEntryLength(entry: string | undefined, place: Place): Finding | undefined {
  if (entry === undefined || entry.length === 11) return undefined;
  const message = `E1 entry number: expected a filer code and eight digits, found ${quote(entry)}. Read it from the original file.`;
  return { severity: "warning", code: "entry.malformed", message, ...place };
}

function stateOf(id: string, kind: Kind | undefined, notices: readonly Notice[]): StateChange {
  const detail = summarise(notices);
  if (kind !== undefined) return { kind: "entry", id, state: NEWS[kind].state, detail };
  if (notices.some(({ level }) => level === "action")) return { kind: "entry", id, state: "agency hold", detail };
  const mayProceed = notices.every(({ code }) => code === "cargo.agency-may-proceed");
  return { kind: "entry", id, state: mayProceed ? "may proceed" : "under agency review", detail };
}

export const READERS: Readers<"UC"> = {
  UC: { layouts: layoutsOf(NOTIFICATION), readBlock: transactions((block) => new Notification(block)) },
};
