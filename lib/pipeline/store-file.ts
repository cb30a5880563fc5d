import { allFindings } from "../reading/receipt.ts";
import type { Context } from "../runtime/runtime.ts";
import { datedRows } from "../store/dated-files.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import { putReport } from "../store/objects.ts";
import { remarksRows } from "../store/remarks.ts";
import { ResumingRowWriter } from "./checkpoints.ts";
import { DocumentWriter } from "./document-writer.ts";
import { storeExcerpts } from "./excerpts.ts";
import { fileEvent } from "./file-event.ts";
import { OutboxWriter } from "./outbox-writer.ts";
import type { RunPlan } from "./plan-run.ts";
import { reportJson } from "./report-writer.ts";

/** Writes a file's documents, report and outbox. None of it shows until the outcome is saved on the file's record. */
export async function storeFile(context: Context, record: FileRecord, plan: RunPlan): Promise<Outcome> {
  const { stack, clock } = context;
  const { partner, reading, isNews } = plan;
  const { verdict } = reading;
  const { run, revision, duplicateOf } = plan.outcome;
  const runKey = { fileId: record.fileId, run };
  const rows = new ResumingRowWriter(context, plan.checkpoints, plan.outcome);
  const writer = new DocumentWriter(stack, rows, record, run, verdict);
  const outbox = new OutboxWriter(stack, rows, runKey, record, verdict.acknowledgementCount);
  const report = reportJson({
    file: record,
    partner,
    reading,
    duplicateOf,
    addDocuments: (documents) => writer.add(documents),
    acknowledge: async (acknowledgement) => (isNews ? outbox.acknowledge(acknowledgement) : undefined),
  });

  try {
    await putReport(stack, runKey, report);
    const pages = await writer.finish(plan.ending);
    await outbox.finishAcknowledgements();
    if (!duplicateOf)
      await rows.add(await remarksRows(stack, runKey, { findings: allFindings(verdict), actions: verdict.actions }));
    await storeExcerpts(stack, rows, { ...runKey, origin: record.origin }, reading);
    const outcome = { ...plan.outcome, processedAt: clock.now().toISOString(), ...writer.extent() };
    await rows.add(datedRows(record, outcome));
    await outbox.add({ to: "tracking", id: `${record.fileId}.${revision}.alert`, pages, isRepeat: !isNews });
    const event = fileEvent(stack.resources, record, outcome);
    await outbox.add({ to: "systems", id: event.id, event });
    await rows.flush();
    return { ...outcome, messages: outbox.count };
  } finally {
    await rows.settle();
    await report.return(undefined);
  }
}
