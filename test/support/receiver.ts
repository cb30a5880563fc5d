import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const SIGNING_SECRET = `whsec_${Buffer.from("a key of thirty-two bytes, exact").toString("base64")}`;

/** A webhook's receiver on loopback. Its `answer` may be changed, and its URL has a token, as a chat's does. */
export async function startReceiver(answer = (response) => response.end("ok")) {
  const server = createServer(async (request, response) => {
    receiver.requests.push({ path: request.url, headers: request.headers, body: await text(request) });
    receiver.answer(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const url = `http://127.0.0.1:${server.address().port}/hooks/private-token`;
  const receiver = { answer, requests: [], url, secret: JSON.stringify({ url, secret: SIGNING_SECRET }) };
  return receiver;
}

export const answering =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end();
