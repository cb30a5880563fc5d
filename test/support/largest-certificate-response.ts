import { entryCheckDigit } from "../../lib/trade/customs/entry-number.ts";
import { batch } from "./catair-columns.ts";

export const MOST_DOCUMENTS = 20_000;
export const MOST_ENTRY_LINES = 100_000;

export interface ResponseSize {
  documents?: number;
  /** CC records for each document and CE records for each entry line. CBP allows eight. */
  quantities?: number;
}

/**
 * An EZ response at both of CBP's limits. Each document is used on the five lines of one entry,
 * and of every ten documents one has expired and one is cancelled.
 */
export function largestCertificateResponse({ documents = MOST_DOCUMENTS, quantities = 1 }: ResponseSize = {}): string {
  const records = ["CA 84-271903300 A 1 10 20260101 20261130"];
  for (let index = 0; index < documents; index++) {
    const serial = `K42${7_000_000 + index}`;
    records.push(`CB 6NZ${String(index).padStart(6, "0")}  ${"AAAAAAAAEC"[index % 10]} 20260101 20261130`);
    records.push(...Array<string>(quantities).fill("CC 02013050 KG  000050000 000012500"));
    for (let line = 1; line <= MOST_ENTRY_LINES / MOST_DOCUMENTS; line++) {
      records.push(`CD ${serial}${entryCheckDigit(serial)}   00${line}  20261102`);
      records.push(...Array<string>(quantities).fill("CE 0201305045 KG  000007500"));
    }
  }
  records.push(
    "CZ L81     OUTPUT LIMIT REACHED; ADDL DOCS FOUND",
    "CZ L82     OUTPUT LIMIT REACHED; ADDL ENTRIES FOUND",
  );
  return batch(
    "EZ",
    records.map((text) => text.padEnd(80)),
  );
}
