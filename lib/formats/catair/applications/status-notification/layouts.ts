import type { Strays } from "../../../../fixed-width/assembler.ts";
import {
  coded,
  count,
  date,
  type Field,
  field,
  filler,
  id,
  text,
  time,
  Unreadable,
} from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { list, merged, one, sequence } from "../../../../fixed-width/structure.ts";
import { FOREIGN_PLACES, IN_BOND_TYPES } from "../../../../trade/customs/in-bond-codes.ts";
import { AIR_DISPOSITIONS } from "../../../../trade/customs/manifest-codes.ts";
import { airWaybillOf } from "../../../../trade/customs/subject.ts";
import { SURFACE_DISPOSITIONS } from "../../../../trade/customs/surface-codes.ts";
import { titlesOf } from "../../../../trade/customs/troubles.ts";

const required = true;

/** One character that means yes. A blank means no. */
function marker<const Key extends string>(start: number, key: Key, yes: string): Field<Key, true> {
  const fault = new Unreadable("field.bad-flag", `${yes} or a blank`);
  return field<Key, true>(start, start, key, { type: `${yes} or blank`, read: (value) => value === yes || fault });
}

export const NS05 = layout("NS05", "conveyance", [
  id(1, "05"),
  text(3, 25, "name", "AN", { label: "conveyance name" }),
  text(26, 30, "voyageNumber", "AN"),
  text(31, 34, "portOfArrival", "N"),
  date(35, 40, "estimatedArrivalDate", "YYMMDD"),
  time(41, 46, "estimatedArrivalTime"),
  filler(47, 80),
]);

export const NS10 = layout("NS10", "in-bond", [
  id(1, "10"),
  coded(3, 4, "type", IN_BOND_TYPES, { required, label: "in-bond type" }),
  text(5, 16, "number", "AN", { required, label: "in-bond number" }),
  text(17, 20, "destinationPort", "N"),
  coded(21, 25, "foreignDestination", FOREIGN_PLACES, { open: true }),
  filler(26, 80),
]);

const BILL_FIELDS = [
  text(5, 8, "masterBillIssuer", "AN"),
  text(9, 20, "masterBillNumber", "AN", { required }),
  text(21, 24, "houseBillIssuer", "AN"),
  text(25, 36, "houseBillNumber", "AN"),
  text(37, 40, "subHouseBillIssuer", "AN"),
  text(41, 52, "subHouseBillNumber", "AN"),
  count(53, 62, "quantity", { required }),
  marker(63, "isNegative", "N"),
  date(64, 69, "date", "YYMMDD", { required, label: "action date" }),
  time(70, 73, "time", { required, label: "action time" }),
  text(74, 77, "inBondCarrier", "X"),
  filler(78, 80),
] as const;

export const NS30 = layout("NS30", "disposition of an ocean, rail or truck bill", [
  id(1, "30"),
  coded(3, 4, "disposition", titlesOf(SURFACE_DISPOSITIONS), { required }),
  ...BILL_FIELDS,
]);

const NS30_AIR = layout(
  "NS30",
  "disposition of an air waybill",
  [id(1, "30"), coded(3, 4, "disposition", titlesOf(AIR_DISPOSITIONS), { required }), ...BILL_FIELDS],
  { when: (record) => airWaybillOf(record.slice(4, 8).trim(), record.slice(8, 20).trim()) !== undefined },
);

const NS40 = layout("NS40", "entry and location", [
  id(1, "40"),
  text(3, 4, "entryType", "N"),
  text(5, 19, "entryNumber", "AN", { about: "An entry number, a form number or a regulatory provision" }),
  text(20, 23, "portOfTransaction", "N"),
  text(24, 27, "firmsCode", "AN", { label: "FIRMS code", about: "Where the goods are" }),
  text(28, 41, "containerNumber", "AN", { about: "Given when the notification is about this container only" }),
  filler(42, 80),
]);

export const NS50 = layout("NS50", "remark", [id(1, "50"), text(3, 47, "text", "X"), filler(48, 80)]);

const NS60 = layout("NS60", "container", [
  id(1, "60"),
  marker(3, "isActedOn", "1"),
  text(4, 17, "number", "AN", { label: "container number" }),
  text(18, 32, "firstSeal", "AN"),
  text(33, 47, "secondSeal", "AN"),
  filler(48, 80),
]);

export const NOTIFICATION = sequence([
  one("conveyance", NS05),
  one("inBond", NS10),
  merged([NS30_AIR, NS30], { required }),
  merged(NS40),
  list("remarkLines", NS50, { max: 2 }),
  list("containers", NS60, { max: 999 }),
]);

export type StatusNotification = DataOf<typeof NOTIFICATION> &
  Strays & {
    /** The remark lines, joined. */
    remarks?: string;
  };
