import { many, one, required } from "../../definitions/structure.ts";
import { MEA } from "../../dictionary/cargo-segments.ts";
import { CTT, LIN, PKG } from "../../dictionary/order-segments.ts";
import { CUR, FOB, ITEM_PACK, PID, SAC, SDQ, SLN } from "../../dictionary/purchase-segments.ts";
import { DTM, N1, PER, R4, REF, V1 } from "../../dictionary/segments.ts";
import { BSN, CLD, HL, MAN, PRF, SN1 } from "../../dictionary/shipping-segments.ts";
import { PARTY, ROUTING, rareLoop } from "../../shared/loops.ts";

export const LEVELS = many(HL, 200_000, {
  item: one(LIN),
  shipped: one(SN1),
  sublines: many(SLN, 1000),
  order: one(PRF),
  packs: many(ITEM_PACK, 1),
  descriptions: many(PID, 200),
  measurements: many(MEA, 40),
  packaging: many(PKG, 25),
  ...ROUTING,
  references: many(REF, Infinity),
  contacts: many(PER, 3),
  hazardousGoods: many(rareLoop("LH1", "Hazardous goods"), 100, { contacts: many(PER, 5) }),
  loads: many(CLD, 200, { references: many(REF, 200) }),
  marks: many(MAN, Infinity),
  dates: many(DTM, 10),
  deliveryTerms: many(FOB, 1),
  parties: many(N1, 200, { ...PARTY, deliveryTerms: many(FOB, 1) }),
  destinations: many(SDQ, 50),
  currency: one(CUR),
  adjustments: many(SAC, Infinity, { currency: one(CUR) }),
  vessels: many(V1, Infinity, { ports: many(R4, Infinity), dates: many(DTM, Infinity) }),
});

export const STRUCTURE = one(BSN, {
  dates: many(DTM, 10),
  levels: required(LEVELS),
  totals: one(CTT),
});
