import type { Notice } from "../../../report/notice.ts";
import type { Coded } from "../../../report/report.ts";
import { capitalised } from "../../../report/text.ts";
import { holderOfAgency } from "../../../trade/customs/agency-codes.ts";
import { chronological } from "../../../trade/customs/chronology.ts";
import { itemsOf, notice, timeOf, troubleNotice, when } from "../../../trade/customs/notices.ts";
import type { Subject } from "../../../trade/customs/subject.ts";
import type { AgencyReview } from "./agency-layouts.ts";

const UNDER_REVIEW = "01";
const MAY_PROCEED = "07";
/** APHIS passes a Lacey Act declaration without looking at the cargo, so that ends no inspection. */
const LACEY_ACT = "APL";

/** One notice for each agency: `action` if its latest word on the entry, or on any line, stops the goods. */
export function agencyNotices(subject: Subject, reviews: readonly AgencyReview[]): Notice[] {
  const byAgency = new Map<string, AgencyReview[]>();
  for (const review of reviews) {
    const agency = review.agency ?? "unnamed agency";
    if (!byAgency.get(agency)?.push(review)) byAgency.set(agency, [review]);
  }
  return [...byAgency].flatMap(([agency, own]) => agencyNotice(subject, agency, own) ?? []);
}

function agencyNotice(subject: Subject, agency: string, reviews: readonly AgencyReview[]): Notice | undefined {
  const ordered = chronological(reviews, stopsGoods);
  const { programs, lines } = latestWords(ordered);
  const stopping = ordered.filter(
    (review) => (programs.has(review) && isStop(review.entryStatus)) || (lines.has(review) && stopsLine(review)),
  );
  const topics = [`agency:${agency}`];
  const holder = holderOfAgency(agency);
  const cause = stopping.findLast(stopsLine) ?? stopping.at(-1);
  if (cause !== undefined) {
    return troubleNotice("agency", subject, `${agency} says ${describeStatus(cause)}${when(cause)}`, {
      details: stopping.flatMap(detailsOf),
      at: timeOf(stopping.at(-1) ?? cause),
      items: itemsOf("open", subject, topics, { holder, cause: statusCodes(cause) }),
    });
  }
  const newest = ordered.at(-1);
  if (newest === undefined) return undefined;
  const mayProceed = [...programs].every((review) => (review.entryStatus ?? review.lineStatus)?.code === MAY_PROCEED);
  const isPaperwork = [...programs].every(({ program }) => program === LACEY_ACT);
  const verdict = mayProceed ? "says that it may proceed" : "is still reviewing it";
  return notice({
    level: "info",
    code: mayProceed ? "cargo.agency-may-proceed" : "cargo.agency-reviewing",
    message: `${capitalised(subject.name)}: ${agency} ${verdict}${when(newest)}.`,
    details: [...lines].flatMap(detailsOf),
    at: timeOf(newest),
    items: mayProceed ? itemsOf("close", subject, topics, isPaperwork ? {} : { holder }) : [],
  });
}

function statusCodes({ entryStatus, lineStatus, reason, documentType }: AgencyReview): string {
  return [entryStatus, lineStatus, reason, documentType].map((status) => status?.code ?? "").join("/");
}

/** The last review of each program, and of each range of lines that the program has not since let proceed. */
function latestWords(ordered: readonly AgencyReview[]): { programs: Set<AgencyReview>; lines: Set<AgencyReview> } {
  const byProgram = new Map<string | undefined, AgencyReview>();
  const byLines = new Map<string, AgencyReview>();
  const clearedAt = new Map<string | undefined, string>();
  for (const review of ordered) {
    const { program, entryStatus } = review;
    if (entryStatus || !byProgram.get(program)?.entryStatus) byProgram.set(program, review);
    byLines.set(`${program} ${review.firstTariffPosition} ${describeLines(review)}`, review);
    if (entryStatus?.code === MAY_PROCEED) clearedAt.set(program, timeOf(review) ?? "");
  }
  const lines = [...byLines.values()].filter(
    (review) => (timeOf(review) ?? "~") >= (clearedAt.get(review.program) ?? ""),
  );
  return { programs: new Set(byProgram.values()), lines: new Set(lines) };
}

/** Any status but these two stops the goods, one that we do not know included. */
function isStop(status: Coded | undefined): boolean {
  return status !== undefined && status.code !== UNDER_REVIEW && status.code !== MAY_PROCEED;
}

function stopsLine({ entryStatus, lineStatus }: AgencyReview): boolean {
  return isStop(lineStatus) || (entryStatus ?? lineStatus) === undefined;
}

export function stopsGoods(review: AgencyReview): boolean {
  return isStop(review.entryStatus) || stopsLine(review);
}

function words(coded: Coded): string {
  return coded.meaning ?? `code ${coded.code}`;
}

function describeStatus({ entryStatus, lineStatus, reason, narrative }: AgencyReview): string {
  const isOfEntry = lineStatus === undefined || (isStop(entryStatus) && !isStop(lineStatus));
  const status = isOfEntry ? entryStatus : lineStatus;
  const said = status?.meaning ?? `${narrative ?? "an unknown status"} (${status?.code ?? "blank"})`;
  const why = reason === undefined || (isOfEntry && lineStatus) ? said : words(reason);
  return why === said ? said : `${said}, ${why}`;
}

function range(first: number, last: number | undefined): string {
  return last && last !== first ? `${first} to ${last}` : String(first);
}

function describeLines({ firstLine, lastLine, firstAgencyLine, lastAgencyLine }: AgencyReview): string {
  if (!firstLine) return "Whole entry";
  const agencyLines = firstAgencyLine ? `, agency line ${range(firstAgencyLine, lastAgencyLine)}` : "";
  return `Line ${range(firstLine, lastLine)}${agencyLines}`;
}

function detailsOf(review: AgencyReview): string[] {
  const { results = [], documentType, comments } = review;
  const parts = [
    describeStatus(review),
    ...results.flatMap(({ subReasons = [] }) => subReasons.map(words)),
    ...(documentType ? [`document wanted: ${words(documentType)}`] : []),
  ];
  return [`${describeLines(review)}: ${parts.join("; ")}`, ...(comments ? [`Comment: ${comments}`] : [])];
}
