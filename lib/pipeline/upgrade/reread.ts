/** Reads files of an earlier edition again, so that each is known if it is sent again. It changes no outcome and tells nobody. */
import { readOptionsOf } from "../../config/read-options.ts";
import type { ReadOptions } from "../../formats/format.ts";
import type { Source } from "../../intake/source.ts";
import { unpack } from "../../intake/unpack.ts";
import type { Context } from "../../runtime/runtime.ts";
import { type Identity, identityOf } from "../../store/documents.ts";
import { type FileRecord, fileIdOf, getFile, type Outcome } from "../../store/files.ts";
import { type Interchange, renewControlNumber } from "../../store/ledger.ts";
import { isOriginalAtHand, originalSource } from "../../store/objects.ts";
import { inParallel } from "../../store/parallel.ts";
import { partnerOf } from "../../store/partner-of.ts";
import { isOfEarlierEdition, type Rereading, readRereading, saveRereading } from "../../store/rereadings.ts";
import { downloadOnce } from "../../store/spool.ts";
import { findOriginal } from "../duplicates.ts";
import { type Measurement, measure } from "../measure.ts";

/** Each takes a call. A number that is not renewed is settled by `holderRereader` if it ever comes again. */
const MOST_NUMBERS_RENEWED = 1000;
const HOLDERS_REMEMBERED = 100;

export type Rereader = Pick<Context, "stack" | "config" | "clock" | "epoch">;

/** Only a file that stored something can have a duplicate. */
export function needsRereading(file: FileRecord): boolean {
  return isOfEarlierEdition(file) && (file.outcome as Outcome).documents.accepted > 0;
}

/** Files that came in one zip share a download. */
export function byOriginal(files: readonly FileRecord[]): FileRecord[][] {
  return [...Map.groupBy(files, ({ origin }) => fileIdOf(origin)).values()];
}

/** `files` have one original. It is safe to repeat, and then reads nothing twice. */
export async function reread(context: Rereader, files: readonly FileRecord[]): Promise<void> {
  const claim = async ({ fileId }: FileRecord, { contentDigest }: Rereading): Promise<void> => {
    if (contentDigest !== undefined) await findOriginal(context, fileId, contentDigest);
  };
  const unread: FileRecord[] = [];
  for (const file of files) {
    const rereading = await readRereading(context.stack, file);
    if (rereading === undefined) unread.push(file);
    else await claim(file, rereading);
  }
  for await (const [file, source] of sourcesOf(context, unread))
    await claim(file, await rereadFile(context, file, source));
}

/** An original that is gone gives none. */
async function* sourcesOf({ stack }: Rereader, files: readonly FileRecord[]): AsyncGenerator<[FileRecord, Source]> {
  if (files[0] === undefined || !(await isOriginalAtHand(stack, files[0].origin))) return;
  const wanted = new Map(files.map((file) => [file.entry ?? 1, file]));
  const download = downloadOnce(originalSource(stack, files[0].origin));
  try {
    let entry = 0;
    for await (const source of unpack(download)) {
      const file = wanted.get(++entry);
      if (file !== undefined) yield [file, source];
      if (wanted.delete(entry) && wanted.size === 0) return;
    }
  } finally {
    await download.close();
  }
}

/** A partner that is no longer configured may come back, so its files are read too. */
function optionsOf({ config }: Rereader, { origin }: FileRecord): ReadOptions {
  const partner = partnerOf(config, origin.key);
  return partner ? readOptionsOf(partner) : {};
}

async function rereadFile(context: Rereader, file: FileRecord, source: Source): Promise<Rereading> {
  const { documents: stored, contentDigest: storedDigest } = file.outcome as Outcome;
  const options = optionsOf(context, file);
  const identities: Identity[] = [];
  const first = await measure(file.partner, source, options, new Set(), (document) => {
    identities.push(identityOf(file, document));
  });
  const isChanged = first.contentDigest !== storedDigest && identities.length > 0;
  const reused = isChanged ? await renewControlNumbers(context, file, first) : new Set<number>();
  const { contentDigest, verdict } =
    reused.size > 0 && stored.rejected > 0 ? await measure(file.partner, source, options, reused) : first;
  // If today's readers accept what was rejected, the file sent again brings something new.
  const isWhollyStored = stored.rejected === 0 || verdict.documents.accepted <= stored.accepted;
  const rereading = isChanged && isWhollyStored ? { contentDigest } : {};
  const areInStep = isChanged && identities.length === stored.accepted + stored.rejected;
  await saveRereading(context.stack, file, rereading, areInStep ? identities : []);
  return rereading;
}

/** Gives the places of the interchanges whose numbers something else holds. */
async function renewControlNumbers(
  { stack }: Rereader,
  { partner, fileId }: FileRecord,
  { interchanges }: Measurement,
): Promise<Set<number>> {
  const placed = interchanges.slice(0, MOST_NUMBERS_RENEWED).map((each, place) => ({ ...each, fileId, place }));
  const reused = new Set<number>();
  await inParallel([...Map.groupBy(placed, ({ key }) => key).values()], async (sharingOneNumber) => {
    for (const each of sharingOneNumber)
      if (each.documents > 0 && (await renewControlNumber(stack, partner, each))) reused.add(each.place);
  });
  return reused;
}

/** Gives the digest that the holder of a control number has today, which its row may not yet show. */
export function holderRereader(context: Rereader): (holder: Interchange) => Promise<string> {
  const readings = new Map<string, Promise<Measurement["interchanges"]>>();
  // One at a time, because holders may be large.
  let last: Promise<unknown> = Promise.resolve();
  const read = async (fileId: string): Promise<Measurement["interchanges"]> => {
    const file = await getFile(context.stack, fileId);
    if (file === undefined || !needsRereading(file)) return [];
    const reading = last.then(async () => {
      await reread(context, [file]);
      for await (const [, source] of sourcesOf(context, [file]))
        return (await measure(file.partner, source, optionsOf(context, file), new Set())).interchanges;
      return [];
    });
    last = reading;
    return reading;
  };
  return async ({ fileId, place, digest }) => {
    const reading = readings.get(fileId) ?? read(fileId);
    readings.set(fileId, reading);
    if (readings.size > HOLDERS_REMEMBERED) readings.delete(readings.keys().next().value as string);
    return (await reading)[place]?.digest ?? digest;
  };
}
