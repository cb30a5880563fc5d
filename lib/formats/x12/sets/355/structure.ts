import { many, one } from "../../definitions/structure.ts";
import { H1, H2 } from "../../dictionary/cargo-segments.ts";
import { K3, M10, M11, M12, M13, MBL, N10, P4, P5, VC, VID } from "../../dictionary/customs-segments.ts";
import { K1, LX, N1, N3, N4, N9, PER } from "../../dictionary/segments.ts";
import { rareLoop } from "../../shared/loops.ts";

const REMARKS = { remarks: many(K1, 10) };

/** The manifest's own segments, each of which CBP may follow with remarks. */
export const STRUCTURE = one(M10, {
  ...REMARKS,
  ports: many(P4, 20, {
    ...REMARKS,
    shipments: many(LX, 9999, {
      amendment: one(M13, REMARKS),
      bill: one(M11, REMARKS),
      references: many(N9, 999, REMARKS),
      parties: many(N1, 5, {
        ...REMARKS,
        address: many(N3, 2, REMARKS),
        place: one(N4, REMARKS),
        contacts: many(PER, 1, REMARKS),
      }),
      inBonds: many(M12, 9999, {
        ...REMARKS,
        ports: many(P5, 5, REMARKS),
        supplements: many(rareLoop("M21", "Supplementary in-bond"), 1, REMARKS),
      }),
      generalOrders: many(rareLoop("M14", "General order status"), 9999, REMARKS),
      events: many(rareLoop("M15", "Customs event"), 9999, REMARKS),
      transfers: many(rareLoop("M20", "Permit to transfer"), 9999, REMARKS),
      equipment: many(VID, 999, {
        ...REMARKS,
        bills: many(MBL, 9999, { ...REMARKS, amendments: many(M13, 999, REMARKS) }),
        vehicles: many(VC, 21, REMARKS),
        cargo: many(N10, 999, {
          ...REMARKS,
          hazardousGoods: many(H1, 10, { ...REMARKS, details: many(H2, 99, REMARKS) }),
        }),
      }),
    }),
  }),
  summary: one(K3),
});
