import { coded, element, essential, segment } from "../definitions/segment.ts";
import { CHARGE_KINDS, RATE_BASES, SERVICES } from "./cargo-codes.ts";
import {
  DATE_KINDS,
  PARTY_ROLES,
  PURPOSES,
  REFERENCE_KINDS,
  VOLUME_UNITS,
  WEIGHT_KINDS,
  WEIGHT_UNITS,
} from "./codes.ts";

// Segments of invoices and bills of lading.

export const INVOICE_REFERENCES = { ...REFERENCE_KINDS, OI: "Original invoice number" };

export const B3 = segment(
  "B3",
  "Invoice",
  {
    documentKind: coded(1, 147, "O ID 1/1", { "2": "Sea waybill", B: "Bill of lading" }),
    invoiceNumber: element(2, 76, "M AN 1/22"),
    shipmentId: element(3, 145, "O AN 1/30"),
    payment: coded(4, 146, "M ID 2/2", { CC: "Collect", MX: "Mixed", PP: "Prepaid", TP: "Third party pays" }),
    weightUnit: coded(5, 188, "O ID 1/1", WEIGHT_UNITS),
    date: element(6, 373, "M DT 8/8"),
    netAmount: element(7, 193, "M N2 1/12"),
    correction: coded(8, 202, "O ID 2/2", {
      AD: "Adjustment of earlier charges",
      AR: "Adding revenue",
      BD: "Balance due",
      BE: "Billing error",
      CA: "Cancelled bill",
      CO: "Correction",
      PD: "Past due",
      RB: "Rebilling",
      RC: "Revenue correction",
    }),
    deliveryDate: element(9, 32, "X DT 8/8"),
    deliveryDateKind: coded(10, 374, "X ID 3/3", DATE_KINDS),
    carrier: element(11, 140, "M ID 2/4"),
    departureDate: element(12, 373, "O DT 8/8"),
    service: coded(13, 375, "O ID 2/2", SERVICES),
    terms: element(14, 335, "O ID 3/3"),
  },
  ["P0910"],
);

export const B2A = segment("B2A", "Purpose", {
  kind: coded(1, 353, "M ID 2/2", PURPOSES),
  application: coded(2, 346, "O ID 2/2", { BL: "Bill of lading", FR: "Freight invoice" }),
});

export const M0 = segment("M0", "Letter of credit", {
  number: element(1, 250, "M AN 2/40"),
  issueDate: element(2, 373, "O DT 8/8"),
  expiryDate: element(3, 373, "O DT 8/8"),
  latestShipDate: element(4, 373, "O DT 8/8"),
});

export const M1 = segment("M1", "Insurance", {
  country: element(1, 26, "M ID 2/3"),
  carriageValue: element(2, 14, "O R 2/8"),
  declaredValue: element(3, 74, "O N2 2/12"),
  declaredValueBasis: coded(4, 122, "O ID 2/2", RATE_BASES),
  party: coded(5, 98, "O ID 2/3", PARTY_ROLES),
  text: element(6, 61, "O AN 1/30"),
});

export const C3 = segment("C3", "Currency", {
  code: element(1, 100, "M ID 3/3"),
  exchangeRate: element(2, 280, "O R 4/10"),
  paymentCurrency: element(3, 100, "O ID 3/3"),
  ratesCurrency: element(4, 100, "O ID 3/3"),
});

export const C8 = segment("C8", "Clause", {
  number: element(1, 213, "O N0 1/3"),
  kind: element(2, 246, "O ID 2/4"),
  text: element(3, 247, "O AN 2/60"),
  exportDeclaration: element(4, 1302, "O AN 1/2"),
});

export const C8C = segment("C8C", "Clause, continued", {
  text: element(1, 247, "M AN 2/60"),
  secondText: element(2, 247, "O AN 2/60"),
  thirdText: element(3, 247, "O AN 2/60"),
});

export const L7 = segment("L7", "Tariff", {
  number: element(1, 213, "O N0 1/3"),
  agency: element(2, 168, "O ID 1/4"),
  tariff: element(3, 171, "O AN 1/7"),
  section: element(4, 172, "O AN 1/2"),
  item: element(5, 169, "O AN 1/16"),
});

export const X2 = segment("X2", "Import license", {
  number: element(1, 70, "M AN 6/30"),
  issueDate: element(2, 373, "O DT 8/8"),
  expiryDate: element(3, 373, "O DT 8/8"),
});

export const L3 = segment(
  "L3",
  "Totals",
  {
    weight: element(1, 81, "X R 1/10"),
    weightKind: coded(2, 187, "X ID 1/2", WEIGHT_KINDS),
    rate: element(3, 60, "X R 1/9"),
    rateBasis: coded(4, 122, "X ID 2/2", RATE_BASES),
    amount: essential(element(5, 58, "O N2 1/12")),
    advances: element(6, 191, "O N2 1/9"),
    prepaidAmount: element(7, 117, "O N2 1/15"),
    chargeKind: coded(8, 150, "O ID 3/3", CHARGE_KINDS),
    volume: element(9, 183, "X R 1/8"),
    volumeUnit: coded(10, 184, "X ID 1/1", VOLUME_UNITS),
    packageCount: element(11, 80, "O N0 1/7"),
    weightUnit: coded(12, 188, "O ID 1/1", WEIGHT_UNITS),
    tariff: element(13, 171, "O AN 1/7"),
    declaredValue: element(14, 74, "X N2 2/12"),
    declaredValueBasis: coded(15, 122, "X ID 2/2", RATE_BASES),
  },
  ["P0102", "P0304", "P0910", "C1201", "P1415"],
);

export const PWK = segment("PWK", "Paperwork", {
  kind: element(1, 755, "M ID 2/2"),
  transmission: element(2, 756, "O ID 1/2"),
  copies: element(3, 757, "O N0 1/2"),
  party: coded(4, 98, "O ID 2/3", PARTY_ROLES),
  partyIdKind: element(5, 66, "X ID 1/2"),
  partyId: element(6, 67, "X AN 2/80"),
  description: element(7, 352, "O AN 1/80"),
});

export const L11 = segment(
  "L11",
  "Summary reference",
  {
    value: element(1, 127, "X AN 1/80"),
    kind: coded(2, 128, "X ID 2/3", INVOICE_REFERENCES),
    description: element(3, 352, "X AN 1/80"),
  },
  ["R0103", "P0102"],
);
