import type { Partner } from "../config/schema.ts";
import { readDocuments, type SecondReading } from "../reading/read.ts";
import { writeReceipt } from "../reading/receipt.ts";
import { type Acknowledgement, type Document, REPORT_SCHEMA_VERSION } from "../report/report.ts";
import type { FileIdentity } from "../store/files.ts";
import { Spool } from "../store/spool.ts";

export interface ReportJob {
  file: FileIdentity;
  partner: Partner | undefined;
  reading: SecondReading;
  duplicateOf: string | undefined;
  /** Stores documents, and gives them as the next stretch of the report's JSON array. */
  addDocuments(documents: readonly Document[]): Promise<string>;
  acknowledge(acknowledgement: Acknowledgement): Promise<void>;
}

/** Reads the file a second time, and gives its report as JSON in pieces, so that no size of file is held whole. */
export async function* reportJson(job: ReportJob): AsyncGenerator<string | Uint8Array> {
  const { file: identity, partner, reading, duplicateOf } = job;
  const { verdict, stamp } = reading;
  const { file, format, fileFindings } = verdict;
  const status = duplicateOf ? "duplicate" : verdict.status;
  const { fileId } = identity;
  const head = {
    schemaVersion: REPORT_SCHEMA_VERSION,
    fileId,
    file,
    partner: identity.partner,
    format,
    status,
    duplicateOf,
  };
  yield `${JSON.stringify(head).slice(0, -1)},"documents":[`;

  const spool = new Spool();
  try {
    for await (const { documents, acknowledgements } of readDocuments(reading)) {
      if (!duplicateOf && documents.length > 0) yield await job.addDocuments(documents);
      for (const written of acknowledgements) {
        const isReceipt = written.kind === "receipt";
        if (partner === undefined || (isReceipt && !partner.acknowledgements.receipts)) continue;
        const acknowledgement = isReceipt && duplicateOf ? writeReceipt(verdict, stamp.time, duplicateOf) : written;
        await spool.write(Buffer.from(`${spool.size > 0 ? "," : ""}${JSON.stringify(acknowledgement)}`));
        await job.acknowledge(acknowledgement);
      }
    }
    yield `],"findings":${JSON.stringify(fileFindings)},"acknowledgements":[`;
    yield* spool.source(file).open();
    yield "]}\n";
  } finally {
    await spool.close();
  }
}
