import type { CodeEntry } from "../../../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../../../report/code-entry.ts";
import { REFERENCE_TYPES } from "./codes.ts";
import { CONDITIONS } from "./condition-codes.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["drawback.above-whole", "A claimed amount or allowable quantity exceeds the whole it is part of", "Check whether the two fields were swapped."],
  ["drawback.dates-out-of-order", "A claim's dates are out of order", "Goods are received, used, produced, exported and claimed for in that order. List exports from the earliest."],
  ["drawback.mixed-disposals", "One claim has both exports and destructions", "File them as separate claims."],
  ["drawback.newer-layout", "The claim was stored unchecked, by a version that lacked its layout", "Replay the file to have it checked."],
  ["drawback.other-fee", "A fee outside the drawback classes is claimed", "Only a TFTEA claim may have one, and CBP then withholds accelerated payment. Consider claiming it separately."],
  ["drawback.repeated-number", "A tracking number comes twice", "Number imports and manufactured articles in one run, each once."],
  ["drawback.unlinked", "An article is linked to nothing in the claim", "In records 52 and 72 give the tracking numbers of imports, and in 53 and 73 those of manufactured articles."],
  ["drawback.wrong-method", "The accounting method does not suit the provision", "Give 01 to 08 for TFTEA direct identification, and 00 for any other claim."],
  ["drawback.repeated-class", "An accounting class comes twice", "Add its amounts together on one line."],
  ["drawback.ruling-unmatched", "A manufacturing ruling links to nothing", "Give the same ruling in records 40 and 50."],
  ["drawback.short-hts-number", "An HTS number is too short", "Give at least six digits, eight for petroleum, and ten in a TFTEA claim."],
  ["drawback.too-late", "More than three years passed, or five in a TFTEA claim", "Check the date. If it is right, take the article off the claim."],
  ["drawback.total-differs", "A total is not the sum of what the imports claim", "Correct record 89 or 90, or the claim amounts in record 43."],
  ["drawback.wrong-country", "The destination does not suit the claim", "Correct the country, or claim for the export separately."],
]);

// biome-ignore format: one code a line
const NOTICES = ourCodes("notice", [
  ["drawback.accepted", "CBP accepted a drawback claim", "Read its informational conditions: some ask for a document to be uploaded."],
  ["drawback.warning", "CBP accepted a drawback claim with warnings", "Verify each, and ask the filing port to let you correct what is wrong."],
  ["drawback.rejected", "CBP rejected a drawback claim", "Correct each fatal condition and send the whole claim again."],
  ["drawback.no-verdict", "CBP's response neither accepts nor rejects a claim", "Look the claim up in ACE."],
]);

export type FindingCode = CodeOf<typeof FINDINGS> | "entry.malformed" | "record.not-allowed";
export type NoticeCode = CodeOf<typeof NOTICES>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...NOTICES,
  ...listed("CBP drawback condition", CONDITIONS, ["DX E1"]),
  ...listed("CBP drawback reference type", REFERENCE_TYPES, ["DX E0"]),
];
