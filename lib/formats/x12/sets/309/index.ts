import { references } from "../../../../report/reference.ts";
import { plural } from "../../../../report/text.ts";
import type { Description, SetDefinition, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { wholeContainerNumber } from "../../shared/containers.ts";
import { type Mention, mentionsOf } from "../../shared/mentions.ts";
import { CBP_309 } from "./cbp.ts";
import { checkManifest } from "./rules.ts";
import { STRUCTURE } from "./structure.ts";

export type Manifest = DataOf<typeof STRUCTURE>;
type Shipment = NonNullable<NonNullable<Manifest["ports"]>[number]["shipments"]>[number];

/** A bill under its issuer's SCAC, and as it was written. */
function billMentions(number: string | undefined, issuer: string | undefined): Mention[] {
  return mentionsOf([{ kind: { code: "BM" }, value: number }], issuer);
}

function shipmentMentions({ amendment, bill, references: cited, inBond, equipment = [] }: Shipment): Mention[] {
  return [
    ...billMentions(amendment?.billNumber, amendment?.issuer),
    ...billMentions(bill?.number, bill?.issuer),
    ...billMentions(bill?.masterNumber, bill?.masterIssuer),
    ...mentionsOf(cited, bill?.issuer),
    ["in-bond", inBond?.entryNumber],
    ["in-bond", inBond?.controlNumber],
    ...equipment.map(({ prefix, serial }): Mention => ["container", wholeContainerNumber(prefix, serial)]),
  ];
}

function describe(manifest: Manifest, { sentAt }: Transmission): Description<Manifest> {
  const shipments = manifest.ports?.flatMap((port) => port.shipments ?? []) ?? [];
  const vessel = manifest.vesselName ?? manifest.vesselCode;
  const found = references([...shipments.flatMap(shipmentMentions), ["vessel", vessel], ["voyage", manifest.voyage]]);
  const bills = shipments.filter(({ bill }) => bill?.number !== undefined).length;
  const bookings = found.filter(({ kind }) => kind === "booking").length;
  const sailing = [vessel ?? "an unnamed vessel", manifest.voyage]
    .filter((part) => part !== undefined)
    .join(" voyage ");
  return {
    summary: `Manifest for ${sailing}: ${bills > 0 ? plural(bills, "bill") : plural(bookings, "booking")}`,
    // Its own dates are sailings, still to come.
    occurredAt: sentAt,
    data: manifest,
    references: found,
  };
}

export const definition = {
  structure: STRUCTURE,
  guides: [CBP_309],
  check: checkManifest,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;
