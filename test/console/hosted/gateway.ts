import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { afterAll } from "vitest";

const LAMBDA_PAYLOAD_BYTES = 6 * 1024 * 1024;

/** Serves on loopback until the file's tests end, and gives the address. */
export async function listen(listener) {
  const server = createServer(listener);
  // A client that reuses a connection just as the server drops it sees a reset.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** An HTTP API's event, in payload format 2.0. */
function eventOf({ method, url, headers: { cookie, ...headers } }, body) {
  const [, rawPath, rawQueryString] = /^([^?]*)\??(.*)$/.exec(url);
  return {
    version: "2.0",
    routeKey: "$default",
    rawPath,
    rawQueryString,
    cookies: cookie?.split("; "),
    headers: { ...headers, "x-forwarded-proto": "https" },
    requestContext: {
      domainName: headers.host,
      http: { method, path: rawPath, protocol: "HTTP/1.1", sourceIp: "127.0.0.1" },
      requestId: randomUUID(),
      routeKey: "$default",
      stage: "$default",
    },
    body: body.length > 0 ? body.toString("base64") : undefined,
    isBase64Encoded: body.length > 0,
  };
}

/**
 * Stands for API Gateway, with Lambda's limit on a payload each way. It is named `localhost` and the issuer
 * `127.0.0.1`, so that a browser takes them for two sites.
 */
export async function startGateway(invoke) {
  const url = await listen(async (request, response) => {
    const isTooLarge = (payload) => Buffer.byteLength(JSON.stringify(payload)) > LAMBDA_PAYLOAD_BYTES;
    const event = eventOf(request, await buffer(request));
    if (isTooLarge(event)) return response.writeHead(413).end('{"message":"Request Entity Too Large"}');
    const result = await invoke(event);
    if (isTooLarge(result)) return response.writeHead(500).end('{"message":"Internal Server Error"}');
    const { statusCode, headers, cookies = [], body, isBase64Encoded } = result;
    response
      .writeHead(statusCode, { ...headers, "set-cookie": cookies })
      .end(Buffer.from(body, isBase64Encoded ? "base64" : "utf8"));
  });
  return url.replace("127.0.0.1", "localhost");
}
