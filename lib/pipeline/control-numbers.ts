import { isWithin } from "../reading/tally.ts";
import type { FileVerdict } from "../reading/validate.ts";
import type { Context } from "../runtime/runtime.ts";
import type { FileIdentity } from "../store/files.ts";
import { claimControlNumber, type Interchange, leaveControlNumber } from "../store/ledger.ts";
import { inParallel } from "../store/parallel.ts";
import type { Checkpoints } from "./checkpoints.ts";
import type { SeenInterchange } from "./measure.ts";
import { holderRereader } from "./upgrade/reread.ts";

/** Each takes a call of its own, so this many take a second or two. */
const INTERCHANGES_PER_CHECKPOINT = 1000;

/** Gives the places, counted from 0, of the interchanges whose control numbers were used before. */
export async function findReused(
  context: Context,
  file: FileIdentity,
  { interchanges, verdict }: { interchanges: readonly SeenInterchange[]; verdict: FileVerdict },
  checkpoints: Checkpoints,
): Promise<Set<number>> {
  let checked = checkpoints.saved.interchanges?.checked ?? 0;
  const reused = fromBits(checkpoints.saved.interchanges?.reused ?? "");
  const digestToday = holderRereader(context);
  while (checked < interchanges.length) {
    const end = Math.min(checked + INTERCHANGES_PER_CHECKPOINT, interchanges.length);
    const some = interchanges.slice(checked, end).map((each, index) => ({ ...each, place: checked + index }));
    const byNumber = Map.groupBy(some, ({ key }) => key);
    await inParallel([...byNumber.values()], async (sharingOneNumber) => {
      for (const each of sharingOneNumber) {
        const rival = each.documents > 0 ? await findRival(context, file, each, verdict) : undefined;
        if (rival && (await digestToday(rival)) !== each.digest) reused.add(each.place);
      }
    });
    checked = end;
    if (interchanges.length > INTERCHANGES_PER_CHECKPOINT)
      await checkpoints.save({ interchanges: { checked, reused: toBits(reused, checked) } });
  }
  return reused;
}

/** Only an interchange accepted whole takes its control number, so a rejected one never blocks its corrected resend. */
function findRival(
  { stack, clock }: Context,
  { partner, fileId }: FileIdentity,
  interchange: SeenInterchange & { place: number },
  { condemned }: FileVerdict,
): Promise<Interchange | undefined> {
  const { firstDocument, documents, hasRejects } = interchange;
  let isWhole = !hasRejects;
  for (let index = firstDocument; isWhole && index < firstDocument + documents; index++)
    isWhole = !isWithin(condemned, index);
  return (isWhole ? claimControlNumber : leaveControlNumber)(stack, partner, { ...interchange, fileId }, clock.now());
}

/** A bit for each place, because a list of them all could outgrow the file's record. */
function toBits(places: ReadonlySet<number>, length: number): string {
  const bytes = Buffer.alloc(places.size > 0 ? Math.ceil(length / 8) : 0);
  for (const place of places) bytes[place >> 3] = (bytes[place >> 3] as number) | (1 << (place % 8));
  return bytes.toString("base64");
}

function fromBits(bits: string): Set<number> {
  const places = new Set<number>();
  for (const [index, byte] of Buffer.from(bits, "base64").entries())
    for (let bit = 0; bit < 8; bit++) if (byte & (1 << bit)) places.add(8 * index + bit);
  return places;
}
