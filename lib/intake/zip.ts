import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import zlib from "node:zlib";
import yauzl, { type Entry } from "yauzl";
import { LIMITS, Refusal } from "../report/limits.ts";
import { printable, shorten } from "../report/text.ts";
import { damagedArchive, inflate } from "./inflate.ts";
import { CHUNK_BYTES, type Source } from "./source.ts";

export interface ZipListing {
  /** Without folders and system files such as `__MACOSX`. Listing stops once there are more than the limit. */
  files: Source[];
  /** What the directory says the files hold. An entry that gives more than its share is refused. */
  claimedBytes: number;
  isOfficeDocument: boolean;
  hasTooManyEntries: boolean;
}

const STORED = 0;
const DEFLATED = 8;
const END_RECORD = { signature: "PK\x05\x06", length: 22, longestComment: 0xffff };
const LOCAL_HEADER_BYTES = 30;
/** Folders and system files do not count against the limit on files, but cannot be endless either. */
const MOST_DIRECTORY_ENTRIES = 10 * LIMITS.archiveEntries;
const LITTER = /(?:^|\/)(?:__MACOSX\/|(?:\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const OFFICE_PART = /^(?:\[Content_Types\]\.xml|META-INF\/manifest\.xml)$/;

/** Serves yauzl's many small reads from a window, since each read of the source may be a request to S3. */
class SourceReader extends yauzl.RandomAccessReader {
  /** What the source itself threw, which says nothing about the zip. */
  failure: unknown;
  readonly #source: Source;
  readonly #size: number;
  #window: Buffer = Buffer.alloc(0);
  #start = 0;

  constructor(source: Source, size: number) {
    super();
    this.#source = source;
    this.#size = size;
  }

  async bytesAt(start: number, length: number): Promise<Buffer> {
    if (start + length > this.#size) throw new RangeError("past the end of the zip");
    if (start < this.#start || start + length > this.#start + this.#window.length) {
      const end = Math.min(this.#size, start + Math.max(length, CHUNK_BYTES));
      this.#window = await buffer(this.#source.open({ start, end })).catch((error: unknown) => {
        this.failure = error;
        throw error;
      });
      this.#start = start;
    }
    return this.#window.subarray(start - this.#start, start - this.#start + length);
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    this.bytesAt(position, length)
      .then((bytes) => done(null, bytes.copy(target, offset)))
      .catch(done);
  }

  /** The zip's size without any padding after it, which yauzl would refuse. */
  async unpaddedSize(): Promise<number> {
    const start = Math.max(0, this.#size - END_RECORD.length - END_RECORD.longestComment);
    const tail = await this.bytesAt(start, this.#size - start);
    const at = tail.lastIndexOf(END_RECORD.signature, -END_RECORD.length, "latin1");
    if (at < 0) return this.#size;
    const end = at + END_RECORD.length;
    return start + end + tail.readUInt16LE(end - 2);
  }
}

/** Reads a zip's directory. Nothing is expanded until a file is opened. */
export async function listZip(source: Source, size: number): Promise<ZipListing> {
  const reader = new SourceReader(source, size);
  const listing: ZipListing = { files: [], claimedBytes: 0, isOfficeDocument: false, hasTooManyEntries: false };
  const taken = new Set<string>();
  try {
    const options = { decodeStrings: false, validateEntrySizes: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, await reader.unpaddedSize(), options);
    if (zip.entryCount > MOST_DIRECTORY_ENTRIES) return { ...listing, hasTooManyEntries: true };
    for await (const entry of zip.eachEntry()) {
      const path = pathOf(entry);
      listing.isOfficeDocument ||= OFFICE_PART.test(path);
      if ((path.endsWith("/") && entry.uncompressedSize === 0) || LITTER.test(path)) continue;
      listing.claimedBytes += entry.uncompressedSize;
      const name = `${source.name}/${harmlessName(path, taken)}`;
      listing.files.push({ name, open: () => readEntry(source, size, entry) });
      listing.hasTooManyEntries = listing.files.length > LIMITS.archiveEntries;
      if (listing.hasTooManyEntries) break;
    }
  } catch {
    throw reader.failure ?? damagedArchive("The zip is cut off or damaged: its list of files cannot be read.");
  }
  return listing;
}

/** Many tools write UTF-8 names without setting the flag that says so. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? generalPurposeBitFlag | 0x800 : generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

/** A safe name for an entry: no path out of the zip, no control characters, and unlike any other entry's. */
function harmlessName(path: string, taken: Set<string>): string {
  const parts = path.split("/").filter((part) => !/^\.{0,2}$/.test(part));
  const base = shorten(printable(parts.join("/")), 255) || "unnamed";
  let name = base;
  for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
  taken.add(name);
  return name;
}

async function* readEntry(zip: Source, zipSize: number, entry: Entry): AsyncIterable<Uint8Array> {
  if (entry.isEncrypted()) {
    const message = "The zip is protected by a password. Ask the sender to send it without one.";
    throw new Refusal("file.encrypted-archive", message);
  }
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    const message = `The zip uses compression method ${entry.compressionMethod}. Ask the sender to use the ordinary one, Deflate.`;
    throw new Refusal("file.unsupported-archive", message);
  }
  const stored = storedBytes(zip, zipSize, entry);
  const isDeflated = entry.compressionMethod === DEFLATED && entry.compressedSize > 0;
  let [length, checksum] = [0, 0];
  for await (const chunk of isDeflated ? inflate(stored, zlib.createInflateRaw({ chunkSize: CHUNK_BYTES })) : stored) {
    length += chunk.length;
    if (length > entry.uncompressedSize) throw damagedArchive("This file of the zip is larger than the zip says.");
    // Before 20.15, Node has no crc32, and only the length is checked.
    checksum = zlib.crc32?.(chunk, checksum) ?? entry.crc32;
    yield chunk;
  }
  if (length !== entry.uncompressedSize || checksum !== entry.crc32) {
    throw damagedArchive("This file of the zip is damaged: it does not match its checksum.");
  }
}

async function* storedBytes(zip: Source, zipSize: number, entry: Entry): AsyncIterable<Uint8Array> {
  const range = (start: number, length: number): AsyncIterable<Uint8Array> => {
    if (start + length > zipSize) throw damagedArchive("This file of the zip is cut off.");
    return zip.open({ start, end: start + length });
  };
  const headerAt = entry.relativeOffsetOfLocalHeader;
  const header = await buffer(range(headerAt, LOCAL_HEADER_BYTES));
  const nameAndExtraBytes = header.readUInt16LE(26) + header.readUInt16LE(28);
  if (entry.compressedSize > 0) yield* range(headerAt + LOCAL_HEADER_BYTES + nameAndExtraBytes, entry.compressedSize);
}
