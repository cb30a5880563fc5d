import type { ItemChange, Notice } from "../../../../report/notice.ts";
import { capitalised, printable } from "../../../../report/text.ts";
import { itemsOf } from "../../../../trade/customs/notices.ts";
import type { Subject } from "../../../../trade/customs/subject.ts";
import { addDays } from "../../../../values/dates.ts";
import { addWorkingDays } from "../../../../values/working-days.ts";
import { ALL_SUMMARY_TOPICS, SUMMARY_TOPICS } from "../../shared/summary-topics.ts";
import type { EntrySummaryStatus, QuotaLine } from "./layouts.ts";

const { documents: DOCUMENTS, returned: REJECTION, quota: QUOTA } = SUMMARY_TOPICS;
/** For news that no later message answers, so that only a person closes it. */
const UNKNOWN = "summary:unknown";

const QUOTA_ISSUE = "022";
const QUOTA_ACCEPTED = "Q01";

interface News {
  title: string;
  /** Where it leaves the entry. */
  state?: string;
  advice?: string;
  opens?: string;
  closes?: readonly string[];
}

/** Each notice has the code `entry-summary.<kind>`, and is an `action` if it opens an item. */
export const NEWS = {
  "documents-requested": {
    title: "CBP wants documents",
    state: "summary documents requested",
    advice:
      "Upload them to CBP's Document Image System under the action id, or take them to the import specialist team.",
    opens: DOCUMENTS,
  },
  rejected: {
    title: "CBP rejected the summary",
    state: "summary rejected",
    advice: "Correct the summary and send it again within 2 working days. CBP's acceptance of it closes this.",
    opens: REJECTION,
  },
  "quota-rejected": {
    title: "CBP rejected the summary over quota",
    state: "quota rejected",
    advice: "Send the summary again within 5 working days, with any reserved quantity, or the reservation is lost.",
    opens: QUOTA,
  },
  "quota-not-met": {
    title: "a quota or license line was not accepted in full",
    state: "quota not met",
    advice: "Correct the lines listed. To keep a reserved quantity, send the summary again within 5 days.",
    opens: QUOTA,
  },
  "extension-denied": {
    title: "CBP denied the extension of the temporary importation bond",
    state: "extension denied",
    advice: "Export or destroy the goods before the bond period ends, or ask CBP why. Then resolve this item by hand.",
    opens: UNKNOWN,
  },
  "correction-reverted": {
    title: "CBP reverted the post summary correction",
    state: "correction reverted",
    advice:
      "The earlier version stands. Read CBP's reason, and correct it again if need be. Then resolve this item by hand.",
    opens: UNKNOWN,
  },
  unknown: {
    title: "CBP sent a summary status that we do not know",
    state: "unknown",
    advice: "It may need an answer within days. Look at the entry in the ACE portal.",
    opens: UNKNOWN,
  },
  "documents-received": {
    title: "CBP received the documents",
    state: "summary documents received",
    closes: [DOCUMENTS],
  },
  "quota-accepted": { title: "CBP accepted the quota request", state: "quota accepted", closes: [QUOTA] },
  inactivated: {
    title: "CBP inactivated the summary",
    state: "summary inactivated",
    closes: ALL_SUMMARY_TOPICS,
  },
  cancelled: { title: "CBP cancelled the summary", state: "summary cancelled", closes: ALL_SUMMARY_TOPICS },
  corrected: { title: "another filer presented a post summary correction", state: "summary corrected" },
  "liquidation-set": { title: "CBP set the liquidation date", state: "liquidation date set" },
  "liquidation-unset": { title: "CBP unset the liquidation date", state: "liquidation date unset" },
} as const satisfies Record<string, News>;

export type Kind = keyof typeof NEWS;

const PLAIN_KINDS: ReadonlyMap<string | undefined, Kind> = new Map([
  ["1", "documents-requested"],
  ["2", "documents-requested"],
  ["3", "documents-requested"],
  ["5", "inactivated"],
  ["6", "cancelled"],
  ["7", "documents-received"],
  ["8", "corrected"],
  ["E", "extension-denied"],
  ["R", "correction-reverted"],
]);

const WANTED: ReadonlyMap<string | undefined, string> = new Map([
  ["1", "the invoice data"],
  ["2", "the entry summary package"],
]);

/** Undefined when the news is all the agencies'. */
export function kindOf(status: EntrySummaryStatus): Kind | undefined {
  const { disposition, reason, quotaLines = [] } = status;
  switch (disposition?.code) {
    case "4":
      return (reason ? reason.code === QUOTA_ISSUE : quotaLines.length > 0) ? "quota-rejected" : "rejected";
    case "9":
      return status.isRedlined || (status.liquidationDate ?? status.unreadable?.liquidationDate) === undefined
        ? "liquidation-unset"
        : "liquidation-set";
    case "P":
      return status.agencyReviews === undefined ? "unknown" : undefined;
    case "Q":
      return quotaLines.every((line) => line.status?.code === QUOTA_ACCEPTED) ? "quota-accepted" : "quota-not-met";
    default:
      return PLAIN_KINDS.get(disposition?.code) ?? "unknown";
  }
}

export function dueDate(
  kind: Kind | undefined,
  { quotaLines = [] }: EntrySummaryStatus,
  from: string,
): string | undefined {
  if (kind === "rejected") return addWorkingDays(from, 2);
  if (kind === "quota-rejected") return addWorkingDays(from, 5);
  // For a reservation the specification says "5 days", so the earlier reading is the safe one.
  const isReserved =
    kind === "quota-not-met" && quotaLines.some(({ reservedQuantity }) => reservedQuantity !== undefined);
  return isReserved ? addDays(from, 5) : undefined;
}

export function summaryNotice(kind: Kind, status: EntrySummaryStatus, subject: Subject): Notice {
  const { advice, opens, closes = [] }: News = NEWS[kind];
  const due = status.responseDueOn;
  const reference = status.brokerReference ? ` (your reference ${status.brokerReference})` : "";
  const items: ItemChange[] = opens ? itemsOf("open", subject, [opens]) : itemsOf("close", subject, closes);
  return {
    level: opens ? "action" : "info",
    code: `entry-summary.${kind}`,
    message: printable(
      `${capitalised(subject.name)}${reference}: ${headline(kind, status)}${due ? `; answer by ${due}` : ""}.`,
    ),
    details: detailsOf(status).map(printable),
    advice,
    due,
    items,
  };
}

function headline(kind: Kind, { disposition, reason, liquidationDate }: EntrySummaryStatus): string {
  const { title } = NEWS[kind];
  if (kind === "documents-requested") return `CBP wants ${WANTED.get(disposition?.code) ?? "documents"}`;
  if ((kind === "rejected" || kind === "correction-reverted") && reason)
    return `${title} (${reason.meaning ?? `reason ${reason.code}`})`;
  if (kind === "liquidation-set" && liquidationDate) return `${title} to ${liquidationDate}`;
  return kind === "unknown" ? `${title} (${disposition?.code ?? "blank"})` : title;
}

function detailsOf(status: EntrySummaryStatus): string[] {
  const {
    remarks,
    lineItem,
    quotaLines = [],
    actionId,
    cbpUser,
    telephone,
    telephoneExtension,
    importSpecialistTeam,
  } = status;
  const contact = [
    cbpUser,
    telephone && `${telephone}${telephoneExtension ? ` extension ${telephoneExtension}` : ""}`,
    importSpecialistTeam && `team ${importSpecialistTeam}`,
  ].filter(Boolean);
  return [
    remarks && `Remarks: ${remarks}`,
    lineItem && `Line: ${lineItem}`,
    ...quotaLines.map(describeQuotaLine),
    actionId && `Action id: ${actionId}`,
    contact.length > 0 ? `CBP contact: ${contact.join(", ")}` : undefined,
  ].filter((line): line is string => Boolean(line));
}

function describeQuotaLine(line: QuotaLine): string {
  const amount = (verb: string, quantity?: string, unit?: string): string | undefined =>
    quantity && [quantity, unit, verb].filter(Boolean).join(" ");
  const parts = [
    [line.status?.code, line.description ?? line.status?.meaning].filter(Boolean).join(" "),
    amount("requested", line.requestedQuantity, line.requestedUnit),
    amount("reserved", line.reservedQuantity, line.reservedUnit),
  ];
  return `Line ${line.lineItem ?? "unnamed"}: ${parts.filter(Boolean).join(", ")}`;
}
