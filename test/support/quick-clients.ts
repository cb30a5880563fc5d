import type { Clients } from "../../lib/store/stack.ts";

/** Steps that no emulator looks at. The tests of the command and of the bundles still take them. */
const SKIPPED = ["httpSigningMiddleware", "getUserAgentMiddleware", "recursionDetectionMiddleware", "loggerMiddleware"];

/** Spares a test's clients the work of signing, since the emulators check only which key a request names. */
export function skipSigning(clients: Clients, { accessKeyId }) {
  const authorization = `AWS4-HMAC-SHA256 Credential=${accessKeyId}/20261218/us-east-1/any/aws4_request, SignedHeaders=host, Signature=none`;
  for (const { middlewareStack } of [clients.dynamodb, clients.sns, clients.sqs]) {
    for (const name of SKIPPED) middlewareStack.remove(name);
    middlewareStack.add(
      (next) => (args) => {
        Object.assign(args.request.headers, { authorization, "x-amz-date": "20261218T150000Z" });
        return next(args);
      },
      { step: "build" },
    );
  }
}
