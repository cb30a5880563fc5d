import { coded, count, date, decimal, filler, flag, id, secret, text } from "../../fixed-width/fields.ts";
import { type Layout, type LayoutOptions, layout } from "../../fixed-width/layout.ts";
import * as codes from "./codes.ts";

const required = true;
const open = true;

/** An envelope record's id is one letter, so a word that starts with that letter must not pass for it. */
const ONE_LETTER_ID: LayoutOptions = { when: (record) => !/^.[A-Za-z]/.test(record) };

/** The trailer mirrors the header. It should leave the password out, but is not trusted to. */
const BATCH_FIELDS = [
  filler(2, 5),
  text(6, 14, "filerId", "N", { required }),
  secret(15, 20),
  coded(21, 21, "filerIdType", codes.FILER_ID_TYPES, { required }),
  coded(22, 23, "application", codes.APPLICATIONS, { required }),
  date(24, 31, "batchDate", "YYYYMMDD", { required }),
  text(32, 37, "batchControlNumber", "X"),
  filler(38, 38),
  text(39, 47, "transmitterId", "N"),
  filler(48, 80),
] as const;

export const A = layout("A", "batch control header", [id(1, "A"), ...BATCH_FIELDS], ONE_LETTER_ID);
export const Z = layout("Z", "batch control trailer", [id(1, "Z"), ...BATCH_FIELDS], ONE_LETTER_ID);

/** A block holds the shipments of one exporter: the US principal party in interest (USPPI). */
const BLOCK_FIELDS = [
  filler(2, 3),
  text(4, 14, "id", "AN", { required, label: "USPPI id" }),
  coded(15, 15, "idType", codes.PARTY_ID_TYPES, { required, label: "USPPI id type" }),
  filler(16, 25),
  text(26, 55, "name", "X", { label: "USPPI name" }),
  filler(56, 80),
] as const;

export const B = layout("B", "block control header", [id(1, "B"), ...BLOCK_FIELDS], ONE_LETTER_ID);
export const Y = layout("Y", "block control trailer", [id(1, "Y"), ...BLOCK_FIELDS], ONE_LETTER_ID);

export const SC1 = layout("SC1", "shipment header", [
  id(1, "SC1"),
  flag(4, "relatedCompanies", { about: "The exporter or the consignee owns 10% or more of the other" }),
  coded(5, 6, "modeOfTransport", codes.TRANSPORT_MODES, { open }),
  text(7, 8, "destinationCountry", "A"),
  text(9, 10, "stateOfOrigin", "A"),
  text(11, 14, "carrier", "X", { about: "SCAC or IATA code" }),
  text(15, 31, "shipmentReference", "AN", { required }),
  coded(32, 32, "filingAction", codes.SHIPMENT_ACTIONS),
  text(33, 55, "conveyanceName", "X", { about: "The vessel, or for other modes the carrier" }),
  coded(56, 56, "filingOption", codes.FILING_OPTIONS),
  filler(57, 57),
  text(58, 62, "portOfUnlading", "AN"),
  text(63, 66, "portOfExport", "AN"),
  date(67, 74, "estimatedExportDate", "YYYYMMDD"),
  filler(75, 75),
  flag(76, "hazardousMaterial"),
  filler(77, 80),
]);

export const SC2 = layout("SC2", "shipment header continuation", [
  id(1, "SC2"),
  coded(4, 5, "inBondType", codes.IN_BOND_TYPES, { required, label: "in-bond code" }),
  text(6, 20, "importEntryNumber", "AN"),
  text(21, 25, "foreignTradeZone", "AN"),
  filler(26, 40),
  flag(41, "routedExport", { required, about: "The foreign buyer appointed the US agent" }),
  filler(42, 80),
]);

export const SC3 = layout("SC3", "transportation detail", [
  id(1, "SC3"),
  text(4, 17, "equipmentNumber", "AN"),
  text(18, 32, "sealNumber", "AN"),
  text(33, 62, "transportReference", "X", { about: "A booking, bill of lading or air waybill number" }),
  filler(63, 80),
]);

export const N01 = layout("N01", "party header", [
  id(1, "N01"),
  text(4, 14, "id", "AN", { label: "party id" }),
  coded(15, 15, "idType", codes.PARTY_ID_TYPES, { label: "party id type" }),
  coded(16, 16, "role", codes.PARTY_TYPES, { required, label: "party type" }),
  text(17, 46, "name", "AN", { label: "party name" }),
  text(47, 59, "contactFirstName", "A"),
  text(60, 79, "contactLastName", "A"),
  flag(80, "soldEnRoute"),
]);

export const N02 = layout("N02", "party address", [
  id(1, "N02"),
  text(4, 35, "addressLine1", "AN", { required }),
  text(36, 67, "addressLine2", "AN"),
  text(68, 80, "contactPhone", "AN"),
]);

export const N03 = layout("N03", "party address continuation", [
  id(1, "N03"),
  text(4, 28, "city", "A", { required }),
  text(29, 30, "state", "A"),
  text(31, 32, "country", "A"),
  text(33, 41, "postalCode", "AN"),
  text(42, 50, "irsNumber", "AN", { label: "USPPI IRS number" }),
  coded(51, 51, "irsNumberType", codes.IRS_ID_TYPES, { label: "USPPI IRS number type" }),
  filler(52, 80),
]);

export const CL1 = layout("CL1", "line item detail", [
  id(1, "CL1"),
  text(4, 5, "exportInformationCode", "A"),
  filler(6, 6),
  text(7, 10, "lineNumber", "N", { required }),
  text(11, 55, "description", "AN"),
  filler(56, 66),
  coded(67, 67, "filingAction", codes.LINE_ACTIONS, { required }),
  text(68, 70, "licenseCode", "AN", { required }),
  coded(71, 71, "origin", codes.ORIGINS),
  filler(72, 80),
]);

export const CL2 = layout("CL2", "line item commodity detail", [
  id(1, "CL2"),
  text(4, 13, "scheduleBNumber", "AN", { label: "Schedule B or HTS number" }),
  text(14, 16, "unit1", "AN"),
  count(17, 26, "quantity1"),
  decimal(27, 36, "valueOfGoods", { about: "Whole US dollars" }),
  text(37, 39, "unit2", "AN"),
  count(40, 49, "quantity2"),
  count(50, 59, "shippingWeightKg", { label: "shipping weight", about: "Gross kilograms" }),
  text(60, 64, "eccn", "AN", { label: "ECCN", about: "Export Control Classification Number" }),
  text(65, 76, "licenseNumber", "AN", { about: "Or a CFR citation, authorization symbol or Kimberley certificate" }),
  filler(77, 80),
]);

export const ODT = layout("ODT", "DDTC license detail", [
  id(1, "ODT"),
  text(4, 15, "itarExemption", "AN", { label: "ITAR exemption number" }),
  text(16, 21, "registrationNumber", "AN"),
  flag(22, "significantMilitaryEquipment", { required }),
  flag(23, "eligiblePartyCertified"),
  text(24, 25, "usmlCategory", "AN", { required, label: "USML category" }),
  filler(26, 33),
  text(34, 36, "unit", "AN", { required }),
  count(37, 43, "quantity", { required }),
  filler(44, 80),
]);

export const EV1 = layout("EV1", "used vehicle detail", [
  id(1, "EV1"),
  text(4, 28, "vehicleId", "X", { required }),
  coded(29, 29, "vehicleIdType", codes.VEHICLE_ID_TYPES, { required }),
  text(30, 44, "titleNumber", "X"),
  text(45, 46, "titleState", "A"),
  filler(47, 80),
]);

export const ES1 = layout("ES1", "condition or disposition", [
  id(1, "ES1"),
  coded(4, 6, "response", codes.RESPONSES, { required, open, label: "response code" }),
  filler(7, 7),
  coded(8, 8, "disposition", codes.DISPOSITIONS, { about: "Blank on a condition" }),
  coded(9, 9, "severity", codes.SEVERITIES),
  filler(10, 10),
  text(11, 50, "narrative", "X", { required }),
  text(51, 65, "itn", "AN", { label: "ITN", about: "Internal Transaction Number: the proof of filing" }),
  filler(66, 66),
  text(67, 68, "reasonCode", "AN"),
  filler(69, 80),
]);

export const LAYOUTS: readonly Layout[] = [A, B, SC1, SC2, SC3, N01, N02, N03, CL1, CL2, ODT, EV1, ES1, Y, Z];
