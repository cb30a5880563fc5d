/** What a claim's provision implies. 01 to 23 are "core" drawback, and 51 to 77 their successors under the 2016 act, TFTEA. */

import type { CodeList } from "../../../../fixed-width/fields.ts";
import type { Coded } from "../../../../report/report.ts";
import { PROVISIONS } from "./codes.ts";

type Provided = { provision?: Coded };

/** Provisions 51 to 72 restate 01 to 22, fifty higher. */
const RESTATED = Object.entries(PROVISIONS)
  .filter(([code]) => Number(code) <= 22)
  .map(([code, title]) => [String(Number(code) + 50), `TFTEA ${title}`]);

export const CURRENT_PROVISIONS: CodeList = {
  ...PROVISIONS,
  ...Object.fromEntries(RESTATED),
  73: "TFTEA 1313(j)(2) NAFTA exceptions",
  74: "TFTEA 1313(j)(2) table wine",
  75: "TFTEA 1313(b) sought chemicals",
  76: "TFTEA 1313(b) USMCA sugar exception",
  77: "TFTEA 1313(j)(2) USMCA exceptions",
};

export const MANUFACTURING = [51, 52, 57, 61, 62, 71, 72, 75, 76];
/** Their imports must be traced by an accounting method. The rest may substitute like goods, and declare none. */
export const DIRECT_IDENTIFICATION = [51, 53, 54, 55, 56, 57, 58, 64, 65, 67, 68, 69, 70, 71];
export const RETAIL_RETURNS = [56, 70];

export function isUnder({ provision }: Provided, provisions: readonly number[]): boolean {
  return provisions.includes(Number(provision?.code));
}

export function isTftea({ provision }: Provided): boolean {
  return provision?.meaning !== undefined && Number(provision.code) > 50;
}

/** 1313(d) refunds tax on domestic alcohol, so nothing was imported. */
export function isDomesticTax(claim: Provided): boolean {
  return isUnder(claim, [7, 57]);
}
