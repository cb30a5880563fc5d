import { coded, count, date, decimal, type Field, filler, id, literal, text } from "../../fixed-width/fields.ts";
import { type Layout, layout } from "../../fixed-width/layout.ts";
import { CRITICAL_CODES, WAREHOUSE_TYPES } from "./codes.ts";

const required = true;

/** `shopNonStockedDealer8amFills` reads as "shop non-stocked dealer 8 AM fills". */
function labelOf(key: string): string {
  const words = key.replace(/[A-Z]|\d+/g, (start) => ` ${start.toLowerCase()}`);
  return words.replace("non ", "non-").replace("8am", "8 AM").replace("md ", "MD ").replace("within 24 ", "24-");
}

/** Whole dollars. A negative amount gives its last column, or its first, to the sign. */
function dollars<const Key extends string>(start: number, end: number, key: Key): Field<Key, string> {
  return decimal(start, end, key, { required, signed: true, label: labelOf(key) });
}

/** A number of hits. A hit is one line on a parts invoice or work order, whatever its quantity. */
function tally<const Key extends string>(start: number, end: number, key: Key): Field<Key, number> {
  return count(start, end, key, { required, label: labelOf(key) });
}

/** Deere tells systems that receipt their machine-down orders automatically not to report other 8 AM fills. */
function optionalTally<const Key extends string>(start: number, end: number, key: Key): Field<Key, number> {
  return count(start, end, key, { label: labelOf(key) });
}

const retiredFields: Field[] = [];

function retired<const Key extends string>(start: number, end: number, key: Key): Field<Key, number> {
  const field = count(start, end, key, { label: labelOf(key), about: "No longer used by Deere: must be zeros" });
  retiredFields.push(field);
  return field;
}

/** The main account is the one that transmits to Deere. The source account is the branch that the figures are for. */
const ACCOUNTS = [
  id(1, "U"),
  text(2, 3, "mainAccountStart", "AN", { required, label: "main account, first two characters" }),
  text(4, 5, "sourceAccountStart", "AN", { required, label: "source account, first two characters" }),
  text(6, 9, "mainAccountEnd", "AN", { required, label: "main account, last four characters" }),
] as const;

const TYPE_AND_SOURCE = [
  literal(22, "P", "record type"),
  text(23, 26, "sourceAccountEnd", "AN", { required, label: "source account, last four characters" }),
] as const;

const WAREHOUSE = [
  text(78, 79, "warehouse", "AN", { required }),
  coded(80, 80, "warehouseType", WAREHOUSE_TYPES, { required }),
] as const;

/** Columns 11 to 26 of UK to UU, which repeat their UJ's breakdown. */
const SAME_BREAKDOWN = [
  text(11, 12, "repeatedCode", "AN", { label: "critical code" }),
  text(13, 13, "repeatedClass", "AN", { label: "inventory class" }),
  filler(14, 21),
  ...TYPE_AND_SOURCE,
] as const;

export const U0 = layout("U0", "month, sales and returns", [
  ...ACCOUNTS,
  id(10, "0"),
  literal(11, "V2", "interface version"),
  date(13, 18, "month", "YYYYMM", { required }),
  filler(19, 21),
  ...TYPE_AND_SOURCE,
  dollars(27, 35, "counterSales"),
  dollars(36, 44, "shopSales"),
  dollars(45, 53, "internalSales"),
  dollars(54, 62, "counterReturns"),
  dollars(63, 71, "shopReturns"),
  filler(72, 77),
  ...WAREHOUSE,
]);

export const UI = layout("UI", "internal returns", [
  ...ACCOUNTS,
  id(10, "I"),
  filler(11, 21),
  ...TYPE_AND_SOURCE,
  dollars(27, 35, "internalReturns"),
  filler(36, 77),
  ...WAREHOUSE,
]);

export const UJ = layout("UJ", "average inventory and net sales", [
  ...ACCOUNTS,
  id(10, "J"),
  coded(11, 12, "criticalCode", CRITICAL_CODES, { about: "Blank in the overall set" }),
  text(13, 13, "inventoryClass", "AN"),
  filler(14, 21),
  ...TYPE_AND_SOURCE,
  dollars(27, 35, "averageInventoryLast12"),
  dollars(36, 44, "averageInventoryPrior12"),
  dollars(45, 53, "netSalesLast12"),
  dollars(54, 62, "netSalesPrior12"),
  dollars(63, 71, "netSalesMonth"),
  filler(72, 77),
  ...WAREHOUSE,
]);

export const UK = layout("UK", "cost of sales and inventory", [
  ...ACCOUNTS,
  id(10, "K"),
  ...SAME_BREAKDOWN,
  dollars(27, 35, "costOfSalesLast12"),
  dollars(36, 44, "costOfSalesPrior12"),
  dollars(45, 53, "costOfSalesMonth"),
  dollars(54, 62, "currentInventory"),
  dollars(63, 71, "noSalesInventory"),
  filler(72, 77),
  ...WAREHOUSE,
]);

export const UL = layout("UL", "counter fill", [
  ...ACCOUNTS,
  id(10, "L"),
  ...SAME_BREAKDOWN,
  tally(27, 31, "counterStockedHits"),
  tally(32, 36, "counterStockedFirstPassFills"),
  tally(37, 41, "counterStockedWithin24HourFills"),
  tally(42, 46, "counterStockedLostSales"),
  retired(47, 51, "counterStockedMdOrderAttempts"),
  retired(52, 56, "counterStockedMdOrderSuccesses"),
  retired(57, 61, "counterStockedStockOrderAttempts"),
  retired(62, 66, "counterStockedStockOrderSuccesses"),
  retired(67, 71, "counterStockedIntraDealerAttempts"),
  retired(72, 76, "counterStockedIntraDealerSuccesses"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UM = layout("UM", "counter fill, continued", [
  ...ACCOUNTS,
  id(10, "M"),
  ...SAME_BREAKDOWN,
  retired(27, 31, "counterStockedInterDealerAttempts"),
  retired(32, 36, "counterStockedInterDealerSuccesses"),
  tally(37, 41, "counterNonStockedHits"),
  tally(42, 46, "counterNonStockedFirstPassFills"),
  tally(47, 51, "counterNonStockedWithin24HourFills"),
  tally(52, 56, "counterNonStockedLostSales"),
  retired(57, 61, "counterNonStockedMdOrderAttempts"),
  retired(62, 66, "counterNonStockedMdOrderSuccesses"),
  retired(67, 71, "counterNonStockedStockOrderAttempts"),
  retired(72, 76, "counterNonStockedStockOrderSuccesses"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UN = layout("UN", "counter and shop fill", [
  ...ACCOUNTS,
  id(10, "N"),
  ...SAME_BREAKDOWN,
  retired(27, 31, "counterNonStockedIntraDealerAttempts"),
  retired(32, 36, "counterNonStockedIntraDealerSuccesses"),
  retired(37, 41, "counterNonStockedInterDealerAttempts"),
  retired(42, 46, "counterNonStockedInterDealerSuccesses"),
  tally(47, 51, "shopStockedHits"),
  tally(52, 56, "shopStockedFirstPassFills"),
  tally(57, 61, "shopStockedWithin24HourFills"),
  tally(62, 66, "shopStockedLostSales"),
  retired(67, 71, "shopStockedMdOrderAttempts"),
  retired(72, 76, "shopStockedMdOrderSuccesses"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UO = layout("UO", "shop fill", [
  ...ACCOUNTS,
  id(10, "O"),
  ...SAME_BREAKDOWN,
  retired(27, 31, "shopStockedStockOrderAttempts"),
  retired(32, 36, "shopStockedStockOrderSuccesses"),
  retired(37, 41, "shopStockedIntraDealerAttempts"),
  retired(42, 46, "shopStockedIntraDealerSuccesses"),
  retired(47, 51, "shopStockedInterDealerAttempts"),
  retired(52, 56, "shopStockedInterDealerSuccesses"),
  tally(57, 61, "shopNonStockedHits"),
  tally(62, 66, "shopNonStockedFirstPassFills"),
  tally(67, 71, "shopNonStockedWithin24HourFills"),
  tally(72, 76, "shopNonStockedLostSales"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UP = layout("UP", "shop and internal fill", [
  ...ACCOUNTS,
  id(10, "P"),
  ...SAME_BREAKDOWN,
  retired(27, 31, "shopNonStockedMdOrderAttempts"),
  retired(32, 36, "shopNonStockedMdOrderSuccesses"),
  retired(37, 41, "shopNonStockedStockOrderAttempts"),
  retired(42, 46, "shopNonStockedStockOrderSuccesses"),
  retired(47, 51, "shopNonStockedIntraDealerAttempts"),
  retired(52, 56, "shopNonStockedIntraDealerSuccesses"),
  retired(57, 61, "shopNonStockedInterDealerAttempts"),
  retired(62, 66, "shopNonStockedInterDealerSuccesses"),
  tally(67, 71, "internalStockedHits"),
  tally(72, 76, "internalStockedFirstPassFills"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UQ = layout("UQ", "internal fill", [
  ...ACCOUNTS,
  id(10, "Q"),
  ...SAME_BREAKDOWN,
  tally(27, 31, "internalStockedWithin24HourFills"),
  tally(32, 36, "internalStockedLostSales"),
  retired(37, 41, "internalStockedMdOrderAttempts"),
  retired(42, 46, "internalStockedMdOrderSuccesses"),
  retired(47, 51, "internalStockedStockOrderAttempts"),
  retired(52, 56, "internalStockedStockOrderSuccesses"),
  retired(57, 61, "internalStockedIntraDealerAttempts"),
  retired(62, 66, "internalStockedIntraDealerSuccesses"),
  retired(67, 71, "internalStockedInterDealerAttempts"),
  retired(72, 76, "internalStockedInterDealerSuccesses"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UR = layout("UR", "internal fill, continued", [
  ...ACCOUNTS,
  id(10, "R"),
  ...SAME_BREAKDOWN,
  tally(27, 31, "internalNonStockedHits"),
  tally(32, 36, "internalNonStockedFirstPassFills"),
  tally(37, 41, "internalNonStockedWithin24HourFills"),
  tally(42, 46, "internalNonStockedLostSales"),
  retired(47, 51, "internalNonStockedMdOrderAttempts"),
  retired(52, 56, "internalNonStockedMdOrderSuccesses"),
  retired(57, 61, "internalNonStockedStockOrderAttempts"),
  retired(62, 66, "internalNonStockedStockOrderSuccesses"),
  retired(67, 71, "internalNonStockedIntraDealerAttempts"),
  retired(72, 76, "internalNonStockedIntraDealerSuccesses"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const US = layout("US", "total returns", [
  ...ACCOUNTS,
  id(10, "S"),
  ...SAME_BREAKDOWN,
  retired(27, 31, "internalNonStockedInterDealerAttempts"),
  retired(32, 36, "internalNonStockedInterDealerSuccesses"),
  filler(37, 46),
  dollars(47, 55, "totalReturns"),
  filler(56, 77),
  ...WAREHOUSE,
]);

export const UT = layout("UT", "8 AM fill", [
  ...ACCOUNTS,
  id(10, "T"),
  ...SAME_BREAKDOWN,
  tally(27, 31, "counterStockedDealer8amFills"),
  optionalTally(32, 36, "counterStockedOther8amFills"),
  tally(37, 41, "counterNonStockedDealer8amFills"),
  optionalTally(42, 46, "counterNonStockedOther8amFills"),
  tally(47, 51, "shopStockedDealer8amFills"),
  optionalTally(52, 56, "shopStockedOther8amFills"),
  tally(57, 61, "shopNonStockedDealer8amFills"),
  optionalTally(62, 66, "shopNonStockedOther8amFills"),
  tally(67, 71, "internalStockedDealer8amFills"),
  optionalTally(72, 76, "internalStockedOther8amFills"),
  filler(77, 77),
  ...WAREHOUSE,
]);

export const UU = layout("UU", "8 AM fill, continued", [
  ...ACCOUNTS,
  id(10, "U"),
  ...SAME_BREAKDOWN,
  tally(27, 31, "internalNonStockedDealer8amFills"),
  optionalTally(32, 36, "internalNonStockedOther8amFills"),
  filler(37, 77),
  ...WAREHOUSE,
]);

export const LAYOUTS: readonly Layout[] = [U0, UI, UJ, UK, UL, UM, UN, UO, UP, UQ, UR, US, UT, UU];

/** They once told how each 24-hour fill was attempted. */
export const RETIRED_FIELDS: readonly Field[] = retiredFields;
