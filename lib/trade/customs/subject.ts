import { normalReference, type ReferenceKind } from "../../report/reference.ts";
import { type SubjectKey, subjectKey } from "../../report/subject.ts";
import { entryReference, printedEntry } from "./entry-number.ts";

/** What a disposition is about. */
export interface Subject {
  /** The open items' subject. Absent when the file does not say what it is about. */
  key?: SubjectKey;
  /** As a sentence names it: `house bill KSTF88120 (master TDWK26110457)`. */
  name: string;
  mentions: Mention[];
}

export type Mention = readonly [ReferenceKind, string | undefined];

/** A bill's numbers, under the keys that the layouts give them. */
export interface BillNumbers {
  masterBillIssuer?: string;
  masterBillNumber?: string;
  houseBillIssuer?: string;
  houseBillNumber?: string;
  subHouseBillIssuer?: string;
  subHouseBillNumber?: string;
}

export const UNNAMED: Subject = { name: "cargo that the message does not name", mentions: [] };
export const UNNAMED_ENTRY: Subject = { name: "an entry that the message does not name", mentions: [] };

function numbered(kind: ReferenceKind, noun: string, number: string | undefined, issuer = ""): Subject | undefined {
  if (number === undefined) return undefined;
  const value = normalReference(kind, issuer + number);
  return { key: subjectKey(kind, value), name: `${noun} ${value}`, mentions: [[kind, value]] };
}

function under(master: Subject | undefined, house: Subject | undefined): Subject | undefined {
  if (master === undefined || house === undefined) return house ?? master;
  const mentions = [...master.mentions, ...house.mentions];
  return { key: house.key, name: `${house.name} (master ${master.mentions[0]?.[1]})`, mentions };
}

export function entrySubject(filerCode: string | undefined, entryNumber: string | undefined): Subject | undefined {
  const entry = entryReference(filerCode, entryNumber);
  if (entry === undefined) return undefined;
  return { key: subjectKey("entry", entry), name: `entry ${printedEntry(entry)}`, mentions: [["entry", entry]] };
}

export function inBondSubject(number: string | undefined): Subject | undefined {
  return numbered("in-bond", "in-bond", number);
}

/** A house air waybill has no issuer code to make it unique, so its subject includes the master's number. */
export function airWaybillSubject(master: string | undefined, house?: string): Subject | undefined {
  const masterBill = numbered("air-waybill", "air waybill", master);
  const lowest = under(masterBill, numbered("air-waybill", "house air waybill", house));
  if (master === undefined || lowest === undefined || house === undefined) return lowest;
  const numbers = [master, house].map((number) => normalReference("air-waybill", number));
  return { ...lowest, key: subjectKey("air-waybill", ...numbers) };
}

/** An air waybill is an airline's three-character prefix and eight digits. Any other issuer has four characters. */
export function airWaybillOf(issuer: string = "", number: string = ""): string | undefined {
  if (issuer.length === 3 && /^\d{8}$/.test(number)) return issuer + number;
  return issuer.length < 4 && /^\w{3}\d{8}$/.test(number) ? number : undefined;
}

/** The lowest bill named, since that is the one a disposition is about. */
export function billSubject(bill: BillNumbers): Subject | undefined {
  const airWaybill = airWaybillOf(bill.masterBillIssuer, bill.masterBillNumber);
  if (airWaybill !== undefined) return airWaybillSubject(airWaybill, bill.houseBillNumber);
  const master = numbered("bill", "bill", bill.masterBillNumber, bill.masterBillIssuer);
  const house = numbered("bill", "house bill", bill.houseBillNumber, bill.houseBillIssuer);
  const subHouseIssuer = bill.subHouseBillIssuer ?? bill.houseBillIssuer;
  return under(under(master, house), numbered("bill", "sub-house bill", bill.subHouseBillNumber, subHouseIssuer));
}
