/** SX echoes records of the filing, SE. They hold whatever the filer typed, so few fields are required and the code lists are open. */

import type { Strays } from "../../../../fixed-width/assembler.ts";
import { coded, count, date, decimal, filler, flag, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, type Layout, layout } from "../../../../fixed-width/layout.ts";
import { group, list, merged, sequence } from "../../../../fixed-width/structure.ts";
import { ENTRY_TYPES } from "../../shared/entry-types.ts";
import type { KeptText } from "../../shared/kept-text.ts";
import {
  ACTIONS,
  ADDRESS_PARTS,
  BILL_TYPES,
  BONDS,
  BUSINESS_ID_TYPES,
  CANCELLATION_REASONS,
  ID_TYPES,
  MESSAGE_TYPES,
  MODES,
  REFERENCE_TYPES,
  ROLES,
  SPLIT_RELEASES,
  ZONE_STATUSES,
} from "./codes.ts";

const required = true;
const open = { open: true };
const DOLLARS = { spacePadded: true, about: "Whole US dollars" };

export const HEADER = layout("SE10", "entry", [
  id(1, "SE10"),
  coded(5, 5, "action", ACTIONS),
  text(6, 8, "filerCode", "AN", { required }),
  filler(9, 10),
  text(11, 18, "entryNumber", "AN", { required }),
  filler(19, 19),
  coded(20, 21, "entryType", ENTRY_TYPES, open),
  coded(22, 24, "importerNumberType", ID_TYPES, open),
  text(25, 36, "importerNumber", "X", { secret: true }),
  coded(37, 38, "modeOfTransport", MODES, open),
  coded(39, 39, "bondType", BONDS, open),
  decimal(40, 49, "estimatedValue", DOLLARS),
  text(50, 54, "portOfEntry", "AN"),
  coded(55, 55, "splitShipmentRelease", SPLIT_RELEASES, open),
  text(56, 60, "portOfUnlading", "AN"),
  filler(61, 80),
]);

const MORE_HEADER = layout("SE11", "entry details", [
  id(1, "SE11"),
  coded(5, 5, "entryDateElection", { W: "Weekly entry" }, open),
  date(6, 11, "electedEntryDate", "MMDDYY"),
  text(12, 15, "firmsCode", "AN", { label: "FIRMS code", about: "Where the goods are" }),
  text(16, 19, "examSite", "AN"),
  text(20, 39, "conveyanceName", "X", { about: "For entry type 06, the zone's id" }),
  text(40, 44, "voyageNumber", "X"),
  text(45, 64, "generalOrderNumber", "AN"),
  text(65, 68, "bondedWarehouse", "AN"),
  text(69, 71, "warehouseFilerCode", "AN"),
  text(72, 79, "warehouseEntryNumber", "AN"),
  flag(80, "isImmediateDelivery"),
]);

const CONTACT = layout("SE13", "contact and cancellation", [
  id(1, "SE13"),
  text(5, 44, "name", "AN"),
  text(45, 59, "phoneNumber", "AN"),
  coded(60, 61, "cancellationReason", CANCELLATION_REASONS, open),
  coded(62, 62, "multipleDispositions", { 1: "The cargo has several dispositions" }, open),
  coded(63, 63, "documentsSent", { 1: "Documents were sent through DIS" }, open),
  coded(64, 64, "splitShipment", { 1: "Split shipment" }, open),
  filler(65, 80),
]);

const BILL = layout("SE15", "bill", [
  id(1, "SE15"),
  coded(5, 5, "billType", BILL_TYPES, open),
  text(6, 9, "billIssuer", "AN"),
  text(10, 59, "billNumber", "X"),
  count(60, 67, "quantity"),
  filler(68, 72),
  flag(73, "isNonAms", { label: "non-AMS indicator" }),
  filler(74, 80),
]);

const CONVEYANCE = layout("SE16", "conveyance", [
  id(1, "SE16"),
  text(5, 8, "carrierCode", "AN"),
  text(9, 13, "voyageNumber", "X"),
  date(14, 19, "arrivalDate", "MMDDYY"),
  count(20, 27, "quantity"),
  text(28, 32, "unit", "X"),
  text(33, 52, "name", "X"),
  filler(53, 80),
]);

const EQUIPMENT = layout("SE17", "container", [id(1, "SE17"), text(5, 24, "number", "AN"), filler(25, 80)]);

const REFERENCE = layout("SE20", "reference", [
  id(1, "SE20"),
  coded(5, 7, "type", REFERENCE_TYPES, open),
  text(8, 57, "value", "X"),
  filler(58, 80),
]);

const PARTY = [
  coded(5, 7, "role", ROLES, open),
  text(8, 42, "name", "X"),
  coded(43, 45, "idType", ID_TYPES, open),
  text(46, 65, "id", "X", { secret: true }),
  filler(66, 80),
] as const;

const BUSINESS_ID = [coded(5, 8, "type", BUSINESS_ID_TYPES, open), text(9, 28, "id", "AN"), filler(29, 80)] as const;

const STREET = [
  coded(5, 6, "firstType", ADDRESS_PARTS, open),
  text(7, 41, "first", "X"),
  coded(42, 43, "secondType", ADDRESS_PARTS, open),
  text(44, 78, "second", "X"),
  filler(79, 80),
] as const;

const CITY = [
  text(5, 39, "city", "X"),
  text(40, 42, "region", "AN"),
  filler(43, 48),
  text(49, 63, "postalCode", "X"),
  text(64, 65, "country", "A"),
  filler(66, 80),
] as const;

export const LINE = layout("SE40", "line", [
  id(1, "SE40"),
  count(5, 7, "lineNumber"),
  text(8, 9, "countryOfOrigin", "A"),
  filler(10, 10),
  text(11, 80, "description", "X"),
]);

const ZONE_STATUS = layout("SE41", "zone status", [
  id(1, "SE41"),
  coded(5, 5, "status", ZONE_STATUSES, open),
  date(6, 11, "privilegedDate", "MMDDYY"),
  count(12, 19, "quantity"),
  filler(20, 80),
]);

const TARIFF = layout("SE60", "tariff", [
  id(1, "SE60"),
  text(5, 14, "tariffNumber", "AN"),
  decimal(15, 24, "value", DOLLARS),
  filler(25, 80),
]);

const CURRENT_TARIFF = layout("SE61", "current tariff", [
  id(1, "SE61"),
  text(5, 14, "tariffNumber", "AN"),
  filler(15, 80),
]);

export const OTHER_RECORD = layout(
  "OI, PG, SF",
  "another agency's or a security filing's record",
  [text(1, 80, "text", "X")],
  {
    when: (record) => /^(?:OI|PG\d\d|SF\d\d)/.test(record),
  },
);

const MESSAGE = [
  id(1, "SE90"),
  coded(5, 6, "type", MESSAGE_TYPES, { required }),
  text(7, 9, "code", "AN"),
  text(10, 49, "narrative", "X"),
  filler(50, 80),
] as const;

export const CONDITION = layout("SE90", "error or warning on the record before it", MESSAGE, {
  when: (record) => record.charAt(4) === "1",
});
export const DISPOSITION = layout("SE90 final", "disposition of the filing", MESSAGE, {
  when: (record) => record.charAt(4) !== "1",
});

export type Message = DataOf<typeof DISPOSITION>;

/** An error or a warning, with what it is about. */
export interface Condition extends Message {
  /** The id of the record that it follows. */
  record?: string;
  /** That record as CBP echoed it, masked. */
  recordText?: string;
  /** The entry line that the record is part of. */
  lineNumber?: number;
  /** That line's SE40 had an error of its own, and a later line's sound SE40 need not be echoed. */
  mayBeLaterLine?: true;
}

const anyOrder = { anyOrder: true };

// CBP may echo a record without the one it belongs under, so only a line has records nested in it.
const UNDER_A_LINE = [
  list("zoneStatuses", ZONE_STATUS),
  list("parties", layout("SE50", "line's party", [id(1, "SE50"), ...PARTY])),
  list("businessIds", layout("SE51", "line's party's business id", [id(1, "SE51"), ...BUSINESS_ID])),
  list("streets", layout("SE55", "line's party's street", [id(1, "SE55"), ...STREET])),
  list("cities", layout("SE56", "line's party's city", [id(1, "SE56"), ...CITY])),
  list("tariffs", TARIFF),
  list("currentTariffs", CURRENT_TARIFF),
  list("otherRecords", OTHER_RECORD),
] as const;

export const RESPONSE = sequence(
  [
    merged(HEADER, { required }),
    merged(MORE_HEADER),
    list("contacts", CONTACT),
    list("bills", BILL),
    list("conveyances", CONVEYANCE),
    list("containers", EQUIPMENT),
    list("references", REFERENCE),
    list("parties", layout("SE30", "party", [id(1, "SE30"), ...PARTY])),
    list("businessIds", layout("SE31", "party's business id", [id(1, "SE31"), ...BUSINESS_ID])),
    list("streets", layout("SE35", "party's street", [id(1, "SE35"), ...STREET])),
    list("cities", layout("SE36", "party's city", [id(1, "SE36"), ...CITY])),
    list("lines", group(LINE, UNDER_A_LINE, anyOrder)),
    ...UNDER_A_LINE,
    list("dispositions", DISPOSITION, { required }),
  ],
  anyOrder,
);

/** A security filing's records follow the last line, but are no part of it. */
export function isOfLine(shape: Layout, record: string): boolean {
  if (record.startsWith("SF")) return false;
  return shape === LINE || UNDER_A_LINE.some(({ choices }) => choices[0]?.head === shape);
}

export type Response = DataOf<typeof RESPONSE> & Strays & { conditions?: Condition[] };
export type ReleaseResponse = Response & KeptText;
