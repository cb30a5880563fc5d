import type { Assembler, PlacedRecord } from "../../../../fixed-width/assembler.ts";
import type { DataOf } from "../../../../fixed-width/layout.ts";
import type { Notice } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { detailsOf, printable } from "../../../../report/text.ts";
import { checkEntryNumber, entryReference } from "../../../../trade/customs/entry-number.ts";
import { replay, type Standing } from "../../../../trade/customs/history.ts";
import { itemsOf, standingNotices, timeOf, troubleNotice } from "../../../../trade/customs/notices.ts";
import { type Subject, UNNAMED } from "../../../../trade/customs/subject.ts";
import { summarise } from "../../../../trade/customs/summary.ts";
import type { DocumentDraft } from "../../../format.ts";
import type { Block } from "../../application.ts";
import { agencyNotices, stopsGoods } from "../../shared/agency-notices.ts";
import { joinContinued } from "../../shared/continued-text.ts";
import { entryState } from "../../shared/entry-state.ts";
import { restoreFormerDisposition, restoreFormerReason } from "../../shared/former-codes.ts";
import { WO10, WO60 } from "../../shared/release-layouts.ts";
import { AnswerFacts, type History, is } from "./answer-facts.ts";
import type { ANSWER, CargoAnswer } from "./answer-structure.ts";
import type { FindingCode } from "./explain.ts";
import { WIDE_WR4, WR1 } from "./manifest-layouts.ts";
import { answeredNotice, failureNotice, subjectOfFailure } from "./query-errors.ts";

/** More than CBP has codes for. The data keeps them all. */
const REASONS_LISTED = 20;

const WIDE_BILL = {
  severity: "warning",
  code: "cargo-query.wide-bill" satisfies FindingCode,
  message:
    "WR4 manifest quantity: expected 8 digits, found the 10 of a version that CBP's chapter lacks. " +
    "The fields after it were read two columns on: check the bill's issuer and quantity.",
} as const;

type Comments = ReadonlyMap<object, string>;
type SubjectStanding = Standing & { subject: Subject };

interface Telling {
  standings: SubjectStanding[];
  news: Notice[];
  /** The news, and that CBP answered at all. */
  notices: Notice[];
}

const UNTOLD: Telling = { standings: [], news: [], notices: [] };

/** One document of C1 or SO, with all its records in. */
interface Received {
  assembler: Assembler<DataOf<typeof ANSWER>>;
  /** Under the query's layouts, whichever ids they came with. */
  records: readonly PlacedRecord[];
  comments: Comments;
  /** It answers a query, and so ends an earlier query's failure. */
  isAsked: boolean;
}

export function draftAnswer(
  { assembler, records, comments, isAsked }: Received,
  { transmittedOn, isVerdictOnly }: Block,
): Pick<DocumentDraft, "findings" | "notices" | "content"> {
  const data: CargoAnswer = assembler.finish();
  for (const placed of records) {
    if (is(placed, WO60)) restoreFormerDisposition(placed.data);
    if (placed.layout === WIDE_WR4) assembler.report({ ...WIDE_BILL, line: placed.line, column: 52, length: 10 });
    if (!is(placed, WO10) && !is(placed, WR1)) continue;
    const entry = entryReference(placed.data.filerCode, placed.data.entryNumber);
    const finding = entry && checkEntryNumber(entry, { line: placed.line, column: placed.layout === WO10 ? 14 : 11 });
    if (finding) assembler.report(finding);
  }
  const facts = new AnswerFacts(records, explainRejection(data, comments));
  for (const review of facts.agencyReviews) {
    restoreFormerReason(review);
    const joined = join(review.commentLines ?? [], comments, 5, 80);
    if (joined !== undefined) review.comments = joined;
  }
  const { standings, news, notices } =
    isVerdictOnly && !hasBadNews(data, facts) ? UNTOLD : tell(data, facts, isAsked, transmittedOn);

  function content(): DocumentContent<CargoAnswer> {
    const entryId = facts.entry?.mentions[0]?.[1];
    const ofEntry = standings.find(({ subject }) => subject.key === facts.entry?.key)?.postings ?? [];
    const times = [...standings.flatMap(({ postings }) => postings), ...facts.agencyReviews].map(timeOf);
    const states = entryId === undefined ? [] : entryState(entryId, aboutEntry(news, facts), ofEntry);
    return {
      summary: summarise(news) ?? summarise(notices) ?? noNews(facts, isAsked),
      occurredAt: times
        .filter((time) => time !== undefined)
        .sort()
        .at(-1),
      data,
      references: references(data.failedQuery ? subjectOfFailure(data.failedQuery).mentions : facts.mentions),
      ...(states.length > 0 && { states }),
    };
  }
  return { findings: assembler.findings, notices, content };
}

function noNews({ entry }: AnswerFacts, isAsked: boolean): string {
  return isAsked
    ? "Cargo query response that could not be read"
    : `Status of ${(entry ?? UNNAMED).name}, with no disposition`;
}

/** A record that we cannot read may be the very disposition that CBP sent the status for. */
function unreadNotices({ strayRecords = [] }: CargoAnswer, { entry = UNNAMED }: AnswerFacts): Notice[] {
  const texts = strayRecords.flatMap(({ text }) => text ?? []);
  if (texts.length === 0) return [];
  const rest = {
    details: detailsOf(texts, printable),
    advice: "Read the record, and query the entry before the cargo moves.",
    items: itemsOf("open", entry, ["unread"]),
  };
  return [troubleNotice("unknown-disposition", entry, "a record could not be read", rest)];
}

function hasBadNews({ failedQuery, strayRecords }: CargoAnswer, { histories, agencyReviews }: AnswerFacts): boolean {
  for (const { postings } of histories.values()) if (postings.some(({ meaning }) => meaning.opens)) return true;
  return failedQuery !== undefined || strayRecords !== undefined || agencyReviews.some(stopsGoods);
}

function tell(data: CargoAnswer, facts: AnswerFacts, isAsked: boolean, transmittedOn: string | undefined): Telling {
  const standings = replayAll(facts.histories.values());
  const news = [
    ...(data.failedQuery ? [failureNotice(data.failedQuery)] : []),
    ...standings.flatMap((standing) => standingNotices(standing.subject, standing)),
    ...agencyNotices(facts.entry ?? UNNAMED, facts.agencyReviews),
    ...(isAsked ? [] : unreadNotices(data, facts)),
  ];
  const answered = isAsked && answeredNotice([...facts.subjects.values()], transmittedOn);
  return { standings, news, notices: answered ? [...news, answered] : news };
}

/** An answer can also hold other importers' house bills under the entry's master. */
function aboutEntry(notices: readonly Notice[], { entry, entryBills }: AnswerFacts): Notice[] {
  const isOwn = (key: string | undefined): boolean =>
    entryBills.size === 0 || key === entry?.key || entryBills.has(key);
  return notices.filter(({ items }) => isOwn(items?.[0]?.subject));
}

/** The parts of a split air waybill share one subject, so one part's good news must not close another's item. */
function replayAll(histories: Iterable<History>): SubjectStanding[] {
  const standings = [...histories].map(({ subject, postings }) => ({ subject, ...replay(postings) }));
  const open = new Set(
    standings.flatMap(({ subject, inForce }) => [...inForce.keys()].map((topic) => `${subject.key} ${topic}`)),
  );
  for (const { subject, lifted } of open.size > 0 ? standings : []) {
    for (const topic of lifted.keys()) if (open.has(`${subject.key} ${topic}`)) lifted.delete(topic);
  }
  return standings;
}

function join(lines: readonly object[], comments: Comments, start: number, end: number): string | undefined {
  const records = lines.flatMap((line) => comments.get(line) ?? []);
  return joinContinued(records, start, end);
}

/** Joins CBP's comments on a rejected request into the data, and gives them with its reasons. */
function explainRejection(data: CargoAnswer, comments: Comments): string[] {
  if (!data.entries?.some((entry) => entry.references)) return [];
  const lines = data.entries.flatMap((entry) => entry.references ?? []);
  const all = lines.flatMap(({ reason }) => (reason ? [`Reason: ${reason.meaning ?? reason.code}`] : []));
  const reasons = [...new Set(all)].slice(0, REASONS_LISTED);
  const joined = join(lines, comments, 8, 57);
  if (joined === undefined) return reasons;
  data.rejectionComments = joined;
  return [...reasons, `Comment: ${joined}`];
}
