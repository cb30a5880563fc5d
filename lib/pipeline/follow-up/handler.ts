import middy from "@middy/core";
import { sendHeldAlerts } from "../../alerts/burst-digest.ts";
import { reportFailingWebhooks } from "../../alerts/webhooks/watch.ts";
import { type Context, leaseMaker, OutOfTime, type Runtime, timeShare } from "../../runtime/runtime.ts";
import { exclusively } from "../../store/ledger.ts";
import { readConfig } from "../../store/objects.ts";
import type { Invocation } from "../process-handler.ts";
import { reportAbandonedUploads } from "./abandoned-uploads.ts";
import { sendDailyDigest } from "./daily-digest.ts";
import { collectDeadLetters } from "./dead-letters.ts";
import { alertMissingFiles } from "./missing-files.ts";

/** In order: the held alerts go last, so that they include any that the other duties raise. */
const DUTIES = {
  "dead-letters": collectDeadLetters,
  "abandoned-uploads": reportAbandonedUploads,
  "missing-files": alertMissingFiles,
  "daily-digest": sendDailyDigest,
  webhooks: reportFailingWebhooks,
  "held-alerts": sendHeldAlerts,
} as const;

export type Duty = keyof typeof DUTIES;

/** The schedule's event names no duties, and so asks for them all. Gives those that another run was already doing. */
export type FollowUpHandler = (event: { duties?: Duty[] }, invocation: Invocation) => Promise<{ busy: Duty[] }>;

export function followUpHandler(runtime: Runtime): FollowUpHandler {
  const makeLease = leaseMaker(runtime);
  const { stack, clock, telemetry } = runtime;

  const handle: FollowUpHandler = async ({ duties = Object.keys(DUTIES) as Duty[] }, invocation) => {
    const remaining = invocation.getRemainingTimeInMillis();
    const end = clock.now().getTime() + remaining;
    const lease = makeLease(remaining);
    const config = await readConfig(stack);
    const busy: Duty[] = [];
    const failures: unknown[] = [];
    for (const [place, duty] of duties.entries()) {
      // An equal share of what is left, so the time that one duty does not need goes to the next.
      const share = (end - clock.now().getTime()) / (duties.length - place);
      const context: Context = { ...runtime, lease, config, hasTime: timeShare(clock, share) };
      try {
        if (!(await exclusively(stack, duty, lease, clock.now(), () => DUTIES[duty](context)))) busy.push(duty);
      } catch (error) {
        if (error instanceof OutOfTime) continue;
        telemetry.error("Follow-up duty failed", { duty, error });
        failures.push(error);
      }
    }
    telemetry.flush();
    if (failures.length > 0) throw new AggregateError(failures, `Follow-up failed: ${failures.join("; ")}`);
    return { busy };
  };
  return middy(handle, { timeoutEarlyInMillis: 0 }) as unknown as FollowUpHandler;
}
