import type { CodeList } from "../../../../fixed-width/fields.ts";

export const CRITERIA: CodeList = {
  AII: "Invoice requested and not received",
  DOC: "Documents requested and not received",
  RCN: "Reconciliation not received",
  PSC: "Post summary correction filed",
  LIQ: "Liquidated",
  NLQ: "Not liquidated",
  EES: "Every entry summary",
};

export const LIQUIDATION_STATUSES: CodeList = { 1: "Liquidated or closed", 2: "Not liquidated", 3: "Reliquidated" };

export const CENTERS: CodeList = {
  CEE001: "Pharmaceuticals, Health and Chemicals",
  CEE002: "Agriculture and Prepared Products",
  CEE003: "Automotive and Aerospace",
  CEE004: "Apparel, Footwear and Textiles",
  CEE005: "Base Metals",
  CEE006: "Petroleum, Natural Gas and Minerals",
  CEE007: "Electronics",
  CEE008: "Consumer Products and Mass Merchandising",
  CEE009: "Industrial and Manufacturing Materials",
  CEE010: "Machinery",
  NOTELG: "Not eligible for a center",
  PNDING: "Center not yet assigned",
};

export const CONTROL_STATUSES: CodeList = { 1: "Under trade control", 2: "Under CBP control", 3: "Inactive" };
export const SUMMARY_STATUSES: CodeList = { 1: "Accepted", 2: "Rejected", 3: "Canceled" };
export const RELEASE_STATUSES: CodeList = { 0: "Not released", 1: "Released", 2: "Information not permitted" };

export const COLLECTION_STATUSES: CodeList = {
  0: "Not paid",
  2: "Fully paid",
  3: "Duty free",
  5: "Drawback",
  6: "Authorized",
};

export const CENSUS_STATUSES: CodeList = { 0: "No warnings", 1: "Unresolved warning", 6: "All warnings resolved" };
export const INVOICE_STATUSES: CodeList = { 1: "Open", 2: "Received", 3: "Deleted", 4: "Requested" };

export const EXTENSIONS: CodeList = {
  43: "Suspended: countervailing duty",
  44: "Suspended: antidumping duty",
  45: "Suspended: AD/CVD",
  46: "Suspended: court order",
  47: "Suspended: actual use",
  48: "Suspended: other",
  49: "Extended: customs",
  50: "Extended: importer",
  51: "Extended: other",
  65: "Subject to EAPA",
  66: "Subject to court injunction",
};

export const LIQUIDATION_REASONS: CodeList = {
  "01": "Valuation",
  "02": "Classification",
  "03": "Quantity",
  "04": "Antidumping duties",
  "05": "Countervailing duties",
  "06": "Special trade programs",
  "07": "Interest only",
  "08": "Non-revenue change",
  "09": "Other",
  "12": "Classification, post-entry amendment",
  "13": "Quantity, post-entry amendment",
  "16": "Special trade programs, post-entry amendment",
  "18": "Non-revenue change, post-entry amendment",
  "35": "GSP retroactive renewal",
  "36": "CAPE",
  "37": "Filer's request for a refund under $20",
  "39": "NAFTA reconciliation",
  "40": "Other reconciliation",
  "42": "No change, two-week liquidation",
  "52": "Closed with compliance",
  "53": "Closed with non-compliance",
  "54": "Breach of bond",
  "55": "Accelerated drawback over-claimed",
  "56": "Drawback clerical error",
  "57": "Drawback refund, claim not accelerated",
  "58": "Accelerated drawback under-claimed",
  "59": "Drawback, no change, accelerated payment made",
  "60": "No drawback, no change",
  "61": "Vessel repairs",
  "62": "Post summary correction",
  "63": "Protest approved",
  "64": "Void, entry type change",
  "98": "System liquidation",
  "99": "Automatic liquidation",
};

export const ACCELERATED_DRAWBACK: CodeList = {
  1: "Approved and paid",
  2: "Approved, not yet paid",
  3: "Not claimed or not approved",
};

export const BOND_TYPES: CodeList = { 0: "No bond required", 8: "Continuous bond", 9: "Single entry bond" };

export const BOND_DESIGNATIONS: CodeList = {
  N: "CRM new bond added",
  A: "Additional bond",
  V: "Bond voided",
  R: "Bond rider",
  B: "New bond",
  U: "Substitution bond",
  T: "Bond terminated",
  C: "Bond amount adjusted",
  E: "Superseding bond",
};

export const PROTEST_TYPES: CodeList = {
  1: "Section 514 protest",
  2: "520(c) petition",
  3: "520(d) petition",
  4: "181-115 intervention",
};

export const PROTEST_STATUSES: CodeList = {
  OP: "Open",
  AP: "Approved",
  DN: "Denied",
  NP: "Not protestable",
  SP: "Suspended",
  PD: "Partly denied",
  WD: "Withdrawn",
  UT: "Untimely",
};

export const BILL_TYPES: CodeList = {
  1: "Deferred tax",
  2: "Supplemental duty",
  3: "Regional supplemental duty",
  4: "Miscellaneous",
  5: "Region reimbursable",
  6: "System reimbursable",
  7: "Debit voucher",
};

export const BILL_STATUSES: CodeList = {
  "01": "Not paid",
  "02": "Authorized",
  "03": "Transmitted",
  "04": "Paid",
  "05": "Partial payment",
  "06": "Canceled",
  "07": "Void",
  "08": "Admin pay",
  "09": "Write off",
  "10": "Canceled with partial payment",
  "11": "Write-off with partial payment",
};

export const QUERY_CONDITIONS: CodeList = {
  X34: "Unknown record id",
  X35: "Record out of sequence",
  X37: "Data record missing",
  X38: "Non-contiguous item",
  X39: "Data in filler",
  X41: "More than one query in the batch",
  "001": "Detail request indicator must be Y",
  "002": "Query request missing",
  "003": "Entry filer code missing",
  "004": "Entry number missing",
  "005": "Criteria type missing",
  "006": "Criteria type unknown",
  "007": "From date and time missing",
  "008": "From date and time unknown",
  "009": "To date and time missing",
  "010": "To date and time unknown",
  "011": "To date is before from date",
  "012": "Date range too long",
  "013": "Entry summary not found",
  "014": "Query not permitted for this entry",
  "015": "No summaries found",
  "016": "Output limit reached",
  "017": "To date is in the future",
};
