import { join } from "node:path";
import { Writable } from "node:stream";
import { configSchema } from "../config/schema.ts";
import { correspondenceOf, type FileSummary, requireFile } from "../operations/files.ts";
import { plural, printable, shorten } from "../report/text.ts";
import { listItems } from "../tracking/list.ts";
import { type TimelineEntry, timelineOf } from "../tracking/timeline.ts";
import { EXIT } from "./exit.ts";
import { printBlock } from "./layout.ts";
import { OutcomePrinter } from "./outcomes.ts";
import { packageRoot } from "./package-root.ts";
import { Printer } from "./printer.ts";
import { readableFiles, runFiles } from "./run.ts";
import { choosePartner, DEFAULT_DATA_DIRECTORY, type Session, type StackFlags, withSession } from "./session.ts";

const CONTAINER = "TDWU4082150";
/** Each part has a limit, so the whole stays within 60 lines however many samples there are. */
const MOST = { story: 10, email: 13, items: 4 };
const NEXT_STEPS = {
  console: "see all of this in your browser",
  open: "everything that needs action, and what to do about it",
  "run FILE": "try a file of your own",
};

/** Some samples are rejected on purpose, so only a failure of the tool fails the demonstration. */
export async function demoCommand(flags: StackFlags & { verbose?: boolean }): Promise<number> {
  const files = await readableFiles([join(packageRoot(), "samples")]);
  return withSession(flags, { processes: true, fallbackConfig: configSchema.parse({}) }, async (session) => {
    const nowhere = new Printer(new Writable({ write: (_text, _encoding, done) => done() }));
    const fileByFile = flags.json || flags.verbose ? session : { ...session, out: nowhere };
    const outcomes = await OutcomePrinter.start(fileByFile, flags.json);
    await runFiles(fileByFile, choosePartner(session.config, undefined).id, files, outcomes, flags.json);
    const status = await outcomes.finish();
    if (!flags.json) {
      await printCounts(session.out, outcomes.files, flags.data ?? DEFAULT_DATA_DIRECTORY);
      await printStory(session);
      await printOpenItems(session);
      const data = flags.data ? ` --data ${flags.data}` : "";
      const steps = Object.entries(NEXT_STEPS).map(
        ([command, purpose]) => `npx tradedrop ${(command + data).padEnd(8 + data.length)}  # ${purpose}`,
      );
      await printPart(session.out, "Next:", steps, Number.POSITIVE_INFINITY);
    }
    return status === EXIT.failed ? status : EXIT.accepted;
  });
}

function printPart(out: Printer, title: string, lines: string[], width: number = out.columns - 2): Promise<void> {
  const body = lines.map((line) => `  ${printable(shorten(line, width))}\n`).join("");
  return out.write(`\n${out.paint("bold", printable(title))}\n${body}`);
}

function printCounts(out: Printer, files: readonly FileSummary[], folder: string): Promise<void> {
  const lines = [...new Set(files.map(({ format }) => format))].map((format) => {
    const statuses = files.filter((file) => file.format === format).map(({ status }) => status);
    const counts = [...new Set(statuses)]
      .sort()
      .map((status) => `${statuses.filter((other) => other === status).length} ${status.replaceAll("-", " ")}`);
    return `${format.toUpperCase().padEnd(9)} ${counts.join(", ")}`;
  });
  lines.push(
    files.some(({ status }) => status === "duplicate")
      ? `The duplicates were here already, so nothing is stored or emailed twice. To start afresh, delete ${folder}.`
      : "What is rejected is meant to be. No email or answer left this machine.",
  );
  const title = `tradedrop checked and answered ${plural(files.length, "sample file")}, as if partners had sent them:`;
  return printPart(out, title, lines, Number.POSITIVE_INFINITY);
}

async function printStory({ stack, config, out }: Session): Promise<void> {
  const story: TimelineEntry[] = [];
  for await (const entry of timelineOf({ stack, config, now: new Date() }, CONTAINER))
    if (story.push(entry) === MOST.story) break;
  const lines = story.map(
    ({ at, format, type, summary }) => `${at.slice(0, 10)}  ${`${format.toUpperCase()} ${type}`.padEnd(9)}  ${summary}`,
  );
  await printPart(out, `One container's story, put together from those files (tradedrop find ${CONTAINER}):`, lines);

  const badNews = story.findLast(({ action }) => action);
  if (badNews === undefined) return;
  const { fileId, outcome } = await requireFile(stack, badNews.fileId);
  const [email] = (await correspondenceOf(stack, fileId, outcome)).alerts;
  if (email === undefined) return;
  await printPart(out, `The email that your team would get about the news of ${badNews.at.slice(0, 10)}:`, []);
  await printBlock(out, `Subject: ${email.subject}`, email.body, MOST.email);
}

async function printOpenItems({ stack, config, out }: Session): Promise<void> {
  const items = await Array.fromAsync(listItems({ stack, config, now: new Date() }));
  const lines = items.slice(0, MOST.items).map(({ message }) => `- ${message}`);
  if (items.length > MOST.items) lines.push(`… and ${items.length - MOST.items} more`);
  await printPart(out, `${plural(items.length, "open item")} still to put right, most urgent first:`, lines);
}
