import { compare, sum } from "../../../../values/decimal.ts";
import type { Context } from "./codes.ts";
import type { ChargeNode, InvoiceNode } from "./structure.ts";

/** From B304 to the L111 of the charges that the receiver of such an invoice pays. */
const PAYABLE: ReadonlyMap<string, string> = new Map([
  ["PP", "P"],
  ["CC", "E"],
]);

function total(charges: readonly ChargeNode[]): string {
  const amounts = charges.map((charge) => charge.value("amount") ?? charge.value("prepaidAmount"));
  return sum(amounts.concat(charges.map((charge) => charge.value("advances"))));
}

function isPriced(charge: ChargeNode): boolean {
  return charge.text("amount") !== "" || charge.text("prepaidAmount") !== "" || charge.text("advances") !== "";
}

function lineCharges(invoice: InvoiceNode): ChargeNode[] {
  const charges: ChargeNode[] = [];
  for (const line of invoice.all("lines")) {
    for (const equipment of line.all("equipment")) for (const charge of equipment.all("charges")) charges.push(charge);
    for (const charge of line.all("charges")) charges.push(charge);
    for (const cargo of line.all("cargo")) for (const charge of cargo.all("charges")) charges.push(charge);
  }
  return charges;
}

function currenciesOf(invoice: InvoiceNode, charges: readonly ChargeNode[]): string[] {
  const named = charges.map((charge) => charge.first("currency")?.text("code") || charge.text("currencyCode"));
  return [...new Set([invoice.first("currency")?.text("code") ?? "", ...named])].filter((code) => code !== "");
}

/**
 * The net amount may be read in several honest ways. Charges after L3 either add to those on the lines or restate
 * them, and an invoice may list, beside its own, the charges that the other end pays.
 */
function isExplained(net: string, payment: string, readings: readonly (readonly ChargeNode[])[]): boolean {
  const sides = PAYABLE.has(payment) ? [PAYABLE.get(payment)] : [...PAYABLE.values()];
  return readings.some((charges) =>
    [charges, ...sides.map((side) => charges.filter((charge) => [side, ""].includes(charge.text("payment"))))].some(
      (payable) => payable.length > 0 && compare(total(payable), net) === 0,
    ),
  );
}

export function checkNetAmount(invoice: InvoiceNode, context: Context): void {
  const net = invoice.value("netAmount");
  const onLines = lineCharges(invoice).filter(isPriced);
  const afterTotals = invoice.all("charges").filter(isPriced);
  const charges = [...onLines, ...afterTotals];
  if (net === undefined || charges.length === 0) return;
  // A copy of the bill of lading shows its charges and asks for nothing.
  if (invoice.first("purpose")?.text("application") === "BL" && compare(net, "0") === 0) return;

  const currencies = currenciesOf(invoice, charges);
  if (currencies.length > 1) {
    const message = `The charges were not added up against the net amount of ${net}, because the invoice uses ${currencies.length} currencies.`;
    context.report(invoice.at("netAmount"), "info", "x12.invoice-currencies", message);
    return;
  }
  if (compare(total(charges), net) === 0) return;
  const isRestated = compare(total(onLines), total(afterTotals)) === 0;
  if (isExplained(net, invoice.text("payment"), isRestated ? [charges, onLines] : [charges])) return;
  const message = `The net amount due is ${net}, but the charges add up to ${total(charges)}. Ask the carrier which is right before paying.`;
  context.report(invoice.at("netAmount"), "warning", "x12.invoice-total", message);
}
