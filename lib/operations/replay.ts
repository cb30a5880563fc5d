import { randomUUID } from "node:crypto";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import type { Config } from "../config/schema.ts";
import { requestMessage } from "../pipeline/requests.ts";
import { UsageError } from "../report/usage-error.ts";
import { type FileRecord, isSettled } from "../store/files.ts";
import { readConfig } from "../store/objects.ts";
import { NO_PARTNER, partnerOf } from "../store/partner-of.ts";
import type { Stack } from "../store/stack.ts";
import { awaitFile } from "./drop.ts";

/** Resolves with the file's new record, or with its entries' if it proved to be a zip. */
export type Completion = () => Promise<FileRecord[]>;

async function enqueue({ sqs, resources }: Stack, MessageBody: string): Promise<void> {
  await sqs.send(new SendMessageCommand({ QueueUrl: resources.queueUrl, MessageBody }));
}

/** Without its partner a file would be rejected as a stray, and its holds would leave the open list. */
export function whyNotAgain(config: Config, { fileId, partner, origin }: FileRecord): string | undefined {
  if (partner === NO_PARTNER || partnerOf(config, origin.key)) return undefined;
  return `File ${fileId} came from ${partner}, who is not in the current configuration, so it was left as it is. Use a configuration that has that partner.`;
}

async function requirePartner(stack: Stack, record: FileRecord): Promise<void> {
  const reason = whyNotAgain(await readConfig(stack), record);
  if (reason) throw new UsageError(reason);
}

function hasFailedAgain(before: FileRecord, after: FileRecord): boolean {
  return after.failure !== undefined && after.failure.at !== before.failure?.at;
}

/** Asks the pipeline to process a stored original again, under the configuration that it has now. */
export async function replayFile(stack: Stack, record: FileRecord): Promise<Completion> {
  const { fileId, origin, receivedAt, entry } = record;
  await requirePartner(stack, record);
  const id = randomUUID();
  await enqueue(stack, requestMessage({ kind: "file", origin, receivedAt, replay: { id, entry } }));
  const isReplayed = ({ outcome, history = [], entries }: FileRecord): boolean =>
    entries !== undefined || [outcome, ...history].some((each) => each?.replayId === id);
  return () =>
    awaitFile(
      stack,
      fileId,
      (now) => hasFailedAgain(record, now) || (isReplayed(now) && isSettled(now) && !now.failure),
    );
}

/** Sends a failed file's message again. It takes up where it stopped. */
export async function redriveFile(stack: Stack, record: FileRecord): Promise<Completion> {
  const { fileId, failure } = record;
  if (failure === undefined)
    throw new UsageError(`File ${fileId} has not failed. To process it again, run: tradedrop replay ${fileId}`);
  await requirePartner(stack, record);
  await enqueue(stack, failure.message);
  return () =>
    awaitFile(stack, fileId, (now) => hasFailedAgain(record, now) || (now.failure === undefined && isSettled(now)));
}
