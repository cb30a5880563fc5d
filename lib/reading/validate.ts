import type { DocumentDraft, ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import type { Finding, Severity } from "../report/finding.ts";
import type { Notice } from "../report/notice.ts";
import type { DocumentCounts, DocumentStatus, FileStatus, FormatId } from "../report/report.ts";
import { type Listener, Pass } from "./pass.ts";
import { detached, isWithin, type Range } from "./tally.ts";

/** More than one email can hold. The report has them all. */
const NOTICES_KEPT = 2000;
/** A hostile file could name a new type in every document. */
const TYPES_KEPT = 50;

/** Answering an acknowledgement could start an endless exchange. */
const NEVER_ANSWERED: readonly string[] = ["997", "999", "TA1"];

export interface RaisedNotice extends Notice {
  /** Its document was rejected, so the news is unconfirmed. */
  rejected?: true;
  test?: true;
}

/** The verdict on a file, from a first reading that keeps no documents. */
export interface FileVerdict {
  file: string;
  format: FormatId | "unknown";
  status: FileStatus;
  documents: DocumentCounts;
  /** How many documents of each type. */
  types: Record<string, number>;
  testDocuments: number;
  findingCounts: Record<Severity, number>;
  fileFindings: Finding[];
  documentFindings: Finding[];
  actionCount: number;
  /** The first `action` notices. */
  actions: RaisedNotice[];
  /** How many acknowledgements the format itself writes. */
  acknowledgementCount: number;
  needsReceipt: boolean;
  condemned: readonly Range[];
  /** The documents in envelopes with the wrong sender or receiver. */
  misaddressed?: readonly Range[];
}

export interface ValidationListener extends Listener {
  progress?(characters: number): void;
}

/**
 * A wrong trailer can reject everything before it, so no document's status is known until the file ends.
 * Reading once for the verdict lets the second reading stream documents out without holding them.
 */
export async function validateFile(
  source: Source,
  options: ReadOptions,
  listener: ValidationListener = {},
): Promise<FileVerdict> {
  const types = new Map<string, number>();
  const documentFindings: Finding[] = [];
  const actions: { notice: RaisedNotice; index: number; rejected: boolean }[] = [];
  let actionCount = 0;
  let testDocuments = 0;
  let acknowledgementCount = 0;

  const pass = new Pass(options, {
    ...listener,
    isVerdictOnly: listener.document === undefined,
    document(draft: DocumentDraft, status: DocumentStatus, index: number): void {
      const seen = types.get(draft.type);
      if (seen !== undefined || types.size < TYPES_KEPT) types.set(draft.type, (seen ?? 0) + 1);
      if (draft.test) testDocuments += 1;
      for (const finding of draft.findings) documentFindings.push(detached(finding));
      for (const notice of draft.notices) {
        if (notice.level !== "action" || ++actionCount > NOTICES_KEPT) continue;
        actions.push({
          notice: detached(draft.test ? { ...notice, test: true } : notice),
          index,
          rejected: status === "rejected",
        });
      }
      listener.document?.(draft, status, index);
    },
    acknowledge(kind, write): void {
      acknowledgementCount += 1;
      listener.acknowledge?.(kind, write);
    },
  });
  for await (const characters of pass.run(source)) listener.progress?.(characters);

  const { tally, format } = pass;
  const status = tally.status();
  // Those written before a refusal would call documents accepted that no longer are.
  if (pass.isRefused) acknowledgementCount = 0;
  const isAnswer = types.size > 0 && [...types.keys()].every((type) => NEVER_ANSWERED.includes(type));
  const isUnanswered = status === "rejected" && acknowledgementCount === 0 && !isAnswer;
  return {
    file: source.name,
    format: format?.id ?? "unknown",
    status,
    documents: { accepted: tally.accepted, rejected: tally.documents - tally.accepted },
    types: Object.fromEntries(types),
    testDocuments,
    findingCounts: tally.findings,
    fileFindings: pass.findings,
    documentFindings,
    actionCount,
    actions: actions.map(({ notice, index, rejected }) =>
      rejected || isWithin(tally.condemned, index) ? { ...notice, rejected: true } : notice,
    ),
    acknowledgementCount,
    needsReceipt: !format?.acknowledges || isUnanswered,
    condemned: tally.condemned,
    misaddressed: tally.misaddressed,
  };
}
