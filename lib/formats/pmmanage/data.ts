import type { Strays } from "../../fixed-width/assembler.ts";
import type { Leftovers } from "../../fixed-width/layout.ts";
import type { Coded } from "../../report/report.ts";
import { type Fill, fillOf, totalFill } from "./fill.ts";
import { RETIRED_FIELDS } from "./layouts.ts";
import { difference, percent, total, turns } from "./ratios.ts";
import { type Channel, isOverall, type MonthRecords, type SetRecords } from "./structure.ts";

/** One month of one warehouse at one branch. Money is whole dollars. Only ratios and other 8 AM fills may be absent. */
export interface PmmanageData extends Leftovers, Strays {
  /** The account that transmits to Deere. */
  mainAccount?: string;
  /** The branch that the figures are for. */
  sourceAccount?: string;
  warehouse?: string;
  warehouseType?: Coded;
  month?: string;
  channels: Record<Channel, ChannelSales>;
  overall?: Figures;
  breakdowns?: Breakdown[];
}

export interface ChannelSales {
  sales?: string;
  /** Negative. */
  returns?: string;
  netSales?: string;
}

export interface Trading {
  netSales?: string;
  costOfSales?: string;
  grossMargin?: string;
  grossMarginPercent?: string;
}

export interface TradingYear extends Trading {
  averageInventory?: string;
  inventoryTurns?: string;
}

export interface Figures extends Leftovers {
  month: Trading & { returns?: string };
  /** Ends with the month reported. */
  last12Months: TradingYear;
  prior12Months: TradingYear;
  /** `noSales` is the value of parts held for over a year that sold nothing in it. */
  inventory: { current?: string; noSales?: string };
  fill: Record<Channel, { stocked: Fill; nonStocked: Fill }> & { total: Fill };
  /** Whatever stood in fields that should be zero. */
  retired?: Record<string, number>;
}

export interface Breakdown extends Figures {
  criticalCode?: Coded;
  inventoryClass?: string;
}

export function accountsOf(records: MonthRecords): { mainAccount?: string; sourceAccount?: string } {
  const join = (start?: string, end?: string): string | undefined => start && end && start + end;
  return {
    mainAccount: join(records.mainAccountStart, records.mainAccountEnd),
    sourceAccount: join(records.sourceAccountStart, records.sourceAccountEnd),
  };
}

export function shapeMonth(records: MonthRecords): PmmanageData {
  const { warehouse, warehouseType, month, sets = [], unreadable, undocumented, strayRecords } = records;
  const overall = sets.find(isOverall);
  const breakdowns = sets
    .filter((set) => set !== overall)
    .map((set) => ({ criticalCode: set.criticalCode, inventoryClass: set.inventoryClass, ...figuresOf(set) }));
  return {
    ...accountsOf(records),
    warehouse,
    warehouseType,
    month,
    channels: {
      counter: channelSales(records.counterSales, records.counterReturns),
      shop: channelSales(records.shopSales, records.shopReturns),
      internal: channelSales(records.internalSales, records.internalReturns),
    },
    overall: overall && figuresOf(overall),
    breakdowns: breakdowns.length > 0 ? breakdowns : undefined,
    unreadable,
    undocumented,
    strayRecords,
  };
}

function channelSales(sales?: string, returns?: string): ChannelSales {
  return { sales, returns, netSales: total([sales, returns])?.toString() };
}

export function trading(netSales?: string, costOfSales?: string): Trading {
  const grossMargin = difference(netSales, costOfSales);
  return { netSales, costOfSales, grossMargin, grossMarginPercent: percent(grossMargin, netSales) };
}

function tradingYear(netSales?: string, costOfSales?: string, averageInventory?: string): TradingYear {
  return { ...trading(netSales, costOfSales), averageInventory, inventoryTurns: turns(costOfSales, averageInventory) };
}

function figuresOf(set: SetRecords): Figures {
  const byStock = (channel: Channel): Figures["fill"][Channel] => ({
    stocked: fillOf(set, `${channel}Stocked`),
    nonStocked: fillOf(set, `${channel}NonStocked`),
  });
  const fill = { counter: byStock("counter"), shop: byStock("shop"), internal: byStock("internal") };
  const retired = RETIRED_FIELDS.map(({ key }) => [key, set[key as keyof SetRecords]]).filter(([, value]) => value);
  return {
    month: { ...trading(set.netSalesMonth, set.costOfSalesMonth), returns: set.totalReturns },
    last12Months: tradingYear(set.netSalesLast12, set.costOfSalesLast12, set.averageInventoryLast12),
    prior12Months: tradingYear(set.netSalesPrior12, set.costOfSalesPrior12, set.averageInventoryPrior12),
    inventory: { current: set.currentInventory, noSales: set.noSalesInventory },
    fill: {
      ...fill,
      total: totalFill(Object.values(fill).flatMap(({ stocked, nonStocked }) => [stocked, nonStocked])),
    },
    retired: retired.length > 0 ? Object.fromEntries(retired) : undefined,
    unreadable: set.unreadable,
    undocumented: set.undocumented,
  };
}
