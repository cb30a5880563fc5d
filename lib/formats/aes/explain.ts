import type { CodeEntry } from "../../report/code-entry.ts";
import { type CodeOf, listed, ourCodes } from "../../report/code-entry.ts";
import { DISPOSITIONS, RESPONSES, SEVERITIES } from "./codes.ts";
import { NOTICE_KINDS } from "./notices.ts";

// biome-ignore format: one code a line
const FINDINGS = ourCodes("finding", [
  ["aes.trailer-missing", "A batch has no Z record, or a block has no Y record", "The file was probably cut off. Fetch it again, and meanwhile act on the notices that did arrive."],
  ["aes.header-missing", "Records came without the A or B record that names their filer or exporter", "Save the whole batch, from A to Z. Without the filer, a response cannot close the shipment's open items."],
  ["aes.trailer-differs", "A Z or Y record does not repeat its header's values", "Two files may have been spliced. Compare the file with what your filing system received."],
  ["aes.no-disposition", "A shipment does not end with AES's verdict", "Look the shipment up in your filing system before taking it as accepted."],
  ["aes.container-check-digit", "A container number fails its check digit", "Compare the number with the booking, and correct the filing if it was mistyped."],
]);

export type FindingCode = CodeOf<typeof FINDINGS>;

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS,
  ...Object.entries(NOTICE_KINDS).map(([outcome, { news, advice = "Nothing to do." }]) => ({
    code: `aes.${outcome}`,
    list: "tradedrop notice",
    title: `A shipment ${news}`,
    advice,
  })),
  ...listed("AES response", RESPONSES, ["ES1"]),
  ...listed("AES disposition", DISPOSITIONS, ["ES1"]),
  ...listed("AES severity", SEVERITIES, ["ES1"]),
];
