import type { Coded } from "../../report/report.ts";
import { chronological, type Timed } from "./chronology.ts";
import { type Dispositions, type Meaning, opens } from "./troubles.ts";

/** One disposition that CBP posted to a bill or an entry. */
export interface Posting extends Timed {
  code: string;
  meaning: Meaning;
  /** CBP's own words. */
  narrative?: string;
  /** What else the reader should be told with it. */
  details?: string[];
}

/** Where a history leaves its subject. */
export interface Standing {
  /** Oldest first. */
  postings: Posting[];
  /** By topic, the postings that nothing has put right since, oldest first. */
  inForce: Map<string, Posting[]>;
  /** By topic, the posting that last put it right, where nothing has opened it again. */
  lifted: Map<string, Posting>;
}

const UNDER_REVIEW = "90";

const ALARMING =
  /HOLD|HELD|EXAM|INTENSIVE|NII|SEIZ|DETAIN|DEN[IY]|REFUS|REJECT|SUSPEND|CANCEL|DELET|REQUIRED|\bNOT?\b/i;

/** A code that is blank or not in the table counts as trouble. */
export function lookUp(
  table: Dispositions,
  disposition: Coded | undefined,
  narrative: string = "",
): Pick<Posting, "code" | "meaning"> {
  const code = disposition?.code ?? "blank";
  const listed = table.get(code) ?? opens("Unknown disposition", "unknown-disposition", `code:${code}`);
  return { code, meaning: listed.readings?.find(({ words }) => words.test(narrative))?.meaning ?? listed };
}

export function isUnknown({ meaning }: Posting): boolean {
  return meaning.opens?.trouble === "unknown-disposition";
}

/** Plays one subject's history from its oldest posting, whichever way round it was listed. */
export function replay(history: readonly Posting[]): Standing {
  const postings = chronological(history, ({ meaning }) => meaning.opens !== undefined);
  const inForce = new Map<string, Posting[]>();
  const lifted = new Map<string, Posting>();
  // Most unknown codes are routine steps on the way to a release. Their words must say nothing worse.
  const routine = new Set<string>();
  for (const posting of postings) {
    const { opens, lifts = [], isRelease } = posting.meaning;
    for (const topic of isRelease ? [...lifts, ...routine] : lifts) {
      // CBP can release an entry and ask for documents in one message. They are still wanted.
      if (topic === "documents" && inForce.get(topic)?.some((request) => isSimultaneous(request, posting))) continue;
      inForce.delete(topic);
      lifted.set(topic, posting);
    }
    if (isRelease) routine.clear();
    if (opens === undefined) continue;
    // A review in the very minute of a release is the step that led to it, whichever is listed first.
    if (posting.code === UNDER_REVIEW && isReleasedAt(posting, lifted.get(opens.topic))) continue;
    const earlier = inForce.get(opens.topic);
    if (earlier) earlier.push(posting);
    else inForce.set(opens.topic, [posting]);
    lifted.delete(opens.topic);
    if (!soundsRoutine(posting)) routine.delete(opens.topic);
    else if (!earlier) routine.add(opens.topic);
  }
  return { postings, inForce, lifted };
}

function isReleasedAt(review: Posting, last: Posting | undefined): boolean {
  const isTimed = review.date !== undefined && review.time !== undefined;
  return isTimed && last?.meaning.isRelease === true && isSimultaneous(review, last);
}

function isSimultaneous(a: Timed, b: Timed): boolean {
  return a.date === b.date && a.time === b.time;
}

function soundsRoutine(posting: Posting): boolean {
  return isUnknown(posting) && posting.narrative !== undefined && !ALARMING.test(posting.narrative);
}
