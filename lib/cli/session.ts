import { existsSync } from "node:fs";
import { DEFAULT_CONFIG_FILE } from "../config/default-file.ts";
import { openConfig } from "../config/open.ts";
import type { Config, Partner } from "../config/schema.ts";
import type { LocalStack } from "../local/local-stack.ts";
import { printable, quote } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { readConfig, writeConfig } from "../store/objects.ts";
import { NO_PARTNER } from "../store/partner-of.ts";
import { disconnect, type Stack } from "../store/stack.ts";
import { printConfigWarnings } from "./config-warnings.ts";
import { Printer } from "./printer.ts";

export const DEFAULT_DATA_DIRECTORY = ".tradedrop";

export interface StackFlags {
  json?: boolean;
  config?: string;
  data?: string;
  stack?: string;
}

export interface Session {
  stack: Stack;
  /** The configuration that the stack is running with. */
  config: Config;
  /** Absent for a deployed stack. */
  local?: LocalStack;
  out: Printer;
  /** For a command that stays: gives a local stack its configuration file as it is now. */
  reloadConfig?(): Promise<void>;
}

export interface SessionNeeds {
  /** The command has files processed, so the local stack takes the configuration and runs its workers. */
  processes?: boolean;
  /** The command runs until it is stopped, as `serve` does. */
  isLasting?: boolean;
  /** With no configuration file, keep the one that the stack last had. */
  keepsConfig?: boolean;
  /** Use this in place of any configuration file. */
  fallbackConfig?: Config;
}

/** Runs `use` on the stack that the flags name, then closes it. Without `--stack`, nothing leaves this machine. */
export async function withSession<Result>(
  flags: StackFlags,
  needs: SessionNeeds,
  use: (session: Session) => Promise<Result>,
): Promise<Result> {
  const out = new Printer();
  if (flags.stack !== undefined) {
    const stack = await (await import("../operations/deployed.ts")).connectToDeployed(flags.stack);
    try {
      return await use({ stack, config: await readConfig(stack), out });
    } finally {
      disconnect(stack);
    }
  }
  const findsFile = (): boolean =>
    flags.config !== undefined || (needs.fallbackConfig === undefined && existsSync(DEFAULT_CONFIG_FILE));
  const hasFile = findsFile();
  const config = hasFile ? await openConfig(flags.config) : (needs.fallbackConfig ?? (await openConfig()));
  if (needs.processes) printConfigWarnings(config);
  const dataDirectory = flags.data ?? DEFAULT_DATA_DIRECTORY;
  const isNew = !existsSync(dataDirectory);
  const opening = (await import("../local/local-stack.ts")).openLocalStack({
    dataDirectory,
    config,
    configure:
      needs.processes && hasFile ? "always" : needs.processes && !needs.keepsConfig ? "add-partners" : "if-new",
    workers: needs.processes ? 1 : 0,
    isLasting: needs.isLasting,
    onWait: () => console.error("Waiting for another tradedrop command to finish with the local stack…"),
  });
  const local = await opening.catch((error) => Promise.reject(explainFolderFault(error, dataDirectory)));
  // A mistyped folder must not pass for one with nothing open.
  if (isNew && !needs.processes)
    console.error(printable(`There was no local stack in ${dataDirectory}, so this one is new and empty.`));
  const lost = local.lost.then(() =>
    Promise.reject(new UsageError("The local stack that this command had attached to has stopped.")),
  );
  const { stack } = local;
  const reloadConfig = async (): Promise<void> => {
    if (findsFile()) await writeConfig(stack, await openConfig(flags.config));
  };
  try {
    return await Promise.race([use({ stack, config: await readConfig(stack), local, out, reloadConfig }), lost]);
  } finally {
    await local.close();
  }
}

function explainFolderFault(error: NodeJS.ErrnoException, dataDirectory: string): Error {
  if (error.path === undefined && error.code !== "ERR_SQLITE_ERROR") return error;
  return new UsageError(
    `Cannot keep the local stack in ${dataDirectory}: ${causeOf(error)}. It must be a folder that you can write to. If its files are damaged, move it aside, or name another with --data.`,
  );
}

/** A system error's words, without its code and call. */
export function causeOf({ message }: Error): string {
  return message.replace(/^E[A-Z]+: ([^,]+),.*/s, "$1");
}

/** Only a note, because the files of a partner who has left are still there to list. */
export function noteUnknownPartner({ partners }: Config, id: string | undefined): void {
  if (id === undefined || id === NO_PARTNER || partners.some((known) => known.id === id)) return;
  console.error(`The configuration has no partner ${quote(id)}. ${listPartners(partners)}`);
}

function listPartners(partners: Config["partners"]): string {
  return `The partners are: ${printable(partners.map(({ id }) => id).join(", "))}.`;
}

export function choosePartner({ partners }: Config, id: string | undefined): Partner {
  const partner =
    id === undefined && partners.length === 1
      ? partners[0]
      : partners.find((candidate) => candidate.id === (id ?? "local"));
  if (partner) return partner;
  const problem = id === undefined ? "Say whose files these are, with --partner." : `There is no partner ${quote(id)}.`;
  throw new UsageError(`${problem} ${listPartners(partners)}`);
}
