import type { ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import type { Refusal } from "../report/limits.ts";
import type { Context } from "../runtime/runtime.ts";
import type { Identifiable } from "../store/documents.ts";
import type { FileRecord } from "../store/files.ts";
import { digest } from "../store/keys.ts";
import { Checkpoints } from "./checkpoints.ts";
import { findReused } from "./control-numbers.ts";
import { type Inspection, measure, ROWS_PER_FILE, tooManyRows } from "./measure.ts";
import { rereadLookAlikes } from "./upgrade/look-alikes.ts";

export function refused(name: string, refusal: Refusal): Source {
  return { name, open: () => ({ [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(refusal) }) }) };
}

export async function inspect(
  context: Context,
  file: FileRecord,
  source: Source,
  options: ReadOptions,
): Promise<Inspection & { checkpoints: Checkpoints }> {
  const { partner } = file;
  let sample: Identifiable | undefined;
  const first = await measure(partner, source, options, new Set(), (document) => {
    sample ??= document;
  });
  const basis = digest([file.outcome?.run, first.contentDigest, options], 16);
  const checkpoints = new Checkpoints(context, file, basis);
  if (first.rows > ROWS_PER_FILE) {
    const empty = await measure(partner, refused(source.name, tooManyRows()), options, new Set());
    return { ...empty, verdict: { ...empty.verdict, format: first.verdict.format }, checkpoints };
  }
  if (sample) await rereadLookAlikes(context, file, first.verdict.format, sample);
  const reused = await findReused(context, file, first, checkpoints);
  return { ...(reused.size === 0 ? first : await measure(partner, source, options, reused)), checkpoints };
}
