import type { AlertReason } from "../config/schema.ts";
import { describeFinding } from "../reading/receipt.ts";
import { isAccepted } from "../report/report.ts";
import { capitalised, grouped, shorten } from "../report/text.ts";
import type { Context } from "../runtime/runtime.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import { NO_PARTNER } from "../store/partner-of.ts";
import { readRemarks } from "../store/remarks.ts";
import { itemFacts } from "../tracking/item.ts";
import type { FileNews } from "../tracking/news.ts";
import { emailText, fitEntries, LIST_BYTES } from "./email-text.ts";
import { raiseAlert } from "./raise.ts";

const FINDINGS_LISTED = 25;

/** The one alert about a file, worst first. A clean file that opens nothing has none. */
export async function alertOnFile(context: Context, record: FileRecord, news: FileNews): Promise<void> {
  const { fileId, file, partner } = record;
  const { run, revision, status, findings: counts } = record.outcome as Outcome;
  const live = news.changes.filter(
    ({ change, item }) => ["opened", "reopened", "worse", "reminded"].includes(change) && item.kind !== "rejected-file",
  );
  const isEscalated = live.some(({ item }) => item.urgency === "escalated");
  const reasons: [AlertReason, boolean][] = [
    ["escalation", isEscalated],
    ["action", live.length > 0],
    ["rejected", !isAccepted(status)],
    ["warnings", counts.warning > 0],
    ["system", partner === NO_PARTNER],
  ];
  const about = reasons.filter(([, applies]) => applies).map(([reason]) => reason);
  if (about.length === 0 || (news.isRepeat && live.length === 0)) return;
  const headline = isEscalated
    ? "ESCALATED, action overdue"
    : live.length > 0
      ? "Action needed"
      : capitalised(status.replaceAll("-", " "));
  const entries = live.map(({ item }) => [
    "",
    item.message,
    itemFacts(item),
    ...item.details,
    `What to do: ${item.advice}`,
  ]);
  const { lines, count } = fitEntries(entries, LIST_BYTES);
  const { findings } = await readRemarks(context.stack, { fileId, run });
  const subject = `${headline}: ${file} from ${partner}`;
  const body = emailText([
    subject,
    ...lines,
    count < live.length && `${grouped(live.length - count)} more did not fit in this email.`,
    ...findings
      .filter(({ severity }) => severity !== "info")
      .slice(0, FINDINGS_LISTED)
      .map(describeFinding),
    `For the full report, run: tradedrop show ${fileId}`,
  ]);
  const line = `${headline}: ${shorten(file, 100)} (${fileId}).`;
  await raiseAlert(context, { id: `${fileId}.${revision}.alert`, partner, about, subject, body, line, fileId });
}
