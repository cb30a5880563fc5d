import { startConsole } from "../console/server.ts";
import type { LocalStack } from "../local/local-stack.ts";
import { startSftpServer } from "../local/sftp/server.ts";
import { repeat } from "../local/workers.ts";
import { followUpHandler } from "../pipeline/follow-up/handler.ts";
import { printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { EXIT } from "./exit.ts";
import { toJson } from "./print-json.ts";
import { DEFAULT_DATA_DIRECTORY, type StackFlags, withSession } from "./session.ts";

const CONSOLE_PORT = 4780;
const SFTP_PORT = 2222;
/** More often than on AWS, because it costs nothing here and someone may be watching. */
const FOLLOW_UP_MILLISECONDS = 30_000;

export function consoleCommand(flags: StackFlags & { port?: number }): Promise<number> {
  return withSession(
    flags,
    { processes: true, isLasting: true, keepsConfig: true },
    async ({ stack, out, reloadConfig }) => {
      const stopped = untilSignalled();
      const web = await listen(flags.port, CONSOLE_PORT, (port) =>
        startConsole({ stack, port, onError, reloadConfig }),
      );
      await out.write(`${flags.json ? toJson({ url: web.url }) : web.url}\n`);
      console.error("Open that address in a browser. Ctrl-C stops the console.");
      await stopped;
      await web.close();
      return EXIT.accepted;
    },
  );
}

export function serveCommand(flags: StackFlags & { port?: number; sftpPort?: number }): Promise<number> {
  const dataDirectory = flags.data ?? DEFAULT_DATA_DIRECTORY;
  return withSession(
    flags,
    { processes: true, isLasting: true },
    async ({ stack, config, local, out, reloadConfig }) => {
      const stopped = untilSignalled();
      const sftp = await listen(flags.sftpPort, SFTP_PORT, (port) =>
        startSftpServer({ stack, dataDirectory, port, onError }),
      );
      const web = await listen(flags.port, CONSOLE_PORT, (port) =>
        startConsole({ stack, port, onError, reloadConfig }),
      );
      const schedule = new AbortController();
      const followingUp = local && followUpOnSchedule(local, schedule.signal);

      const users = config.partners.filter(({ sshKeys }) => sshKeys.length > 0).map(({ id }) => id);
      const lines = [
        `Console  ${web.url}`,
        `SFTP     sftp -P ${sftp.port} PARTNER@127.0.0.1  (host key ${sftp.fingerprint})`,
        `         ${users.length > 0 ? `Partners with keys: ${users.join(", ")}` : "No partner can log in yet: add sshKeys to one in the configuration."}`,
        "Other commands attach to this stack. Ctrl-C stops it.",
      ];
      const facts = { url: web.url, sftp: { host: "127.0.0.1", port: sftp.port, fingerprint: sftp.fingerprint } };
      await out.write(`${flags.json ? toJson(facts) : lines.join("\n")}\n`);

      await stopped;
      schedule.abort();
      await Promise.all([sftp.close(), web.close(), followingUp]);
      return EXIT.accepted;
    },
  );
}

function followUpOnSchedule({ runtime, mailbox }: LocalStack, signal: AbortSignal): Promise<void> {
  const followUp = followUpHandler(runtime);
  return repeat(runtime, signal, FOLLOW_UP_MILLISECONDS, async () => {
    await followUp({}, { getRemainingTimeInMillis: () => 300_000 });
    await mailbox.collect();
  });
}

function onError(error: unknown): void {
  console.error(printable(error instanceof Error ? error.message : String(error)));
}

/** If the default port is taken, a free one is used. If a port named by a flag is taken, that is an error. */
async function listen<Server>(
  asked: number | undefined,
  usual: number,
  start: (port: number) => Promise<Server>,
): Promise<Server> {
  try {
    return await start(asked ?? usual);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (asked !== undefined) throw new UsageError(`Port ${asked} is in use. Choose another, or 0 for any free one.`);
    return start(0);
  }
}

/** A terminal and the launcher may both pass on one Ctrl-C, so only a signal a second later cuts the shutdown short. */
function untilSignalled(): Promise<void> {
  return new Promise((resolve) => {
    const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
    const stop = (): void => {
      resolve();
      setTimeout(() => {
        for (const signal of signals) process.off(signal, stop);
      }, 1000).unref();
    };
    for (const signal of signals) process.on(signal, stop);
  });
}
