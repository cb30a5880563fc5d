/** Released names that programs may still use. */

import type { Document } from "../report/report.ts";
import { type DocumentBatch, readDocuments, type SecondReading } from "./read.ts";
import { type FileVerdict, validateFile } from "./validate.ts";

/** @deprecated Use `FileVerdict`. */
export type Survey = FileVerdict;
/** @deprecated Use `DocumentBatch`. */
export type Harvest<Kept = Document> = DocumentBatch<Kept>;
/** @deprecated Use `SecondReading`. */
export interface Reading extends Omit<SecondReading, "verdict"> {
  survey: FileVerdict;
}

/** @deprecated Use `validateFile`. */
export const surveyFile: typeof validateFile = validateFile;

/** @deprecated Use `readDocuments`. */
export function readSurveyed({ survey, ...reading }: Reading): AsyncGenerator<DocumentBatch> {
  return readDocuments({ ...reading, verdict: survey });
}
