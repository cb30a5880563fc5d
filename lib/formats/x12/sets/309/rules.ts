import { plural, quote } from "../../../../report/text.ts";
import { compare } from "../../../../values/decimal.ts";
import type { RuleContext } from "../../definitions/set.ts";
import type { ElementRef } from "../../tree.ts";
import { checkContainerNumber } from "../containers.ts";
import { CBP_309 } from "./cbp.ts";
import type { ManifestNode, ShipmentNode } from "./structure.ts";

/** One of the things that a manifest counts. */
interface Entry {
  kind: "Booking" | "Bill of lading";
  number: string;
  spot: ElementRef;
}

/** A shipment with a bill number is one bill, whatever bookings it cites. Without one, each booking counts. */
function entriesOf(shipment: ShipmentNode): Entry[] {
  const bill = shipment.first("bill");
  if (bill !== undefined && bill.text("number") !== "") {
    return [{ kind: "Bill of lading", number: bill.text("issuer") + bill.text("number"), spot: bill.spot("number") }];
  }
  return shipment
    .all("references")
    .filter((reference) => reference.text("kind") === "BN")
    .map((booking) => ({ kind: "Booking", number: booking.text("value"), spot: booking.spot("value") }));
}

export function checkManifest(manifest: ManifestNode, context: RuleContext): void {
  const seen = new Set<string>();
  let total = 0;
  for (const port of manifest.all("ports")) {
    let count = 0;
    for (const shipment of port.all("shipments")) {
      const entries = entriesOf(shipment);
      count += Math.max(entries.length, 1);
      for (const entry of entries) checkUnique(entry, seen, context);
      for (const equipment of shipment.all("equipment")) {
        checkContainerNumber(context, equipment.spot("serial"), equipment.text("prefix"), equipment.text("serial"), "");
      }
    }
    checkCount(
      `Port ${quote(port.text("code"))}`,
      port.value("declaredCount"),
      count,
      port.spot("declaredCount"),
      context,
    );
    total += count;
  }
  checkCount("The manifest", manifest.value("declaredCount"), total, manifest.spot("declaredCount"), context);
}

function checkUnique({ kind, number, spot }: Entry, seen: Set<string>, context: RuleContext): void {
  const key = `${kind} ${number}`;
  if (number !== "" && seen.has(key)) {
    const message = `${kind} ${quote(number)} is on this manifest more than once. Each may appear once for a voyage.`;
    context.report(spot, context.guide === CBP_309.name ? "error" : "warning", "x12.manifest-repeat", message);
  }
  seen.add(key);
}

function checkCount(
  whose: string,
  declared: string | undefined,
  found: number,
  spot: ElementRef,
  context: RuleContext,
): void {
  if (declared === undefined || compare(declared, String(found)) === 0) return;
  const message = `${whose} gives a count of ${declared}, but lists ${plural(found, "booking or bill", "bookings or bills")}.`;
  context.report(spot, "warning", "x12.manifest-count", message);
}
