import type { Coded } from "../../../../report/report.ts";
import type { SubjectKey } from "../../../../report/subject.ts";
import type { SetNotice } from "../../definitions/set.ts";
import type { NOTICES } from "./codes.ts";

const DETAILS_KEPT = 50;

export function isRejection(outcome: Coded | undefined): boolean {
  return outcome !== undefined && outcome.code !== "A" && outcome.code !== "E";
}

export function inWords(coded: Coded | undefined): string | undefined {
  return coded && (coded.meaning?.toLowerCase() ?? `code ${coded.code}`);
}

/** A rejection opens an item, and a later acceptance of the same control number closes it. */
export function answerNotice(
  isRejected: boolean,
  subject: SubjectKey,
  message: string,
  all: readonly string[],
): SetNotice<typeof NOTICES> {
  const details =
    all.length > DETAILS_KEPT
      ? [...all.slice(0, DETAILS_KEPT), `${all.length - DETAILS_KEPT} more are in the report.`]
      : [...all];
  const notice = { message, details: details.length > 0 ? details : undefined };
  if (!isRejected) {
    return {
      level: "info",
      code: "x12.transmission-accepted",
      ...notice,
      items: [{ effect: "close", subject, topic: "rejected" }],
    };
  }
  return {
    level: "action",
    code: "x12.transmission-rejected",
    ...notice,
    advice: "The partner has not taken in what was rejected. Correct it and send it again.",
    items: [{ effect: "open", subject, topic: "rejected" }],
  };
}
