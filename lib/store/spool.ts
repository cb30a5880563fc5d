import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHUNK_BYTES, type Source, sourceFromBytes } from "../intake/source.ts";

const HELD_IN_MEMORY = 4 * 1024 * 1024;

/** Holds bytes for later: in memory while they are few, and then in a temporary file. */
export class Spool {
  size = 0;
  #held: Uint8Array[] = [];
  #file: FileHandle | undefined;

  async write(bytes: Uint8Array): Promise<void> {
    this.size += bytes.length;
    if (this.size <= HELD_IN_MEMORY) {
      // A copy, because a small buffer is often a slice of a shared one, and would keep the whole of that.
      this.#held.push(new Uint8Array(bytes));
      return;
    }
    if (this.#file === undefined) {
      this.#file = await openNameless();
      await this.#file.appendFile(Buffer.concat(this.#held.splice(0)));
    }
    await this.#file.appendFile(bytes);
  }

  /** What has been written. It can be read until the spool is closed. */
  source(name: string): Source {
    const { size } = this;
    const file = this.#file;
    if (file === undefined) return sourceFromBytes(name, Buffer.concat(this.#held));
    return { name, size, open: (range = { start: 0, end: size }): AsyncIterable<Uint8Array> => readRange(file, range) };
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}

export interface ReadableFile {
  read(buffer: Buffer, offset: number, length: number, position: number): Promise<{ bytesRead: number }>;
}

export async function* readRange(file: ReadableFile, range: { start: number; end: number }): AsyncIterable<Uint8Array> {
  for (let at = range.start; at < range.end; ) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, range.end - at));
    const { bytesRead } = await file.read(buffer, 0, buffer.length, at);
    if (bytesRead === 0) throw Object.assign(new Error("it shrank while it was being read"), { syscall: "read" });
    yield buffer.subarray(0, bytesRead);
    at += bytesRead;
  }
}

/** Unlinked at once, so that even a killed process leaves no partner's data behind. */
export async function openNameless(folder: string = tmpdir()): Promise<FileHandle> {
  const path = join(folder, `tradedrop-${crypto.randomUUID()}`);
  const file = await open(path, "wx+", 0o600);
  await unlink(path);
  return file;
}

/** A source that is fetched when first opened, and never again. */
export function downloadOnce(remote: Source): Source & Pick<Spool, "close"> {
  const spool = new Spool();
  let download: Promise<Source> | undefined;
  const fetchAll = async (): Promise<Source> => {
    for await (const chunk of remote.open()) await spool.write(chunk);
    return spool.source(remote.name);
  };
  return {
    name: remote.name,
    size: remote.size,
    async *open(range?: { start: number; end: number }): AsyncIterable<Uint8Array> {
      download ??= fetchAll();
      yield* (await download).open(range);
    },
    close: () => spool.close(),
  };
}
