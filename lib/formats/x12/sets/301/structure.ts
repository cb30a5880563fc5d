import { many, one } from "../../definitions/structure.ts";
import { EA, H1, H2, H3, L0, L1, L4, L5, MEA, N7, PO4, R2A, W09, Y6 } from "../../dictionary/cargo-segments.ts";
import { B1, Y3, Y4 } from "../../dictionary/ocean-segments.ts";
import { LX, N2, N3, V9 } from "../../dictionary/segments.ts";
import type { Node } from "../../tree.ts";
import {
  BOOKING_DTM,
  BOOKING_G61,
  BOOKING_K1,
  BOOKING_N1,
  BOOKING_N4,
  BOOKING_N9,
  BOOKING_R4,
  BOOKING_V1,
} from "./segments.ts";

export const SETTINGS = many(W09, 27);
export const REMARKS = many(BOOKING_K1, 999);
export const EQUIPMENT = many(Y4, 999, { settings: SETTINGS });
export const HAZARDOUS_GOODS = many(H1, 99, { details: many(H2, 18) });

/** These follow an L0 or, where the standard lets a carrier leave that out, the LX itself. */
const GOODS = {
  descriptions: many(L5, 999),
  dimensions: many(L4, 1),
  charges: many(L1, 1),
  hazardousGoods: HAZARDOUS_GOODS,
};

export const CARGO = many(L0, 120, {
  innerPackages: many(PO4, 100, {
    measurements: many(MEA, 2),
  }),
  ...GOODS,
});

export const LINES = many(LX, 999, {
  equipment: many(N7, 1),
  settings: SETTINGS,
  remarks: REMARKS,
  cargo: CARGO,
  ...GOODS,
});

export const STRUCTURE = one(B1, {
  contacts: many(BOOKING_G61, 9),
  authentications: many(Y6, 2),
  space: one(Y3),
  equipment: EQUIPMENT,
  references: many(BOOKING_N9, 100),
  preferredRoutes: many(R2A, 25),
  parties: many(BOOKING_N1, 17, {
    additionalName: one(N2),
    address: many(N3, 2),
    place: one(BOOKING_N4),
    contacts: many(BOOKING_G61, 9),
    dates: many(BOOKING_DTM, 15),
  }),
  ports: many(BOOKING_R4, 20, {
    dates: many(BOOKING_DTM, 15),
  }),
  settings: SETTINGS,
  handling: many(H3, 6),
  equipmentAttributes: many(EA, 5),
  lines: LINES,
  vessels: many(BOOKING_V1, 2),
  events: many(V9, 10),
  remarks: REMARKS,
});

export type BookingNode = Node<typeof STRUCTURE>;
