import { maskColumns, maskIdField } from "../../shared/social-security.ts";
import { PRINCIPAL, SURETY } from "./layouts.ts";

/** A mistyped id may run a few columns past its field. */
const ID_AND_OVERRUN = PRINCIPAL.secretFields.map(({ start, end }) => ({ start, end: end + 3 }));
const WITHOUT_IDS = /^(?:10|12|20|90)/;
const COMPANY = /^3[056](?:EI |ANI)/;
/** Six to eight digits after a surety code suggest that the "code" is the start of the number. */
const PERSON_OR_AGENT = /^(?:3[056]34 |4[056]\d{3}(?!\d{6,8}(?!\d)))/;
/** In its usual form and place, as the envelope leaves it. */
const ALREADY_MASKED = /^.{5}\*{3}-\*\*-\d{4}/;

/** Principals and surety agents can be identified by Social Security number, and a mistyped one is as secret. */
export function maskBondRecord(sent: string): string {
  // What follows column 80 is another record, joined on.
  const record = maskColumns(sent, 81);
  if (WITHOUT_IDS.test(record) || ALREADY_MASKED.test(record)) return record;
  if (COMPANY.test(record)) return ID_AND_OVERRUN.reduce(maskIdField, record);
  return PERSON_OR_AGENT.test(record)
    ? SURETY.secretFields.reduce(maskIdField, maskColumns(record, 6, 56))
    : maskColumns(record, 1);
}
