import type { Stamp } from "../../format.ts";
import { ID_QUALIFIER, isUsableIsa11, isUsableIsa16 } from "../envelope/isa.ts";
import { ISA_WIDTHS } from "../syntax/header.ts";
import { MASK } from "../syntax/secrets.ts";
import { type Segment, textAt } from "../syntax/segment.ts";
import { isDate, isTime } from "../values.ts";

const VERSION_999 = "005010X231A1";
const ENVELOPE_999 = "00501";

/** What does not show, ends a line, or takes two of an element's fixed places. */
const UNFIT_FOR_ISA = /[\p{C}\p{Zl}\p{Zp}\u{10000}-\u{10ffff}]/gu;

/** A damaged ISA can give one character for two delimiters, or half a character for one. It gets the usual ones. */
function withWritableDelimiters(isa: Segment): Segment {
  const { element, component, terminator } = isa.delimiters;
  const isWritable =
    element !== terminator && !/[\ud800-\udfff]/.test(element + component + terminator + isa.values[11]);
  if (isWritable) return isa;
  const delimiters = { element: "*", component: ">", repetition: undefined, terminator: "~" };
  return isa.with(
    isa.values.map((value, position) => (position === 11 ? "U" : value)),
    { delimiters },
  );
}

/** Writes segments in the delimiters of the interchange being answered, and addresses them back to its sender. */
export class Writer {
  readonly component: string;
  readonly #isa: Segment;
  readonly #unsafe: RegExp;
  readonly #terminator: string;
  /** The sender's, or a spare one for an envelope that must have one. */
  readonly #repetition: string;

  constructor(received: Segment, lineEnd: string | undefined, writes999: boolean) {
    const isa = withWritableDelimiters(received);
    const { element, component, repetition, terminator } = isa.delimiters;
    const spare = [">", ":", "<", "\\"].find((each) => ![element, repetition, terminator].includes(each)) as string;
    this.component = isUsableIsa16(component, isa) ? component : spare;
    this.#isa = isa;
    this.#terminator = terminator === "\n" ? (lineEnd ?? terminator) : terminator;
    const taken = [element, this.component, terminator];
    this.#repetition = [repetition, "^", "!", "{", "}"].find((each) => each && !taken.includes(each)) as string;
    const reserved = repetition !== undefined || writes999 ? [...taken, this.#repetition] : taken;
    this.#unsafe = new RegExp(`[\\x00-\\x1f\\x7f-\\x9f${reserved.join("").replace(/[\\\]^-]/g, "\\$&")}]`);
  }

  /** Whether a value can be copied into an element without breaking the syntax. */
  isSafe(text: string): boolean {
    return !this.#unsafe.test(text);
  }

  /** Whether an id or a control number can be copied as it is. A changed one would name something else. */
  canEcho(text: string, min: number, max: number): boolean {
    return text.length >= min && text.length <= max && this.isSafe(text) && !text.includes(MASK);
  }

  /** A partner's value, less whatever would break the syntax or overflow the element. */
  echo(text: string, max: number): string {
    if (text.length <= max && this.isSafe(text)) return text;
    return [...text]
      .filter((character) => this.isSafe(character))
      .slice(0, max)
      .join("");
  }

  segment(...values: readonly (string | number)[]): string {
    const { element } = this.#isa.delimiters;
    const last = values.findLastIndex((value) => value !== "");
    let text = String(values[0]);
    for (let at = 1; at <= last; at++) text += element + values[at];
    return text + this.#terminator;
  }

  /** It has no level above to turn to, so zeros stand for a number that is none, and now for a date or time. */
  ta1(outcome: string, note: string, stamp: Stamp): string {
    const [date, time, number] = [textAt(this.#isa, 9), textAt(this.#isa, 10), textAt(this.#isa, 13)];
    const now = digitsOf(stamp.time);
    const ta1 = this.segment(
      "TA1",
      (/^\d{1,9}$/.test(number) ? number : "").padStart(9, "0"),
      date.length === 6 && isDate(date) ? date : now.date.slice(2),
      time.length === 4 && isTime(time) ? time : now.time,
      outcome,
      note,
    );
    return this.#interchange(ta1, 0, stamp, false);
  }

  /** `body` is the `count` segments between ST and SE. */
  functional(kind: "997" | "999", gs: Segment, body: string, count: number, stamp: Stamp): string {
    const { date, time } = digitsOf(stamp.time);
    // A suffix such as X222A1 names the guide of the set being answered, which is not the 997's.
    const sent = /^\d{6}(?:[A-WYZ]\w{0,5})?/.exec(textAt(gs, 8))?.[0] ?? "004010";
    const version = kind === "999" ? VERSION_999 : sent;
    const [from, to] = [this.#application(textAt(gs, 3), 7), this.#application(textAt(gs, 2), 5)];
    const group =
      this.segment(
        "GS",
        "FA",
        from,
        to,
        version < "004000" ? date.slice(2) : date,
        time,
        stamp.controlNumber,
        "X",
        version,
      ) +
      this.segment("ST", kind, "0001", kind === "999" ? VERSION_999 : "") +
      body +
      this.segment("SE", count + 2, "0001") +
      this.segment("GE", 1, stamp.controlNumber);
    return this.#interchange(group, 1, stamp, kind === "999");
  }

  #interchange(content: string, groups: number, stamp: Stamp, is999: boolean): string {
    const { date, time } = digitsOf(stamp.time);
    const number = String(stamp.controlNumber).padStart(9, "0");
    const usage = textAt(this.#isa, 15);
    const noPassword = ["00", " ".repeat(10)];
    const header = this.segment(
      "ISA",
      ...noPassword,
      ...noPassword,
      ...this.#party(7),
      ...this.#party(5),
      date.slice(2),
      time,
      ...(is999 ? [this.#repetition, ENVELOPE_999] : this.#standardAndVersion()),
      number,
      "0",
      /^[TI]$/.test(usage) ? usage : "P",
      this.component,
    );
    return header + content + this.segment("IEA", groups, number);
  }

  /** ISA11 and ISA12 as they were sent, if they are valid. */
  #standardAndVersion(): [string, string] {
    const isa = this.#isa;
    const [standard = "", sent] = [isa.values[11], textAt(isa, 12)];
    const version = /^0\d{4}$/.test(sent) ? sent : "00401";
    if (isUsableIsa11(standard, isa) && standard !== isa.delimiters.terminator) return [standard, version];
    return [version < "00402" ? "U" : this.#repetition, version];
  }

  /** A qualifier and the id after it. What was invalid in the inbound ISA must not make the answer invalid too. */
  #party(position: 5 | 7): [qualifier: string, id: string] {
    const [qualifier, id] = [this.#fixed(position), this.#fixed(position + 1)];
    return [ID_QUALIFIER.test(qualifier) ? qualifier : "ZZ", id.trim() === "" ? "UNKNOWN".padEnd(id.length) : id];
  }

  /** GS02 or GS03 or, if that is unusable, the same party's id in the ISA. */
  #application(code: string, party: 5 | 7): string {
    const echoed = this.echo(code, 15).trim();
    return echoed.length >= 2 ? echoed : this.echo(this.#party(party)[1], 15).trim();
  }

  /** An element of the inbound ISA at its proper width. Only the element separator and terminator can harm an ISA. */
  #fixed(position: number): string {
    const width = ISA_WIDTHS[position] as number;
    return (this.#isa.values[position] ?? "")
      .replaceAll(this.#isa.delimiters.terminator, "")
      .replaceAll(this.#isa.delimiters.element, "")
      .replaceAll(MASK, "")
      .replace(UNFIT_FOR_ISA, "")
      .trim()
      .slice(0, width)
      .padEnd(width);
  }
}

/** In UTC. */
function digitsOf(moment: Date): { date: string; time: string } {
  const digits = moment.toISOString().replace(/\D/g, "");
  return { date: digits.slice(0, 8), time: digits.slice(8, 12) };
}
