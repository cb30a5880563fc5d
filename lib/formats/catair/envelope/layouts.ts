import { coded, count, date, filler, id, literal, secret, text } from "../../../fixed-width/fields.ts";
import { type Layout, layout } from "../../../fixed-width/layout.ts";
import { PAYMENT_TYPES } from "../shared/payment-types.ts";
import { BATCH_CONDITIONS } from "./codes.ts";

export const BATCH_HEADER = layout("A", "batch header", [
  id(1, "A"),
  text(2, 5, "siteCode", "AN", { required: true, cbp: { missing: "X07" } }),
  text(6, 8, "senderId", "AN", { required: true, cbp: { missing: "X08" } }),
  secret(9, 14),
  date(15, 20, "transmittedOn", "MMDDYY", { label: "transmission date", cbp: { invalid: "X10" } }),
  filler(21, 25),
  text(26, 27, "application", "X"),
  filler(28, 37),
  text(38, 39, "officeCode", "AN"),
  filler(40, 59),
  text(60, 80, "userData", "X", { about: "The sender's own text, which CBP returns" }),
]);

export const BATCH_TRAILER = layout("Z", "batch trailer", [
  id(1, "Z"),
  text(2, 5, "siteCode", "AN"),
  text(6, 8, "senderId", "AN"),
  secret(9, 14),
  date(15, 20, "transmittedOn", "MMDDYY", { label: "transmission date" }),
  filler(21, 37),
  text(38, 39, "officeCode", "AN"),
  filler(40, 80),
]);

const BLOCK_START = [
  id(1, "B"),
  text(2, 3, "blockNumber", "N", { about: "Filler in the specification, but often 00 or 01" }),
  text(4, 7, "portCode", "AN", { required: true, cbp: { missing: "X15" } }),
  text(8, 10, "filerCode", "AN", { required: true, cbp: { missing: "X16" } }),
  text(11, 12, "application", "X", { required: true, cbp: { missing: "X11" } }),
] as const;

const BLOCK_END = [
  text(45, 46, "officeCode", "AN"),
  text(47, 50, "preparerPortCode", "AN"),
  text(51, 53, "preparerFilerCode", "AN"),
  text(54, 55, "preparerOfficeCode", "AN"),
  coded(56, 56, "preparerIndicator", { 1: "Preparer data reported" }, { cbp: { invalid: "X21" } }),
  filler(57, 59),
  text(60, 80, "userData", "X", { about: "The filer's own text, which CBP returns" }),
] as const;

export const INPUT_BLOCK_HEADER = layout("B", "block header, to CBP", [...BLOCK_START, filler(13, 44), ...BLOCK_END]);

export const OUTPUT_BLOCK_HEADER = layout("B", "block header, from CBP", [
  ...BLOCK_START,
  coded(13, 13, "statementStatus", { P: "Preliminary", F: "Final" }),
  text(14, 23, "statementNumber", "AN"),
  date(24, 29, "statementPrintedOn", "MMDDYY"),
  coded(30, 30, "paymentType", PAYMENT_TYPES),
  text(31, 42, "importerNumber", "X", { secret: true }),
  text(43, 44, "clientBranch", "AN"),
  ...BLOCK_END,
]);

export const BLOCK_TRAILER = layout("Y", "block trailer", [
  id(1, "Y"),
  text(2, 3, "blockNumber", "N", { about: "Filler in the specification, but often 00 or 01" }),
  text(4, 7, "portCode", "AN"),
  text(8, 10, "filerCode", "AN"),
  text(11, 12, "application", "X"),
  count(13, 17, "recordCount", { about: "The records between B and Y" }),
  filler(18, 44),
  text(45, 46, "officeCode", "AN"),
  filler(47, 80),
]);

export const REJECT_BLOCK_HEADER = layout("B", "block header of a rejected batch", [
  id(1, "B"),
  filler(2, 79),
  text(80, 80, "generatedIndicator", "A"),
]);

export const REJECT_BLOCK_TRAILER = layout("Y", "block trailer of a rejected batch", [
  id(1, "Y"),
  filler(2, 12),
  count(13, 17, "recordCount", { about: "The records between B and Y" }),
  filler(18, 79),
  text(80, 80, "generatedIndicator", "A"),
]);

export const REJECT_BATCH_TRAILER = layout("Z", "batch trailer of a rejected batch", [
  id(1, "Z"),
  filler(2, 79),
  text(80, 80, "generatedIndicator", "A"),
]);

const REFERENCE_START = [
  id(1, "X0"),
  filler(3, 3),
  coded(4, 9, "referenceType", { BLOCK: "Block", TRNACT: "Transaction" }),
  filler(10, 10),
  count(11, 16, "occurrence", { about: "Which block of the batch, or which transaction of the block" }),
  filler(17, 17),
  literal(18, "REF ID:", "reference constant"),
  filler(25, 25),
] as const;

export const BLOCK_REFERENCE = layout(
  "X0",
  "reference to a block",
  [
    ...REFERENCE_START,
    text(26, 29, "portCode", "AN"),
    filler(30, 30),
    text(31, 33, "filerCode", "AN"),
    filler(34, 34),
    text(35, 36, "officeCode", "AN"),
    filler(37, 37),
    text(38, 39, "application", "X"),
    filler(40, 40),
    text(41, 61, "userData", "X"),
    filler(62, 62),
    text(63, 66, "preparerPortCode", "AN"),
    text(67, 69, "preparerFilerCode", "AN"),
    text(70, 71, "preparerOfficeCode", "AN"),
    text(72, 72, "preparerIndicator", "AN"),
    filler(73, 80),
  ],
  { when: (record) => record.startsWith("BLOCK ", 3) },
);

export const TRANSACTION_REFERENCE = layout(
  "X0",
  "reference to a transaction",
  [
    ...REFERENCE_START,
    count(26, 32, "recordNumber", { about: "Which record of the batch" }),
    filler(33, 33),
    count(34, 35, "columnNumber", { about: "Zero when the whole record is at fault" }),
    filler(36, 80),
  ],
  { when: (record) => record.startsWith("TRNACT", 3) },
);

export const OTHER_REFERENCE = layout("X0", "blank or other reference", [id(1, "X0"), text(3, 80, "text", "X")]);

export const CONDITION = layout("X1", "condition or disposition", [
  id(1, "X1"),
  coded(3, 3, "disposition", { R: "Rejected" }),
  coded(4, 4, "severity", { F: "Fatal" }),
  coded(5, 7, "condition", BATCH_CONDITIONS),
  filler(8, 9),
  text(10, 10, "reasonCode", "AN", { about: "For CBP's own use" }),
  text(11, 50, "narrative", "X"),
  filler(51, 80),
]);

export const CONTROL_ERROR = layout("EA, EB, EY, EZ", "error in a control record", [
  id(1, "E"),
  coded(2, 2, "controlRecord", { A: "Batch header", B: "Block header", Y: "Block trailer", Z: "Batch trailer" }),
  text(3, 42, "narrative", "X"),
  filler(43, 80),
]);

export const LAYOUTS: readonly Layout[] = [
  BATCH_HEADER,
  INPUT_BLOCK_HEADER,
  OUTPUT_BLOCK_HEADER,
  BLOCK_TRAILER,
  BATCH_TRAILER,
  REJECT_BLOCK_HEADER,
  BLOCK_REFERENCE,
  TRANSACTION_REFERENCE,
  OTHER_REFERENCE,
  CONDITION,
  REJECT_BLOCK_TRAILER,
  REJECT_BATCH_TRAILER,
  CONTROL_ERROR,
];
