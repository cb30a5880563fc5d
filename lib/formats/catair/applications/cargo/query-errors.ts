import type { Notice } from "../../../../report/notice.ts";
import { itemsOf, notice } from "../../../../trade/customs/notices.ts";
import {
  airWaybillSubject,
  billSubject,
  entrySubject,
  inBondSubject,
  type Subject,
  UNNAMED,
} from "../../../../trade/customs/subject.ts";
import type { CargoAnswer } from "./answer-structure.ts";

type FailedQuery = NonNullable<CargoAnswer["failedQuery"]>;

const TOPIC = ["query"];
const NOT_ON_FILE =
  "Check the number. If it is right, ask the carrier whether it has been filed yet, then query again.";
export const CORRECT_THE_QUERY = "Correct the query and send it again.";

export const QUERY_ERROR_ADVICE: ReadonlyMap<string, string> = new Map([
  ["122", NOT_ON_FILE],
  ["123", NOT_ON_FILE],
  ["950", "Check the number, and that the entry was accepted. CBP answers only for entries up to six months old."],
  ["X17", "Query only your own entries, or ask your CBP client representative for access."],
  ["ZZZ", "The fault is CBP's. Send the query again later."],
]);

export function subjectOfFailure(failed: FailedQuery): Subject {
  return (
    entrySubject(failed.filerCode, failed.entryNumber) ??
    airWaybillSubject(failed.airWaybillNumber, failed.houseAirWaybillNumber) ??
    inBondSubject(failed.inBondNumber) ??
    billSubject(failed) ??
    UNNAMED
  );
}

export function failureNotice(failed: FailedQuery): Notice {
  const subject = subjectOfFailure(failed);
  const code = failed.error?.code ?? "no code";
  const cause = failed.narrative ?? failed.error?.meaning ?? "no reason given";
  return notice({
    level: "action",
    code: "cargo.query-failed",
    message: `CBP could not answer the query about ${subject.name}: ${cause} (${code}).`,
    advice: QUERY_ERROR_ADVICE.get(code) ?? CORRECT_THE_QUERY,
    items: itemsOf("open", subject, TOPIC),
  });
}

/** Dated by the batch, like the failure that it closes: the dispositions in an answer can be older than that. */
export function answeredNotice(subjects: readonly Subject[], transmittedOn: string | undefined): Notice | undefined {
  const [first] = subjects;
  if (first === undefined) return undefined;
  return notice({
    level: "info",
    code: "cargo.query-answered",
    message: `CBP has ${first.name} on file.`,
    at: transmittedOn,
    items: subjects.flatMap((subject) => itemsOf("close", subject, TOPIC)),
  });
}
