import type { CodeList } from "../../../../fixed-width/fields.ts";

export const IN_BOND_ACTIONS: CodeList = {
  A: "Add in-bond",
  B: "Delete in-bond from bill",
  D: "Delete in-bond from all its bills",
};

export const BILL_ACTIONS: CodeList = {
  A: "Add bill",
  D: "Delete in-bond from bill",
};

export const ENTRY_TYPES: CodeList = {
  "61": "Immediate transportation (IT)",
  "62": "Transportation and exportation (T&E)",
  "63": "Immediate exportation (IE)",
};

export const EVENT_ACTIONS: CodeList = {
  "1": "Arrive entire in-bond",
  "2": "Arrive bill of lading",
  "3": "Arrive container",
  "5": "Export entire in-bond",
  "6": "Export bill of lading",
  "7": "Export container",
  A: "Transfer liability",
  Z: "Request diversion",
};

export const MESSAGE_TYPES: CodeList = {
  "01": "Rejection",
  "02": "Acceptance",
  "03": "Acceptance with warning",
};

export const IMPORT_MODES: CodeList = {
  "30": "Truck",
  "40": "Air",
  "70": "Pipeline",
};

export const EXPORT_MODES: CodeList = {
  "10": "Vessel",
  "11": "Vessel, containerized",
};

export const WEIGHT_UNITS: CodeList = {
  LB: "Pounds",
  KG: "Kilograms",
  LT: "Long ton",
  ST: "Short ton",
  ET: "Metric ton",
  MT: "Measurement ton",
};

export const VOLUME_UNITS: CodeList = {
  BB: "Barge",
  CC: "Cubic centimeters",
  DD: "Cord",
  CF: "Cubic feet",
  CM: "Cubic meters",
  FF: "100 board feet",
  GG: "Gallons",
  HH: "Hundreds of measurement tons",
  LL: "Load",
  MM: "Cubic decimeters",
  NN: "Cubic inches",
  RR: "Car",
  SS: "Measurement ton",
  TT: "Container",
  UU: "Volumetric unit",
  VV: "Liter",
};

export const HAZARD_QUALIFIERS: CodeList = {
  "4": "46 level DOT code",
  "6": "Airline tariff 6D",
  "9": "Title 49, Code of Federal Regulations",
  A: "International Civil Aviation",
  D: "Hazardous materials ID, DOT",
  E: "Endorsement",
  F: "Air Force regulation 71-4",
  I: "International Maritime Organization code",
  R: "Bureau of Explosives 600-A (rail)",
  U: "United Nations",
};

export const REFERENCE_QUALIFIERS: CodeList = {
  "2K": "FDA product type",
  BL: "Government bill of lading",
  BM: "Bill of lading number",
  BN: "Booking number",
  CG: "Consignee's order number",
  CN: "Carrier's reference number",
  CO: "Customer order number",
  CR: "Customer reference number",
  CSK: "Schedule K",
  CUB: "CBP bill of lading number",
  CX: "Consignment classification id",
  ED: "Export declaration",
  FEN: "Foreign entry number (pedimento)",
  FN: "Forwarder's or agent's reference number",
  FP: "Forestry permit number",
  GB: "Grain block number",
  GR: "Grain order reference number",
  HS: "Harmonized system code",
  IN: "Consignee's invoice number",
  LT: "Lot number",
  MA: "Ship notice or manifest number",
  MB: "Master bill of lading",
  OM: "Ocean manifest",
  OW: "Service order number",
  PK: "Packing list number",
  PN: "Permit number",
  PO: "Purchase order number",
  RC: "Rail routing code",
  S7: "Stack train identification",
  SI: "Shipper's identifying number",
  SO: "Shipper's order",
  ST: "Store number",
  SW: "Seller's sale number",
  UT: "Unit train",
  VA: "Vessel agent number",
  WU: "Vessel",
  WY: "Waybill number",
  XC: "Cargo control number",
  XP: "Previous cargo control number",
  ZE: "Coal authority number",
  ZZ: "Mutually defined",
};
