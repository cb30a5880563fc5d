import type { CodeList } from "../../../../fixed-width/fields.ts";
import { BOND_TYPES } from "../../shared/bond-types.ts";

export const MESSAGE_TYPES: CodeList = {
  "01": "Message rejected",
  "02": "Message accepted",
  "03": "Message accepted with warnings",
  "04": "Message referred to human review",
  "11": "Record rejected",
  "13": "Record accepted with a warning",
};

export const ACTIONS: CodeList = { A: "Add", D: "Cancel", R: "Replace", U: "Update" };

export const ID_TYPES: CodeList = { EI: "IRS number", ANI: "CBP-assigned number", "34": "Social Security number" };

export const MODES: CodeList = {
  "10": "Vessel, non-container",
  "11": "Vessel, container",
  "12": "Border water-borne",
  "20": "Rail, non-container",
  "21": "Rail, container",
  "30": "Truck, non-container",
  "31": "Truck, container",
  "32": "Auto",
  "33": "Pedestrian",
  "34": "Road, other",
  "40": "Air, non-container",
  "41": "Air, container",
  "50": "Mail",
  "60": "Passenger, hand carried",
  "70": "Fixed transport installation",
};

export const BONDS: CodeList = { "0": "No bond required", ...BOND_TYPES };

export const SPLIT_RELEASES: CodeList = { "1": "Hold all until all qualifies", "2": "Release in parts" };

export const CANCELLATION_REASONS: CodeList = {
  "01": "Clerical error",
  "02": "Replaced by an in-bond",
  "03": "Cleared under another entry",
  "04": "Replaced by an FTZ admission",
  "05": "Cleared under an informal entry",
  "06": "Merchandise seized",
  "07": "Merchandise destroyed",
  "08": "Non-arrival",
  "09": "Refused by the importer",
  "10": "Not authorized for import",
  "11": "System error",
  "12": "No foreign status goods removed from the FTZ",
};

export const BILL_TYPES: CodeList = {
  R: "Regular bill",
  M: "Master bill",
  H: "House bill",
  T: "Express carrier tracking number",
  I: "In-bond",
};

export const REFERENCE_TYPES: CodeList = {
  CR: "Filer's reference number",
  EN: "Replacement entry number",
  IB: "Replacement in-bond number",
  FTZ: "Replacement FTZ admission number",
  DIS: "DIS reference number",
  V1: "Surety code",
  AMT: "Bond amount",
  EXP: "Express consignment shipment",
  KII: "Known importer",
  RRN: "Rail reference number",
  PER: "Perishable goods",
  CES: "Consolidated entry summary number",
  EDA: "Estimated date of arrival",
};

export const ROLES: CodeList = {
  MF: "Manufacturer",
  SE: "Seller",
  BY: "Buyer",
  ST: "Ship-to party",
  LG: "Container stuffing location",
  CS: "Consolidator",
  CN: "Consignee",
  BKP: "Booking party",
  SH: "Shipper",
  EX: "Exporter",
  DR: "Distributor",
  PK: "Packager",
};

export const BUSINESS_ID_TYPES: CodeList = { LEI: "GLEIF", GLN: "GS1", DUNS: "Dun & Bradstreet" };

export const ADDRESS_PARTS: CodeList = {
  "01": "Street number",
  "02": "Street name",
  "05": "P.O. box number",
  "12": "Building name",
  "13": "Apartment number",
  "14": "Suite number",
  "15": "Unstructured street address",
  "28": "Association name",
  "30": "Pier",
  "31": "Wing",
  "32": "Floor number",
  "35": "Room",
  "37": "Unit",
  "57": "Cross street",
  AK: "Building number",
};

export const ZONE_STATUSES: CodeList = {
  P: "Privileged foreign",
  N: "Non-privileged foreign",
  D: "Domestic",
  Z: "Zone restricted",
};
