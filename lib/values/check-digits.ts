const [ZERO, NINE, A, Z] = [48, 57, 65, 90];

/** ISO 6346 gives letters the values 10 to 38, passing over the multiples of 11. */
const CONTAINER_CHARACTERS = "0123456789A_BCDEFGHIJK_LMNOPQRSTU_VWXYZ";
/** By character code. */
const CONTAINER_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  CONTAINER_CHARACTERS.indexOf(String.fromCharCode(code)),
);

/** The check digit for a container's four letters and six digits, or undefined if it has another shape. */
export function containerCheckDigit(number: string): string | undefined {
  if (number.length < 10) return undefined;
  let sum = 0;
  for (let at = 0; at < 10; at++) {
    const code = number.charCodeAt(at);
    if (at < 4 ? code < A || code > Z : code < ZERO || code > NINE) return undefined;
    sum += (CONTAINER_VALUES[code] as number) << at;
  }
  return String((sum % 11) % 10);
}

/** In-bond numbers and air waybill serials end in the remainder of the digits before it, divided by 7. */
export function modulusSevenCheckDigit(digits: string): string {
  return String(Number(digits) % 7);
}
