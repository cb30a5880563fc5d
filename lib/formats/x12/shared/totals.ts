import { quote } from "../../../report/text.ts";
import { compare, sum } from "../../../values/decimal.ts";
import type { RuleContext } from "../definitions/set.ts";
import type { Use } from "../definitions/structure.ts";
import type { CTT } from "../dictionary/order-segments.ts";
import type { Node } from "../tree.ts";
import { readDecimal } from "../values.ts";

type Quantities = readonly (string | undefined)[];

/** CTT02 has ten digits, and a longer sum loses its first ones. */
const HASH_MODULUS = 10n ** 10n;

/** A hash total adds up digits, paying no heed to signs or decimal points. */
export function hashOf(quantities: Quantities): bigint {
  const digitsOf = (text: string = ""): bigint => BigInt(text.replace(/\D/g, "").slice(-10));
  return quantities.reduce((total, quantity) => total + digitsOf(quantity), 0n) % HASH_MODULUS;
}

/** What a CTT should say. The first of each list is the standard's way, and the rest are ways that senders have. */
export interface Counted {
  /** The segment that CTT01 counts. */
  segment: string;
  counts: readonly number[];
  /** The element that CTT02 adds up. */
  element: string;
  quantities: readonly Quantities[];
}

export function checkTotals(
  totals: Node<Use<typeof CTT.elements>> | undefined,
  context: RuleContext,
  { segment, counts, element, quantities }: Counted,
): void {
  if (totals === undefined) return;
  const count = totals.value("lineCount");
  if (count !== undefined && !counts.includes(count)) {
    const message = `CTT01 gives the number of ${segment} segments as ${count}, but the set has ${counts[0]}.`;
    context.report(totals.at("lineCount"), "warning", "x12.line-count", message);
  }
  const total = readDecimal(totals.text("hashTotal"));
  // Zero is how some senders leave it out.
  if (total === undefined || compare(total, "0") === 0) return;
  if (quantities.some((each) => hashOf(each) === hashOf([total]) || compare(sum(each), total) === 0)) return;
  const message = `CTT02 gives the hash total as ${quote(total)}, but the quantities in ${element} give ${hashOf(quantities[0] ?? [])}.`;
  context.report(totals.at("hashTotal"), "warning", "x12.hash-total", message);
}
