import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { type SubjectKey, subjectKey, subjectOfNumber } from "../../../../report/subject.ts";
import { plural, printable } from "../../../../report/text.ts";
import { describeCamirError } from "../../../../trade/camir/lookup.ts";
import type { Answers, Message, Outcome, Unit } from "./answers.ts";
import { billKind, billReference, describeEvent, describeRequest, eventKind, eventPart } from "./content.ts";
import type { Bill, InBond, InBondEvent } from "./structure.ts";

const DETAILS_LISTED = 100;

export const OUTCOMES: Readonly<Record<Outcome, { code: string; verb: string; advice?: string }>> = {
  accepted: { code: "in-bond.accepted", verb: "accepted" },
  "accepted-with-warning": {
    code: "in-bond.accepted-with-warning",
    verb: "accepted, with a warning,",
    advice: "It is on file. Read the warning, and send a correction if the data was wrong.",
  },
  rejected: {
    code: "in-bond.rejected",
    verb: "rejected",
    advice: "Correct what is listed and send it again. Until CBP accepts it, it has no effect.",
  },
  unclear: {
    code: "in-bond.unclear",
    verb: "gave no clear answer to",
    advice: "Do not take it as accepted. Query the in-bond, or ask your CBP client representative.",
  },
};

function describeMessage({ record, code, text }: Message, bill: string | undefined): string {
  const about = [bill && `bill ${bill}`, record].filter(Boolean).join(", ");
  // A verdict has no record, and its code is not CAMIR's.
  if (code && record) return printable(describeCamirError(code, text, about));
  return printable([code, text, about && `(${about})`].filter(Boolean).join(" "));
}

function detailsOf({ header, bills }: Answers): string[] {
  const lines = [header, ...bills].flatMap((unit) =>
    unit.messages.map((message) =>
      describeMessage(message, unit === header ? undefined : billReference(unit.data as Bill)),
    ),
  );
  if (lines.length <= DETAILS_LISTED) return lines;
  return [...lines.slice(0, DETAILS_LISTED), `and ${plural(lines.length - DETAILS_LISTED, "more message")}`];
}

function noticeOf(outcome: Outcome, what: string, answers: Answers, items: ItemChange[]): Notice {
  const { code, verb, advice } = OUTCOMES[outcome];
  const level = outcome === "accepted" ? "info" : "action";
  return { level, code, message: `CBP ${verb} ${what}.`, details: detailsOf(answers), advice, items };
}

/** What an outcome does to the items of one request, such as `add` or `arrival`. */
function changes(outcome: Outcome, subject: SubjectKey, request: string): ItemChange[] {
  if (outcome === "rejected" || outcome === "unclear")
    return [{ effect: "open", subject, topic: `rejected:${request}` }];
  return [
    { effect: "close", subject, topic: `rejected:${request}` },
    { effect: outcome === "accepted" ? "close" : "open", subject, topic: `warning:${request}` },
  ];
}

function subjectOf(inBondNumber: string | undefined, bill: Parameters<typeof billReference>[0] = {}): SubjectKey {
  if (inBondNumber !== undefined) return subjectOfNumber("in-bond", inBondNumber);
  return bill.billNumber === undefined
    ? subjectKey("in-bond", "unnumbered")
    : subjectKey(billKind(bill), billReference(bill) ?? "");
}

function isOnFile({ data }: Unit): boolean {
  return data.outcome === "accepted" || data.outcome === "accepted-with-warning";
}

/**
 * A request rejected whole is one item, which any later acceptance closes: the fix may be another bill number.
 * When only some bills fail, each is an item of its own, so that the others' acceptance cannot close it.
 */
export function requestNotice(inBond: InBond, outcome: Outcome, answers: Answers): Notice {
  const subject = subjectOf(inBond.inBondNumber, inBond.bills?.[0]);
  const action = inBond.action?.code;
  const request = action === "D" ? "delete" : action === "B" ? "delete-bill" : "add";
  const onFile = answers.bills.filter(isOnFile);
  const failed = onFile.length > 0 ? answers.bills.filter((bill) => !isOnFile(bill)) : [];
  const billItem = (effect: ItemChange["effect"], { data }: Unit): ItemChange => {
    const bill = data as Bill;
    return { effect, subject, topic: `rejected:${request}:${billReference(bill) ?? ""}${bill.houseBillNumber ?? ""}` };
  };
  const items: ItemChange[] = [
    ...(failed.length > 0
      ? [{ effect: "close", subject, topic: `rejected:${request}` } as const]
      : changes(outcome, subject, request)),
    ...onFile.map((bill) => billItem("close", bill)),
    ...failed.map((bill) => billItem("open", bill)),
    ...(action === "D" && outcome === "accepted" ? changes(outcome, subject, "add") : []),
  ];
  const share = failed.length > 0 ? `${failed.length} of the ${plural(answers.bills.length, "bill")} on ` : "";
  return noticeOf(
    outcome,
    `${share}${action === "B" || action === "D" ? "the " : ""}${describeRequest(share ? { ...inBond, bills: [] } : inBond)}`,
    answers,
    items,
  );
}

export function eventNotice(event: InBondEvent, outcome: Outcome, answers: Answers): Notice {
  const part = eventPart(event);
  const request = part === undefined ? eventKind(event) : `${eventKind(event)}:${part.value}`;
  const items = changes(outcome, subjectOf(event.inBondNumber, event), request);
  // A bill's event need not give the in-bond number, so the attempt that failed may be listed under the bill.
  if (part?.kind === "bill" && event.inBondNumber !== undefined) {
    items.push(...changes(outcome, subjectOf(undefined, event), request).filter(({ effect }) => effect === "close"));
  }
  return noticeOf(outcome, `the ${describeEvent(event)}`, answers, items);
}
