import { alertIncident } from "../../alerts/system-alerts.ts";
import { type Config, type Expectation, type Partner, WEEKDAYS } from "../../config/schema.ts";
import type { Context } from "../../runtime/runtime.ts";
import { type FileRecord, listFiles } from "../../store/files.ts";
import { once } from "../../store/ledger.ts";
import { mentionsOf } from "../../store/mentions.ts";
import { inParallel } from "../../store/parallel.ts";
import type { Stack } from "../../store/stack.ts";
import { addDays } from "../../values/dates.ts";
import { instantOf, wallClock } from "../../values/time-zones.ts";

export interface MissingFile {
  partner: string;
  /** Such as `x12 323`, or `pmmanage for account 052140 for 2026-11`. */
  what: string;
  /** On the wall clock of `timeZone`. */
  deadline: string;
  timeZone: string;
}

/** One thing that should have come by the latest deadline. */
interface Awaited extends MissingFile {
  expectation: Expectation;
  account?: string;
  /** The month that a monthly account should have reported. */
  month?: string;
  /** The deadline before, since when a file counts for this one. */
  since: string;
}

function isDueOn(expectation: Expectation, day: string): boolean {
  if (expectation.every === "day") return true;
  if (expectation.every === "week") return WEEKDAYS[new Date(day).getUTCDay()] === expectation.on;
  const dayOfMonth = Number(day.slice(8));
  const isLastOfMonth = addDays(day, 1).endsWith("-01");
  return dayOfMonth === expectation.on || (isLastOfMonth && dayOfMonth < expectation.on);
}

/** The latest deadline that has passed, and the one before it. */
export function lastDeadlines(expectation: Expectation, now: Date): [string, string] {
  const wallTime = wallClock(now, expectation.timeZone);
  const deadlines: string[] = [];
  for (let day = wallTime.slice(0, 10); deadlines.length < 2; day = addDays(day, -1)) {
    const deadline = `${day}T${expectation.by}`;
    if (deadline <= wallTime && isDueOn(expectation, day)) deadlines.push(deadline);
  }
  return deadlines as [string, string];
}

function awaitedOf({ id: partner, expect }: Partner, now: Date): Awaited[] {
  return expect.flatMap((expectation) => {
    const { format, type, timeZone, accounts = [undefined] } = expectation;
    const [deadline, previous] = lastDeadlines(expectation, now);
    const since = instantOf(previous, timeZone).toISOString();
    return accounts.map((account) => {
      const month = account && expectation.every === "month" ? previous.slice(0, 7) : undefined;
      const what = [format, type, account && `for account ${account}`, month && `for ${month}`]
        .filter(Boolean)
        .join(" ");
      return { partner, what, deadline, timeZone, expectation, account, month, since };
    });
  });
}

/** A rejected file, a duplicate and test data bring nothing, so they meet no expectation. */
function meets({ outcome }: FileRecord, { format, type }: Expectation): boolean {
  if (outcome?.format !== format || outcome.documents.accepted <= outcome.testDocuments) return false;
  return type === undefined || Object.hasOwn(outcome.types, type);
}

async function hasCome(stack: Stack, { partner, expectation, account, month, since }: Awaited): Promise<boolean> {
  if (account === undefined) {
    for await (const record of listFiles(stack, { partner, since })) if (meets(record, expectation)) return true;
    return false;
  }
  for await (const mention of mentionsOf(stack, account, { since: month, newestFirst: true })) {
    const isWanted = month === undefined ? mention.receivedAt >= since : mention.at.startsWith(month);
    if (isWanted && mention.partner === partner && mention.format === expectation.format && !mention.test) return true;
  }
  return false;
}

/** What is past its latest deadline and has still not come. */
export async function findMissingFiles(stack: Stack, config: Config, now: Date): Promise<MissingFile[]> {
  const awaited = config.partners.flatMap((partner) => awaitedOf(partner, now));
  const arrivals = await inParallel(awaited, (each) => hasCome(stack, each));
  return awaited
    .filter((_, index) => !arrivals[index])
    .map(({ partner, what, deadline, timeZone }) => ({ partner, what, deadline, timeZone }));
}

export function describeMissing({ partner, what, deadline, timeZone }: MissingFile): string {
  return `${what} from ${partner} was due by ${deadline.replace("T", " ")} (${timeZone})`;
}

/** Judges each deadline once, at the first run after it. */
export async function alertMissingFiles(context: Context): Promise<void> {
  const { stack, config, clock } = context;
  const now = clock.now();
  await inParallel(
    config.partners.flatMap((partner) => awaitedOf(partner, now)),
    (awaited) => {
      const { partner, what, deadline } = awaited;
      const key = `missing ${partner} ${what} ${deadline}`;
      return once(stack, key, now, async () => {
        if (await hasCome(stack, awaited)) return;
        await alertIncident(context, {
          key,
          partner,
          about: "missing",
          subject: `Missing file: ${awaited.expectation.format} from ${partner}`,
          lines: [
            `${describeMissing(awaited)}, and has not come.`,
            "A file that was rejected, was a duplicate or was marked as test data does not count.",
            `What to do: see what did come with tradedrop files --partner ${partner}, then ask the partner to send it.`,
          ],
        });
      });
    },
  );
}
