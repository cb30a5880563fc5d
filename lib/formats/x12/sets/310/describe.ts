import { references } from "../../../../report/reference.ts";
import type { StateChange } from "../../../../report/report.ts";
import type { Description, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { wholeContainerNumber } from "../../shared/containers.ts";
import { issuedAt } from "../../shared/issued-at.ts";
import { type Mention, mentionsOf } from "../../shared/mentions.ts";
import { EARLIER_INVOICE, type Effect, effectOf } from "./effect.ts";
import type { CHARGES, STRUCTURE } from "./structure.ts";

type Sent = DataOf<typeof STRUCTURE>;
type SentLine = NonNullable<Sent["lines"]>[number];
type Equipment = NonNullable<SentLine["equipment"]>[number] & { container?: string };
type Line = Omit<SentLine, "equipment"> & { equipment?: Equipment[] };

export type Invoice = Omit<Sent, "lines"> & { lines?: Line[] };

export function describeInvoice(invoice: Invoice, { sentAt }: Transmission): Description<Invoice> {
  const equipment = invoice.lines?.flatMap((line) => line.equipment ?? []) ?? [];
  for (const each of equipment) each.container = wholeContainerNumber(each.prefix, each.serial, each.checkDigit);
  const charges = chargesOf(invoice);
  for (const charge of charges) {
    const code = charge.currencyCode ?? invoice.currency?.code;
    if (code !== undefined) charge.currency ??= { code };
  }
  nameArrivals(invoice);

  const effect = effectOf(invoice.purpose?.kind?.code, invoice.correction?.code);
  const cited = [
    ...(invoice.references ?? []),
    ...(invoice.closingReferences ?? []),
    ...equipment.flatMap((each) => each.references ?? []),
  ];
  const earlier = invoice.references?.find(({ kind }) => kind?.code === EARLIER_INVOICE)?.value;
  return {
    summary: summaryOf(invoice, effect, charges),
    // A cancellation tends to repeat the date of the invoice it cancels, and must come after it.
    occurredAt: issuedAt(effect === "cancels" && sentAt !== undefined ? undefined : invoice.date, sentAt),
    data: invoice,
    references: references([
      ["invoice", invoice.invoiceNumber],
      ["invoice", earlier],
      ...mentionsOf(cited, invoice.carrier),
      ...equipment.map(({ container }): Mention => ["container", container]),
      ["shipment", invoice.shipmentId],
      ...(invoice.vessels ?? []).flatMap(({ name, voyage }): Mention[] => [
        ["vessel", name],
        ["voyage", voyage],
      ]),
    ]),
    states: invoice.invoiceNumber === undefined ? undefined : statesOf(invoice.invoiceNumber, earlier, effect),
  };
}

function chargesOf(invoice: Invoice): DataOf<typeof CHARGES>[] {
  const holders = (invoice.lines ?? []).flatMap((line) => [...(line.equipment ?? []), line, ...(line.cargo ?? [])]);
  return [...holders, invoice].flatMap((holder) => holder.charges ?? []);
}

/** Qualifier 369 is a departure in the standard and an arrival to CONTAX. Where cargo comes off, it can only arrive. */
function nameArrivals({ ports = [] }: Invoice): void {
  for (const port of ports) {
    if (!["D", "E", "1"].includes(port.function?.code ?? "")) continue;
    for (const date of port.dates ?? []) {
      if (date.kind?.code === "369") date.kind = { code: "369", meaning: "Estimated arrival" };
    }
  }
}

const HEADINGS: Readonly<Record<Effect, string>> = {
  issues: "Invoice",
  cancels: "Cancellation of invoice",
  replaces: "Corrected invoice",
};

function summaryOf(invoice: Invoice, effect: Effect, charges: readonly DataOf<typeof CHARGES>[]): string {
  const [only, ...others] = new Set(charges.map((charge) => charge.currency?.code));
  const currency = invoice.currency?.code ?? (others.length === 0 ? only : undefined);
  const words = [
    HEADINGS[effect],
    invoice.invoiceNumber,
    invoice.carrier && `from ${invoice.carrier}`,
    invoice.netAmount && `for ${invoice.netAmount}`,
    invoice.netAmount && currency,
  ];
  return words.filter((word) => word !== undefined).join(" ");
}

function statesOf(id: string, earlier: string | undefined, effect: Effect): StateChange[] {
  const kind = "invoice";
  if (effect === "issues") return [{ kind, id, state: "issued" }];
  const state = effect === "cancels" ? "cancelled" : "replaced";
  if (earlier === undefined || earlier === id) {
    return [
      effect === "cancels" ? { kind, id, state } : { kind, id, state, detail: "by a correction of the same number" },
    ];
  }
  return [
    { kind, id, state: "issued", detail: `${effect} ${earlier}` },
    { kind, id: earlier, state, detail: `by ${id}` },
  ];
}
