import { alertOnce } from "../../alerts/system-alerts.ts";
import type { Context } from "../../runtime/runtime.ts";
import { isInInbound, splitKey } from "../../store/objects.ts";
import { inParallel } from "../../store/parallel.ts";
import { NO_PARTNER, partnerOf } from "../../store/partner-of.ts";
import { temporaryFilesSeenBefore } from "../../store/temporary-files.ts";

/** A client renames within seconds of finishing. */
const PATIENCE_MILLISECONDS = 3_600_000;

/** Reports each upload that is still under its temporary name an hour after it arrived. */
export async function reportAbandonedUploads(context: Context): Promise<void> {
  const { stack, clock, config } = context;
  const due = await temporaryFilesSeenBefore(
    stack,
    new Date(clock.now().getTime() - PATIENCE_MILLISECONDS).toISOString(),
  );
  await inParallel(due, async ({ key, seenAt }) => {
    if (!(await isInInbound(stack, key))) return;
    const partner = partnerOf(config, key)?.id ?? NO_PARTNER;
    const { name } = splitKey(key);
    await alertOnce(context, {
      key: `abandoned ${key} ${seenAt}`,
      partner,
      about: "system",
      subject: `Upload never finished from ${partner}: ${name}`,
      lines: [
        `${name} came from ${partner} at ${seenAt.slice(0, 16).replace("T", " ")} UTC under a temporary name, and was never renamed.`,
        "It is kept, and has not been read.",
        "What to do: ask the partner to rename it, or to send it again under its final name.",
      ],
    });
  });
  await stack.table.deleteAll(due);
}
