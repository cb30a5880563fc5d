import { dispositions, exam, hold, lifts, type Meaning, opens, plain, removes } from "./troubles.ts";

/** How one of an entry's bills stands against the carrier's manifest. */
export const BILL_MATCH_DISPOSITIONS = dispositions({
  "51": hold("Manifest hold, CBP", "51"),
  "52": hold("Manifest hold, agriculture", "52", "agriculture"),
  "53": hold("CBP hold", "53"),
  "54": removes("CBP manifest hold removed", "51"),
  "55": removes("Agriculture manifest hold removed", "52", "agriculture"),
  "56": removes("CBP hold removed", "53"),
  "57": opens("Split bill does not qualify for release", "bill-match"),
  "58": opens("Quantity is more than manifested bill quantity", "bill-match"),
  "59": opens("In-bond does not match or is not on file", "bill-match"),
  "61": opens("Bill deleted", "bill-match"),
  "62": opens("Bill deleted after arrival", "bill-match"),
  "63": opens("In-bond deleted after arrival and release", "bill-match"),
  "74": opens("Bill type ineligible for entry processing", "bill-match"),
  "91": opens("No bill match", "bill-match"),
  "92": plain("ACAS bill on file"),
  "93": lifts("Bill on file", "bill-match"),
  "94": lifts("Bill departed", "bill-match"),
  "95": lifts("Bill arrived", "bill-match"),
});

/** What stops mattering once an entry is released, cancelled or replaced. Another agency's hold is not among them. */
const BEFORE_RELEASE = [
  "exam",
  "documents",
  "review",
  "cancellation",
  "not-released",
  "bill-match",
  "quota",
  "problem",
];

function release(title: string): Meaning {
  return { ...lifts(title, ...BEFORE_RELEASE, "cancelled"), isRelease: true };
}

function cancels(title: string): Meaning {
  return { ...opens(title, "cancelled"), lifts: [...BEFORE_RELEASE, "request-rejected"] };
}

/** What cargo release has decided about an entry. */
export const ENTRY_DISPOSITIONS = dispositions({
  "01": release("One USG: released by CBP, and every agency has said may proceed"),
  "03": exam("Pending intensive exam"),
  "21": cancels("Entry deleted by CBP"),
  "22": plain("Release date update"),
  "23": cancels("Entry cancelled"),
  "24": lifts("Entry cancellation unset", "cancellation", "cancelled"),
  "25": { ...opens("Entry will be cancelled in 7 days", "cancellation"), daysToAct: 7 },
  "26": opens("No bill match after 30 days", "bill-match"),
  "28": opens("No bill match after 60 days", "bill-match"),
  "31": opens("Commodity specialist team approval required", "review"),
  "35": plain("No CBP Form 7501 required for entry summary"),
  "70": plain("Quota pending"),
  "71": opens("Quota rejected", "problem", "quota"),
  "72": lifts("Quota reserved", "quota"),
  "73": lifts("Quota accepted", "quota"),
  "74": opens("Bill type ineligible for entry processing", "problem"),
  "75": opens("Port of entry required, it cannot be derived", "problem"),
  "76": opens("Active entry summary not found", "problem"),
  "79": opens("Entry not permitted at reported port", "problem"),
  "80": opens("In-bond number not on file", "problem"),
  "81": opens("In-bond port discrepancy", "problem"),
  "82": opens("Split shipment release code required", "problem"),
  "83": plain("Split shipment release pending"),
  "84": opens("Document required for correction request", "documents"),
  "85": opens("Document required for cancellation request", "documents"),
  "86": opens("Correction request rejected", "request-rejected"),
  "87": opens("Cancellation request rejected", "request-rejected"),
  "88": lifts("Entry replaced", ...BEFORE_RELEASE, "request-rejected"),
  "89": opens("Entry summary port discrepancy", "problem"),
  "90": opens("Under CBP review", "review"),
  "96": opens("Document required", "documents"),
  "97": lifts("Admissible", "review"),
  "98": release("Released"),
  "99": opens("Release suspended", "not-released"),
});

/** The 2019 edition gave three of today's quota codes to air manifests. Only their narrative tells them apart. */
export const FORMER_ENTRY_DISPOSITIONS = dispositions({
  "71": plain("AMS air carrier or CFS notified"),
  "72": opens("Incomplete AMS air waybill", "problem"),
  "73": plain("AMS flight not departed or arrived"),
});

export const RELEASE_ORIGINS = {
  "01": "Selectivity processing date",
  "02": "Estimated date of arrival",
  "03": "Actual arrival date",
  "04": "Paperless master in-bond arrival date",
  "05": "Intensive exam completed",
  "06": "Override to general exam",
  "07": "CBP manifest hold removed",
  "08": "Other agency review completed",
  "09": "Release date update",
  "99": "Release date removed",
};

/** A release date update (22) says more through the reason it gives. */
export const RELEASE_DATE_UPDATES = dispositions({
  "05": { ...lifts("Release date update, intensive exam completed", "exam"), holder: "customs" },
  "06": { ...lifts("Release date update, override to general exam", "exam"), holder: "customs" },
  "99": opens("Release date removed", "not-released"),
});

export const CORRECTION_RESPONSES = {
  P: "Response to a PGA correction request",
};

export const ENTRY_BILL_TYPES = {
  R: "Regular or simple bill of lading",
  M: "Master bill of lading",
  H: "House bill of lading",
  S: "Sub-house bill of lading",
  T: "Express carrier tracking number",
};

export const REFERENCE_TYPES = {
  CR: "Filer's reference number",
  RRN: "Rail reference number",
  RSN: "Reason for rejecting a request",
  CMT: "Comments on a rejected request",
};

/** Why CBP rejected a request to correct or cancel an entry. */
export const REJECTION_REASONS = {
  "01": "Replacement entry is cancelled",
  "02": "Replacement entry is open",
  "03": "Replacement in-bond is deleted",
  "04": "Requested document is not in DIS",
  "05": "More information required through DIS",
  "06": "No CBP disposition found for the full bill quantity of the original entry",
  "07": "Replacement FTZ admission is deleted",
  "08": "Replacement FTZ admission is open",
  "09": "Entry is on hold: resolve it before a correction",
  "10": "Entry is on hold: resolve it before a cancellation",
  "11": "Entry is on PGA hold: resolve it before a correction",
  "12": "Entry is on PGA hold: resolve it before a cancellation",
  "13": "Other: see the comments",
  "14": "Replacement entry has a different bill number",
  "15": "Replacement in-bond has a different bill number",
  "16": "Replacement entry is not on file",
  "17": "Replacement FTZ admission is not on file",
};

export const UNLISTED_CARRIERS = {
  "*U": "Unlisted carrier, United States",
  "*C": "Unlisted carrier, Canada",
  "*F": "Unlisted carrier, other country",
  "**": "Private aircraft under its own power",
};
