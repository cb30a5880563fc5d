import { maskColumns, maskIdField } from "../../shared/social-security.ts";
import { REQUEST } from "./layouts.ts";

/** An importer can be identified by Social Security number, and these records leave its hyphens out. */
export function maskCertificateRecord(sent: string): string {
  // What follows column 80 is another record, joined on.
  const record = maskColumns(sent, 81);
  if (/^C[BCDEZ] /.test(record)) return record;
  return /^C[1A] (?:\S| {13}[AB] )/.test(record)
    ? REQUEST.secretFields.reduce(maskIdField, record)
    : maskColumns(record, 1);
}
