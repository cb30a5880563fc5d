import { alertIncident } from "../../alerts/system-alerts.ts";
import type { Context } from "../../runtime/runtime.ts";
import { listFiles, statusOf } from "../../store/files.ts";
import { once } from "../../store/ledger.ts";
import { inParallel } from "../../store/parallel.ts";
import { droppedBetween } from "../../store/partner-folders.ts";
import { commandLine } from "../../store/resources.ts";
import { describeMissing, type Expected, expectedOf, nameOfExpected } from "../../tracking/expectations.ts";
import { closeWhatHasCome, findArrival, noteMissed, WHAT_COUNTS } from "../../tracking/missing-files.ts";
import { instantOf } from "../../values/time-zones.ts";
import { isFolderMarker, isTemporaryName } from "../requests.ts";

/** Longer than a file's retries last. A file that is still not processed by then no longer excuses the deadline. */
const PATIENCE_MILLISECONDS = 6 * 3_600_000;

/** Thrown to leave a deadline for the next run. */
class StillProcessing extends Error {}

/** Judges each deadline once, at the first run after it that finds no earlier file still waiting. */
export async function alertMissingFiles(context: Context): Promise<void> {
  const { stack, config, clock, hasTime } = context;
  const now = clock.now();
  await inParallel(config.partners, async (partner) => {
    for (const expectation of partner.expect) if (hasTime()) await closeWhatHasCome(context, partner.id, expectation);
    const waiting = new Map<string, boolean>();
    for (const expected of expectedOf(partner, now)) {
      if (!hasTime()) return;
      const key = `missing ${partner.id} ${nameOfExpected(expected)} ${expected.deadline}`;
      await once(stack, key, now, async () => {
        const period = expected.since + expected.deadline;
        if (await findArrival(stack, expected)) return;
        if (!waiting.has(period)) waiting.set(period, await isAnyWaiting(context, expected));
        if (waiting.get(period)) throw new StillProcessing();
        // It may have finished while we looked.
        if (await findArrival(stack, expected)) return;
        await noteMissed(context, expected);
        await alertOn(context, key, expected);
      }).catch((error: unknown) => {
        if (!(error instanceof StillProcessing)) throw error;
      });
    }
  });
}

/** Whether a file that came in time is still queued or being processed. A queued file has no record yet. */
async function isAnyWaiting(
  { stack, clock }: Context,
  { partner, since, deadline, expectation }: Expected,
): Promise<boolean> {
  const due = instantOf(deadline, expectation.timeZone);
  if (clock.now().getTime() - due.getTime() > PATIENCE_MILLISECONDS) return false;
  const objects = await droppedBetween(stack, partner, new Date(since), due);
  const unseen = new Map(
    objects
      .filter((object) => !isTemporaryName(object.key) && !isFolderMarker(object))
      .map((object) => [object.key, object]),
  );
  for await (const record of listFiles(stack, { partner, since })) {
    if (statusOf(record) === "processing" && record.receivedAt <= due.toISOString()) return true;
    const object = unseen.get(record.origin.key);
    if (object?.size === record.origin.size) unseen.delete(object.key);
  }
  return unseen.size > 0;
}

function alertOn(context: Context, key: string, expected: Expected): Promise<void> {
  const { partner, expectation } = expected;
  const command = commandLine(context.stack.resources, `files --partner ${partner}`);
  return alertIncident(context, {
    key,
    partner,
    about: "missing",
    subject: `Missing file: ${expectation.format} from ${partner}`,
    lines: [
      `${describeMissing(expected)}, and has not come.`,
      WHAT_COUNTS,
      `What to do: ask the partner to send it. To see what did come, run: ${command}`,
    ],
  });
}
