import { plural, quote } from "../../../../report/text.ts";
import { compare } from "../../../../values/decimal.ts";
import { checkContainerNumber } from "../../shared/containers.ts";
import type { ElementRef } from "../../tree.ts";
import type { Context } from "./codes.ts";
import type { ManifestNode, ShipmentNode } from "./structure.ts";

/** One of the things that a manifest counts. */
interface Entry {
  kind: "Booking" | "Bill of lading";
  number: string;
  at: ElementRef;
}

/** A shipment with a bill number is one bill, whatever bookings it cites. Without one, each booking counts. */
function entriesOf(shipment: ShipmentNode): Entry[] {
  const bill = shipment.first("bill");
  if (bill !== undefined && bill.text("number") !== "") {
    return [{ kind: "Bill of lading", number: bill.text("issuer") + bill.text("number"), at: bill.at("number") }];
  }
  return shipment
    .all("references")
    .filter((reference) => reference.text("kind") === "BN")
    .map((booking) => ({ kind: "Booking", number: booking.text("value"), at: booking.at("value") }));
}

export function checkManifest(manifest: ManifestNode, context: Context): void {
  const seen = new Set<string>();
  let total = 0;
  for (const port of manifest.all("ports")) {
    let count = 0;
    for (const shipment of port.all("shipments")) {
      const entries = entriesOf(shipment);
      count += Math.max(entries.length, 1);
      for (const entry of entries) checkUnique(entry, seen, context);
      for (const equipment of shipment.all("equipment")) {
        checkContainerNumber(context, equipment.at("serial"), equipment.text("prefix"), equipment.text("serial"), "");
      }
    }
    checkCount(
      `Port ${quote(port.text("code"))}`,
      port.value("declaredCount"),
      count,
      port.at("declaredCount"),
      context,
    );
    total += count;
  }
  checkCount("The manifest", manifest.value("declaredCount"), total, manifest.at("declaredCount"), context);
}

function checkUnique({ kind, number, at }: Entry, seen: Set<string>, context: Context): void {
  const key = `${kind} ${number}`;
  if (number !== "" && seen.has(key)) {
    const message = `${kind} ${quote(number)} is on this manifest more than once. Each may appear once for a voyage.`;
    context.report(at, context.guideAsks("no-repeated-bills") ? "error" : "warning", "x12.manifest-repeat", message);
  }
  seen.add(key);
}

function checkCount(
  whose: string,
  declared: string | undefined,
  found: number,
  at: ElementRef,
  context: Context,
): void {
  if (declared === undefined || compare(declared, String(found)) === 0) return;
  const message = `${whose} gives a count of ${declared}, but lists ${plural(found, "booking or bill", "bookings or bills")}.`;
  context.report(at, "warning", "x12.manifest-count", message);
}
