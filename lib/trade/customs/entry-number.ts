import type { Finding, Place } from "../../report/finding.ts";
import { normalReference } from "../../report/reference.ts";

/** The digit that stands for each letter of a filer code, from A to Z. */
const LETTER_DIGITS = "12345678912345678923456789";
const ZERO = 48;
const A = 65;

/** The check digit for a filer code and seven digits, or undefined if they have another shape. */
export function entryCheckDigit(filerAndSerial: string): string | undefined {
  if (!/^[A-Z\d]{3}\d{7}/.test(filerAndSerial)) return undefined;
  let sum = 0;
  for (let at = 0; at < 10; at++) {
    const code = filerAndSerial.charCodeAt(at);
    const digit = (code >= A ? LETTER_DIGITS.charCodeAt(code - A) : code) - ZERO;
    const weighted = at % 2 === 1 ? digit * 2 : digit;
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return String((10 - (sum % 10)) % 10);
}

/** An entry's normal form: the filer code and the eight digits, as in `K4271234569`. */
export function entryReference(filerCode: string | undefined, entryNumber: string | undefined): string | undefined {
  return entryNumber === undefined ? undefined : normalReference("entry", (filerCode ?? "") + entryNumber);
}

/** An entry's reference as people write it: `K42-7123456-9`. */
export function printedEntry(reference: string): string {
  if (!/^\w{3}\d{8}$/.test(reference)) return reference;
  return `${reference.slice(0, 3)}-${reference.slice(3, 10)}-${reference.slice(10)}`;
}

/** Only a warning, because CBP lets a filer who has run out of numbers add an offset to the digit. */
export function checkEntryNumber(reference: string | undefined, place: Place): Finding | undefined {
  if (reference?.length !== 11) return undefined;
  const expected = entryCheckDigit(reference);
  if (expected === undefined || reference.endsWith(expected)) return undefined;
  const message =
    `Entry number ${printedEntry(reference)}: expected the check digit ${expected}. ` +
    "Look for a mistyped digit, unless CBP has granted this filer an offset.";
  return { severity: "warning", code: "entry.check-digit", message, ...place };
}
