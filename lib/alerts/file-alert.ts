import type { AlertReason, Config } from "../config/schema.ts";
import { allFindings, describeFinding } from "../reading/receipt.ts";
import type { FileVerdict, RaisedNotice } from "../reading/validate.ts";
import type { Severity } from "../report/finding.ts";
import { isAccepted } from "../report/report.ts";
import { grouped, plural, shorten } from "../report/text.ts";
import type { FileIdentity } from "../store/files.ts";
import type { Alert } from "../store/outbox.ts";
import { NO_PARTNER } from "../store/partner-of.ts";
import type { NoticeHistories, NoticeHistory } from "../tracking/notice-history.ts";
import { emailText, fitEntries, LIST_BYTES } from "./email-text.ts";

const FINDINGS_LISTED = 25;
const FINDINGS_BYTES = 20_000;
const DETAILS_LISTED = 30;

export interface FileAlertFacts {
  record: FileIdentity;
  revision: number;
  verdict: FileVerdict;
  backgrounds: NoticeHistories;
  config: Config;
}

/** The one email about a file, worst first. A clean file has none. */
export function composeFileAlert(facts: FileAlertFacts): Alert | undefined {
  const { record, revision, verdict, backgrounds, config } = facts;
  const { fileId, file, partner } = record;
  const isEscalated = [...backgrounds.values()].some(
    (each) => remindersIn(each) >= config.followUp.escalateAfterReminders,
  );
  const reasons: [AlertReason, boolean][] = [
    ["escalation", isEscalated],
    ["action", verdict.actionCount > 0],
    ["rejected", !isAccepted(verdict.status)],
    ["warnings", verdict.findingCounts.warning > 0],
    ["system", partner === NO_PARTNER],
  ];
  const about = reasons.filter(([, applies]) => applies).map(([reason]) => reason);
  if (about.length === 0) return undefined;

  const headline = headlineOf(facts, isEscalated);
  const { accepted, rejected } = verdict.documents;
  const body = emailText([
    `${headline}: ${file}`,
    `From ${partner}, received ${record.receivedAt.slice(0, 16).replace("T", " ")} UTC.`,
    `The file ${verdict.actionCount > 0 ? "itself " : ""}is ${verdict.status.replaceAll("-", " ")}: ${plural(accepted, "document")} accepted, ${grouped(rejected)} rejected.`,
    revision > 1 && "It was processed again on request, and the result changed.",
    verdict.testDocuments > 0 && `The sender marked ${plural(verdict.testDocuments, "document")} as test data.`,
    ...actionLines(facts),
    ...findingLines(verdict, "error", "ERRORS", partner === NO_PARTNER ? undefined : ERROR_ADVICE[verdict.status]),
    ...findingLines(
      verdict,
      "warning",
      "WARNINGS",
      "Warnings reject nothing. Ask the sender about any that look wrong.",
    ),
    "",
    `For the full report, run: tradedrop show ${fileId}`,
    "or open the file in the web console.",
  ]);
  const first = verdict.actions[0]?.message ?? allFindings(verdict)[0]?.message ?? "";
  return {
    id: `${fileId}.${revision}.alert`,
    partner,
    about,
    subject:
      `${headline}: ${file} from ${partner}`.length < 100
        ? `${headline}: ${file} from ${partner}`
        : `${headline} from ${partner}: ${file}`,
    body,
    line: `${headline}: ${shorten(file, 100)} (${fileId}). ${shorten(first, 200)}`,
    fileId,
  };
}

const ERROR_ADVICE: Readonly<Partial<Record<FileVerdict["status"], string>>> = {
  rejected: "Nothing in this file counts. Ask the sender to correct it and send it again.",
  "partially-accepted": "The accepted documents are stored. Ask the sender to correct the others and send them again.",
};

function countLiveActions({ verdict, backgrounds }: FileAlertFacts): number {
  return verdict.actionCount - [...backgrounds.values()].filter((each) => each?.kind === "overtaken").length;
}

function headlineOf(facts: FileAlertFacts, isEscalated: boolean): string {
  const { status, actionCount, documents, testDocuments } = facts.verdict;
  const news = countLiveActions(facts) > 0 ? "action needed" : "overtaken by later news";
  const verdict = status === "rejected" ? "rejected" : status === "partially-accepted" ? "partly rejected" : undefined;
  const action = isEscalated ? "ESCALATED, action overdue" : actionCount > 0 ? news : undefined;
  const words = [action, verdict].filter(Boolean).join(", file ") || "accepted with warnings";
  const isTest = testDocuments > 0 && testDocuments === documents.accepted + documents.rejected;
  return `${isTest ? "[TEST] " : ""}${words.charAt(0).toUpperCase()}${words.slice(1)}`;
}

function actionLines(facts: FileAlertFacts): string[] {
  const { verdict, backgrounds, config } = facts;
  if (verdict.actionCount === 0) return [];
  const isPast = (notice: RaisedNotice): boolean => backgrounds.get(notice)?.kind === "overtaken";
  const ordered = verdict.actions.toSorted(
    (a, b) =>
      Number(a.test ?? false) - Number(b.test ?? false) ||
      Number(isPast(a)) - Number(isPast(b)) ||
      (a.due ?? "9").localeCompare(b.due ?? "9") ||
      remindersIn(backgrounds.get(b)) - remindersIn(backgrounds.get(a)),
  );
  const entries = ordered.map((notice, index) =>
    noticeLines(notice, index + 1, backgrounds.get(notice), config.followUp.escalateAfterReminders),
  );
  const { lines, count } = fitEntries(entries, LIST_BYTES - 2 * FINDINGS_BYTES);
  const unlisted = verdict.actionCount - count;
  const rest =
    unlisted > 0 ? ["", `${grouped(unlisted)} more did not fit in this email. To list them, run: tradedrop open`] : [];
  const live = countLiveActions(facts);
  const title = live > 0 ? `WHAT NEEDS ACTION (${grouped(live)})` : "WHAT IT SAID";
  return ["", title, ...lines, ...rest];
}

function noticeLines(
  notice: RaisedNotice,
  number: number,
  background: NoticeHistory | undefined,
  escalateAfter: number,
): string[] {
  const { message, details = [], advice, due } = notice;
  const isLive = background?.kind !== "overtaken";
  const below = [
    notice.test && "This is test data.",
    notice.rejected &&
      "This comes from a rejected part of the file. It is not on the open list: confirm it with the sender.",
    background && backgroundLine(background, escalateAfter),
    ...details.slice(0, DETAILS_LISTED).map((detail) => `- ${detail}`),
    details.length > DETAILS_LISTED && `- and ${grouped(details.length - DETAILS_LISTED)} more in the full report`,
    isLive && due && `Due by ${due}.`,
    isLive && advice && `What to do: ${advice}`,
  ];
  return ["", `${number}. ${message}`, ...below.filter((line) => typeof line === "string").map((line) => `   ${line}`)];
}

const ORDINALS: readonly string[] = ["first", "second", "third", "fourth", "fifth", "sixth"];

function backgroundLine(background: NoticeHistory, escalateAfter: number): string {
  switch (background.kind) {
    case "new-warning":
      return "This is a new warning, not a reminder.";
    case "repeated-warning":
      return `This is AES's answer to a new transmission, not a reminder. The shipment has had warnings since ${background.since}.`;
    case "reminder": {
      const { count, isLate } = background;
      const ordinal = ORDINALS[count - 1] ? `the ${ORDINALS[count - 1]} reminder` : `reminder number ${count}`;
      const which = isLate ? `${ordinal} to arrive (it is older than the last)` : ordinal;
      return count >= escalateAfter
        ? `ESCALATED: this is ${which}, and the warning still stands.`
        : `This is ${which}.`;
    }
    case "overtaken":
      return "Later news has already closed this item. For what is still open, run: tradedrop open";
    case "tied":
      return "News of the same date puts this right, so it is not on the open list. Check which of the two came last.";
    case "resolved":
      return "Its item has already been resolved by hand, so it is not on the open list.";
  }
}

function remindersIn(background: NoticeHistory | undefined): number {
  return background?.kind === "reminder" ? background.count : 0;
}

function findingLines(verdict: FileVerdict, severity: Severity, title: string, advice: string | undefined): string[] {
  const total = verdict.findingCounts[severity];
  if (total === 0) return [];
  const findings = allFindings(verdict).filter((finding) => finding.severity === severity);
  const { lines, count } = fitEntries(
    findings.slice(0, FINDINGS_LISTED).map((finding) => [`- ${describeFinding(finding)}`]),
    FINDINGS_BYTES,
  );
  const rest = total > count ? [`- and ${grouped(total - count)} more`] : [];
  return ["", `${title} (${grouped(total)})`, ...lines, ...rest, ...(advice ? [advice] : [])];
}
