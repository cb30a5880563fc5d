import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { subjectKey } from "../../../../report/subject.ts";
import { detailsOf } from "../../../../report/text.ts";
import { entryReference, printedEntry } from "../../../../trade/customs/entry-number.ts";
import { describeCondition, dollars, words } from "../../shared/wording.ts";
import type { NoticeCode } from "./explain.ts";
import type { DrawbackResponse, Message, Part } from "./response-layouts.ts";

type OurNotice = Notice & { code: NoticeCode };

export type Outcome = "accepted" | "accepted with warnings" | "rejected" | "unclear";

/** A condition, and the E0 records that lead to it: an import, its classification, its quantity. */
interface Remark {
  message: Message;
  path: readonly Part[];
}

const REJECTED = "drawback-rejected";
const WARNED = "drawback-warning";
/** With the severity, because 272 also stands for an insufficient bond when it is not fatal. */
const SYSTEM_FAILURES = ["FZZZ", "F272"];
/** Parts nest three deep. */
const LONGEST_PATH = 3;

export function outcomeOf(response: DrawbackResponse): Outcome {
  const severities = remarksOf(response).map(({ message }) => message.severity?.code ?? "I");
  const verdict = response.disposition?.verdict?.code;
  if (verdict === "A") return severities.every((severity) => severity === "I") ? "accepted" : "accepted with warnings";
  return verdict === "R" || severities.includes("F") ? "rejected" : "unclear";
}

export function drawbackNotices(
  response: DrawbackResponse,
  outcome: Outcome,
  claim: string | undefined,
  date: string | undefined,
): [OurNotice, ...OurNotice[]] {
  const remarks = remarksOf(response);
  const details = detailsOf(remarks, describeRemark);
  const name = nameClaim(response, claim);
  const subject =
    claim === undefined ? subjectKey("entry", "unidentified", date ?? "undated") : subjectKey("entry", claim);
  const open = (topic: string): ItemChange[] => [{ effect: "open", subject, topic }];
  const acceptance = (...topics: string[]): OurNotice => ({
    level: "info",
    code: "drawback.accepted",
    message: `CBP accepted ${name}.`,
    items: claim === undefined ? [] : topics.map((topic) => ({ effect: "close", subject, topic })),
  });
  switch (outcome) {
    case "accepted":
      return [{ ...acceptance(REJECTED, WARNED), details }];
    case "accepted with warnings": {
      const message = `CBP accepted ${name}, with warnings.`;
      const advice =
        "Verify what each warning points to. If it is wrong, ask the filing port to let you correct the claim.";
      return [
        { level: "action", code: "drawback.warning", message, details, advice, items: open(WARNED) },
        acceptance(REJECTED),
      ];
    }
    case "rejected": {
      const advice = remarks.some(({ message }) =>
        SYSTEM_FAILURES.includes(`${message.severity?.code}${message.condition?.code}`),
      )
        ? "CBP's system failed and nothing was filed. Send the claim again in a few minutes, and call your client representative after an hour."
        : "Correct each fatal condition and send the whole claim again. Until CBP accepts it, this version is not on file.";
      return [
        {
          level: "action",
          code: "drawback.rejected",
          message: `CBP rejected ${name}.`,
          details,
          advice,
          items: open(REJECTED),
        },
      ];
    }
    case "unclear": {
      const message = `CBP's response does not say whether it accepted ${name}.`;
      const advice = "Look the claim up in ACE, or ask your CBP client representative, before counting on the refund.";
      return [{ level: "action", code: "drawback.no-verdict", message, details, advice, items: open(REJECTED) }];
    }
  }
}

function nameClaim({ claim, disposition }: DrawbackResponse, number: string | undefined): string {
  const reference = claim?.brokerReference ?? disposition?.brokerReference;
  const name =
    number === undefined ? "a drawback claim that it does not name" : `drawback claim ${printedEntry(number)}`;
  return words(name, reference && `(broker reference ${reference})`);
}

function remarksOf({ conditions = [], parts = [], disposition }: DrawbackResponse): Remark[] {
  const remarks: Remark[] = conditions.map((message) => ({ message, path: [] }));
  let path: Part[] = [];
  for (const part of parts) {
    path = [...path.slice(1 - LONGEST_PATH), part];
    if (part.conditions === undefined) continue;
    for (const message of part.conditions) remarks.push({ message, path });
    path = [];
  }
  return disposition === undefined ? remarks : [...remarks, { message: disposition, path: [] }];
}

function describeRemark({ message, path }: Remark): string {
  const severity = message.verdict === undefined ? message.severity : undefined;
  const about = path.map(describePart).join(", ");
  return words(severity && `${severity.meaning ?? severity.code}:`, describeCondition(message), about && `(${about})`);
}

/** "Import 2: K42-6604118-5 line 1". */
function describePart(part: Part): string {
  const entry = entryReference(part.filerCode, part.entryNumber);
  const facts = words(
    entry && printedEntry(entry),
    part.lineNumber && `line ${part.lineNumber}`,
    part.suretyCode && `surety ${part.suretyCode}`,
    part.foreignEntryNumber,
    part.uniqueIdentifier,
    part.htsNumber && `HTS ${part.htsNumber}`,
    part.rulingNumber && `ruling ${part.rulingNumber}`,
    part.unit?.code,
    part.accountingClass && `class ${part.accountingClass.code}`,
    part.amount && dollars(part.amount),
    part.badgeNumber && `badge ${part.badgeNumber}`,
    part.date ?? part.productionDate ?? part.entryDate,
    part.text,
  );
  const name = words(
    part.type?.meaning ?? part.type?.code ?? "Part",
    part.occurrence ? String(part.occurrence) : undefined,
  );
  return facts === "" ? name : `${name}: ${facts}`;
}
