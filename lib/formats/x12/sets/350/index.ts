import type { Notice } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import { subjectKey } from "../../../../report/subject.ts";
import { capitalised, plural, shorten } from "../../../../report/text.ts";
import { type BillStatus, isBadNews, notificationNotices, subjectOf } from "../../../../trade/customs/bill-status.ts";
import { dateTime } from "../../../../values/dates.ts";
import { US_EASTERN } from "../../../../values/time-zones.ts";
import type { Description, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { wholeContainerNumber } from "../../shared/containers.ts";
import { kindOfQualifier, knownCitedIn, type Mention, mentionOf } from "../../shared/mentions.ts";
import { stateInWords } from "../../shared/movements.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { zoneOfCode } from "../../shared/time-zones.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { CONVEYANCE_ADVICE } from "./codes.ts";
import { type BILLS, STRUCTURE } from "./structure.ts";

type Status = DataOf<typeof STRUCTURE>;
type Bill = DataOf<typeof BILLS>;
export type CustomsStatus = WithSegments<Status>;

/** With these entry types, X404 is an in-bond number. */
const IN_BOND_TYPES: readonly (string | undefined)[] = ["61", "62", "63"];

function billsOf(status: Status): Bill[] {
  return [...(status.ports ?? []), ...(status.exports ?? []), status].flatMap(({ bills = [] }) => bills);
}

function eventsOf({ ports = [] }: Status): NonNullable<NonNullable<Status["ports"]>[number]["events"]> {
  return ports.flatMap(({ events = [] }) => events);
}

/** A number that already starts with its issuer is the same bill. */
function bare(number: string | undefined, issuer: string | undefined): string | undefined {
  return issuer !== undefined && number?.startsWith(issuer) ? number.slice(issuer.length) || number : number;
}

/** As a CATAIR notification would say it, so that either format closes what the other opened. */
function billStatusOf(bill: Bill, carrier: string | undefined): BillStatus {
  const { quantity, entryNumber, remarks, equipment = [] } = bill;
  const [issuer, masterIssuer] = [bill.issuer ?? carrier, bill.masterIssuer ?? carrier];
  const [number, masterNumber] = [bare(bill.billNumber, issuer), bare(bill.masterBillNumber, masterIssuer)];
  const isHouse = masterNumber !== undefined && (masterNumber !== number || masterIssuer !== issuer);
  return {
    ...(isHouse
      ? {
          masterBillIssuer: masterIssuer,
          masterBillNumber: masterNumber,
          houseBillIssuer: issuer,
          houseBillNumber: number,
        }
      : { masterBillIssuer: issuer, masterBillNumber: number }),
    ...(IN_BOND_TYPES.includes(bill.entryType) ? { inBond: { number: entryNumber } } : { entryNumber }),
    date: bill.date,
    time: bill.time,
    disposition: bill.disposition,
    quantity: quantity === undefined ? undefined : Math.abs(Number(quantity)),
    isNegative: quantity?.startsWith("-"),
    remarks: remarks
      ?.flatMap(({ text, moreText }) => [text, moreText])
      .filter(Boolean)
      .join(" "),
    portOfTransaction: bill.port,
    firmsCode: bill.facility,
    containerNumber: wholeContainerNumber(bill.prefix, bill.serial),
    containers: equipment.map(({ prefix, serial, checkDigit }) => ({
      number: wholeContainerNumber(prefix, serial, checkDigit),
    })),
  };
}

function conveyanceName({ manifest = {} }: Status): string {
  const { carrier, vesselName, voyage } = manifest;
  return [carrier, vesselName, voyage && `voyage ${voyage}`].filter(Boolean).join(" ") || "a conveyance";
}

function conveyanceNotices(status: Status): Notice[] {
  const { carrier = "", voyage = "" } = status.manifest ?? {};
  // The topic is the voyage's own, and names no holder: its release frees no bill.
  const item = { subject: subjectKey("voyage", shorten(carrier, 40), shorten(voyage, 40)), topic: "hold:conveyance" };
  const name = conveyanceName(status);
  return eventsOf(status).flatMap(({ event, date, time }): Notice[] => {
    const at = dateTime(date, time);
    const items = (effect: "open" | "close"): Notice["items"] => (voyage === "" ? [] : [{ effect, ...item }]);
    if (event?.code === "HMI") {
      return [
        {
          level: "action",
          code: "x12.conveyance-held",
          message: `CBP is holding ${name}.`,
          advice: CONVEYANCE_ADVICE,
          at,
          items: items("open"),
        },
      ];
    }
    if (event?.code !== "HRE") return [];
    return [
      { level: "info", code: "x12.conveyance-released", message: `CBP released ${name}.`, at, items: items("close") },
    ];
  });
}

function notices(set: Node<typeof STRUCTURE>): SetNotice[] {
  const status = set.data();
  const ofBills = billsOf(status).flatMap((bill) => notificationNotices(billStatusOf(bill, status.manifest?.carrier)));
  return [...conveyanceNotices(status), ...ofBills];
}

function summaryOf(status: Status, bills: readonly BillStatus[]): string {
  const [only] = bills;
  if (only === undefined)
    return `Customs status of ${conveyanceName(status)}: ${stateInWords(eventsOf(status).at(-1)?.event)}`;
  if (bills.length > 1) {
    const bad = bills.filter(isBadNews).length;
    return `Customs status of ${conveyanceName(status)}: ${plural(bills.length, "disposition")}${bad > 0 ? `, ${bad} of them bad news` : ""}`;
  }
  const { meaning = "Unknown disposition", code = "blank" } = only.disposition ?? {};
  return `${capitalised(subjectOf(only).name)}: ${only.isNegative ? `reversal of "${meaning}"` : meaning} (${code})`;
}

function mentionsOfBill(bill: BillStatus): Mention[] {
  return [
    ...subjectOf(bill).mentions,
    ["bill", bill.houseBillNumber],
    ["bill", bill.masterBillNumber],
    ["entry", bill.entryNumber],
    ["in-bond", bill.inBond?.number],
    ["container", bill.containerNumber],
    ...(bill.containers ?? []).map(({ number }): Mention => ["container", number]),
  ];
}

function describe(status: Status, _: Transmission, segments: readonly Segment[]): Description<CustomsStatus> {
  const { manifest = {}, ports = [], exports = [] } = status;
  const sent = billsOf(status);
  const bills = sent.map((bill) => billStatusOf(bill, manifest.carrier));
  const dated = [...sent, ...eventsOf(status)];
  return {
    summary: summaryOf(status, bills),
    occurredAt: dated
      .flatMap(({ date, time }) => dateTime(date, time) ?? [])
      .sort()
      .at(-1),
    timeZone: zoneOfCode(dated.find(({ timeZone }) => timeZone)?.timeZone?.code) ?? US_EASTERN,
    data: withSegments(status, segments),
    references: references([
      ...bills.flatMap(mentionsOfBill),
      ...sent.map(({ referenceKind, reference }) =>
        mentionOf(kindOfQualifier(referenceKind?.code) ?? "reference", reference),
      ),
      ...ports.flatMap(({ equipment = [] }) =>
        equipment.map(({ prefix, serial }): Mention => ["container", wholeContainerNumber(prefix, serial)]),
      ),
      ...exports.map(({ reference }): Mention => ["shipment", reference]),
      ...knownCitedIn(segments),
      ["vessel", manifest.vesselName ?? manifest.vesselCode],
      ["voyage", manifest.voyage],
    ]),
  };
}

export const definition = {
  structure: STRUCTURE,
  excuses: "other-versions",
  notices,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;
