import { dateTime } from "../../../../values/dates.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { BOOKING_COMMENTS, EQUIPMENT_COMMENTS, HAZARD_COMMENTS } from "../../dictionary/inttra-codes.ts";
import { wholeContainerNumber } from "../../shared/containers.ts";
import { type Decoded, decode, textOf } from "./comments.ts";
import type { BookingState, Identity } from "./identity.ts";
import type { CARGO, EQUIPMENT, HAZARDOUS_GOODS, LINES, REMARKS, SETTINGS, STRUCTURE } from "./structure.ts";
import { type PaymentTerm, readTransportPlan, type TransportLeg } from "./transport-plan.ts";

export type Sent = DataOf<typeof STRUCTURE>;

/** `Base` with some members changed and others added. */
type With<Base, Changes> = Omit<Base, keyof Changes> & Changes;

type Setting = Decoded<DataOf<typeof SETTINGS>> & { isRefrigerationOff?: true };
type Equipment = With<DataOf<typeof EQUIPMENT>, { settings?: Setting[]; containers?: string[] }>;
type HazardousGoods = With<
  DataOf<typeof HAZARDOUS_GOODS>,
  { details?: Decoded[]; properShippingName?: string; emergencyPhone?: string }
>;
type Cargo = With<DataOf<typeof CARGO>, { hazardousGoods?: HazardousGoods[] }>;
type Line = With<DataOf<typeof LINES>, { settings?: Setting[]; cargo?: Cargo[]; hazardousGoods?: HazardousGoods[] }>;

/** Each is a date, or a date and the local time at the place. */
export interface CutOffs {
  shippingInstructions?: string;
  verifiedGrossMass?: string;
  cargo?: string;
  amsFiling?: string;
}

export type Booking = With<
  Sent,
  {
    bookingNumber?: string;
    state?: BookingState;
    splitFrom?: string;
    departure?: string;
    arrival?: string;
    cutOffs?: CutOffs;
    equipment?: Equipment[];
    settings?: Setting[];
    lines?: Line[];
    transportLegs?: TransportLeg[];
    paymentTerms?: PaymentTerm[];
    remarks?: Decoded<DataOf<typeof REMARKS>>[];
  }
>;

/** What INTTRA puts for the temperature of a reefer that travels switched off. */
export const NO_TEMPERATURE = "999";

/** Decodes the comments, and brings to the top what a clerk looks for first. */
export function readBooking(sent: Sent, { bookingNumber, state, splitFrom }: Identity): Booking {
  const plan = readTransportPlan(sent.remarks?.map((remark) => decode(remark, BOOKING_COMMENTS)) ?? []);
  return present({
    bookingNumber,
    state,
    splitFrom,
    departure: portDate(sent, "369", "L") ?? sent.space?.departureDate,
    arrival: portDate(sent, "371", "D") ?? sent.space?.arrivalDate,
    cutOffs: cutOffsOf(sent),
    ...sent,
    equipment: sent.equipment?.map(readEquipment),
    settings: sent.settings?.map(readSetting),
    lines: sent.lines?.map(readLine),
    transportLegs: plan.transportLegs.map(present),
    paymentTerms: plan.paymentTerms.map(present),
    remarks: plan.remarks,
  });
}

/** Blank is absent, and so is an empty list. */
function present<Data extends object>(data: Data): Data {
  const entries = Object.entries(data).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  );
  return Object.fromEntries(entries) as Data;
}

function dateAmong(holders: NonNullable<Sent["ports"] | Sent["parties"]>, code: string): string | undefined {
  const found = holders.flatMap(({ dates = [] }) => dates).find(({ kind }) => kind?.code === code);
  return dateTime(found?.date, found?.time);
}

function portDate({ ports = [] }: Sent, code: string, portFunction: string): string | undefined {
  return dateAmong(
    ports.filter((port) => port.function?.code === portFunction),
    code,
  );
}

function cutOffsOf({ space, ports = [], parties = [] }: Sent): CutOffs | undefined {
  // Y307 is when cargo is due at the pier. INTTRA, which alone leaves Y301 empty, uses it for shipping instructions.
  const due = dateTime(space?.dueDate, space?.dueTime);
  const isForInstructions = space?.bookingNumber === undefined;
  const cutOffs = present({
    shippingInstructions: dateAmong(ports, "649") ?? (isForInstructions ? due : undefined),
    verifiedGrossMass: dateAmong(ports, "310"),
    cargo: dateAmong(ports, "311") ?? dateAmong(parties, "497") ?? (isForInstructions ? undefined : due),
    amsFiling: dateAmong(ports, "AAG"),
  });
  return Object.keys(cutOffs).length > 0 ? cutOffs : undefined;
}

function readSetting(sent: DataOf<typeof SETTINGS>): Setting {
  const setting = decode(sent, EQUIPMENT_COMMENTS);
  if (setting.temperature !== NO_TEMPERATURE) return setting;
  const { temperature: _none, ...others } = setting;
  return { ...others, isRefrigerationOff: true };
}

function readEquipment(sent: DataOf<typeof EQUIPMENT>): Equipment {
  const settings = sent.settings?.map(readSetting);
  const numbers = settings?.filter(({ kind }) => kind?.code === "ACN");
  return present({
    ...sent,
    containers: numbers?.flatMap(({ text }) => wholeContainerNumber("", text) ?? []),
    settings,
  });
}

function readHazardousGoods(sent: DataOf<typeof HAZARDOUS_GOODS>): HazardousGoods {
  const details = sent.details?.map((detail) => decode(detail, HAZARD_COMMENTS));
  return present({
    ...sent,
    properShippingName: textOf(details, "PSN"),
    emergencyPhone: textOf(details, "ECN"),
    details,
  });
}

function readLine(sent: DataOf<typeof LINES>): Line {
  return present({
    ...sent,
    settings: sent.settings?.map(readSetting),
    cargo: sent.cargo?.map((cargo) =>
      present({ ...cargo, hazardousGoods: cargo.hazardousGoods?.map(readHazardousGoods) }),
    ),
    hazardousGoods: sent.hazardousGoods?.map(readHazardousGoods),
  });
}
