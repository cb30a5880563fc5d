import { absolute, compare, divide, multiply, negate, sum } from "../../../../values/decimal.ts";
import type { DataOf } from "../../definitions/structure.ts";
import type { ADJUSTMENTS, LINES, STRUCTURE } from "./structure.ts";

type Invoice = DataOf<typeof STRUCTURE>;
type Line = DataOf<typeof LINES>;
type Adjustment = DataOf<typeof ADJUSTMENTS>;
type Holder = Pick<Line, "adjustments" | "taxes">;

/** How many units a price is for, by element 639. */
const UNITS_PRICED: ReadonlyMap<string, number> = new Map(
  Object.entries({
    10: "PN",
    12: "PD LD RD TD WD",
    100: "HF HP LC QH RC TC WC",
    1000: "LM PS QS RM TF TM TP WM",
    10000: "TT",
    100000: "HT",
  }).flatMap(([units, codes]) => codes.split(" ").map((code) => [code, Number(units)] as const)),
);

/** A price by weight or length may be for something other than what IT102 counts, unless IT103 is that unit. */
const UNIT_OF_PRICE: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({ PP: "LB", PK: "KG", PF: "FT", PG: "GR", PL: "LT", PO: "OZ", PT: "TN", PY: "YD" }),
);

/** SAC12 for what is settled apart from the invoice, or is only for information. */
const SETTLED_APART: ReadonlySet<string | undefined> = new Set(["01", "03", "04", "05", "15", "18", "CC", "PP"]);

/** To the cent, or undefined where the line does not say enough. */
function amountOf({ quantity, unit, price, priceBasis, prices = [], sublines = [] }: Line): string | undefined {
  const isPricedElsewhere =
    prices.some(({ multiplier }) => multiplier) ||
    sublines.some((subline) => subline.price && subline.relationship !== "I");
  if (isPricedElsewhere || (UNIT_OF_PRICE.get(priceBasis?.code) ?? unit?.code) !== unit?.code) return undefined;
  if (priceBasis?.code === "NC") return "0";
  if (quantity === undefined || price === undefined) return undefined;
  return divide(multiply(quantity, price), UNITS_PRICED.get(priceBasis?.code ?? "") ?? 1, 2);
}

function isMoney({ kind }: Adjustment): boolean {
  return kind?.code === "A" || kind?.code === "C";
}

/** Senders differ on whether a promotion or a service is part of the total. */
function isPromotionOrService({ kind }: Adjustment): boolean {
  return kind?.code === "P" || kind?.code === "S";
}

/** An allowance comes off, with or without a minus sign of its own. */
function signed({ kind, amount = "0" }: Adjustment): string {
  return kind?.code === "A" || kind?.code === "P" ? negate(absolute(amount)) : amount;
}

/** TX is "all taxes", and may stand beside the taxes that it adds up. */
function taxOf({ taxes = [] }: Holder): string {
  const [all, itemised] = [true, false].map((isAll) =>
    sum(taxes.filter(({ kind }) => (kind?.code === "TX") === isAll).map(({ amount }) => amount)),
  ) as [string, string];
  return compare(all, itemised) === 0 ? all : sum([all, itemised]);
}

/** The totals that some lines' or the summary's charges and taxes may come to. The standard's reading is first. */
function extrasOf(holders: readonly Holder[]): { charges: string[]; taxes: string[] } {
  const adjustments = holders.flatMap(({ adjustments = [] }) => adjustments);
  const charges = adjustments.filter(isMoney);
  const taxesOf = (list: readonly Holder[]): string => sum(list.map(taxOf));
  return {
    charges: [
      sum(charges.filter(({ handling }) => !SETTLED_APART.has(handling?.code)).map(signed)),
      sum(charges.map(signed)),
      sum([...charges, ...adjustments.filter(isPromotionOrService)].map(signed)),
    ],
    // A TXI under a SAC is a tax on that charge or, where the charge is itself the tax, its breakdown.
    taxes: [taxesOf([...holders, ...adjustments]), taxesOf(holders)],
  };
}

/** Some sellers' summaries add to the lines' charges and taxes, and others' repeat them. The likeliest is first. */
function combined(ofLines: readonly string[], ofSummary: readonly string[]): string[] {
  const added = ofLines.flatMap((line) => ofSummary.map((summary) => sum([line, summary])));
  const alone = ofSummary.filter((summary) => compare(summary, "0") !== 0);
  const isRepeat = compare(ofLines[0] ?? "0", ofSummary[0] ?? "0") === 0;
  return isRepeat ? [...alone, ...added] : [...added, ...alone];
}

/** What the invoice adds up to, if TDS01 agrees with no usual way of adding it. Nothing is said when it cannot be added. */
export function disputedTotal(invoice: Invoice): string | undefined {
  const { total, lines = [], kind } = invoice;
  const stated = total?.amount;
  const amounts = lines.map(amountOf);
  const holders: Holder[] = [...lines, ...lines.flatMap(({ sublines = [] }) => sublines)];
  // An amount that could not be read is kept by position, and has its own warning.
  const lacksAmount = ({ adjustments = [], taxes = [] }: Holder): boolean =>
    adjustments.some(
      (each) =>
        isMoney(each) &&
        each.amount === undefined &&
        (each.percent ?? each.rate ?? each.otherElements?.SAC05) !== undefined,
    ) ||
    taxes.some(
      ({ amount, percent, otherElements }) => amount === undefined && (percent ?? otherElements?.TXI02) !== undefined,
    );
  if (stated === undefined || lines.length === 0 || amounts.includes(undefined)) return undefined;
  if (lacksAmount(invoice) || holders.some(lacksAmount)) return undefined;

  const [ofLines, ofSummary] = [extrasOf(holders), extrasOf([invoice])];
  const goods = sum(amounts);
  const candidates = combined(ofLines.charges, ofSummary.charges).flatMap((charges) =>
    combined(ofLines.taxes, ofSummary.taxes).map((taxes) => sum([goods, charges, taxes, "0.00"])),
  );
  // A line that does not come to whole cents may have been rounded either way, or not at all.
  const inexact = lines.filter(({ quantity = "0", price = "0", priceBasis }, index) => {
    const units = String(UNITS_PRICED.get(priceBasis?.code ?? "") ?? 1);
    return compare(multiply(amounts[index] ?? "0", units), multiply(quantity, price)) !== 0;
  });
  const slack = multiply(String(inexact.length), "0.01");
  // A credit's total may or may not repeat its lines' sign.
  const totals = kind?.code === "CR" || kind?.code === "CN" ? [stated, negate(stated)] : [stated];
  const agrees = (candidate: string): boolean =>
    totals.some((each) => compare(absolute(sum([each, negate(candidate)])), slack) <= 0);
  return candidates.some(agrees) ? undefined : candidates[0];
}
