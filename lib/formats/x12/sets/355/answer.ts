import { normalReference } from "../../../../report/reference.ts";
import { shorten } from "../../../../report/text.ts";
import { camirError } from "../../../../trade/camir/lookup.ts";
import { type Segment, textAt } from "../../syntax/segment.ts";

/** The segments that name a bill, with the positions of its issuer and its number. */
const BILL_ELEMENTS: ReadonlyMap<string, readonly [issuer: number, number: number]> = new Map([
  ["M11", [12, 1]],
  ["M13", [9, 4]],
]);

export interface ManifestError {
  /** One of CAMIR's. */
  code: string;
  meaning?: string;
  /** CBP's own words, which win over `meaning`. */
  text?: string;
  /** The id of the segment at fault. */
  about?: string;
  bill?: string;
}

export interface Answer {
  errors: ManifestError[];
  /** Words of rejection that came with no error code. */
  doubts: Pick<ManifestError, "text" | "about" | "bill">[];
  /** Every bill named, under its issuer's SCAC. */
  bills: string[];
  /** Those of which CBP remarked nothing, in a manifest of which it remarked nothing. */
  acceptedBills: string[];
  /** It has its closing summary, and no remark anywhere. */
  isAccepted: boolean;
}

/** `NO ERRORS`, `REJECTED 000` or `0 REJECTED`. A zero before a word may be the previous word's count. */
const NONE_REJECTED = /\b(NO|WITHOUT) (REJ|ERROR)\w*|(REJ|ERROR)[A-Z]*\W*0+\b|\b0+ (REJ|ERROR)[A-Z]*\W*$/gi;

function speaksOfRejection(text: string): boolean {
  return /REJ|ERROR|INVALID|\bNOT\b/i.test(text.replace(NONE_REJECTED, ""));
}

/**
 * CBP repeats each segment that it found fault with, and follows it with a K1 for each error. They are read in the
 * order sent, not from the tree, because what is at fault may be a segment's very place.
 */
export function answerIn(segments: readonly Segment[]): Answer {
  const errors: ManifestError[] = [];
  const doubts: Answer["doubts"] = [];
  const bills = new Set<string>();
  /** A remark outside any bill is entered as undefined. */
  const remarkedOn = new Set<string | undefined>();
  let about: string | undefined;
  let bill: string | undefined;
  for (const segment of segments) {
    if (segment.id === "K1") {
      const remark = `${textAt(segment, 1)} ${textAt(segment, 2)}`.trim();
      // Both of K1's elements are free text, so the code may have one to itself or share it.
      const [, code, text = ""] = /^(\d{3})\b\s*(.*)$/s.exec(remark) ?? [];
      if (code === undefined && /\bACCEPTED/i.test(remark) && !speaksOfRejection(remark)) continue;
      remarkedOn.add(bill);
      if (code !== undefined)
        errors.push({ code, meaning: camirError(code)?.title, text: text.trim() || undefined, about, bill });
      else if (speaksOfRejection(remark)) doubts.push({ text: remark, about, bill });
      continue;
    }
    about = segment.id;
    if (about === "LX" || about === "P4") bill = undefined;
    bill = billOf(segment) ?? bill;
    if (bill !== undefined) bills.add(bill);
  }
  const summary = segments.find(({ id }) => id === "K3");
  const isRejected = summary !== undefined && speaksOfRejection(textAt(summary, 1));
  if (isRejected && errors.length + doubts.length === 0) doubts.push({ text: textAt(summary, 1), about: "K3" });
  const isSound = summary !== undefined && !isRejected && !remarkedOn.has(undefined);
  return {
    errors,
    doubts,
    bills: [...bills],
    acceptedBills: isSound ? [...bills].filter((each) => !remarkedOn.has(each)) : [],
    isAccepted: isSound && remarkedOn.size === 0,
  };
}

function billOf(segment: Segment): string | undefined {
  const positions = BILL_ELEMENTS.get(segment.id);
  if (positions === undefined) return undefined;
  const [issuer = "", number = ""] = positions.map((at) => normalReference("bill", shorten(textAt(segment, at), 50)));
  return number === "" ? undefined : number.startsWith(issuer) ? number : issuer + number;
}
