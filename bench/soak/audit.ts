import { json } from "node:stream/consumers";
import { paginateListObjectsV2 } from "@aws-sdk/client-s3";
import type { LocalStack } from "../../lib/local/local-stack.ts";
import { type FileRecord, listFiles, statusOf } from "../../lib/store/files.ts";
import { mentionsOf } from "../../lib/store/mentions.ts";
import { openReport } from "../../lib/store/objects.ts";
import type { Stack } from "../../lib/store/stack.ts";
import { countItems, listItems } from "../../lib/tracking/list.ts";
import type { SoakFile } from "./files.ts";
import { SOAK_CONFIG } from "./receiver.ts";

export interface Audit {
  lost: string[];
  doubled: string[];
  duplicates: number;
  emails: number;
  openItems: number;
  /** Messages that came again with the same id and text, which is allowed after a fault. */
  repeats: number;
}

/** How an email or a digest names the file whose outcome it reports. */
const OUTCOME_OF = /(?<=tradedrop show |\()[\da-f]{16}\b/g;

async function countOf(items: AsyncIterable<unknown>): Promise<number> {
  let count = 0;
  for await (const _ of items) count += 1;
  return count;
}

async function outboundKeys({ s3, resources }: Stack): Promise<string[]> {
  const keys: string[] = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client: s3 }, { Bucket: resources.outboundBucket }))
    keys.push(...Contents.map(({ Key = "" }) => Key));
  return keys;
}

async function hasReport(stack: Stack, { fileId, outcome }: FileRecord): Promise<boolean> {
  const report = await openReport(stack, { fileId, run: outcome?.run ?? "" }).then(json, () => undefined);
  return report !== undefined && (report as { status: string }).status === outcome?.status;
}

/** Holds what the stack stored, and what its subscribers received, against what each file should have led to. */
export async function audit(
  { stack, mailbox }: LocalStack,
  files: readonly SoakFile[],
  byWebhook: readonly (string | undefined)[],
): Promise<Audit> {
  const lost: string[] = [];
  const doubled: string[] = [];
  const expect = (what: string, found: number, wanted: number): void => {
    if (found !== wanted) (found < wanted ? lost : doubled).push(`${what}: ${found}, expected ${wanted}`);
  };

  const { deliveries } = await mailbox.read();
  const distinct = [...new Map(deliveries.map((each) => [each.attributes.id + each.message, each])).values()];
  expect("texts for the messages' ids", distinct.length, new Set(distinct.map(({ attributes }) => attributes.id)).size);
  const emails = distinct.filter(({ topic }) => topic === "alerts");
  const answers = distinct.filter(({ topic }) => topic === "acknowledgements");
  const alerted = emails.flatMap(({ message }) => message.match(OUTCOME_OF) ?? []);
  const numbers = answers.flatMap(({ message }) => /IEA\*1\*(\d+)/.exec(message)?.[1] ?? []);
  expect("uses of the outbound control numbers", numbers.length, new Set(numbers).size);
  const outbound = await outboundKeys(stack);
  const records: FileRecord[] = [];
  for await (const record of listFiles(stack)) records.push(record);
  expect("files listed", records.length, files.length);
  const place = { stack, config: SOAK_CONFIG, now: new Date() };
  const items = await Array.fromAsync(listItems(place));
  expect("rows on the open list", (await countItems(place)).count, items.length);

  for (const { key, fileId = "none", kind } of files) {
    const record = records.find((each) => each.fileId === fileId);
    const isAlerted = kind.isAlerted && record?.outcome?.status !== "duplicate";
    expect(`reports of ${key}`, Number(record !== undefined && (await hasReport(stack, record))), 1);
    expect(`outcomes of ${key}`, record?.outcome?.revision ?? 0, 1);
    expect(`outbound files for ${key}`, outbound.filter((name) => name.includes(fileId)).length, 1);
    expect(`acknowledgements of ${key}`, answers.filter(({ attributes }) => attributes.fileId === fileId).length, 1);
    for (const [channel, fileIds] of Object.entries({ emails: alerted, webhooks: byWebhook })) {
      const count = fileIds.filter((id) => id === fileId).length;
      expect(`${channel} about ${key}`, count, isAlerted === undefined ? Math.min(count, 1) : Number(isAlerted));
    }
    const rejections = items.filter((item) => item.topic === "rejected-file" && item.fileId === fileId);
    expect(`items for the rejection of ${key}`, rejections.length, Number(kind.status === "rejected"));
  }
  for (const [reference, kind] of new Map(files.map((file) => [file.reference, file.kind]))) {
    const twins = files.filter((file) => file.reference === reference).map(({ fileId }) => fileId);
    const stored = records.filter((record) => twins.includes(record.fileId) && statusOf(record) === kind.status);
    expect(
      `${kind.status} files of ${reference}`,
      stored.length,
      kind.status === "rejected" ? twins.length : kind.followedBy ? 2 : 1,
    );
    const open = items.filter(({ references }) => references.some(({ value }) => value === reference));
    expect(`open items of ${reference}`, open.length, kind.open);
    expect(`documents of ${reference}`, await countOf(mentionsOf(stack, reference)), kind.mentions);
  }
  const duplicates = records.filter((record) => statusOf(record) === "duplicate").length;
  return {
    lost,
    doubled,
    duplicates,
    emails: emails.length,
    openItems: items.length,
    repeats: deliveries.length - distinct.length,
  };
}
