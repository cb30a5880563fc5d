import type { CodeEntry } from "../../../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../../../report/code-entry.ts";
import { CONDITIONS } from "./condition-codes.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["ebond.bad-id", "A number or code on a bond is not in CBP's format", "Write it as the message shows."],
  ["ebond.date-too-early", "An effective or termination date is too early", "Use the date in the message, or a later one."],
  ["ebond.empty-rider", "A rider changes nothing", "Set a rider flag, or add a record 36."],
  ["ebond.execution-date", "The execution date is not the batch's date", "Use the day you send the bond, in US Eastern time."],
  ["ebond.repeated-party", "A party or surety is named twice", "Name each once. Two masked Social Security numbers may only look alike."],
  ["ebond.shares-differ", "The sureties' shares do not add up to the bond amount", "Correct the shares in records 40 and 45, or the amount."],
  ["ebond.wrong-activity", "The activity does not suit the bond or its transaction", "Correct the activity, the bond type or the transaction type."],
  ["ebond.wrong-bond-type", "The designation does not apply to this type of bond", "Terminate only continuous bonds. Void, adjust or replace only single transaction bonds."],
  ["ebond.zero-amount", "A bond amount or share is zero", "Give it in whole US dollars."],
]);

// biome-ignore format: one code a line
const NOTICES = ourCodes("notice", [
  ["ebond.accepted", "CBP accepted a bond or a change to one", "Keep the bond number: every later change needs it."],
  ["ebond.rejected", "CBP rejected a bond or a change to one", "Correct each condition and send it again with the same surety reference."],
  ["ebond.no-verdict", "CBP's response neither accepts nor rejects a bond", "Look the bond up in ACE before relying on it."],
]);

export type FindingCode = CodeOf<typeof FINDINGS> | "entry.malformed" | "record.not-allowed";
export type NoticeCode = CodeOf<typeof NOTICES>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...NOTICES,
  ...listed("CBP eBond condition", CONDITIONS, ["CX 90"]),
];
