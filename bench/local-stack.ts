import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import { parseConfig } from "../lib/config/load.ts";
import { type LocalStack, openLocalStack } from "../lib/local/local-stack.ts";
import type { Stack } from "../lib/store/stack.ts";
import type { Bench } from "./section.ts";

/** Lends an empty local stack that has no workers of its own. */
export async function withLocalStack<Result>(
  { folder }: Bench,
  use: (local: LocalStack) => Promise<Result>,
): Promise<Result> {
  const local = await openLocalStack({ dataDirectory: await mkdtemp(join(folder, "stack-")), config: parseConfig({}) });
  return use(local).finally(() => local.close());
}

/** Counts the calls to DynamoDB from now on, and the rows that its queries go through. */
export function countTableCalls({ dynamodb }: Stack): { calls: number; rows: number } {
  const counter = { calls: 0, rows: 0 };
  dynamodb.middlewareStack.add(
    (next) =>
      async (request): ReturnType<typeof next> => {
        const answer = await next(request);
        counter.calls += 1;
        counter.rows += (answer.output as { ScannedCount?: number }).ScannedCount ?? 0;
        return answer;
      },
    { step: "finalizeRequest" },
  );
  return counter;
}
