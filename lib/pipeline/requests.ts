import type { Config } from "../config/schema.ts";
import { type FileIdentity, fileIdOf } from "../store/files.ts";
import { type Origin, splitKey } from "../store/objects.ts";
import { NO_PARTNER, partnerOf } from "../store/partner-of.ts";

/** Process one dropped object. */
export interface FileRequest {
  kind: "file";
  origin: Origin;
  receivedAt: string;
  /** Process it again, or only this entry of it. The id makes a repeated request harmless. */
  replay?: { id: string; entry?: number };
  /** How many invocations have already run out of time on it, and handed it on. */
  handovers?: number;
}

/** An SFTP session dropped with a file still open. */
export interface PartialUpload {
  kind: "partial-upload";
  id: string;
  key: string;
}

export type Request = FileRequest | PartialUpload;

interface S3Record {
  eventName: string;
  eventTime: string;
  s3: { object: { key: string; size?: number; eTag?: string; versionId?: string | null } };
}

/** The messages on the queue. AWS adds fields over time, so only those that are read are named. */
interface Message {
  Event?: string;
  Records?: S3Record[];
  id?: string;
  source?: string;
  detail?: { "file-path"?: string };
  tradedrop?: 1;
  request?: FileRequest;
}

export function requestMessage(request: FileRequest): string {
  return JSON.stringify({ tradedrop: 1, request } satisfies Message);
}

/** Throws for a message that is not ours, which then takes the dead-letter path and is alerted on. */
export function parseMessage(body: string): Request[] {
  const message: Message = JSON.parse(body);
  if (message.Event === "s3:TestEvent") return [];
  if (message.Records)
    return message.Records.filter(({ eventName }) => eventName.includes("ObjectCreated")).map(fromS3);
  if (message.tradedrop === 1 && message.request) return [message.request];
  const path = message.source === "aws.transfer" ? message.detail?.["file-path"] : undefined;
  if (path !== undefined)
    return [{ kind: "partial-upload", id: message.id ?? path, key: path.replace(/^\/[^/]*\//, "") }];
  throw new Error("The queue message is not an S3 event, an upload failure or a replay");
}

function fromS3({ eventTime, s3: { object } }: S3Record): FileRequest {
  // Keys in events are form-encoded, and must be decoded exactly once.
  const key = decodeURIComponent(object.key.replaceAll("+", " "));
  const origin = {
    key,
    versionId: object.versionId ?? undefined,
    eTag: object.eTag?.replaceAll('"', ""),
    size: object.size ?? 0,
  };
  return { kind: "file", origin, receivedAt: new Date(eventTime).toISOString() };
}

export function identify(config: Config, { origin, receivedAt }: FileRequest): FileIdentity {
  const partner = partnerOf(config, origin.key)?.id ?? NO_PARTNER;
  return { fileId: fileIdOf(origin), file: splitKey(origin.key).name, partner, receivedAt, origin };
}

/** Clients upload under these names and rename when done. The rename arrives as a new object. */
export function isTemporaryName(key: string): boolean {
  return /\.(filepart|part|partial|tmp|temp|crdownload|uploading)$/i.test(key);
}

export function isFolderMarker({ key, size }: Origin): boolean {
  return key.endsWith("/") && size === 0;
}
