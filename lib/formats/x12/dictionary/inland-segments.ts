import { type Codes, coded, element, essential, identifier, segment } from "../definitions/segment.ts";
import { EQUIPMENT_KINDS, PACKAGES, UNITS } from "./cargo-codes.ts";
import { REFERENCE_KINDS, TIME_ZONES, TRANSPORT_MODES, VOLUME_UNITS, WEIGHT_KINDS, WEIGHT_UNITS } from "./codes.ts";
import { APPOINTMENTS, INLAND_STATUSES, LADING_EXCEPTIONS, STATUS_REASONS } from "./inland-codes.ts";
import { STATUSES } from "./ocean-codes.ts";

// Segments of status messages from road carriers, railways and terminals.

export const B10 = segment("B10", "Shipment status", {
  carrierReference: element(1, 127, "O AN 1/80"),
  shipmentId: element(2, 145, "O AN 1/30"),
  carrier: element(3, 140, "M ID 2/4"),
  inquiryNumber: identifier(4, 71, "O N0 1/3"),
  referenceKind: coded(5, 128, "O ID 2/3", REFERENCE_KINDS),
  reference: element(6, 127, "O AN 1/80"),
  isElectronic: element(7, 1073, "O ID 1/1"),
});

export const AT7 = segment(
  "AT7",
  "Status or appointment",
  {
    status: coded(1, 1650, "X ID 2/2", INLAND_STATUSES),
    reason: coded(2, 1651, "O ID 2/2", STATUS_REASONS),
    appointment: coded(3, 1652, "X ID 2/2", APPOINTMENTS),
    appointmentReason: coded(4, 1651, "O ID 2/2", STATUS_REASONS),
    date: essential(element(5, 373, "X DT 8/8")),
    time: element(6, 337, "X TM 4/8"),
    timeZone: coded(7, 623, "X ID 2/2", TIME_ZONES),
  },
  ["E0103", "C0605", "C0706"],
);

export const MS1 = segment("MS1", "Location", {
  city: element(1, 19, "O AN 2/30"),
  state: element(2, 156, "O ID 2/2"),
  country: element(3, 26, "O ID 2/3"),
  longitude: element(4, 1654, "O AN 1/12"),
  latitude: element(5, 1655, "O AN 1/12"),
  longitudeDirection: element(6, 1280, "O ID 1/1"),
  latitudeDirection: element(7, 1280, "O ID 1/1"),
});

export const MS2 = segment("MS2", "Equipment", {
  owner: element(1, 140, "O ID 2/4"),
  serial: element(2, 207, "O AN 1/15"),
  kind: coded(3, 40, "O ID 2/2", EQUIPMENT_KINDS),
  checkDigit: identifier(4, 761, "O N0 1/1"),
});

export const MS3 = segment("MS3", "Interline carrier", {
  carrier: element(1, 140, "M ID 2/4"),
  sequence: element(2, 133, "O ID 1/2"),
  city: element(3, 19, "O AN 2/30"),
  mode: coded(4, 91, "O ID 1/2", TRANSPORT_MODES),
  state: element(5, 156, "O ID 2/2"),
});

export const AT8 = segment("AT8", "Weight and quantity", {
  weightKind: coded(1, 187, "O ID 1/2", WEIGHT_KINDS),
  weightUnit: coded(2, 188, "O ID 1/1", WEIGHT_UNITS),
  weight: element(3, 81, "O R 1/10"),
  looseUnits: element(4, 80, "O N0 1/7"),
  unitizedUnits: element(5, 80, "O N0 1/7"),
  volumeUnit: coded(6, 184, "O ID 1/1", VOLUME_UNITS),
  volume: element(7, 183, "O R 1/8"),
});

export const Q7 = segment("Q7", "Lading exception", {
  kind: coded(1, 33, "M ID 1/1", LADING_EXCEPTIONS),
  packageKind: coded(2, 211, "O ID 3/3", PACKAGES),
  count: element(3, 80, "O N0 1/7"),
});

export const G62 = segment(
  "G62",
  "Date and time",
  {
    dateKind: element(1, 432, "X ID 2/2"),
    date: element(2, 373, "X DT 8/8"),
    timeKind: element(3, 176, "X ID 1/2"),
    time: element(4, 337, "X TM 4/8"),
    timeZone: coded(5, 623, "O ID 2/2", TIME_ZONES),
  },
  ["P0102", "P0304"],
);

export const CD3 = segment("CD3", "Package", {
  weightKind: coded(1, 187, "O ID 1/2", WEIGHT_KINDS),
  weight: element(2, 81, "O R 1/10"),
  zone: element(3, 619, "O AN 2/3"),
  service: element(5, 284, "O ID 2/2"),
});

export const SPO = segment("SPO", "Purchase order shipped", {
  number: element(1, 324, "M AN 1/22"),
  reference: element(2, 127, "O AN 1/80"),
  unit: coded(3, 355, "O ID 2/2", UNITS),
  quantity: element(4, 380, "O R 1/15"),
  weightUnit: coded(5, 188, "O ID 1/1", WEIGHT_UNITS),
  weight: element(6, 81, "O R 1/10"),
});

export const Q5 = segment("Q5", "Status", {
  status: coded(1, 157, "O ID 1/2", STATUSES),
  date: essential(element(2, 373, "O DT 8/8")),
  time: element(3, 337, "O TM 4/8"),
  timeZone: coded(4, 623, "O ID 2/2", TIME_ZONES),
  reason: element(5, 641, "O ID 3/3"),
  city: element(6, 19, "O AN 2/30"),
  state: element(7, 156, "O ID 2/2"),
  country: element(8, 26, "O ID 2/3"),
  prefix: element(9, 206, "O AN 1/4"),
  serial: element(10, 207, "O AN 1/15"),
  referenceKind: coded(11, 128, "O ID 2/3", REFERENCE_KINDS),
  reference: element(12, 127, "O AN 1/80"),
});

export const ZC1 = segment("ZC1", "Correction", {
  shipmentId: element(1, 145, "O AN 1/30"),
  prefix: element(2, 206, "O AN 1/4"),
  serial: element(3, 207, "O AN 1/15"),
  reference: element(4, 244, "O AN 1/15"),
  referenceDate: element(5, 243, "O DT 8/8"),
  kind: element(6, 202, "O ID 2/2"),
  carrier: element(7, 140, "O ID 2/4"),
  mode: coded(8, 91, "O ID 1/2", TRANSPORT_MODES),
});

/** Element 578. */
const LOADS: Codes = {
  E: "Empty",
  L: "Loaded",
  W: "Revenue empty",
};

export const W2 = segment("W2", "Equipment status", {
  prefix: element(1, 206, "O AN 1/4"),
  serial: element(2, 207, "M AN 1/15"),
  commodityCode: element(3, 22, "O AN 1/30"),
  kind: coded(4, 40, "O ID 2/2", EQUIPMENT_KINDS),
  load: coded(5, 578, "O ID 1/2", LOADS),
  netTons: element(6, 577, "O N0 1/3"),
  intermodalService: element(7, 177, "O AN 1/2"),
  carServiceOrder: element(8, 240, "O ID 3/5"),
  date: element(9, 373, "O DT 8/8"),
  chassisPrefix: element(11, 206, "O AN 1/4"),
  chassisSerial: element(12, 207, "O AN 1/15"),
  checkDigit: identifier(13, 761, "O N0 1/1"),
  position: element(14, 219, "O AN 1/3"),
  carType: element(15, 301, "O AN 1/4"),
});

export const NA = segment("NA", "Related equipment", {
  referenceKind: coded(1, 128, "O ID 2/3", REFERENCE_KINDS),
  reference: element(2, 127, "O AN 1/80"),
  prefix: element(3, 206, "O AN 1/4"),
  serial: element(4, 207, "M AN 1/15"),
  relation: element(5, 231, "O ID 1/1"),
  position: element(6, 219, "O AN 1/3"),
  owner: element(7, 140, "O ID 2/4"),
  lengthFeetAndInches: element(8, 567, "O AN 4/5"),
  operator: element(9, 140, "O ID 2/4"),
  chassisType: element(10, 845, "O ID 2/2"),
});
