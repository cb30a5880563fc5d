import type { Submission } from "../../../../fixed-width/rules.ts";
import { checkEntry } from "../../shared/check-entry.ts";
import { ENTRY_NUMBER } from "./codes.ts";
import type { FindingCode } from "./explain.ts";
import type { Bond } from "./layouts.ts";

/** The activities that each kind of transaction can be bonded for. */
const ACTIVITIES_SERVED: Readonly<Record<string, readonly string[]>> = {
  1: ["1", "1A", "6", "7", "8", "12", "16"],
  2: ["16"],
  3: ["10"],
  4: ["7"],
  5: ["3"],
};

/** Record 20. */
export function checkTransaction({ transaction, activity }: Bond, submission: Submission<FindingCode>): void {
  if (transaction?.transactionType?.meaning === undefined) return;
  const { errors } = submission;
  const { transactionType, entryType, transactionId } = transaction;
  if (activity?.meaning !== undefined && !ACTIVITIES_SERVED[transactionType.code]?.includes(activity.code)) {
    const expected = `a kind of transaction that activity ${activity.code} covers`;
    errors.field(transaction, "transactionType", "ebond.wrong-activity", expected, "S27");
  }
  const isEntry = transactionType.code === ENTRY_NUMBER;
  if (isEntry) errors.require(transaction, "entryType", "when the transaction is an entry", "S28");
  else errors.forbid(transaction, "entryType", "unless the transaction is an entry", "S29");
  if (isEntry && entryType !== undefined && !/^\d\d$/.test(entryType)) {
    errors.field(transaction, "entryType", "ebond.bad-id", "two digits", "S79");
  }
  if (transactionId === undefined) return;
  if (isEntry) checkEntry(submission, transaction, "transactionId", transactionId, "S30");
  else if (!/^[A-Z\d]+$/.test(transactionId)) {
    errors.field(
      transaction,
      "transactionId",
      "ebond.bad-id",
      "capital letters and digits, with no spaces or punctuation",
      "S30",
    );
  }
}
