import type { Notice } from "../../../../report/notice.ts";
import { detailsOf } from "../../../../report/text.ts";
import { itemsOf, notice } from "../../../../trade/customs/notices.ts";
import type { Subject } from "../../../../trade/customs/subject.ts";
import { SUMMARY_TOPICS as TOPICS } from "../../shared/summary-topics.ts";
import { describeCondition, words } from "../../shared/wording.ts";
import { CENSUS_WARNINGS } from "./codes.ts";
import type { Condition, Response } from "./layouts.ts";
import { describePart } from "./parts.ts";

export type Outcome = "accepted" | "accepted with warnings" | "deleted" | "rejected" | "unclear";

/** Each is the notice `summary.<kind>`. */
export const NEWS = {
  accepted: {
    title: "CBP accepted an entry summary",
    advice: "Read its informational conditions: one may say that a line needs an AD/CVD case.",
  },
  deleted: { title: "CBP deleted an entry summary, as its filer asked", advice: "Nothing is needed." },
  rejected: {
    title: "CBP rejected an entry summary as it was sent",
    advice:
      "Correct each fatal condition and send the whole summary again. If this was a correction, CBP may have deleted the earlier version too.",
  },
  "batch-rejected": {
    title: "CBP rejected a whole batch of entry summaries",
    advice: "Correct what is listed and send the whole batch again. No later file names it, so resolve this by hand.",
  },
  "no-verdict": {
    title: "CBP's response neither accepts nor rejects an entry summary",
    advice: "Look the entry up in ACE, or query it, before counting it as filed.",
  },
  "census-warning": {
    title: "CBP accepted an entry summary with Census warnings",
    advice:
      "Check each line against the invoice. Correct what is wrong, and send an override code for what is right. This closes when a response or a summary query shows no warning.",
  },
  "agency-warning": {
    title: "CBP accepted an entry summary with another agency's warnings",
    advice: "Check the agency's data. If it is wrong, correct the summary; if it is right, resolve this by hand.",
  },
} as const;

/** Q25 says that no line is under quota. */
const QUOTA_LINE = /^Q(?!25)/;
const SYSTEM_FAILURE = "ZZZ";
const SYSTEM_FAILURE_ADVICE =
  "CBP's system failed and nothing was filed. Send the summary again in a few minutes, and call your client representative after an hour.";

export function outcomeOf({ conditions = [], disposition }: Response): Outcome {
  const messages = disposition ? [...conditions, disposition] : conditions;
  const severities = messages.map(({ severity }) => severity?.code ?? "I");
  const isFatal = severities.includes("F");
  const narrative = disposition?.narrative ?? "";
  if (disposition?.verdict?.code !== "A") return isFatal || disposition?.verdict?.code === "R" ? "rejected" : "unclear";
  if (isFatal || narrative.includes("REJECTED")) return "unclear";
  if (severities.some((severity) => severity !== "I")) return "accepted with warnings";
  // Adding, replacing and deleting differ only in their words.
  return narrative.includes("DELETED") ? "deleted" : "accepted";
}

/** The gravest comes first. */
export function responseNotices(response: Response, outcome: Outcome, subject: Subject): Notice[] {
  const { conditions = [], disposition, entry, strayRecords = [] } = response;
  const reference = entry?.brokerReference ?? disposition?.brokerReference;
  const name = words(`the summary of ${subject.name}`, reference && `(your reference ${reference})`);
  if (outcome !== "rejected" && outcome !== "unclear") return acceptanceNotices(response, outcome, subject, name);

  // The fatal ones lead, since a long list is cut.
  const listed = conditions.toSorted((a, b) => Number(b.severity?.code === "F") - Number(a.severity?.code === "F"));
  if (disposition && (listed.length === 0 || outcome === "unclear")) listed.push(disposition);
  const unread = strayRecords.flatMap(({ text }) => (text === undefined ? [] : [`Not read: ${text}`]));
  const details = detailsOf([...listed.map(describe), ...unread], (line) => line);
  const items = itemsOf("open", subject, [TOPICS.refused]);
  if (outcome === "unclear") {
    return [action("no-verdict", `CBP's response does not say whether it accepted ${name}.`, { details, items })];
  }
  const hasFailed = [...conditions, disposition].some((message) => message?.condition?.code === SYSTEM_FAILURE);
  const rejection = action("rejected", `CBP rejected ${name}.`, {
    details,
    items,
    ...(hasFailed && { advice: SYSTEM_FAILURE_ADVICE }),
  });
  if (disposition?.condition?.code !== "999" && !disposition?.narrative?.includes("BATCH REJECTED")) return [rejection];
  // Accepting the one entry that it names says nothing of the rest of the batch.
  const message = "CBP rejected a batch of entry summaries, and processed nothing in it.";
  return [action("batch-rejected", message, { details }), ...(subject.key === undefined ? [] : [rejection])];
}

function acceptanceNotices(response: Response, outcome: Outcome, subject: Subject, name: string): Notice[] {
  const { conditions = [], disposition, strayRecords } = response;
  const gravest = disposition?.severity?.code;
  const census = conditions.filter(({ severity }) => severity?.code === "W");
  const information = conditions.filter(({ severity }) => (severity?.code ?? "I") === "I");
  // A severity that we do not know may be bad news, so it counts as a warning.
  const agency = conditions.filter(({ severity }) => !["W", "I"].includes(severity?.code ?? "I"));
  const hasCensus = census.length > 0 || gravest === "W";
  const hasAgency = agency.length > 0 || !["W", "I"].includes(gravest ?? "I");
  const warning = (kind: "census" | "agency", whose: string, listed: readonly Condition[]): Notice =>
    action(`${kind}-warning`, `CBP accepted ${name}, with ${whose} warnings.`, {
      details: detailsOf(listed, describe),
      items: itemsOf("open", subject, [TOPICS[kind]]),
    });
  // The final record shows an agency's warnings in place of Census's, which may be in a record that was not read.
  const mayHaveCensus = hasCensus || (hasAgency && strayRecords !== undefined);
  // Quota is decided after acceptance, and a status notification then says how.
  const awaitsQuota = conditions.some(({ condition }) => QUOTA_LINE.test(condition?.code ?? ""));
  const kind = outcome === "deleted" ? "deleted" : "accepted";
  const closed = [
    TOPICS.refused,
    ...(kind === "accepted" ? [TOPICS.returned] : []),
    ...(kind === "accepted" && !awaitsQuota ? [TOPICS.quota] : []),
    ...(mayHaveCensus ? [] : [TOPICS.census]),
    ...(hasAgency ? [] : [TOPICS.agency]),
  ];
  return [
    ...(hasCensus ? [warning("census", "Census", census)] : []),
    ...(hasAgency ? [warning("agency", "another agency's", agency)] : []),
    notice({
      level: "info",
      code: `summary.${kind}`,
      message: `CBP ${kind} ${name}.`,
      details: detailsOf(information, describe),
      items: itemsOf("close", subject, closed),
    }),
  ];
}

function action(kind: keyof typeof NEWS, message: string, rest: Partial<Notice>): Notice {
  return notice({ level: "action", code: `summary.${kind}`, message, advice: NEWS[kind].advice, ...rest });
}

/** "Census warning: 27C *CENSUS* OR-LO VAL/QTY (1) (line 002, tariff 8471300100). Override codes: 09, 12". */
function describe(condition: Condition): string {
  const { severity, verdict, about = [] } = condition;
  const overrides = severity?.code === "W" ? CENSUS_WARNINGS.get(condition.condition?.code)?.overrides : undefined;
  const line = words(
    verdict === undefined && severity ? `${severity.meaning ?? severity.code}:` : undefined,
    describeCondition(condition),
    about.length > 0 ? `(${about.map(describePart).join(", ")})` : undefined,
  );
  return overrides ? `${line}. Override codes: ${overrides}` : line;
}
