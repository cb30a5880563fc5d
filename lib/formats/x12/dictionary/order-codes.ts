import type { Codes } from "../definitions/segment.ts";

// Code lists of orders, their answers, ship notices and invoices.

/** Element 235. */
export const ITEM_ID_KINDS: Codes = {
  BP: "Buyer's part number",
  CB: "Buyer's catalog number",
  CR: "Contract number",
  EC: "Engineering change level",
  EN: "EAN-13",
  IB: "ISBN",
  IN: "Buyer's item number",
  MG: "Manufacturer's part number",
  PD: "Part number description",
  PL: "Purchaser's order line number",
  PN: "Company part number",
  PO: "Purchase order number",
  RC: "Returnable container number",
  SK: "Stock keeping unit",
  UA: "UPC case code",
  UI: "UPC without its check digit",
  UK: "GTIN-14",
  UP: "UPC",
  VC: "Vendor's catalog number",
  VN: "Vendor's item number",
  VO: "Vendor's order number",
  VP: "Vendor's part number",
};

/** Element 92. */
export const ORDER_KINDS: Codes = {
  BE: "Blanket order, estimated quantities",
  BK: "Blanket order, firm quantities",
  CF: "Confirmation",
  CN: "Consigned order",
  CP: "Change to an order",
  CR: "Change to a release",
  DS: "Drop shipment",
  EO: "Emergency order",
  KN: "Purchase order",
  NE: "New order",
  RE: "Reorder",
  RL: "Release",
  RO: "Rush order",
  SA: "Stand-alone order",
};

/** Element 587. */
export const ORDER_ANSWERS: Codes = {
  AC: "Acknowledged with changes",
  AD: "Acknowledged in detail, with no change",
  AE: "Acknowledged, listing only exceptions",
  AH: "Acknowledged and put on hold",
  AK: "Acknowledged with no change",
  AP: "Acknowledged as a replenishment",
  AT: "Accepted",
  NA: "No acknowledgement needed",
  RD: "Rejected, with detail",
  RF: "Rejected, listing only exceptions",
  RJ: "Rejected",
  RN: "Rejected as not as agreed",
  RO: "Rejected with a counter offer",
  RV: "Rejected as against industry practice",
  ZZ: "Mutually defined",
};

/** Element 668. */
export const LINE_STATUSES: Codes = {
  AA: "Accepted and forwarded to another location",
  AC: "Accepted and shipped",
  AR: "Accepted and released for shipment",
  BP: "Partly shipped, the rest back-ordered",
  DR: "Date rescheduled",
  IA: "Accepted",
  IB: "Back-ordered",
  IC: "Accepted with changes",
  ID: "Deleted",
  IE: "Price pending",
  IF: "On hold for an incomplete description",
  IH: "On hold",
  IP: "Price changed",
  IQ: "Quantity changed",
  IR: "Rejected",
  IS: "Substituted",
  IW: "On hold for a waiver",
  R1: "Rejected as not a contract item",
  R2: "Rejected for its product number",
  R3: "Rejected for its unit",
  R4: "Rejected as not available",
  R5: "Rejected, to be reordered just in time",
  R6: "Rejected, to be reordered for extended delivery",
  R7: "Rejected, to be reordered as a drop shipment",
  R8: "Rejected, to be reordered as a surge order",
  SP: "Date pending",
};

/** Element 640. */
export const TRANSACTION_KINDS: Codes = {
  CI: "Consolidated invoice",
  CN: "Credit invoice",
  CO: "Corrected",
  CR: "Credit memo",
  DI: "Debit invoice",
  DR: "Debit memo",
  FB: "Final bill",
  PR: "Product or service",
};

/** Element 639. */
export const PRICE_BASES: Codes = {
  CA: "Catalog",
  CT: "Contract",
  HP: "Per hundred",
  LE: "Catalog price each",
  NC: "No charge",
  NT: "Net",
  PD: "Per dozen",
  PE: "Each",
  PK: "Per kilogram",
  PN: "Per ten",
  PP: "Per pound",
  QE: "Quoted price each",
  RE: "Retail price each",
  TC: "Contract price per hundred",
  TE: "Contract price each",
  TM: "Contract price per thousand",
  TP: "Per thousand",
  UM: "Per unit of measure",
  WE: "Wholesale price each",
};

/** Element 88. */
export const MARK_KINDS: Codes = {
  AA: "Serial shipping container code",
  CA: "Shipper's case number",
  CP: "Carrier's package id",
  GM: "Serial shipping container code, with its application identifier",
  SM: "Assigned by the shipper",
  UC: "UPC shipping container code",
  W: "Pallet number",
  ZZ: "Mutually defined",
};
