/** A missing file is one item for its expectation. Each deadline missed is an opening, and the file that comes closes them. */
import type { Expectation } from "../config/schema.ts";
import { capitalised, printable } from "../report/text.ts";
import type { Context } from "../runtime/runtime.ts";
import { type FileRecord, listFiles } from "../store/files.ts";
import { digest, type RunKey } from "../store/keys.ts";
import { mentionsOf } from "../store/mentions.ts";
import type { ItemEvent } from "../store/news.ts";
import type { Stack } from "../store/stack.ts";
import { putOwnEvent, readSubjectRows, subjectIdOf } from "../store/subjects.ts";
import { instantOf } from "../values/time-zones.ts";
import { CaseReader } from "./case-reader.ts";
import { describeMissing, type Expected, nameOfExpected, subjectOfExpectation } from "./expectations.ts";
import { changeSubject } from "./work.ts";

export const WHAT_COUNTS = "A file that was rejected, was a duplicate or was marked as test data does not count.";

type Arrival = RunKey & { receivedAt: string };
type Wanted = Omit<Expected, "deadline">;

/** A rejected file, a duplicate and test data bring nothing, so they meet no expectation. */
function meets({ outcome }: FileRecord, { format, type }: Expectation): boolean {
  if (outcome?.format !== format || outcome.documents.accepted <= outcome.testDocuments) return false;
  return type === undefined || Object.hasOwn(outcome.types, type);
}

/** The file that brought what was expected. With `candidate`, no other file's record is looked at. */
export async function findArrival(stack: Stack, wanted: Wanted, candidate?: FileRecord): Promise<Arrival | undefined> {
  const { partner, expectation, account, month, since } = wanted;
  if (account === undefined) {
    for await (const record of candidate ? [candidate] : listFiles(stack, { partner, since })) {
      const { fileId, outcome, receivedAt } = record;
      if (outcome && receivedAt >= since && meets(record, expectation)) return { fileId, run: outcome.run, receivedAt };
    }
    return undefined;
  }
  for await (const mention of mentionsOf(stack, account, { since: month, newestFirst: true })) {
    const isWanted = month === undefined ? mention.receivedAt >= since : mention.at.startsWith(month);
    const counts =
      mention.partner === partner && mention.format === expectation.format && !mention.test && !mention.unverified;
    if (isWanted && counts) return mention;
  }
  return undefined;
}

export function noteMissed({ stack, config, clock }: Context, expected: Expected): Promise<void> {
  const { partner, expectation, deadline, since, account, month } = expected;
  const event: ItemEvent = {
    fileId: "",
    run: "",
    page: 0,
    offset: 0,
    position: 0,
    partner,
    format: expectation.format,
    type: expectation.type ?? "file",
    at: deadline,
    zone: expectation.timeZone,
    receivedAt: instantOf(deadline, expectation.timeZone).toISOString(),
    digest: digest([deadline, account, month], 24),
    effect: "open",
    subject: subjectOfExpectation(expectation),
    topic: "missing-file",
    expected: { since, account, month },
    cause: digest([deadline, account], 6),
    words: {
      code: "file.missing",
      message: printable(`${capitalised(describeMissing(expected))}, and has not come.`),
      details: [`Missed ${deadline.replace("T", " ")}: ${nameOfExpected(expected)}`],
      advice: `Look at what did come from ${partner}, then ask them to send it. ${WHAT_COUNTS}`,
      references: account === undefined ? [] : [{ kind: "account", value: account }],
    },
  };
  return changeSubject({ stack, config, now: clock.now() }, event, () => putOwnEvent(stack, event));
}

/** The closings that are due to an expectation's missed deadlines, and are not yet stored. */
async function closingsDue(
  stack: Stack,
  partner: string,
  expectation: Expectation,
  candidate?: FileRecord,
): Promise<ItemEvent[]> {
  const rows = await readSubjectRows(stack, subjectIdOf(partner, subjectOfExpectation(expectation)));
  const events = await new CaseReader(stack).ownEvents(rows);
  const settled = new Set(events.map(({ settles }) => settles));
  const closings: ItemEvent[] = [];
  const arrivals = new Map<string, Arrival | undefined>();
  // Newest first: a file that makes up for the latest deadline makes up for the earlier ones too.
  for (const { words: _, expected, ...opening } of events.toSorted((a, b) => (a.at < b.at ? 1 : -1))) {
    if (expected === undefined || settled.has(opening.digest)) continue;
    const what = `${expected.account} ${expected.month}`;
    if (!arrivals.has(what))
      arrivals.set(what, await findArrival(stack, { partner, expectation, ...expected }, candidate));
    const arrival = arrivals.get(what);
    if (arrival === undefined) continue;
    const { fileId, run, receivedAt } = arrival;
    const summary = "The file that was missing has come.";
    closings.push({
      ...opening,
      fileId,
      run,
      receivedAt,
      at: receivedAt,
      effect: "close",
      settles: opening.digest,
      summary,
    });
  }
  return closings;
}

/** Stores the closings that a file brings. Gives the subjects that it may have closed, now or at an earlier attempt. */
export async function meetExpectations({ stack, config }: Context, record: FileRecord): Promise<string[]> {
  const expectations = config.partners.find(({ id }) => id === record.partner)?.expect ?? [];
  const met = expectations.filter((expectation) => meets(record, expectation) || record.history?.length);
  for (const expectation of met)
    for (const closing of await closingsDue(stack, record.partner, expectation, record))
      await putOwnEvent(stack, closing);
  return met.map(subjectOfExpectation);
}

/** For a file that was committed just as its deadline was being judged. */
export async function closeWhatHasCome(
  { stack, config, clock }: Context,
  partner: string,
  expectation: Expectation,
): Promise<void> {
  for (const closing of await closingsDue(stack, partner, expectation))
    await changeSubject({ stack, config, now: clock.now() }, closing, () => putOwnEvent(stack, closing));
}
