import { Busy, type Context } from "../runtime/runtime.ts";
import { claimFile, type FileIdentity, type FileRecord, releaseFile, saveFile } from "../store/files.ts";

/** Changes a file's record under a claim, and gives it as saved. Throws `Busy` when another worker has the file. */
export async function withClaim(
  { stack, lease, clock, telemetry }: Context,
  identity: FileIdentity,
  work: (record: FileRecord) => Promise<FileRecord>,
): Promise<FileRecord> {
  const { fileId } = identity;
  try {
    const claimed = await claimFile(stack, identity, lease, clock.now());
    if (claimed === undefined) throw new Busy(`Another worker has file ${fileId}`);
    const record = { ...(await work(claimed)), lease: undefined };
    await saveFile(stack, record, lease.owner);
    return record;
  } catch (error) {
    await releaseFile(stack, fileId, lease.owner).catch((cause: unknown) => {
      telemetry.error("Could not release the claim, which will expire", { fileId, error: cause });
    });
    throw error;
  }
}
