import { coded, element, essential, segment } from "../definitions/segment.ts";
import { COMMODITY_SCHEMES, EQUIPMENT_KINDS, PACKAGES, SERVICES } from "./cargo-codes.ts";
import {
  LOCATION_KINDS,
  PORT_FUNCTIONS,
  REFERENCE_KINDS,
  TIME_ZONES,
  TRANSPORT_MODES,
  VESSEL_CODE_KINDS,
  VOLUME_UNITS,
  WEIGHT_UNITS,
} from "./codes.ts";

// Segments of the manifests that carriers file with CBP, and of CBP's answers.

export const M10 = segment(
  "M10",
  "Manifest",
  {
    carrier: element(1, 140, "M ID 2/4"),
    mode: coded(2, 91, "O ID 1/2", TRANSPORT_MODES),
    vesselCountry: element(3, 26, "O ID 2/3"),
    vesselCode: element(4, 597, "X ID 1/8"),
    vesselName: element(5, 182, "X AN 2/28"),
    voyage: element(6, 55, "O AN 2/10"),
    sequenceNumber: element(7, 127, "O AN 1/80"),
    declaredCount: element(8, 380, "O R 1/15"),
    kind: coded(9, 256, "O ID 1/1", {
      D: "Update of an export manifest before departure",
      E: "Original export manifest",
      P: "Preliminary manifest",
      Y: "Amendment",
    }),
    vesselCodeKind: coded(10, 897, "X ID 1/1", VESSEL_CODE_KINDS),
    indicator: element(11, 1073, "O ID 1/1"),
    carrierReference: element(12, 127, "O AN 1/80"),
  },
  ["R0405"],
);

export const P4 = segment("P4", "US port", {
  code: element(1, 310, "M AN 1/30"),
  date: element(2, 373, "M DT 8/8"),
  declaredCount: element(3, 380, "O R 1/15"),
  facility: element(4, 310, "O AN 1/30"),
  time: element(5, 337, "O TM 4/8"),
});

export const M13 = segment("M13", "Manifest amendment", {
  carrier: element(1, 140, "M ID 2/4"),
  port: element(2, 310, "M AN 1/30"),
  kind: coded(3, 580, "O ID 1/1", { A: "Add", D: "Delete" }),
  billNumber: element(4, 598, "M AN 1/50"),
  quantity: element(5, 380, "O R 1/15"),
  reason: element(6, 393, "O ID 2/2"),
  action: element(7, 306, "O ID 1/2"),
  masterBillNumber: element(8, 598, "X AN 1/50"),
  issuer: element(9, 140, "O ID 2/4"),
  masterIssuer: element(10, 140, "X ID 2/4"),
});

/** The standard demands the first six elements. A manifest of export bookings has none of them. */
export const M11 = segment(
  "M11",
  "Bill of lading",
  {
    number: element(1, 598, "O AN 1/50"),
    foreignPort: element(2, 310, "O AN 1/30"),
    quantity: element(3, 380, "O R 1/15"),
    quantityUnit: coded(4, 599, "O ID 1/3", PACKAGES),
    weight: element(5, 81, "O R 1/10"),
    weightUnit: coded(6, 188, "O ID 1/1", WEIGHT_UNITS),
    volume: element(7, 183, "X R 1/8"),
    volumeUnit: coded(8, 184, "X ID 1/1", VOLUME_UNITS),
    kind: element(9, 582, "O ID 2/2"),
    placeOfReceipt: element(10, 600, "O AN 1/17"),
    masterNumber: element(11, 598, "X AN 1/50"),
    issuer: element(12, 140, "O ID 2/4"),
    masterIssuer: element(13, 140, "X ID 2/4"),
    notifyCarrier: element(14, 140, "X ID 2/4"),
    secondNotifyCarrier: element(15, 140, "X ID 2/4"),
    exportInformation: element(16, 1302, "O AN 1/2"),
    exportException: element(17, 1578, "O ID 2/2"),
    thirdNotifyCarrier: element(18, 140, "O ID 2/4"),
    fourthNotifyCarrier: element(19, 140, "O ID 2/4"),
  },
  ["P0708"],
);

export const M12 = segment("M12", "In-bond", {
  entryType: coded(1, 581, "M ID 2/2", {
    "61": "Immediate transportation",
    "62": "Transportation and exportation",
    "63": "Immediate exportation",
  }),
  entryNumber: element(2, 601, "X AN 1/15"),
  destinationPort: element(3, 310, "O AN 1/30"),
  foreignPort: element(4, 310, "O AN 1/30"),
  value: element(5, 602, "O AN 2/8"),
  controlNumber: element(6, 603, "X AN 1/25"),
  carrier: element(7, 140, "O ID 2/4"),
  referenceKind: coded(8, 128, "X ID 2/3", REFERENCE_KINDS),
  reference: element(9, 127, "X AN 1/80"),
  mode: coded(10, 91, "X ID 1/2", TRANSPORT_MODES),
  vesselName: element(11, 182, "X AN 2/28"),
});

export const P5 = segment("P5", "Port", {
  function: coded(1, 115, "M ID 1/1", PORT_FUNCTIONS),
  locationKind: coded(2, 309, "M ID 1/2", LOCATION_KINDS),
  location: element(3, 310, "M AN 1/30"),
});

export const VID = segment("VID", "Equipment", {
  kind: coded(1, 40, "M ID 2/2", EQUIPMENT_KINDS),
  prefix: element(2, 206, "O AN 1/4"),
  serial: element(3, 207, "M AN 1/15"),
  seal: element(4, 225, "O AN 2/15"),
  secondSeal: element(5, 225, "O AN 2/15"),
  lengthFeetAndInches: element(6, 567, "O AN 4/5"),
  height: element(7, 65, "O R 1/8"),
  width: element(8, 189, "O R 1/8"),
  type: element(9, 24, "O ID 4/4"),
  load: coded(10, 322, "O ID 1/1", { E: "Empty", L: "Loaded" }),
  service: coded(11, 56, "O ID 2/2", SERVICES),
  location: element(12, 310, "O AN 1/30"),
  owner: element(13, 140, "O ID 2/4"),
});

export const VC = segment("VC", "Motor vehicle", {
  vin: element(1, 539, "M AN 1/30"),
});

export const N10 = segment("N10", "Quantity and description", {
  quantity: element(1, 380, "O R 1/15"),
  description: element(2, 369, "O AN 1/45"),
  marks: element(3, 87, "O AN 1/48"),
  commodityScheme: coded(4, 23, "X ID 1/1", COMMODITY_SCHEMES),
  commodityCode: element(5, 22, "X AN 1/30"),
  value: element(6, 602, "O AN 2/8"),
  weightUnit: coded(7, 188, "X ID 1/1", WEIGHT_UNITS),
  weight: element(8, 81, "X R 1/10"),
  reference: element(9, 127, "O AN 1/80"),
  quantityUnit: coded(10, 599, "O ID 1/3", PACKAGES),
  originCountry: element(11, 26, "O ID 2/3"),
  destinationCountry: element(12, 26, "O ID 2/3"),
  currency: element(13, 100, "O ID 3/3"),
});

export const X4 = segment("X4", "Disposition of a bill", {
  billNumber: element(1, 598, "O AN 1/50"),
  quantity: element(2, 380, "O R 1/15"),
  entryType: element(3, 581, "O ID 2/2"),
  entryNumber: element(4, 601, "O AN 1/50"),
  date: essential(element(5, 373, "O DT 8/8")),
  time: element(6, 337, "O TM 4/8"),
  disposition: element(7, 35, "O ID 2/3"),
  masterBillNumber: element(8, 598, "O AN 1/50"),
  issuer: element(9, 140, "O ID 2/4"),
  masterIssuer: element(10, 140, "O ID 2/4"),
  prefix: element(11, 206, "O AN 1/4"),
  serial: element(12, 207, "O AN 1/15"),
  port: element(13, 310, "O AN 1/30"),
  facility: element(14, 310, "O AN 1/30"),
  referenceKind: coded(15, 128, "O ID 2/3", REFERENCE_KINDS),
  reference: element(16, 127, "O AN 1/80"),
  timeZone: coded(17, 623, "O ID 2/2", TIME_ZONES),
});

export const BA1 = segment("BA1", "Export shipment", {
  relatedParties: element(1, 645, "O ID 1/1"),
  action: element(2, 306, "O ID 1/2"),
  mode: coded(3, 91, "O ID 1/2", TRANSPORT_MODES),
  destinationCountry: element(4, 26, "O ID 2/3"),
  reference: element(5, 127, "O AN 1/80"),
  postalCode: element(6, 116, "O AN 3/15"),
  country: element(7, 26, "O ID 2/3"),
  state: element(8, 156, "O ID 2/2"),
  authority: element(9, 151, "O AN 1/20"),
  carrier: element(10, 140, "O ID 2/4"),
  port: element(11, 310, "O AN 1/30"),
  vesselName: element(12, 182, "O AN 2/28"),
});

export const K3 = segment("K3", "Summary", {
  text: element(1, 449, "M AN 1/80"),
});

export const MBL = segment("MBL", "Bill in a container", {
  issuer: element(1, 140, "M ID 2/4"),
  number: element(2, 598, "M AN 1/50"),
  action: element(3, 306, "O ID 1/2"),
});
