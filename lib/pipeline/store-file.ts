import { composeFileAlert } from "../alerts/file-alert.ts";
import { allFindings } from "../reading/receipt.ts";
import type { Context } from "../runtime/runtime.ts";
import { documentsOf } from "../store/documents.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import { markerRow, subjectIdOf } from "../store/item-events.ts";
import { putReport } from "../store/objects.ts";
import { remarksRows } from "../store/remarks.ts";
import { RowWriter } from "../store/row-writer.ts";
import { Visibility } from "../store/visibility.ts";
import { readNoticeHistories } from "../tracking/notice-history.ts";
import { DocumentWriter } from "./document-writer.ts";
import { storeExcerpts } from "./excerpts.ts";
import { fileEvent } from "./file-event.ts";
import { OutboxWriter } from "./outbox-writer.ts";
import type { RunPlan } from "./plan-run.ts";
import { reportJson } from "./report-writer.ts";

/** Writes a file's documents, report and outbox. None of it shows until the outcome is saved on the file's record. */
export async function storeFile(context: Context, record: FileRecord, plan: RunPlan): Promise<Outcome> {
  const { stack, clock, config } = context;
  const { partner, reading, isNews } = plan;
  const { verdict } = reading;
  const { run, revision, duplicateOf } = plan.outcome;
  const runKey = { fileId: record.fileId, run };
  const rows = new RowWriter(stack.table);
  const facts = { ...runKey, partner: record.partner, receivedAt: record.receivedAt };
  const writer = new DocumentWriter(stack, rows, facts, verdict.format);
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
    await writer.finish();
    await outbox.finishAcknowledgements();
    if (!duplicateOf)
      await rows.add(await remarksRows(stack, runKey, { findings: allFindings(verdict), actions: verdict.actions }));
    await storeExcerpts(stack, rows, { ...runKey, origin: record.origin }, reading);
    await revisitSubjects(context, record, run, rows);
    const outcome = { ...plan.outcome, processedAt: clock.now().toISOString(), ...writer.extent() };
    if (!duplicateOf && (isNews || record.outcome?.actions !== outcome.actions)) {
      // The count of reminders includes this file's own, so its rows must be in the table.
      await rows.flush();
      const backgrounds = await readNoticeHistories(stack, record, verdict, new Visibility(stack, runKey));
      const alert = composeFileAlert({ record, revision, verdict, backgrounds, config });
      if (alert) await outbox.add({ to: "subscribers", ...alert });
    }
    const event = fileEvent(stack.resources, record, outcome);
    await outbox.add({ to: "systems", id: event.id, event });
    await rows.flush();
    return { ...outcome, messages: outbox.count };
  } finally {
    await rows.settle();
    await report.return(undefined);
  }
}

/** A replay can withdraw the document that closed an item, so each subject it touched must be looked at again. */
async function revisitSubjects({ stack }: Context, record: FileRecord, run: string, rows: RowWriter): Promise<void> {
  for await (const { notices } of documentsOf(stack, record)) {
    const closings = notices.flatMap(({ items = [] }) => items).filter(({ effect }) => effect === "close");
    await rows.add(
      closings.map(({ subject }) => markerRow({ fileId: record.fileId, run }, subjectIdOf(record.partner, subject))),
    );
  }
}
