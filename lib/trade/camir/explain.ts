import type { CodeEntry } from "../../report/code-entry.ts";
import { ADVICE } from "./advice.ts";
import { NOT_IN_USE, OCEAN_AND_RAIL, type Row, TRUCK } from "./codes.ts";

const UNEXPECTED = "CBP lists this code as not in use. If it came from CBP, go by the text that came with it.";

export const MANIFEST_ERRORS: CodeEntry = {
  code: "camir.manifest-errors",
  list: "tradedrop notice",
  title: "CBP found errors in a manifest",
  advice: "Correct what is listed and send it again. If CBP's acceptance does not close this item, resolve it.",
  concerns: ["X12 355"],
};

const adviceByCode = new Map(ADVICE.flatMap(([codes, advice]) => codes.split(" ").map((code) => [code, advice])));

// A CAMIR record and an X12 segment can look alike (N01 and N1, V01 and V1), so each says which it is.
function named(syntax: string, ids: string | undefined): string[] {
  return ids ? ids.split(" ").map((id) => `${syntax} ${id}`) : [];
}

function entryOf([code, title, records, x12, edifact]: Row, advice: string | undefined): CodeEntry {
  const concerns = [...named("CAMIR", records), ...named("X12", x12), ...named("EDIFACT", edifact)];
  return { code, list: "CAMIR error", title, advice, ...(concerns.length > 0 && { concerns }) };
}

/** The errors with which CBP answers a carrier's manifest, in-bond or arrival message. */
export const ERRORS: readonly CodeEntry[] = [
  ...[...OCEAN_AND_RAIL, ...TRUCK].map((row) => entryOf(row, adviceByCode.get(row[0]))),
  ...NOT_IN_USE.map((row) => entryOf(row, UNEXPECTED)),
];

export const CODES: readonly CodeEntry[] = [MANIFEST_ERRORS, ...ERRORS];
