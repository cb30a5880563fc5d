import { Busy, type Context } from "../runtime/runtime.ts";
import { getFile, isHeld } from "../store/files.ts";
import { claimContent } from "../store/ledger.ts";

/** Twins dropped together are common, and the first usually takes well under a second. */
const WAITS_FOR_TWIN: readonly number[] = [100, 200, 400, 800, 1600];

/** The file that already holds this content, or undefined if this file now does. */
export async function findOriginal(
  { stack, clock, epoch }: Context,
  fileId: string,
  contentDigest: string,
): Promise<string | undefined> {
  let claim = await claimContent(stack, contentDigest, fileId);
  for (let look = 0; claim.fileId !== fileId; look++) {
    const twin = await getFile(stack, claim.fileId);
    if (twin?.outcome?.contentDigest === contentDigest && twin.outcome.status !== "duplicate") return twin.fileId;
    const wait = WAITS_FOR_TWIN[look];
    if (wait === undefined) throw new Busy(`File ${claim.fileId} has the same content and is still being stored`);
    if (twin !== undefined && isHeld(twin, epoch, clock.now())) await clock.sleep(wait);
    // The holder failed before it stored anything, and must not turn its resend into a duplicate of nothing.
    else claim = await claimContent(stack, contentDigest, fileId, claim);
  }
  return undefined;
}
