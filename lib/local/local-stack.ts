import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Config } from "../config/schema.ts";
import { type Clock, type Runtime, systemClock } from "../runtime/runtime.ts";
import { readConfig, writeConfig } from "../store/objects.ts";
import { countMessages } from "../store/queues.ts";
import { isUpgraded } from "../store/rereadings.ts";
import { connect, disconnect, type Stack } from "../store/stack.ts";
import { repairLists } from "../tracking/repair.ts";
import { localClients } from "./clients.ts";
import { localRuntime } from "./local-runtime.ts";
import { Mailbox } from "./mailbox.ts";
import { acceptGuests, attach, lockFolder, removeStackAddress, type StackAddress } from "./ownership.ts";
import { provision } from "./provision.ts";

export interface LocalStackOptions {
  dataDirectory: string;
  config: Config;
  /** Whether `config` replaces the stack's own (the default), adds its partners to a stopped stack's, or serves only a new stack. */
  configure?: "always" | "add-partners" | "if-new";
  /** How many workers take files off the queue. A command that only reads asks for none. */
  workers?: number;
  /** The caller stays until it is stopped, so it must not keep a short command from ending. */
  isLasting?: boolean;
  /** The emulators keep nothing on disk, which is quicker when nothing need outlast the stack. */
  isInMemory?: boolean;
  clock?: Clock;
  /** Called once if another process keeps us waiting. */
  onWait?(): void;
}

export interface LocalStack extends Pick<StackAddress, "access"> {
  stack: Stack;
  runtime: Runtime;
  mailbox: Mailbox;
  /** Resolves if we attached to another process and it has gone. */
  lost: Promise<unknown>;
  close(): Promise<void>;
}

/** Starts the stack that lives in a folder, or attaches to it if it is already running. */
export async function openLocalStack(options: LocalStackOptions): Promise<LocalStack> {
  const { dataDirectory, config, configure = "always", workers = 0, isLasting = false } = options;
  makePrivateFolder(resolve(dataDirectory));
  for (let attempt = 1; ; attempt++) {
    const unlock = lockFolder(dataDirectory);
    if (unlock) return own(options, unlock);
    const attachment = await attach(dataDirectory, workers > 0);
    if (attachment && (attachment.isLasting || !isLasting)) {
      const local = assemble(options, attachment, connect(attachment.resources, localClients(attachment.access)));
      if (configure === "always") await writeConfig(local.stack, config);
      const close = async (): Promise<void> => {
        disconnect(local.stack);
        attachment.leave();
      };
      return { ...local, lost: attachment.ended, close };
    }
    attachment?.leave();
    if (attempt === 40) options.onWait?.();
    await sleep(50 + Math.random() * 50);
  }
}

/** Private, because stored originals hold passwords. It recurses itself: Node's recursive `mkdir` can hang, as under /proc. */
function makePrivateFolder(path: string): void {
  if (dirname(path) !== path && !existsSync(dirname(path))) makePrivateFolder(dirname(path));
  try {
    mkdirSync(path, { mode: 0o700 });
  } catch (error) {
    if (!existsSync(path)) throw error;
  }
}

function assemble(
  options: LocalStackOptions,
  { access, resources, epoch }: StackAddress,
  stack: Stack,
): Omit<LocalStack, "lost" | "close"> {
  const runtime = localRuntime(stack, options.dataDirectory, epoch, options.clock ?? systemClock);
  return { access, stack, runtime, mailbox: new Mailbox(stack, resources.mailboxQueueUrl, options.dataDirectory) };
}

async function own(options: LocalStackOptions, unlock: () => void): Promise<LocalStack> {
  const { dataDirectory, config, configure = "always", workers = 0, isLasting = false } = options;
  removeStackAddress(dataDirectory);
  const emulators = await (await import("./emulators.ts")).startEmulators(
    options.isInMemory ? undefined : dataDirectory,
  );
  const clients = localClients(emulators.access);
  const address = {
    access: emulators.access,
    resources: { ...(await provision(clients)), commandFlags: `--data ${shellWord(resolve(dataDirectory))}` },
    epoch: randomUUID(),
    isLasting,
  };
  const local = assemble(options, address, connect(address.resources, clients));
  const stored = configure === "always" ? undefined : await readConfig(local.stack).catch(() => undefined);
  if (stored === undefined) await writeConfig(local.stack, config);
  else if (configure === "add-partners") await writeConfig(local.stack, withPartners(stored, config));

  // The follow-up runs only under `serve`, so what the last process left half done is finished here.
  const context = { ...local.runtime, config: await readConfig(local.stack), hasTime: (): boolean => true };
  await repairLists(context);
  if (!(await isUpgraded(local.stack))) await (await import("../pipeline/upgrade/sweep.ts")).upgradeAtOnce(context);

  // Workers run only in the owner, so that killing any other process strands no message.
  const stopping = new AbortController();
  let working: Promise<void> | undefined;
  const startWorkers = (): void => {
    working ??= import("./workers.ts").then(({ runWorkers }) =>
      runWorkers(local.runtime, Math.max(workers, 1), stopping.signal),
    );
  };
  if (workers > 0) startWorkers();
  const host = await acceptGuests(dataDirectory, address, startWorkers);

  return {
    ...local,
    lost: new Promise(() => undefined),
    async close(): Promise<void> {
      await host.close(isLasting);
      stopping.abort();
      await working;
      disconnect(clients);
      await emulators.stop();
      unlock();
    },
  };
}

function shellWord(path: string): string {
  if (/^[\w/.,:+=@-]+$/.test(path)) return path;
  return process.platform === "win32" ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

/** The stack's other partners stay, because a file of theirs may still be on the queue. */
function withPartners(stored: Config, { partners }: Config): Config {
  const others = stored.partners.filter(({ id }) => !partners.some((partner) => partner.id === id));
  return { ...stored, partners: [...partners, ...others] };
}

/** Resolves when no file is waiting, in flight or dead-lettered. */
export async function untilIdle(stack: Stack): Promise<void> {
  const { queueUrl, deadLetterQueueUrl } = stack.resources;
  while ((await countMessages(stack, queueUrl)) + (await countMessages(stack, deadLetterQueueUrl)) > 0) await sleep(25);
}
