/** Exact arithmetic on decimal strings, so that money never passes through a float. */

function placesOf(value: string): number {
  const point = value.indexOf(".");
  return point < 0 ? 0 : value.length - point - 1;
}

function toUnits(value: string, places: number): bigint {
  const point = value.indexOf(".");
  const digits = point < 0 ? value : value.slice(0, point) + value.slice(point + 1);
  const units = digits.padEnd(digits.length + places - placesOf(value), "0");
  // A double holds 15 digits exactly, and is read several times quicker.
  return BigInt(units.length <= 15 ? Number(units) : units);
}

function fromUnits(units: bigint, places: number): string {
  return withImpliedDecimals(String(units < 0n ? -units : units), places, units < 0n);
}

/** `0012345` with two places is `123.45`. Zero has no sign. */
export function withImpliedDecimals(digits: string, places: number, isNegative: boolean = false): string {
  let first = 0;
  while (first < digits.length && digits.charCodeAt(first) === 48) first++;
  const sign = isNegative && first < digits.length ? "-" : "";
  if (places === 0) return sign + (digits.slice(first) || "0");
  const padded = digits.slice(first).padStart(places + 1, "0");
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** Absent values count as zero. */
export function sum(values: readonly (string | undefined)[]): string {
  let [total, places] = [0n, 0];
  for (const value of values) if (value !== undefined) places = Math.max(places, placesOf(value));
  for (const value of values) if (value !== undefined) total += toUnits(value, places);
  return fromUnits(total, places);
}

export function negate(value: string): string {
  return fromUnits(-toUnits(value, placesOf(value)), placesOf(value));
}

export function compare(a: string, b: string): -1 | 0 | 1 {
  if (a === b) return 0;
  const places = Math.max(placesOf(a), placesOf(b));
  const difference = toUnits(a, places) - toUnits(b, places);
  return difference === 0n ? 0 : difference < 0n ? -1 : 1;
}

export function multiply(a: string, b: string): string {
  return fromUnits(toUnits(a, placesOf(a)) * toUnits(b, placesOf(b)), placesOf(a) + placesOf(b));
}

/** Divides by a whole number, and rounds to a number of places. A half goes away from zero. */
export function divide(value: string, divisor: number, places: number): string {
  const units = toUnits(value, placesOf(value)) * 10n ** BigInt(places);
  const by = BigInt(divisor) * 10n ** BigInt(placesOf(value));
  return fromUnits((2n * units + (units < 0n ? -by : by)) / (2n * by), places);
}

export function absolute(value: string): string {
  return value.startsWith("-") ? value.slice(1) : value;
}
