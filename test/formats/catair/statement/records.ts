import { at, read } from "../batches.ts";

/** Cents, in eleven columns. */
export const money = (cents: number) => String(cents).padStart(11, "0");

/** `header` is the B record from column 13: status, number, print date, payment type and importer. */
export function statement(application: string, header: string, records: readonly string[], sentOn = "121726") {
  return read([
    at({ 1: "A3901K42", 15: sentOn, 26: application }),
    `B  3901K42${application}${header}`,
    ...records,
    `Y  3901K42${application}${String(records.length).padStart(5, "0")}`,
    at({ 1: "Z3901K42", 15: sentOn }),
  ]);
}
