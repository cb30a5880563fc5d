import { type SegmentDefinition, segment } from "../definitions/segment.ts";
import { many, one } from "../definitions/structure.ts";
import { MEA } from "../dictionary/cargo-segments.ts";
import { LIN, PKG } from "../dictionary/order-segments.ts";
import { CTP, CUR, FOB, ITD, ITEM_PACK, MSG, MTX, PID, SAC, SDQ } from "../dictionary/purchase-segments.ts";
import { DTM, N1, N2, N3, N4, N9, PER, REF } from "../dictionary/segments.ts";
import { TD1, TD3, TD4, TD5 } from "../dictionary/shipping-segments.ts";

// Runs of segments that several sets have alike. A maximum is the highest that any of those sets allows.

/** Starts a loop that few send. It has no names, and is there so that its members are not taken for their neighbours. */
export function rareLoop(id: string, title: string): SegmentDefinition<Record<never, never>> {
  return segment(id, title, {});
}

/** What follows an N1. */
export const ADDRESS = { otherNames: many(N2, 2), street: many(N3, 3), place: one(N4) };
export const PARTY = { ...ADDRESS, references: many(REF, 12), contacts: many(PER, Infinity) };

export const ROUTING = {
  packages: many(TD1, 20),
  routes: many(TD5, 12),
  equipment: many(TD3, 12),
  specialHandling: many(TD4, 5),
};

export const DESCRIPTIONS = many(PID, 1000, { measurements: many(MEA, 10) });

export const NOTES = many(N9, 1000, {
  dates: many(DTM, Infinity),
  measurements: many(MEA, 40),
  messages: many(MSG, Infinity),
  texts: many(MTX, Infinity),
});

/** The heading of an order and of its answer, as far as they agree. */
export const ORDER_TERMS = {
  currency: one(CUR),
  references: many(REF, Infinity),
  contacts: many(PER, 3),
  deliveryTerms: many(FOB, Infinity),
  prices: many(CTP, Infinity),
  adjustments: many(SAC, 25, { currency: one(CUR) }),
  paymentTerms: many(ITD, Infinity),
  dates: many(DTM, 10),
  items: many(LIN, 5),
  descriptions: many(PID, 200),
  measurements: many(MEA, 40),
  packaging: many(PKG, 200),
  ...ROUTING,
};

/** The same for a line. */
export const LINE_TERMS = {
  items: many(LIN, Infinity),
  currency: one(CUR),
  prices: many(CTP, Infinity, { currency: one(CUR) }),
  measurements: many(MEA, 40),
  descriptions: DESCRIPTIONS,
  packs: many(ITEM_PACK, Infinity),
  references: many(REF, Infinity),
  contacts: many(PER, 3),
  adjustments: many(SAC, 25, { currency: one(CUR), prices: many(CTP, 1) }),
  paymentTerms: many(ITD, 2),
  deliveryTerms: many(FOB, Infinity),
  destinations: many(SDQ, 500),
  dates: many(DTM, 10),
  ...ROUTING,
};

export const ORDER_PARTIES = many(N1, 200, {
  ...ADDRESS,
  furtherPlaces: many(N4, Infinity),
  references: many(REF, 12),
  contacts: many(PER, Infinity),
  deliveryTerms: many(FOB, 1),
  ...ROUTING,
  packaging: many(PKG, 200),
  messages: many(MSG, Infinity),
});
