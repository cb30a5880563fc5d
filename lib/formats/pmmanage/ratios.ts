import { withImpliedDecimals } from "../../values/decimal.ts";

type Figure = string | number | undefined;

/** Every figure is a whole number of nine digits at most, so a double holds it, and any sum of them, exactly. */
export function total(figures: readonly Figure[]): number | undefined {
  let sum = 0;
  for (const figure of figures) {
    if (figure === undefined) return undefined;
    sum += Number(figure);
  }
  return sum;
}

export function difference(a: string | undefined, b: string | undefined): string | undefined {
  return a === undefined || b === undefined ? undefined : String(Number(a) - Number(b));
}

/** To one decimal place. Absent unless the whole is above zero. */
export function percent(part: Figure, whole: Figure): string | undefined {
  return quotient(part, whole, 1000, 1);
}

/** How many times a year the inventory is sold: twelve months' cost of sales over the average inventory. */
export function turns(costOfSales: Figure, averageInventory: Figure): string | undefined {
  return quotient(costOfSales, averageInventory, 100, 2);
}

function quotient(dividend: Figure, divisor: Figure, scale: number, places: number): string | undefined {
  if (dividend === undefined || !(Number(divisor) > 0)) return undefined;
  const units = Math.round((Math.abs(Number(dividend)) * scale) / Number(divisor));
  return withImpliedDecimals(String(units), places, Number(dividend) < 0);
}
