import type { CodeList } from "../../fixed-width/fields.ts";
import type { CodeEntry } from "../../report/code-entry.ts";
import { DISPOSITIONS, RESPONSES, SEVERITIES } from "./codes.ts";
import { NOTICE_KINDS } from "./notices.ts";

const FINDINGS: readonly Omit<CodeEntry, "list">[] = [
  {
    code: "aes.trailer-missing",
    title: "A batch has no Z record, or a block has no Y record",
    advice: "The file was probably cut off. Fetch it again, and meanwhile act on the notices that did arrive.",
  },
  {
    code: "aes.header-missing",
    title: "Records came without the A or B record that names their filer or exporter",
    advice: "Save the whole batch, from A to Z. Without the filer, a response cannot close the shipment's open items.",
  },
  {
    code: "aes.trailer-differs",
    title: "A Z or Y record does not repeat its header's values",
    advice: "Two files may have been spliced. Compare the file with what your filing system received.",
  },
  {
    code: "aes.no-disposition",
    title: "A shipment does not end with AES's verdict",
    advice: "Look the shipment up in your filing system before taking it as accepted.",
  },
  {
    code: "aes.container-check-digit",
    title: "A container number fails its check digit",
    advice: "Compare the number with the booking, and correct the filing if it was mistyped.",
  },
];

function entries(list: string, codes: CodeList): CodeEntry[] {
  return Object.entries(codes).map(([code, title]) => ({ code, list, title, concerns: ["ES1"] }));
}

export const CODES: readonly CodeEntry[] = [
  ...FINDINGS.map((finding) => ({ ...finding, list: "tradedrop finding" })),
  ...Object.entries(NOTICE_KINDS).map(([outcome, { news, advice = "Nothing to do." }]) => ({
    code: `aes.${outcome}`,
    list: "tradedrop notice",
    title: `A shipment ${news}`,
    advice,
  })),
  ...entries("AES response", RESPONSES),
  ...entries("AES disposition", DISPOSITIONS),
  ...entries("AES severity", SEVERITIES),
];
