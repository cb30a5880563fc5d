import type { Source } from "../intake/source.ts";
import { steadyHeap } from "../intake/steady-heap.ts";
import { unpack } from "../intake/unpack.ts";
import { validateFile } from "../reading/validate.ts";
import { isAccepted } from "../report/report.ts";
import { plural, printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { type CheckFlags, type CheckSettings, settingsFor } from "./check-options.ts";
import { EXIT } from "./exit.ts";
import { filesUnder, STANDARD_INPUT, systemCause, withSource } from "./file-source.ts";
import { printVerdict } from "./print-report.ts";
import { Printer } from "./printer.ts";
import { Progress } from "./progress.ts";

/** In characters. */
const LONG_FILE = 2 ** 20;

interface Checking extends CheckSettings {
  json: boolean;
  out: Printer;
  progress: Progress;
}

/** Gives the exit status. A file that cannot be read does not keep the others from being checked. */
export async function checkCommand(files: string[], flags: CheckFlags): Promise<number> {
  if (files.indexOf(STANDARD_INPUT) !== files.lastIndexOf(STANDARD_INPUT)) {
    throw new UsageError("Standard input (-) can be read only once.");
  }
  const settings = await settingsFor(flags);
  const checking: Checking = { ...settings, json: flags.json ?? false, out: new Printer(), progress: new Progress() };
  let status: number = EXIT.accepted;

  const fail = (path: string, cause: string): void => {
    checking.progress.clear();
    process.stderr.write(`${printable(`Cannot read ${path}: ${cause}.`)}\n`);
    status = EXIT.failed;
  };
  const checkAll = async (file: Source): Promise<void> => {
    for await (const source of unpack(file)) status = Math.max(status, await checkOne(source, checking));
  };
  for (const named of files) {
    const paths = await filesUnder(named).catch((error: unknown) => void fail(named, systemCause(error)));
    if (paths?.length === 0) fail(named, "the folder has no files in it");
    for (const path of paths ?? []) {
      await withSource(path, checkAll).catch((error: unknown) => fail(path, systemCause(error)));
    }
  }
  return status;
}

async function checkOne(source: Source, { options, receipts, json, out, progress }: Checking): Promise<number> {
  const stamp = { controlNumber: 1, time: new Date() };
  let characters = 0;
  const verdict = await validateFile(source, options, {
    // Acknowledgements are written even when not shown, so that a fault in one comes out now and not on a real drop.
    acknowledge: json ? undefined : (_kind, write): void => void write(stamp),
    progress(more: number): void {
      if (characters < LONG_FILE && characters + more >= LONG_FILE) steadyHeap();
      characters += more;
      const share = source.size ? `${Math.floor((100 * characters) / source.size)}%` : `${characters >> 20} MiB`;
      progress.show(`Checking: ${share} of ${source.name}`);
    },
  });
  progress.clear();
  // With nobody reading, only the exit status is still wanted.
  if (!out.isClosed && json) {
    const reading = { source, options, stamp, verdict: { ...verdict, needsReceipt: verdict.needsReceipt && receipts } };
    const { printJsonReport } = await import("./print-json.ts");
    await printJsonReport(out, reading, (count) => {
      if (!process.stdout.isTTY) progress.show(`Writing: ${plural(count, "document")} of ${source.name}`);
    });
    progress.clear();
  } else if (!out.isClosed) await printVerdict(out, verdict, source, options);
  return isAccepted(verdict.status) ? EXIT.accepted : EXIT.rejected;
}
