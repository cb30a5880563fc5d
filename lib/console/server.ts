import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { systemUser } from "../operations/system-user.ts";
import { type Clock, systemClock } from "../runtime/runtime.ts";
import { type AppOptions, createApp } from "./app.ts";
import { tokenSignIn } from "./token.ts";

const LOOPBACK = "127.0.0.1";

export interface ConsoleOptions extends Pick<AppOptions, "stack" | "reloadConfig"> {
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
  const { stack, clock = systemClock, onError, reloadConfig } = options;
  const server = createServer().listen(options.port, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(24).toString("hex");
  const app = createApp({
    stack,
    clock,
    reloadConfig,
    isHosted: false,
    origins: [LOOPBACK, "localhost"].map((name) => `http://${name}:${port}`),
    signIn: tokenSignIn(port, token, { name: systemUser(), role: "admin" }),
    explainFault(error: Error): string {
      onError?.(error);
      const remedy = "Check that the stack is running and that your AWS sign-in has not expired, then reload.";
      return `${remedy} The fault: ${error.message}`;
    },
  });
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
