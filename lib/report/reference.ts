import { shorten } from "./text.ts";

/** Far above any real number. It keeps the rows that repeat a reference small, and `data` has the whole text. */
export const LONGEST_REFERENCE = 200;

export type ReferenceKind =
  | "container"
  | "bill"
  | "air-waybill"
  | "booking"
  | "entry"
  | "in-bond"
  | "itn"
  | "shipment"
  | "bond"
  | "certificate"
  | "invoice"
  | "statement"
  | "order"
  | "part"
  | "account"
  | "vessel"
  | "voyage"
  /** A number whose qualifier says nothing that we can use. */
  | "reference";

export interface Reference {
  kind: ReferenceKind;
  value: string;
}

/** Numbers whose spaces and dashes are only a way of printing them. */
const UNPUNCTUATED: ReadonlySet<ReferenceKind> = new Set([
  "container",
  "bill",
  "air-waybill",
  "entry",
  "in-bond",
  "itn",
  "bond",
]);

/** What is left of a number however it was typed: `qxlu 482913-1` gives `QXLU4829131`. */
export function searchKey(text: string): string {
  const upper = text.toUpperCase();
  return /^[A-Z0-9]*$/.test(upper) ? upper : upper.normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");
}

export function normalReference(kind: ReferenceKind, text: string): string {
  return shorten(UNPUNCTUATED.has(kind) ? searchKey(text) : text.trim(), LONGEST_REFERENCE);
}

/** A document's references in their normal form, in order of first mention, without blanks or repeats. */
export function references(mentions: Iterable<readonly [ReferenceKind, string | undefined]>): Reference[] {
  const found = new Map<string, Reference>();
  for (const [kind, text] of mentions) {
    const value = text === undefined ? "" : normalReference(kind, text);
    if (value !== "") found.set(`${kind} ${value}`, { kind, value });
  }
  return [...found.values()];
}
