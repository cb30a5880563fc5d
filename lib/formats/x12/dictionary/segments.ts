import { coded, composite, element, segment } from "../definitions/segment.ts";
import {
  CONTACT_CHANNELS,
  CONTACT_ROLES,
  DATE_KINDS,
  EVENTS,
  LOCATION_KINDS,
  PARTY_ID_KINDS,
  PARTY_ROLES,
  PORT_FUNCTIONS,
  REFERENCE_KINDS,
  TIME_ZONES,
  TRANSPORT_MODES,
  VESSEL_CODE_KINDS,
} from "./codes.ts";

// Segments that every trade uses. A guide for a set with no definition takes its titles from these.
// Where versions 4010 and 5030 differ in a length, the longer stands.

export const N1 = segment(
  "N1",
  "Party",
  {
    role: coded(1, 98, "M ID 2/3", PARTY_ROLES),
    name: element(2, 93, "X AN 1/60"),
    idKind: coded(3, 66, "X ID 1/2", PARTY_ID_KINDS),
    id: element(4, 67, "X AN 2/80"),
    relationship: element(5, 706, "O ID 2/2"),
    relatedRole: coded(6, 98, "O ID 2/3", PARTY_ROLES),
  },
  ["R0203", "P0304"],
);

export const N2 = segment("N2", "Additional name", {
  name: element(1, 93, "M AN 1/60"),
  secondName: element(2, 93, "O AN 1/60"),
});

export const N3 = segment("N3", "Street address", {
  line1: element(1, 166, "M AN 1/55"),
  line2: element(2, 166, "O AN 1/55"),
});

export const N4 = segment(
  "N4",
  "City, state and country",
  {
    city: element(1, 19, "O AN 2/30"),
    state: element(2, 156, "O ID 2/2"),
    postalCode: element(3, 116, "O ID 3/15"),
    country: element(4, 26, "O ID 2/3"),
    locationKind: coded(5, 309, "X ID 1/2", LOCATION_KINDS),
    location: element(6, 310, "O AN 1/30"),
    subdivision: element(7, 1715, "X ID 1/3"),
  },
  ["C0605"],
);

export const G61 = segment(
  "G61",
  "Contact",
  {
    role: coded(1, 366, "M ID 2/2", CONTACT_ROLES),
    name: element(2, 93, "M AN 1/60"),
    channel: coded(3, 365, "X ID 2/2", CONTACT_CHANNELS),
    address: element(4, 364, "X AN 1/256"),
    inquiryReference: element(5, 443, "O AN 1/20"),
  },
  ["P0304"],
);

export const PER = segment(
  "PER",
  "Administrative contact",
  {
    role: coded(1, 366, "M ID 2/2", CONTACT_ROLES),
    name: element(2, 93, "O AN 1/60"),
    channel: coded(3, 365, "X ID 2/2", CONTACT_CHANNELS),
    address: element(4, 364, "X AN 1/256"),
    secondChannel: coded(5, 365, "X ID 2/2", CONTACT_CHANNELS),
    secondAddress: element(6, 364, "X AN 1/256"),
    thirdChannel: coded(7, 365, "X ID 2/2", CONTACT_CHANNELS),
    thirdAddress: element(8, 364, "X AN 1/256"),
    inquiryReference: element(9, 443, "O AN 1/20"),
  },
  ["P0304", "P0506", "P0708"],
);

/** Composite C040. */
const RELATED_REFERENCES = {
  kind: coded(1, 128, "M ID 2/3", REFERENCE_KINDS),
  value: element(2, 127, "M AN 1/80"),
  secondKind: coded(3, 128, "X ID 2/3", REFERENCE_KINDS),
  secondValue: element(4, 127, "X AN 1/80"),
  thirdKind: coded(5, 128, "X ID 2/3", REFERENCE_KINDS),
  thirdValue: element(6, 127, "X AN 1/80"),
};

export const N9 = segment(
  "N9",
  "Reference",
  {
    kind: coded(1, 128, "M ID 2/3", REFERENCE_KINDS),
    value: element(2, 127, "X AN 1/80"),
    description: element(3, 369, "X AN 1/45"),
    date: element(4, 373, "O DT 8/8"),
    time: element(5, 337, "X TM 4/8"),
    timeZone: coded(6, 623, "O ID 2/2", TIME_ZONES),
    related: composite(7, "O", RELATED_REFERENCES, ["P0304", "P0506"]),
  },
  ["R0203", "C0605"],
);

export const REF = segment(
  "REF",
  "Reference",
  {
    kind: coded(1, 128, "M ID 2/3", REFERENCE_KINDS),
    value: element(2, 127, "X AN 1/80"),
    description: element(3, 352, "X AN 1/80"),
    related: composite(4, "O", RELATED_REFERENCES, ["P0304", "P0506"]),
  },
  ["R0203"],
);

export const DTM = segment(
  "DTM",
  "Date and time",
  {
    kind: coded(1, 374, "M ID 3/3", DATE_KINDS),
    date: element(2, 373, "X DT 8/8"),
    time: element(3, 337, "X TM 4/8"),
    timeZone: coded(4, 623, "O ID 2/2", TIME_ZONES),
    periodFormat: element(5, 1250, "X ID 2/3"),
    period: element(6, 1251, "X AN 1/35"),
  },
  ["R020305", "C0403", "P0506"],
);

export const R4 = segment(
  "R4",
  "Port or terminal",
  {
    function: coded(1, 115, "M ID 1/1", PORT_FUNCTIONS),
    locationKind: coded(2, 309, "X ID 1/2", LOCATION_KINDS),
    location: element(3, 310, "X AN 1/30"),
    name: element(4, 114, "O AN 2/24"),
    country: element(5, 26, "O ID 2/3"),
    terminal: element(6, 174, "O AN 2/30"),
    pier: element(7, 113, "O AN 1/4"),
    state: element(8, 156, "O ID 2/2"),
  },
  ["P0203"],
);

export const V1 = segment(
  "V1",
  "Vessel",
  {
    code: element(1, 597, "X ID 1/8"),
    name: element(2, 182, "X AN 2/28"),
    country: element(3, 26, "O ID 2/3"),
    voyage: element(4, 55, "O AN 2/10"),
    carrier: element(5, 140, "O ID 2/4"),
    requirement: element(6, 249, "O ID 1/1"),
    vesselType: element(7, 854, "O ID 2/2"),
    codeKind: coded(8, 897, "O ID 1/1", VESSEL_CODE_KINDS),
    mode: coded(9, 91, "O ID 1/2", TRANSPORT_MODES),
  },
  ["R0102", "C0801"],
);

export const V9 = segment(
  "V9",
  "Event",
  {
    event: coded(1, 304, "M ID 3/3", EVENTS),
    description: element(2, 106, "O AN 1/25"),
    date: element(3, 373, "O DT 8/8"),
    time: element(4, 337, "X TM 4/8"),
    city: element(5, 19, "O AN 2/30"),
    state: element(6, 156, "O ID 2/2"),
    country: element(7, 26, "O ID 2/3"),
    reason: element(8, 641, "O ID 3/3"),
    pointLocation: element(9, 154, "X ID 6/9"),
    delayHours: element(10, 380, "X R 1/15"),
    delayReason: element(11, 1274, "X AN 2/3"),
    message: element(12, 61, "O AN 1/30"),
    timeZone: coded(13, 623, "O ID 2/2", TIME_ZONES),
    fuelGallons: element(14, 380, "O R 1/15"),
    secondPointLocation: element(15, 154, "O ID 6/9"),
    railCars: element(16, 86, "O N0 1/3"),
    loadedCars: element(17, 86, "O N0 1/3"),
    emptyCars: element(18, 86, "O N0 1/3"),
    grossTons: element(19, 81, "O R 1/10"),
    lengthFeet: element(20, 82, "O R 1/8"),
  },
  ["C0605", "P1011", "C1304", "C1509"],
);

export const K1 = segment("K1", "Remarks", {
  text: element(1, 61, "M AN 1/30"),
  moreText: element(2, 61, "O AN 1/30"),
});

export const LX = segment("LX", "Assigned number", {
  number: element(1, 554, "M N0 1/6"),
});
