import { checkAlarms, checkConcurrency, checkTable } from "./account.ts";
import { type Check, type Diagnosis, type Patient, resultOfError } from "./check.ts";
import { checkConfiguration, checkConsole, checkDeadLetters, checkFollowUp, checkWebhooks } from "./health.ts";
import { checkSubscriptions } from "./subscriptions.ts";
import { followTestFile, type TestFileOptions } from "./test-file.ts";

const CHECKS: Readonly<Record<string, Check>> = {
  configuration: checkConfiguration,
  subscriptions: checkSubscriptions,
  concurrency: checkConcurrency,
  "dead-letters": checkDeadLetters,
  alarms: checkAlarms,
  "follow-up": checkFollowUp,
  table: checkTable,
  webhooks: checkWebhooks,
  console: checkConsole,
};

/** Follows a test file through the stack, and then makes every other check, whatever became of the ones before. */
export async function* diagnose(patient: Patient, options: TestFileOptions): AsyncGenerator<Diagnosis> {
  yield* followTestFile(patient, options);
  for (const [check, make] of Object.entries(CHECKS)) {
    const results = await make(patient).catch((error: Error) => [resultOfError(error)]);
    for (const result of results) yield { check, ...result };
  }
}
