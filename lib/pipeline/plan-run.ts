import { readOptionsOf } from "../config/read-options.ts";
import type { Partner } from "../config/schema.ts";
import type { Source } from "../intake/source.ts";
import type { SecondReading } from "../reading/read.ts";
import type { Context } from "../runtime/runtime.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import { digest } from "../store/keys.ts";
import { reserveControlNumbers } from "../store/ledger.ts";
import { partnerOf } from "../store/partner-of.ts";
import { EDITION } from "../store/rereadings.ts";
import type { FileEnding } from "../tracking/news-writer.ts";
import type { Checkpoints } from "./checkpoints.ts";
import { findEarlierOriginal, findOriginal } from "./duplicates.ts";
import { inspect } from "./inspect.ts";
import { answerInOrder } from "./measure.ts";

/** Everything that is decided about one processing of a file before its first row is written. */
export interface RunPlan {
  partner: Partner | undefined;
  reading: SecondReading;
  outcome: Omit<Outcome, "processedAt" | "pages" | "messages">;
  /** False for a replay that ends as before, which answers nobody again. */
  isNews: boolean;
  ending: FileEnding;
  checkpoints: Checkpoints;
}

export async function planRun(
  context: Context,
  record: FileRecord,
  dropped: Source,
  replayId?: string,
): Promise<RunPlan> {
  const { fileId, outcome: earlier } = record;
  const partner = partnerOf(context.config, record.origin.key);
  const options = partner ? readOptionsOf(partner) : {};
  const { source, verdict, contentDigest, reused, emptyTransmissions, checkpoints } = await inspect(
    context,
    record,
    dropped,
    options,
  );
  let duplicateOf: string | undefined;
  if (verdict.documents.accepted > 0) duplicateOf = await findOriginal(context, fileId, contentDigest);
  else if (verdict.documents.rejected > 0)
    duplicateOf = await findEarlierOriginal(context.stack, fileId, contentDigest);
  const status = duplicateOf ? "duplicate" : verdict.status;
  const documents = duplicateOf ? { accepted: 0, rejected: 0 } : verdict.documents;
  const revision = (earlier?.revision ?? 0) + 1;
  const isNews =
    earlier?.status !== status ||
    earlier.documents.accepted !== documents.accepted ||
    earlier.documents.rejected !== documents.rejected;
  // An attempt that would write other rows than the last has another run, or its outcome would show both sets.
  const run = `${revision}-${digest([contentDigest, duplicateOf, partner], 8)}`;
  const { rows } = checkpoints.saved;
  // The acknowledgements that a run has already stored bear its stamp.
  const kept = rows?.run === run ? rows : isNews ? undefined : earlier;
  const stamp = kept?.stamp ?? (await newStamp(context, record, revision, verdict.acknowledgementCount));
  return {
    partner,
    isNews,
    checkpoints,
    ending: { verdict, duplicateOf, emptyTransmissions, isNumberReused: reused.size > 0 },
    reading: {
      source,
      options,
      verdict,
      stamp: { ...stamp, time: new Date(stamp.time) },
      isControlNumberReused: answerInOrder(reused),
    },
    outcome: {
      run,
      revision,
      replayId,
      format: verdict.format,
      status,
      duplicateOf,
      contentDigest,
      edition: EDITION,
      documents,
      // DynamoDB refuses an attribute with no name, and a damaged document may have no type.
      types: Object.fromEntries(Object.entries(verdict.types).filter(([type]) => type !== "")),
      testDocuments: verdict.testDocuments,
      findings: verdict.findingCounts,
      actions: duplicateOf ? 0 : verdict.actionCount,
      stamp,
    },
  };
}

async function newStamp(
  { stack, clock }: Context,
  { fileId, partner, receivedAt, outcome }: FileRecord,
  revision: number,
  count: number,
): Promise<Outcome["stamp"]> {
  return {
    controlNumber: count > 0 ? await reserveControlNumbers(stack, partner, count, `${fileId}#${revision}`) : 0,
    time: outcome ? clock.now().toISOString() : receivedAt,
  };
}
