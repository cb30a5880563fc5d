import {
  coded,
  count,
  date,
  decimal,
  type Field,
  field,
  filler,
  flag,
  id,
  text,
  time,
  Unreadable,
} from "../../../../fixed-width/fields.ts";
import { layout } from "../../../../fixed-width/layout.ts";
import { FOREIGN_PLACES } from "../../../../trade/customs/in-bond-codes.ts";
import { withImpliedDecimals } from "../../../../values/decimal.ts";
import {
  BILL_ACTIONS,
  ENTRY_TYPES,
  EVENT_ACTIONS,
  EXPORT_MODES,
  HAZARD_QUALIFIERS,
  IMPORT_MODES,
  IN_BOND_ACTIONS,
  MESSAGE_TYPES,
  REFERENCE_QUALIFIERS,
  VOLUME_UNITS,
  WEIGHT_UNITS,
} from "./codes.ts";

const required = { required: true } as const;

/** The 2026 edition no longer asks for a whole number, so a decimal point may stand among the digits. */
function grossWeight(start: number, end: number): Field<"weight", string> {
  const fault = new Unreadable("field.not-numeric", "10 digits, or a number with a decimal point");
  return field(start, end, "weight", {
    required: true,
    type: "amount",
    cbp: { missing: "020", invalid: "020" },
    read(value, isStrict): string | Unreadable {
      const [, whole, fraction = ""] = /^(\d+)(?:\.(\d+))?$/.exec(value) ?? [];
      if (whole === undefined || (isStrict && value.length <= end - start)) return fault;
      return withImpliedDecimals(whole + fraction, fraction.length);
    },
  });
}

export const QP10 = layout("QP10", "in-bond header", [
  id(1, "10"),
  coded(3, 3, "action", IN_BOND_ACTIONS, { required: true, cbp: { missing: "045", invalid: "045" } }),
  coded(4, 5, "entryType", ENTRY_TYPES, { cbp: { invalid: "030" } }),
  text(6, 17, "inBondNumber", "AN", {
    required: true,
    label: "in-bond number",
    cbp: { missing: "032", invalid: "032" },
  }),
  text(18, 21, "carrierCode", "AN", { about: "The in-bond carrier's SCAC, airline code or FIRMS code" }),
  text(22, 25, "destinationPort", "N", { about: "Schedule D" }),
  coded(26, 30, "foreignDestination", FOREIGN_PLACES, { open: true, about: "Schedule K" }),
  decimal(31, 38, "value", { about: "Whole dollars", cbp: { invalid: "035" } }),
  text(39, 50, "bondedCarrierId", "X", { secret: true }),
  flag(51, "isWithdrawal", { label: "FTZ or warehouse indicator" }),
  flag(52, "isSubjectToBioterrorismAct", { label: "BTA/FDA indicator", cbp: { invalid: "304" } }),
  filler(53, 80),
]);

export const QP20 = layout("QP20", "conveyance", [
  id(1, "20"),
  text(3, 6, "carrierCode", "AN", { required: true, about: "The importing carrier" }),
  coded(7, 8, "mode", IMPORT_MODES, { required: true, open: true, label: "mode of transport" }),
  text(9, 10, "countryCode", "A"),
  text(11, 33, "name", "X", { label: "conveyance name" }),
  text(34, 38, "voyage", "X", { label: "voyage, flight or trip number" }),
  filler(39, 45),
  text(46, 49, "arrivalPort", "N", { required: true, about: "Schedule D" }),
  date(50, 55, "estimatedArrival", "MMDDYY", { cbp: { invalid: "050" } }),
  text(56, 59, "firmsCode", "AN", { label: "FIRMS code", about: "The zone or warehouse of a withdrawal" }),
  filler(60, 80),
]);

export const QP30 = layout("QP30", "bill of lading", [
  id(1, "30"),
  coded(3, 3, "action", BILL_ACTIONS, { required: true, cbp: { missing: "045", invalid: "045" } }),
  filler(4, 4),
  text(5, 8, "sequenceNumber", "AN"),
  text(9, 12, "issuer", "AN", { required: true, about: "A SCAC, air waybill prefix or FIRMS code" }),
  text(13, 24, "billNumber", "AN", { required: true, cbp: { missing: "017", invalid: "017" } }),
  text(25, 28, "houseIssuer", "AN", { about: "Reserved" }),
  text(29, 40, "houseBillNumber", "AN", { about: "Air only" }),
  text(41, 44, "subHouseIssuer", "AN", { about: "Reserved" }),
  text(45, 56, "subHouseBillNumber", "AN", { about: "Reserved" }),
  text(57, 68, "previousInBondNumber", "AN", { label: "previous in-bond number" }),
  count(69, 78, "quantity", { about: "Given when only part of the bill moves", cbp: { invalid: "042" } }),
  filler(79, 80),
]);

export const QP32 = layout("QP32", "secondary notify parties", [
  id(1, "32"),
  text(3, 11, "first", "AN", { required: true, label: "first party" }),
  text(12, 20, "second", "AN", { label: "second party" }),
  text(21, 29, "third", "AN", { label: "third party" }),
  text(30, 38, "fourth", "AN", { label: "fourth party" }),
  filler(39, 80),
]);

export const QP33 = layout("QP33", "reference", [
  id(1, "33"),
  coded(3, 5, "qualifier", REFERENCE_QUALIFIERS, { required: true, cbp: { invalid: "232" } }),
  text(6, 35, "identifier", "X", required),
  filler(36, 80),
]);

export const QP40 = layout("QP40", "bill of lading details", [
  id(1, "40"),
  coded(3, 7, "foreignPortOfLading", FOREIGN_PLACES, { required: true, open: true, about: "Schedule K" }),
  count(8, 17, "manifestQuantity", { required: true, cbp: { missing: "180", invalid: "042" } }),
  text(18, 22, "manifestUnits", "X", required),
  grossWeight(23, 32),
  coded(33, 34, "weightUnit", WEIGHT_UNITS, { required: true, cbp: { missing: "021", invalid: "021" } }),
  decimal(35, 44, "volume", { cbp: { invalid: "057" } }),
  coded(45, 46, "volumeUnit", VOLUME_UNITS, { cbp: { invalid: "023" } }),
  text(47, 63, "placeOfReceipt", "X"),
  filler(64, 80),
]);

const NAME_AND_ADDRESS = [
  text(3, 37, "name", "X", { required: true, cbp: { missing: "024" } }),
  text(38, 72, "addressLine1", "X", { required: true, cbp: { missing: "025" } }),
  filler(73, 80),
] as const;

const MORE_ADDRESS = [
  text(3, 37, "addressLine2", "X", required),
  text(38, 72, "addressLine3", "X"),
  filler(73, 80),
] as const;

const TELEPHONE = [
  text(3, 37, "telephone", "X", { required: true, about: "Or a telex number, or a fourth address line" }),
  filler(38, 80),
] as const;

export const QP50 = layout("QP50", "foreign shipper", [id(1, "50"), ...NAME_AND_ADDRESS]);
export const QP51 = layout("QP51", "foreign shipper's address", [id(1, "51"), ...MORE_ADDRESS]);
export const QP52 = layout("QP52", "foreign shipper's telephone", [id(1, "52"), ...TELEPHONE]);
export const QP55 = layout("QP55", "consignee", [id(1, "55"), ...NAME_AND_ADDRESS]);
export const QP56 = layout("QP56", "consignee's address", [id(1, "56"), ...MORE_ADDRESS]);
export const QP57 = layout("QP57", "consignee's telephone", [id(1, "57"), ...TELEPHONE]);
export const QP60 = layout("QP60", "notify party", [id(1, "60"), ...NAME_AND_ADDRESS]);
export const QP61 = layout("QP61", "notify party's address", [id(1, "61"), ...MORE_ADDRESS]);
export const QP62 = layout("QP62", "notify party's telephone", [id(1, "62"), ...TELEPHONE]);

export const QP65 = layout("QP65", "container", [
  id(1, "65"),
  text(3, 16, "containerNumber", "AN", { required: true, about: "NC for loose freight", cbp: { missing: "041" } }),
  text(17, 31, "seal1", "AN", { cbp: { invalid: "146" } }),
  text(32, 46, "seal2", "AN", { cbp: { invalid: "146" } }),
  text(47, 48, "descriptionCode", "AN"),
  filler(49, 80),
]);

export const QP70 = layout("QP70", "tariff number", [
  id(1, "70"),
  text(3, 12, "tariffNumber", "N", { required: true, cbp: { missing: "074", invalid: "074" } }),
  filler(13, 13),
  decimal(14, 21, "value", { required: true, about: "Whole dollars", cbp: { missing: "075", invalid: "075" } }),
  decimal(22, 31, "weight", { required: true, about: "Net", cbp: { missing: "076", invalid: "076" } }),
  coded(32, 33, "weightUnit", WEIGHT_UNITS, { required: true, cbp: { missing: "077", invalid: "077" } }),
  filler(34, 80),
]);

export const QP71 = layout("QP71", "cargo description", [
  id(1, "71"),
  count(3, 12, "pieceCount", { cbp: { invalid: "042" } }),
  text(13, 57, "description", "X", { required: true, cbp: { missing: "047" } }),
  text(58, 60, "manifestUnit", "AN"),
  filler(61, 80),
]);

export const QP72 = layout("QP72", "marks and numbers", [
  id(1, "72"),
  text(3, 47, "marks", "X", { required: true, cbp: { missing: "078" } }),
  filler(48, 80),
]);

export const QP75 = layout("QP75", "hazardous material", [
  id(1, "75"),
  text(3, 12, "materialCode", "X", { required: true, cbp: { missing: "067" } }),
  text(13, 16, "hazardClass", "X"),
  coded(17, 17, "qualifier", HAZARD_QUALIFIERS, { cbp: { invalid: "070" } }),
  text(18, 47, "shippingName", "X"),
  text(48, 71, "contact", "X"),
  decimal(72, 74, "flashpoint", { cbp: { invalid: "071" } }),
  coded(75, 76, "flashpointUnit", { CE: "Degrees Celsius" }, { cbp: { invalid: "072" } }),
  coded(77, 77, "flashpointSign", { N: "Below zero" }, { cbp: { invalid: "084" } }),
  filler(78, 80),
]);

export const QP76 = layout("QP76", "hazardous material text", [
  id(1, "76"),
  text(3, 31, "description", "X"),
  text(32, 61, "classification", "X"),
  filler(62, 80),
]);

export const WP10 = layout("WP10", "in-bond event", [
  id(1, "10"),
  coded(3, 3, "action", EVENT_ACTIONS, { required: true, cbp: { missing: "045", invalid: "045" } }),
  text(4, 15, "inBondNumber", "AN", { label: "in-bond number", cbp: { invalid: "032" } }),
  text(16, 19, "issuer", "AN", { about: "A SCAC, air waybill prefix or FIRMS code" }),
  text(20, 31, "billNumber", "AN", { cbp: { invalid: "017" } }),
  text(32, 35, "houseIssuer", "AN", { about: "Reserved" }),
  text(36, 47, "houseBillNumber", "AN", { about: "Air only" }),
  text(48, 51, "firmsCode", "AN", { label: "FIRMS code", about: "Where the goods arrived" }),
  filler(52, 63),
  text(64, 77, "containerNumber", "AN", { cbp: { invalid: "041" } }),
  filler(78, 80),
]);

export const WP20 = layout("WP20", "in-bond event detail", [
  id(1, "20"),
  date(3, 8, "date", "YYMMDD", required),
  time(9, 14, "time", required),
  text(15, 18, "port", "N", { about: "Schedule D: the port of arrival, or for a diversion the new destination" }),
  text(19, 22, "carrierCode", "X", { about: "The carrier that takes on the liability" }),
  text(23, 34, "bondedCarrierId", "X", { secret: true }),
  text(35, 53, "city", "X"),
  text(54, 55, "state", "A"),
  coded(56, 57, "exportMode", EXPORT_MODES, { cbp: { invalid: "138" } }),
  text(58, 80, "exportConveyance", "X"),
]);

const MESSAGE = [
  id(1, "95"),
  coded(3, 4, "type", MESSAGE_TYPES, required),
  text(5, 7, "code", "AN"),
  filler(8, 8),
  text(9, 47, "text", "X"),
  filler(48, 80),
] as const;

export const QT95 = layout("QT95", "acceptance, warning or rejection", MESSAGE);
export const WT95 = layout("WT95", "acceptance, warning or rejection", MESSAGE);
