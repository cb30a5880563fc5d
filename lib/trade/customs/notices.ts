import type { ItemChange, Notice } from "../../report/notice.ts";
import { capitalised } from "../../report/text.ts";
import { addDays, dateTime } from "../../values/dates.ts";
import type { Timed } from "./chronology.ts";
import { isUnknown, type Posting, type Standing } from "./history.ts";
import type { Subject } from "./subject.ts";
import { isHoldOrExam, TROUBLES, type Trouble } from "./troubles.ts";

export function timeOf({ date, time }: Timed): string | undefined {
  return dateTime(date, time);
}

/** ` on 2026-12-03 at 14:05`, or as much of it as is known. */
export function when({ date, time }: Timed): string {
  return date === undefined ? "" : ` on ${date}${time === undefined ? "" : ` at ${time}`}`;
}

export function describePosting(posting: Posting): string {
  const title = isUnknown(posting) ? (posting.narrative ?? posting.meaning.title) : posting.meaning.title;
  return `${title} (${posting.code})${when(posting)}`;
}

export function itemsOf(
  effect: ItemChange["effect"],
  { key }: Subject,
  topics: readonly string[],
  more?: Pick<ItemChange, "holder" | "cause">,
): ItemChange[] {
  return key === undefined ? [] : topics.map((topic) => ({ effect, subject: key, topic, ...more }));
}

/** Under one code, each of these may ask for something new. So their details are their cause. */
const REQUESTS: ReadonlySet<Trouble | undefined> = new Set(["documents", "request-rejected", "unclear-disposition"]);

function itemsOfPosting(effect: "open" | "close", subject: Subject, topics: string[], posting: Posting): ItemChange[] {
  const { holder, opens } = posting.meaning;
  const items = itemsOf(effect, subject, topics);
  for (const item of items) {
    if (holder && isHoldOrExam(item.topic)) item.holder = holder;
    if (effect === "open" && !REQUESTS.has(opens?.trouble)) item.cause = posting.code;
  }
  return items;
}

/** A notice without the parts that it has nothing to put in. */
export function notice({ level, code, message, advice, details, due, at, items }: Notice): Notice {
  const made: Notice = { level, code, message };
  if (advice) made.advice = advice;
  if (details?.length) made.details = [...new Set(details)];
  if (due) made.due = due;
  if (at) made.at = at;
  if (items?.length) made.items = items;
  return made;
}

export function troubleNotice(trouble: Trouble, subject: Subject, cause: string, rest: Partial<Notice>): Notice {
  const { title, advice } = TROUBLES[trouble];
  const message = `${capitalised(subject.name)} ${title}: ${cause}.`;
  return notice({ level: "action", code: `cargo.${trouble}`, message, advice, ...rest });
}

/** An `action` notice for each trouble in force, and an `info` notice for each last word on one that is not. */
export function standingNotices(subject: Subject, { postings, inForce, lifted }: Standing): Notice[] {
  const notices: Notice[] = [];
  for (const [topic, causes] of inForce) {
    const latest = causes.at(-1);
    if (latest?.meaning.opens === undefined) continue;
    const { date, meaning } = latest;
    notices.push(
      troubleNotice(latest.meaning.opens.trouble, subject, describePosting(latest), {
        details: causes.flatMap((cause) => [
          ...(cause === latest ? [] : [describePosting(cause)]),
          ...postingDetails(cause),
        ]),
        due: date && meaning.daysToAct ? addDays(date, meaning.daysToAct) : undefined,
        at: timeOf(latest),
        items: itemsOfPosting("open", subject, [topic], latest),
        ...(meaning.advice && { advice: meaning.advice }),
      }),
    );
  }
  const closedBy = new Map<Posting, string[]>();
  for (const [topic, posting] of lifted) {
    const topics = closedBy.get(posting);
    if (topics) topics.push(topic);
    else closedBy.set(posting, [topic]);
  }
  const newest = postings.at(-1);
  for (const posting of postings) {
    const topics = closedBy.get(posting);
    if (topics === undefined && (posting !== newest || posting.meaning.opens)) continue;
    const caveat = inForce.size > 0 && !posting.meaning.opens ? " Something else on it still needs action." : "";
    notices.push(
      notice({
        level: "info",
        code: infoCode(posting),
        message: `${capitalised(subject.name)}: ${describePosting(posting)}.${caveat}`,
        details: postingDetails(posting),
        at: timeOf(posting),
        items: itemsOfPosting("close", subject, topics ?? [], posting),
      }),
    );
  }
  return notices;
}

function infoCode({ meaning }: Posting): string {
  if (meaning.isRelease) return "cargo.released";
  const isRemoval = meaning.lifts?.[0]?.startsWith("hold:") && (meaning.holder || meaning.lifts.length === 1);
  return isRemoval ? "cargo.hold-removed" : "cargo.status";
}

function postingDetails(posting: Posting): string[] {
  const { narrative, meaning, details = [] } = posting;
  const addsNothing = narrative === undefined || narrative.toUpperCase() === meaning.title.toUpperCase();
  return addsNothing || isUnknown(posting) ? details : [`CBP's words: ${narrative}`, ...details];
}
