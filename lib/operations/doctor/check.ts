import type { CloudWatchClient } from "@aws-sdk/client-cloudwatch";
import type { LambdaClient } from "@aws-sdk/client-lambda";
import type { Config } from "../../config/schema.ts";
import type { Clock } from "../../runtime/runtime.ts";
import type { Monitoring } from "../../store/resources.ts";
import type { Stack } from "../../store/stack.ts";

/** The stack that the doctor examines. */
export interface Patient {
  stack: Stack;
  clock: Clock;
  /** Rejects if it cannot be read, and the checks that need it then say so. */
  config(): Promise<Config>;
  /** Absent for a local stack. */
  deployed?: Monitoring & { cloudWatch: CloudWatchClient; lambda: LambdaClient };
}

/** `unchecked` means that the doctor could not look, and `skipped` that there is nothing to look at. */
export type Result =
  | { status: "passed" | "skipped"; message: string; milliseconds?: number }
  | { status: "failed" | "unchecked"; message: string; cure: string };

/** Gives a result for each thing that is wrong, or one to say that nothing is. */
export type Check = (patient: Patient) => Promise<Result[]>;

export type Diagnosis = Result & { check: string };

export function passed(message: string): Result {
  return { status: "passed", message };
}

export function skipped(message: string): Result {
  return { status: "skipped", message };
}

export function failed(message: string, cure: string): Result {
  return { status: "failed", message, cure };
}

export function orPassed(faults: Result[], message: string): Result[] {
  return faults.length > 0 ? faults : [passed(message)];
}

/** What a call that failed says about its check. A refusal is never a pass, and no proof of a fault either. */
export function resultOfError({ name, message }: Pick<Error, "name" | "message">): Result {
  if (/AccessDenied|Authoriz|Forbidden/i.test(name)) {
    const cure =
      "Attach the policy in the stack's TradedropOperatorPolicy output to yourself, and run the doctor again.";
    return { status: "unchecked", message: `You are not allowed to make this check. ${message}`, cure };
  }
  if (/NotFound|NoSuch|DoesNotExist|NonExistent/.test(name)) {
    const cure = "A deploy does not notice what was deleted by hand: see docs/recovering.md.";
    return failed(`A part of the stack is gone. ${message}`, cure);
  }
  const cure = "Check your connection and credentials, and run the doctor again.";
  return { status: "unchecked", message: `The check could not be made. ${name}: ${message}`, cure };
}
