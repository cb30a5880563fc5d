/** The type of each kind of document's `data`, and the way to get at it. */

import type { AesData } from "../formats/aes/structure.ts";
import type { MANIFESTS } from "../formats/catair/applications/index.ts";
import type { BatchRejectData } from "../formats/catair/envelope/reject.ts";
import type { Declared } from "../formats/catair/manifest.ts";
import type { PmmanageData } from "../formats/pmmanage/data.ts";
import type { FinancialStatementData, PartsReturnData } from "../formats/star/content.ts";
import type { X12DataTypes } from "../formats/x12/catalogue.ts";
import type { Document, FormatId, Report } from "../report/report.ts";

type CatairApplications = (typeof MANIFESTS)[number]["applications"];
type IdOf<Applications> = Applications extends unknown ? keyof Applications : never;
type CatairData = {
  [Id in IdOf<CatairApplications>]: NonNullable<Extract<CatairApplications, Record<Id, Declared>>[Id]["data"]>;
};

/** By format, and then by document type. */
export interface DataTypes extends Record<FormatId, object> {
  aes: { XN: AesData; XT: AesData };
  pmmanage: { V2: PmmanageData };
  star: { PR: PartsReturnData; FS: FinancialStatementData };
  catair: CatairData & { REJECT: BatchRejectData };
  x12: X12DataTypes;
}

/** A report's accepted documents of one type, with their data typed. */
export function acceptedDocuments<Format extends FormatId, Type extends keyof DataTypes[Format] & string>(
  report: Pick<Report, "format" | "documents">,
  format: Format,
  type: Type,
): Document<DataTypes[Format][Type] & object>[] {
  const documents = report.format === format ? report.documents : [];
  return documents.filter(
    (document): document is Document<DataTypes[Format][Type] & object> =>
      document.type === type && document.status !== "rejected",
  );
}
