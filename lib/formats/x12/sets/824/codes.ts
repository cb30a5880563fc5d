import { ourCodes } from "../../../../report/code-entry.ts";

export const REJECTED_ADVICE =
  "The partner's system has not taken it in, whatever their 997 said. Correct it and send it again.";

// biome-ignore format: a table, one code a line
export const NOTICES = ourCodes("notice", [
  ["x12.document-rejected", "A partner's application rejected a document", REJECTED_ADVICE, ["OTI"]],
  ["x12.document-accepted", "A partner's application accepted a document", "Nothing to do.", ["OTI"]],
]);
