import type { Layout } from "../../fixed-width/layout.ts";
import { A, B, ES1, N01, N03, Y, Z } from "./layouts.ts";

const WIDTH = 80;
const SSN_LENGTH = 9;
/** Enough for a filer, an exporter and a shipment's parties. */
const SSNS_REMEMBERED = 8;

/** The application id and date of an A or Z record. The filer id and password stand in the columns before it. */
const BATCH_MARK = /X[NT]\d{8}/i;
const BEFORE_BATCH_MARK = 20;
/** The start of another record, where a line end was lost or a cut file had a second one added to it. */
const JOINED = new RegExp(
  [
    /\d{4}.{6}[DSE]X[NT]\d{8}/, // A or Z
    /A {4}\d{9}(?!\d{1,5} *$)\S/, // an A cut short, as against a word ending in A and a phone number
    /(?:N01|[BY] {2})\d{9}..S/,
    /N03.{38}\d{9}S/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

/** Something that each branch of `JOINED` needs. It starts with letters, so it is far quicker to search for. */
const SIGN_OF_JOINED = /X[NT]\d{8}|A {4}\d|N0[13]|[BY] {2}\d/gi;

/**
 * Hides passwords and Social Security numbers before anything reads a record, keeping every column in place.
 * Where a record is out of shape, its columns prove nothing, so whatever could be either is hidden.
 */
export class Masker {
  readonly #ssns: string[] = [];
  #password: string | undefined;

  mask(record: string, layout: Layout | undefined): string {
    let masked = this.#maskFields(record, layout);
    // AES quotes ids in its narratives, and repeats the filer's as the transmitter's.
    for (const ssn of this.#ssns) masked = masked.replaceAll(ssn, keepLastFour(ssn));
    return masked.length > WIDTH ? maskSuspect(masked, WIDTH) : masked;
  }

  #maskFields(record: string, layout: Layout | undefined): string {
    if (layout === undefined) return this.#hidePassword(maskSuspect(record, 0));
    if (layout === A || layout === Z) return this.#maskBatch(record);
    const alone = maskJoined(record);
    if (layout === B || layout === Y || layout === N01) return this.#maskPartyId(alone, layout);
    if (layout === N03) return this.#maskIrsNumber(alone);
    const quotesPassword = layout === ES1 && this.#password !== undefined && alone.includes(this.#password);
    return quotesPassword ? rewrite(alone, 10, 50, (narrative) => this.#hidePassword(narrative)) : alone;
  }

  #hidePassword(text: string): string {
    return this.#password === undefined ? text : text.replaceAll(this.#password, stars);
  }

  #maskBatch(record: string): string {
    if (!/^.{20}[DSE]X[A-Z]/.test(record)) {
      return maskSuspect(BATCH_MARK.test(record) ? record : hide(record, 1, record.length), 1);
    }
    this.#password = /^.{14}(\S{6})/.exec(record)?.[1] ?? this.#password;
    const hasSoundEnd = /^(?:\d{9}| *$| {9})/.test(record.slice(38)) && !JOINED.test(record.slice(31));
    const masked = hide(maskSuspect(record, hasSoundEnd ? 47 : 31), 14, 20);
    if (record[20] !== "S") return masked;
    return this.#maskSsnAt(hasSoundEnd ? this.#maskSsnAt(masked, 38) : hideDigits(masked, 37), 5);
  }

  /** The id is in columns 4 to 14, and its type in 15. An N01 has the party's role next, and then its name. */
  #maskPartyId(record: string, layout: Layout): string {
    if (/^.{3}\d{9}..S/.test(record)) return this.#maskSsnAt(record, 3);
    const typeIsInPlace = (layout === N01 ? /^.{14}[DETS ][EFCI]/ : /^.{14}[DETS](?: |$)/).test(record);
    const typeSlippedLeft = /\d *S[EFCI ]/.test(record.slice(3, 15)) && record[14] !== "S";
    if (!typeIsInPlace || typeSlippedLeft) return hideDigits(maskSuspect(record, 25), layout.name.length, 25);
    return /^.{14}[DET]/.test(record) ? record : rewrite(record, 3, 14, keepLastFour);
  }

  /** The number is in columns 42 to 50, and its type in 51. One with no type may be an SSN. */
  #maskIrsNumber(record: string): string {
    if (/^.{41}\d{9}S/.test(record)) return this.#maskSsnAt(record, 41);
    if (/^.{41}\d{9} *$/.test(record)) return rewrite(record, 41, 50, keepLastFour);
    const isEin = /^.{41}\d{9}E(?: |$)/.test(record);
    const hasNone = record.slice(41, 51).trim() === "" && !/\d{9}[\dS]/i.test(record);
    return isEin || hasNone ? maskSuspect(record, 51) : hideDigits(record, 3);
  }

  #maskSsnAt(record: string, start: number): string {
    const ssn = record.slice(start, start + SSN_LENGTH);
    if (/^\d{9}$/.test(ssn) && !/^0+$/.test(ssn) && !this.#ssns.includes(ssn)) {
      if (this.#ssns.push(ssn) > SSNS_REMEMBERED) this.#ssns.shift();
    }
    return rewrite(record, start, start + SSN_LENGTH, keepLastFour);
  }
}

function maskJoined(record: string): string {
  SIGN_OF_JOINED.lastIndex = 1;
  const at = SIGN_OF_JOINED.test(record) ? record.slice(1).search(JOINED) : -1;
  return at < 0 ? record : maskSuspect(record, Math.max(1, at - BEFORE_BATCH_MARK));
}

/** A long number with what follows it, a printed SSN, or the end of one that a line break or a cut has left. */
const SUSPECT = /\d{9,}.{0,7}|\d{3}-\d\d-\d{4}|^\d{5,}|\d{5,}(?= {0,2}S)/g;

/** Hides whatever could be an SSN, and whatever stands where a batch header has its password. */
function maskSuspect(record: string, start: number): string {
  if (!/\S/.test(record.slice(start))) return record;
  return rewrite(record, start, record.length, (text) => {
    let masked = text.replace(SUSPECT, stars);
    for (const { index } of text.matchAll(new RegExp(BATCH_MARK, "gi"))) {
      masked = hide(masked, Math.max(0, index - BEFORE_BATCH_MARK), index);
    }
    return masked;
  });
}

function rewrite(record: string, start: number, end: number, change: (text: string) => string): string {
  return record.slice(0, start) + change(record.slice(start, end)) + record.slice(end);
}

function hide(record: string, start: number, end: number): string {
  return rewrite(record, start, end, stars);
}

function stars(text: string): string {
  return text.replace(/\S/g, "*");
}

function hideDigits(record: string, start: number, end: number = record.length): string {
  return rewrite(record, start, end, (text) => text.replace(/\d/g, "*"));
}

/** The last four digits of a number that has lost some are not an SSN's last four, so it keeps none. */
function keepLastFour(text: string): string {
  if (!/\d/.test(text)) return text;
  const isWhole = /(?:\d[- ]?){9}/.test(text);
  return isWhole ? text.replace(/\d(?=(?:[- ]?\d){4})/g, "*") : hideDigits(text, 0);
}
