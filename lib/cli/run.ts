import { access, constants } from "node:fs/promises";
import { basename } from "node:path";
import { awaitFile, dropFile } from "../operations/drop.ts";
import { isTemporaryName } from "../pipeline/requests.ts";
import { printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { filesUnder, STANDARD_INPUT, withSource } from "./file-source.ts";
import { OutcomePrinter } from "./outcomes.ts";
import { toJson } from "./print-json.ts";
import { Progress } from "./progress.ts";
import { causeOf, choosePartner, type Session, type StackFlags, withSession } from "./session.ts";

export async function runCommand(paths: string[], flags: StackFlags & { partner?: string }): Promise<number> {
  const files = await readableFiles(paths);
  return withSession(flags, { processes: true }, async (session) => {
    const outcomes = await OutcomePrinter.start(session, flags.json);
    await runFiles(session, choosePartner(session.config, flags.partner).id, files, outcomes, flags.json);
    return outcomes.finish();
  });
}

/** Every path is checked before any is dropped, so that a typing mistake leaves nothing half done. */
export async function readableFiles(paths: string[]): Promise<string[]> {
  const files: string[][] = [];
  for (const path of paths) {
    try {
      const found = await filesUnder(path);
      if (found.length === 0) throw new Error("the folder has no files in it");
      for (const file of found) if (file !== STANDARD_INPUT) await access(file, constants.R_OK);
      files.push(found);
    } catch (error) {
      const fault = error as NodeJS.ErrnoException;
      throw new UsageError(`Cannot read ${fault.path ?? path}: ${causeOf(fault)}.`);
    }
  }
  return files.flat();
}

/** Locally the files go one at a time, so of two identical files the later is the duplicate. AWS takes all at once. */
export async function runFiles(
  session: Session,
  partner: string,
  files: string[],
  outcomes: OutcomePrinter,
  isJson?: boolean,
): Promise<void> {
  const { stack, out } = session;
  const progress = new Progress();
  const dropped: string[] = [];
  let doing = "";
  const started = Date.now();
  const ticker = setInterval(() => progress.show(`${doing} (${Math.round((Date.now() - started) / 1000)} s)`), 200);
  const collect = async (): Promise<void> => {
    for (const fileId of dropped.splice(0)) {
      const records = await awaitFile(stack, fileId);
      progress.clear();
      for (const record of records) await outcomes.add(record);
    }
  };
  try {
    for (const [index, path] of files.entries()) {
      const name = path === STANDARD_INPUT ? "standard-input" : basename(path);
      doing = `Processing ${index + 1} of ${files.length}: ${name}`;
      const fileId = await withSource(path, (source) => dropFile(stack, partner, name, source.open()));
      if (isTemporaryName(name)) {
        const line = {
          fileId,
          file: name,
          partner,
          format: "unknown",
          status: "skipped",
          acknowledgements: [],
          alerts: [],
        };
        await out.write(
          isJson
            ? `${toJson(line)}\n`
            : `${printable(name)}  skipped  Its name marks an unfinished upload. Rename it to have it read.\n\n`,
        );
      } else dropped.push(fileId);
      if (session.local) await collect();
    }
    await collect();
  } finally {
    clearInterval(ticker);
    progress.clear();
  }
}
