import { type Codes, coded, element, essential, identifier, segment } from "../definitions/segment.ts";
import { SERVICES } from "./cargo-codes.ts";
import {
  LOCATION_KINDS,
  TIME_ZONES,
  TRANSPORT_MODES,
  VESSEL_CODE_KINDS,
  VOLUME_UNITS,
  WEIGHT_KINDS,
  WEIGHT_UNITS,
} from "./codes.ts";
import { ACTIONS, STATUSES } from "./ocean-codes.ts";

// Segments of ocean bookings, sailings and status messages.

const EQUIPMENT_STATUSES: Codes = { E: "Empty", L: "Loaded" };

export const B4 = segment(
  "B4",
  "Shipment status",
  {
    specialHandling: element(1, 152, "O ID 2/3"),
    inquiryNumber: identifier(2, 71, "O N0 1/3"),
    status: coded(3, 157, "O ID 1/2", STATUSES),
    date: essential(element(4, 373, "O DT 8/8")),
    time: element(5, 161, "O TM 4/4"),
    statusLocation: element(6, 159, "O AN 3/5"),
    equipmentPrefix: element(7, 206, "X AN 1/4"),
    equipmentSerial: element(8, 207, "X AN 1/15"),
    equipmentStatus: coded(9, 578, "O ID 1/2", EQUIPMENT_STATUSES),
    equipmentType: element(10, 24, "O ID 4/4"),
    location: element(11, 310, "X AN 1/30"),
    locationKind: coded(12, 309, "X ID 1/2", LOCATION_KINDS),
    equipmentCheckDigit: identifier(13, 761, "O N0 1/1"),
  },
  ["P0708", "P1112"],
);

export const Q2 = segment(
  "Q2",
  "Vessel and voyage",
  {
    code: element(1, 597, "O ID 1/8"),
    country: element(2, 26, "O ID 2/3"),
    requiredPierDate: element(3, 373, "O DT 8/8"),
    departureDate: element(4, 373, "O DT 8/8"),
    unloadedDate: element(5, 373, "O DT 8/8"),
    ladingQuantity: element(6, 80, "O N0 1/7"),
    weight: element(7, 81, "X R 1/10"),
    weightKind: coded(8, 187, "X ID 1/2", WEIGHT_KINDS),
    voyage: element(9, 55, "O AN 2/10"),
    referenceKind: element(10, 128, "O ID 2/3"),
    reference: element(11, 127, "X AN 1/80"),
    codeKind: coded(12, 897, "O ID 1/1", VESSEL_CODE_KINDS),
    name: element(13, 182, "O AN 2/28"),
    volume: element(14, 183, "X R 1/8"),
    volumeUnit: coded(15, 184, "X ID 1/1", VOLUME_UNITS),
    weightUnit: coded(16, 188, "X ID 1/1", WEIGHT_UNITS),
  },
  ["P070816", "C1011", "P1415"],
);

/** The standard demands B101 and Y301. INTTRA sends neither. */
export const B1 = segment("B1", "Booking", {
  carrier: element(1, 140, "O ID 2/4"),
  shipmentId: element(2, 145, "O AN 1/30"),
  date: essential(element(3, 373, "O DT 8/8")),
  action: coded(4, 558, "O ID 1/1", ACTIONS),
  split: coded(5, 1073, "O ID 1/1", { N: "Not a split", Y: "Split from another booking" }),
  declineReason: element(6, 1658, "O ID 3/3"),
});

export const Y3 = segment("Y3", "Space confirmation", {
  bookingNumber: element(1, 13, "O AN 1/17"),
  carrier: element(2, 140, "O ID 2/4"),
  departureDate: element(3, 373, "O DT 8/8"),
  arrivalDate: element(4, 373, "O DT 8/8"),
  pointLocation: element(5, 154, "O ID 6/9"),
  pier: element(6, 112, "O AN 2/14"),
  dueDate: element(7, 373, "O DT 8/8"),
  dueTime: element(8, 337, "X TM 4/8"),
  mode: coded(9, 91, "O ID 1/2", TRANSPORT_MODES),
  service: coded(10, 375, "O ID 2/2", SERVICES),
  timeZone: coded(11, 623, "O ID 2/2", TIME_ZONES),
});

export const Y4 = segment(
  "Y4",
  "Container release",
  {
    bookingNumber: element(1, 13, "O AN 1/17"),
    lastBookingNumber: element(2, 13, "O AN 1/17"),
    availableDate: element(3, 373, "O DT 8/8"),
    pointLocation: element(4, 154, "O ID 6/9"),
    count: element(5, 95, "O N0 1/15"),
    type: element(6, 24, "O ID 4/4"),
    releasedTo: element(7, 140, "O ID 2/4"),
    locationKind: coded(8, 309, "X ID 1/2", LOCATION_KINDS),
    location: element(9, 310, "X AN 1/30"),
    service: coded(10, 56, "O ID 2/2", { ...SERVICES, "01": "Shipper owned", "02": "Carrier owned" }),
  },
  ["P0809"],
);

export const Y2 = segment("Y2", "Container count", {
  count: element(1, 95, "M N0 1/4"),
  request: coded(2, 78, "O ID 1/1", { C: "Containers with chassis" }),
  service: coded(3, 56, "O ID 2/2", SERVICES),
  type: element(4, 24, "M ID 4/4"),
  mode: coded(5, 91, "O ID 1/2", TRANSPORT_MODES),
  intermodalService: element(6, 177, "O ID 1/2"),
  carrier: element(7, 140, "O ID 2/4"),
  terms: element(8, 464, "O ID 3/3"),
  termsKind: element(9, 465, "O ID 1/1"),
  stopOffs: element(10, 466, "O N0 1/2"),
});

export const R2 = segment("R2", "Route", {
  carrier: element(1, 140, "M ID 2/4"),
  sequence: coded(2, 133, "M ID 1/2", { O: "Origin carrier" }),
  city: element(3, 19, "O AN 2/30"),
  pointLocation: element(4, 154, "O ID 6/9"),
  intermodalService: element(5, 177, "O ID 1/2"),
  mode: coded(6, 91, "O ID 1/2", TRANSPORT_MODES),
  switchCarrier: element(7, 296, "O ID 2/4"),
  secondSwitchCarrier: element(8, 296, "O ID 2/4"),
  invoiceNumber: element(9, 76, "O AN 1/22"),
  date: element(10, 373, "O DT 8/8"),
  description: element(11, 369, "O AN 1/45"),
  service: coded(12, 56, "O ID 2/2", SERVICES),
  route: element(13, 742, "O AN 1/35"),
});

export const V4 = segment("V4", "Stowage", {
  location: element(1, 877, "M AN 1/12"),
});
