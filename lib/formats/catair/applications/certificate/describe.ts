import { words } from "../../shared/wording.ts";
import type { CertificateQuery } from "./layouts.ts";

/** "certificate query for importer 84-271903300 (2026-01-01 to 2026-11-30)". */
export function nameQuery(query: CertificateQuery = {}): string {
  const { importerNumber, documentType, startDate, endDate, startDocumentNumber, endDocumentNumber } = query;
  const range = [startDocumentNumber, endDocumentNumber].some((number) => number)
    ? [startDocumentNumber, endDocumentNumber]
    : [startDate, endDate];
  const span = range.filter((end) => end).join(" to ");
  return words(
    documentType?.code === "2" ? "visa query" : "certificate query",
    importerNumber && `for importer ${importerNumber}`,
    span && `(${span})`,
  );
}
