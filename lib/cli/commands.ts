import { type Command, InvalidArgumentError, Option } from "commander";
import { FORMAT_IDS } from "../report/report.ts";
import type { Action } from "../store/history.ts";
import { isIsoDate } from "../values/dates.ts";

const STATUSES = [
  "accepted",
  "accepted-with-warnings",
  "partially-accepted",
  "rejected",
  "duplicate",
  "failed",
  "processing",
];

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(text);
}

function port(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError("Expected a port from 0 to 65535.");
  return Number(text);
}

function isoDate(text: string): string {
  if (!isIsoDate(text)) throw new InvalidArgumentError("Expected a date such as 2026-12-01.");
  return text;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

async function exitWith(status: Promise<number>): Promise<void> {
  process.exitCode = await status;
}

/** Each command's code is loaded only when it runs, so `check` never pays for the AWS clients. */
export function defineCommands(program: Command): void {
  const offline = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .option("--json", "print one JSON object a line")
      .option("--config <file>", "the partners' configuration (default: tradedrop.config.json)");
  const onLocalStack = (usage: string, description: string): Command =>
    offline(usage, description).option("--data <dir>", "the local stack's folder (default: .tradedrop)");
  const onStack = (usage: string, description: string): Command =>
    onLocalStack(usage, description).addOption(
      new Option("--stack <name>", "use this deployed stack instead").conflicts("data"),
    );

  offline("check <file...>", "validate files offline and store nothing; - is standard input")
    .option("--guide <name>", "an X12 guide, built in or a JSON file; repeat for more", collect)
    .option("--partner <id>", "apply this partner's settings")
    .action(async (files, flags) => exitWith((await import("./check.ts")).checkCommand(files, flags)));

  onStack("run <path...>", "drop files or folders, wait, and show each outcome")
    .option("--partner <id>", "whose folder to drop into (default: the only partner)")
    .action(async (paths, flags) => exitWith((await import("./run.ts")).runCommand(paths, flags)));

  onLocalStack("demo", "run the samples through the local stack, and sum up what happened")
    .option("--verbose", "show each file's findings, acknowledgements and emails too")
    .action(async (flags) => exitWith((await import("./demo.ts")).demoCommand(flags)));

  onStack("files", "list what has arrived, newest first")
    .option("--partner <id>", "only this partner's")
    .addOption(new Option("--format <format>", "only this format").choices([...FORMAT_IDS, "unknown"]))
    .addOption(new Option("--status <status>", "only this status").choices(STATUSES))
    .option("--since <date>", "received on or after this day (UTC)", isoDate)
    .option("--until <date>", "received on or before this day (UTC)", isoDate)
    .option("--limit <n>", "at most this many (default: 100, or all with --json)", wholeNumber)
    .action(async (flags) => exitWith((await import("./files.ts")).filesCommand(flags)));

  onStack("show <file-id>", "show one file's stored report").action(async (fileId, flags) =>
    exitWith((await import("./show.ts")).showCommand(fileId, flags)),
  );

  onStack("alerts", "show the emails sent, oldest first")
    .option("--limit <n>", "only the latest so many", wholeNumber)
    .action(async (flags) => exitWith((await import("./alerts.ts")).alertsCommand(flags)));

  onStack("open", "list what still needs action, most urgent first")
    .option("--partner <id>", "only this partner's")
    .option("--owner <who>", "only those assigned to this person")
    .option("--topic <topic>", "only this topic, such as hold, hold:customs or rejected-file")
    .addOption(
      new Option("--evidence [whose]", "only those with evidence from their own partner, or from any").choices([
        "own",
        "any",
      ]),
    )
    .option("--closed", "list what has been closed instead, latest first")
    .option("--limit <n>", "at most this many (default: all)", wholeNumber)
    .option("--after <cursor>", "go on from an earlier page")
    .action(async (flags) => exitWith((await import("./open.ts")).openCommand(flags)));

  const onItems = (action: Action, description: string): Command =>
    onStack(`${action} <id...>`, description)
      .option("--by <who>", "the name for the item's history (default: your login)")
      .action(async (ids, flags) => exitWith((await import("./work.ts")).workCommand(action, ids, flags)));
  onItems("note", "add a note to an item, which leaves it open").requiredOption("--text <text>", "the note");
  onItems("assign", "give an item an owner")
    .requiredOption("--to <who>", 'a name or email address; "" for nobody')
    .option("--note <text>", "why");
  onItems("snooze", "set an item aside until a day, or until there is new bad news")
    .requiredOption("--until <date>", "the day on which it comes back", isoDate)
    .option("--note <text>", "why");
  onItems("resolve", "close open items by hand").option("--note <text>", "how it was settled");
  onItems("reopen", "open a closed item again").option("--note <text>", "why");

  onStack("find <reference...>", "every document that mentions a number, or a file by its name or control number")
    .option("--limit <n>", "at most this many (default: 100, or all with --json)", wholeNumber)
    .option("--after <cursor>", "go on from an earlier page")
    .action(async (words, flags) => exitWith((await import("./find.ts")).findCommand(words, flags)));

  onStack("state <reference...>", "where a booking, container, invoice, entry or statement stands now").action(
    async (words, flags) => exitWith((await import("./find.ts")).stateCommand(words, flags)),
  );

  onStack("export", "write accepted documents to standard output, as NDJSON or CSV")
    .addOption(new Option("--csv", "write CSV for a spreadsheet").conflicts("json"))
    .option("--months", "the PMMANAGE month-by-month table")
    .option("--partner <id>", "only this partner's")
    .addOption(new Option("--format <format>", "only this format").choices(FORMAT_IDS))
    .option("--type <type>", "only this type of document, such as 315 or XN")
    .option("--since <date>", "dated on or after this day", isoDate)
    .option("--until <date>", "dated on or before this day", isoDate)
    .option("--include-test", "include what senders marked as test data")
    .action(async (flags) => exitWith((await import("./export.ts")).exportCommand(flags)));

  onStack("replay [file-id...]", "process stored files again under the current configuration")
    .option("--since <date>", "every file rejected in whole or part that came on or after this day (UTC)", isoDate)
    .option("--partner <id>", "with --since, only this partner's")
    .action(async (ids, flags) => exitWith((await import("./replay.ts")).replayCommand(ids, flags)));

  onStack(
    "redrive [file-id...]",
    "try failed files again: those named, or all, with what webhooks have not taken",
  ).action(async (ids, flags) => exitWith((await import("./replay.ts")).redriveCommand(ids, flags)));

  onStack("doctor", "follow a test file through the stack, and check everything that can fail silently")
    .option("--notify", "also send a test alert, by email and webhook, to those who hear system alerts")
    .option("--wait <seconds>", "how long the test file may take", wholeNumber, 90)
    .action(async (flags) => exitWith((await import("./doctor.ts")).doctorCommand(flags)));

  onLocalStack("serve", "keep the local stack up, with SFTP, the console and the follow-up schedule")
    .option("--port <n>", "the console's port; 0 picks a free one (default: 4780, or a free one)", port)
    .option("--sftp-port <n>", "the SFTP port; 0 picks a free one (default: 2222, or a free one)", port)
    .action(async (flags) => exitWith((await import("./serve.ts")).serveCommand(flags)));

  onStack("console", "open the web console, and print its URL")
    .option("--port <n>", "0 picks a free one (default: 4780, or a free one)", port)
    .action(async (flags) => exitWith((await import("./serve.ts")).consoleCommand(flags)));

  program
    .command("guide [file...]")
    .description("draft an X12 guide from a partner's good files, and print it as JSON")
    .option("--set <id>", "the transaction set to draft it for, if the files have several")
    .addOption(
      new Option("--from <name>", "print a built-in guide, or a set's own definition, instead").conflicts("set"),
    )
    .action(async (files, flags) => exitWith((await import("./guide.ts")).guideCommand(files, flags)));

  offline("explain [code]", "look up a CBP, AES or X12 code, or one of our own").action(async (code, flags) =>
    exitWith((await import("./explain.ts")).explainCommand(code, flags)),
  );
}
