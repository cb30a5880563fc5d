import type { CodeList } from "../../../../fixed-width/fields.ts";

export const SEVERITIES: CodeList = { F: "Fatal", W: "Census warning", P: "Agency warning", I: "Informational" };

export const PARTY_TYPES: CodeList = {
  M: "Manufacturer or supplier",
  C: "Delivered-to party",
  S: "Sold-to party",
  E: "Foreign exporter",
};

const AGENCY_RECORDS = "01 02 04 05 06 07 08 10 13 14 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 55";

/** The parts of a summary that an E0 record can point at. */
export const PART_TYPES: CodeList = {
  SUMMRY: "Entry summary",
  CARMAN: "Cargo manifest",
  BOLINB: "Bill or in-bond",
  BNDDTL: "Bond",
  CONREL: "Consolidated release",
  MISDOC: "Missing document",
  HDRFEE: "Header fee",
  PSCHRE: "Correction reason",
  PSCEXP: "Correction explanation",
  LINITM: "Line",
  EIPINV: "Invoice",
  INVLIN: "Invoice lines",
  COMDES: "Commercial description",
  ARPART: "Party",
  TARIFF: "Tariff",
  TARQTY: "Quantity",
  LICNSE: "License",
  ADDCVD: "AD/CVD case",
  IADDET: "Additional declaration",
  LINFEE: "Line fee",
  PSCLRE: "Line correction reason",
  CENWRN: "Census override",
  PSTLIN: "All lines together",
  TOTALS: "Totals",
  FEETOT: "Fee total",
  PGOI: "Agency description",
  ...Object.fromEntries(AGENCY_RECORDS.split(" ").map((number) => [`PG${number}`, `Agency record PG${number}`])),
};

const TOO_HIGH = "04, 05, 06, 07, 08, 09, 10, 11, 15, 21, 49, 50";
const TOO_LOW = "09, 12, 13, 14, 15, 20, 27, 49, 50";

/** Each Census warning, with the override codes that CBP takes for it. */
export const CENSUS_WARNINGS: ReadonlyMap<string | undefined, { title: string; overrides: string }> = new Map([
  ["27A", { title: "Improbable country", overrides: "01, 02, 03, 49, 50" }],
  ["27B", { title: "First quantity out of proportion to the second", overrides: "09, 20, 21, 49, 50" }],
  ["27C", { title: "Value low for the first quantity", overrides: TOO_LOW }],
  ["27D", { title: "Value high for the first quantity", overrides: TOO_HIGH }],
  ["27F", { title: "Value high for the second quantity", overrides: TOO_HIGH }],
  ["27G", { title: "Improbable air tariff", overrides: "05, 49, 50" }],
  ["27H", { title: "Gross weight high for air", overrides: "20, 22, 49, 50" }],
  ["27I", { title: "Gross weight high for a vessel", overrides: "20, 22, 49, 50" }],
  ["27J", { title: "Charges out of range", overrides: "05, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 49, 50" }],
  ["27M", { title: "Second quantity out of proportion to the first", overrides: "09, 20, 21, 49, 50" }],
  ["27P", { title: "Maximum value exceeded", overrides: "51" }],
  ["27Q", { title: "Maximum charges exceeded", overrides: "51" }],
  ["28E", { title: "Value low for the second quantity", overrides: TOO_LOW }],
]);

export const CENSUS_TITLES: CodeList = Object.fromEntries(
  [...CENSUS_WARNINGS].map(([code, { title }]) => [code, title]),
);

export const CENSUS_OVERRIDES: CodeList = {
  "01": "Exception to embargo",
  "02": "Timing of embargo",
  "03": "Country verified as correct",
  "04": "Prototype",
  "05": "Sample",
  "06": "Assist",
  "07": "One of a kind",
  "08": "Precision made",
  "09": "Unique material",
  "10": "Experimental drug",
  "11": "Military application",
  "12": "Mass produced",
  "13": "Less than perfect",
  "14": "Lower quality material",
  "15": "Market conditions",
  "16": "Special handling required",
  "17": "Chartered transportation",
  "18": "Insurance costs very high",
  "19": "Rush delivery",
  "20": "Article heavier than normal",
  "21": "Article lighter than normal",
  "22": "Packaging heavier than normal",
  "23": "Packaging lighter than normal",
  "24": "Non-product item needed to conduct business",
  "25": "New product line",
  "26": "Country of export verified as correct",
  "27": "FTZ withdrawal, low foreign value",
  "49": "Parameter change request pending",
  "50": "Correct as entered",
  "51": "Entered under special conditions",
};
