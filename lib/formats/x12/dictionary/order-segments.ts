import { type Codes, coded, composite, element, identifier, type SyntaxRule, segment } from "../definitions/segment.ts";
import { DATE_KINDS, PURPOSES, REFERENCE_KINDS } from "./codes.ts";
import { itemIdRules, itemIds } from "./item-ids.ts";
import { ITEM_ID_KINDS } from "./order-codes.ts";

// Segments of orders and schedules, with the code lists that only they use.

const SCHEDULE_KINDS: Codes = {
  AD: "Authorized delivery based",
  AS: "Authorized shipment based",
  BB: "Consumption based",
  DL: "Delivery based",
  JS: "Buyer production sequence",
  KB: "Kanban signal",
  PD: "Planned delivery based",
  PR: "Planned requirement based",
  PS: "Planned shipment based",
  SH: "Shipment based",
};
const SCHEDULE_QUANTITIES: Codes = {
  A: "Actual discrete quantities",
  C: "Cumulative quantities",
  R: "Replacement quantities",
};
const DESCRIPTION_KINDS: Codes = { F: "Free-form", S: "Structured", X: "Semi-structured" };
const PACKAGING_TRAITS: Codes = { CB: "Container type", CUD: "Cushioning and dunnage" };
const COMMITMENTS: Codes = {
  A: "Immediate",
  B: "Pilot",
  C: "Firm",
  D: "Planning",
  H: "Firm for the first time",
  Z: "Mutually defined",
};
const INTERVALS: Codes = { C: "Daily", D: "Discrete", F: "Flexible interval", M: "Monthly", W: "Weekly" };
const QUANTITY_KINDS: Codes = { "01": "Discrete quantity", "02": "Cumulative quantity" };

export const BSS = segment(
  "BSS",
  "Shipping schedule",
  {
    purpose: coded(1, 353, "M ID 2/2", PURPOSES),
    number: element(2, 127, "M AN 1/80"),
    date: element(3, 373, "M DT 8/8"),
    basis: coded(4, 675, "M ID 2/2", SCHEDULE_KINDS),
    horizonStart: element(5, 373, "M DT 8/8"),
    horizonEnd: element(6, 373, "M DT 8/8"),
    release: element(7, 328, "X AN 1/30"),
    forecast: element(8, 127, "X AN 1/80"),
    contract: element(9, 367, "O AN 1/30"),
    order: element(10, 324, "O AN 1/22"),
    quantityKind: coded(11, 676, "O ID 1/1", SCHEDULE_QUANTITIES),
  },
  ["R0708"],
);

/** P0405 to P3031. */
export const ITEM_ID_RULES: SyntaxRule[] = itemIdRules(4, 14);

export const LIN = segment(
  "LIN",
  "Item",
  {
    line: element(1, 350, "O AN 1/20"),
    ...itemIds(2, 15),
    idKind1: coded(2, 235, "M ID 2/2", ITEM_ID_KINDS),
    id1: element(3, 234, "M AN 1/80"),
  },
  ITEM_ID_RULES,
);

export const UIT = segment(
  "UIT",
  "Unit",
  {
    measure: composite(1, "M", {
      code: element(1, 355, "M ID 2/2"),
      exponent: element(2, 1018, "O R 1/15"),
      multiplier: element(3, 649, "O R 1/10"),
    }),
    price: element(2, 212, "X R 1/17"),
    priceBasis: element(3, 639, "O ID 2/2"),
  },
  ["C0302"],
);

export const PKG = segment(
  "PKG",
  "Marking, packaging and loading",
  {
    descriptionKind: coded(1, 349, "X ID 1/1", DESCRIPTION_KINDS),
    trait: coded(2, 753, "O ID 1/5", PACKAGING_TRAITS),
    agency: element(3, 559, "X ID 2/2"),
    code: element(4, 754, "X AN 1/7"),
    description: element(5, 352, "X AN 1/80"),
    unitLoadOption: element(6, 400, "X ID 2/2"),
  },
  ["R040506", "C0403", "C0501"],
);

export const FST = segment(
  "FST",
  "Quantity due",
  {
    quantity: element(1, 380, "M R 1/15"),
    commitment: coded(2, 680, "M ID 1/1", COMMITMENTS),
    interval: coded(3, 681, "M ID 1/1", INTERVALS),
    date: element(4, 373, "M DT 8/8"),
    endDate: element(5, 373, "O DT 8/8"),
    timeKind: coded(6, 374, "X ID 3/3", DATE_KINDS),
    time: element(7, 337, "X TM 4/8"),
    referenceKind: coded(8, 128, "X ID 2/3", REFERENCE_KINDS),
    reference: element(9, 127, "X AN 1/80"),
    planningKind: element(10, 783, "O ID 2/2"),
  },
  ["P0607", "P0809"],
);

export const JIT = segment("JIT", "Just-in-time quantity", {
  quantity: element(1, 380, "M R 1/15"),
  time: element(2, 337, "M TM 4/8"),
});

export const SHP = segment(
  "SHP",
  "Quantity shipped or received",
  {
    quantityKind: coded(1, 673, "O ID 2/2", QUANTITY_KINDS),
    quantity: element(2, 380, "X R 1/15"),
    dateKind: coded(3, 374, "X ID 3/3", DATE_KINDS),
    date: element(4, 373, "X DT 8/8"),
    time: element(5, 337, "X TM 4/8"),
    endDate: element(6, 373, "O DT 8/8"),
    endTime: element(7, 337, "O TM 4/8"),
  },
  ["C0102", "L030405", "C0403", "C0503"],
);

export const CTT = segment(
  "CTT",
  "Totals",
  {
    lineCount: element(1, 354, "M N0 1/6"),
    hashTotal: identifier(2, 347, "O R 1/10"),
    weight: element(3, 81, "X R 1/10"),
    weightUnit: element(4, 355, "X ID 2/2"),
    volume: element(5, 183, "X R 1/8"),
    volumeUnit: element(6, 355, "X ID 2/2"),
    description: element(7, 352, "O AN 1/80"),
  },
  ["P0304", "P0506"],
);

export const BFR = segment("BFR", "Planning schedule", {
  purpose: coded(1, 353, "M ID 2/2", PURPOSES),
  number: element(2, 127, "O AN 1/80"),
  release: element(3, 328, "O AN 1/30"),
  basis: coded(4, 675, "O ID 2/2", SCHEDULE_KINDS),
  quantityKind: coded(5, 676, "O ID 1/1", SCHEDULE_QUANTITIES),
  horizonStart: element(6, 373, "O DT 8/8"),
  horizonEnd: element(7, 373, "O DT 8/8"),
  date: element(8, 373, "M DT 8/8"),
  updatedDate: element(9, 373, "O DT 8/8"),
  contract: element(10, 367, "O AN 1/30"),
  order: element(11, 324, "O AN 1/22"),
  planningKind: element(12, 783, "O ID 2/2"),
  action: element(13, 306, "O ID 1/2"),
});
