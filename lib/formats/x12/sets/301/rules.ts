import { EQUIPMENT_COMMENTS } from "../../dictionary/inttra-codes.ts";
import { checkContainerNumber, checkContainerReferences, checkEquipmentNumber } from "../../shared/containers.ts";
import { checkCargoNotes } from "./cargo-notes.ts";
import type { Context } from "./codes.ts";
import { splitCode } from "./comments.ts";
import { checkHeadingNotes } from "./heading-notes.ts";
import { holdsSpace, type Identity, identifyNode } from "./identity.ts";
import { checkRemarkNotes } from "./remark-notes.ts";
import type { BookingNode } from "./structure.ts";

export function checkBooking(booking: BookingNode, context: Context): void {
  const identity = identifyNode(booking);
  checkContainers(booking, context);
  if (!context.guideAsks("booking-notes") && !context.guideAsks("inttra-notes")) {
    checkIdentified(booking, identity, context);
    return;
  }
  checkMandatoryReferences(booking, identity, context);
  checkHeadingNotes(booking, identity, context);
  checkCargoNotes(booking, context);
  checkRemarkNotes(booking, identity, context);
}

function checkContainers(booking: BookingNode, context: Context): void {
  for (const setting of booking.all("equipment").flatMap((equipment) => equipment.all("settings"))) {
    const { kind, rest } = splitCode(setting.text("text"), EQUIPMENT_COMMENTS);
    if (kind?.code === "ACN") checkContainerNumber(context, setting.at("text"), "", rest, "");
  }
  checkContainerReferences(booking.all("references"), context);
  for (const equipment of booking.all("lines").flatMap((line) => line.all("equipment"))) {
    checkEquipmentNumber(equipment, context);
  }
}

/** The least that any carrier must give for an answer to be of use. */
function checkIdentified(booking: BookingNode, identity: Identity, context: Context): void {
  if (identity.bookingNumber !== undefined) return;
  if (holdsSpace(identity.state)) {
    const message = `The booking is ${identity.state}, but has no booking number: expected one in N9*BN or Y301.`;
    context.report(booking.at(), "warning", "x12.booking-reference-missing", message);
  } else if (identity.shipmentId === undefined && identity.senderReference === undefined) {
    const message = "Nothing says which booking this is: expected a booking number in N9*BN, or a shipment id in B102.";
    context.report(booking.at(), "warning", "x12.booking-reference-missing", message);
  }
}

function checkMandatoryReferences(booking: BookingNode, identity: Identity, context: Context): void {
  const { state, isSplit, splitFrom, shipmentId, senderReference } = identity;
  const isInttra = context.guideAsks("inttra-notes");
  const references = booking.all("references");
  const at = (references[0] ?? booking).at();
  const code = "x12.booking-reference-missing";

  const hasNumber = references.some((each) => each.text("kind") === "BN" && each.text("value") !== "");
  if (!hasNumber && (holdsSpace(state) || state === "pending")) {
    // INTTRA's N9 page demands it of every pending booking, and its appendix only of a pending split.
    const isExcused = isInttra && state === "pending" && !isSplit;
    const message = `The booking is ${state}, so it needs the carrier's booking number in an N9*BN segment.`;
    context.report(at, isExcused ? "warning" : "error", code, message);
  } else if (!isInttra) {
    checkIdentified(booking, identity, context);
  }
  if (isInttra && senderReference === undefined) {
    context.report(at, "warning", code, "There is no N9*ZZ segment with the INTTRA reference, which every answer has.");
  }
  if (isSplit && splitFrom === undefined) {
    // Only a confirmed booking has a number to cite. One with no shipment id began as the carrier's confirmation.
    const message =
      "This is a split, but no N9*BS segment says from which booking. One is needed if that was confirmed.";
    context.report(booking.at("split"), shipmentId === undefined ? "warning" : "info", code, message);
  }
}
