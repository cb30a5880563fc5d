/** The records that daily and monthly statements share, and the shape that both are read into. */

import type { Strays } from "../../../../fixed-width/assembler.ts";
import { coded, count, decimal, type Field, filler, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, type FieldData, type Layout, type Leftovers, layout } from "../../../../fixed-width/layout.ts";
import type { Coded } from "../../../../report/report.ts";
import { COLLECTION_CLASSES } from "../../shared/collection-classes.ts";

export const MONEY = { places: 2 };
export const REQUIRED = { required: true };

const OPEN = { open: true };

const FEE_FIELDS = [
  count(3, 4, "sequence"),
  coded(5, 7, "class1", COLLECTION_CLASSES, OPEN),
  decimal(8, 18, "amount1", MONEY),
  coded(19, 21, "class2", COLLECTION_CLASSES, OPEN),
  decimal(22, 32, "amount2", MONEY),
  coded(33, 35, "class3", COLLECTION_CLASSES, OPEN),
  decimal(36, 46, "amount3", MONEY),
  coded(47, 49, "class4", COLLECTION_CLASSES, OPEN),
  decimal(50, 60, "amount4", MONEY),
  coded(61, 63, "class5", COLLECTION_CLASSES, OPEN),
  decimal(64, 74, "amount5", MONEY),
  filler(75, 80),
] as const;

/** For records that differ only in their id, as the preliminary totals do from the final ones. */
export function withId<const Fields extends readonly Field[]>(
  name: string,
  title: string,
  fields: Fields,
): Layout<FieldData<Fields>> {
  return layout(name, title, [id(1, name), ...fields]) as Layout<FieldData<Fields>>;
}

export const QA = withId("QA", "fees", FEE_FIELDS);
export const QE = withId("QE", "fees due in all", FEE_FIELDS);
export const QJ = withId("QJ", "fees paid in all", FEE_FIELDS);

const DELETERS = { ABI: "The filer", CBP: "CBP" };

export const Q7 = layout("Q7", "entries deleted from a daily statement", [
  id(1, "Q7"),
  text(3, 12, "statementNumber", "AN"),
  text(13, 15, "filerCode1", "AN", REQUIRED),
  filler(16, 17),
  text(18, 25, "entryNumber1", "AN", REQUIRED),
  coded(26, 28, "deletedBy1", DELETERS),
  text(29, 31, "filerCode2", "AN"),
  filler(32, 33),
  text(34, 41, "entryNumber2", "AN"),
  coded(42, 44, "deletedBy2", DELETERS),
  text(45, 47, "filerCode3", "AN"),
  filler(48, 49),
  text(50, 57, "entryNumber3", "AN"),
  coded(58, 60, "deletedBy3", DELETERS),
  text(61, 63, "filerCode4", "AN"),
  filler(64, 65),
  text(66, 73, "entryNumber4", "AN"),
  coded(74, 76, "deletedBy4", DELETERS),
  filler(77, 80),
]);

export interface Fee {
  accountingClass?: Coded;
  amount?: string;
}

export interface DeletedEntry {
  /** The daily statement that it was on. */
  statementNumber?: string;
  filerCode?: string;
  entryNumber?: string;
  deletedBy?: Coded;
}

/** The money on a line, or in a statement's totals. */
export interface Amounts extends Leftovers {
  duty?: string;
  tax?: string;
  deferredTax?: string;
  antidumpingDuty?: string;
  countervailingDuty?: string;
  interest?: string;
  /** As sent, five to a record. */
  feeRecords?: DataOf<typeof QA>[];
  fees?: Fee[];
  total?: string;
}

export interface Totals extends Amounts {
  statementNumber?: string;
  printedOn?: string;
  dueOn?: string;
  revenueEntryCount?: number;
  nonRevenueEntryCount?: number;
}

export interface Statement extends Strays {
  statementNumber?: string;
  /** `unclear` when the statement contradicts itself about which it is. */
  status?: "preliminary" | "final" | "unclear";
  printedOn?: string;
  dueOn?: string;
  /** What was due. A final statement repeats it. */
  preliminary?: Totals;
  /** What was paid. */
  final?: Totals;
  /** As sent, four to a record. */
  deletionRecords?: DataOf<typeof Q7>[];
  deletedEntries?: DeletedEntry[];
}
