import type { Strays } from "../../../../fixed-width/assembler.ts";
import { coded, date, decimal, filler, flag, id, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, layout } from "../../../../fixed-width/layout.ts";
import { group, list, merged } from "../../../../fixed-width/structure.ts";
import { agencyReviewGroups } from "../../shared/agency-layouts.ts";
import { DISPOSITIONS, QUOTA_STATUSES, REJECTION_REASONS, SOURCES } from "./codes.ts";

export const E1 = layout("E1", "entry summary notification", [
  id(1, "E1"),
  coded(3, 3, "disposition", DISPOSITIONS, { required: true }),
  coded(4, 4, "source", SOURCES),
  text(5, 7, "importSpecialistTeam", "AN"),
  coded(8, 10, "reason", REJECTION_REASONS),
  date(11, 16, "actionDate", "MMDDYY", { required: true }),
  filler(17, 24),
  date(25, 30, "liquidationDate", "MMDDYY"),
  flag(31, "isRedlined", { label: "redlined indicator", about: "CBP has unset the liquidation date" }),
  filler(32, 50),
  text(51, 53, "filerCode", "AN", { required: true }),
  filler(54, 55),
  text(56, 63, "entryNumber", "AN", { required: true }),
  filler(64, 65),
  text(66, 68, "lineItem", "X"),
  text(69, 77, "brokerReference", "X"),
  filler(78, 80),
]);

export const E2 = layout("E2", "CBP user and action", [
  id(1, "E2"),
  filler(3, 4),
  text(5, 34, "cbpUser", "AN", { label: "CBP user" }),
  filler(35, 36),
  text(37, 46, "telephone", "AN"),
  filler(47, 48),
  text(49, 60, "actionId", "AN", { about: "Identifies the documents that are uploaded in answer" }),
  filler(61, 61),
  text(62, 65, "telephoneExtension", "AN"),
  filler(66, 80),
]);

export const E3 = layout("E3", "remarks", [id(1, "E3"), text(3, 80, "text", "AN")]);

export const E4 = layout("E4", "quota line status", [
  id(1, "E4"),
  text(3, 5, "lineItem", "X", { required: true }),
  coded(6, 8, "status", QUOTA_STATUSES, { required: true }),
  filler(9, 11),
  text(12, 41, "description", "AN"),
  decimal(42, 53, "requestedQuantity"),
  text(54, 56, "requestedUnit", "AN"),
  decimal(57, 68, "reservedQuantity", { about: "What CBP has set aside, when the quota is shared out" }),
  text(69, 71, "reservedUnit", "AN"),
  filler(72, 80),
]);

export const NOTIFICATION = group(E1, [
  merged(E2),
  list("remarkLines", E3, { max: 7 }),
  list("quotaLines", E4, { max: 998 }),
  list("agencyReviews", agencyReviewGroups("SO")),
]);

export type QuotaLine = DataOf<typeof E4>;

export type EntrySummaryStatus = DataOf<typeof NOTIFICATION> &
  Strays & {
    /** The remark lines, joined. */
    remarks?: string;
    /** The last day to answer a rejection. */
    responseDueOn?: string;
  };
