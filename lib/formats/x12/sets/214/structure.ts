import { many, one } from "../../definitions/structure.ts";
import { NM1 } from "../../dictionary/advice-segments.ts";
import { L11 } from "../../dictionary/billing-segments.ts";
import { M7 } from "../../dictionary/cargo-segments.ts";
import { AT7, AT8, B10, CD3, G62, MS1, MS2, MS3, Q5, Q7, SPO } from "../../dictionary/inland-segments.ts";
import { SDQ } from "../../dictionary/purchase-segments.ts";
import { G61, K1, LX, N1, N9 } from "../../dictionary/segments.ts";
import { MAN, PRF } from "../../dictionary/shipping-segments.ts";
import { ADDRESS } from "../../shared/loops.ts";

export const STATUSES = many(AT7, 10, { location: one(MS1), equipment: many(MS2, 2), seals: many(M7, 5) });

const PARTIES = many(N1, Infinity, {
  ...ADDRESS,
  contacts: many(G61, 1),
  dates: many(G62, 1),
  references: many(L11, 10),
});

const PACKAGES = many(CD3, Infinity, {
  references: many(L11, 20),
  statuses: STATUSES,
  names: many(NM1, 1),
  exceptions: many(Q7, 10),
  weights: many(AT8, 1),
  marks: many(MAN, 9999),
  parties: PARTIES,
});

export const REPORTS = many(LX, Infinity, {
  statuses: STATUSES,
  // Before version 004010, a status is a Q5 and a reference an N9.
  olderStatuses: many(Q5, 10),
  olderReferences: many(N9, 10),
  references: many(L11, 10),
  marks: many(MAN, 9999),
  exceptions: many(Q7, 10),
  remarks: many(K1, 10),
  weights: many(AT8, 10),
  // Later versions name the parties here.
  parties: PARTIES,
  packages: PACKAGES,
  orders: many(PRF, Infinity, { parties: PARTIES, packages: PACKAGES }),
  ordersShipped: many(SPO, Infinity, { destinations: many(SDQ, 10) }),
});

export const STRUCTURE = one(B10, {
  references: many(L11, 300),
  olderReferences: many(N9, 300),
  marks: many(MAN, 9999),
  remarks: many(K1, 10),
  parties: PARTIES,
  interline: many(MS3, 12),
  // A status belongs under an LX, but one without may still be bad news.
  statuses: STATUSES,
  olderStatuses: many(Q5, 10),
  exceptions: many(Q7, 10),
  reports: REPORTS,
});
