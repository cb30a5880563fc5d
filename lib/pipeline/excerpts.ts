import type { Source } from "../intake/source.ts";
import { countBytes } from "../intake/unpack.ts";
import { readExcerpts } from "../reading/excerpts.ts";
import type { SecondReading } from "../reading/read.ts";
import { allFindings } from "../reading/receipt.ts";
import { Refusal } from "../report/limits.ts";
import { excerptRow } from "../store/excerpts.ts";
import type { RunKey } from "../store/keys.ts";
import type { Origin } from "../store/objects.ts";
import type { RowWriter } from "../store/row-writer.ts";
import type { Stack } from "../store/stack.ts";

/** About as much as a page can read from its start without keeping anyone waiting. */
export const LARGE_FILE_BYTES = 4 * 1024 * 1024;

/** As it was dropped, or once unpacked. `unpacked` is called only if the first does not settle it. */
export async function isLarge(origin: Origin, unpacked: () => Source | Promise<Source>): Promise<boolean> {
  if (origin.size > LARGE_FILE_BYTES) return true;
  try {
    const source = await unpacked();
    return (source.size ?? (await countBytes(source, LARGE_FILE_BYTES))) > LARGE_FILE_BYTES;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Keeps a large file's first rows and those around its findings, masked, so that the console can show them at once. */
export async function storeExcerpts(
  stack: Stack,
  rows: RowWriter,
  file: RunKey & { origin: Origin },
  { source, options, verdict }: SecondReading,
): Promise<void> {
  if (verdict.format === "unknown" || !(await isLarge(file.origin, () => source))) return;
  for await (const excerpt of readExcerpts(source, options, allFindings(verdict)))
    await rows.add([await excerptRow(stack, file, excerpt)]);
}
