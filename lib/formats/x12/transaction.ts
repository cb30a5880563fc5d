import type { Place } from "../../report/finding.ts";
import { LIMITS, Refusal } from "../../report/limits.ts";
import type { Notice } from "../../report/notice.ts";
import { references } from "../../report/reference.ts";
import type { DocumentContent } from "../../report/report.ts";
import { grouped, plural, printable, quote, shorten } from "../../report/text.ts";
import type { Output } from "../format.ts";
import { plainSegment } from "./data.ts";
import type { Guide } from "./definitions/guide.ts";
import type { Description, Transmission } from "./definitions/set.ts";
import { ST } from "./dictionary/envelope.ts";
import { isSameNumber } from "./envelope/control-numbers.ts";
import type { Group } from "./envelope/group.ts";
import type { Interchange } from "./envelope/interchange.ts";
import type { CompiledSet } from "./set-loader.ts";
import { citedIn } from "./shared/mentions.ts";
import { placeOf, type Segment, textAt } from "./syntax/segment.ts";
import { Node } from "./tree.ts";
import { compileElements } from "./validation/compile.ts";
import { checkBinary, checkElements } from "./validation/elements.ts";
import { excusedFaults, faultsGradedAs } from "./validation/excuses.ts";
import { SET_FAULTS as FAULTS } from "./validation/faults.ts";
import { Verdict } from "./validation/verdict.ts";
import { walk } from "./validation/walk.ts";

const ST_ELEMENTS = compileElements(ST.elements, ST.rules);
/** An element takes about this many bytes even when empty, so it counts as that many characters toward the limit. */
const ELEMENT_WEIGHT = 4;
const LONGEST_SUMMARY = 200;
const LONGEST_NOTICE_LINE = 600;

export interface Surroundings {
  output: Output;
  interchange: Interchange;
  group: Group | undefined;
}

/** One transaction set, or one TA1, held until its end and then validated and handed over as a document. */
export class Transaction {
  readonly set: CompiledSet;
  readonly #type: string;
  /** The ST, or the TA1. */
  readonly #first: Segment;
  readonly #around: Surroundings;
  readonly #verdict: Verdict;
  readonly #segments: Segment[] = [];
  readonly #transmission: Transmission;
  #size = 0;
  /** How many segments `#size` counts exactly. It counts the others as if each character were an element. */
  #weighed = 0;
  #weight = 0;

  constructor(type: string, first: Segment, set: CompiledSet, around: Surroundings) {
    this.set = set;
    this.#type = type;
    this.#first = first;
    this.#around = around;
    const { sender, senderScac, date } = around.interchange;
    this.#transmission = { sender, senderScac, sentAt: around.group?.sentAt ?? date };
    this.#verdict = new Verdict(around.output);
    this.#verdict.guide = set.guide?.definition.name;
    this.#verdict.hasShortDates = around.group?.hasShortDates ?? false;
    if (first.id === "ST") first.position = 1;
  }

  add(segment: Segment): void {
    segment.position = this.#segments.push(segment) + 1;
    if (segment.id === "BIN" || segment.id === "BDS") checkBinary(segment, this.#verdict);
    this.#size += segment.plainText === undefined ? weightOf(segment) : ELEMENT_WEIGHT * segment.plainText.length;
    if (this.#size > LIMITS.documentCharacters) this.#weighExactly();
    if (this.#segments.length <= LIMITS.documentRecords && this.#size <= LIMITS.documentCharacters) return;
    const message =
      `This transaction set has more than ${grouped(LIMITS.documentRecords)} segments or ${grouped(LIMITS.documentCharacters)} characters. ` +
      "Ask the sender to split it.";
    throw new Refusal("limit.document-size", message, placeOf(this.#first));
  }

  #weighExactly(): void {
    for (const segment of this.#segments.slice(this.#weighed)) this.#weight += weightOf(segment);
    this.#weighed = this.#segments.length;
    this.#size = this.#weight;
  }

  close(se: Segment): void {
    se.position = this.#segments.length + 2;
    const root = this.#validate(se);
    const [count, number, expected] = [textAt(se, 1), textAt(se, 2), textAt(this.#first, 2)];
    if (number !== expected) {
      const message = `SE02 should repeat the control number in ST02, ${quote(expected)}, but is ${quote(number)}.`;
      this.#verdict.set(FAULTS.numbersDiffer, message, placeOf(se, 2));
    }
    if (!isSameNumber(count, se.position)) {
      const message = `SE01 gives the number of segments as ${quote(count)}, but from ST to SE there are ${grouped(se.position)}.`;
      this.#verdict.set(FAULTS.count, message, placeOf(se, 1));
    }
    this.#deliver(root);
  }

  cutOff(place: Place): void {
    const root = this.#validate(this.#segments.at(-1) ?? this.#first);
    const message = `Transaction set ${quote(textAt(this.#first, 2))} stops here without its SE trailer.`;
    this.#verdict.set(FAULTS.noTrailer, message, { ...place, segment: "SE" });
    this.#deliver(root);
  }

  /** For a TA1, which is a document all by itself. */
  closeAlone(): void {
    this.#segments.push(this.#first);
    this.#deliver(this.#validate(this.#first));
  }

  #validate(end: Segment): Node | undefined {
    const { base, guide } = this.set;
    const [verdict, segments, setId] = [this.#verdict, this.#segments, this.#type];
    if (this.#first.id === "ST") this.#checkHeader();
    if (guide !== undefined) {
      verdict.gradedAs = faultsGradedAs(setId);
      this.#checkEnvelope(guide.definition);
      walk({ expected: guide.expected, setId, verdict, knownIds: base?.expected.ids }, segments, end);
    }
    if (base === undefined) return undefined;

    const { structure, excuses } = base.definition;
    const { group } = this.#around;
    if (excuses !== undefined) verdict.excused = excusedFaults(excuses, group ? textAt(group.gs, 8) : "");
    const { id } = structure.segment;
    const beginning = segments.find((segment) => segment.id === id) ?? (segments[0] ?? end).with([id], { id });
    const root = new Node("", structure, beginning);
    walk({ expected: base.expected, setId, verdict: guide === undefined ? verdict : undefined, root }, segments, end);
    const { sender, senderScac, sentAt } = this.#transmission;
    base.definition.check?.(root, {
      sender,
      senderScac,
      sentAt,
      guideAsks: (check) => guide?.checks.includes(check) ?? false,
      report: (at, severity, code, message) => verdict.rule(at, severity, code, message),
      isRepeat: (key) => this.#around.interchange.seen.repeats(`${setId} ${key}`),
    });
    return root;
  }

  #checkHeader(): void {
    const { base, guide } = this.set;
    const { group } = this.#around;
    const [st, verdict, setId] = [this.#first, this.#verdict, this.#type];
    const number = textAt(st, 2);
    if (base === undefined && !/^\d{3}$/.test(setId)) {
      const message = `ST01 should be a transaction set's three-digit id, but is ${quote(textAt(st, 1))}.`;
      verdict.set(FAULTS.badId, message, placeOf(st, 1));
    } else {
      checkElements(ST_ELEMENTS, st, verdict);
      if (base === undefined && guide === undefined) {
        const message = `We have no definition of transaction set ${setId}. Only its envelope was checked, and it is kept as plain segments.`;
        verdict.set(FAULTS.unknown, message, placeOf(st, 1));
      }
    }
    if (number === "") {
      verdict.set(FAULTS.badNumber, "ST02 should be the set's control number, but is empty.", placeOf(st, 2));
    } else if (group?.setNumbers.repeats(number)) {
      const message = `An earlier set in this group also has the control number ${quote(number)}.`;
      verdict.set(FAULTS.repeatedNumber, message, placeOf(st, 2));
    }
    if (group === undefined || base === undefined || guide?.definition.envelope?.GS01 !== undefined) return;
    const groupId = textAt(group.gs, 1);
    if (base.groups.includes(groupId)) return;
    const message = `A ${setId} belongs in a group whose GS01 is ${base.groups.join(" or ")}, but this one's is ${quote(groupId)}.`;
    verdict.set(FAULTS.group, message, placeOf(group.gs, 1));
  }

  #checkEnvelope({ name, envelope }: Guide): void {
    for (const key in envelope) {
      const segment = key.startsWith("GS") ? this.#around.group?.gs : this.#around.interchange.isa;
      if (segment === undefined) continue;
      const position = Number(key.slice(-2));
      const [value, allowed] = [textAt(segment, position), (envelope[key] as string).split(" ")];
      if (allowed.includes(value)) continue;
      const message = `${key} is ${quote(value)}, but guide ${name} allows only ${allowed.join(", ")}.`;
      this.#verdict.set(FAULTS.envelope, message, placeOf(segment, position));
    }
  }

  #deliver(root: Node | undefined): void {
    const { output, interchange, group } = this.#around;
    const { base } = this.set;
    const transmission = this.#transmission;
    const notices = root && base?.definition.notices?.(root, transmission, this.#segments);
    const wanted = notices?.filter((notice) => typeof notice !== "function" || !output.isVerdictOnly) ?? [];
    group?.add(this.#first, this.#verdict);
    output.document({
      type: base === undefined ? printable(shorten(this.#type, 8)) : this.#type,
      line: this.#first.line,
      test: interchange.isTest,
      findings: this.#verdict.findings,
      notices: wanted.map((notice) => readable(typeof notice === "function" ? notice() : notice)),
      content: (): DocumentContent => {
        const description =
          (root && base?.definition.describe(root.data(), transmission, this.#segments)) ?? this.#describePlain();
        // Assigned, not spread: on Node 20, objects made by a spread with added keys are slow to read.
        return Object.assign(description, {
          summary: printable(shorten(description.summary, LONGEST_SUMMARY)),
          occurredAt: description.occurredAt ?? transmission.sentAt,
          envelope: this.#envelope(),
        });
      },
    });
  }

  #describePlain(): Description {
    const title = this.set.guide?.definition.title ?? `Transaction set ${shorten(this.#type, 8)}`;
    return {
      summary: `${title}: ${plural(this.#segments.length, "segment")}`,
      data: { segments: this.#segments.map(plainSegment) },
      references: references(citedIn(this.#segments)),
    };
  }

  #envelope(): DocumentContent["envelope"] {
    const { interchange, group } = this.#around;
    const st = this.#first.id === "ST" ? this.#first : undefined;
    const from = (segment: Segment | undefined, position: number): string | undefined =>
      segment?.values[position]?.trim() || undefined;
    return {
      senderQualifier: from(interchange.isa, 5),
      sender: from(interchange.isa, 6),
      receiverQualifier: from(interchange.isa, 7),
      receiver: from(interchange.isa, 8),
      interchangeDate: interchange.date,
      interchangeControlNumber: from(interchange.isa, 13),
      groupId: from(group?.gs, 1),
      groupSender: from(group?.gs, 2),
      groupReceiver: from(group?.gs, 3),
      groupDate: group?.sentAt,
      groupControlNumber: from(group?.gs, 6),
      version: from(group?.gs, 8) ?? from(interchange.isa, 12),
      setControlNumber: from(st, 2),
      convention: from(st, 3),
      guide: this.#verdict.guide,
    };
  }
}

function weightOf({ values }: Segment): number {
  return values.reduce((weight, value) => weight + Math.max(value.length + 1, ELEMENT_WEIGHT), 0);
}

/** Every set's notices quote what the partner sent, which may be of any length and hold any character. */
function readable(notice: Notice): Notice {
  const line = (text: string): string => printable(shorten(text, LONGEST_NOTICE_LINE));
  return { ...notice, message: line(notice.message), ...(notice.details && { details: notice.details.map(line) }) };
}
