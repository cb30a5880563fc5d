/** Decides whether a file is worth an alert, and gathers the facts for it. */
import type { AlertReason } from "../config/schema.ts";
import { subscribersFor } from "../config/subscriptions.ts";
import type { Finding } from "../report/finding.ts";
import { isAccepted } from "../report/report.ts";
import { compareText } from "../report/text.ts";
import { readFacts } from "../store/alert-facts.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import { inParallel } from "../store/parallel.ts";
import { NO_PARTNER } from "../store/partner-of.ts";
import { type Remarks, readRemarks } from "../store/remarks.ts";
import type { Stack } from "../store/stack.ts";
import { claimFirst, saveHeldBack } from "../store/warning-counts.ts";
import { URGENCIES } from "../tracking/item.ts";
import type { FileNews } from "../tracking/news.ts";
import { wallClock } from "../values/time-zones.ts";
import { type Alert, type AlertContext, type BadNews, type FileAlert, type Listing, settingOf } from "./alert.ts";
import { clearanceOf, inFull, listing, withStillOpen } from "./item-facts.ts";
import { raiseAlert } from "./raise.ts";

const BYTES = { needsAction: 180_000, cleared: 80_000, testNotices: 30_000, findings: 15_000 } as const;
/** Each costs a look at what is still open. */
const CLEARED_LISTED = 100;
const FINDINGS_LISTED = 25;

function alertIdOf(fileId: string, { revision }: Outcome): string {
  return `${fileId}.${revision}.alert`;
}

/** The alert that one processing of a file raised, if any. */
export function readFileAlert(stack: Stack, fileId: string, outcome: Outcome): Promise<Alert | undefined> {
  return readFacts<Alert>(stack, alertIdOf(fileId, outcome));
}

/** Raises the one alert about a committed file, if it changed anything. It is safe to repeat. */
export async function alertOnFile(context: AlertContext, record: FileRecord, news: FileNews): Promise<void> {
  const { stack, config, clock } = context;
  const { fileId, partner, receivedAt } = record;
  const outcome = record.outcome as Outcome;
  const { format, status, documents, testDocuments, findings: counts } = outcome;
  // A replay that ends as before has only its items to tell of.
  const hasRemarks = !news.isRepeat && counts.error + counts.warning + Math.min(testDocuments, outcome.actions) > 0;
  const remarks: Remarks = hasRemarks
    ? await readRemarks(stack, { fileId, run: outcome.run })
    : { findings: [], actions: [] };
  const testNotices = remarks.actions.filter(({ test }) => test);
  const ofSeverity = (wanted: string): Finding[] => remarks.findings.filter(({ severity }) => severity === wanted);
  const newCodes = await claimWarnings(context, record, ofSeverity("warning"));
  const needsAction = badNewsIn(context, record, news);

  const reasons: [AlertReason, boolean][] = [
    ["escalation", needsAction.entries.some(({ isEscalated }) => isEscalated)],
    ["action", needsAction.count + testNotices.length > 0],
    ["rejected", !news.isRepeat && !isAccepted(status)],
    ["warnings", newCodes.size > 0],
    ["system", !news.isRepeat && partner === NO_PARTNER],
    ["cleared", news.counts.cleared > 0],
  ];
  const about = reasons.filter(([, applies]) => applies).map(([reason]) => reason);
  if (about.length === 0) return;

  const cleared = news.changes.filter(({ change }) => change === "cleared").map(({ item }) => item);
  const closed = await withStillOpen({ stack, config, now: clock.now() }, cleared.slice(0, CLEARED_LISTED));
  const clearances = (onlyPartner?: string): FileAlert["cleared"] =>
    listing(
      closed.map((each) => clearanceOf(each, onlyPartner)),
      BYTES.cleared,
      news.counts.cleared,
    );
  const findings = (all: Finding[], count: number): Listing<Finding> =>
    listing(all.slice(0, FINDINGS_LISTED), BYTES.findings, hasRemarks ? count : 0);
  const newFirst = (a: Finding, b: Finding): number => Number(newCodes.has(b.code)) - Number(newCodes.has(a.code));
  const alert: FileAlert = {
    kind: "file",
    id: alertIdOf(fileId, outcome),
    partner,
    about,
    fileId,
    setting: settingOf(context, partner),
    file: { name: record.file, receivedAt, format, status, documents, testDocuments, isReplay: outcome.revision > 1 },
    needsAction,
    cleared: clearances(),
    restated: news.counts.restated,
    overtaken: news.changes.filter(
      ({ change, isReminder, item }) => change === "overtaken" && !isReminder && item.kind !== "rejected-file",
    ).length,
    testNotices: listing(
      testNotices.map(({ code, message, details, advice, due }) => ({ code, message, details, advice, due })),
      BYTES.testNotices,
    ),
    errors: findings(ofSeverity("error"), counts.error),
    warnings: findings(ofSeverity("warning").sort(newFirst), counts.warning),
  };

  // The team must hear what another partner still has open, and this partner's own subscribers must not.
  // What an earlier attempt stored decides, since that may have been closed meanwhile.
  const namesOthers = closed.some(({ stillOpen }) => stillOpen.some((item) => item.partner !== partner));
  const { audience } = await raiseAlert(context, { ...alert, audience: namesOthers ? "team" : undefined });
  if (audience === undefined || subscribersFor(config, alert).partner.length === 0) return;
  await raiseAlert(context, { ...alert, id: `${alert.id}.partner`, audience: "partner", cleared: clearances(partner) });
}

/** Items that opened, opened again or got worse, and every AES reminder. A rejected file's own item has its own reason. */
function badNewsIn({ config }: AlertContext, { outcome }: FileRecord, news: FileNews): Listing<BadNews> {
  const { counts, changes, isRepeat } = news;
  const entries = changes.flatMap(({ change, item, isReminder }): BadNews[] => {
    if (change === "restated" || change === "cleared" || item.kind === "rejected-file") return [];
    if ((change === "reminded" || change === "overtaken") && (isRepeat || !isReminder)) return [];
    const isEscalated =
      isReminder && change !== "overtaken" && item.reminders >= config.followUp.escalateAfterReminders;
    return [{ change, isReminder, isEscalated: isEscalated || undefined, item: inFull(item) }];
  });
  // Bad news heads the changes, so it alone can overflow them. The file's own item is among the least urgent.
  const overflow = counts.opened + counts.reopened + counts.worse + counts.reminded - changes.length;
  const isOwnItemOver =
    !isAccepted((outcome as Outcome).status) && changes.every(({ item }) => item.kind !== "rejected-file");
  const unlisted = isRepeat ? 0 : Math.max(0, overflow - Number(isOwnItemOver));
  return listing(entries.sort(worstFirst), BYTES.needsAction, entries.length + unlisted);
}

/** As the open list has them, except that a warning goes after any other item that is as urgent. */
function worstFirst(a: BadNews, b: BadNews): number {
  const rankOf = ({ change, item }: BadNews): string =>
    [
      Number(change === "overtaken"),
      URGENCIES.indexOf(item.urgency),
      item.due ?? "9",
      Number(item.kind === "warning"),
    ].join(" ");
  return compareText(rankOf(a), rankOf(b));
}

/** The codes of which this file has its partner's first warning of the day. The digest counts the others. */
async function claimWarnings(
  { stack, config, clock }: AlertContext,
  { fileId, partner, outcome }: FileRecord,
  warnings: readonly Finding[],
): Promise<Set<string>> {
  const { processedAt, run, testDocuments } = outcome as Outcome;
  const codes = [...new Set(warnings.map(({ code }) => code))];
  // The stored time gives a retry after midnight the same day. A test file must not silence a real one.
  const day = wallClock(new Date(processedAt), config.followUp.timeZone).slice(0, 10);
  const isFirst = await inParallel(codes, (code) =>
    claimFirst(stack, [day, partner, code, testDocuments > 0], `${fileId}#${run}`, clock.now()),
  );
  const heldBack = codes.filter((_, index) => !isFirst[index]);
  if (heldBack.length > 0) await saveHeldBack(stack, { fileId, partner, processedAt, codes: heldBack }, clock.now());
  return new Set(codes.filter((_, index) => isFirst[index]));
}
