import type { CodeList } from "../../../../fixed-width/fields.ts";

export const BY_DATE = "A";
export const BY_NUMBER = "B";
export const REQUEST_TYPES: CodeList = { [BY_DATE]: "By date", [BY_NUMBER]: "By document number" };

export const DOCUMENT_TYPES: CodeList = { 1: "Certificate or license", 2: "Visa" };

export const DOCUMENT_CONDITIONS: CodeList = {
  10: "Matched: an entry was filed",
  11: "Unmatched: no entry was filed",
  12: "Cancelled by the issuing country",
};

export const DOCUMENT_STATUSES: CodeList = { A: "Accepted", C: "Cancelled", E: "Expired" };

export const CONDITIONS: CodeList = {
  X34: "Unknown record id",
  X35: "Record out of sequence",
  X37: "Record missing",
  X38: "Non-contiguous item",
  X39: "Data in filler",
  X41: "More than one query block in the batch",
  L60: "Application id invalid",
  L61: "Record out of sequence",
  L62: "Unknown record id",
  L63: "Filer code missing",
  L64: "C1 record missing",
  L65: "More than 99 C1 records",
  L66: "Importer number missing",
  L67: "Request type missing",
  L68: "Request type invalid",
  L69: "Start date missing",
  L70: "Document number missing",
  L71: "Document type missing",
  L72: "Document type invalid",
  L73: "Condition code missing",
  L74: "Condition code invalid",
  L75: "Start date invalid",
  L76: "End date invalid",
  L77: "Range invalid",
  L80: "No documents found",
  L81: "Output limit reached: more documents exist",
  L82: "Output limit reached: more entry lines exist",
  ASF: "ACE system failure",
};
