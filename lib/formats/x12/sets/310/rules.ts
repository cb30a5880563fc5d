import { quote } from "../../../../report/text.ts";
import { PORT_FUNCTIONS } from "../../dictionary/codes.ts";
import { checkContainerReferences, checkEquipmentNumber, isRefrigerated } from "../../shared/containers.ts";
import type { ElementRef } from "../../tree.ts";
import { checkNetAmount } from "./charges.ts";
import type { Context } from "./codes.ts";
import { effectOf } from "./effect.ts";
import type { InvoiceNode } from "./structure.ts";

export function checkInvoice(invoice: InvoiceNode, context: Context): void {
  checkLineNumbers(invoice, context);
  checkPorts(invoice, context);
  checkContainers(invoice, context);
  // A cancellation may repeat the amounts, reverse them or zero them.
  if (effectOf(invoice.first("purpose")?.text("kind"), invoice.text("correction")) !== "cancels") {
    checkNetAmount(invoice, context);
  }
  if (!context.guideAsks("invoice-notes")) return;
  for (const [at, advice] of contaxAdvice(invoice)) context.report(at, "warning", "x12.invoice-incomplete", advice);
}

/** Each number is held against the one before it, so that one gap is one finding. */
function checkLineNumbers(invoice: InvoiceNode, context: Context): void {
  let expected = 1;
  for (const line of invoice.all("lines")) {
    const number = line.value("number") ?? expected;
    if (number !== expected) {
      const message = `This line is numbered ${number}, where ${expected} comes next. A container may be missing from the invoice, or billed twice.`;
      context.report(
        line.at("number"),
        context.guideAsks("consecutive-lines") ? "error" : "warning",
        "x12.invoice-line-number",
        message,
      );
    }
    expected = number + 1;
  }
}

function checkPorts(invoice: InvoiceNode, context: Context): void {
  const ports = invoice.all("ports");
  const needsAll = context.guideAsks("all-four-places");
  for (const code of needsAll ? ["R", "L", "D", "E"] : ["L", "D"]) {
    if (ports.some((port) => port.text("function") === code)) continue;
    const message = `The invoice names no ${PORT_FUNCTIONS[code]?.toLowerCase()}: expected an R4 segment with ${code} in R401.`;
    context.report((ports[0] ?? invoice).at(), needsAll ? "error" : "warning", "x12.invoice-port-missing", message);
  }
}

function checkContainers(invoice: InvoiceNode, context: Context): void {
  for (const line of invoice.all("lines")) {
    for (const equipment of line.all("equipment")) checkEquipmentNumber(equipment, context);
  }
  checkContainerReferences(invoice.all("references"), context);
}

/** What the guide's notes ask for, though its tables leave it optional. */
function* contaxAdvice(invoice: InvoiceNode): Iterable<[ElementRef, string]> {
  if (invoice.first("purpose") === undefined) {
    yield [invoice.at(), "There is no B2A segment to say whether this is an original, a correction or a cancellation."];
  }
  if (invoice.first("references") === undefined) {
    yield [invoice.at(), "There is no N9 segment to give the bill of lading, booking or order."];
  }
  for (const party of invoice.all("parties")) {
    const place = party.first("place");
    if (place?.text("state") === "" && ["US", "CA"].includes(place.text("country"))) {
      yield [place.at("state"), "An address in the United States or Canada needs its state or province in N402."];
    }
  }
  for (const port of invoice.all("ports")) {
    if (port.first("dates") !== undefined) continue;
    yield [port.at(), `Port ${quote(port.text("location") || port.text("name"))} has no DTM segment to give its date.`];
  }
  for (const equipment of invoice.all("lines").flatMap((line) => line.all("equipment"))) {
    if (!isRefrigerated(equipment.text("type")) || equipment.first("settings") !== undefined) continue;
    yield [equipment.at("type"), "This container is refrigerated, but has no W09 segment to give its temperature."];
  }
  if (!invoice.all("closingReferences").some((reference) => reference.text("kind") === "BM")) {
    yield [(invoice.first("totals") ?? invoice).at(), "There is no L11 segment to give the bill of lading number."];
  }
}
