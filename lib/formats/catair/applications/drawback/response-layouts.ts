import { coded, date, decimal, type Field, filler, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, type FieldData, type Layout, layout } from "../../../../fixed-width/layout.ts";
import { group, list, one, sequence } from "../../../../fixed-width/structure.ts";
import { BOND_TYPES } from "../../shared/bond-types.ts";
import { conditionFields, isFinalDisposition, pointerStart } from "../../shared/response-layouts.ts";
import {
  BOND_DESIGNATIONS,
  CURRENT_ACCOUNTING_CLASSES,
  DISPOSALS,
  NAFTA_COUNTRIES,
  OFFICER_ROLES,
  REFERENCE_TYPES,
  SEVERITIES,
} from "./codes.ts";
import { UNITS } from "./units.ts";

const HTS = { label: "HTS number" };

const REFERENCE_START = pointerStart(REFERENCE_TYPES);

/** An E0 record. Its type says how columns 26 to 80 are laid out. */
function reference<const Fields extends readonly Field[]>(
  types: readonly string[],
  title: string,
  fields: Fields,
): Layout<FieldData<readonly [...typeof REFERENCE_START, ...Fields]>> {
  const when = (record: string): boolean => types.includes(record.slice(3, 9)) && record.startsWith("REF ID:", 17);
  return layout(`E0 ${types[0]}`, `reference to ${title}`, [...REFERENCE_START, ...fields] as const, { when });
}

const CLAIM_IDENTITY = [
  text(26, 28, "filerCode", "AN"),
  filler(29, 29),
  text(30, 37, "entryNumber", "AN"),
  filler(38, 38),
  text(39, 50, "brokerReference", "X"),
  filler(51, 80),
] as const;

const CLAIM = reference(["SUMMRY", "SUMMAR"], "the claim", CLAIM_IDENTITY);

const BOND = reference(["BNDDTL", "BNDTDL"], "a bond", [
  coded(26, 26, "bondType", BOND_TYPES),
  filler(27, 27),
  coded(28, 28, "designation", BOND_DESIGNATIONS),
  filler(29, 29),
  text(30, 32, "suretyCode", "AN"),
  filler(33, 80),
]);

const IMPORT = reference(["IMPORT"], "an import", [
  text(26, 28, "filerCode", "AN"),
  filler(29, 30),
  text(31, 38, "entryNumber", "AN"),
  filler(39, 39),
  text(40, 44, "lineNumber", "AN"),
  filler(45, 80),
]);

const CLASSIFICATION = reference(["CLASSI"], "a classification", [
  text(26, 35, "htsNumber", "AN", HTS),
  filler(36, 80),
]);

const QUANTITY = reference(["QTYUOM"], "a quantity", [coded(26, 28, "unit", UNITS, { open: true }), filler(29, 80)]);

const REVENUE = reference(["HDRREV"], "revenue claimed", [
  coded(26, 28, "accountingClass", CURRENT_ACCOUNTING_CLASSES),
  filler(29, 29),
  decimal(30, 37, "amount", { places: 2, spacePadded: true }),
  filler(38, 80),
]);

const MANUFACTURE = reference(["MANUFD"], "a manufactured article", [
  text(26, 35, "htsNumber", "AN", HTS),
  filler(36, 36),
  text(37, 48, "rulingNumber", "AN"),
  date(49, 54, "productionDate", "MMDDYY"),
  text(55, 59, "trackingNumber", "AN", { about: "The article's MTIN. Blank in the 2017 edition." }),
  filler(60, 80),
]);

const EXPORT = reference(["EXPDES", "TFTEAE"], "an exported or destroyed article (also TFTEAE)", [
  coded(26, 26, "disposal", DISPOSALS, { label: "export or destroy indicator" }),
  text(27, 36, "htsNumber", "AN", HTS),
  filler(37, 37),
  date(38, 43, "date", "MMDDYY"),
  text(44, 71, "uniqueIdentifier", "X"),
  filler(72, 80),
]);

const NOTICE_OF_INTENT = reference(["NOIHDR"], "the notice of intent", [filler(26, 80)]);

const OFFICER = reference(["NOIEWR"], "an examination or witness", [
  coded(26, 26, "role", OFFICER_ROLES),
  text(27, 49, "badgeNumber", "X"),
  filler(50, 80),
]);

const NAFTA_ENTRY = reference(["NAFTAD"], "a NAFTA or USMCA entry", [
  text(26, 45, "foreignEntryNumber", "X"),
  date(46, 51, "entryDate", "MMDDYY"),
  text(52, 61, "htsNumber", "AN", HTS),
  filler(62, 62),
  coded(63, 64, "country", NAFTA_COUNTRIES),
  filler(65, 80),
]);

/** The 2025 edition leaves the claim's identity blank here. */
const TOTALS = reference(["TOTALS"], "the totals", CLAIM_IDENTITY);

const CLASS_TOTAL = reference(["REVTOT"], "a class total", [
  coded(26, 28, "accountingClass", CURRENT_ACCOUNTING_CLASSES),
  filler(29, 29),
  decimal(30, 40, "amount", { places: 2, spacePadded: true }),
  filler(41, 80),
]);

const OTHER_REFERENCE = layout("E0", "reference of any other type", [...REFERENCE_START, text(26, 80, "text", "X")]);

// A condition's meaning depends on its severity, so the reader adds it.
const MESSAGE_FIELDS = conditionFields(SEVERITIES, {});

export const CONDITION = layout("E1", "condition", MESSAGE_FIELDS, { when: (record) => !isFinalDisposition(record) });
export const DISPOSITION = layout("E1 final", "final disposition", MESSAGE_FIELDS, { when: isFinalDisposition });

const THEN_CONDITIONS = [list("conditions", CONDITION)] as const;

/** `conditions` are about the claim as a whole. Each of `parts` is an E0 with the conditions that follow it. */
export const RESPONSE = sequence([
  one("claim", CLAIM),
  list("conditions", CONDITION),
  list("parts", [
    group(CLAIM, THEN_CONDITIONS),
    group(BOND, THEN_CONDITIONS),
    group(IMPORT, THEN_CONDITIONS),
    group(CLASSIFICATION, THEN_CONDITIONS),
    group(QUANTITY, THEN_CONDITIONS),
    group(REVENUE, THEN_CONDITIONS),
    group(MANUFACTURE, THEN_CONDITIONS),
    group(EXPORT, THEN_CONDITIONS),
    group(NOTICE_OF_INTENT, THEN_CONDITIONS),
    group(OFFICER, THEN_CONDITIONS),
    group(NAFTA_ENTRY, THEN_CONDITIONS),
    group(TOTALS, THEN_CONDITIONS),
    group(CLASS_TOTAL, THEN_CONDITIONS),
    group(OTHER_REFERENCE, THEN_CONDITIONS),
  ]),
  one("disposition", DISPOSITION, { required: true }),
]);

export type DrawbackResponse = DataOf<typeof RESPONSE>;
export type Part = NonNullable<DrawbackResponse["parts"]>[number];
export type Message = DataOf<typeof CONDITION>;
