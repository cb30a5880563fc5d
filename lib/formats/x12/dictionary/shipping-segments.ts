import { type Codes, coded, element, segment } from "../definitions/segment.ts";
import { COMMODITY_SCHEMES, EQUIPMENT_KINDS, HAZARD_SCHEMES, UNITS } from "./cargo-codes.ts";
import { LOCATION_KINDS, PARTY_ID_KINDS, PURPOSES, REFERENCE_KINDS, TRANSPORT_MODES, WEIGHT_KINDS } from "./codes.ts";
import { LINE_STATUSES, MARK_KINDS, ORDER_KINDS, TRANSACTION_KINDS } from "./order-codes.ts";

// Segments that say how goods are packed and routed.

/** Element 735. */
const LEVELS: Codes = {
  E: "Equipment",
  F: "Component",
  I: "Item",
  K: "Kit",
  O: "Order",
  P: "Pack",
  Q: "Subpack",
  S: "Shipment",
  T: "Tare",
};

/** Element 1005. */
const HIERARCHIES: Codes = {
  "0001": "Shipment, order, packaging, item",
  "0002": "Shipment, order, item, packaging",
  "0003": "Shipment, packaging, order, item",
  "0004": "Shipment, order, item",
};

export const BSN = segment("BSN", "Ship notice", {
  purpose: coded(1, 353, "M ID 2/2", PURPOSES),
  number: element(2, 396, "M AN 2/30"),
  date: element(3, 373, "M DT 8/8"),
  time: element(4, 337, "O TM 4/8"),
  hierarchy: coded(5, 1005, "O ID 4/4", HIERARCHIES),
  transactionKind: coded(6, 640, "O ID 2/2", TRANSACTION_KINDS),
  reason: element(7, 641, "O ID 3/3"),
});

export const HL = segment("HL", "Level", {
  id: element(1, 628, "M AN 1/12"),
  parentId: element(2, 734, "O AN 1/12"),
  kind: coded(3, 735, "M ID 1/2", LEVELS),
  hasChildren: element(4, 736, "O ID 1/1"),
});

export const SN1 = segment("SN1", "Quantity shipped", {
  line: element(1, 350, "O AN 1/20"),
  quantity: element(2, 382, "M R 1/10"),
  unit: coded(3, 355, "O ID 2/2", UNITS),
  shippedToDate: element(4, 646, "O R 1/15"),
  ordered: element(5, 330, "O R 1/15"),
  orderedUnit: coded(6, 355, "O ID 2/2", UNITS),
  returnableContainer: element(7, 728, "O ID 1/2"),
  status: coded(8, 668, "O ID 2/2", LINE_STATUSES),
});

export const PRF = segment("PRF", "Purchase order", {
  number: element(1, 324, "M AN 1/22"),
  release: element(2, 328, "O AN 1/30"),
  changeSequence: element(3, 327, "O AN 1/8"),
  date: element(4, 373, "O DT 8/8"),
  line: element(5, 350, "O AN 1/20"),
  contract: element(6, 367, "O AN 1/30"),
  kind: coded(7, 92, "O ID 2/2", ORDER_KINDS),
});

export const TD1 = segment("TD1", "Packages and weight", {
  packaging: element(1, 103, "O AN 3/5"),
  count: element(2, 80, "O N0 1/7"),
  commodityScheme: coded(3, 23, "O ID 1/1", COMMODITY_SCHEMES),
  commodityCode: element(4, 22, "O AN 1/30"),
  description: element(5, 79, "O AN 1/80"),
  weightKind: coded(6, 187, "O ID 1/2", WEIGHT_KINDS),
  weight: element(7, 81, "O R 1/10"),
  weightUnit: coded(8, 355, "O ID 2/2", UNITS),
  volume: element(9, 183, "O R 1/8"),
  volumeUnit: coded(10, 355, "O ID 2/2", UNITS),
});

export const TD5 = segment("TD5", "Carrier and route", {
  sequence: element(1, 133, "O ID 1/2"),
  carrierKind: coded(2, 66, "O ID 1/2", PARTY_ID_KINDS),
  carrier: element(3, 67, "O AN 2/80"),
  mode: coded(4, 91, "O ID 1/2", TRANSPORT_MODES),
  routing: element(5, 387, "O AN 1/35"),
  status: element(6, 368, "O ID 2/2"),
  locationKind: coded(7, 309, "O ID 1/2", LOCATION_KINDS),
  location: element(8, 310, "O AN 1/30"),
  direction: element(9, 731, "O ID 2/2"),
  transitTimeKind: element(10, 732, "O ID 2/2"),
  transitTime: element(11, 733, "O R 1/4"),
  service: element(12, 284, "O ID 2/2"),
  secondService: element(13, 284, "O ID 2/2"),
  thirdService: element(14, 284, "O ID 2/2"),
  country: element(15, 26, "O ID 2/3"),
});

export const TD3 = segment("TD3", "Equipment", {
  kind: coded(1, 40, "O ID 2/2", EQUIPMENT_KINDS),
  prefix: element(2, 206, "O AN 1/4"),
  serial: element(3, 207, "O AN 1/15"),
  weightKind: coded(4, 187, "O ID 1/2", WEIGHT_KINDS),
  weight: element(5, 81, "O R 1/10"),
  weightUnit: coded(6, 355, "O ID 2/2", UNITS),
  ownership: element(7, 102, "O ID 1/1"),
  sealStatus: element(8, 407, "O ID 2/2"),
  seal: element(9, 225, "O AN 2/15"),
  type: element(10, 24, "O ID 4/4"),
});

export const TD4 = segment("TD4", "Special handling", {
  kind: element(1, 152, "O ID 2/3"),
  hazardScheme: coded(2, 208, "O ID 1/1", HAZARD_SCHEMES),
  hazardClass: element(3, 209, "O AN 1/7"),
  description: element(4, 352, "O AN 1/80"),
  needsSafetySheet: element(5, 1073, "O ID 1/1"),
});

export const CAD = segment("CAD", "Carrier", {
  mode: coded(1, 91, "O ID 1/2", TRANSPORT_MODES),
  prefix: element(2, 206, "O AN 1/4"),
  serial: element(3, 207, "O AN 1/15"),
  carrier: element(4, 140, "O ID 2/4"),
  routing: element(5, 387, "O AN 1/35"),
  status: element(6, 368, "O ID 2/2"),
  referenceKind: coded(7, 128, "O ID 2/3", REFERENCE_KINDS),
  reference: element(8, 127, "O AN 1/80"),
  service: element(9, 284, "O ID 2/2"),
});

export const CLD = segment("CLD", "Loads", {
  count: element(1, 622, "M N0 1/5"),
  quantityEach: element(2, 382, "O R 1/10"),
  packaging: element(3, 103, "O AN 3/5"),
  size: element(4, 357, "O R 1/8"),
  unit: coded(5, 355, "O ID 2/2", UNITS),
});

export const ISS = segment("ISS", "Shipment totals", {
  quantity: element(1, 382, "O R 1/10"),
  unit: coded(2, 355, "O ID 2/2", UNITS),
  weight: element(3, 81, "O R 1/10"),
  weightUnit: coded(4, 355, "O ID 2/2", UNITS),
  volume: element(5, 183, "O R 1/8"),
  volumeUnit: coded(6, 355, "O ID 2/2", UNITS),
  secondQuantity: element(7, 380, "O R 1/15"),
  secondWeight: element(8, 81, "O R 1/10"),
});

export const MAN = segment(
  "MAN",
  "Marks and numbers",
  {
    kind: coded(1, 88, "M ID 1/2", MARK_KINDS),
    value: element(2, 87, "M AN 1/48"),
    rangeEnd: element(3, 87, "O AN 1/48"),
    secondKind: coded(4, 88, "X ID 1/2", MARK_KINDS),
    secondValue: element(5, 87, "X AN 1/48"),
    secondRangeEnd: element(6, 87, "X AN 1/48"),
  },
  ["P0405", "C0605"],
);
