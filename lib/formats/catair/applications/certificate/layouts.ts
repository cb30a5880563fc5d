import { coded, count, date, filler, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { group, list, one, sequence } from "../../../../fixed-width/structure.ts";
import { CONDITIONS, DOCUMENT_CONDITIONS, DOCUMENT_STATUSES, DOCUMENT_TYPES, REQUEST_TYPES } from "./codes.ts";

/** C1 asks and CA echoes, in the same columns. */
const CRITERIA = [
  filler(3, 3),
  // Class AN in the specification, but importer numbers are usually written with a hyphen.
  text(4, 15, "importerNumber", "X", { required: true, secret: true, cbp: { missing: "L66" } }),
  filler(16, 16),
  coded(17, 17, "requestType", REQUEST_TYPES, { required: true, cbp: { missing: "L67", invalid: "L68" } }),
  filler(18, 18),
  coded(19, 19, "documentType", DOCUMENT_TYPES, { open: true, about: "Ignored in a query for one document number" }),
  filler(20, 20),
  coded(21, 22, "documentCondition", DOCUMENT_CONDITIONS, { required: true, cbp: { missing: "L73", invalid: "L74" } }),
  filler(23, 23),
  date(24, 31, "startDate", "YYYYMMDD", { cbp: { invalid: "L75" } }),
  filler(32, 32),
  date(33, 40, "endDate", "YYYYMMDD", { cbp: { invalid: "L76" } }),
  filler(41, 41),
  text(42, 50, "startDocumentNumber", "AN"),
  filler(51, 52),
  text(53, 61, "endDocumentNumber", "AN"),
  filler(62, 80),
] as const;

export const REQUEST = layout("C1", "certificate query request", [id(1, "C1"), ...CRITERIA]);

export const RESPONSE_HEADER = layout("CA", "certificate query response header", [id(1, "CA"), ...CRITERIA]);

const DOCUMENT = layout("CB", "document", [
  id(1, "CB"),
  filler(3, 3),
  text(4, 12, "documentNumber", "AN", { required: true }),
  filler(13, 14),
  coded(15, 15, "status", DOCUMENT_STATUSES, { required: true }),
  filler(16, 16),
  date(17, 24, "effectiveFrom", "YYYYMMDD"),
  filler(25, 25),
  date(26, 33, "effectiveUntil", "YYYYMMDD"),
  filler(34, 80),
]);

const ALLOWANCE = layout("CC", "document quantities", [
  id(1, "CC"),
  filler(3, 3),
  text(4, 11, "classification", "AN", { about: "A certificate's HTS number, or a visa's textile category" }),
  filler(12, 12),
  text(13, 15, "unit", "AN"),
  filler(16, 16),
  count(17, 25, "authorizedQuantity", { spacePadded: true }),
  filler(26, 26),
  count(27, 35, "remainingQuantity", { spacePadded: true }),
  filler(36, 80),
]);

const ENTRY_LINE = layout("CD", "entry summary line", [
  id(1, "CD"),
  filler(3, 3),
  text(4, 14, "entryNumber", "AN", { required: true }),
  filler(15, 17),
  text(18, 20, "lineNumber", "AN"),
  filler(21, 22),
  date(23, 30, "actionDate", "YYYYMMDD", { about: "The date by which CBP qualified the line to use the document" }),
  filler(31, 80),
]);

const ENTERED_QUANTITY = layout("CE", "entry summary line quantity", [
  id(1, "CE"),
  filler(3, 3),
  text(4, 13, "htsNumber", "AN", { label: "HTS number" }),
  filler(14, 14),
  text(15, 17, "unit", "AN"),
  filler(18, 18),
  count(19, 27, "quantity", { spacePadded: true }),
  filler(28, 80),
]);

const CONDITION = layout("CZ", "returned condition", [
  id(1, "CZ"),
  filler(3, 3),
  coded(4, 6, "condition", CONDITIONS, { required: true }),
  filler(7, 7),
  text(8, 10, "reasonCode", "AN", { about: "For CBP's internal use" }),
  filler(11, 11),
  text(12, 51, "narrative", "X"),
  filler(52, 80),
]);

export const QUERY = group(REQUEST, []);

/** There is no CA when the fault was in the query's envelope. */
export const RESPONSE = sequence([
  one("query", RESPONSE_HEADER),
  list(
    "documents",
    group(DOCUMENT, [
      list("allowances", ALLOWANCE, { max: 8 }),
      list("entryLines", group(ENTRY_LINE, [list("quantities", ENTERED_QUANTITY, { max: 8 })])),
    ]),
  ),
  list("conditions", CONDITION),
]);

/** With eight to each of 20,000 documents and 100,000 entry lines, they are 960,000 of the largest answer's records. */
export const QUANTITY_RECORDS = [ALLOWANCE, ENTERED_QUANTITY];

export type CertificateQuery = DataOf<typeof QUERY>;
export type CertificateResponse = DataOf<typeof RESPONSE>;
