import type { Place, Severity } from "../../../report/finding.ts";
import { plural, quote } from "../../../report/text.ts";
import { dateTime } from "../../../values/dates.ts";
import type { Mark, Output } from "../../format.ts";
import type { GroupReply } from "../acknowledgements/replies.ts";
import { GS } from "../dictionary/envelope.ts";
import { placeOf, type Segment, textAt } from "../syntax/segment.ts";
import { compileElements } from "../validation/compile.ts";
import { checkElements } from "../validation/elements.ts";
import { GROUP_FAULTS as FAULTS, type Fault } from "../validation/faults.ts";
import type { Verdict } from "../validation/verdict.ts";
import { readDate, readTime } from "../values.ts";
import { isSameNumber, Seen } from "./control-numbers.ts";
import type { Interchange } from "./interchange.ts";

const GS_ELEMENTS = compileElements(GS.elements, GS.rules);
/** The AK905 code for a fault in GS01, GS06 or GS08. The other elements have none. */
const GS_ANSWERS: Readonly<Record<number, string>> = { 1: "1", 6: "6", 8: "2" };
const ACKNOWLEDGEMENT_SETS: readonly string[] = ["997", "999"];

/** From a GS to its GE. */
export class Group {
  readonly gs: Segment;
  readonly sentAt: string | undefined;
  /** Before version 004010, a date has no century. */
  readonly hasShortDates: boolean;
  readonly setNumbers = new Seen();
  readonly #interchange: Interchange;
  readonly #output: Output;
  readonly #mark: Mark;
  readonly #reply: GroupReply | undefined;
  readonly #codes = new Set<string>();
  #worst: Severity = "info";
  #sets = 0;
  #acknowledgementSets = 0;

  constructor(gs: Segment, interchange: Interchange, output: Output) {
    this.gs = gs;
    this.sentAt = dateTime(readDate(textAt(gs, 4)), readTime(textAt(gs, 5)));
    this.hasShortDates = /^00(?:[1-3]|400)/.test(textAt(gs, 8));
    this.#interchange = interchange;
    this.#output = output;
    this.#mark = output.mark();
    this.#reply = interchange.replies?.startGroup(gs);
    checkElements(GS_ELEMENTS, gs, {
      guide: undefined,
      element: ({ fault, message, element }) =>
        this.report({ ...fault, answer: GS_ANSWERS[element] }, message, placeOf(gs, element)),
    });
    const number = textAt(gs, 6);
    if (number !== "" && interchange.groupNumbers.repeats(number.replace(/^0+(?=.)/, ""))) {
      const message = `An earlier group in this interchange also has the control number ${quote(number)}.`;
      this.report(FAULTS.repeatedNumber, message, placeOf(gs, 6));
    }
  }

  add(st: Segment, verdict: Verdict): void {
    this.#sets += 1;
    if (ACKNOWLEDGEMENT_SETS.includes(textAt(st, 1))) this.#acknowledgementSets += 1;
    this.#reply?.add(st, verdict);
  }

  report({ code, answer, severity: usual }: Fault, message: string, place: Place): void {
    const { severity } = this.#output.grade({ severity: usual, code, message });
    const consequence = severity === "error" ? " Nothing in the group was accepted." : "";
    this.#output.finding({ severity, code, message: message + consequence, ...place });
    if (severity === "info") return;
    if (this.#worst !== "error") this.#worst = severity;
    if (answer !== undefined) this.#codes.add(answer);
  }

  close(ge: Segment): void {
    const [count, number, expected] = [textAt(ge, 1), textAt(ge, 2), textAt(this.gs, 6)];
    if (!isSameNumber(number, expected)) {
      const message = `GE02 should repeat the control number in GS06, ${quote(expected)}, but is ${quote(number)}.`;
      this.report(FAULTS.numbersDiffer, message, placeOf(ge, 2));
    }
    if (!isSameNumber(count, this.#sets)) {
      const message = `GE01 gives the number of transaction sets as ${quote(count)}, but the group has ${plural(this.#sets, "set")}.`;
      this.report(FAULTS.count, message, placeOf(ge, 1));
    }
    this.#finish(count);
  }

  cutOff(place: Place): void {
    this.report(FAULTS.noTrailer, `Group ${quote(textAt(this.gs, 6))} stops here without its GE trailer.`, place);
    this.#finish("");
  }

  #finish(declaredCount: string): void {
    if (this.#worst === "error") this.#output.rejectSince(this.#mark);
    const holdsAcknowledgements =
      this.#sets > 0 ? this.#acknowledgementSets === this.#sets : textAt(this.gs, 1) === "FA";
    this.#interchange.countGroup(holdsAcknowledgements);
    if (!holdsAcknowledgements) this.#reply?.finish(this.#worst, declaredCount, [...this.#codes]);
  }
}
