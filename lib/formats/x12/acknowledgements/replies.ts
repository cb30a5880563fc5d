import type { Severity } from "../../../report/finding.ts";
import type { Output, ReadOptions, Stamp } from "../../format.ts";
import type { Header } from "../syntax/header.ts";
import { MASK } from "../syntax/secrets.ts";
import { isSegmentId, type Segment, textAt } from "../syntax/segment.ts";
import type { Note, Verdict } from "../validation/verdict.ts";
import { Writer } from "./writer.ts";

type Kind = "997" | "999";

const INVALID_CONTENT = "024";

/**
 * How much one interchange's acknowledgements spell out, since they are held until its IEA.
 * AK2 is optional, and AK9 counts every set whether it is listed or not.
 */
interface Budget {
  acceptedSets: number;
  rejectedSets: number;
  notes: number;
}

/** What a group is owed: its 997 or 999 or, if its id or number cannot be echoed in one, a mention in the TA1. */
type Owed = ((stamp: Stamp) => string) | "rejected-unnamed" | "accepted-unnamed";

/** The acknowledgements owed for one interchange. They wait for its trailer, which can still reject every group. */
export class Replies {
  readonly #writer: Writer;
  readonly #kind: Kind | "none";
  readonly #isTa1Wanted: boolean;
  readonly #budget: Budget = { acceptedSets: 10_000, rejectedSets: 100_000, notes: 20_000 };
  #groups: Owed[] = [];

  constructor({ segment: isa, lineEnd }: Header, { acknowledgements }: ReadOptions) {
    this.#kind = acknowledgements?.functional ?? "997";
    this.#writer = new Writer(isa, lineEnd, this.#kind === "999");
    this.#isTa1Wanted = acknowledgements?.interchange === "always" || textAt(isa, 14) === "1";
  }

  startGroup(gs: Segment): GroupReply | undefined {
    if (this.#kind === "none") return undefined;
    return new GroupReply(this.#kind, gs, this.#writer, this.#budget, (owed) => this.#groups.push(owed));
  }

  discard(): void {
    this.#groups = [];
  }

  /** A rejected interchange gets only its TA1: a 997 would speak of groups that were never taken in. */
  send(output: Output, ownOutcome: "A" | "E" | "R", ownNote: string): void {
    let [outcome, note] = [ownOutcome, ownNote];
    if (outcome !== "R" && this.#groups.some((owed) => typeof owed === "string")) {
      outcome = this.#groups.every((owed) => owed === "rejected-unnamed") ? "R" : "E";
      note = INVALID_CONTENT;
    }
    if (outcome !== "A" || this.#isTa1Wanted)
      output.acknowledge("TA1", (stamp) => this.#writer.ta1(outcome, note, stamp));
    if (outcome === "R" || this.#kind === "none") return;
    for (const write of this.#groups) if (typeof write !== "string") output.acknowledge(this.#kind, write);
  }
}

/** The 997 or 999 for one group. */
export class GroupReply {
  readonly #kind: Kind;
  readonly #gs: Segment;
  readonly #writer: Writer;
  readonly #budget: Budget;
  readonly #onFinish: (owed: Owed) => void;
  readonly #sets: { isRejected: boolean; text: string; count: number }[] = [];
  /** The AK5 of a set with nothing wrong. */
  readonly #acceptance: string;
  #received = 0;
  #accepted = 0;
  #hasErrorsNoted = false;

  constructor(kind: Kind, gs: Segment, writer: Writer, budget: Budget, onFinish: (owed: Owed) => void) {
    this.#kind = kind;
    // A copy, since a plain segment keeps its whole piece of the file in memory, and this one is held until the IEA.
    this.#gs = gs.with(gs.values);
    this.#writer = writer;
    this.#budget = budget;
    this.#onFinish = onFinish;
    this.#acceptance = writer.segment(this.#id(5), "A");
  }

  add(st: Segment, { outcome, notes, setCodes }: Verdict): void {
    const isRejected = outcome === "R";
    this.#received += 1;
    if (!isRejected) this.#accepted += 1;
    if (outcome === "E") this.#hasErrorsNoted = true;
    if (this.#budget[isRejected ? "rejectedSets" : "acceptedSets"]-- <= 0) return;

    const [writer, id, number] = [this.#writer, textAt(st, 1), textAt(st, 2)];
    // A set that an AK2 cannot name is told by AK9 alone.
    if (!writer.canEcho(id, 3, 3) || !writer.canEcho(number, 4, 9)) return;
    const convention = this.#kind === "999" ? writer.echo(textAt(st, 3), 35) : "";
    const faults = notes.length > 0 && this.#budget.notes > 0 ? this.#writeNotes(notes) : [];
    this.#budget.notes -= notes.length;
    const header = writer.segment("AK2", id, number, convention);
    const trailer =
      outcome === "A" && setCodes.length === 0
        ? this.#acceptance
        : writer.segment(this.#id(5), outcome, ...setCodes.slice(0, 5));
    this.#sets.push({
      isRejected,
      text: faults.reduce((text, fault) => text + fault, header) + trailer,
      count: faults.length + 2,
    });
  }

  /** `worst` is the gravest finding on the group's own envelope. */
  finish(worst: Severity, declaredCount: string, codes: readonly string[]): void {
    const [writer, gs, received] = [this.#writer, this.#gs, this.#received];
    const accepted = worst === "error" ? 0 : this.#accepted;
    let outcome = worst === "warning" || this.#hasErrorsNoted ? "E" : "A";
    if (worst === "error" || accepted < received) outcome = accepted === 0 ? "R" : "P";
    const [id, number] = [textAt(gs, 1), textAt(gs, 6)];
    if (!writer.canEcho(id, 2, 2) || !/^\d{1,9}$/.test(number)) {
      this.#onFinish(outcome === "R" ? "rejected-unnamed" : "accepted-unnamed");
      return;
    }
    const declared = /^\d{1,6}$/.test(declaredCount) ? Number(declaredCount) : received;
    const version = this.#kind === "999" ? writer.echo(textAt(gs, 8), 12) : "";
    // In a rejected group no set may be called accepted.
    const listed = this.#sets.filter((set) => set.isRejected || worst !== "error");
    const body = [
      writer.segment("AK1", id, number, version),
      ...listed.map(({ text }) => text),
      writer.segment("AK9", outcome, declared, received, accepted, ...codes.slice(0, 5)),
    ];
    const count = listed.reduce((total, set) => total + set.count, 2);
    this.#onFinish(writeLater(writer, this.#kind, gs, body.join(""), count));
  }

  /** An AK3 for each faulty segment, in order, and under it an AK4 for each faulty element. */
  #writeNotes(notes: readonly Note[]): string[] {
    const writer = this.#writer;
    const segments: string[] = [];
    let open: Note | undefined;
    const rank = (note: Note): number => note.position * 2 + (note.element ? 1 : 0);
    for (const note of notes.toSorted((a, b) => rank(a) - rank(b))) {
      const answer = (this.#kind === "999" && note.answer999) || note.answer || "";
      const id = isSegmentId(note.id)
        ? note.id
        : note.id
            .toUpperCase()
            .replace(/[^A-Z0-9]/g, "")
            .slice(0, 3)
            .padEnd(2, "X");
      if (note.element === undefined) {
        segments.push(writer.segment(this.#id(3), id, note.position, "", answer));
        continue;
      }
      if (open?.position !== note.position) segments.push(writer.segment(this.#id(3), id, note.position, "", "8"));
      open = note;
      const { element, component, number, value } = note.element;
      const position = component === undefined ? element : `${element}${writer.component}${component}`;
      const copy = writer.isSafe(value) && !value.includes(MASK) ? writer.echo(value, 99).trimEnd() : "";
      segments.push(writer.segment(this.#id(4), position, number || "", answer, copy));
    }
    return segments;
  }

  #id(level: 3 | 4 | 5): string {
    return `${this.#kind === "999" ? "IK" : "AK"}${level}`;
  }
}

/** Outside the class, so that the function it makes keeps only the finished text in memory. */
function writeLater(writer: Writer, kind: Kind, gs: Segment, body: string, count: number): (stamp: Stamp) => string {
  return (stamp) => writer.functional(kind, gs, body, count, stamp);
}
