import { many, one, required } from "../../definitions/structure.ts";
import { MEA, QTY } from "../../dictionary/cargo-segments.ts";
import { CTT, PKG } from "../../dictionary/order-segments.ts";
import {
  AMT,
  BEG,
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
import { DTM, G61, N1, PER, REF } from "../../dictionary/segments.ts";
import { MAN } from "../../dictionary/shipping-segments.ts";
import {
  ADDRESS,
  LINE_TERMS,
  NOTES,
  ORDER_PARTIES,
  ORDER_TERMS,
  PARTY,
  ROUTING,
  rareLoop,
} from "../../shared/loops.ts";

const AMOUNTS = many(AMT, Infinity, { references: many(REF, Infinity), dates: many(DTM, 1) });
const REMARKS = { references: many(REF, 20), dates: many(DTM, 5), messages: many(MSG, 50) };

const LEAD_TIMES = many(rareLoop("LDT", "Lead time"), Infinity, {
  marks: many(MAN, 10),
  quantities: many(QTY, Infinity),
  messages: many(MSG, 1),
  references: many(REF, 3),
});

export const LINES = many(PO1, 100_000, {
  ...LINE_TERMS,
  marks: many(MAN, 10),
  messages: many(MSG, Infinity),
  texts: many(MTX, Infinity),
  taxes: many(TXI, Infinity),
  quantities: many(QTY, Infinity),
  schedule: many(SCH, 200, { ...ROUTING, references: many(REF, Infinity) }),
  packaging: many(PKG, 200, { measurements: many(MEA, Infinity) }),
  leadTimes: LEAD_TIMES,
  notes: NOTES,
  parties: many(N1, 200, {
    ...ADDRESS,
    quantities: many(QTY, Infinity),
    references: many(REF, 12),
    contacts: many(PER, 3),
    dates: many(DTM, 1),
    deliveryTerms: many(FOB, 1),
    schedule: many(SCH, 200),
    ...ROUTING,
    packaging: many(PKG, 200),
    leadTimes: LEAD_TIMES,
  }),
  sublines: many(SLN, 1000, {
    messages: many(MSG, Infinity),
    descriptions: many(PID, 1000),
    dates: many(DTM, 10),
    prices: many(CTP, 25),
    packs: many(ITEM_PACK, 1),
    notes: NOTES,
    adjustments: many(SAC, 25, { currency: one(CUR), prices: many(CTP, 1) }),
    quantities: many(QTY, Infinity),
    parties: many(N1, 10, PARTY),
  }),
  amounts: AMOUNTS,
});

export const STRUCTURE = one(BEG, {
  ...ORDER_TERMS,
  marks: many(MAN, 10),
  taxes: many(TXI, Infinity),
  amounts: AMOUNTS,
  notes: NOTES,
  parties: ORDER_PARTIES,
  specifications: many(rareLoop("SPI", "Specification"), Infinity, {
    ...REMARKS,
    parties: many(N1, 20, { ...ADDRESS, references: many(REF, 20), contacts: many(G61, 1), messages: many(MSG, 50) }),
    contractTerms: many(rareLoop("CB1", "Contract and cost accounting"), Infinity, REMARKS),
  }),
  advertising: many(rareLoop("ADV", "Advertising"), Infinity, {
    dates: many(DTM, Infinity),
    texts: many(MTX, Infinity),
  }),
  lines: required(LINES),
  totals: one(CTT, { amounts: many(AMT, 1) }),
});
