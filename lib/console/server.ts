import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { type Clock, systemClock } from "../runtime/runtime.ts";
import type { Stack } from "../store/stack.ts";
import { createApp } from "./app.ts";

const LOOPBACK = "127.0.0.1";

export interface ConsoleOptions {
  stack: Stack;
  /** 0 picks a free one. */
  port: number;
  clock?: Pick<Clock, "now">;
  /** Hears of each fault that made a page fail. The visitor gets an error page either way. */
  onError?(error: Error): void;
}

export interface RunningConsole {
  /** It holds the token, so whoever has it can use the console. */
  url: string;
  close(): Promise<void>;
}

/** A port that is taken rejects with the system's own error, so that the caller can try another. */
export async function startConsole(options: ConsoleOptions): Promise<RunningConsole> {
  const { stack, clock = systemClock, onError } = options;
  const server = createServer().listen(options.port, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(24).toString("hex");
  const app = createApp({ stack, clock, onError, port, token });
  server.on("request", getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  return {
    url: `http://${LOOPBACK}:${port}/?token=${token}`,
    async close(): Promise<void> {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
