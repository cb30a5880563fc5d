import {
  coded,
  date,
  decimal,
  type Field,
  type FieldOptions,
  field,
  filler,
  id,
  text,
  Unreadable,
} from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { group, list, merged, one } from "../../../../fixed-width/structure.ts";
import { BOND_TYPES } from "../../shared/bond-types.ts";
import {
  ACCOUNTING_CLASSES,
  ARTICLE_ACTIONS,
  BOND_DESIGNATIONS,
  BOND_WAIVER_REASONS,
  CLAIM_BASES,
  CONTINUOUS_BOND_USES,
  DISPOSALS,
  FILING_ACTIONS,
  FILING_PORTS,
  INTERCHANGEABILITY,
  NAFTA_COUNTRIES,
  OFFICER_ROLES,
  PROVISIONS,
} from "./codes.ts";
import { UNITS } from "./units.ts";

export const REQUIRED = { required: true };
export const MEASURE = { places: 4, spacePadded: true };
export const MONEY = { places: 2, spacePadded: true };
const HTS = { label: "HTS number" };
/** The rules decide what an unlisted unit costs: the import entry's own is allowed too. */
const UNIT = { required: true, open: true };

/** A box that is ticked with one character, and otherwise left blank. */
export function tick<const Key extends string>(
  column: number,
  key: Key,
  marks: string,
  options: FieldOptions = {},
): Field<Key, true> {
  const type = `${[...marks].join(" or ")}${options.required ? "" : ", or blank"}`;
  const fault = new Unreadable("field.bad-flag", type);
  return field<Key, true>(column, column, key, { ...options, type, read: (mark) => marks.includes(mark) || fault });
}

export const HEADER = layout("10", "drawback entry summary", [
  id(1, "10"),
  coded(3, 3, "action", FILING_ACTIONS, REQUIRED),
  text(4, 6, "filerCode", "AN", REQUIRED),
  filler(7, 8),
  text(9, 16, "entryNumber", "AN", { ...REQUIRED, about: "The claim's own number" }),
  filler(17, 17),
  coded(18, 21, "filingPort", FILING_PORTS, { ...REQUIRED, cbp: { invalid: "F002" } }),
  text(22, 30, "brokerReference", "X"),
  filler(31, 33),
  coded(34, 35, "provision", PROVISIONS, REQUIRED),
  tick(36, "bondWaived", "0"),
  coded(37, 39, "bondWaiverReason", BOND_WAIVER_REASONS),
  tick(40, "acceleratedPayment", "Y"),
  tick(41, "oneTimeWaiver", "Y"),
  tick(42, "priorNoticeWaived", "Y"),
  coded(43, 43, "commercialInterchangeability", INTERCHANGEABILITY),
  tick(44, "petroleumCertification", "X"),
  tick(45, "manufacturedPetroleumCertification", "X"),
  tick(46, "oilSpillTaxCertification", "X"),
  // X here, but Y where the specification introduces record 64.
  tick(47, "naftaClaim", "XY", { label: "NAFTA claim" }),
  tick(48, "electronicSignature", "X", REQUIRED),
  text(49, 60, "claimantId", "X", { ...REQUIRED, secret: true }),
  text(61, 72, "notifyPartyId", "X", { secret: true, about: "Who gets refunds and notices under CBP Form 4811" }),
  filler(73, 80),
]);

export const BOND = layout("31", "bond", [
  id(1, "31"),
  coded(3, 3, "bondType", BOND_TYPES, REQUIRED),
  coded(4, 4, "designation", BOND_DESIGNATIONS, REQUIRED),
  coded(5, 5, "continuousBondUse", CONTINUOUS_BOND_USES),
  text(6, 8, "suretyCode", "AN", REQUIRED),
  decimal(9, 18, "bondAmount", { spacePadded: true, about: "Whole US dollars" }),
  text(19, 28, "producerAccountNumber", "AN"),
  filler(29, 80),
]);

export const IMPORT = layout("40", "import entry summary", [
  id(1, "40"),
  coded(3, 3, "action", ARTICLE_ACTIONS, REQUIRED),
  filler(4, 5),
  text(6, 8, "filerCode", "AN"),
  filler(9, 10),
  text(11, 18, "entryNumber", "AN"),
  text(19, 23, "lineNumber", "N"),
  tick(24, "certificateOfDelivery", "X"),
  text(25, 34, "rulingNumber", "AN", { about: "The manufacturing ruling. All nines means pending." }),
  filler(35, 36),
  coded(37, 38, "basisOfClaim", CLAIM_BASES),
  date(39, 44, "receivedDate", "MMDDYY"),
  date(45, 50, "usedDate", "MMDDYY"),
  filler(51, 80),
]);

export const CLASSIFICATION = layout("41", "import classification", [
  id(1, "41"),
  text(3, 12, "htsNumber", "N", HTS),
  text(13, 62, "description", "X", REQUIRED),
  filler(63, 80),
]);

export const QUANTITY = layout("42", "import quantity", [
  id(1, "42"),
  decimal(3, 18, "quantity", MEASURE),
  coded(19, 21, "unit", UNITS, UNIT),
  decimal(22, 37, "allowableQuantity", MEASURE),
  decimal(38, 53, "valuePerUnit", MEASURE),
  filler(54, 80),
]);

export const REVENUE = layout("43", "import revenue claimed", [
  id(1, "43"),
  coded(3, 5, "accountingClass", ACCOUNTING_CLASSES, REQUIRED),
  decimal(6, 13, "claimAmount", { ...MONEY, ...REQUIRED }),
  decimal(14, 21, "calculatedAmount", { ...MONEY, ...REQUIRED }),
  filler(22, 80),
]);

export const MANUFACTURE = layout("50", "manufactured article", [
  id(1, "50"),
  coded(3, 3, "action", ARTICLE_ACTIONS, REQUIRED),
  text(4, 13, "importRulingNumber", "AN", REQUIRED),
  filler(14, 15),
  text(16, 25, "htsNumber", "N", { ...HTS, ...REQUIRED }),
  decimal(26, 41, "quantity", MEASURE),
  coded(42, 44, "unit", UNITS, { ...REQUIRED, cbp: { invalid: "F078" } }),
  date(45, 50, "productionDate", "MMDDYY", REQUIRED),
  text(51, 80, "factoryLocation", "X", REQUIRED),
]);

export const MANUFACTURE_DESCRIPTION = layout("51", "manufactured article description", [
  id(1, "51"),
  text(3, 52, "description", "X", REQUIRED),
  text(53, 62, "rulingNumber", "AN"),
  filler(63, 80),
]);

export const EXPORT = layout("60", "exported or destroyed article", [
  id(1, "60"),
  coded(3, 3, "disposal", DISPOSALS, { ...REQUIRED, label: "export or destroy indicator" }),
  text(4, 13, "htsNumber", "N", { ...HTS, ...REQUIRED }),
  decimal(14, 29, "quantity", MEASURE),
  coded(30, 32, "unit", UNITS, UNIT),
  date(33, 38, "date", "MMDDYY", REQUIRED),
  tick(39, "noticeOfIntent", "Y"),
  tick(40, "claimRightsWaived", "Y"),
  text(41, 70, "exporterName", "X", REQUIRED),
  text(71, 72, "destinationCountry", "A", { about: "An ISO code, FZ for a foreign trade zone, or FN for foreign" }),
  tick(73, "identifiedByBill", "Y", { label: "bill of lading indicator" }),
  text(74, 77, "carrierCode", "AN"),
  filler(78, 80),
]);

export const EXPORT_DESCRIPTION = layout("61", "exported or destroyed article description", [
  id(1, "61"),
  text(3, 52, "description", "X", REQUIRED),
  text(53, 80, "uniqueIdentifier", "X", { ...REQUIRED, about: "The bill of lading, invoice or other evidence" }),
]);

export const NOTICE_OF_INTENT = layout("62", "notice of intent", [
  id(1, "62"),
  text(3, 6, "exportPort", "AN"),
  tick(7, "examinationRequired", "X"),
  text(8, 37, "destructionLocation", "X"),
  filler(38, 80),
]);

export const OFFICER = layout("63", "examination and witness", [
  id(1, "63"),
  coded(3, 3, "role", OFFICER_ROLES, REQUIRED),
  text(4, 43, "name", "X", REQUIRED),
  text(44, 55, "badgeNumber", "X", REQUIRED),
  text(56, 65, "phoneNumber", "AN", REQUIRED),
  date(66, 71, "date", "MMDDYY", REQUIRED),
  filler(72, 80),
]);

export const NAFTA_ENTRY = layout("64", "NAFTA coding", [
  id(1, "64"),
  text(3, 22, "foreignEntryNumber", "X", REQUIRED),
  date(23, 28, "entryDate", "MMDDYY", REQUIRED),
  decimal(29, 38, "dutyPaid", { ...MONEY, ...REQUIRED, about: "In the foreign currency" }),
  decimal(39, 48, "exchangeRate", { places: 6, spacePadded: true, ...REQUIRED, about: "To one US dollar" }),
  text(49, 58, "tariffNumber1", "AN", REQUIRED),
  text(59, 68, "tariffNumber2", "AN"),
  text(69, 78, "tariffNumber3", "AN"),
  coded(79, 80, "country", NAFTA_COUNTRIES, { ...REQUIRED, cbp: { missing: "F061", invalid: "F031" } }),
]);

export const CLASS_TOTALS = layout("89", "revenue totals by class", [
  id(1, "89"),
  coded(3, 5, "accountingClass1", ACCOUNTING_CLASSES, REQUIRED),
  decimal(6, 16, "amount1", { ...MONEY, ...REQUIRED }),
  filler(17, 18),
  coded(19, 21, "accountingClass2", ACCOUNTING_CLASSES),
  decimal(22, 32, "amount2", MONEY),
  filler(33, 34),
  coded(35, 37, "accountingClass3", ACCOUNTING_CLASSES),
  decimal(38, 48, "amount3", MONEY),
  filler(49, 50),
  coded(51, 53, "accountingClass4", ACCOUNTING_CLASSES),
  decimal(54, 64, "amount4", MONEY),
  filler(65, 80),
]);

export const GRAND_TOTALS = layout("90", "revenue totals", [
  id(1, "90"),
  decimal(3, 13, "duty", MONEY),
  filler(14, 14),
  decimal(15, 25, "userFees", MONEY),
  filler(26, 26),
  decimal(27, 37, "tax", MONEY),
  filler(38, 80),
]);

const MOST_ARTICLES = 5000;

export const CLAIM = group(HEADER, [
  list("bonds", BOND, { max: 2 }),
  list(
    "imports",
    group(IMPORT, [
      list("classifications", group(CLASSIFICATION, [list("quantities", QUANTITY, { required: true, max: 3 })]), {
        required: true,
        max: 8,
      }),
      list("revenues", REVENUE, { required: true, max: 9 }),
    ]),
    { required: true, max: MOST_ARTICLES },
  ),
  list("manufactures", group(MANUFACTURE, [merged(MANUFACTURE_DESCRIPTION, REQUIRED)]), { max: MOST_ARTICLES }),
  list("exports", group(EXPORT, [merged(EXPORT_DESCRIPTION, REQUIRED)]), { required: true, max: MOST_ARTICLES }),
  one("noticeOfIntent", group(NOTICE_OF_INTENT, [list("officers", OFFICER, { required: true, max: 2 })])),
  list("naftaEntries", NAFTA_ENTRY, { max: MOST_ARTICLES }),
  list("classTotals", CLASS_TOTALS, { required: true, max: 9 }),
  one("grandTotals", GRAND_TOTALS, REQUIRED),
]);

export type Claim = DataOf<typeof CLAIM>;
