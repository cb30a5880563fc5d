import type { CodeList } from "../../../../fixed-width/fields.ts";

export const FILING_ACTIONS: CodeList = { A: "Add", R: "Replace" };

export const FILING_PORTS: CodeList = { 1001: "New York", 2809: "San Francisco", 3901: "Chicago", 5301: "Houston" };

/** Sections of 19 U.S.C., and 5062(c) of 26 U.S.C. */
export const PROVISIONS: CodeList = {
  "01": "1313(a) direct identification manufacturing",
  "02": "1313(b) substitution manufacturing",
  "03": "1313(c)(1) rejected: not to sample or specification",
  "04": "1313(c)(2) rejected: shipped without consent",
  "05": "1313(c)(3) rejected: defective when imported",
  "06": "1313(c)(4) rejected: sold at retail",
  "07": "1313(d) flavoring extracts, preparations, bottled spirits and wines",
  "08": "1313(j)(1) direct identification unused merchandise",
  "09": "1313(j)(2) substitution unused merchandise",
  10: "1313(p) substitution of finished petroleum derivatives",
  11: "1313(b)(p) manufactured petroleum derivatives",
  12: "1313(b)(p) manufactured petroleum derivatives, as 1309 supplies",
  13: "1313(p) finished petroleum derivatives, as 1309 supplies",
  14: "5062(c) unmerchantable spirits, wines or beer",
  15: "1313(j)(1) with 1313(q) packaging",
  16: "1313(j)(2) with 1313(q) packaging",
  17: "1313(c)(1) with 1313(q) packaging",
  18: "1313(c)(2) with 1313(q) packaging",
  19: "1313(c)(3) with 1313(q) packaging",
  20: "1313(c)(4) with 1313(q) packaging",
  21: "1313(a) with 1313(q) packaging",
  22: "1313(b) with 1313(q) packaging",
  23: "1313(j)(2) citrus products to Canada",
};

export const BOND_WAIVER_REASONS: CodeList = {
  995: "Supplemental duty bills on vessel repair entries",
  996: "Fines, penalty or liquidated damage bills",
  997: "All other contingent bills",
  998: "Bills secured other than by surety",
  999: "No surety, unsecured bills",
};

export const INTERCHANGEABILITY: CodeList = {
  0: "Claim by claim",
  1: "Non-binding ruling",
  2: "Binding ruling approved by CBP headquarters",
  3: "Determination pending",
};

export const CONTINUOUS_BOND_USES: CodeList = {
  Y: "Supersedes the bond presented",
  S: "Substitutes for the bond presented",
};
export const BOND_DESIGNATIONS: CodeList = { B: "Basic bond" };

export const ARTICLE_ACTIONS: CodeList = {
  D: "Destroyed",
  L: "Laden as supplies",
  M: "Mail shipment",
  G: "Government mail",
  V: "Vessels or aircraft",
  E: "Exported",
  X: "Manufactured",
  T: "Manufactured and transferred, or transferred only",
  F: "Exported to a foreign trade zone",
};

export const CLAIM_BASES: CodeList = {
  "01": "Used in",
  "02": "Used in less valuable waste",
  "03": "Relative value",
  "04": "Appearing in",
  "05": "Used in; used in less valuable waste",
  "06": "Used in; relative value",
  "07": "Used in less valuable waste; relative value",
  "08": "Used in; used in less valuable waste; relative value",
};

export const ACCOUNTING_CLASSES: CodeList = {
  364: "Drawback duty",
  365: "Drawback tax",
  369: "Puerto Rico drawback duty",
  398: "Drawback harbor maintenance fee",
  399: "Drawback merchandise processing fee",
  674: "Oil spill tax",
  675: "Domestic tax",
};

/** The newer layout has more classes. */
export const CURRENT_ACCOUNTING_CLASSES: CodeList = {
  ...ACCOUNTING_CLASSES,
  374: "Drawback Superfund tax",
  "039": "Other fee",
  "053": "Beef fee",
  "054": "Pork fee",
  "055": "Honey fee",
  "056": "Cotton fee",
  "057": "Raspberry fee",
  "079": "Sugar fee",
  "090": "Potato fee",
  102: "Lime fee",
  103: "Mushroom fee",
  104: "Watermelon fee",
  105: "Softwood lumber fee",
  106: "Blueberry fee",
  107: "Avocado fee",
  108: "Mango fee",
  109: "Sorghum fee",
  110: "Dairy product fee",
};

export const ACCOUNTING_METHODS: CodeList = {
  "00": "None declared",
  "01": "Identified without an accounting method",
  "02": "First in, first out",
  "03": "Last in, first out",
  "04": "Ordinary low to high",
  "05": "Low to high, with an established average turnover period",
  "06": "Low to high, blanket",
  "07": "Average",
  "08": "Other approved method",
};

export const EXAMINATION_RESULTS: CodeList = { D: "Discrepant", N: "Not discrepant" };
export const DISPOSALS: CodeList = { E: "Exported", D: "Destroyed" };
export const OFFICER_ROLES: CodeList = { P: "Processor", E: "Examiner" };
export const NAFTA_COUNTRIES: CodeList = { CA: "Canada", MX: "Mexico" };

export const REFERENCE_TYPES: CodeList = {
  SUMMRY: "Claim",
  BNDDTL: "Bond",
  IMPORT: "Import",
  CLASSI: "Classification",
  QTYUOM: "Quantity",
  HDRREV: "Revenue claimed",
  MANUFD: "Manufactured article",
  EXPDES: "Exported or destroyed article",
  TFTEAE: "TFTEA exported or destroyed article",
  NOIHDR: "Notice of intent",
  NOIEWR: "Examination or witness",
  NAFTAD: "NAFTA or USMCA entry",
  TOTALS: "Totals",
  REVTOT: "Class total",
  // As the 2017 edition spells them, as far as six columns go.
  SUMMAR: "Claim",
  BNDTDL: "Bond",
};

export const SEVERITIES: CodeList = { F: "Fatal", W: "Warning", I: "Informational" };
