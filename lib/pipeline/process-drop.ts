import type { Source } from "../intake/source.ts";
import { unpack } from "../intake/unpack.ts";
import { Refusal } from "../report/limits.ts";
import { quote } from "../report/text.ts";
import { type Context, OutOfTime } from "../runtime/runtime.ts";
import { entryId, type FileIdentity, type FileRecord, saveFile } from "../store/files.ts";
import { originalSource } from "../store/objects.ts";
import { asksForTestAlert, DOCTOR, partnerOf } from "../store/partner-of.ts";
import { downloadOnce } from "../store/spool.ts";
import { watchTemporaryFile } from "../store/temporary-files.ts";
import { announce } from "./announce.ts";
import { withClaim } from "./claim.ts";
import { refused } from "./inspect.ts";
import { planRun } from "./plan-run.ts";
import { type FileRequest, identify, isFolderMarker, isTemporaryName } from "./requests.ts";
import { storeFile } from "./store-file.ts";
import { raiseTestAlert } from "./test-alert.ts";

/** An item must stay small, so the middle of a very long history is let go. */
const HISTORY_KEPT = 50;

/** What happens to one object in the inbound bucket. Running it again, at any point, changes nothing twice. */
export async function processDrop(context: Context, request: FileRequest): Promise<void> {
  const { origin, replay } = request;
  if (await setAside(context, request)) return;

  const identity = identify(context.config, request);
  const download = downloadOnce(originalSource(context.stack, origin));
  try {
    const dropped = partnerOf(context.config, origin.key) ? download : refused(identity.file, strayRefusal(origin.key));
    let entries = 0;
    for await (const source of unpack(dropped)) {
      if (source.name === dropped.name) return void (await processFile(context, identity, source, replay?.id));
      const entry = ++entries;
      if (replay?.entry !== undefined && replay.entry !== entry) continue;
      const file = { ...identity, fileId: entryId(identity.fileId, entry), file: source.name, entry };
      const didWork = await processFile(context, file, source, replay?.id);
      if (didWork && !context.hasTime())
        throw new OutOfTime(`Archive ${identity.fileId} is done as far as entry ${entry}`);
    }
    await withClaim(context, identity, async (record) => ({ ...record, entries, failure: undefined }));
  } finally {
    await download.close();
  }
}

/** Deals with an object that is no file, or not yet one. False for any other. */
export async function setAside({ stack }: Context, { origin, receivedAt }: FileRequest): Promise<boolean> {
  if (!isTemporaryName(origin.key)) return isFolderMarker(origin);
  await watchTemporaryFile(stack, origin.key, receivedAt);
  return true;
}

function strayRefusal(key: string): Refusal {
  return new Refusal(
    "file.unknown-partner",
    `The file was dropped at ${quote(key)}, which is in no partner's folder, so it was kept but not read. ` +
      "Drop it under the right partner's id, or add the partner and replay it.",
  );
}

/** False if nothing was left to do. */
async function processFile(
  context: Context,
  identity: FileIdentity,
  source: Source,
  replayId?: string,
): Promise<boolean> {
  let before: FileRecord | undefined;
  const after = await withClaim(context, identity, async (claimed) => {
    before = claimed;
    // An earlier attempt may have stored the file and died before it had told everyone.
    let record = await announce(context, { ...claimed, failure: undefined }, true);
    const outcomes = [...(record.history ?? []), ...(record.outcome ? [record.outcome] : [])];
    const isDone = replayId === undefined ? outcomes.length > 0 : outcomes.some((past) => past.replayId === replayId);
    if (isDone || record.entries !== undefined) return record;

    record = { ...record, partner: identity.partner };
    const outcome = await storeFile(context, record, await planRun(context, record, source, replayId));
    outcomes.splice(1, Math.max(0, outcomes.length - HISTORY_KEPT));
    record = { ...record, outcome, progress: undefined, sent: 0, history: outcomes };
    // This one write makes all of the file's rows visible.
    await saveFile(context.stack, record, context.lease.owner);
    reportProcessed(context, record.fileId, record.partner, outcome);
    return announce(context, record, false);
  });
  if (asksForTestAlert(identity.origin.key)) await raiseTestAlert(context, identity);
  return after.outcome?.run !== before?.outcome?.run || after.sent !== before?.sent;
}

function reportProcessed(
  { telemetry }: Context,
  fileId: string,
  partner: string,
  outcome: NonNullable<FileRecord["outcome"]>,
): void {
  const { format, status, documents, actions, revision } = outcome;
  telemetry.info("File processed", { fileId, partner, format, status, documents, actions, revision });
  if (partner === DOCTOR) return;
  telemetry.count("FilesProcessed", 1);
  telemetry.count("DocumentsStored", documents.accepted);
  if (status === "rejected" || status === "partially-accepted") telemetry.count("FilesRejected", 1);
}
