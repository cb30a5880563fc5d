import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { GetObjectCommand, HeadObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import type { Config } from "../config/schema.ts";
import { encodeWindows1252 } from "../intake/code-pages.ts";
import type { Source } from "../intake/source.ts";
import { Refusal } from "../report/limits.ts";
import type { RunKey } from "./keys.ts";
import type { Stack } from "./stack.ts";

/** One version of one object in the inbound bucket. */
export interface Origin {
  key: string;
  versionId?: string;
  /** Without its quotes. It tells uploads apart only where the bucket keeps no versions. */
  eTag?: string;
  size: number;
}

type Body = AsyncIterable<Uint8Array | string>;

/** Keys are `<partner>/<name>`, with any folders between. A key with no folder has no partner. */
export function splitKey(key: string): { folder: string | undefined; name: string } {
  const parts = key.split("/");
  return { folder: parts.length > 1 ? parts[0] : undefined, name: parts.findLast((part) => part !== "") ?? key };
}

function isMissing(error: unknown): boolean {
  return ["NoSuchKey", "NoSuchVersion", "NotFound"].includes((error as Error).name);
}

export async function readObject(stack: Stack, bucket: string, key: string): Promise<Readable> {
  return (await stack.s3.send(new GetObjectCommand({ Bucket: bucket, Key: key }))).Body as Readable;
}

/** Streams in parts, so the size need not be known. */
async function upload(
  stack: Stack,
  bucket: string,
  key: string,
  body: Body,
  type: string,
): Promise<Omit<Origin, "size">> {
  const stream = Readable.from(body, { objectMode: false });
  try {
    const params = { Bucket: bucket, Key: key, Body: stream, ContentType: type };
    const { VersionId, ETag } = await new Upload({ client: stack.s3, params, queueSize: 2 }).done();
    return { key, versionId: VersionId, eTag: ETag?.replaceAll('"', "") };
  } finally {
    // Making a report also writes rows, so it must have stopped before a failure is reported and the file retried.
    await finished(stream.destroy()).catch(() => undefined);
  }
}

export function putInbound(stack: Stack, key: string, body: Body): Promise<Omit<Origin, "size">> {
  return upload(stack, stack.resources.inboundBucket, key, body, "application/octet-stream");
}

/** The file as it was dropped, read from the bucket each time it is opened. */
export function originalSource(stack: Stack, { key, versionId, size }: Origin): Source {
  return {
    name: splitKey(key).name,
    size,
    async *open(range?: { start: number; end: number }): AsyncIterable<Uint8Array> {
      if (range && range.start >= Math.min(range.end, size)) return;
      const Range = range && `bytes=${range.start}-${range.end - 1}`;
      const input = { Bucket: stack.resources.inboundBucket, Key: key, VersionId: versionId, Range };
      const { Body } = await stack.s3.send(new GetObjectCommand(input)).catch((error: unknown) => {
        if (!isMissing(error)) throw error;
        throw new Refusal(
          "file.gone",
          "The file was deleted before it could be read. Ask the sender to send it again.",
        );
      });
      yield* Body as Readable;
    },
  };
}

export async function isInInbound(stack: Stack, key: string): Promise<boolean> {
  try {
    await stack.s3.send(new HeadObjectCommand({ Bucket: stack.resources.inboundBucket, Key: key }));
    return true;
  } catch (error) {
    if (isMissing(error)) return false;
    throw error;
  }
}

/** False if it is deleted or archived or, in a bucket that keeps no versions, if another upload has taken its place. */
export async function isOriginalAtHand(stack: Stack, { key, versionId, eTag }: Origin): Promise<boolean> {
  try {
    const input = { Bucket: stack.resources.inboundBucket, Key: key, VersionId: versionId };
    const { ETag, StorageClass, ArchiveStatus } = await stack.s3.send(new HeadObjectCommand(input));
    const isArchived = StorageClass === "GLACIER" || StorageClass === "DEEP_ARCHIVE" || ArchiveStatus !== undefined;
    return !isArchived && (eTag === undefined || ETag?.replaceAll('"', "") === eTag);
  } catch (error) {
    if (isMissing(error)) return false;
    throw error;
  }
}

export function reportKey({ fileId, run }: RunKey): string {
  return `reports/${fileId}/${run}.json`;
}

export async function putReport(stack: Stack, runKey: RunKey, json: Body): Promise<void> {
  await upload(stack, stack.resources.resultsBucket, reportKey(runKey), json, "application/json");
}

export function openReport(stack: Stack, runKey: RunKey): Promise<Readable> {
  return readObject(stack, stack.resources.resultsBucket, reportKey(runKey));
}

/** `label` makes the name unique. The partner's own file name comes first, reduced to what every client can fetch. */
export function outboundKey(partner: string, file: string, label: string): string {
  return `${partner}/${file
    .replace(/[^\w.-]+/g, "_")
    .replace(/^[.-]/, "_")
    .slice(0, 80)}.${label}`;
}

/** A retry leaves the object untouched, so that a partner who watches for new files does not fetch it twice. */
export async function putOutbound(stack: Stack, key: string, body: string, encoding?: "windows-1252"): Promise<void> {
  const input = {
    Bucket: stack.resources.outboundBucket,
    Key: key,
    Body: encoding === undefined ? body : encodeWindows1252(body),
    ContentType: `text/plain; charset=${encoding ?? "utf-8"}`,
    IfNoneMatch: "*",
  };
  await stack.s3.send(new PutObjectCommand(input)).catch((error: Error) => {
    if (error.name !== "PreconditionFailed") throw error;
  });
}

/** The configuration that the stack is running with. It was checked before it was stored. */
export async function readConfig(stack: Stack): Promise<Config> {
  const body = await readObject(stack, stack.resources.configBucket, stack.resources.configKey);
  return JSON.parse(Buffer.concat(await body.toArray()).toString());
}

export async function writeConfig(stack: Stack, config: Config): Promise<void> {
  const { configBucket: Bucket, configKey: Key } = stack.resources;
  await stack.s3.send(new PutObjectCommand({ Bucket, Key, Body: JSON.stringify(config) }));
}
