import type { StateChange } from "../../../../report/report.ts";
import { plural } from "../../../../report/text.ts";
import type { Mention } from "../../../../trade/customs/subject.ts";
import { listFees } from "./amounts.ts";
import { checkMonthly, mayHideDeletion } from "./checks.ts";
import { MONTHLY_RECORDS, type Monthly } from "./monthly-layouts.ts";
import { incompleteNotice, presentedNotices, statementNotice } from "./notices.ts";
import { paymentState, type Reading, type StatementType } from "./statement.ts";

export const MONTHLY: StatementType<Monthly> = {
  structure: MONTHLY_RECORDS,
  read(statement, _header, reporter): Reading {
    const { dailyStatements = [], preliminary, final, status } = statement;
    dailyStatements.forEach(listFees);
    checkMonthly(statement, reporter);
    const dueOn = preliminary?.dueOn ?? final?.dueOn;
    if (dueOn !== undefined) statement.dueOn = dueOn;

    const presented = dailyStatements.filter(({ presentedOn }) => presentedOn !== undefined);
    return {
      kind: "monthly",
      notices: [
        statementNotice(statement, "monthly", plural(dailyStatements.length, "daily statement")),
        ...presentedNotices(presented.flatMap(({ statementNumber }) => statementNumber ?? [])),
        ...(mayHideDeletion(statement) ? [incompleteNotice(statement, "monthly")] : []),
      ],
      mentions: dailyStatements.map(({ statementNumber }): Mention => ["statement", statementNumber]),
      states: presented.flatMap(({ statementNumber, total }): StateChange[] =>
        paymentState("statement", statementNumber, statement, "monthly", total).map((change) =>
          status === "final" ? change : { ...change, state: "authorized" },
        ),
      ),
    };
  },
};
