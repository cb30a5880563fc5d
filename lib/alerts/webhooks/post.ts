import { createHmac } from "node:crypto";
import { request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import type { Endpoint } from "./secrets.ts";

export interface Failure {
  /** It never holds the URL, nor anything that the receiver wrote. */
  problem: string;
  /** The receiver's `Retry-After`. */
  waitSeconds?: number;
}

export interface Post {
  id: string;
  body: string;
  now: Date;
  timeoutMilliseconds: number;
}

/** The status is the whole answer. The rest gets a moment to end, so that a receiver is not cut off in mid-word. */
const ANSWER_BODY_MILLISECONDS = 500;

/** The headers of the Standard Webhooks specification. */
function signatureHeaders(key: Buffer, { id, body, now }: Post): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": `v1,${signature}` };
}

/** One attempt. Gives nothing if the receiver took it. */
export function post({ url, key }: Endpoint, message: Post): Promise<Failure | undefined> {
  const { body, now, timeoutMilliseconds } = message;
  const headers = {
    "content-type": "application/json",
    "content-length": Buffer.byteLength(body),
    "user-agent": "tradedrop",
    ...(key && signatureHeaders(key, message)),
  };
  return new Promise((resolve) => {
    const send = url.protocol === "https:" ? secureRequest : plainRequest;
    const request = send(url, { method: "POST", headers, agent: false });
    let isAnswered = false;
    let failure: Failure | undefined = { problem: `The receiver did not answer in ${timeoutMilliseconds / 1000} s.` };
    const finish = (): void => {
      clearTimeout(timer);
      resolve(failure);
      request.destroy();
    };
    let timer = setTimeout(finish, timeoutMilliseconds);
    request.on("error", ({ code = "no reason given" }: NodeJS.ErrnoException) => {
      // An error's message names the host.
      if (!isAnswered) failure = { problem: `The receiver could not be reached (${code}).` };
      finish();
    });
    request.on("response", (response) => {
      isAnswered = true;
      failure = failureOf(response.statusCode ?? 0, response.headers["retry-after"], now);
      clearTimeout(timer);
      timer = setTimeout(finish, ANSWER_BODY_MILLISECONDS);
      response.on("error", finish).on("end", finish).resume();
    });
    request.end(body);
  });
}

function failureOf(status: number, retryAfter: string | undefined, now: Date): Failure | undefined {
  if (status >= 200 && status < 300) return undefined;
  const redirect = status >= 300 && status < 400 ? ", and a redirect is never followed" : "";
  return { problem: `The receiver answered ${status}${redirect}.`, waitSeconds: secondsOf(retryAfter, now) };
}

/** `Retry-After` is a number of seconds or a date. */
function secondsOf(retryAfter: string = "", now: Date): number | undefined {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - now.getTime()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}
