/** The checks that a local stack and a deployed one share. */
import { undeliveredByWebhook } from "../../alerts/webhooks/queue.ts";
import { checkWebhookSecrets } from "../../alerts/webhooks/secrets.ts";
import { configWarnings } from "../../config/warnings.ts";
import { grouped, plural } from "../../report/text.ts";
import { listFiles } from "../../store/files.ts";
import { lastFollowUpRun } from "../../store/last-follow-up.ts";
import { countMessages } from "../../store/queues.ts";
import { CONSOLE_HEALTH_PATH, commandLine, FOLLOW_UP_INTERVAL_MINUTES } from "../../store/resources.ts";
import { failed, orPassed, type Patient, passed, type Result, resultOfError, skipped } from "./check.ts";

/** Someone is waiting, and failed files have no list of their own. */
const FILES_EXAMINED = 5000;
/** Enough for a cold start. */
const CONSOLE_MILLISECONDS = 15_000;

export async function checkConfiguration({ config }: Patient): Promise<Result[]> {
  try {
    const running = await config();
    const faults = configWarnings(running).map((warning) => failed(warning, "Correct the configuration."));
    return orPassed(faults, `It can be read, and has ${plural(running.partners.length, "partner")}.`);
  } catch (error) {
    if ((error as Error).name !== "NoSuchKey") throw error;
    return [failed("It is gone from its bucket, so no file can be processed.", "Deploy again, which uploads it.")];
  }
}

export async function checkDeadLetters({ stack }: Patient): Promise<Result[]> {
  const { resources } = stack;
  const faults: Result[] = [];
  const letters = await countMessages(stack, resources.deadLetterQueueUrl);
  const fix = `Fix the cause beside "Message will be retried" in the process function's log`;
  const redrive = `run: ${commandLine(resources, "redrive")}`;
  if (letters > 0) {
    const cure = `${fix}. The follow-up's next run marks their files as failed; then ${redrive}`;
    faults.push(failed(`The dead-letter queue holds ${plural(letters, "message")}.`, cure));
  }
  let examined = 0;
  let failures = 0;
  for await (const { failure } of listFiles(stack)) {
    if (failure) failures += 1;
    if (++examined === FILES_EXAMINED) break;
  }
  const among = examined === FILES_EXAMINED ? ` of the latest ${grouped(FILES_EXAMINED)}` : "";
  if (failures > 0)
    faults.push(failed(`${plural(failures, "file")}${among} ran out of retries.`, `${fix}, then ${redrive}`));
  return orPassed(faults, `There are no dead letters, and no file${among} has failed.`);
}

export async function checkFollowUp({ stack, clock, deployed }: Patient): Promise<Result[]> {
  const run = await lastFollowUpRun(stack);
  const minutes = run ? Math.max(0, Math.floor((clock.now().getTime() - Date.parse(run.at)) / 60_000)) : Infinity;
  const when = run ? `last ran ${plural(minutes, "minute")} ago` : "has never run";
  if (run === undefined || minutes >= 2 * FOLLOW_UP_INTERVAL_MINUTES) {
    if (deployed === undefined) return [skipped(`It ${when}. On a local stack it runs only under tradedrop serve.`)];
    return [
      failed(
        `It ${when}, so digests and alerts about missing or failed files are waiting.`,
        `After a first deploy, wait ${FOLLOW_UP_INTERVAL_MINUTES} minutes. Otherwise enable the stack's Schedule rule in ` +
          "EventBridge, see that Lambda is not throttling the follow-up function, and read its log.",
      ),
    ];
  }
  const faults = run.failed.map(({ duty, cause }) =>
    failed(`It ${when}, and its ${duty} duty failed. ${cause}`, "Fix that cause, and the next run catches up."),
  );
  return orPassed(faults, `It ${when}.`);
}

export async function checkWebhooks({ stack, config }: Patient): Promise<Result[]> {
  const secrets = await checkWebhookSecrets(stack.resources, await config());
  if (secrets.length === 0) return [skipped("The configuration has none.")];
  const faults = secrets.flatMap(({ webhook, problem, fault }) => {
    if (problem === undefined) return [];
    if (fault !== undefined) return resultOfError({ name: fault, message: problem });
    return failed(`Nothing can be sent to ${webhook}, for want of a usable secret.`, problem);
  });
  for (const { webhook, count, since, problem } of await undeliveredByWebhook(stack, await config())) {
    if (problem === undefined) continue;
    const cure = `Put that right, then run: ${commandLine(stack.resources, "redrive")}`;
    faults.push(failed(`${webhook} has not taken ${plural(count, "alert")} since ${since}. ${problem}`, cure));
  }
  return orPassed(faults, `${plural(secrets.length, "secret")} in place, and no delivery is failing.`);
}

export async function checkConsole({ stack }: Patient): Promise<Result[]> {
  const { consoleUrl } = stack.resources;
  if (consoleUrl === undefined) return [skipped("This stack hosts none.")];
  const signal = AbortSignal.timeout(CONSOLE_MILLISECONDS);
  const answer = await fetch(consoleUrl + CONSOLE_HEALTH_PATH, { signal, redirect: "manual" }).catch(() => undefined);
  await answer?.body?.cancel();
  if (answer?.status === 204) return [passed(`It answers at ${consoleUrl}.`)];
  if (answer === undefined)
    return [
      failed(`${consoleUrl} does not answer.`, "See that your network can reach it, and that its API still exists."),
    ];
  const cure = "Read the console function's log. A 429 or 503 means that it is being throttled.";
  return [failed(`${consoleUrl} answers with status ${answer.status}.`, cure)];
}
