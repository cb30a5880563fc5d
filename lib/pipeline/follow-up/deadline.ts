import type { Stack } from "../../store/stack.ts";

/**
 * Ends work that overruns, as a crash would: the caller goes on, and the work's next call to the stack fails.
 * It is the backstop for a duty that is stuck, and so cannot ask `hasTime`.
 */
export async function withDeadline(
  stack: Stack,
  milliseconds: number,
  work: (stack: Stack) => Promise<void>,
): Promise<void> {
  const overrun = new Error(`It was stopped after its ${Math.round(milliseconds / 1000)} seconds`);
  let isOver = false;
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      isOver = true;
      reject(overrun);
    }, milliseconds);
  });

  const gated = <Client extends object>(client: Client): Client =>
    new Proxy(client, {
      get(_, name): unknown {
        if (isOver) throw overrun;
        const member: unknown = Reflect.get(client, name);
        return typeof member === "function" ? member.bind(client) : member;
      },
    });
  const { table, s3, sns, sqs } = stack;
  const gatedStack = { ...stack, table: gated(table), s3: gated(s3), sns: gated(sns), sqs: gated(sqs) };
  await Promise.race([work(gatedStack), deadline]).finally(() => clearTimeout(timer));
}
