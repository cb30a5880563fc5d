/** A partner's two folders in the local buckets, as its SFTP session sees and changes them. */
import { randomBytes, randomUUID } from "node:crypto";
import {
  type _Object,
  CopyObjectCommand,
  DeleteObjectCommand,
  ListObjectsV2Command,
  paginateListObjectsV2,
} from "@aws-sdk/client-s3";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import type { Source } from "../intake/source.ts";
import { digest } from "./keys.ts";
import { readObject } from "./objects.ts";
import { inParallel } from "./parallel.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

export const KEY_BYTES = 1024;

export interface FolderObject {
  bucket: string;
  key: string;
  /** What the partner calls it, within its folder. A folder's marker ends with a slash. */
  path: string;
  size: number;
  modifiedAt: Date;
}

/** Each upload gets a folder of its own, because the local bucket keeps no versions and a reused name would overwrite. */
export function uploadKey(partner: string, name: string): string {
  return `${partner}/${randomBytes(6).toString("hex")}/${name}`;
}

/** The folder that `uploadKey` gives each upload. */
const HIDDEN_FOLDER = /^[0-9a-f]{12}\//;

/** All that a hidden folder's name or an outbound key is made of. */
const KEY_CHARACTERS = [..."-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"];

/**
 * The emulator sorts a page as a dictionary would, but starts the next by code point, and so skips keys.
 * A listing that overflows is therefore split by its next character instead of being continued.
 */
async function listObjects(stack: Stack, Bucket: string, Prefix: string): Promise<_Object[]> {
  const { Contents = [], IsTruncated } = await stack.s3.send(new ListObjectsV2Command({ Bucket, Prefix }));
  if (!IsTruncated) return Contents;
  const longer = await inParallel(KEY_CHARACTERS, (next) => listObjects(stack, Bucket, Prefix + next));
  return [...Contents.filter(({ Key }) => Key === Prefix), ...longer.flat()];
}

async function listFolder(stack: Stack, bucket: string, partner: string, start: string): Promise<FolderObject[]> {
  const objects = await listObjects(stack, bucket, `${partner}/${start}`);
  return objects.map(({ Key: key = "", Size: size = 0, LastModified: modifiedAt = new Date(0) }) => {
    return { bucket, key, path: key.slice(partner.length + 1), size, modifiedAt };
  });
}

export function listOutbound(stack: Stack, partner: string, startingWith: string): Promise<FolderObject[]> {
  return listFolder(stack, stack.resources.outboundBucket, partner, startingWith);
}

/** The bucket cannot be asked by time, so this reads the partner's whole listing, and keeps little of it. */
export async function droppedBetween(
  stack: Stack,
  partner: string,
  from: Date,
  to: Date,
): Promise<{ key: string; size: number }[]> {
  const found: { key: string; size: number }[] = [];
  const listing = { Bucket: stack.resources.inboundBucket, Prefix: `${partner}/` };
  for await (const { Contents = [] } of paginateListObjectsV2({ client: stack.s3 }, listing)) {
    for (const { Key: key = "", Size: size = 0, LastModified: at = from } of Contents)
      if (at > from && at <= to) found.push({ key, size });
  }
  return found;
}

function hiddenPartition(partner: string): string {
  return `HIDDEN#${partner}`;
}

/** Every upload that has not been removed, oldest first. Several may share a path, as versions do on AWS. */
export async function listInbound(stack: Stack, partner: string): Promise<FolderObject[]> {
  const [objects, marks] = await Promise.all([
    listFolder(stack, stack.resources.inboundBucket, partner, ""),
    stack.table.all<Key>({ partition: hiddenPartition(partner) }),
  ]);
  const hidden = new Set(marks.map(({ sk }) => sk));
  return objects
    .filter(({ key }) => !hidden.has(digest([key])))
    .map((object) => ({ ...object, path: object.path.replace(HIDDEN_FOLDER, "") }))
    .sort((a, b) => a.modifiedAt.getTime() - b.modifiedAt.getTime());
}

/** Stands in for a versioned bucket's delete marker: the upload is no longer listed, and can still be replayed. */
export async function hideInbound(stack: Stack, partner: string, key: string): Promise<void> {
  await stack.table.put<Key>({ pk: hiddenPartition(partner), sk: digest([key]) });
}

export async function deleteInbound(stack: Stack, key: string): Promise<void> {
  await stack.s3.send(new DeleteObjectCommand({ Bucket: stack.resources.inboundBucket, Key: key }));
}

export async function copyInbound(stack: Stack, fromKey: string, toKey: string): Promise<void> {
  const Bucket = stack.resources.inboundBucket;
  const CopySource = `${Bucket}/${encodeURIComponent(fromKey)}`;
  await stack.s3.send(new CopyObjectCommand({ Bucket, Key: toKey, CopySource }));
}

/** It can be opened only whole. */
export function objectSource(stack: Stack, { bucket, key, path, size }: FolderObject): Source {
  return {
    name: path,
    size,
    async *open(): AsyncIterable<Uint8Array> {
      yield* await readObject(stack, bucket, key);
    },
  };
}

/** Queues the event that Transfer Family sends when a session ends with a file open. */
export async function reportPartialUpload(stack: Stack, partner: string, key: string): Promise<void> {
  const event = {
    id: randomUUID(),
    source: "aws.transfer",
    "detail-type": "SFTP Server File Upload Failed",
    detail: {
      "status-code": "PARTIAL_UPLOAD",
      username: partner,
      "file-path": `/${stack.resources.inboundBucket}/${key}`,
    },
  };
  const { queueUrl: QueueUrl } = stack.resources;
  await stack.sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify(event) }));
}
