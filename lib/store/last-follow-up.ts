import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** How the schedule's latest run went, for the doctor. */
export interface FollowUpRun {
  at: string;
  failed: { duty: string; cause: string }[];
}

const KEY: Key = { pk: "FOLLOW-UP", sk: "LAST-RUN" };

export async function saveFollowUpRun(stack: Stack, run: FollowUpRun): Promise<void> {
  await stack.table.put({ ...KEY, ...run });
}

export function lastFollowUpRun(stack: Stack): Promise<FollowUpRun | undefined> {
  return stack.table.get<FollowUpRun>(KEY);
}
