import type { SetNotice } from "../../definitions/set.ts";
import type { NOTICES } from "./codes.ts";
import { EARLIER_INVOICE, effectOf } from "./effect.ts";
import type { InvoiceNode } from "./structure.ts";

export function invoiceNotices(invoice: InvoiceNode): SetNotice<typeof NOTICES>[] {
  const effect = effectOf(invoice.first("purpose")?.text("kind"), invoice.text("correction"));
  if (effect === "issues") return [];
  const number = invoice.text("invoiceNumber");
  const cited = invoice.all("references").find((reference) => reference.text("kind") === EARLIER_INVOICE);
  const earlier = cited?.text("value") || number;
  const verb = effect === "cancels" ? "cancelled" : "replaced";
  const successor = earlier === number ? "" : ` with ${number}`;
  const message = `${invoice.text("carrier") || "The carrier"} ${verb} invoice ${earlier}${successor}.`;
  return [{ level: "info", code: `x12.invoice-${verb}`, message }];
}
