import type { BookingNode } from "./structure.ts";

export type BookingState = "pending" | "confirmed" | "conditionally accepted" | "declined" | "replaced";

/** Which booking a 301 is about, and what the carrier says of it. */
export interface Identity {
  /** Absent when B104 has a code that we do not know. */
  state?: BookingState;
  /** The carrier's. A request that is declined or replaced at once never gets one. */
  bookingNumber?: string;
  /** INTTRA's reference, or MSC's. Each split has its own. */
  senderReference?: string;
  /** The shipper's. Splits share it, and a request made afresh after a decline repeats it. */
  shipmentId?: string;
  isSplit: boolean;
  splitFrom?: string;
}

/** The elements that an identity is read from, so that the tree and the data give the same answer. */
export interface IdentityElements {
  action: string | undefined;
  split: string | undefined;
  shipmentId: string | undefined;
  /** Y301. */
  spaceNumber: string | undefined;
  /** The first Y401. */
  releaseNumber: string | undefined;
  reference(qualifier: string): string | undefined;
}

const STATES: ReadonlyMap<string, BookingState> = new Map([
  ["A", "confirmed"],
  ["B", "conditionally accepted"],
  ["C", "conditionally accepted"],
  ["D", "declined"],
  ["E", "declined"],
  ["N", "confirmed"],
  ["P", "pending"],
  ["R", "replaced"],
  ["S", "confirmed"],
  ["U", "confirmed"],
  ["V", "confirmed"],
]);

export function holdsSpace(state: string | undefined): boolean {
  return state === "confirmed" || state === "conditionally accepted";
}

/** The standard's other way to refuse space is the word "decline" in place of the booking number. */
export function isRefusal(spaceNumber: string | undefined): boolean {
  return /^declined?$/i.test(spaceNumber ?? "");
}

export function identify({
  action,
  split,
  shipmentId,
  spaceNumber,
  releaseNumber,
  reference,
}: IdentityElements): Identity {
  const isRefused = isRefusal(spaceNumber);
  const bookingNumber = reference("BN") ?? (isRefused ? undefined : (spaceNumber ?? releaseNumber));
  // B104 is optional in the standard, where the set is itself the confirmation.
  const stated = action === undefined ? (bookingNumber === undefined ? undefined : "confirmed") : STATES.get(action);
  const state = isRefused ? "declined" : stated;
  // The booking that splits are taken from may cite itself.
  const splitFrom = reference("BS") === bookingNumber ? undefined : reference("BS");
  const isSplit = splitFrom !== undefined || action === "S" || (split === "Y" && state !== "replaced");
  return { state, bookingNumber, senderReference: reference("ZZ"), shipmentId, isSplit, splitFrom };
}

export function identifyNode(booking: BookingNode): Identity {
  const references = booking.all("references");
  return identify({
    action: booking.value("action")?.code,
    split: booking.value("split")?.code,
    shipmentId: booking.value("shipmentId"),
    spaceNumber: booking.first("space")?.value("bookingNumber"),
    releaseNumber: booking.first("equipment")?.value("bookingNumber"),
    reference: (qualifier) => references.find((each) => each.text("kind") === qualifier)?.value("value"),
  });
}

/** As a sentence names it: `booking TW4410872`, `the booking for shipment LK-20417`. */
export function nameOf({ bookingNumber, senderReference, shipmentId, isSplit }: Identity): string {
  if (bookingNumber !== undefined) return `booking ${bookingNumber}`;
  const which = isSplit ? "a split of the booking" : "the booking";
  if (shipmentId !== undefined) return `${which} for shipment ${shipmentId}`;
  return senderReference === undefined ? "a booking with no number" : `${which} with reference ${senderReference}`;
}
