import { randomBytes } from "node:crypto";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { IncomingMessage, RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import dynalite from "dynalite";
import { type FauxqsServer, startFauxqs } from "fauxqs";
import { type EmulatorAccess, LOCAL_REGION, LOOPBACK } from "./clients.ts";

export interface Emulators {
  access: EmulatorAccess;
  stop(): Promise<void>;
}

/** S3, SQS and SNS from fauxqs and DynamoDB from dynalite, on loopback, with their data in a folder or in memory. */
export async function startEmulators(dataDirectory: string | undefined): Promise<Emulators> {
  const accessKeyId = `LOCAL${randomBytes(12).toString("hex")}`;
  if (dataDirectory) releaseInFlightMessages(dataDirectory);
  const fauxqs = await startFauxqsOnLoopback(dataDirectory, accessKeyId);
  const dynamodb = dynalite({ path: dataDirectory && join(dataDirectory, "dynamodb"), createTableMs: 0 });
  admitOnly(accessKeyId, dynamodb);
  await once(dynamodb.listen(0, LOOPBACK), "listening");
  return {
    access: {
      accessKeyId,
      messagingEndpoint: `http://${LOOPBACK}:${fauxqs.port}`,
      dynamodbEndpoint: `http://${LOOPBACK}:${(dynamodb.address() as AddressInfo).port}`,
    },
    async stop(): Promise<void> {
      const closed = new Promise((resolve) => dynamodb.close(resolve));
      dynamodb.closeAllConnections();
      await Promise.all([closed, fauxqs.stop()]);
    },
  };
}

/** Requeues the messages that the last run's workers had taken. fauxqs has no call for this, so its database is edited. */
function releaseInFlightMessages(dataDirectory: string): void {
  const path = join(dataDirectory, "fauxqs.db");
  if (!existsSync(path)) return;
  const database = new DatabaseSync(path);
  try {
    if (database.prepare("SELECT 1 FROM sqlite_master WHERE name = 'sqs_messages'").get()) {
      database.exec("UPDATE sqs_messages SET receipt_handle = NULL, visibility_deadline = NULL");
    }
  } finally {
    database.close();
  }
}

interface FastifyInstance {
  server: Server;
  listen(options: object): Promise<string>;
}

/** fauxqs always listens on every interface, so its server is caught before it listens. */
function startFauxqsOnLoopback(dataDir: string | undefined, accessKeyId: string): Promise<FauxqsServer> {
  const confine = (message: unknown): void => {
    const { fastify } = message as { fastify: FastifyInstance };
    const listen = fastify.listen.bind(fastify);
    fastify.listen = (options): Promise<string> => listen({ ...options, host: LOOPBACK });
    admitOnly(accessKeyId, fastify.server);
  };
  subscribe("fastify.initialization", confine);
  try {
    return startFauxqs({ port: 0, logger: false, dataDir, defaultRegion: LOCAL_REGION });
  } finally {
    unsubscribe("fastify.initialization", confine);
  }
}

/** Neither emulator authenticates. Only a client that has read the data folder knows the key, and no web page can. */
function admitOnly(accessKeyId: string, server: Server): void {
  const [handle] = server.listeners("request") as RequestListener[];
  const isOurs = ({ headers }: IncomingMessage): boolean =>
    headers.origin === undefined && (headers.authorization?.includes(`Credential=${accessKeyId}/`) ?? false);
  // A client that reuses a connection just as the server drops it sees a reset.
  server.keepAliveTimeout = 0;
  server.removeAllListeners("request").on("request", (request, response) => {
    if (!isOurs(request)) return void response.writeHead(403, { connection: "close" }).end();
    handle?.(request, response);
    // dynalite rethrows a request's errors, so one killed client would end the stack.
    if (request.headers["x-amz-target"]?.includes("DynamoDB"))
      request.removeAllListeners("error").on("error", () => response.destroy());
  });
}
