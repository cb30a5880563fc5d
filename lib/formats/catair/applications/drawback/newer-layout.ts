/** The claim as CBP takes it today (2025). Most records are the 2017 edition's, with fields where that has filler. */

import {
  coded,
  count,
  decimal,
  type Field,
  field,
  filler,
  id,
  text,
  Unreadable,
} from "../../../../fixed-width/fields.ts";
import { type DataOf, type FieldData, type Layout, layout } from "../../../../fixed-width/layout.ts";
import { group, list, merged, one } from "../../../../fixed-width/structure.ts";
import type { NumberedRecord } from "../../application.ts";
import {
  BOND,
  CLASS_TOTALS,
  CLASSIFICATION,
  EXPORT,
  EXPORT_DESCRIPTION,
  GRAND_TOTALS,
  HEADER,
  IMPORT,
  MANUFACTURE,
  MANUFACTURE_DESCRIPTION,
  MEASURE,
  MONEY,
  NAFTA_ENTRY,
  NOTICE_OF_INTENT,
  OFFICER,
  QUANTITY,
  REQUIRED,
  REVENUE,
  tick,
} from "./claim-layouts.ts";
import { ACCOUNTING_METHODS, CURRENT_ACCOUNTING_CLASSES as CLASSES, EXAMINATION_RESULTS } from "./codes.ts";
import { CURRENT_PROVISIONS } from "./provisions.ts";

/** An older record, with these fields in place of those whose columns they take. */
function revised<Data, const Fields extends readonly Field[]>(
  older: Layout<Data>,
  changes: Fields,
  name: string = older.name,
): Layout<Data & FieldData<Fields>> {
  const kept = older.fields.filter((old) => !changes.some(({ start, end }) => start <= old.end && end >= old.start));
  const fields = [...kept, ...changes].sort((a, b) => a.start - b.start);
  return layout(name, `${older.title}, 2025`, fields) as Layout<Data & FieldData<Fields>>;
}

const NEWER_HEADER = revised(HEADER, [
  coded(34, 35, "provision", CURRENT_PROVISIONS, REQUIRED),
  tick(47, "naftaClaim", "X", { label: "NAFTA claim" }),
  tick(73, "wineCertification", "X"),
  tick(74, "billOfMaterialsCertification", "X"),
  tick(75, "destroyedValueCertification", "X"),
  tick(76, "usmcaClaim", "X", { label: "USMCA claim" }),
  tick(77, "retailSubstitution", "Y"),
  tick(78, "superfundTaxCertification", "X"),
  filler(79, 80),
]);

const NEWER_BOND = revised(BOND, [filler(5, 5), text(19, 28, "bondNumber", "AN")]);

const NEWER_IMPORT = revised(IMPORT, [
  count(51, 55, "trackingNumber", { about: "The ITIN, by which records 52 and 72 name this import" }),
  coded(56, 57, "accountingMethod", ACCOUNTING_METHODS, REQUIRED),
  filler(58, 80),
]);

const NEWER_QUANTITY = revised(QUANTITY, [decimal(54, 69, "substitutedValuePerUnit", MEASURE), filler(70, 80)]);

const NEWER_REVENUE = revised(REVENUE, [
  coded(3, 5, "accountingClass", CLASSES, REQUIRED),
  decimal(22, 29, "adjustedAmount", { ...MONEY, about: "On what was paid later, as after a reconciliation" }),
  coded(30, 31, "qualifier", { "01": "Harbor maintenance fee paid quarterly" }),
  filler(32, 80),
]);

const NEWER_MANUFACTURE_DESCRIPTION = revised(MANUFACTURE_DESCRIPTION, [
  count(63, 67, "trackingNumber", { about: "The MTIN, by which records 53 and 73 name this article" }),
  filler(68, 80),
]);

const NEWER_NOTICE_OF_INTENT = revised(NOTICE_OF_INTENT, [
  coded(38, 38, "examinationResult", EXAMINATION_RESULTS),
  filler(39, 80),
]);

export const TFTEA_EXPORT = revised(
  EXPORT,
  [id(1, "70"), tick(78, "isScheduleB", "X", { label: "Schedule B indicator" }), filler(79, 80)],
  "70",
);
const TFTEA_EXPORT_DESCRIPTION = revised(EXPORT_DESCRIPTION, [id(1, "71")], "71");

const NEWER_CLASS_TOTALS = revised(CLASS_TOTALS, [
  coded(3, 5, "accountingClass1", CLASSES, REQUIRED),
  coded(19, 21, "accountingClass2", CLASSES),
  coded(35, 37, "accountingClass3", CLASSES),
  coded(51, 53, "accountingClass4", CLASSES),
]);

const NOT_NUMBERS = new Unreadable("field.not-numeric", "numbers of 5 digits each");
const TRACKING_NUMBERS = field(3, 77, "trackingNumbers", {
  ...REQUIRED,
  type: "up to fifteen numbers of 5 digits",
  read: (numbers) => (/^(?:\d{5}| {5})+$/.test(numbers) ? (numbers.match(/\d{5}/g) ?? []).map(Number) : NOT_NUMBERS),
});

export type Link = FieldData<[typeof TRACKING_NUMBERS]>;

function link(name: string, title: string): Layout<Link> {
  return layout(name, title, [id(1, name), TRACKING_NUMBERS, filler(78, 80)]);
}

const ARTICLES = { max: 10_000 };
const LINKS = { max: 999 };

const CLASSIFIED = group(CLASSIFICATION, [list("quantities", NEWER_QUANTITY, { required: true, max: 3 })]);

export const NEWER_CLAIM = group(NEWER_HEADER, [
  list("bonds", NEWER_BOND, { max: 1 }),
  list(
    "imports",
    group(NEWER_IMPORT, [
      list("classifications", CLASSIFIED, { required: true, max: 32 }),
      list("revenues", NEWER_REVENUE, { required: true, max: 20 }),
    ]),
    { ...REQUIRED, ...ARTICLES },
  ),
  list(
    "manufactures",
    group(MANUFACTURE, [
      merged(NEWER_MANUFACTURE_DESCRIPTION, REQUIRED),
      list("importLinks", link("52", "imports that went into an article"), LINKS),
      list("manufactureLinks", link("53", "articles that went into an article"), LINKS),
    ]),
    ARTICLES,
  ),
  list("exports", group(EXPORT, [merged(EXPORT_DESCRIPTION, REQUIRED)]), ARTICLES),
  one("noticeOfIntent", group(NEWER_NOTICE_OF_INTENT, [list("officers", OFFICER, { required: true, max: 2 })])),
  list("naftaEntries", NAFTA_ENTRY, ARTICLES),
  list(
    "exports",
    group(TFTEA_EXPORT, [
      merged(TFTEA_EXPORT_DESCRIPTION, REQUIRED),
      list("importLinks", link("72", "imports that an export is claimed against"), LINKS),
      list("manufactureLinks", link("73", "manufactured articles that were exported"), LINKS),
    ]),
    ARTICLES,
  ),
  list("classTotals", NEWER_CLASS_TOTALS, { required: true, max: 99 }),
  one("grandTotals", GRAND_TOTALS, REQUIRED),
]);

type Read = DataOf<typeof NEWER_CLAIM>;

/** What the rules are given. An older claim is one too, with none of the newer fields. */
export type AnyClaim = Omit<Read, "exports"> & { exports?: AnyExport[] };
export type AnyImport = NonNullable<Read["imports"]>[number];
export type AnyExport = DataOf<typeof TFTEA_EXPORT> &
  DataOf<typeof EXPORT_DESCRIPTION> & { importLinks?: Link[]; manufactureLinks?: Link[] };

export type NewerClaim = AnyClaim & {
  /** The claim's own text, masked. */
  records: string[];
};

const TFTEA_PROVISION = /^10.{31}(?:5[1-9]|6\d|7[0-7])/;
/** A tracking number and an accounting method, where the older record 40 has filler. */
const TRACKED_IMPORT = /^40.{48}(?:[ \d]{5}0[0-8]|\d{5}) *$/;

/**
 * Every valid newer claim shows one of these signs, because its record 40 must give an accounting method.
 * Mere data in filler, or one unknown record, is no sign: that is a fault in an older claim.
 */
export function isNewerLayout(records: readonly NumberedRecord[]): boolean {
  return records.some(
    ({ record }, index) =>
      TFTEA_PROVISION.test(record) ||
      TRACKED_IMPORT.test(record) ||
      (record.startsWith("70") && records[index + 1]?.record.startsWith("71")),
  );
}
