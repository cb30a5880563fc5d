/** The type of each kind of document's `data`, and the way to get at it. */

import type { AesData } from "../formats/aes/structure.ts";
import type { CargoAnswer, CargoQuery } from "../formats/catair/cargo/index.ts";
import type { CertificateQuery, CertificateResponse } from "../formats/catair/certificate/layouts.ts";
import type { Claim } from "../formats/catair/drawback/claim-layouts.ts";
import type { NewerClaim } from "../formats/catair/drawback/newer-layout.ts";
import type { DrawbackResponse } from "../formats/catair/drawback/response-layouts.ts";
import type { Bond, BondResponse } from "../formats/catair/ebond/index.ts";
import type { EntrySummaryStatus } from "../formats/catair/entry-summary/layouts.ts";
import type { BatchRejectData } from "../formats/catair/envelope/reject.ts";
import type { InBond, InBondEvent, InBondEventResponse, InBondResponse } from "../formats/catair/in-bond/index.ts";
import type { StatusNotification } from "../formats/catair/status-notification/layouts.ts";
import type { PmmanageData } from "../formats/pmmanage/data.ts";
import type { FinancialStatementData, PartsReturnData } from "../formats/star/content.ts";
import type { X12DataTypes } from "../formats/x12/catalogue.ts";
import type { Document, FormatId, Report } from "../report/report.ts";

/** CBP's reject of a whole batch bears the type of the application that it would have answered for. */
type OrBatchReject<Data> = Data & Partial<BatchRejectData>;

/** By format, and then by document type. */
export interface DataTypes extends Record<FormatId, object> {
  aes: { XN: AesData; XT: AesData };
  pmmanage: { V2: PmmanageData };
  star: { PR: PartsReturnData; FS: FinancialStatementData };
  catair: {
    CQ: CargoQuery;
    C1: OrBatchReject<CargoAnswer>;
    QP: InBond;
    QT: OrBatchReject<InBondResponse>;
    WP: InBondEvent;
    WT: OrBatchReject<InBondEventResponse>;
    NS: StatusNotification;
    UC: EntrySummaryStatus;
    CB: Bond;
    CX: OrBatchReject<BondResponse>;
    DE: Claim | NewerClaim;
    DX: OrBatchReject<DrawbackResponse>;
    EC: CertificateQuery;
    EZ: OrBatchReject<CertificateResponse>;
    REJECT: BatchRejectData;
  };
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
