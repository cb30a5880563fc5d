import type { CodeList } from "../../../../fixed-width/fields.ts";

export const DISPOSITIONS: CodeList = {
  "1": "Request for electronic invoice data",
  "2": "Request for the entry summary package",
  "3": "Request for specific documents",
  "4": "Entry summary rejected",
  "5": "Entry summary inactivated",
  "6": "Entry summary canceled",
  "7": "Documents received",
  "8": "Post summary correction presented by another filer",
  "9": "Liquidation date changed",
  E: "TIB extension denied",
  P: "PGA processing status",
  Q: "Quota accepted",
  R: "Post summary correction reverted",
};

export const SOURCES: CodeList = {
  "1": "Manual request",
  "2": "Automated action or request",
};

export const REJECTION_REASONS: CodeList = {
  "001": "Header change required",
  "002": "Entry type change required",
  "003": "Classification",
  "004": "Special program indicator",
  "005": "Value: line value",
  "006": "Value: currency conversion",
  "007": "Line change: duty",
  "008": "Line change: country of origin",
  "009": "Line change: country of export",
  "010": "AD/CVD required",
  "011": "AD/CVD: cash deposit required",
  "012": "AD/CVD: scope change",
  "013": "AD/CVD: non-reimbursement statement missing",
  "014": "Single transaction bond",
  "015": "Continuous bond",
  "016": "Missing invoice",
  "017": "Insufficient invoice description",
  "018": "OGA certificate required",
  "019": "Visa required",
  "020": "Incorrect fee",
  "021": "Incorrect tax",
  "022": "Quota issue",
  "023": "Reconciliation rejected",
  "998": "Other",
};

export const QUOTA_STATUSES: CodeList = {
  Q01: "Quota accepted",
  Q02: "Quota apportioned",
  Q03: "Quota filled",
  Q04: "Quota filled or expired",
  Q05: "Banned import",
  Q15: "Quota quantity must be above zero",
  Q25: "Licenses filled",
  Q26: "License expired",
};
