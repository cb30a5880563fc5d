import type { PlacedRecord } from "../../../../fixed-width/assembler.ts";
import type { DataOf, Layout, Leftovers } from "../../../../fixed-width/layout.ts";
import type { Coded } from "../../../../report/report.ts";
import { chronological, type Timed } from "../../../../trade/customs/chronology.ts";
import { BILL_MATCH_DISPOSITIONS, RELEASE_DATE_UPDATES } from "../../../../trade/customs/entry-codes.ts";
import { lookUp, type Posting } from "../../../../trade/customs/history.ts";
import { AIR_DISPOSITIONS } from "../../../../trade/customs/manifest-codes.ts";
import { timeOf } from "../../../../trade/customs/notices.ts";
import {
  airWaybillOf,
  airWaybillSubject,
  type BillNumbers,
  billSubject,
  entrySubject,
  inBondSubject,
  type Mention,
  type Subject,
  UNNAMED,
} from "../../../../trade/customs/subject.ts";
import { QUERIED_SURFACE_DISPOSITIONS } from "../../../../trade/customs/surface-codes.ts";
import { type Dispositions, lifts, opens } from "../../../../trade/customs/troubles.ts";
import type { AgencyReview } from "../../shared/agency-layouts.ts";
import { entryTableFor } from "../../shared/former-codes.ts";
import { WO10, WO40, WO42, WO50, WO60 } from "../../shared/release-layouts.ts";
import { AGENCY_REVIEWS } from "./answer-structure.ts";
import { WIDE_WR4, WN1, WR1, WR4, WR5, WSC, WSD } from "./manifest-layouts.ts";

const ENTRY_RELEASED = lifts("Its entry was released", "bill-match");
const SLIPPED = opens("A record whose columns have slipped", "unclear-disposition");

export interface History {
  subject: Subject;
  postings: Posting[];
}

interface DispositionRecord extends Timed, Leftovers {
  disposition?: Coded;
  narrative?: string;
  releaseDate?: string;
  releaseOrigin?: Coded;
  documentType?: Coded;
  quantity?: number;
  inBondOrEntryNumber?: string;
}

export function is<Data>(placed: PlacedRecord, layout: Layout<Data>): placed is PlacedRecord & { data: Data } {
  return placed.layout === layout;
}

/**
 * Sorts an answer's dispositions by what they are about. It follows the records, not the nested data,
 * so that a hold is still seen when the record above it is missing.
 */
export class AnswerFacts {
  /** Each part of a split air waybill has its own. */
  readonly histories = new Map<string, History>();
  readonly agencyReviews: AgencyReview[] = [];
  /** By key, everything that CBP had on file. */
  readonly subjects = new Map<string, Subject>();
  readonly mentions: Mention[] = [];
  /** The keys of the bills that the entry lists. */
  readonly entryBills = new Set<string | undefined>();
  entry: Subject | undefined;
  #bill: Subject | undefined;
  #part = "";
  /** The entry's own dispositions, by the loop that they came in. */
  readonly #loops: Posting[][] = [];
  #entryBill: BillNumbers = {};
  #airInBonds: (string | undefined)[] = [];
  readonly #rejectionDetails: string[];

  constructor(records: readonly PlacedRecord[], rejectionDetails: string[]) {
    this.#rejectionDetails = rejectionDetails;
    for (const placed of records) this.#take(placed);
    this.#putLoopsOldestFirst();
    this.#carryReleaseToBills();
  }

  /** CBP lists an entry's loops newest first, but the dispositions within each oldest first. */
  #putLoopsOldestFirst(): void {
    const loops = this.#loops.filter((loop) => loop.length > 0);
    if (loops.length < 2) return;
    const history = this.histories.get(`${this.entry?.key} `);
    const [first = "", last = ""] = [loops[0], loops.at(-1)].map((loop) => timeOf(loop?.[0] ?? {}));
    if (history?.postings.length === loops.flat().length && first > last) history.postings = loops.reverse().flat();
  }

  /** Once CBP has released an entry, an earlier mismatch on one of its bills no longer stops it. */
  #carryReleaseToBills(): void {
    if (this.entryBills.size === 0) return;
    const histories = [...this.histories.values()];
    const ofEntry = histories.find(({ subject }) => subject.key === this.entry?.key)?.postings ?? [];
    const releases = ofEntry.filter(({ meaning }) => meaning.isRelease);
    const release = chronological(releases, () => false).at(-1);
    if (release === undefined) return;
    for (const { subject, postings } of histories) {
      const wasMismatched = postings.some(({ meaning }) => meaning.opens?.topic === "bill-match");
      if (wasMismatched && this.entryBills.has(subject.key)) postings.push({ ...release, meaning: ENTRY_RELEASED });
    }
  }

  #take(placed: PlacedRecord): void {
    if (is(placed, WR5)) this.#postToBill(QUERIED_SURFACE_DISPOSITIONS, placed.data);
    else if (is(placed, WSD)) this.#takeAirDisposition(placed.data);
    else if (is(placed, WO50)) this.#postToBill(BILL_MATCH_DISPOSITIONS, placed.data);
    else if (is(placed, WO60)) this.#post(this.entry ?? UNNAMED, "", entryTableFor(placed.data), placed.data);
    else if (is(placed, WO10) || is(placed, WR1)) this.#takeHeader(placed.data);
    else if (is(placed, WR4)) this.#takeBill(placed.data);
    else if (is(placed, WIDE_WR4)) this.#takeBill(hasSoundIssuer(placed.data) ? placed.data : {});
    else if (is(placed, WSC)) this.#takeAirWaybill(placed.data);
    else if (is(placed, WO40)) this.#takeEntryBill(placed.data);
    else if (is(placed, WO42) || is(placed, WN1)) this.mentions.push(["in-bond", placed.data.inBondNumber]);
    else if (AGENCY_REVIEWS.some(({ head }) => head === placed.layout)) this.agencyReviews.push(placed.data);
  }

  #note(subject: Subject | undefined): Subject | undefined {
    if (subject?.key === undefined) return subject;
    if (!this.subjects.has(subject.key)) this.subjects.set(subject.key, subject);
    this.mentions.push(...subject.mentions);
    return subject;
  }

  #takeHeader({ filerCode, entryNumber }: { filerCode?: string; entryNumber?: string }): void {
    this.entry = this.#note(entrySubject(filerCode, entryNumber)) ?? this.entry;
    this.#loops.push([]);
    this.#bill = undefined;
    this.#part = "";
    this.#entryBill = {};
  }

  #takeBill(bill: DataOf<typeof WR4>): void {
    const named = this.#note(billSubject(bill));
    const inBond = this.#note(inBondSubject(bill.inBondNumber));
    const { masterBillIssuer, masterBillNumber } = bill;
    const master = bill.billType?.code === "M" ? billSubject({ masterBillIssuer, masterBillNumber }) : undefined;
    this.#bill = this.#note(master) ?? named ?? inBond;
    this.#part = "";
  }

  #takeAirWaybill(bill: DataOf<typeof WSC>): void {
    this.#bill = this.#note(airWaybillSubject(bill.airWaybillNumber, bill.houseAirWaybillNumber));
    this.#note(inBondSubject(bill.inBondNumber));
    this.#part = (bill.houseAirWaybillNumber === undefined ? bill.part : bill.housePart) ?? "";
    this.#airInBonds = [bill.inBondNumber, bill.airWaybillNumber];
  }

  /** An entry lists a master bill, then each house under it. */
  #takeEntryBill({ billType, billIssuer, billNumber }: DataOf<typeof WO40>): void {
    const { masterBillIssuer, masterBillNumber } = this.#entryBill;
    const type = billType?.code;
    if (type === "S") {
      this.#entryBill = { ...this.#entryBill, subHouseBillIssuer: billIssuer, subHouseBillNumber: billNumber };
    } else if (type === "H" || type === "T") {
      this.#entryBill = {
        masterBillIssuer,
        masterBillNumber,
        houseBillIssuer: billIssuer,
        houseBillNumber: billNumber,
      };
    } else {
      this.#entryBill = { masterBillIssuer: billIssuer, masterBillNumber: billNumber };
    }
    this.#bill = this.#note(
      type === "T"
        ? airWaybillSubject(airWaybillOf(masterBillIssuer, masterBillNumber), billNumber)
        : billSubject(this.#entryBill),
    );
    this.entryBills.add(this.#bill?.key);
  }

  /** An entry number has 11 characters, and so has an air waybill that serves as an in-bond number. */
  #takeAirDisposition(record: DataOf<typeof WSD>): void {
    const number = record.inBondOrEntryNumber;
    const isEntry = number?.length === 11 && !this.#airInBonds.includes(number);
    this.mentions.push([isEntry ? "entry" : "in-bond", number]);
    this.#postToBill(AIR_DISPOSITIONS, record);
  }

  #postToBill(table: Dispositions, record: DispositionRecord): void {
    this.#post(this.#bill ?? this.entry ?? UNNAMED, this.#part, table, record);
  }

  #post(subject: Subject, part: string, table: Dispositions, record: DispositionRecord): void {
    const { date, time, sequence, narrative, releaseOrigin } = record;
    const { code, meaning: usual } = lookUp(table, record.disposition, narrative);
    const listed = (code === "22" && RELEASE_DATE_UPDATES.get(releaseOrigin?.code ?? "")) || usual;
    const meaning = hasSlipped(record) ? SLIPPED : listed;
    const details = meaning.opens?.trouble === "request-rejected" ? this.#rejectionDetails : detailsOf(record);
    const posting = { date, time, sequence, code, meaning, narrative, details };
    if (subject === this.entry) this.#loops.at(-1)?.push(posting);
    const key = `${subject.key} ${part}`;
    if (this.histories.get(key)?.postings.push(posting)) return;
    const named = part === "" ? subject : { ...subject, name: `part ${part} of ${subject.name}` };
    this.histories.set(key, { subject: named, postings: [posting] });
  }
}

/** One column late, a hold (51) at 09:19 reads as 95, "bill arrived", and its last digit starts the narrative. */
function hasSlipped({ unreadable, narrative = "" }: DispositionRecord): boolean {
  return (unreadable?.date ?? unreadable?.time) !== undefined && /^\d/.test(narrative);
}

/** The wide WR4's last columns are inferred, so a bill is named by them only if they read as they should. */
function hasSoundIssuer({ masterBillIssuer = "", billType, unreadable }: DataOf<typeof WIDE_WR4>): boolean {
  return /^[A-Z]{4}$/.test(masterBillIssuer) && billType?.meaning !== undefined && unreadable === undefined;
}

function detailsOf({ documentType, releaseDate, quantity, inBondOrEntryNumber }: DispositionRecord): string[] {
  const details: string[] = [];
  if (documentType) details.push(`Document wanted: ${documentType.meaning ?? `type ${documentType.code}`}`);
  if (releaseDate) details.push(`Release date: ${releaseDate}`);
  if (quantity) details.push(`Quantity: ${quantity}`);
  if (inBondOrEntryNumber) details.push(`In-bond or entry: ${inBondOrEntryNumber}`);
  return details;
}
