import { setTimeout as sleep } from "node:timers/promises";
import { type Backlog, undeliveredByWebhook } from "../alerts/webhooks/queue.ts";
import { plural } from "../report/text.ts";
import { commandLine } from "../store/resources.ts";
import type { Session } from "./session.ts";

/** Longer than an attempt and a turn in a chat's pace take together. */
const PATIENCE_MILLISECONDS = 60_000;

/** Waits until each webhook has had a first attempt at all that it is owed, and says which did not take it. */
export async function awaitWebhooks({ stack, config, local }: Session): Promise<Backlog[]> {
  let fewest = Number.POSITIVE_INFINITY;
  let lastProgress = Date.now();
  for (;;) {
    const backlogs = await undeliveredByWebhook(stack, config);
    const untried = backlogs.reduce((sum, backlog) => sum + backlog.untried, 0);
    if (untried < fewest) [fewest, lastProgress] = [untried, Date.now()];
    if (untried > 0 && Date.now() - lastProgress < PATIENCE_MILLISECONDS) {
      await sleep(local ? 50 : 1000);
      continue;
    }
    for (const { webhook, count, problem = "No attempt has been made yet." } of backlogs) {
      console.error(`The webhook ${webhook} has not taken ${plural(count, "alert")}. ${problem}`);
      console.error(`Nothing is lost. To try again at once, run: ${commandLine(stack.resources, "redrive")}`);
    }
    return backlogs;
  }
}
