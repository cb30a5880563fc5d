import { type ReferenceKind, references } from "../../../../report/reference.ts";
import type { StateChange } from "../../../../report/report.ts";
import type { Description, Transmission } from "../../definitions/set.ts";
import { wholeContainerNumber } from "../../shared/containers.ts";
import { issuedAt } from "../../shared/issued-at.ts";
import { type Mention, mentionsOf } from "../../shared/mentions.ts";
import { type Booking, readBooking, type Sent } from "./booking.ts";
import { type Identity, identify, isRefusal, nameOf } from "./identity.ts";

/** Qualifiers that mean something of their own in a booking. */
const KINDS: ReadonlyMap<string, ReferenceKind> = new Map([
  ["BS", "booking"],
  ["ZH", "booking"],
  ["ZZ", "booking"],
  ["TN", "itn"],
  ["SKU", "part"],
]);

export function describeBooking(sent: Sent, { sentAt }: Transmission): Description<Booking> {
  const identity = identify({
    action: sent.action?.code,
    split: sent.split?.code,
    shipmentId: sent.shipmentId,
    spaceNumber: sent.space?.bookingNumber,
    releaseNumber: sent.equipment?.[0]?.bookingNumber,
    reference: (qualifier) => sent.references?.find(({ kind }) => kind?.code === qualifier)?.value,
  });
  const booking = readBooking(sent, identity);
  return {
    summary: summaryOf(booking, identity),
    occurredAt: issuedAt(booking.date, sentAt),
    data: booking,
    references: references(mentionsIn(booking)),
    states: statesOf(booking, identity),
  };
}

function* mentionsIn(booking: Booking): Iterable<Mention> {
  const { space, equipment = [], lines = [], vessels = [] } = booking;
  yield ["booking", booking.bookingNumber];
  if (!isRefusal(space?.bookingNumber)) yield ["booking", space?.bookingNumber];
  yield ["shipment", booking.shipmentId];
  yield* mentionsOf(booking.references, scacOf(booking));
  for (const { kind: qualifier, value } of booking.references ?? []) {
    const kind = qualifier && KINDS.get(qualifier.code);
    if (kind !== undefined) yield [kind, value];
  }
  for (const { bookingNumber, containers = [] } of equipment) {
    if (!isRefusal(bookingNumber)) yield ["booking", bookingNumber];
    for (const container of containers) yield ["container", container];
  }
  for (const { prefix, serial, checkDigit } of lines.flatMap((line) => line.equipment ?? [])) {
    yield ["container", wholeContainerNumber(prefix, serial, checkDigit)];
  }
  for (const { name, voyage } of vessels) {
    yield ["vessel", name];
    yield ["voyage", voyage];
  }
}

/** INTTRA gives the carrier's SCAC only as a party's id, where it may also put a company number. */
function scacOf({ carrier, space, parties }: Booking): string | undefined {
  const ids = [carrier, space?.carrier, parties?.find(({ role }) => role?.code === "CA")?.id];
  return ids.find((id) => id !== undefined && /^[A-Z]{2,4}$/.test(id));
}

function sailingOf({ vessels }: Booking): string | undefined {
  const vessel = vessels?.[0];
  return vessel?.name && vessel.voyage ? `${vessel.name} ${vessel.voyage}` : vessel?.name;
}

function summaryOf(booking: Booking, identity: Identity): string {
  const name = nameOf(identity);
  const counts = new Map<string, number>();
  for (const { type, count } of booking.equipment ?? []) {
    if (type !== undefined && count !== undefined) counts.set(type, (counts.get(type) ?? 0) + count);
  }
  const [from, to] = ["L", "D"].map((code) => {
    const port = booking.ports?.find((each) => each.function?.code === code);
    return port?.name ?? port?.location;
  });
  const facts = [
    `${name.charAt(0).toUpperCase()}${name.slice(1)} ${identity.state ?? "answered"}`,
    identity.splitFrom && `split from ${identity.splitFrom}`,
    ...[...counts].slice(0, 3).map(([type, count]) => `${count} x ${type}`),
    from && to && `${from} to ${to}`,
    sailingOf(booking),
  ];
  return facts.filter((fact) => fact !== undefined).join(", ");
}

function statesOf(
  booking: Booking,
  { state, bookingNumber, senderReference, shipmentId, splitFrom }: Identity,
): StateChange[] | undefined {
  const id = bookingNumber ?? senderReference ?? shipmentId;
  if (id === undefined || state === undefined) return undefined;
  const detail = sailingOf(booking);
  const alias = bookingNumber && senderReference;
  const [{ name: vessel, voyage } = {}] = booking.vessels ?? [];
  const departs = booking.departure?.slice(0, 10);
  const isSailing = state === "confirmed" && (vessel ?? voyage ?? departs) !== undefined;
  const sailing = isSailing ? { vessel, voyage, departs } : undefined;
  return [
    {
      kind: "booking",
      id,
      state,
      ...(detail && { detail }),
      ...(splitFrom && { splitFrom }),
      ...(alias && { alias }),
      ...(sailing && { sailing }),
    },
  ];
}
