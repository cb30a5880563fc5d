import middy from "@middy/core";
import { sendHeldAlerts } from "../../alerts/burst-digest.ts";
import { sendDailyDigest } from "../../alerts/daily-digest.ts";
import { reportFailingWebhooks } from "../../alerts/webhooks/watch.ts";
import { type Context, leaseMaker, OutOfTime, type Runtime, timeShare } from "../../runtime/runtime.ts";
import { saveFollowUpRun } from "../../store/last-follow-up.ts";
import { exclusively } from "../../store/ledger.ts";
import { readConfig } from "../../store/objects.ts";
import { repairLists } from "../../tracking/repair.ts";
import type { Invocation } from "../process-handler.ts";
import { upgradeFiles } from "../upgrade/sweep.ts";
import { reportAbandonedUploads } from "./abandoned-uploads.ts";
import { collectDeadLetters } from "./dead-letters.ts";
import { withDeadline } from "./deadline.ts";
import { alertMissingFiles } from "./missing-files.ts";
import { protectTable } from "./protect-table.ts";

/** In order: the held alerts follow the duties that raise alerts, and come before the digest, which may be slow. */
const DUTIES = {
  "dead-letters": collectDeadLetters,
  "abandoned-uploads": reportAbandonedUploads,
  repair: repairLists,
  "missing-files": alertMissingFiles,
  webhooks: reportFailingWebhooks,
  "held-alerts": sendHeldAlerts,
  "protect-table": protectTable,
  "daily-digest": sendDailyDigest,
  // Last, so that it has all the time that is left.
  upgrade: upgradeFiles,
} as const;

/** Of each run's time, this part is shared among the duties. The rest is for releasing a lock and recording the run. */
const DUTIES_PART = 0.95;

export type Duty = keyof typeof DUTIES;

/** The schedule's event names no duties, and so asks for them all. Gives those that another run was already doing. */
export type FollowUpHandler = (event: { duties?: Duty[] }, invocation: Invocation) => Promise<{ busy: Duty[] }>;

export function followUpHandler(runtime: Runtime): FollowUpHandler {
  const makeLease = leaseMaker(runtime);
  const { stack, clock, telemetry } = runtime;

  const handle: FollowUpHandler = async (event, invocation) => {
    const duties = event.duties ?? (Object.keys(DUTIES) as Duty[]);
    const remaining = invocation.getRemainingTimeInMillis();
    const end = clock.now().getTime() + remaining * DUTIES_PART;
    const lease = makeLease(remaining);
    const config = await readConfig(stack);
    const busy: Duty[] = [];
    const failures: { duty: Duty; error: unknown }[] = [];
    for (const [place, duty] of duties.entries()) {
      // An equal share of what is left, so the time that one duty does not need goes to the next.
      const share = (end - clock.now().getTime()) / (duties.length - place);
      const context: Context = { ...runtime, lease, config, hasTime: timeShare(clock, share) };
      const work = (): Promise<void> =>
        withDeadline(stack, share, (gated) => DUTIES[duty]({ ...context, stack: gated }));
      try {
        if (!(await exclusively(stack, duty, lease, clock.now(), work))) busy.push(duty);
      } catch (error) {
        if (error instanceof OutOfTime) continue;
        telemetry.error("Follow-up duty failed", { duty, error });
        failures.push({ duty, error });
      }
    }
    telemetry.flush();
    const failed = failures.map(({ duty, error }) => ({ duty, cause: String(error) }));
    if (event.duties === undefined) await saveFollowUpRun(stack, { at: clock.now().toISOString(), failed });
    if (failures.length === 0) return { busy };
    const errors = failures.map(({ error }) => error);
    throw new AggregateError(errors, `Follow-up failed: ${errors.join("; ")}`);
  };
  return middy(handle, { timeoutEarlyInMillis: 0 }) as unknown as FollowUpHandler;
}
