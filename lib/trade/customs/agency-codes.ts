/** Codes of the partner government agencies (PGAs), such as FDA, that review an entry beside CBP. */

import type { Holder } from "../../report/notice.ts";

/** The two agencies that carriers name in words of their own. APH is Agriculture's inspection service, APHIS. */
const HOLDERS: ReadonlyMap<string, Holder> = new Map([
  ["FDA", "food-and-drug"],
  ["APH", "agriculture"],
]);

export function holderOfAgency(agency: string): Holder {
  return HOLDERS.get(agency) ?? `agency:${agency}`;
}

export const AGENCY_ENTRY_STATUSES = {
  "01": "Data under PGA review",
  "02": "Hold intact",
  "04": "Data rejected per PGA review",
  "07": "May proceed",
};

export const AGENCY_LINE_STATUSES = {
  ...AGENCY_ENTRY_STATUSES,
  "06": "Do not devan",
  "08": "Move to secure holding facility",
  "10": "Documents required",
  "11": "Intensive exam or sample",
};

export const AGENCY_REASONS = {
  "11": "Hold intact",
  "12": "Exam or sample",
  "14": "Data rejected per PGA review",
  "15": "Data inaccurate, contact the PGA",
  "21": "Exam, do not devan",
  "22": "May proceed",
  "23": "Released",
  "24": "Released with comments",
  "25": "Additional verification needed",
  "26": "Prior notice data rejected",
  "27": "Redeliver",
  "28": "Lab results pending",
  "29": "Lab results failed",
  "30": "Refused, prior notice not submitted",
  "31": "Prior notice hold, manufacturer not registered",
  "34": "Exam",
  "40": "Refused",
  "44": "Failure to present",
  "50": "FWS cleared",
  "51": "FWS conditional clearance",
  "52": "Refused, inaccurate prior notice",
  "53": "Refused, untimely prior notice",
  "90": "Additional information needed",
};

/** Until 2020, reasons 52 and 53 were sent as 28 and 29 under line status 08. */
export const FORMER_REFUSALS: ReadonlyMap<string, string> = new Map([
  ["28", AGENCY_REASONS["52"]],
  ["29", AGENCY_REASONS["53"]],
]);

export const AGENCY_HOLD_TYPES = {
  "1": "Set by CBP on behalf of the agency",
  "2": "Set by the agency",
};

/** The specification prints one digit in a field of two, so both spellings are read. */
export const AGENCY_REFERENCE_TYPES = {
  "1": "Prior notice confirmation number",
  "01": "Prior notice confirmation number",
  "2": "Permit number",
  "02": "Permit number",
};

export const AGENCY_SUB_REASONS = {
  "100": "Detained",
  "103": "Partial release and refuse",
  "104": "PGA inspection needed",
  "105": "Exam",
  "106": "Exam notify",
  "107": "Foreign ultimate consignee",
  "108": "Missing registration",
  "109": "Registration not on file",
  "110": "Mismatch in registration",
  "111": "Cancelled manufacturer facility registration",
  "112": "Manufacturer facility registration invalidated by FDA",
  "113": "Invalid quantity format",
  "114": "Invalid ID for manufacturer",
  "115": "Invalid ID for shipper",
  "116": "Invalid ID for importer",
  "117": "Invalid ID for ultimate consignee",
  "118": "Invalid state/ZIP for US manufacturer",
  "119": "Invalid country of production",
  "120": "Invalid country of shipping",
  "122": "Invalid exemption (FME) qualifier",
  "123": "Invalid PNC number",
  "124": "Expired PNC number",
  "125": "Cancelled PNC number",
  "126": "Invalid filer",
  "127": "Invalid owner entity ID",
  "128": "Invalid submitter entity ID",
  "129": "Invalid transmitter entity ID",
  "130": "Invalid deliver to party entity ID",
  "131": "Missing bill of lading or air waybill",
  "132": "Documentation needed",
  "133": "Inaccurate manufacturer",
  "134": "Inaccurate ultimate consignee",
  "135": "Inaccurate shipper",
  "136": "Inaccurate importer",
  "137": "Inaccurate FDA product code",
  "138": "Inaccurate bill of lading or airway bill",
  "139": "Inaccurate prior notice, other: contact the FDA DFDT",
  "144": "Temporary partial refuse",
  "145": "Partial refuse",
  "149": "FDA product code mismatch to PG19 grower/consolidator role code",
  "151": "Missing data",
};
