import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { normalReference, searchKey } from "../../../../report/reference.ts";
import { type SubjectKey, subjectKey } from "../../../../report/subject.ts";
import { detailsOf } from "../../../../report/text.ts";
import { describeCondition } from "../../shared/wording.ts";
import { changesBondOnFile, nameBond } from "./describe.ts";
import type { NoticeCode } from "./explain.ts";
import type { BondResponse, Message } from "./layouts.ts";

type OurNotice = Notice & { code: NoticeCode };

/** A condition, and the record it follows. */
export interface Remark {
  message: Message;
  about?: string | undefined;
}

const TOPIC = "bond-rejected";
const BOND_NUMBER_FAULTS = ["S22", "S23"];
const DESIGNATION_FAULTS = ["S04", "S06"];
const SYSTEM_FAILURE = "S99";

export function bondNotice(response: BondResponse, remarks: readonly Remark[], date: string | undefined): OurNotice {
  const { disposition } = response;
  const bond = nameBond(response);
  const all = disposition === undefined ? remarks : [...remarks, { message: disposition }];
  const details = detailsOf(all, ({ message, about }) => describeCondition(message) + (about ? ` (${about})` : ""));
  if (disposition?.verdict?.code === "A") {
    return {
      level: "info",
      code: "ebond.accepted",
      message: `CBP accepted the ${bond}.`,
      details,
      items: closings(response),
    };
  }
  const codes = all.map(({ message }) => message.condition?.code ?? "");
  const items = [opening(response, codes, date)];
  if (disposition?.verdict?.code !== "R" && !all.some(({ message }) => message.severity?.code === "F")) {
    const message = `CBP's response does not say whether it accepted the ${bond}.`;
    const advice = "Look the bond up in ACE, or ask your CBP client representative, before relying on it.";
    return { level: "action", code: "ebond.no-verdict", message, details, advice, items };
  }
  const advice = codes.includes(SYSTEM_FAILURE)
    ? "CBP's system failed and nothing was filed. Wait a few minutes, then send the same transaction again."
    : "Nothing was filed. Correct each condition, then send the whole transaction again with the same surety reference.";
  return {
    level: "action",
    code: "ebond.rejected",
    message: `CBP rejected the ${bond}.`,
    details,
    advice,
    items,
  };
}

/** Every name that both a rejection and the later acceptance could know the bond by, the surest first. */
function subjects(response: BondResponse): SubjectKey[] {
  const { bondNumber, suretyReference, transaction, principal, activity } = response;
  const number = bondNumber && normalReference("bond", bondNumber);
  const purpose = transaction?.transactionId
    ? `transaction/${searchKey(transaction.transactionId)}`
    : principal?.idNumber && `principal/${searchKey(principal.idNumber)}/${activity?.code ?? ""}`;
  const reference = suretyReference && `reference/${suretyReference}`;
  const names = changesBondOnFile(response) ? [number, reference] : [reference, purpose, number];
  return names.flatMap((name) => (name ? [subjectKey("bond", name)] : []));
}

/** Avoids naming the item by a value that CBP faulted, because the corrected bond will not have it. */
function opening(response: BondResponse, codes: readonly string[], date: string | undefined): ItemChange {
  const hasAny = (faults: readonly string[]): boolean => faults.some((fault) => codes.includes(fault));
  const trusted = hasAny(BOND_NUMBER_FAULTS) ? { ...response, bondNumber: undefined } : response;
  const subject = subjects(trusted)[0] ?? subjects(response)[0];
  return {
    effect: "open",
    subject: subject ?? subjectKey("bond", "unidentified", date ?? "undated"),
    topic: hasAny(DESIGNATION_FAULTS) ? TOPIC : topicOf(response),
  };
}

function closings(response: BondResponse): ItemChange[] {
  const topics = [...new Set([topicOf(response), TOPIC])];
  return subjects(response).flatMap((subject) => topics.map((topic) => ({ effect: "close", subject, topic })));
}

/** An accepted rider must not close a rejected termination of the same bond. */
function topicOf({ designation }: BondResponse): string {
  return designation?.meaning === undefined ? TOPIC : `${TOPIC}:${designation.code}`;
}
