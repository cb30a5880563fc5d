import type { Strays } from "../../../../fixed-width/assembler.ts";
import { coded, count, date, decimal, filler, flag, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { list, merged, one, sequence } from "../../../../fixed-width/structure.ts";
import { COLLECTION_CLASSES } from "../../shared/collection-classes.ts";
import { ENTRY_TYPES } from "../../shared/entry-types.ts";
import type { KeptText } from "../../shared/kept-text.ts";
import * as codes from "./codes.ts";
import { timestamp } from "./timestamp.ts";

const MONEY = { places: 2 };
/** A negative amount has its sign against its first digit, and no zeros in front. */
const SIGNED_MONEY = { places: 2, signed: true };
const REQUIRED = { required: true };

export const JA = layout("JA", "criteria of the query", [
  id(1, "JA"),
  filler(3, 3),
  coded(4, 6, "criteria", codes.CRITERIA),
  filler(7, 7),
  timestamp(8, "from"),
  timestamp(22, "to"),
  filler(36, 80),
]);

export const JB = layout("JB", "entry summary and liquidation", [
  id(1, "JB"),
  text(3, 5, "filerCode", "AN", REQUIRED),
  filler(6, 7),
  text(8, 15, "entryNumber", "AN", REQUIRED),
  text(16, 20, "version", "AN", { about: "Three digits count the filer's replacements, and two CBP's changes" }),
  timestamp(21, "acceptedAt"),
  flag(35, "isCorrected", { label: "post summary correction indicator" }),
  date(36, 41, "firstCorrectedOn", "MMDDYY"),
  flag(42, "isOwner", { label: "ownership indicator", about: "A former owner is told only part" }),
  coded(43, 43, "liquidationStatus", codes.LIQUIDATION_STATUSES, REQUIRED),
  date(44, 49, "liquidationDate", "MMDDYY", { about: "Until the entry is liquidated, the date planned" }),
  filler(50, 50),
  coded(51, 56, "center", codes.CENTERS),
  filler(57, 80),
]);

const JC = layout("JC", "statuses and dates", [
  id(1, "JC"),
  coded(3, 3, "controlStatus", codes.CONTROL_STATUSES, REQUIRED),
  coded(4, 4, "status", codes.SUMMARY_STATUSES, REQUIRED),
  date(5, 10, "statusDate", "MMDDYY"),
  coded(11, 11, "lateFiling", { 0: "Not late", 1: "Late" }),
  coded(12, 12, "releaseStatus", codes.RELEASE_STATUSES),
  date(13, 18, "releaseDate", "MMDDYY"),
  filler(19, 19),
  coded(20, 20, "collectionStatus", codes.COLLECTION_STATUSES),
  date(21, 26, "collectionDate", "MMDDYY"),
  filler(27, 27),
  date(28, 33, "extensionDate", "MMDDYY", { about: "When liquidation was last extended or suspended" }),
  date(34, 39, "extensionNoticeDate", "MMDDYY"),
  coded(40, 40, "censusStatus", codes.CENSUS_STATUSES),
  coded(41, 41, "invoiceStatus", codes.INVOICE_STATUSES),
  coded(42, 43, "protestStatus", { YS: "Protest filed", NO: "No protest" }),
  coded(44, 44, "quotaStatus", { 1: "Quota processed" }),
  text(45, 47, "tradeAgreementReconciliationFilerCode", "AN"),
  filler(48, 49),
  text(50, 57, "tradeAgreementReconciliationEntryNumber", "AN"),
  text(58, 60, "otherReconciliationFilerCode", "AN"),
  filler(61, 62),
  text(63, 70, "otherReconciliationEntryNumber", "AN"),
  coded(71, 72, "extension1", codes.EXTENSIONS),
  coded(73, 74, "extension2", codes.EXTENSIONS),
  coded(75, 76, "extension3", codes.EXTENSIONS),
  coded(77, 78, "extension4", codes.EXTENSIONS),
  filler(79, 80),
]);

const JD = layout("JD", "liquidated amounts", [
  id(1, "JD"),
  coded(3, 3, "review", { 1: "Under CBP review", 2: "Not under CBP review" }),
  date(4, 9, "entryDate", "MMDDYY"),
  decimal(10, 21, "liquidatedDuty", SIGNED_MONEY),
  decimal(22, 33, "liquidatedTax", SIGNED_MONEY),
  decimal(34, 45, "liquidatedFees", SIGNED_MONEY),
  decimal(46, 57, "liquidatedInterest", SIGNED_MONEY),
  decimal(58, 69, "liquidatedAdCvd", { ...MONEY, label: "liquidated AD/CVD" }),
  coded(70, 71, "liquidationReason1", codes.LIQUIDATION_REASONS),
  coded(72, 73, "liquidationReason2", codes.LIQUIDATION_REASONS),
  coded(74, 75, "liquidationReason3", codes.LIQUIDATION_REASONS),
  flag(76, "isImmediateDelivery", { label: "immediate delivery indicator" }),
  filler(77, 80),
]);

const JE = layout("JE", "estimated amounts", [
  id(1, "JE"),
  decimal(3, 15, "estimatedDuty", SIGNED_MONEY),
  decimal(16, 28, "estimatedTax", SIGNED_MONEY),
  decimal(29, 41, "estimatedFees", SIGNED_MONEY),
  decimal(42, 54, "estimatedInterest", SIGNED_MONEY),
  decimal(55, 67, "estimatedAdCvd", { ...MONEY, label: "estimated AD/CVD" }),
  filler(68, 80),
]);

const JF = layout("JF", "importer and entry type", [
  id(1, "JF"),
  text(3, 14, "importerNumber", "X", { secret: true }),
  coded(15, 16, "entryType", ENTRY_TYPES),
  date(17, 22, "rejectDate", "MMDDYY"),
  coded(23, 23, "acceleratedDrawback", codes.ACCELERATED_DRAWBACK),
  coded(24, 24, "electronicInvoice", { E: "Can be sent electronically" }),
  text(25, 28, "portCode", "AN"),
  date(29, 34, "filingDate", "MMDDYY"),
  filler(35, 80),
]);

const JG = layout("JG", "warehouse, team and lines", [
  id(1, "JG"),
  count(3, 5, "withdrawalCount"),
  flag(6, "isFinalWithdrawal", { label: "final withdrawal indicator" }),
  text(7, 9, "importSpecialistTeam", "AN"),
  coded(10, 15, "teamCenter", codes.CENTERS),
  count(16, 18, "lineCount"),
  filler(19, 80),
]);

const JH = layout("JH", "statement date and references", [
  id(1, "JH"),
  text(3, 14, "notifyPartyNumber", "X", { label: "form 4811 reference number", secret: true }),
  date(15, 20, "statementPrintDate", "MMDDYY"),
  text(21, 29, "brokerReference", "X"),
  filler(30, 80),
]);

const JI = layout("JI", "bond", [
  id(1, "JI"),
  text(3, 5, "suretyCode", "N"),
  flag(6, "isPrimarySurety", { label: "primary surety indicator" }),
  coded(7, 7, "bondType", codes.BOND_TYPES),
  coded(8, 8, "designation", codes.BOND_DESIGNATIONS),
  flag(9, "hasOtherBonds", { label: "multiple bonds indicator" }),
  text(10, 18, "bondNumber", "AN"),
  decimal(19, 33, "singleEntryAmount", MONEY),
  decimal(34, 43, "suretyLiability", { spacePadded: true, about: "In whole dollars" }),
  filler(44, 80),
]);

const JJ = layout("JJ", "protest", [
  id(1, "JJ"),
  text(3, 14, "protestNumber", "N"),
  coded(15, 15, "type", codes.PROTEST_TYPES),
  coded(16, 17, "status", codes.PROTEST_STATUSES),
  date(18, 23, "decisionDate", "MMDDYY"),
  coded(24, 24, "summons", { 0: "No summons", 1: "Summons" }),
  filler(25, 80),
]);

const JK = layout("JK", "bill", [
  id(1, "JK"),
  text(3, 13, "billNumber", "AN", REQUIRED),
  date(14, 19, "billDate", "MMDDYY"),
  coded(20, 20, "type", codes.BILL_TYPES),
  coded(21, 22, "status", codes.BILL_STATUSES, REQUIRED),
  decimal(23, 33, "total", MONEY),
  decimal(34, 44, "paid", MONEY),
  decimal(45, 55, "principal", MONEY),
  decimal(56, 66, "interest", MONEY),
  filler(67, 80),
]);

const JL = layout("JL", "collection", [
  id(1, "JL"),
  date(3, 8, "collectionDate", "MMDDYY"),
  decimal(9, 19, "total", SIGNED_MONEY),
  filler(20, 80),
]);

const JM = layout("JM", "amount collected in one class", [
  id(1, "JM"),
  coded(3, 5, "accountingClass", COLLECTION_CLASSES, { open: true }),
  decimal(6, 16, "amount", SIGNED_MONEY),
  filler(17, 80),
]);

const JN = layout("JN", "bill, for a surety", [
  id(1, "JN"),
  text(3, 5, "suretyCode", "N"),
  flag(6, "isPrimarySurety", { label: "primary surety indicator" }),
  date(7, 12, "demandDate", "MMDDYY", { about: "When report 612 first demanded the bill from the surety" }),
  text(13, 23, "billNumber", "AN", REQUIRED),
  date(24, 29, "billDate", "MMDDYY"),
  coded(30, 30, "type", codes.BILL_TYPES),
  coded(31, 32, "status", codes.BILL_STATUSES, REQUIRED),
  decimal(33, 43, "total", MONEY),
  decimal(44, 54, "paid", MONEY),
  decimal(55, 65, "principal", MONEY),
  decimal(66, 76, "interest", MONEY),
  filler(77, 80),
]);

const SAYS_NONE = { when: (record: string): boolean => record.includes(" ON FILE") };

/** In place of a bond, a bill or a collection, CBP may say in words that it has none. */
const NOT_ON_FILE = [
  layout(
    "JI none",
    "no bond on file",
    [id(1, "JI"), filler(3, 3), text(4, 6, "suretyCode", "AN"), filler(7, 7), text(8, 35, "text", "X"), filler(36, 80)],
    SAYS_NONE,
  ),
  layout(
    "JK none",
    "no bill on file",
    [id(1, "JK"), filler(3, 3), text(4, 27, "text", "X"), filler(28, 80)],
    SAYS_NONE,
  ),
  layout(
    "JL none",
    "no collection on file",
    [id(1, "JL"), filler(3, 3), text(4, 30, "text", "X"), filler(31, 80)],
    SAYS_NONE,
  ),
  layout(
    "JN none",
    "no bill on file for a surety",
    [
      id(1, "JN"),
      filler(3, 3),
      text(4, 6, "suretyCode", "AN"),
      filler(7, 7),
      flag(8, "isPrimarySurety", { label: "primary surety indicator" }),
      filler(9, 9),
      text(10, 33, "text", "X"),
      filler(34, 80),
    ],
    SAYS_NONE,
  ),
] as const;

export const JZ = layout("JZ", "condition of the query", [
  id(1, "JZ"),
  coded(3, 5, "condition", codes.QUERY_CONDITIONS, REQUIRED),
  text(6, 8, "reasonCode", "AN", { about: "For CBP's internal use" }),
  text(9, 48, "narrative", "X"),
  filler(49, 49),
  text(50, 52, "filerCode", "AN"),
  filler(53, 54),
  text(55, 62, "entryNumber", "AN"),
  filler(63, 64),
  text(65, 68, "portCode", "AN"),
  filler(69, 80),
]);

export const FILED = layout("10 to 90", "the summary as filed, kept as text", [text(1, 80, "text", "X")], {
  when: (record) => /^(?:[1-68]\d|90|4A|O[AI]|FC0[12]|CW02)/.test(record),
});

/** Each comes once for an entry. */
export const STATUS_RECORDS = [JB, JC, JD, JE, JF, JG, JH] as const;

/** CBP's map gives an order, but nothing here nests, and bills and collections come in whichever mix was asked for. */
export const ANSWER = sequence(
  [
    one("query", JA),
    merged(JB),
    merged(JC),
    merged(JD),
    merged(JE),
    merged(JF),
    merged(JG),
    merged(JH),
    list("notOnFile", NOT_ON_FILE),
    list("bonds", JI),
    list("protests", JJ),
    list("bills", JK),
    list("collections", JL),
    list("collectedByClass", JM),
    list("suretyBills", JN),
    list("filedRecords", FILED),
    one("queryCondition", JZ),
  ],
  { anyOrder: true },
);

export type Bill = DataOf<typeof JK>;
export type QueryCondition = DataOf<typeof JZ>;
export type Answer = DataOf<typeof ANSWER> & Strays;
export type SummaryQueryResponse = Answer & Partial<KeptText>;
