import type { CodeList } from "../../fixed-width/fields.ts";

export const APPLICATIONS: CodeList = {
  XN: "commodity shipment warning reminder",
  XT: "commodity shipment response",
};

export const IRS_ID_TYPES: CodeList = { E: "EIN", S: "SSN" };
export const FILER_ID_TYPES: CodeList = { D: "DUNS", ...IRS_ID_TYPES };
export const PARTY_ID_TYPES: CodeList = { ...FILER_ID_TYPES, T: "foreign entity" };

export const PARTY_TYPES: CodeList = {
  E: "US principal party in interest",
  F: "forwarding agent",
  C: "ultimate consignee",
  I: "intermediate consignee",
};

export const SHIPMENT_ACTIONS: CodeList = { A: "add", R: "replace", C: "change", X: "cancel" };
export const LINE_ACTIONS: CodeList = { A: "add", C: "change" };
export const FILING_OPTIONS: CodeList = { 2: "predeparture", 3: "advance export information", 4: "postdeparture" };
export const ORIGINS: CodeList = { D: "domestic", F: "foreign" };
export const VEHICLE_ID_TYPES: CodeList = { V: "VIN", P: "product id" };

export const TRANSPORT_MODES: CodeList = {
  10: "vessel",
  11: "vessel, containerized",
  12: "barge",
  20: "rail",
  21: "rail, containerized",
  30: "truck",
  31: "truck, containerized",
  32: "auto",
  33: "pedestrian",
  34: "road, other",
  40: "air",
  41: "air, containerized",
  50: "mail",
  60: "passenger, hand carried",
  70: "fixed transport installation",
};

export const IN_BOND_TYPES: CodeList = {
  36: "warehouse withdrawal for immediate exportation",
  37: "warehouse withdrawal for transportation and exportation",
  67: "foreign trade zone withdrawal for immediate exportation",
  68: "foreign trade zone withdrawal for transportation and exportation",
  70: "not shipped in bond",
};

export const DISPOSITIONS: CodeList = { A: "accepted", R: "rejected", N: "notification only" };

export const SEVERITIES: CodeList = {
  F: "fatal",
  W: "warning",
  V: "verify",
  C: "compliance alert",
  I: "informational",
};

/** The final codes we know. A condition's code has no entry: AES sends its wording with it. */
export const RESPONSES: CodeList = {
  960: "batch rejected",
  970: "shipment rejected",
  971: "shipment added, with warnings",
  972: "shipment added, to be verified",
  973: "shipment added, with a compliance alert",
  974: "shipment added",
  977: "shipment replaced",
  978: "shipment replaced",
  983: "shipment cancelled",
  984: "reminder to correct warnings",
  "97H": "shipment on hold",
  "97R": "shipment released from hold",
};
