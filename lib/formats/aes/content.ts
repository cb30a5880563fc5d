import { type ReferenceKind, references } from "../../report/reference.ts";
import type { DocumentContent } from "../../report/report.ts";
import { type Answer, headline, needsAction } from "./notices.ts";
import type { AesData } from "./structure.ts";

export function contentOf(answer: Answer): DocumentContent<AesData> {
  const { batch = {}, data, outcomes } = answer;
  const { filerId, transmitterId, batchDate, batchControlNumber } = batch;
  return {
    summary: headline(answer, outcomes.find(needsAction) ?? outcomes[0] ?? "no-outcome"),
    occurredAt: batchDate,
    envelope: { filerId, filerIdType: batch.filerIdType?.code, transmitterId, batchDate, batchControlNumber },
    data,
    references: references(mentions(data)),
  };
}

function* mentions(data: AesData): Generator<[ReferenceKind, string | undefined]> {
  // The mode's first digit is 1 for water and 4 for air.
  const mode = data.modeOfTransport?.code.charAt(0);
  yield ["itn", data.itn];
  yield ["shipment", data.shipmentReference];
  yield ["entry", data.importEntryNumber];
  if (mode === "1") yield ["vessel", data.conveyanceName];
  for (const { equipmentNumber, transportReference } of data.transport ?? []) {
    yield ["container", equipmentNumber];
    yield [mode === "1" ? "booking" : mode === "4" ? "air-waybill" : "bill", transportReference];
  }
}
