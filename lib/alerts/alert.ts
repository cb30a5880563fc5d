/** An alert as facts. It is stored once, and each channel words it from these alone. */
import type { AlertReason, Config } from "../config/schema.ts";
import type { Audience } from "../config/subscriptions.ts";
import type { Finding } from "../report/finding.ts";
import type { Notice } from "../report/notice.ts";
import type { Context } from "../runtime/runtime.ts";
import type { Outcome } from "../store/files.ts";
import type { Resources } from "../store/resources.ts";
import type { Item } from "../tracking/item.ts";
import type { Change } from "../tracking/news.ts";

/** How things stood when the alert was raised, so that it reads the same whenever it is sent or shown. */
export interface Setting extends Pick<Resources, "consoleUrl" | "commandFlags"> {
  raisedAt: string;
  timeZone: string;
  subjects: Config["alertSubjects"];
  /** The partner's name for people. */
  partnerName: string;
}

interface Common {
  /** The same whenever the same alert is sent again. */
  id: string;
  partner: string;
  about: AlertReason[];
  /** Absent means everyone who hears about the partner. */
  audience?: Audience;
  fileId?: string;
  setting: Setting;
}

/** Something that is no file's outcome, such as an upload that was cut off. */
export interface IncidentAlert extends Common {
  kind: "incident";
  subject: string;
  lines: string[];
  /** The webhook that it is about, and so is not sent to. */
  webhook?: string;
}

/** What an alert says of an item. Partners may subscribe, so notes and evidence stay out, and only the team's digest has owners. */
export type ItemBrief = Pick<
  Item,
  | "id"
  | "partner"
  | "kind"
  | "subject"
  | "topic"
  | "holder"
  | "format"
  | "message"
  | "status"
  | "urgency"
  | "due"
  | "reminders"
  | "reports"
  | "ageDays"
  | "unverified"
  | "owner"
>;

export type ItemInFull = ItemBrief &
  Pick<Item, "code" | "details" | "advice" | "references" | "lastHeardAt" | "timeZone" | "whyOpen">;

/** The first of a list that may be longer. */
export interface Listing<Entry> {
  count: number;
  /** The count stopped short, so there are at least this many. */
  isMore?: boolean;
  entries: Entry[];
}

export interface BadNews {
  /** `overtaken` is an AES reminder of an item that was already closed. */
  change: Exclude<Change, "restated" | "cleared">;
  isReminder?: true;
  isEscalated?: true;
  item: ItemInFull;
}

export interface Clearance {
  item: ItemBrief & Pick<Item, "references">;
  closedBy: { message: string; at: string };
  /** What is still open on the same shipment. Nothing is called cleared without it. */
  stillOpen: Listing<ItemBrief>;
}

export interface FileAlert extends Common {
  kind: "file";
  fileId: string;
  file: Pick<Outcome, "format" | "status" | "documents" | "testDocuments"> & {
    name: string;
    receivedAt: string;
    isReplay: boolean;
  };
  /** The most urgent first. */
  needsAction: Listing<BadNews>;
  cleared: Listing<Clearance>;
  /** How much of its bad news was known already, or had been closed. */
  restated: number;
  overtaken: number;
  /** Test data makes no items, so its bad news stands here. */
  testNotices: Listing<Pick<Notice, "code" | "message" | "details" | "advice" | "due">>;
  errors: Listing<Finding>;
  warnings: Listing<Finding>;
}

export interface DigestAlert extends Common {
  kind: "digest";
  day: string;
  /** Rejected and missing files are listed apart, and snoozed items are only counted. */
  open: Listing<ItemBrief>;
  rejectedFiles: Listing<ItemBrief>;
  missingFiles: Listing<ItemBrief>;
  snoozed: number;
  /** These two are since the digest before. */
  warningsHeldBack: Listing<{ partner: string; code: string; files: number }>;
  cleared: Listing<Clearance>;
}

export type Alert = FileAlert | DigestAlert | IncidentAlert;

export type AlertContext = Pick<Context, "stack" | "clock" | "config">;

export function settingOf({ stack, clock, config }: AlertContext, partner: string): Setting {
  const { consoleUrl, commandFlags } = stack.resources;
  return {
    raisedAt: clock.now().toISOString(),
    timeZone: config.followUp.timeZone,
    subjects: config.alertSubjects,
    partnerName: config.partners.find(({ id }) => id === partner)?.name ?? partner,
    consoleUrl,
    commandFlags,
  };
}
