import type { CodeList } from "../../../../fixed-width/fields.ts";

export const DESIGNATIONS: CodeList = {
  B: "New basic bond",
  A: "Additional bond",
  V: "Void",
  C: "Amount adjustment",
  U: "Substitute bond",
  E: "Superseding bond",
  T: "Termination",
  R: "Rider",
};

/** The designations that put a bond on file. The others change one that is there already. */
export const NEW_BOND_DESIGNATIONS: readonly string[] = ["B", "A", "U", "E"];

export const ACTIVITIES: CodeList = {
  1: "Importer or broker",
  "1A": "Drawback payment refunds",
  2: "Custodian of bonded merchandise",
  3: "International carrier",
  "3A": "Instruments of international traffic",
  "3A3": "Carrier of international traffic",
  4: "Foreign trade zone operator",
  5: "Public gauger",
  6: "Wool and fur products",
  7: "Bill of lading",
  8: "Detention of copyrighted material",
  10: "Court costs for condemned goods",
  11: "Airport security bond",
  // Record 20 allows activity 12, though record 10's list leaves it out.
  12: "International Trade Commission exclusion bond",
  16: "Importer security filing",
  17: "Marine terminal operator",
  19: "User fee facility bond",
};

export const ENTRY_NUMBER = "1";
export const BILL_OF_LADING = "4";
export const TRANSACTION_TYPES: CodeList = {
  [ENTRY_NUMBER]: "Entry number",
  2: "ISF transaction number",
  3: "Seizure case number",
  [BILL_OF_LADING]: "Bill of lading number",
  5: "Carrier and voyage id",
};

export const USER_ID_TYPES: CodeList = { EI: "Employer identification number", ANI: "CBP-assigned number" };
export const PRINCIPAL_ID_TYPES: CodeList = { ...USER_ID_TYPES, 34: "Social Security number" };

export const USER_RIDER_ACTIONS: CodeList = { A: "Add the user", D: "Delete the user" };
export const RECONCILIATION_RIDERS: CodeList = { Y: "Flag for reconciliation", N: "Remove the reconciliation flag" };
export const VIRGIN_ISLANDS_RIDERS: CodeList = { Y: "Flag for importation into the US Virgin Islands" };

export const VERDICTS: CodeList = { A: "Accepted", R: "Rejected" };
export const SEVERITIES: CodeList = { F: "Fatal", I: "Informational" };
