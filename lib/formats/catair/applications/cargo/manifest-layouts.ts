import { coded, count, date, filler, flag, id, text, time } from "../../../../fixed-width/fields.ts";
import { layout } from "../../../../fixed-width/layout.ts";
import { RELEASE_ORIGINS, UNLISTED_CARRIERS } from "../../../../trade/customs/entry-codes.ts";
import { IN_BOND_STATUSES, IN_BOND_TYPES } from "../../../../trade/customs/in-bond-codes.ts";
import { AIR_DISPOSITIONS } from "../../../../trade/customs/manifest-codes.ts";
import { QUERIED_SURFACE_DISPOSITIONS } from "../../../../trade/customs/surface-codes.ts";
import { titlesOf } from "../../../../trade/customs/troubles.ts";
import { MANIFEST_BILL_TYPES, MODES, QUERY_ERRORS } from "./codes.ts";

const required = true;

export const WR0 = layout("WR0", "entry query error", [
  id(1, "WR0"),
  text(4, 6, "filerCode", "AN"),
  text(7, 15, "entryNumber", "AN"),
  filler(16, 29),
  coded(30, 32, "error", QUERY_ERRORS, { required }),
  text(33, 72, "narrative", "X", { required }),
  filler(73, 80),
]);

export const WSA = layout("WSA", "bill or in-bond query error", [
  id(1, "WSA"),
  text(4, 15, "inBondNumber", "AN"),
  text(16, 19, "masterBillIssuer", "AN"),
  text(20, 31, "masterBillNumber", "AN"),
  coded(32, 34, "error", QUERY_ERRORS, { required }),
  text(35, 74, "narrative", "X", { required }),
  filler(75, 80),
]);

export const WSB = layout("WSB", "air waybill query error", [
  id(1, "WSB"),
  text(4, 14, "airWaybillNumber", "AN"),
  text(15, 26, "houseAirWaybillNumber", "AN"),
  coded(27, 29, "error", QUERY_ERRORS, { required }),
  text(30, 69, "narrative", "X", { required }),
  filler(70, 80),
]);

export const WR1 = layout("WR1", "conveyance", [
  id(1, "WR1"),
  text(4, 7, "portOfEntry", "N"),
  text(8, 10, "filerCode", "AN"),
  text(11, 19, "entryNumber", "AN"),
  text(20, 21, "entryType", "N"),
  text(22, 33, "importerNumber", "X", { secret: true }),
  text(34, 42, "brokerReference", "X"),
  coded(43, 46, "carrier", UNLISTED_CARRIERS, { open: true }),
  text(47, 66, "conveyanceName", "AN"),
  text(67, 71, "voyageNumber", "X", { about: "Voyage, flight or trip" }),
  date(72, 77, "estimatedArrivalDate", "MMDDYY"),
  filler(78, 80),
]);

export const WR2 = layout("WR2", "trip and location", [
  id(1, "WR2"),
  text(4, 28, "tripNumber", "AN"),
  filler(29, 76),
  text(77, 80, "firmsCode", "AN", { label: "FIRMS code", about: "Where the air cargo is" }),
]);

export const WR3 = layout("WR3", "tariff line", [
  id(1, "WR3"),
  count(4, 6, "lineNumber"),
  text(7, 8, "countryOfOrigin", "A", { required }),
  text(9, 18, "tariffNumber", "AN", { required }),
  filler(19, 80),
]);

const IN_BOND_STATUS_FIELDS = [
  coded(4, 5, "status", IN_BOND_STATUSES),
  date(6, 11, "arrivalDate", "MMDDYY"),
  date(12, 17, "exportDate", "MMDDYY"),
  filler(18, 75),
  coded(76, 77, "type", IN_BOND_TYPES),
  filler(78, 80),
] as const;

export const WS4 = layout("WS4", "status of the whole in-bond", [id(1, "WS4"), ...IN_BOND_STATUS_FIELDS]);
export const WS5 = layout("WS5", "in-bond status of one bill", [id(1, "WS5"), ...IN_BOND_STATUS_FIELDS]);

const BILL_NUMBERS = [
  id(1, "WR4"),
  text(4, 15, "inBondNumber", "AN"),
  text(16, 27, "masterBillNumber", "AN"),
  text(28, 39, "houseBillNumber", "AN"),
  text(40, 51, "subHouseBillNumber", "AN"),
] as const;

const SECURITY_FILING = { about: "Whether CBP has the Importer Security Filing (ISF)" };

export const WR4 = layout("WR4", "ocean, rail or truck bill", [
  ...BILL_NUMBERS,
  count(52, 59, "manifestQuantity"),
  text(60, 64, "unit", "X"),
  text(65, 68, "masterBillIssuer", "AN"),
  text(69, 72, "houseBillIssuer", "AN"),
  coded(73, 73, "billType", MANIFEST_BILL_TYPES),
  flag(74, "securityFilingOnFile", SECURITY_FILING),
  coded(75, 75, "mode", MODES),
  filler(76, 80),
]);

/** CBP's chapter lacks it. The fields after the quantity are taken to have moved by its two extra columns. */
export const WIDE_WR4 = layout(
  "WR4",
  "ocean, rail or truck bill, with a ten-digit quantity",
  [
    ...BILL_NUMBERS,
    count(52, 61, "manifestQuantity"),
    text(62, 66, "unit", "X"),
    text(67, 70, "masterBillIssuer", "AN"),
    text(71, 74, "houseBillIssuer", "AN"),
    coded(75, 75, "billType", MANIFEST_BILL_TYPES),
    flag(76, "securityFilingOnFile", SECURITY_FILING),
    coded(77, 77, "mode", MODES),
    text(78, 78, "recordVersion", "N"),
    filler(79, 80),
  ],
  { when: (record) => record.charAt(77) === "1" && /^ *\d+$/.test(record.slice(51, 61)) },
);

export const WSC = layout("WSC", "air waybill", [
  id(1, "WSC"),
  text(4, 6, "carrierCode", "AN", { required }),
  text(7, 11, "flightNumber", "AN", { required }),
  date(12, 17, "scheduledArrivalDate", "MMDDYY"),
  text(18, 28, "airWaybillNumber", "AN", { required }),
  text(29, 29, "part", "A", { about: "Which part of a split shipment" }),
  count(30, 34, "manifestQuantity"),
  count(35, 39, "boardedQuantity"),
  text(40, 51, "houseAirWaybillNumber", "AN"),
  text(52, 52, "housePart", "A"),
  count(53, 57, "houseManifestQuantity"),
  count(58, 62, "houseBoardedQuantity"),
  text(63, 73, "inBondNumber", "AN"),
  coded(74, 75, "inBondStatus", IN_BOND_STATUSES),
  coded(76, 77, "inBondType", IN_BOND_TYPES),
  filler(78, 79),
  text(80, 80, "recordVersion", "AN"),
]);

export const WSD = layout("WSD", "air disposition", [
  id(1, "WSD"),
  date(4, 9, "date", "MMDDYY", { required }),
  time(10, 15, "time", { required }),
  coded(16, 17, "disposition", titlesOf(AIR_DISPOSITIONS), { required }),
  text(18, 57, "narrative", "X"),
  text(58, 69, "inBondOrEntryNumber", "AN"),
  filler(70, 80),
]);

export const WR5 = layout("WR5", "ocean, rail or truck disposition", [
  id(1, "WR5"),
  date(4, 9, "date", "MMDDYY", { required }),
  time(10, 13, "time", { required }),
  coded(14, 16, "disposition", titlesOf(QUERIED_SURFACE_DISPOSITIONS), { required }),
  text(17, 56, "narrative", "X"),
  filler(57, 57),
  date(58, 63, "releaseDate", "MMDDYY"),
  coded(64, 65, "releaseOrigin", RELEASE_ORIGINS),
  count(66, 73, "quantity"),
  filler(74, 74),
  count(75, 77, "sequence"),
  filler(78, 80),
]);

export const WN0 = layout("WN0", "amended quantities", [
  id(1, "WN0"),
  count(4, 11, "masterQuantity"),
  count(12, 19, "houseQuantity"),
  filler(20, 80),
]);

export const WN1 = layout("WN1", "ports and dates", [
  id(1, "WN1"),
  text(4, 15, "inBondNumber", "AN"),
  text(16, 19, "manifestedPortOfUnlading", "AN"),
  text(20, 23, "actualPortOfUnlading", "AN", { about: "Rail or truck, where it differs from the manifest" }),
  text(24, 27, "vesselDiversionPort", "AN"),
  text(28, 31, "inBondOriginPort", "AN"),
  text(32, 35, "manifestedInBondDestination", "AN"),
  text(36, 39, "manualDiversionDestination", "AN"),
  text(40, 43, "ediDiversionDestination", "AN", { label: "EDI diversion destination" }),
  text(44, 48, "vesselDeparturePort", "AN"),
  date(49, 54, "vesselDepartureDate", "MMDDYY"),
  text(55, 71, "containerLoadPort", "AN"),
  date(72, 77, "containerLoadDate", "MMDDYY"),
  filler(78, 80),
]);
