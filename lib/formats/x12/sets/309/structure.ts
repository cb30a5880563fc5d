import { many, one, required } from "../../definitions/structure.ts";
import { H1, H2 } from "../../dictionary/cargo-segments.ts";
import { M10, M11, M12, M13, N10, P4, P5, VC, VID } from "../../dictionary/customs-segments.ts";
import { DTM, LX, N1, N3, N4, N9, PER } from "../../dictionary/segments.ts";
import type { Node } from "../../tree.ts";

const SHIPMENTS = many(LX, 9999, {
  amendment: one(M13),
  bill: one(M11),
  references: many(N9, 999),
  parties: many(N1, 20, {
    address: many(N3, 2),
    place: one(N4),
    dates: many(DTM, 1),
    contacts: many(PER, 1),
  }),
  inBond: one(M12, {
    ports: many(P5, 5),
  }),
  equipment: many(VID, 999, {
    vehicles: many(VC, 21),
    cargo: many(N10, 999, {
      hazardousGoods: many(H1, 10, {
        details: many(H2, 99),
      }),
    }),
  }),
});

export const STRUCTURE = one(M10, {
  ports: required(many(P4, 20, { shipments: SHIPMENTS })),
});

export type ManifestNode = Node<typeof STRUCTURE>;
export type ShipmentNode = Node<typeof SHIPMENTS>;
