import { emailOf } from "../alerts/email.ts";
import { readFileAlert } from "../alerts/file-alert.ts";
import type { Source } from "../intake/source.ts";
import { unpack } from "../intake/unpack.ts";
import type { Acknowledgement } from "../report/report.ts";
import { quote } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { type FileRecord, getFile, type ListedStatus, type Outcome, statusOf } from "../store/files.ts";
import { originalSource } from "../store/objects.ts";
import { type Email, readOutbox } from "../store/outbox.ts";
import type { Stack } from "../store/stack.ts";

/** A file as lists show it. The keys are a contract with scripts. */
export interface FileSummary
  extends Partial<Pick<Outcome, "documents" | "types" | "findings" | "actions" | "duplicateOf">> {
  fileId: string;
  file: string;
  partner: string;
  format: Outcome["format"];
  status: ListedStatus;
  receivedAt: string;
  test?: true;
  /** Earlier outcomes of a replayed file, oldest first. */
  history?: Pick<Outcome, "processedAt" | "status" | "documents">[];
}

export function summarise(record: FileRecord): FileSummary {
  const { fileId, file, partner, receivedAt, outcome, history = [] } = record;
  return {
    fileId,
    file,
    partner,
    format: outcome?.format ?? "unknown",
    status: statusOf(record),
    receivedAt,
    duplicateOf: outcome?.duplicateOf,
    documents: outcome?.documents,
    types: outcome?.types,
    findings: outcome?.findings,
    actions: outcome?.actions,
    test: outcome?.testDocuments ? true : undefined,
    history:
      history.length > 0
        ? history.map(({ processedAt, status, documents }) => ({ processedAt, status, documents }))
        : undefined,
  };
}

export async function requireFile(stack: Stack, fileId: string): Promise<FileRecord> {
  const record = await getFile(stack, fileId.trim().toLowerCase());
  if (record === undefined) throw new UsageError(`No file has the id ${quote(fileId)}. "tradedrop files" lists them.`);
  if (record.entries === undefined || record.failure) return record;
  throw new UsageError(
    `${record.fileId} is a zip. Its entries have the ids ${record.fileId}-1 to ${record.fileId}-${record.entries}.`,
  );
}

export interface Correspondence {
  acknowledgements: (Acknowledgement & { key: string })[];
  alerts: Email[];
}

/** What one processing of a file sent, from the stack's own record. */
export async function correspondenceOf(
  stack: Stack,
  fileId: string,
  outcome: Outcome | undefined,
  start: number = 0,
): Promise<Correspondence> {
  const sent: Correspondence = { acknowledgements: [], alerts: [] };
  if (outcome === undefined) return sent;
  for await (const message of readOutbox(stack, { fileId, run: outcome.run }, start)) {
    if (message.to === "partner")
      sent.acknowledgements.push({ kind: message.kind, body: message.body, key: message.key });
    else if (message.to === "subscribers") sent.alerts.push(message);
  }
  const alert = await readFileAlert(stack, fileId, outcome);
  if (alert) sent.alerts.push(emailOf(alert));
  return sent;
}

/** The stored original, unpacked as it was when it was processed. It is read only as far as the caller reads. */
export async function sourceOf(stack: Stack, { origin, entry = 1 }: FileRecord): Promise<Source> {
  const original = originalSource(stack, origin);
  let place = 0;
  for await (const source of unpack(original)) if (++place === entry) return source;
  throw new UsageError(`The stored original no longer has an entry ${entry}.`);
}
