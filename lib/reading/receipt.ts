import { describePlace, type Finding, worstFirst } from "../report/finding.ts";
import type { Acknowledgement, FileStatus } from "../report/report.ts";
import { plural, printable } from "../report/text.ts";
import type { FileVerdict } from "./validate.ts";

const FINDINGS_LISTED = 200;

const NEXT_STEP: Readonly<Record<FileStatus, string>> = {
  accepted: "Nothing more is needed.",
  "accepted-with-warnings": "The file was accepted. Please look at the warnings; resend only if the data is wrong.",
  "partially-accepted": "Part of the file was rejected. Please correct the errors and send that part again.",
  rejected: "Nothing in the file was accepted. Please correct the errors and send it again.",
};

export function describeFinding(finding: Finding): string {
  const place = describePlace(finding);
  return printable(`${finding.severity}${place && ` at ${place}`}: ${finding.message} (${finding.code})`);
}

export function allFindings(verdict: FileVerdict): Finding[] {
  return [...verdict.fileFindings, ...verdict.documentFindings].sort(worstFirst);
}

/** A finding's advice is for the team that got the file. These turn it round, for the one who sent it. */
const TO_SENDER: readonly (readonly [RegExp, string])[] = [
  [/Ask the sender to /, "Please "],
  [/Ask the sender whether /, "Please check whether "],
  [/Ask the sender for /, "Please send "],
  [/ask the sender for /, "please send "],
  [/Check it with the sender/, "Please check it"],
  [/If (it|the \w+) is theirs, add .*$/, "If it is yours, please tell us."],
  [/If it should be accepted, add .*$/, "If you should be able to send it, please tell us."],
  [/this partner's/, "your"],
  [/this partner may/, "you may"],
];

function toSender(finding: Finding): Finding {
  const message = TO_SENDER.reduce((text, [about, to]) => text.replace(about, to), finding.message);
  return { ...finding, message };
}

/** The answer to a file whose format has no acknowledgement of its own, for a person to read. */
export function writeReceipt(verdict: FileVerdict, time: Date, duplicateOf?: string): Acknowledgement {
  const { documents, findingCounts: counts } = verdict;
  const findings = allFindings(verdict);
  const unlisted = counts.error + counts.warning + counts.info - Math.min(findings.length, FINDINGS_LISTED);
  const lines = [
    `Receipt for ${printable(verdict.file)}`,
    "",
    `Status:     ${duplicateOf ? `duplicate of ${duplicateOf}, which was ${verdict.status}` : verdict.status}`,
    `Received:   ${time.toISOString().slice(0, 19)}Z`,
    `Format:     ${verdict.format}`,
    `Documents:  ${documents.accepted} accepted, ${documents.rejected} rejected`,
    `Findings:   ${plural(counts.error, "error")}, ${plural(counts.warning, "warning")}`,
    "",
    ...(duplicateOf ? ["We already have this content, so it was not stored again."] : []),
    NEXT_STEP[verdict.status],
    ...(findings.length > 0 ? [""] : []),
    ...findings.slice(0, FINDINGS_LISTED).map((finding) => `- ${describeFinding(toSender(finding))}`),
    ...(unlisted > 0 ? [`- and ${plural(unlisted, "more finding")}`] : []),
  ];
  return { kind: "receipt", body: `${lines.join("\n")}\n` };
}
