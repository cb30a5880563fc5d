import type { DocumentDraft, ReadOptions, Stamp } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import type { Acknowledgement, Document, DocumentStatus } from "../report/report.ts";
import { type Listener, Pass } from "./pass.ts";
import { writeReceipt } from "./receipt.ts";
import { isWithin } from "./tally.ts";
import type { FileVerdict } from "./validate.ts";

/** What one piece of the file gave. */
export interface DocumentBatch<Kept = Document> {
  documents: Kept[];
  acknowledgements: Acknowledgement[];
}

export interface SecondReading {
  source: Source;
  options: ReadOptions;
  verdict: FileVerdict;
  /** For the first acknowledgement. Each later one takes the next control number. */
  stamp: Stamp;
  isControlNumberReused?: Listener["isControlNumberReused"];
}

/** The second reading: every document with its final status, and every acknowledgement, a few at a time. */
export function readDocuments(reading: SecondReading): AsyncGenerator<DocumentBatch> {
  return readDocumentsAs(reading, (document) => document);
}

/** Converts each document as soon as it is read, which spares the memory of holding its many small parts. */
export async function* readDocumentsAs<Kept>(
  reading: SecondReading,
  convert: (document: Document) => Kept,
): AsyncGenerator<DocumentBatch<Kept>> {
  const { source, options, verdict, stamp, isControlNumberReused } = reading;
  let batch: DocumentBatch<Kept> = { documents: [], acknowledgements: [] };
  let written = 0;
  const pass: Pass = new Pass(options, {
    isControlNumberReused,
    document(draft, status, index): void {
      batch.documents.push(convert(toDocument(draft, isWithin(verdict.condemned, index) ? "rejected" : status)));
    },
    acknowledge(kind, write): void {
      if (verdict.acknowledgementCount === 0) return;
      const controlNumber = wrapControlNumber(stamp.controlNumber + written++);
      const body = write({ controlNumber, time: stamp.time });
      const isSingleByte = pass.isSingleByte() && /\P{ASCII}/u.test(body);
      batch.acknowledgements.push(isSingleByte ? { kind, body, encoding: "windows-1252" } : { kind, body });
    },
  });
  for await (const _ of pass.run(source)) {
    yield batch;
    batch = { documents: [], acknowledgements: [] };
  }
  if (verdict.needsReceipt) yield { documents: [], acknowledgements: [writeReceipt(verdict, stamp.time)] };
}

/** An X12 control number has nine digits and is never zero. */
function wrapControlNumber(count: number): number {
  return ((count - 1) % 999_999_999) + 1;
}

function toDocument(draft: DocumentDraft, status: DocumentStatus): Document {
  const { type, line, notices, findings } = draft;
  const document: Document = { type, status, line, ...draft.content(), notices, findings };
  if (draft.test) document.test = true;
  return document;
}
