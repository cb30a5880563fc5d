import type { CodeOf } from "../../../../report/code-entry.ts";
import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { type SubjectKey, subjectKey } from "../../../../report/subject.ts";
import type { InfoNotice, SetNotice } from "../../definitions/set.ts";
import { PENDING_REASONS, SPLIT_REASONS } from "../../dictionary/inttra-codes.ts";
import { NOTICES } from "./codes.ts";
import { decodeRemark, wholeText } from "./comments.ts";
import { type BookingState, holdsSpace, type Identity, identifyNode, nameOf } from "./identity.ts";
import type { BookingNode } from "./structure.ts";

type Outcome = BookingState | "unclear";

interface Answer {
  code: CodeOf<typeof NOTICES>;
  verb: string;
  /** It opens an item, whose topic is the outcome. */
  needsAction?: true;
  /** The items of this booking that the answer puts right, or makes moot. */
  closes: readonly Outcome[] | "all";
}

const ANSWERS: Readonly<Record<Outcome, Answer>> = {
  pending: { code: "x12.booking-pending", verb: "has not yet confirmed", closes: [] },
  confirmed: { code: "x12.booking-confirmed", verb: "confirmed", closes: "all" },
  "conditionally accepted": {
    code: "x12.booking-conditional",
    verb: "conditionally accepted",
    needsAction: true,
    closes: ["declined", "replaced"],
  },
  declined: {
    code: "x12.booking-declined",
    verb: "declined or cancelled",
    needsAction: true,
    closes: ["conditionally accepted", "replaced"],
  },
  replaced: {
    code: "x12.booking-replaced",
    verb: "replaced",
    needsAction: true,
    closes: ["conditionally accepted"],
  },
  unclear: {
    code: "x12.booking-unclear",
    verb: "gave no status that we know for",
    needsAction: true,
    closes: [],
  },
};

const REASON_CODES = new Set([
  "AAI",
  "ABD",
  "ACD",
  "AES",
  "SPL",
  ...Object.keys({ ...PENDING_REASONS, ...SPLIT_REASONS }),
]);
const MOST_DETAILS = 20;

export function bookingNotices(booking: BookingNode): SetNotice<typeof NOTICES>[] {
  const identity = identifyNode(booking);
  const { state = "unclear", bookingNumber, shipmentId, splitFrom } = identity;
  const { code, verb, needsAction = false } = ANSWERS[state];
  const shipment = bookingNumber && shipmentId && shipmentId !== bookingNumber ? ` for shipment ${shipmentId}` : "";
  const origin = splitFrom === undefined ? "" : `, split from ${splitFrom}`;
  const facts = (advice?: string): Pick<Notice, "message" | "advice" | "details" | "items"> => {
    const message = `${carrierOf(booking)} ${verb} ${nameOf(identity)}${shipment}${origin}.`;
    const [details, items] = [reasonsOf(booking, needsAction), itemsOf(identity, state)];
    return { message, ...(advice && { advice }), ...(details[0] && { details }), ...(items[0] && { items }) };
  };
  if (!needsAction) return [(): InfoNotice<typeof NOTICES> => ({ level: "info", code, ...facts() })];
  return [{ level: "action", code, ...facts(NOTICES.find((each) => each.code === code)?.advice) }];
}

function carrierOf(booking: BookingNode): string {
  const party = booking.all("parties").find((each) => each.text("role") === "CA");
  return party?.text("name") || party?.text("id") || booking.text("carrier") || "The carrier";
}

/** Carriers outside INTTRA give their reasons as plain remarks, which matter when the news is bad. */
function reasonsOf(booking: BookingNode, withPlainRemarks: boolean): string[] {
  const remarks = [...booking.all("lines").flatMap((each) => each.all("remarks")), ...booking.all("remarks")];
  const reasons = booking.text("declineReason") === "" ? [] : [`Reason code ${booking.text("declineReason")}`];
  for (const { kind, ...comment } of remarks.map(decodeRemark)) {
    if (kind === undefined ? !withPlainRemarks : !REASON_CODES.has(kind.code)) continue;
    const label = kind?.code === "AAI" ? undefined : kind?.meaning;
    reasons.push([label, wholeText(comment)].filter((part) => part).join(": "));
  }
  return reasons.filter((reason) => reason !== "").slice(0, MOST_DETAILS);
}

/**
 * An item opens under one name, and a later answer closes it under every name that it may have had.
 * Without a booking number the shipper's id is best, for the booking made afresh will carry it. But splits share
 * that id, and one split's confirmation must not close another's decline.
 */
function itemsOf(
  { bookingNumber, senderReference, shipmentId, isSplit, splitFrom }: Identity,
  state: Outcome,
): ItemChange[] {
  const byNumber = subjectOf("booking", bookingNumber);
  const byReference = subjectOf("booking", senderReference);
  const byShipment = subjectOf("shipment", shipmentId);
  const own = new Set(isSplit ? [...byNumber, ...byReference] : [...byNumber, ...byShipment, ...byReference]);
  const { needsAction, closes } = ANSWERS[state];

  const items = [...own].flatMap((subject): ItemChange[] =>
    closes === "all" ? [{ effect: "close", subject }] : closes.map((topic) => ({ effect: "close", subject, topic })),
  );
  if (isSplit && holdsSpace(state)) {
    const parents = [...subjectOf("booking", splitFrom), ...byShipment];
    items.push(...parents.map((subject): ItemChange => ({ effect: "close", subject, topic: "replaced" })));
  }
  const [subject] = [...own, ...byShipment];
  if (needsAction && subject !== undefined) items.push({ effect: "open", subject, topic: state });
  return items;
}

function subjectOf(kind: "booking" | "shipment", value: string | undefined): SubjectKey[] {
  return value === undefined ? [] : [subjectKey(kind, value)];
}
