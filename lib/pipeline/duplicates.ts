import { Busy, type Context } from "../runtime/runtime.ts";
import { type FileRecord, getFile, isHeld } from "../store/files.ts";
import { claimContent, readContentClaim } from "../store/ledger.ts";
import { readRereading } from "../store/rereadings.ts";
import type { Stack } from "../store/stack.ts";

/** Twins dropped together are common, and the first usually takes well under a second. */
const WAITS_FOR_TWIN: readonly number[] = [100, 200, 400, 800, 1600];

/** The file that already holds this content, or undefined if this file now does. */
export async function findOriginal(
  { stack, clock, epoch }: Pick<Context, "stack" | "clock" | "epoch">,
  fileId: string,
  contentDigest: string,
): Promise<string | undefined> {
  let claim = await claimContent(stack, contentDigest, fileId);
  for (let look = 0; claim.fileId !== fileId; look++) {
    const twin = await getFile(stack, claim.fileId);
    if (twin && (await hasStored(stack, twin, contentDigest))) return twin.fileId;
    const wait = WAITS_FOR_TWIN[look];
    if (wait === undefined) throw new Busy(`File ${claim.fileId} has the same content and is still being stored`);
    if (twin !== undefined && isHeld(twin, epoch, clock.now())) await clock.sleep(wait);
    // The holder failed before it stored anything, and must not turn its resend into a duplicate of nothing.
    else claim = await claimContent(stack, contentDigest, fileId, claim);
  }
  return undefined;
}

/** Content that is rejected whole claims nothing. An earlier release may have accepted it, and then it is still a duplicate. */
export async function findEarlierOriginal(
  stack: Stack,
  fileId: string,
  contentDigest: string,
): Promise<string | undefined> {
  const claim = await readContentClaim(stack, contentDigest);
  const twin = claim && claim.fileId !== fileId ? await getFile(stack, claim.fileId) : undefined;
  return twin && (await hasStored(stack, twin, contentDigest)) ? twin.fileId : undefined;
}

async function hasStored(stack: Stack, file: FileRecord, contentDigest: string): Promise<boolean> {
  if (file.outcome === undefined || file.outcome.status === "duplicate") return false;
  if (file.outcome.contentDigest === contentDigest) return true;
  return (await readRereading(stack, file))?.contentDigest === contentDigest;
}
