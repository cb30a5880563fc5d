import type { Finding, Place, Severity } from "../../../report/finding.ts";
import { LIMITS } from "../../../report/limits.ts";
import type { Output } from "../../format.ts";
import { placeOf, type Segment, textAt } from "../syntax/segment.ts";
import type { ElementRef } from "../tree.ts";
import type { ElementListener, ElementProblem } from "./elements.ts";
import { type Fault, SET_FAULTS } from "./faults.ts";

/** Past this, the findings of one set are not even counted. */
const FINDINGS_COUNTED = 1_000_000;
/** More faults than anyone would read in one set's acknowledgement. */
const NOTES_KEPT = 200;

type Answer = Pick<Fault, "answer" | "answer999">;

/** A fault as an acknowledgement tells it: of a segment, or with `element` of one of its elements. */
export interface Note extends Answer {
  id: string;
  position: number;
  element?: Pick<ElementProblem, "element" | "component" | "number" | "value">;
}

/** Everything wrong with one set. Findings and acknowledgement both come from here, so they cannot disagree. */
export class Verdict implements ElementListener {
  readonly findings: Finding[] = [];
  readonly notes: Note[] = [];
  /** For AK502 to AK506. */
  readonly setCodes: string[] = [];
  /** Accepted, accepted with errors noted, or rejected. */
  outcome: "A" | "E" | "R" = "A";
  guide: string | undefined;
  hasShortDates = false;
  /** Faults that are only `info` in this set. */
  excused: ReadonlySet<Fault> | undefined;
  /** From `faultsGradedAs`. */
  gradedAs: ReadonlyMap<Fault, Fault> | undefined;
  readonly #output: Output;
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  readonly #lastKept: Partial<Record<Severity, Finding>> = {};

  constructor(output: Output) {
    this.#output = output;
  }

  element(problem: ElementProblem): void {
    const { fault, message, segment, element, component } = problem;
    if (!this.#add(this.#severityOf(fault), fault.code, message, placeOf(segment, element, component))) return;
    this.#note({
      id: segment.id,
      position: segment.position,
      answer: fault.answer,
      answer999: fault.answer999,
      element: problem,
    });
  }

  /** `id` differs from the segment's own when it names one that is missing before it. */
  segment(fault: Fault, message: string, segment: Segment, id: string = segment.id): void {
    const place = id === segment.id ? placeOf(segment) : { ...placeOf(segment), segment: id };
    if (!this.#add(this.#severityOf(fault), fault.code, message, place)) return;
    this.#note({ id, position: segment.position, answer: fault.answer, answer999: fault.answer999 });
  }

  set(fault: Fault, message: string, place: Place): void {
    const { outcome } = this;
    if (!this.#add(fault.severity, fault.code, message, place)) return;
    // That we have no definition is not the sender's error.
    if (fault === SET_FAULTS.unknown && this.outcome !== "R") this.outcome = outcome;
    else if (fault.answer !== undefined) this.#addSetCode(fault.answer);
  }

  /**
   * A rule beyond syntax. An acknowledgement speaks of syntax, so it says nothing of a doubt. A rejection it must tell,
   * and X12 has no code for one, so the nearest stands: an invalid value at that place.
   */
  rule({ segment, element }: ElementRef, severity: Severity, code: string, message: string): void {
    if (this.#keep(severity, code, message, placeOf(segment, element?.position)) !== "error") return;
    this.outcome = "R";
    const { id, position } = segment;
    if (element === undefined) {
      this.#note({ id, position, answer: "8" });
      return;
    }
    const value = textAt(segment, element.position);
    const number = "number" in element ? element.number : undefined;
    this.#note({
      id,
      position,
      answer: value === "" ? "2" : "7",
      element: { element: element.position, component: undefined, number, value },
    });
  }

  #severityOf(fault: Fault): Severity {
    if (this.guide === undefined) return this.excused?.has(fault) ? "info" : fault.severity;
    const [severity, other] = [fault.guided ?? fault.severity, this.gradedAs?.get(fault)];
    return other ? this.#output.grade({ severity, code: other.code, message: "" }).severity : severity;
  }

  /** True if the finding, once graded, is serious enough to tell the sender. */
  #add(severity: Severity, code: string, message: string, place: Place): boolean {
    const graded = this.#keep(severity, code, message, place);
    if (graded === "error") this.outcome = "R";
    else if (graded === "warning" && this.outcome === "A") this.outcome = "E";
    return graded !== "info";
  }

  /** Gives the severity that the finding ended with. */
  #keep(severity: Severity, code: string, message: string, place: Place): Severity {
    const finding = this.#output.grade({ severity, code, message, ...place });
    const count = ++this.#counts[finding.severity];
    if (count <= LIMITS.findingsKept) this.#lastKept[finding.severity] = finding;
    // Findings past the limit are counted but never shown, so the last one kept stands in for them.
    if (count <= FINDINGS_COUNTED) this.findings.push(this.#lastKept[finding.severity] as Finding);
    return finding.severity;
  }

  #note(note: Note): void {
    if (this.notes.length < NOTES_KEPT) this.notes.push(note);
    this.#addSetCode("5");
  }

  #addSetCode(code: string): void {
    if (!this.setCodes.includes(code)) this.setCodes.push(code);
  }
}
