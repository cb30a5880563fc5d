import { many, one } from "../../definitions/structure.ts";
import { MEA, QTY } from "../../dictionary/cargo-segments.ts";
import { CTT, PKG } from "../../dictionary/order-segments.ts";
import {
  ACK,
  AMT,
  BAK,
  CTP,
  CUR,
  FOB,
  ITEM_PACK,
  MSG,
  MTX,
  PID,
  PO1,
  SAC,
  SCH,
  SLN,
  TXI,
} from "../../dictionary/purchase-segments.ts";
import { DTM, N1, REF } from "../../dictionary/segments.ts";
import { MAN } from "../../dictionary/shipping-segments.ts";
import { LINE_TERMS, NOTES, ORDER_PARTIES, ORDER_TERMS, PARTY, ROUTING, rareLoop } from "../../shared/loops.ts";

export const ANSWERS = many(ACK, 104, { dates: many(DTM, 1) });

export const LINES = many(PO1, 100_000, {
  ...LINE_TERMS,
  answers: ANSWERS,
  marks: many(MAN, 10),
  amounts: many(AMT, 1),
  taxes: many(TXI, Infinity),
  quantities: many(QTY, Infinity),
  packaging: many(PKG, 200, { measurements: many(MEA, Infinity) }),
  schedule: many(SCH, 200, { ...ROUTING, references: many(REF, Infinity) }),
  notes: NOTES,
  parties: many(N1, 200, {
    ...PARTY,
    dates: many(DTM, 1),
    deliveryTerms: many(FOB, 1),
    schedule: many(SCH, 200),
    ...ROUTING,
    quantities: many(QTY, Infinity),
    packaging: many(PKG, 25),
  }),
  sublines: many(SLN, 1000, {
    messages: many(MSG, Infinity),
    descriptions: many(PID, 1000),
    prices: many(CTP, 25),
    answers: many(ACK, 104),
    adjustments: many(SAC, 10, { currency: one(CUR) }),
    dates: many(DTM, 10),
    packs: many(ITEM_PACK, 1),
    quantities: many(QTY, Infinity),
    notes: NOTES,
    parties: many(N1, 10, PARTY),
  }),
});

export const STRUCTURE = one(BAK, {
  ...ORDER_TERMS,
  marks: many(MAN, 10),
  taxes: many(TXI, Infinity),
  notes: NOTES,
  parties: ORDER_PARTIES,
  advertising: many(rareLoop("ADV", "Advertising"), Infinity, {
    dates: many(DTM, Infinity),
    texts: many(MTX, Infinity),
  }),
  lines: LINES,
  totals: one(CTT, { amounts: many(AMT, 1) }),
});
