import { containerCheckDigit } from "../../lib/values/check-digits.ts";
import type { Dice } from "./dice.ts";
import { zeros } from "./envelope.ts";

export const EXPORTER = "LARKSPUR IMPLEMENT CO";
export const SCAC = "TDWK";

export const VESSELS = [
  { name: "TIDEWRACK FULMAR", imo: "9412294" },
  { name: "TIDEWRACK PETREL", imo: "9503823" },
  { name: "TIDEWRACK SHEARWATER", imo: "9617246" },
  { name: "MERIDIAN SKUA", imo: "9338058" },
] as const;

/** `customs` is the port's code in Schedule D, or for a foreign one Schedule K. */
export const HOME_PORTS = [
  { locode: "USSAV", name: "SAVANNAH", state: "GA", customs: "1703" },
  { locode: "USORF", name: "NORFOLK", state: "VA", customs: "1401" },
  { locode: "USBAL", name: "BALTIMORE", state: "MD", customs: "1303" },
  { locode: "USHOU", name: "HOUSTON", state: "TX", customs: "5301" },
] as const;

export const FOREIGN_PORTS = [
  { locode: "BEANR", name: "ANTWERP", country: "BE", customs: "42305" },
  { locode: "NLRTM", name: "ROTTERDAM", country: "NL", customs: "42157" },
  { locode: "DEHAM", name: "HAMBURG", country: "DE", customs: "42879" },
  { locode: "AUSYD", name: "SYDNEY", country: "AU", customs: "60267" },
  { locode: "BRSSZ", name: "SANTOS", country: "BR", customs: "35177" },
] as const;

export const GOODS = [
  { name: "ROTARY MOWERS", tariff: "8433200020" },
  { name: "DISC HARROWS", tariff: "8432210000" },
  { name: "PLANTER ROW UNITS", tariff: "8432900040" },
  { name: "RIGHT ANGLE GEARBOXES", tariff: "8483409000" },
  { name: "ROUND BALERS WITH NET WRAP", tariff: "8433400000" },
  { name: "HYDRAULIC CYLINDERS", tariff: "8412210075" },
] as const;

export const CONTAINER_TYPES = ["22G1", "42G1", "45G1"] as const;

const NAME_STARTS = ["POLDERVELD", "MAPLE FURROW", "NORDACKER", "WATTLE CREEK", "SERRA ALTA", "HOLLOWAY", "VALMONT"];
const NAME_ENDS = ["MACHINES NV", "EQUIPMENT LTD", "AGRAR GMBH", "FARM SUPPLY", "TRADING CO"];
const STREETS = ["KANAALWEG", "HARBOUR ROAD", "MILL LANE", "INDUSTRIESTRASSE", "AVENIDA DO PORTO"];
const CONTAINER_OWNERS = ["TDWU", "TDXU", "TDYU", "TDZU"];

export function company(dice: Dice): string {
  return `${dice.pick(NAME_STARTS)} ${dice.pick(NAME_ENDS)}`;
}

export function street(dice: Dice): string {
  return `${dice.between(1, 950)} ${dice.pick(STREETS)}`;
}

/** A document's first to fourth container. No two of the first million documents share one. */
export function container(document: number, position: number = 1): string {
  const number = CONTAINER_OWNERS[position - 1] + zeros((document * 7919) % 1_000_000, 6);
  return number + containerCheckDigit(number);
}

export function seal(dice: Dice): string {
  return `TW${dice.between(100_000, 999_999)}`;
}

export function booking(document: number): string {
  return `TW${zeros(document, 8)}`;
}

/** Without its issuer's SCAC. */
export function bill(document: number): string {
  return `SV${zeros(document, 8)}`;
}

export function voyage(dice: Dice): string {
  return zeros(dice.between(1, 240), 3) + dice.pick(["E", "W"]);
}

/** As YYYYMMDD. */
export function dayInNovember(dice: Dice): string {
  return `202611${zeros(dice.between(1, 30), 2)}`;
}

/** As YYYYMMDD. */
export function dayInDecember(dice: Dice): string {
  return `202612${zeros(dice.between(2, 18), 2)}`;
}

/** As HHMM. */
export function timeOfDay(dice: Dice): string {
  return zeros(dice.between(0, 23), 2) + zeros(dice.between(0, 59), 2);
}
