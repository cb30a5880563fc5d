import { LIMITS, Refusal } from "../report/limits.ts";
import { grouped } from "../report/text.ts";
import { type Source, sourceFromBytes } from "./source.ts";

/** What is left of the size and entry limits. All the nested archives of one dropped file share them. */
interface Allowance {
  bytes: number;
  entries: number;
}

/** A source that has been read to its end without fault, or that knew its size. */
interface Measured {
  source: Source;
  size: number;
}

/**
 * The files inside a dropped file, in the same order every time. A bad archive gives a source that throws a `Refusal` when read.
 * Whatever is compressed is expanded once beforehand and thrown away. That is far quicker than parsing it,
 * so a bomb is refused at once, and no document is ever read from data that fails its checksum.
 */
export async function* unpack(source: Source): AsyncGenerator<Source> {
  yield* orRefused(source.name, async function* (): AsyncGenerator<Source> {
    const size = source.size ?? (await countBytes(source, LIMITS.fileBytes));
    if (size > LIMITS.fileBytes) {
      const message = `The file is larger than the limit of ${inMebibytes(LIMITS.fileBytes)}. Send it in parts.`;
      throw new Refusal("limit.file-size", message);
    }
    yield* filesIn({ source, size }, 0, { bytes: LIMITS.expandedBytes, entries: LIMITS.archiveEntries });
  });
}

async function* orRefused(name: string, files: () => AsyncIterable<Source>): AsyncGenerator<Source> {
  try {
    yield* files();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    yield {
      name,
      async *open(): AsyncIterable<Uint8Array> {
        yield await Promise.reject(error);
      },
    };
  }
}

async function* filesIn(file: Measured, depth: number, allowance: Allowance): AsyncGenerator<Source> {
  const kind = await archiveKind(file);
  if (kind === undefined) yield file.source;
  else if (depth === LIMITS.archiveDepth) {
    const message = `Archives are nested more than ${LIMITS.archiveDepth} deep. Send the files in one plain zip.`;
    throw new Refusal("limit.archive-depth", message);
  } else if (kind === "gzip") yield* filesIn(await gunzipped(file.source, allowance), depth + 1, allowance);
  else yield* filesInZip(file, depth + 1, allowance);
}

async function archiveKind({ source, size }: Measured): Promise<"gzip" | "zip" | undefined> {
  if (size < 2) return undefined;
  const range = source.size === undefined ? undefined : { start: 0, end: Math.min(size, 4) };
  let magic = "";
  for await (const chunk of source.open(range)) {
    magic += Buffer.from(chunk.subarray(0, 4)).toString("hex");
    if (magic.length >= 8) break;
  }
  if (magic.startsWith("1f8b")) return "gzip";
  return /^504b(?:0304|0506|0708)/.test(magic) ? "zip" : undefined;
}

async function gunzipped(source: Source, allowance: Allowance): Promise<Measured> {
  const { gzipReadings } = await import("./gzip.ts");
  let firstFault: Refusal | undefined;
  for (const reading of await gzipReadings(source)) {
    try {
      return await expand(reading, allowance);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== "file.damaged-archive") throw error;
      firstFault ??= error;
    }
  }
  throw firstFault;
}

async function* filesInZip(zip: Measured, depth: number, allowance: Allowance): AsyncGenerator<Source> {
  const { listZip } = await import("./zip.ts");
  const { files, claimedBytes, isOfficeDocument, hasTooManyEntries } = await listZip(await seekable(zip), zip.size);
  if (isOfficeDocument) return yield zip.source;
  if (hasTooManyEntries || files.length > allowance.entries) {
    const message = `The zip holds more than the limit of ${grouped(LIMITS.archiveEntries)} files. Send it in parts.`;
    throw new Refusal("limit.archive-entries", message);
  }
  if (claimedBytes > allowance.bytes) throw expandsTooFar();
  if (files.length === 0) throw new Refusal("file.empty", "The zip is empty. Ask the sender to send it again.");
  allowance.entries -= files.length;
  for (const file of files) {
    yield* orRefused(file.name, async function* (): AsyncGenerator<Source> {
      yield* filesIn(await expand(file, allowance), depth, allowance);
    });
  }
}

/** A zip is read from its end, so one inside another archive is held in memory. The allowance bounds them all. */
async function seekable({ source, size }: Measured): Promise<Source> {
  if (source.size !== undefined) return source;
  const bytes = new Uint8Array(size);
  let filled = 0;
  for await (const chunk of source.open()) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return sourceFromBytes(source.name, bytes);
}

async function expand(source: Source, allowance: Allowance): Promise<Measured> {
  const size = await countBytes(source, allowance.bytes);
  if (size > allowance.bytes) {
    // The allowance is used up, so that a zip of a thousand bombs costs no more than one.
    allowance.bytes = 0;
    throw expandsTooFar();
  }
  allowance.bytes -= size;
  return { source, size };
}

/** Stops as soon as the count is past the limit. */
export async function countBytes(source: Source, limit: number): Promise<number> {
  let count = 0;
  for await (const chunk of source.open()) {
    count += chunk.length;
    if (count > limit) break;
  }
  return count;
}

function expandsTooFar(): Refusal {
  const message = `The archive expands to more than the limit of ${inMebibytes(LIMITS.expandedBytes)}. Send it in parts.`;
  return new Refusal("limit.expanded-size", message);
}

function inMebibytes(bytes: number): string {
  return `${grouped(bytes / 2 ** 20)} MiB`;
}
