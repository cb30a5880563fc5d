import type { Place } from "../../../report/finding.ts";
import { plural, quote } from "../../../report/text.ts";
import { dateTime } from "../../../values/dates.ts";
import type { Mark, Output, ReadOptions } from "../../format.ts";
import { Replies } from "../acknowledgements/replies.ts";
import { designator } from "../definitions/segment.ts";
import { type Header, ISA_WIDTHS } from "../syntax/header.ts";
import { placeOf, type Segment, textAt } from "../syntax/segment.ts";
import { INTERCHANGE_FAULTS as FAULTS, type Fault } from "../validation/faults.ts";
import { readDate, readTime } from "../values.ts";
import { isSameNumber, Seen } from "./control-numbers.ts";
import { findInvalidValues, findUnpadded, isUsableIsa16 } from "./isa.ts";

/** IEA01 has five digits. */
const MOST_GROUPS = 99_999;
const REJECTED = "Nothing in the interchange was accepted.";

/** From an ISA to its IEA, or the segments of a file that has lost its ISA. */
export class Interchange {
  /** Undefined if it is missing or cannot be read. Then there is nobody to answer. */
  readonly isa: Segment | undefined;
  readonly replies: Replies | undefined;
  readonly sender: string;
  readonly senderScac: string | undefined;
  readonly date: string | undefined;
  readonly isTest: boolean;
  /** The keys that its sets' rules have asked about with `isRepeat`. */
  readonly seen = new Seen();
  readonly groupNumbers = new Seen();
  readonly #output: Output;
  readonly #mark: Mark;
  #groups = 0;
  #acknowledgementGroups = 0;
  #ta1s = 0;
  #outcome: "A" | "E" | "R" = "A";
  #note = "000";

  /** `start` is its header, or the place where one should have been. */
  constructor(start: Header | Place, output: Output, options: ReadOptions) {
    this.#output = output;
    this.#mark = output.mark();
    if (!("fault" in start)) {
      this.report(
        FAULTS.noHeader,
        "There is no ISA header above this segment, so its sender and delimiters are unknown.",
        start,
      );
    } else if (start.segment.values.length > 2) {
      this.isa = start.segment;
      this.replies = new Replies(start, options);
      this.#checkHeader(start, options);
    } else if (start.fault === "unreadable") {
      const message =
        "The ISA header should have 16 elements, each after the same separator, but cannot be cut into them.";
      this.report(FAULTS.unreadable, message, placeOf(start.segment));
    }
    this.sender = this.#value(6);
    this.senderScac = this.#value(5) === "02" && /^[A-Z]{4}$/.test(this.sender) ? this.sender : undefined;
    this.date = dateTime(readDate(this.#value(9)), readTime(this.#value(10)));
    this.isTest = this.#value(15) === "T";
  }

  /** An element of the ISA, without its padding. */
  #value(position: number): string {
    return this.isa?.values[position]?.trim() ?? "";
  }

  countGroup(holdsAcknowledgements: boolean): void {
    this.#groups += 1;
    if (holdsAcknowledgements) this.#acknowledgementGroups += 1;
    if (this.#groups > MOST_GROUPS) this.replies?.discard();
  }

  countTa1(): void {
    this.#ta1s += 1;
  }

  report(fault: Fault, message: string, place: Place, note: string | undefined = fault.answer): void {
    const { code } = fault;
    const { severity } = this.#output.grade({ severity: fault.severity, code, message });
    this.#output.finding({
      severity,
      code,
      message: severity === "error" ? `${message} ${REJECTED}` : message,
      ...place,
    });
    // Padding that we could do without is no reason for a TA1.
    const isNoted = severity === "warning" && fault !== FAULTS.unpadded;
    const outcome = severity === "error" ? "R" : isNoted ? "E" : "A";
    if (outcome <= this.#outcome) return;
    this.#outcome = outcome;
    this.#note = note ?? "024";
  }

  close(iea: Segment, isTerminated: boolean): void {
    const [count, number] = [textAt(iea, 1), textAt(iea, 2)];
    const isSame = this.isa === undefined || isSameNumber(number, this.#value(13));
    if (!isSame && !isTerminated && number.length < 9) {
      this.cutOff(placeOf(iea));
      return;
    }
    if (!isSame) {
      const message = `IEA02 should repeat the control number in ISA13, ${quote(this.#value(13))}, but is ${quote(number)}.`;
      this.report(FAULTS.numbersDiffer, message, placeOf(iea, 2));
    }
    // Some senders count a lone TA1 as a group.
    const isCounted = isSameNumber(count, this.#groups) || (this.#groups === 0 && isSameNumber(count, this.#ta1s));
    if (!isCounted || this.#groups > MOST_GROUPS) {
      const message = `IEA01 gives the number of groups as ${quote(count)}, but the interchange has ${plural(this.#groups, "group")}.`;
      this.report(FAULTS.count, message, placeOf(iea, 1));
    }
    this.#finish();
  }

  cutOff(place: Place): void {
    // A missing ISA is already reported, so its missing IEA needs no second finding.
    if (this.isa !== undefined || this.#outcome !== "R") {
      this.report(
        FAULTS.cutOff,
        "The interchange stops here without its IEA trailer, so it was probably cut off.",
        place,
      );
    }
    this.#finish();
  }

  #finish(): void {
    if (this.#outcome === "R") this.#output.rejectSince(this.#mark);
    // Answering an acknowledgement could set two systems answering each other for ever.
    const isOnlyAcknowledgements = this.#groups === this.#acknowledgementGroups && this.#groups + this.#ta1s > 0;
    if (!isOnlyAcknowledgements) this.replies?.send(this.#output, this.#outcome, this.#note);
  }

  #checkHeader({ segment: isa, fault }: Header, { senderIds, receiverIds }: ReadOptions): void {
    const end = placeOf(isa, 17);
    if (fault === "element-separator") {
      this.report(
        FAULTS.invalid,
        `ISA15 should be followed by the element separator ${quote(isa.delimiters.element)}.`,
        end,
        "026",
      );
    } else if (fault === "terminator" && isUsableIsa16(isa.delimiters.component, isa)) {
      // With ISA16 left empty the terminator stands in its place, and it is ISA16 that is reported.
      this.report(FAULTS.invalid, "The ISA should end with the same terminator as the segments after it.", end, "004");
    }
    const invalid = fault === "cut-off" ? [] : findInvalidValues(isa);
    for (const { position, note, message } of invalid)
      this.report(FAULTS.invalid, message, placeOf(isa, position), note);

    const unpadded = invalid.length === 0 && fault === undefined ? findUnpadded(isa) : undefined;
    if (unpadded !== undefined) {
      const message = `${designator("ISA", unpadded)} should be padded to exactly ${plural(ISA_WIDTHS[unpadded] ?? 0, "character")}, but has ${isa.values[unpadded]?.length}.`;
      this.report(FAULTS.unpadded, message, placeOf(isa, unpadded));
    }
    const sender = this.#value(6);
    if (senderIds !== undefined && !senderIds.some((id) => id.trim() === sender)) {
      this.report(
        FAULTS.sender,
        `The sender id in ISA06, ${quote(sender)}, is not one that this partner may use.`,
        placeOf(isa, 6),
      );
    }
    const receiver = this.#value(8);
    if (receiverIds !== undefined && !receiverIds.some((id) => id.trim() === receiver)) {
      const message = `The receiver id in ISA08, ${quote(receiver)}, is not one that this partner may send to.`;
      this.report(FAULTS.receiver, message, placeOf(isa, 8));
    }
    const number = this.#value(13).padStart(9, "0");
    if (this.#output.isControlNumberReused([this.#value(5), sender, this.#value(15), number].join("/"))) {
      const message = `${quote(sender)} has already used the control number ${quote(number)} for an interchange with other content, so this one needs a new ISA13.`;
      this.report(FAULTS.reused, message, placeOf(isa, 13));
    }
  }
}
