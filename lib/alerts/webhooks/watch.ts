import { plural } from "../../report/text.ts";
import { NO_PARTNER } from "../../store/partner-of.ts";
import { commandLine } from "../../store/resources.ts";
import { wallClock } from "../../values/time-zones.ts";
import type { AlertContext } from "../alert.ts";
import { alertOnce } from "../system-alerts.ts";
import { ownTime } from "../wording/message.ts";
import { undeliveredByWebhook } from "./queue.ts";

const PATIENCE_MILLISECONDS = 15 * 60_000;

/** A silent channel looks like a quiet day, so the other subscribers are told, once a day, long before the alarm. */
export async function reportFailingWebhooks(context: AlertContext): Promise<void> {
  const { stack, clock, config } = context;
  const now = clock.now();
  const { timeZone } = config.followUp;
  for (const { webhook, count, since, problem } of await undeliveredByWebhook(stack, config)) {
    if (now.getTime() - Date.parse(since) < PATIENCE_MILLISECONDS) continue;
    await alertOnce(context, {
      key: `webhook ${webhook} ${wallClock(now, timeZone).slice(0, 10)}`,
      partner: NO_PARTNER,
      about: "system",
      webhook,
      subject: `Webhook ${webhook} is not getting its alerts`,
      lines: [
        `The webhook ${webhook} has not taken ${plural(count, "alert")}, the first from ${ownTime(since, timeZone)}.`,
        problem ?? "No attempt has been made yet. The webhook function's log may say why.",
        `What to do: nothing is lost. Fix the cause, then run: ${commandLine(stack.resources, "redrive")}`,
      ],
    });
  }
}
