/** Goes once through the files of earlier editions, newest first: it lists each by its dates, and reads it again. */
import type { Context } from "../../runtime/runtime.ts";
import { datedRows } from "../../store/dated-files.ts";
import { cursorOf, type FileRecord, listFiles } from "../../store/files.ts";
import { inParallel } from "../../store/parallel.ts";
import { isOfEarlierEdition, readUpgrade, saveUpgrade, type UpgradeProgress } from "../../store/rereadings.ts";
import { PROCESS_FUNCTION } from "../../store/resources.ts";
import { byOriginal, needsRereading, type Rereader, reread } from "./reread.ts";

/** After a deploy, an invocation of the old code may go on storing files for this long. */
const OLD_CODE_MILLISECONDS = (PROCESS_FUNCTION.timeoutSeconds + 60) * 1000;

/** A step takes a few seconds, unless it is one large file. */
const FILES_PER_STEP = 100;
const BYTES_PER_STEP = 8e6;

/** No file may hold up the rest for ever. A fault gets a few runs to pass, and then the file is left out. */
const ATTEMPTS_BEFORE_LEAVING_FAULTS = 3;
/** What ends a run, such as a timeout, cannot be caught. */
const ATTEMPTS_BEFORE_LEAVING_STEP = 6;

type Upgrader = Rereader & Pick<Context, "telemetry" | "hasTime">;

/** The follow-up's duty. */
export async function upgradeFiles(context: Upgrader): Promise<void> {
  const { stack, clock } = context;
  const progress = await readUpgrade(stack);
  if (progress === undefined) await saveUpgrade(stack, { startedAt: clock.now().toISOString(), attempts: 0 });
  else if (!progress.isDone && clock.now().getTime() - Date.parse(progress.startedAt) >= OLD_CODE_MILLISECONDS)
    await sweep(context, progress);
}

/** For a local stack, which has its folder to itself and may never run the follow-up. */
export async function upgradeAtOnce(context: Upgrader): Promise<void> {
  const { stack, clock, telemetry } = context;
  for (let attempt = 0; attempt <= ATTEMPTS_BEFORE_LEAVING_FAULTS; attempt++) {
    try {
      return await sweep(context, (await readUpgrade(stack)) ?? { startedAt: clock.now().toISOString(), attempts: 0 });
    } catch (error) {
      telemetry.error("The upgrade was interrupted", { error });
    }
  }
}

async function sweep(context: Upgrader, { startedAt, after, attempts }: UpgradeProgress): Promise<void> {
  const { stack } = context;
  for await (const step of inSteps(listFiles(stack, { after }))) {
    await saveUpgrade(stack, { startedAt, after, attempts: attempts + 1 });
    await upgradeStep(context, step.filter(isOfEarlierEdition), attempts);
    [after, attempts] = [cursorOf(step.at(-1) as FileRecord), 0];
    if (!context.hasTime()) return saveUpgrade(stack, { startedAt, after, attempts });
  }
  await saveUpgrade(stack, { startedAt, after, attempts: 0, isDone: true });
}

async function* inSteps(files: AsyncIterable<FileRecord>): AsyncGenerator<FileRecord[]> {
  let step: FileRecord[] = [];
  let bytes = 0;
  for await (const file of files) {
    const isInSameZip = file.entry !== undefined && step.at(-1)?.origin.key === file.origin.key;
    const size = needsRereading(file) && !isInSameZip ? file.origin.size : 0;
    if (step.length === FILES_PER_STEP || (step.length > 0 && bytes + size > BYTES_PER_STEP)) {
      yield step;
      [step, bytes] = [[], 0];
    }
    step.push(file);
    bytes += size;
  }
  if (step.length > 0) yield step;
}

async function upgradeStep(context: Upgrader, files: readonly FileRecord[], attempts: number): Promise<void> {
  const { stack, telemetry } = context;
  await stack.table.putAll(files.flatMap((file) => datedRows(file, file.outcome)));
  await inParallel(byOriginal(files.filter(needsRereading)), async (sharingAnOriginal) => {
    try {
      if (attempts >= ATTEMPTS_BEFORE_LEAVING_STEP) throw new Error(`${attempts} runs ended while reading it`);
      await reread(context, sharingAnOriginal);
    } catch (error) {
      if (attempts < ATTEMPTS_BEFORE_LEAVING_FAULTS) throw error;
      const fileIds = sharingAnOriginal.map(({ fileId }) => fileId);
      telemetry.error("The upgrade left out a file that it could not read. Replay it.", { fileIds, error });
    }
  });
}
