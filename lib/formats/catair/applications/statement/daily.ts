import type { StateChange } from "../../../../report/report.ts";
import { subjectKey } from "../../../../report/subject.ts";
import { plural } from "../../../../report/text.ts";
import type { Mention } from "../../../../trade/customs/subject.ts";
import { sum } from "../../../../values/decimal.ts";
import { SUMMARY_TOPICS } from "../../shared/summary-topics.ts";
import { addUp, collectedFor, isWhole, listFees } from "./amounts.ts";
import { checkDaily, entryOf, mayHideDeletion, remainingEntries } from "./checks.ts";
import { DAILY_RECORDS, type Daily } from "./daily-layouts.ts";
import { incompleteNotice, type Kind, statementNotice } from "./notices.ts";
import { paymentState, type Reading, type StatementType } from "./statement.ts";

const PERIODIC = ["6", "7", "8"];

export const DAILY: StatementType<Daily> = {
  structure: DAILY_RECORDS,
  read(statement, header, reporter): Reading {
    const { entries = [] } = statement;
    for (const entry of entries) {
      listFees(entry);
      if (isWhole(entry)) entry.total = addUp(collectedFor(entry));
    }
    checkDaily(statement, reporter);
    // The records give no due date. The filer chose the print date for paying, so that one is never late.
    const printedOn = statement.printedOn ?? entries[0]?.printedOn;
    if (printedOn !== undefined) Object.assign(statement, { printedOn, dueOn: printedOn });

    const paymentType = header.paymentType ?? entries[0]?.paymentType;
    const kind: Kind = PERIODIC.includes(paymentType?.code ?? "") ? "periodic daily" : "daily";
    const remaining = remainingEntries(statement);
    const isIncomplete = mayHideDeletion(statement, sum(remaining.map(({ total }) => total)));
    // Any one of them may be the entry that was not paid.
    const certain = isIncomplete && statement.status === "final" ? [] : remaining;
    const numbers = certain.flatMap((entry) => entryOf(entry) ?? []);
    const settled = numbers.map((number) => ({
      effect: "close" as const,
      subject: subjectKey("entry", number),
      topic: SUMMARY_TOPICS.unpaid,
    }));
    return {
      kind,
      notices: [
        statementNotice(statement, kind, plural(remaining.length, "entry", "entries"), settled),
        ...(isIncomplete ? [incompleteNotice(statement, kind)] : []),
      ],
      mentions: entries.map((entry): Mention => ["entry", entryOf(entry)]),
      states: certain.flatMap((entry): StateChange[] =>
        paymentState("payment", entryOf(entry), statement, kind, entry.total),
      ),
    };
  },
};
