import { createReadStream, readSync } from "node:fs";
import { open, readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { Source } from "../intake/source.ts";
import { LIMITS } from "../report/limits.ts";
import { type ReadableFile, readRange, Spool } from "../store/spool.ts";

export const STANDARD_INPUT = "-";

/** A regular file. It is read only as far as it reaches now, so that every reading sees the same bytes. */
export async function fileSource(path: string): Promise<Source> {
  const { size } = await stat(path);
  return {
    name: path,
    size,
    async *open(range = { start: 0, end: size }): AsyncIterable<Uint8Array> {
      const file = await open(path);
      try {
        yield* readRange(readingInPlace(file.fd), range);
      } finally {
        await file.close();
      }
    },
  };
}

/** Reads synchronously, because an asynchronous read of each piece costs more than the read itself. */
function readingInPlace(descriptor: number): ReadableFile {
  return { read: (...where) => Promise.resolve({ bytesRead: readSync(descriptor, ...where) }) };
}

/** Calls `use` with a source for any path. Standard input and pipes can be read only once, so they are copied first. */
export async function withSource<Result>(path: string, use: (source: Source) => Promise<Result>): Promise<Result> {
  if (path !== STANDARD_INPUT && (await stat(path)).isFile()) return use(await fileSource(path));
  const spool = new Spool();
  try {
    for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      await spool.write(chunk);
      if (spool.size > LIMITS.fileBytes) break;
    }
    return await use(spool.source(path));
  } finally {
    await spool.close();
  }
}

/** A folder's files at any depth, by name, without hidden ones or linked folders. Any other path stands for itself. */
export async function filesUnder(path: string): Promise<string[]> {
  if (path === STANDARD_INPUT || !(await stat(path)).isDirectory()) return [path];
  const entries = await readdir(path, { withFileTypes: true });
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".")) continue;
    const child = join(path, entry.name);
    if (entry.isDirectory()) files.push(await filesUnder(child));
    else if (entry.isFile() || (entry.isSymbolicLink() && (await leadsToFile(child)))) files.push([child]);
  }
  return files.flat();
}

/** A broken link counts, so that reading it reports the fault. */
function leadsToFile(link: string): Promise<boolean> {
  return stat(link).then(
    (target) => target.isFile(),
    () => true,
  );
}

/** The operating system's reason, in its own plain words. Any other error is a fault of ours, and is thrown on. */
export function systemCause(error: unknown): string {
  const { syscall, errno = 0, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) throw error;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
