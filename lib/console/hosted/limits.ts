import type { MiddlewareHandler } from "hono";
import { compress } from "hono/compress";
import { CONSOLE_FUNCTION } from "../../store/resources.ts";
import { isRead } from "../guard.ts";
import { Problem } from "../problem.ts";

/** Lambda returns at most 6 MB, and base64 makes a body a third larger. */
const ANSWER_BYTES = 4_400_000;
/** Short of the function's own timeout, after which API Gateway would answer with a line of JSON. */
const ANSWER_SECONDS = CONSOLE_FUNCTION.timeoutSeconds - 4;

const ELSEWHERE = 'Someone with AWS access can open it with "tradedrop console --stack", which has no such limit.';

const withinSize: MiddlewareHandler = async (c, next) => {
  await next();
  if ((await c.res.clone().arrayBuffer()).byteLength <= ANSWER_BYTES) return;
  c.header("Content-Encoding", undefined);
  throw new Problem(500, "This page is too large to send", ELSEWHERE);
};

const withinTime: MiddlewareHandler = async (c, next) => {
  const advice = isRead(c.req.method)
    ? `Reload to try again. ${ELSEWHERE}`
    : "It may still have been done. Go back and reload the page before you try again.";
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Problem(504, "That took too long", advice)), ANSWER_SECONDS * 1000);
  });
  await Promise.race([next(), late]).finally(() => clearTimeout(timer));
};

/** Past Lambda's and API Gateway's limits a visitor would get no page at all, so these give one that says what to do. */
export const GATEWAY_LIMITS: readonly MiddlewareHandler[] = [withinSize, compress(), withinTime];
