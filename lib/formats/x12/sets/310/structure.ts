import { many, one, required } from "../../definitions/structure.ts";
import { B2A, B3, C3, C8, C8C, L3, L7, L11, M0, M1, PWK, X2 } from "../../dictionary/billing-segments.ts";
import { H1, H2, H3, L0, L1, L5, M7, N7, QTY, R2A, W09, Y6 } from "../../dictionary/cargo-segments.ts";
import { R2, V4, Y2 } from "../../dictionary/ocean-segments.ts";
import { G61, K1, LX, N1, N2, N3, N4, R4, V1, V9 } from "../../dictionary/segments.ts";
import type { Node } from "../../tree.ts";
import { INVOICE_DTM, INVOICE_N9 } from "./segments.ts";

export const CHARGES = many(L1, Infinity, { currency: one(C3) });
const CLAUSES = many(C8, Infinity, { continuations: many(C8C, Infinity) });
const HAZARDOUS_GOODS = many(H1, Infinity, { details: many(H2, 10) });

export const STRUCTURE = one(B3, {
  purpose: one(B2A),
  authentications: many(Y6, 2),
  references: many(INVOICE_N9, 100),
  vessels: many(V1, 2),
  letterOfCredit: one(M0),
  insurance: many(M1, 5),
  currency: one(C3),
  containerCounts: many(Y2, 10),
  parties: many(N1, 10, {
    additionalName: one(N2),
    address: many(N3, 2),
    place: one(N4),
  }),
  contacts: many(G61, 3),
  ports: many(R4, 20, {
    dates: many(INVOICE_DTM, 15),
  }),
  preferredRoutes: many(R2A, 25),
  routes: many(R2, 13),
  remarks: many(K1, 12),
  handling: many(H3, 6),
  descriptions: many(L5, 1),
  clauses: CLAUSES,
  lines: many(LX, 999, {
    equipment: many(N7, 999, {
      quantity: one(QTY),
      stowage: one(V4),
      seals: many(M7, 5),
      settings: many(W09, 1),
      charges: CHARGES,
      tariff: one(L7),
      importLicense: one(X2),
      references: many(INVOICE_N9, 100),
      hazardousGoods: HAZARDOUS_GOODS,
    }),
    // Some carriers bill a line that has no container and no cargo.
    charges: CHARGES,
    cargo: many(L0, 120, {
      descriptions: many(L5, 999),
      charges: CHARGES,
      tariff: one(L7),
      importLicense: one(X2),
      clauses: CLAUSES,
      hazardousGoods: HAZARDOUS_GOODS,
    }),
  }),
  totals: required(one(L3)),
  paperwork: many(PWK, 25),
  charges: CHARGES,
  events: many(V9, 10),
  closingClauses: CLAUSES,
  closingRemarks: many(K1, 999),
  closingReferences: many(L11, 1),
});

export type InvoiceNode = Node<typeof STRUCTURE>;
export type ChargeNode = Node<typeof CHARGES>;
