import { plural, quote } from "../../../report/text.ts";
import { designator } from "../definitions/segment.ts";
import { BINARY_LENGTH_AT } from "../syntax/binary.ts";
import { type Segment, textAt, unpadded } from "../syntax/segment.ts";
import { countDigits, isDate, isTime } from "../values.ts";
import { bitOf, type CodeList, type CompiledElement, type CompiledParts, type CompiledRule } from "./compile.ts";
import { ELEMENT_FAULTS, type Fault, tolerated } from "./faults.ts";

const CODES_LISTED = 20;
/** An acknowledgement has two digits for a position, and no real segment comes near it. */
const LAST_POSITION = 99;

export interface ElementProblem {
  fault: Fault;
  message: string;
  segment: Segment;
  element: number;
  component: number | undefined;
  /** Its number in the data element dictionary. */
  number: number | undefined;
  value: string;
}

export interface ElementListener {
  /** The name of the guide in force. */
  readonly guide: string | undefined;
  /** The version is one before 004010, whose dates have six digits. */
  readonly hasShortDates?: boolean;
  element(problem: ElementProblem): void;
}

type Complaint = readonly [Fault, string];

/** Reports at most one problem for each element of a segment, then every syntax rule that it breaks. */
export function checkElements(expected: CompiledParts, segment: Segment, listener: ElementListener): void {
  if (expected.sound.has(segment)) return;
  const isSound = checkParts(expected, segment.values, segment, undefined, listener);
  if (isSound) expected.sound.learn(expected.parts, segment);
}

/** The splitter takes a BIN's or BDS's data by its length. If it could not, the length is wrong. */
export function checkBinary(segment: Segment, listener: ElementListener): void {
  if (segment.isBinary) return;
  const element = BINARY_LENGTH_AT[segment.id] as number;
  const value = textAt(segment, element);
  const message = `${designator(segment.id, element)} gives the length of the data as ${quote(value)}, but the segment does not end after that many bytes.`;
  const fault = ELEMENT_FAULTS.binaryLength;
  listener.element({ fault, message, segment, element, component: undefined, number: 784, value });
}

/** `composite` is the position of the element whose components `texts` are. True if these parts break no rule. */
function checkParts(
  expected: CompiledParts,
  texts: readonly string[],
  segment: Segment,
  composite: number | undefined,
  listener: ElementListener,
): boolean {
  const { parts, rules } = expected;
  const count = Math.max(parts.length, texts.length);
  let present = 0;
  let isSound = true;
  for (let position = 1; position < count; position++) {
    const part = position < parts.length ? parts[position] : undefined;
    const sent = position < texts.length ? (texts[position] as string) : "";
    const text = unpadded(sent);
    let complaint: Complaint | undefined;
    if (text.length > 0) present |= bitOf(position);
    if (text.length === 0) {
      if (part?.required) complaint = [ELEMENT_FAULTS.missing, "is mandatory, but is empty."];
    } else if (part === undefined) {
      complaint = notDefined(text, expected.known[position] !== undefined, listener.guide);
    } else if (part.components === undefined) {
      complaint = checkValue(part, text, sent.length, listener);
      if (segment.plainText === undefined && !segment.isBinary) complaint ??= checkCharacters(text, segment);
    } else {
      const { component, repetition } = segment.delimiters;
      for (const each of repetition === undefined ? [text] : text.split(repetition, LAST_POSITION)) {
        checkParts(part.components, ["", ...each.split(component)], segment, position, listener);
      }
    }
    if (complaint === undefined) continue;
    isSound = false;
    listener.element(toProblem(complaint, expected, segment, composite, position, text));
    if (position >= LAST_POSITION) break;
  }
  for (const rule of rules) {
    // Most rules are about elements of which none was sent.
    if ((present & rule.mask) === 0 && rule.kind !== "R") continue;
    const position = findBreach(rule, texts);
    if (position === undefined) continue;
    isSound = false;
    // A mandatory element that is missing has been reported already.
    if (rule.kind !== "E" && parts[position]?.required) continue;
    if (listener.hasShortDates && isCentury(segment, position)) continue;
    const names = namesOf(rule, segment, composite);
    const text = unpadded(texts[position] ?? "");
    listener.element(toProblem(describeBreach(rule.kind, names), expected, segment, composite, position, text));
  }
  return isSound;
}

/** Where dates have six digits, DTM05 is their century. Only later did it become one of a pair with DTM06. */
function isCentury(segment: Segment, missing: number): boolean {
  return segment.id === "DTM" && missing === 6 && /^(19|20)$/.test(textAt(segment, 5));
}

function namesOf({ positions }: CompiledRule, { id }: Segment, composite: number | undefined): string[] {
  return positions.map((each) => designator(id, composite ?? each, composite && each));
}

function toProblem(
  [fault, words]: Complaint,
  expected: CompiledParts,
  segment: Segment,
  composite: number | undefined,
  position: number,
  value: string,
): ElementProblem {
  const { label, number } = expected.parts[position] ?? expected.known[position] ?? {};
  const element = composite ?? position;
  const component = composite && position;
  const message = `${designator(segment.id, element, component)}${label ? ` (${label})` : ""} ${words}`;
  return { fault, message, segment, element, component, number, value };
}

function notDefined(text: string, isKnown: boolean, guide: string | undefined): Complaint {
  const found = `holds ${quote(text)}, but`;
  if (guide === undefined) return [ELEMENT_FAULTS.surplus, `${found} we have no name for it. It is kept by position.`];
  return [isKnown ? ELEMENT_FAULTS.notUsed : ELEMENT_FAULTS.surplus, `${found} guide ${guide} does not use it.`];
}

/** Padding counts toward the minimum length, which is what it is for, but not toward the maximum. */
function checkValue(
  expected: CompiledElement,
  text: string,
  sentLength: number,
  listener: ElementListener,
): Complaint | undefined {
  const { type, codes } = expected;
  if (codes?.has(text)) return undefined;
  if (type === "AN" || type === "ID") {
    const length = text.length > expected.max ? [...text].length : Math.min(sentLength, expected.max);
    if (length < expected.min || length > expected.max) return wrongLength(expected, text, length, "character");
  } else if (type === "DT" || type === "TM") {
    if (type === "DT" && !isDate(text)) {
      const century = expected.max === 6 || listener.hasShortDates ? "" : "CC";
      return unreadable(ELEMENT_FAULTS.notDate, expected, `a real date as ${century}YYMMDD`, text);
    }
    if (type === "TM" && !isTime(text)) return unreadable(ELEMENT_FAULTS.notTime, expected, "a time as HHMM", text);
    if (type === "DT" && text.length === 6 && listener.hasShortDates) return undefined;
    if (text.length < expected.min || text.length > expected.max)
      return wrongLength(expected, text, text.length, "digit");
  } else {
    const digits = countDigits(text, type === "R");
    if (digits === 0) {
      const form = type === "R" ? "a number" : "digits with no decimal point";
      return unreadable(ELEMENT_FAULTS.notNumber, expected, form, text);
    }
    if (digits < expected.min || digits > expected.max) return wrongLength(expected, text, digits, "digit");
  }
  return codes && wrongCode(text, codes, expected.knownCodes?.has(text) ?? false, listener.guide);
}

function unreadable(fault: Fault, { required, isEssential }: CompiledElement, form: string, text: string): Complaint {
  return [required || isEssential ? fault : tolerated(fault), `should be ${form}, but is ${quote(text)}.`];
}

function wrongLength({ min, max }: CompiledElement, text: string, length: number, unit: string): Complaint {
  const isShort = length < min;
  const bound = min === max ? "" : isShort ? "at least " : "at most ";
  return [
    isShort ? ELEMENT_FAULTS.tooShort : ELEMENT_FAULTS.tooLong,
    `should have ${bound}${plural(isShort ? min : max, unit)}, but ${quote(text)} has ${length}.`,
  ];
}

export function wrongCode(text: string, codes: CodeList, isKnown: boolean, guide: string | undefined): Complaint {
  if (guide === undefined) {
    return [ELEMENT_FAULTS.unknownCode, `is ${quote(text)}, a code whose meaning we do not know. It is kept as sent.`];
  }
  const all = [...codes.keys()];
  const listed = all.slice(0, CODES_LISTED).join(", ");
  const rest = all.length > CODES_LISTED ? ` and ${all.length - CODES_LISTED} more` : "";
  return [
    isKnown ? ELEMENT_FAULTS.codeNotUsed : ELEMENT_FAULTS.unknownCode,
    `is ${quote(text)}, but guide ${guide} allows only ${listed}${rest}.`,
  ];
}

function checkCharacters(text: string, { delimiters: { component, repetition } }: Segment): Complaint | undefined {
  if (!/[^ -~]/.test(text) && !text.includes(component) && !text.includes(repetition ?? component)) return undefined;
  const found = [...text].find((character) => character === component || character === repetition || character < " ");
  if (found === undefined) return undefined;
  const name =
    found === component
      ? "the component separator"
      : found === repetition
        ? "the repetition separator"
        : "a control character";
  return [ELEMENT_FAULTS.character, `should be a single value, but ${quote(text)} holds ${name}.`];
}

function isPresent(texts: readonly string[], position: number): boolean {
  return position < texts.length && unpadded(texts[position] as string) !== "";
}

/** The element to blame if a syntax rule is broken: the first one missing, or the second of those that exclude each other. */
export function findBreach({ kind, positions }: CompiledRule, texts: readonly string[]): number | undefined {
  let present = 0;
  for (const position of positions) if (isPresent(texts, position)) present += 1;
  if (kind === "E") return present > 1 ? positions.filter((position) => isPresent(texts, position))[1] : undefined;
  if (kind === "R") return present === 0 ? positions[0] : undefined;
  if (present === 0 || present === positions.length) return undefined;
  if (kind !== "P" && !isPresent(texts, positions[0] as number)) return undefined;
  if (kind === "L" && present > 1) return undefined;
  return positions.find((position) => !isPresent(texts, position));
}

function describeBreach(kind: string, names: readonly string[]): Complaint {
  const [first, ...rest] = names;
  switch (kind) {
    case "E":
      return [ELEMENT_FAULTS.excluded, `is one too many: only one of ${names.join(", ")} may be sent.`];
    case "R":
      return [ELEMENT_FAULTS.conditional, `is empty, but at least one of ${names.join(", ")} is required.`];
    case "P":
      return [ELEMENT_FAULTS.conditional, `is empty, but ${names.join(" and ")} must be sent together or not at all.`];
    default:
      return [
        ELEMENT_FAULTS.conditional,
        `is empty, but ${first} is present and needs ${rest.join(kind === "C" ? " and " : " or ")}.`,
      ];
  }
}
