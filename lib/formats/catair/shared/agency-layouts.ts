import { coded, count, date, type Field, field, filler, id, text, time } from "../../../fixed-width/fields.ts";
import { type Layout, type Leftovers, layout } from "../../../fixed-width/layout.ts";
import { type Group, group, list } from "../../../fixed-width/structure.ts";
import type { Coded } from "../../../report/report.ts";
import {
  AGENCY_ENTRY_STATUSES,
  AGENCY_HOLD_TYPES,
  AGENCY_LINE_STATUSES,
  AGENCY_REASONS,
  AGENCY_REFERENCE_TYPES,
  AGENCY_SUB_REASONS,
} from "../../../trade/customs/agency-codes.ts";
import { DOCUMENT_TYPES } from "./document-types.ts";

/** One agency's status for an entry, or for a range of its lines. */
export interface AgencyReview extends Leftovers {
  agency?: string;
  program?: string;
  date?: string;
  time?: string;
  entryStatus?: Coded;
  narrative?: string;
  entryLineStatus?: string;
  lineStatus?: Coded;
  reason?: Coded;
  firstLine?: number;
  firstTariffPosition?: number;
  firstAgencyLine?: number;
  lastLine?: number;
  lastTariffPosition?: number;
  lastAgencyLine?: number;
  documentType?: Coded;
  holdType?: Coded;
  version?: string;
  results?: AgencyResult[];
  commentLines?: ({ text?: string } & Leftovers)[];
  /** The comment lines, joined. */
  comments?: string;
}

export interface AgencyResult extends Leftovers {
  referenceType?: Coded;
  referenceNumber?: string;
  receiptDate?: string;
  receiptTime?: string;
  subReasons?: Coded[];
  secondReferenceType?: Coded;
  secondReferenceNumber?: string;
}

const STATUS_FIELDS = [
  text(5, 7, "agency", "AN", { required: true }),
  text(8, 10, "program", "AN"),
  date(11, 16, "date", "MMDDYY"),
  time(17, 20, "time"),
  coded(21, 22, "entryStatus", AGENCY_ENTRY_STATUSES),
  text(23, 50, "narrative", "X"),
  text(51, 52, "entryLineStatus", "AN", { about: "Reserved for future use" }),
  coded(53, 54, "lineStatus", AGENCY_LINE_STATUSES),
  coded(55, 56, "reason", AGENCY_REASONS),
] as const;

const LINES_BEFORE_04 = [
  count(57, 60, "firstLine"),
  count(61, 61, "firstTariffPosition"),
  count(62, 64, "firstAgencyLine"),
  count(65, 68, "lastLine"),
  count(69, 69, "lastTariffPosition"),
  count(70, 72, "lastAgencyLine"),
] as const;

const LINES_FROM_04 = [
  count(57, 59, "firstLine"),
  count(60, 61, "firstTariffPosition"),
  count(62, 64, "firstAgencyLine"),
  count(65, 67, "lastLine"),
  count(68, 69, "lastTariffPosition"),
  count(70, 72, "lastAgencyLine"),
] as const;

const DOCUMENT_BEFORE_02 = [
  coded(73, 75, "documentType", DOCUMENT_TYPES, { open: true }),
  coded(76, 76, "holdType", AGENCY_HOLD_TYPES),
  filler(77, 78),
  text(79, 80, "version", "N"),
] as const;

const DOCUMENT_FROM_02 = [
  coded(73, 77, "documentType", DOCUMENT_TYPES, { open: true }),
  coded(78, 78, "holdType", AGENCY_HOLD_TYPES),
  text(79, 80, "version", "N"),
] as const;

const SUB_REASON = coded(1, 3, "subReason", AGENCY_SUB_REASONS);

function subReasons(start: number, end: number): Field<"subReasons", Coded[]> {
  return field(start, end, "subReasons", {
    type: "ten codes of 3 characters",
    codes: AGENCY_SUB_REASONS,
    read: (codes, isStrict) => (codes.match(/\S{1,3}/g) ?? []).map((code) => SUB_REASON.read(code, isStrict) as Coded),
  });
}

function versionOf(record: string): number {
  return Number(record.slice(78, 80));
}

/** The 70 record in each version, with its 71 and 72 records. A query's answer sends WO, a notification SO. */
export function agencyReviewGroups(prefix: "WO" | "SO"): Group<AgencyReview>[] {
  const name = `${prefix}70`;
  const head = [id(1, name), ...STATUS_FIELDS] as const;
  const versions: Layout<AgencyReview>[] = [
    layout(name, "agency review, to version 01", [...head, ...LINES_BEFORE_04, ...DOCUMENT_BEFORE_02], {
      when: (record) => versionOf(record) <= 1,
    }),
    layout(name, "agency review, versions 02 and 03", [...head, ...LINES_BEFORE_04, ...DOCUMENT_FROM_02], {
      when: (record) => versionOf(record) === 2 || versionOf(record) === 3,
    }),
    layout(name, "agency review, version 04", [...head, ...LINES_FROM_04, ...DOCUMENT_FROM_02], {
      when: (record) => !(versionOf(record) <= 3),
    }),
  ];
  const result = layout(`${prefix}71`, "agency result", [
    id(1, `${prefix}71`),
    coded(5, 6, "referenceType", AGENCY_REFERENCE_TYPES, { open: true }),
    text(7, 18, "referenceNumber", "X"),
    date(19, 24, "receiptDate", "MMDDYY"),
    time(25, 30, "receiptTime"),
    subReasons(31, 60),
    coded(61, 62, "secondReferenceType", AGENCY_REFERENCE_TYPES, { open: true }),
    text(63, 80, "secondReferenceNumber", "X"),
  ]);
  const comment = layout(`${prefix}72`, "agency comment", [id(1, `${prefix}72`), text(5, 80, "text", "X")]);
  const slots = [list("results", result), list("commentLines", comment)] as const;
  return versions.map((version) => group(version, slots, { anyOrder: true }));
}
