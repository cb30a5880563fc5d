import { redriveWebhooks } from "../alerts/webhooks/queue.ts";
import { requireFile } from "../operations/files.ts";
import { type Completion, redriveFile, replayFile, whyNotAgain } from "../operations/replay.ts";
import { isAccepted } from "../report/report.ts";
import { plural } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { type FileRecord, listFiles, statusOf } from "../store/files.ts";
import type { Stack } from "../store/stack.ts";
import { EXIT } from "./exit.ts";
import { OutcomePrinter } from "./outcomes.ts";
import { noteUnknownPartner, type StackFlags, withSession } from "./session.ts";

interface Selection {
  partner?: string;
  since?: string;
  /** Which files to take when none is named. */
  isWanted(record: FileRecord): boolean;
  /** What to say when there are none. */
  none: string;
  /** Whether the alerts that webhooks have not taken go again too. */
  hasWebhooks?: boolean;
}

export function replayCommand(
  ids: string[],
  flags: StackFlags & { since?: string; partner?: string },
): Promise<number> {
  if ((ids.length === 0) === (flags.since === undefined))
    throw new UsageError("Give either file ids, or --since for every reject since a day.");
  const isWanted = ({ outcome }: FileRecord): boolean =>
    outcome !== undefined && !isAccepted(outcome.status) && outcome.status !== "duplicate";
  return resend(
    ids,
    flags,
    { ...flags, isWanted, none: `Nothing has been rejected since ${flags.since}.` },
    replayFile,
  );
}

export function redriveCommand(ids: string[], flags: StackFlags): Promise<number> {
  return resend(
    ids,
    flags,
    { isWanted: (record) => statusOf(record) === "failed", none: "No file has failed.", hasWebhooks: ids.length === 0 },
    redriveFile,
  );
}

function resend(
  ids: string[],
  flags: StackFlags,
  { partner, since, isWanted, none, hasWebhooks = false }: Selection,
  send: (stack: Stack, record: FileRecord) => Promise<Completion>,
): Promise<number> {
  return withSession(flags, { processes: true }, async (session) => {
    const { stack, config } = session;
    noteUnknownPartner(config, partner);
    const records = await Promise.all(ids.map((id) => requireFile(stack, id)));
    if (ids.length === 0)
      for await (const record of listFiles(stack, { partner, since, oldestFirst: true }))
        if (isWanted(record)) records.push(record);
    if (records.length === 0) console.error(none);
    const redriven = hasWebhooks ? await redriveWebhooks(stack, config) : 0;
    if (redriven > 0) console.error(`Sending ${plural(redriven, "alert")} to webhooks again.`);
    const outcomes = await OutcomePrinter.start(session, flags.json);
    let isAnyRefused = false;
    for (const record of records) {
      const refusal = whyNotAgain(config, record);
      if (refusal) {
        console.error(refusal);
        isAnyRefused = true;
        continue;
      }
      const completion = await send(stack, record);
      for (const result of await completion()) await outcomes.add(result);
    }
    const status = await outcomes.finish();
    return isAnyRefused || (hasWebhooks && outcomes.isAnyUndelivered) ? EXIT.failed : status;
  });
}
