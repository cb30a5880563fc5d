import type { CodeEntry } from "../../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../../report/code-entry.ts";
import { LISTINGS } from "./application-ids.ts";
import { BATCH_CONDITIONS, UNREAD_ADVICE } from "./codes.ts";
import { REJECT_ADVICE } from "./reject.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["catair.trailer-missing", "A batch has no Z record, or a block no Y", "Ask for the whole file again."],
  ["catair.header-missing", "An A or B record is missing", "Start each batch with an A and each block with a B."],
  ["catair.trailer-mismatch", "A Y or Z does not repeat its header", "Copy the field from the B or A record."],
  ["catair.count-mismatch", "A Y record's count is wrong", "Count the records between B and Y. If it came from CBP, some may be lost."],
  ["catair.block-empty", "A block has no records", "Add the transactions, or leave the block out."],
  ["catair.outside-block", "Records stand outside any block", "Look at these lines in the original file."],
  ["catair.control-record-damaged", "An A, B, Y or Z record is out of its columns", "Check how the file was saved or edited."],
  ["catair.application-mismatch", "A batch holds more than one application", "Send each application in a batch of its own."],
  ["catair.application-not-read", "We have no layouts for this application", "Read the records in the document's data."],
  ["catair.preparer", "A B record's preparer fields break a rule", "Give the port, the processing filer's code and the indicator, or none of them."],
  ["catair.too-many-blocks", "A batch holds more than one certificate query block", "Send each EC block in a batch of its own."],
  ["record.not-allowed", "A record that this kind of transaction must not have", "Remove it, or correct the code that rules it out."],
  ["entry.malformed", "An entry number is not a filer code and eight digits", "Write it whole, with its check digit and no hyphens."],
  ["entry.check-digit", "An entry number fails its check digit", "Look for a mistyped digit, unless CBP has granted the filer an offset."],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...ourCodes("notice", [
    ["catair.batch-rejected", "CBP rejected a whole batch", REJECT_ADVICE],
    ["catair.message-not-read", "CBP sent a message that we cannot read", UNREAD_ADVICE],
  ]),
  ...listed("CATAIR batch condition", BATCH_CONDITIONS, ["X1"]),
  ...[...LISTINGS.values()].map(({ id, title }) => ({ code: id, list: "CATAIR application", title, concerns: ["B"] })),
];
