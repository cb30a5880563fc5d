import { coded, count, date, filler, flag, id, text, time } from "../../../fixed-width/fields.ts";
import { layout } from "../../../fixed-width/layout.ts";
import {
  BILL_MATCH_DISPOSITIONS,
  CORRECTION_RESPONSES,
  ENTRY_BILL_TYPES,
  ENTRY_DISPOSITIONS,
  REFERENCE_TYPES,
  REJECTION_REASONS,
  RELEASE_ORIGINS,
  UNLISTED_CARRIERS,
} from "../../../trade/customs/entry-codes.ts";
import { IN_BOND_TYPES } from "../../../trade/customs/in-bond-codes.ts";
import { titlesOf } from "../../../trade/customs/troubles.ts";
import { DOCUMENT_TYPES } from "./document-types.ts";

const required = true;

export const WO10 = layout("WO10", "entry", [
  id(1, "WO10"),
  text(5, 8, "portOfEntry", "N"),
  text(9, 11, "filerCode", "AN", { required }),
  filler(12, 13),
  text(14, 21, "entryNumber", "AN", { required }),
  filler(22, 22),
  text(23, 24, "entryType", "N", { required }),
  text(25, 36, "importerNumber", "X", { secret: true }),
  coded(37, 40, "carrier", UNLISTED_CARRIERS, { open: true }),
  text(41, 60, "conveyanceName", "AN"),
  text(61, 65, "voyageNumber", "X", { about: "Voyage, flight or trip" }),
  date(66, 71, "estimatedArrivalDate", "MMDDYY"),
  text(72, 72, "splitShipmentReleaseCode", "AN"),
  coded(73, 73, "correctionResponse", CORRECTION_RESPONSES),
  filler(74, 80),
]);

export const WO20 = layout("WO20", "reference", [
  id(1, "WO20"),
  coded(5, 7, "type", REFERENCE_TYPES, { required }),
  text(8, 57, "value", "X", { required }),
  filler(58, 80),
]);

export const WO20_REASON = layout(
  "WO20",
  "reason for a rejected request",
  [
    id(1, "WO20"),
    coded(5, 7, "type", REFERENCE_TYPES, { required }),
    coded(8, 57, "reason", REJECTION_REASONS, { required }),
    filler(58, 80),
  ],
  { when: (record) => record.startsWith("RSN", 4) },
);

export const WO30 = layout("WO30", "tariff line", [
  id(1, "WO30"),
  count(5, 7, "lineNumber", { required }),
  text(8, 9, "countryOfOrigin", "A", { required }),
  text(10, 19, "tariffNumber", "AN", { required }),
  filler(20, 80),
]);

export const WO40 = layout("WO40", "bill on the entry", [
  id(1, "WO40"),
  coded(5, 5, "billType", ENTRY_BILL_TYPES, { required }),
  text(6, 9, "billIssuer", "AN"),
  text(10, 59, "billNumber", "X", { required }),
  count(60, 67, "quantity"),
  text(68, 72, "unit", "X"),
  count(73, 80, "manifestQuantity"),
]);

export const WO42 = layout("WO42", "in-bond on the entry", [
  id(1, "WO42"),
  text(5, 16, "inBondNumber", "AN", { required }),
  coded(17, 18, "type", IN_BOND_TYPES),
  text(19, 22, "departurePort", "N"),
  text(23, 26, "arrivalPort", "N"),
  date(27, 32, "createdDate", "MMDDYY", { about: "The 2019 edition calls it the date of departure" }),
  date(33, 38, "arrivalDate", "MMDDYY"),
  count(39, 46, "quantity", { about: "Given when less than the whole bill" }),
  filler(47, 80),
]);

export const WO50 = layout("WO50", "bill match", [
  id(1, "WO50"),
  date(5, 10, "date", "MMDDYY", { required }),
  time(11, 14, "time", { required }),
  coded(15, 16, "disposition", titlesOf(BILL_MATCH_DISPOSITIONS), { required }),
  text(17, 56, "narrative", "X"),
  flag(57, "isSplit"),
  text(58, 61, "carrierCode", "AN"),
  text(62, 66, "voyageNumber", "X"),
  date(67, 72, "arrivalDate", "MMDDYY"),
  text(73, 76, "arrivalPort", "N"),
  filler(77, 80),
]);

export const WO60 = layout("WO60", "entry disposition", [
  id(1, "WO60"),
  date(5, 10, "date", "MMDDYY", { required }),
  time(11, 14, "time", { required }),
  coded(15, 16, "disposition", titlesOf(ENTRY_DISPOSITIONS), { required }),
  text(17, 56, "narrative", "X"),
  date(57, 62, "releaseDate", "MMDDYY"),
  coded(63, 64, "releaseOrigin", RELEASE_ORIGINS),
  coded(65, 70, "documentType", DOCUMENT_TYPES, { open: true }),
  filler(71, 80),
]);
