import { many, one, required } from "../../definitions/structure.ts";
import { MEA, QTY } from "../../dictionary/cargo-segments.ts";
import { CTT, PKG } from "../../dictionary/order-segments.ts";
import {
  AMT,
  BIG,
  CTP,
  CUR,
  FOB,
  IT1,
  ITD,
  ITEM_PACK,
  NTE,
  PID,
  SAC,
  SDQ,
  SLN,
  TDS,
  TXI,
} from "../../dictionary/purchase-segments.ts";
import { DTM, N1, PER, R4, REF, V1 } from "../../dictionary/segments.ts";
import { CAD, ISS } from "../../dictionary/shipping-segments.ts";
import { DESCRIPTIONS, NOTES, PARTY } from "../../shared/loops.ts";

export const ADJUSTMENTS = many(SAC, 25, { taxes: many(TXI, 10) });
const PARTIES = many(N1, 200, PARTY);
const VESSELS = many(V1, Infinity, { ports: many(R4, Infinity), dates: many(DTM, Infinity) });

export const LINES = many(IT1, 200_000, {
  quantities: many(QTY, 5),
  currency: one(CUR),
  taxes: many(TXI, 10),
  prices: many(CTP, 25),
  measurements: many(MEA, 40),
  descriptions: DESCRIPTIONS,
  packaging: many(PKG, 25),
  packs: many(ITEM_PACK, 1),
  paymentTerms: many(ITD, 2),
  references: many(REF, Infinity),
  contacts: many(PER, 5),
  destinations: many(SDQ, 500),
  dates: many(DTM, 10),
  carriers: many(CAD, Infinity),
  adjustments: ADJUSTMENTS,
  sublines: many(SLN, 1000, {
    dates: many(DTM, 1),
    references: many(REF, Infinity),
    descriptions: many(PID, 1000),
    adjustments: many(SAC, 25),
    taxes: many(TXI, 10),
  }),
  parties: PARTIES,
  vessels: VESSELS,
});

export const STRUCTURE = one(BIG, {
  remarks: many(NTE, 100),
  currency: one(CUR),
  references: many(REF, 12),
  contacts: many(PER, 3),
  parties: PARTIES,
  paymentTerms: many(ITD, Infinity),
  dates: many(DTM, 10),
  deliveryTerms: many(FOB, 1),
  descriptions: many(PID, 200),
  measurements: many(MEA, 40),
  packaging: many(PKG, 25),
  notes: NOTES,
  vessels: VESSELS,
  lines: LINES,
  total: required(one(TDS)),
  taxes: many(TXI, 10),
  carriers: many(CAD, 1),
  amounts: many(AMT, Infinity),
  adjustments: ADJUSTMENTS,
  shipmentTotals: many(ISS, Infinity, { descriptions: many(PID, 1) }),
  totals: one(CTT),
});
