import { coded, composite, element, identifier, segment } from "../definitions/segment.ts";
import {
  BILLED_UNITS,
  CHARGE_KINDS,
  CHARGE_PAYMENTS,
  COMMODITY_SCHEMES,
  EQUIPMENT_KINDS,
  HAZARD_SCHEMES,
  LENGTH_UNITS,
  PACKAGES,
  PACKING_GROUPS,
  RATE_BASES,
  SERVICES,
  UNITS,
} from "./cargo-codes.ts";
import { PARTY_ROLES, TRANSPORT_MODES, VOLUME_UNITS, WEIGHT_KINDS, WEIGHT_UNITS } from "./codes.ts";

// Cargo segments that bookings, manifests and invoices share. Each length is the widest that any guide allows.

export const Y6 = segment("Y6", "Authentication", {
  authorityKind: element(1, 313, "O ID 2/2"),
  authority: element(2, 151, "M AN 1/20"),
  date: element(3, 275, "M DT 8/8"),
});

export const R2A = segment("R2A", "Preferred route", {
  sequence: element(1, 133, "M ID 1/2"),
  preference: element(2, 1431, "M ID 1/1"),
  mode: coded(3, 91, "O ID 1/2", TRANSPORT_MODES),
  carrier: element(4, 140, "O ID 2/4"),
  locationKind: element(5, 309, "X ID 1/2"),
  location: element(6, 310, "X AN 1/30"),
  service: coded(7, 56, "O ID 2/2", SERVICES),
  route: element(8, 1, "O AN 1/13"),
  description: element(9, 1432, "O AN 1/35"),
  party: element(10, 98, "O ID 2/3"),
});

export const N7 = segment(
  "N7",
  "Equipment",
  {
    prefix: element(1, 206, "O AN 1/4"),
    serial: element(2, 207, "M AN 1/15"),
    weight: element(3, 81, "X R 1/10"),
    weightKind: coded(4, 187, "X ID 1/2", WEIGHT_KINDS),
    tareWeight: element(5, 167, "X R 3/8"),
    weightAllowance: element(6, 232, "O R 2/6"),
    dunnageWeight: element(7, 205, "O R 1/6"),
    volume: element(8, 183, "X R 1/8"),
    volumeUnit: coded(9, 184, "X ID 1/1", VOLUME_UNITS),
    ownership: element(10, 102, "O ID 1/1"),
    kind: coded(11, 40, "O ID 2/2", EQUIPMENT_KINDS),
    owner: element(12, 140, "O ID 2/4"),
    temperatureControl: element(13, 319, "O AN 3/6"),
    position: element(14, 219, "O AN 1/3"),
    lengthFeetAndInches: element(15, 567, "O AN 4/5"),
    tareKind: coded(16, 571, "X ID 1/1", { A: "Actual", M: "Marked" }),
    weightUnit: coded(17, 188, "O ID 1/1", WEIGHT_UNITS),
    checkDigit: identifier(18, 761, "O N0 1/1"),
    service: coded(19, 56, "O ID 2/2", SERVICES),
    height: element(20, 65, "O R 1/8"),
    width: element(21, 189, "O R 1/8"),
    type: element(22, 24, "O ID 4/4"),
    operator: element(23, 140, "O ID 2/4"),
    carType: element(24, 301, "O ID 1/4"),
  },
  ["P0304", "P0516", "P0809"],
);

export const W09 = segment(
  "W09",
  "Equipment and temperature",
  {
    equipment: coded(1, 40, "M ID 2/2", EQUIPMENT_KINDS),
    temperature: element(2, 408, "X R 1/4"),
    temperatureUnit: coded(3, 355, "X ID 2/2", UNITS),
    maximumTemperature: element(4, 408, "X R 1/4"),
    maximumTemperatureUnit: coded(5, 355, "X ID 2/2", UNITS),
    text: element(6, 3, "O AN 1/512"),
    vent: coded(7, 1122, "O ID 1/1", { E: "Closed", G: "Open" }),
    humidityPercent: element(8, 488, "O N0 1/3"),
    airExchangePerHour: element(9, 380, "O R 1/18"),
  },
  ["P0203", "P0405"],
);

export const L0 = segment(
  "L0",
  "Cargo quantity and weight",
  {
    number: element(1, 213, "O N0 1/5"),
    billedQuantity: element(2, 220, "X R 1/11"),
    billedUnit: coded(3, 221, "X ID 2/2", BILLED_UNITS),
    weight: element(4, 81, "X R 1/18"),
    weightKind: coded(5, 187, "X ID 1/2", WEIGHT_KINDS),
    volume: element(6, 183, "X R 1/18"),
    volumeUnit: coded(7, 184, "X ID 1/1", VOLUME_UNITS),
    packageCount: element(8, 80, "X N0 1/8"),
    packageKind: coded(9, 211, "X ID 3/3", PACKAGES),
    packageDescription: element(10, 458, "O AN 1/35"),
    weightUnit: coded(11, 188, "O ID 1/1", WEIGHT_UNITS),
    service: coded(12, 56, "O ID 2/2", SERVICES),
    innerCount: element(13, 380, "X R 1/15"),
    innerPackageKind: coded(14, 211, "O ID 3/3", PACKAGES),
    carrierVerifiesCount: coded(15, 1073, "X ID 1/1", { N: "No", Y: "Yes" }),
  },
  // The standard pairs L008 with L009. INTTRA lets the description in L010 stand in for the code.
  ["P0203", "P0405", "P0607", "L080910", "C0908", "C1104", "P1315"],
);

export const L5 = segment(
  "L5",
  "Description, marks and numbers",
  {
    number: element(1, 213, "O N0 1/3"),
    description: element(2, 79, "O AN 1/512"),
    commodityCode: element(3, 22, "X AN 1/30"),
    commodityScheme: coded(4, 23, "X ID 1/1", COMMODITY_SCHEMES),
    packaging: element(5, 103, "O AN 3/5"),
    marks: element(6, 87, "X AN 1/48"),
    marksKind: element(7, 88, "O ID 1/2"),
    secondCommodityScheme: coded(8, 23, "X ID 1/1", COMMODITY_SCHEMES),
    secondCommodityCode: element(9, 22, "X AN 1/30"),
    compartment: element(10, 595, "O ID 1/1"),
  },
  ["P0304", "C0706", "P0809"],
);

export const L1 = segment(
  "L1",
  "Rate and charge",
  {
    number: element(1, 213, "O N0 1/3"),
    rate: element(2, 60, "X R 1/9"),
    rateBasis: coded(3, 122, "X ID 2/2", RATE_BASES),
    amount: element(4, 58, "X N2 1/12"),
    advances: element(5, 191, "X N2 1/9"),
    prepaidAmount: element(6, 117, "X N2 1/15"),
    rateCombinationPoint: element(7, 120, "O AN 3/9"),
    kind: coded(8, 150, "O ID 3/3", CHARGE_KINDS),
    rateClass: element(9, 121, "O ID 1/3"),
    entitlement: element(10, 39, "O ID 1/1"),
    payment: coded(11, 16, "O ID 1/1", CHARGE_PAYMENTS),
    description: element(12, 276, "O AN 2/25"),
    tariffApplication: element(13, 257, "O ID 1/1"),
    declaredValue: element(14, 74, "X N2 2/12"),
    declaredValueBasis: coded(15, 122, "X ID 2/2", RATE_BASES),
    liability: element(16, 372, "O ID 1/1"),
    billedQuantity: element(17, 220, "X R 1/11"),
    billedUnit: coded(18, 221, "X ID 2/2", BILLED_UNITS),
    percent: element(19, 954, "O R 1/10"),
    currencyCode: element(20, 100, "O ID 3/3"),
    amountInCurrency: element(21, 610, "O N2 1/15"),
  },
  ["P0203", "P1415", "P1718"],
);

export const H1 = segment(
  "H1",
  "Hazardous material",
  {
    unNumber: element(1, 62, "M AN 4/10"),
    hazardClass: element(2, 209, "O AN 1/7"),
    scheme: coded(3, 208, "O ID 1/1", HAZARD_SCHEMES),
    description: element(4, 64, "O AN 2/30"),
    contact: element(5, 63, "O AN 1/35"),
    page: element(6, 200, "O AN 1/7"),
    flashpoint: element(7, 77, "X R 1/3"),
    flashpointUnit: coded(8, 355, "X ID 2/2", UNITS),
    packingGroup: coded(9, 254, "O ID 1/3", PACKING_GROUPS),
  },
  ["P0708"],
);

export const H2 = segment("H2", "Hazardous material detail", {
  text: element(1, 64, "M AN 1/512"),
  moreText: element(2, 274, "O AN 1/512"),
});

export const H3 = segment("H3", "Special handling", {
  kind: coded(1, 152, "O ID 2/3", {
    "01": "Out of gauge",
    "02": "Hazardous",
    "03": "Temperature controlled",
    "04": "Environmental pollutant",
  }),
  description: element(2, 153, "O AN 2/30"),
  protectiveService: element(3, 241, "O ID 1/4"),
  ventInstruction: element(4, 242, "O ID 1/7"),
  tariffApplication: element(5, 257, "O ID 1/1"),
});

export const EA = segment("EA", "Equipment attribute", {
  attribute: coded(1, 1402, "M ID 2/3", { GEN: "Generator set" }),
  measure: composite(2, "X", { unit: coded(1, 355, "M ID 2/2", UNITS) }),
  quantity: element(3, 380, "X R 1/15"),
});

export const PO4 = segment("PO4", "Inner packages", {
  count: element(1, 356, "O N0 1/8"),
  size: element(2, 357, "O R 1/8"),
  level: coded(3, 355, "X ID 2/2", { AB: "Inner-inner package", PK: "Inner package" }),
  kind: coded(4, 103, "X AN 3/5", PACKAGES),
  description: element(16, 350, "O AN 1/35"),
});

export const MEA = segment("MEA", "Measurement", {
  category: element(1, 737, "O ID 2/2"),
  kind: coded(2, 738, "O ID 1/3", { VOL: "Volume", WT: "Weight" }),
  value: element(3, 739, "X R 1/20"),
  measure: composite(4, "X", { unit: coded(1, 355, "M ID 2/2", UNITS) }),
});

export const L4 = segment("L4", "Dimensions", {
  length: element(1, 82, "O R 1/18"),
  width: element(2, 189, "O R 1/18"),
  height: element(3, 65, "O R 1/18"),
  unit: coded(4, 90, "X ID 1/1", LENGTH_UNITS),
  count: element(5, 380, "O R 1/15"),
  rounding: element(6, 1271, "O AN 1/30"),
});

export const QTY = segment("QTY", "Quantity", {
  kind: coded(1, 673, "M ID 2/2", { "39": "Shipped quantity" }),
  value: element(2, 380, "O R 1/15"),
  measure: composite(3, "O", { unit: coded(1, 355, "M ID 2/2", UNITS) }),
  text: element(4, 61, "O AN 1/30"),
});

export const M7 = segment("M7", "Seals", {
  number: element(1, 225, "M AN 2/15"),
  secondNumber: element(2, 225, "O AN 2/15"),
  thirdNumber: element(3, 225, "O AN 2/15"),
  fourthNumber: element(4, 225, "O AN 2/15"),
  appliedBy: coded(5, 98, "O ID 2/3", { ...PARTY_ROLES, LW: "Customer" }),
});
