import { SURFACE_DISPOSITIONS } from "../../../../trade/customs/surface-codes.ts";
import { titlesOf } from "../../../../trade/customs/troubles.ts";
import { coded, segment } from "../../definitions/segment.ts";
import { many, one, sequence } from "../../definitions/structure.ts";
import { M7, N7 } from "../../dictionary/cargo-segments.ts";
import { BA1, M10, P4, VID, X4 } from "../../dictionary/customs-segments.ts";
import { K1, N9, V9 } from "../../dictionary/segments.ts";

const DISPOSITION = segment(X4.id, X4.title, {
  ...X4.elements,
  disposition: coded(7, 35, "O ID 2/3", titlesOf(SURFACE_DISPOSITIONS)),
});

export const BILLS = many(DISPOSITION, 9999, {
  remarks: many(K1, 4),
  references: many(N9, 999),
  equipment: many(N7, 999, { seals: many(M7, 5) }),
});

export const STRUCTURE = sequence({
  manifest: one(M10),
  ports: many(P4, 20, {
    events: many(V9, 20),
    equipment: many(VID, 9999, { seals: many(M7, 5) }),
    remarks: many(K1, 4),
    references: many(N9, 999, { remarks: many(K1, 4) }),
    bills: BILLS,
  }),
  exports: many(BA1, 999, { bills: BILLS }),
  // A disposition belongs under a port, but one without may still be a hold.
  bills: BILLS,
});
