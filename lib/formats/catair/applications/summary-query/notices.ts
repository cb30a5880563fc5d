import type { Notice } from "../../../../report/notice.ts";
import { capitalised, detailsOf } from "../../../../report/text.ts";
import { itemsOf, notice } from "../../../../trade/customs/notices.ts";
import type { Subject } from "../../../../trade/customs/subject.ts";
import { addWorkingDays } from "../../../../values/working-days.ts";
import { ALL_SUMMARY_TOPICS, SUMMARY_TOPICS as TOPICS } from "../../shared/summary-topics.ts";
import { describeCondition, dollars, words } from "../../shared/wording.ts";
import type { Answer, Bill, QueryCondition } from "./layouts.ts";
import { describeStanding, hasSlipped, type Standing } from "./standing.ts";

/** Each is the notice `summary-query.<kind>`. */
export const NEWS = {
  status: { title: "Where an entry summary and its liquidation stand", advice: "Nothing is needed." },
  accepted: { title: "An entry summary stands accepted", advice: "Nothing is needed." },
  "none-found": { title: "No entry summary fits the query", advice: "Nothing is needed." },
  rejected: {
    title: "An entry summary stands rejected",
    advice:
      "Find CBP's reasons in the entry's status notification or in ACE, and send the corrected summary. CBP allows 2 working days, or 5 over quota.",
  },
  "census-warning": {
    title: "An entry summary has an unresolved Census warning",
    advice: "Correct the line or send an override code. The response to the summary lists the warnings.",
  },
  "bill-unpaid": {
    title: "A bill from CBP is not paid",
    advice: "Pay it or protest it. This closes when a later query shows it settled.",
  },
  unclear: {
    title: "CBP's answer about an entry summary cannot be understood",
    advice: "It may be bad news. Look at the entry in ACE, or send the query again.",
  },
  failed: {
    title: "CBP could not answer an entry summary query",
    advice: "Check the number and the dates, and that the summary is yours and was accepted. Then query again.",
  },
  incomplete: {
    title: "CBP cut its answer to an entry summary query short",
    advice: "Query again for the rest: the entries after the last one answered, or from its acceptance time.",
  },
} as const;

type Kind = keyof typeof NEWS;

const QUERY_FAILED = "query:summary";
const BILL = "summary-bill";
const NONE_FOUND = "015";
const LIMIT_REACHED = "016";
/** Fully paid, and duty free. */
const NOTHING_OWED = ["2", "3"];
/** Paid, canceled, void or written off. */
const SETTLED_BILLS = ["04", "06", "07", "08", "09", "10", "11"];
/** Payment was authorized or transmitted. */
const BILLS_BEING_PAID = ["02", "03"];

function news(level: Notice["level"], kind: Kind, message: string, rest: Partial<Notice> = {}): Notice {
  const advice = level === "action" ? { advice: NEWS[kind].advice } : {};
  return notice({ level, code: `summary-query.${kind}`, message: words(message), ...advice, ...rest });
}

export function conditionNotice(condition: QueryCondition, subject: Subject): Notice {
  const code = condition.condition?.code;
  if (code === NONE_FOUND) return news("info", "none-found", "CBP has no entry summary that fits the query.");
  if (code === LIMIT_REACHED) return news("action", "incomplete", `${NEWS.incomplete.title}.`);
  const query = subject.key === undefined ? "an entry summary query" : `the summary query about ${subject.name}`;
  return news("action", "failed", `CBP could not answer ${query}: ${describeCondition(condition)}.`, {
    items: itemsOf("open", subject, [QUERY_FAILED]),
  });
}

/** Those to act on come first. */
export function statusNotices(answer: Answer, standing: Standing, subject: Subject): Notice[] {
  const name = words(subject.name, answer.brokerReference && `(your reference ${answer.brokerReference})`);
  const bills = [...new Map([...(answer.suretyBills ?? []), ...(answer.bills ?? [])].map(byNumber)).values()];
  const isVoid = standing === "cancelled" || standing === "inactivated";
  const census = answer.censusStatus?.code;
  const unread = (answer.strayRecords ?? []).filter(({ text }) => text !== undefined);
  // A record that cannot be read may have been a bill, or the failure of another query.
  const isUnclear = standing === "unclear" || unread.length > 0;
  const isTrusted = !hasSlipped(answer);
  const closed = [
    ...(isUnclear ? [] : [QUERY_FAILED]),
    ...(isVoid ? ALL_SUMMARY_TOPICS : []),
    ...(isTrusted && (census === "0" || census === "6") ? [TOPICS.census] : []),
    ...(isTrusted && NOTHING_OWED.includes(answer.collectionStatus?.code ?? "") ? [TOPICS.unpaid] : []),
    ...bills.filter((bill) => bill.billNumber && SETTLED_BILLS.includes(statusOf(bill)?.code ?? "")).map(topicOf),
  ];
  const notices = [
    ...standingNotices(answer, standing, subject, name),
    ...(isUnclear ? [unclearNotice(answer, subject, name)] : []),
    ...bills.filter(isUnpaid).map((bill) => billNotice(bill, subject, name)),
  ];
  if (census === "1" && !isVoid) {
    const items = itemsOf("open", subject, [TOPICS.census]);
    notices.push(
      news("action", "census-warning", `The summary of ${name} has an unresolved Census warning.`, { items }),
    );
  }
  const status = news("info", "status", `${capitalised(name)}: ${describeStanding(answer, standing)}.`, {
    details: detailsOf(factsOf(answer), (line) => line),
    items: itemsOf("close", subject, [...new Set(closed)]),
  });
  return [...notices.filter(isAction), status, ...notices.filter((one) => !isAction(one))];
}

/** These bear the date of the change, not of the query, so that asking again reopens nothing that was resolved. */
function standingNotices(answer: Answer, standing: Standing, subject: Subject, name: string): Notice[] {
  const { statusDate, rejectDate = statusDate } = answer;
  if (standing === "rejected") {
    const message = `CBP rejected the summary of ${name}${rejectDate ? ` on ${rejectDate}` : ""}.`;
    const due = rejectDate && addWorkingDays(rejectDate, 2);
    return [
      news("action", "rejected", message, { at: rejectDate, due, items: itemsOf("open", subject, [TOPICS.returned]) }),
    ];
  }
  if (standing !== "accepted" || statusDate === undefined) return [];
  const items = itemsOf("close", subject, [TOPICS.returned]);
  return [news("info", "accepted", `CBP accepted the summary of ${name} on ${statusDate}.`, { at: statusDate, items })];
}

function unclearNotice({ strayRecords = [] }: Answer, subject: Subject, name: string): Notice {
  return news("action", "unclear", `CBP's answer about the summary of ${name} cannot be understood.`, {
    details: detailsOf(strayRecords, ({ text, record }) => words("Not read:", text ?? record)),
    items: itemsOf("open", subject, [QUERY_FAILED]),
  });
}

function isAction({ level }: Notice): boolean {
  return level === "action";
}

function byNumber(bill: Bill): [string | Bill, Bill] {
  return [bill.billNumber ?? bill, bill];
}

function topicOf({ billNumber = "unnumbered" }: Bill): string {
  return `${BILL}:${billNumber}`;
}

/** One column out, 01 (not paid) reads as 10 (canceled), so only a sound record's status counts. */
function statusOf({ status, type, unreadable, undocumented }: Bill): Bill["status"] {
  return type?.meaning !== undefined && (unreadable ?? undocumented) === undefined ? status : undefined;
}

function isUnpaid(bill: Bill): boolean {
  return ![...SETTLED_BILLS, ...BILLS_BEING_PAID].includes(statusOf(bill)?.code ?? "");
}

function billNotice(bill: Bill, subject: Subject, name: string): Notice {
  const { billNumber, billDate, type, total, paid } = bill;
  const status = statusOf(bill);
  const which = words("CBP's bill", billNumber, billDate && `of ${billDate}`, total && `for ${dollars(total)}`);
  const state = status?.meaning?.toLowerCase() ?? "payment unknown";
  return news("action", "bill-unpaid", `${which} on ${name} is outstanding (${state}).`, {
    details: [type?.meaning, paid && `Paid so far: ${dollars(paid)}`].filter((line) => line !== undefined),
    // Interest grows daily, which is no news.
    items: itemsOf("open", subject, [topicOf(bill)]).map((item) => ({ ...item, cause: status?.code ?? "unknown" })),
  });
}

function factsOf(answer: Answer): string[] {
  const { extension1, extension2, extension3, extension4, extensionDate, protests = [], notOnFile = [] } = answer;
  const amounts = (label: string, ...values: (string | undefined)[]): string | undefined => {
    const names = ["duty", "tax", "fees", "interest", "AD/CVD"];
    const present = values.flatMap((value, index) => (value ? [`${names[index]} ${dollars(value)}`] : []));
    return present.length > 0 ? `${label}: ${present.join(", ")}` : undefined;
  };
  const { estimatedDuty, estimatedTax, estimatedFees, estimatedInterest, estimatedAdCvd } = answer;
  const { liquidatedDuty, liquidatedTax, liquidatedFees, liquidatedInterest, liquidatedAdCvd } = answer;
  return [
    amounts("Estimated", estimatedDuty, estimatedTax, estimatedFees, estimatedInterest, estimatedAdCvd),
    amounts("Liquidated", liquidatedDuty, liquidatedTax, liquidatedFees, liquidatedInterest, liquidatedAdCvd),
    answer.collectionStatus?.meaning && words("Payment:", answer.collectionStatus.meaning, answer.collectionDate),
    ...[extension1, extension2, extension3, extension4].map(
      (extension) => extension && words(extension.meaning ?? `Extension ${extension.code}`, extensionDate),
    ),
    answer.review?.code === "1" ? answer.review.meaning : undefined,
    answer.lateFiling?.code === "1" ? "Filed late" : undefined,
    answer.invoiceStatus?.code === "4" ? "CBP has requested the invoices" : undefined,
    ...protests.map(({ protestNumber, status, decisionDate }) =>
      words("Protest", protestNumber, status?.meaning?.toLowerCase(), decisionDate),
    ),
    ...notOnFile.map(({ text }) => text),
  ].filter((line) => line !== undefined);
}
