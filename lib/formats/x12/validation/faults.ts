import type { CommonCode } from "../../../report/common-codes.ts";
import type { Severity } from "../../../report/finding.ts";

/** One kind of finding, with everything that follows from it. */
export interface Fault {
  code: string;
  /** For `tradedrop explain`. Absent for the codes that all formats share. */
  title?: string;
  advice?: string;
  severity: Severity;
  /** Its severity where a guide is in force, if that differs. */
  guided?: Severity;
  /** How an acknowledgement answers it: in AK304, AK403, AK502, AK905 or TA105. */
  answer?: string;
  /** How a 999 answers it, if that differs. */
  answer999?: string;
}

const CORRECT = "Ask the sender to correct it and send the document again.";
const CORRECT_OR_RELAX = `${CORRECT} If their way is acceptable, lower this code's severity in the partner's configuration.`;

type Handling = Pick<Fault, "severity" | "guided" | "advice">;

const INVALID: Handling = { severity: "error", advice: CORRECT };
const INCOMPLETE: Handling = {
  severity: "error",
  advice: "Part of it may have been lost on the way. Ask the sender to send it again.",
};
/** Real senders break these rules every day, so only a guide rejects for them. */
const TOLERATED: Handling = { severity: "warning", guided: "error", advice: CORRECT_OR_RELAX };
const EXTRA: Handling = {
  severity: "info",
  guided: "error",
  advice:
    "Without a guide it is kept and nothing need be done. With one, the sender must leave it out or the guide must allow it.",
};

function fault(handling: Handling, code: string, title: string, answer?: string, answer999?: string): Fault {
  return { ...handling, code, title, answer, answer999 };
}

/** An unreadable value that the document can do without. It is kept by position, and only a guide rejects for it. */
export function tolerated(unreadable: Fault): Fault {
  return { ...unreadable, severity: "warning", guided: "error" };
}

// biome-ignore format: one code a line
export const ELEMENT_FAULTS = {
  missing: fault(INVALID, "x12.element-missing", "A mandatory element is missing", "1"),
  conditional: fault(TOLERATED, "x12.element-required", "An element that another one calls for is missing", "2"),
  surplus: fault(EXTRA, "x12.element-unknown", "A segment has more elements than its definition", "3"),
  notUsed: fault(EXTRA, "x12.element-not-used", "The guide does not use an element", "10", "I10"),
  tooShort: fault(TOLERATED, "x12.element-too-short", "An element is too short", "4"),
  tooLong: fault(TOLERATED, "x12.element-too-long", "An element is too long", "5"),
  notNumber: fault(INVALID, "x12.element-not-numeric", "A number cannot be read", "6"),
  character: fault({ severity: "warning", advice: "The text is kept whole. Ask the sender for separators that never occur in their data." }, "x12.element-character", "An element holds a separator or control character", "6"),
  unknownCode: fault(EXTRA, "x12.code-unknown", "A code is in no list", "7"),
  codeNotUsed: fault(EXTRA, "x12.code-not-used", "The guide does not use a code", "7", "I6"),
  notDate: fault(INVALID, "x12.element-not-date", "A date cannot be read", "8"),
  notTime: fault(INVALID, "x12.element-not-time", "A time cannot be read", "9"),
  binaryLength: fault(INCOMPLETE, "x12.binary-length", "A BIN or BDS does not hold as many bytes as it says", "6"),
  excluded: fault(TOLERATED, "x12.element-excluded", "Two elements that exclude each other are both present", "10"),
} satisfies Record<string, Fault>;

// biome-ignore format: one code a line
export const SEGMENT_FAULTS = {
  badId: fault({ ...TOLERATED, advice: "Look for a segment terminator inside the text before it." }, "x12.segment-id", "A segment does not start with an id", "1"),
  unexpected: fault(EXTRA, "x12.segment-unexpected", "A segment is outside the loop it belongs to", "2"),
  missing: fault(TOLERATED, "x12.segment-missing", "A mandatory segment is missing", "3"),
  noBeginning: fault(INVALID, "x12.beginning-missing", "A set lacks its beginning segment", "3"),
  loopOverMax: fault(TOLERATED, "x12.loop-over-maximum", "A loop repeats too often", "4"),
  overMax: fault(TOLERATED, "x12.segment-over-maximum", "A segment repeats too often", "5"),
  unknown: fault(EXTRA, "x12.segment-unknown", "A segment is not part of the set", "6"),
  notUsed: fault(EXTRA, "x12.segment-not-used", "The guide does not use a segment", "2", "I4"),
  outOfOrder: fault(TOLERATED, "x12.segment-out-of-order", "A segment is out of order", "7"),
} satisfies Record<string, Fault>;

// biome-ignore format: one code a line
export const SET_FAULTS = {
  unknown: fault({ severity: "info", advice: "It is kept as plain segments. Write a guide for it to have it validated." }, "x12.set-unknown", "We have no definition of a transaction set", "1"),
  envelope: fault({ severity: "error", advice: CORRECT_OR_RELAX }, "x12.guide-envelope", "The envelope is not as the guide requires", "1"),
  group: fault({ severity: "warning", advice: "The set was read as usual. Ask the sender to correct GS01." }, "x12.group-id-unexpected", "A set came in a group meant for other sets"),
  noTrailer: fault(INCOMPLETE, "x12.set-trailer-missing", "A set has no SE", "2"),
  numbersDiffer: fault(INVALID, "x12.set-control-numbers-differ", "ST02 and SE02 differ", "3"),
  count: fault(INCOMPLETE, "x12.set-segment-count", "SE01 is not the number of segments", "4"),
  badId: fault(INVALID, "x12.set-id", "ST01 is missing or invalid", "6"),
  badNumber: fault(INVALID, "x12.set-control-number", "ST02 is missing", "7"),
  repeatedNumber: fault({ severity: "error", advice: "Ask the sender whether the second is a copy, and to resend it under its own number if not." }, "x12.set-control-number-repeated", "Two sets in a group share a control number", "23"),
} satisfies Record<string, Fault>;

// biome-ignore format: one code a line
export const GROUP_FAULTS = {
  repeatedNumber: fault({ severity: "warning", advice: "Both were read. Ask the sender whether the second is a copy, and to give each group its own GS06." }, "x12.group-control-number-repeated", "Two groups in an interchange share a control number", "6"),
  noTrailer: fault(INCOMPLETE, "x12.group-trailer-missing", "A group has no GE", "3"),
  numbersDiffer: fault(INVALID, "x12.group-control-numbers-differ", "GS06 and GE02 differ", "4"),
  count: fault(INCOMPLETE, "x12.group-set-count", "GE01 is not the number of sets", "5"),
  stray: fault(INCOMPLETE, "x12.segment-outside-set", "A segment is outside any set"),
} satisfies Record<string, Fault>;

// biome-ignore format: one code a line
export const INTERCHANGE_FAULTS = {
  noHeader: fault({ severity: "error", advice: "Ask the sender for the whole interchange, from ISA to IEA." }, "x12.isa-missing", "The ISA is missing"),
  unreadable: fault({ severity: "error", advice: "It cannot be acknowledged, so tell the sender: an ISA has 16 elements and 106 characters." }, "x12.isa-unreadable", "The ISA cannot be cut into its elements"),
  invalid: fault({ severity: "error", advice: CORRECT_OR_RELAX }, "x12.isa-invalid", "An ISA value or delimiter is invalid"),
  unpadded: fault({ severity: "info", advice: "It was read as usual. Other receivers may refuse it, so tell the sender." }, "x12.isa-unpadded", "The ISA's elements are not at their fixed widths", "022"),
  numbersDiffer: fault(INVALID, "x12.interchange-control-numbers-differ", "ISA13 and IEA02 differ", "001"),
  count: fault(INCOMPLETE, "x12.interchange-group-count", "IEA01 is not the number of groups", "021"),
  stray: fault(INCOMPLETE, "x12.segment-outside-group", "A segment is outside any group", "022"),
  cutOff: fault(INCOMPLETE, "x12.interchange-cut-off", "An interchange has no IEA", "023"),
  reused: fault({ severity: "error", advice: "Ask the sender to send the interchange again under a new ISA13." }, "x12.control-number-reused", "An interchange control number was used before", "025"),
  sender: { code: "sender.not-allowed" satisfies CommonCode, severity: "error", answer: "006" },
  receiver: { code: "receiver.not-allowed" satisfies CommonCode, severity: "error", answer: "009" },
} satisfies Record<string, Fault>;

// biome-ignore format: one code a line
export const FILE_FAULTS = {
  title: { code: "file.title" satisfies CommonCode, severity: "info" },
  outside: fault({ severity: "warning", advice: "Look at the original, in case it is part of another interchange." }, "x12.text-outside-interchange", "Text outside any interchange was skipped"),
  networkLine: fault({ severity: "info", advice: "Nothing need be done." }, "x12.network-line", "A network's header or trailer line was skipped"),
  quoted: fault({ severity: "info", advice: "Nothing need be done, but a spreadsheet can change data: ask for the file as the system wrote it." }, "x12.lines-quoted", "The lines were in a spreadsheet's quotes"),
  wrapped: fault({ severity: "info", advice: "Nothing need be done." }, "x12.lines-joined", "Segments were wrapped over lines"),
} satisfies Record<string, Fault>;

export const FAULTS: readonly Fault[] = [
  ELEMENT_FAULTS,
  SEGMENT_FAULTS,
  SET_FAULTS,
  GROUP_FAULTS,
  INTERCHANGE_FAULTS,
  FILE_FAULTS,
].flatMap(Object.values);
