import { grouped, plural } from "../../report/text.ts";
import { commandLine } from "../../store/resources.ts";
import { itemFacts } from "../../tracking/item.ts";
import type { Clearance, DigestAlert, ItemBrief, Listing } from "../alert.ts";
import { headlineOf, numberOf, openListPointer, partnerOnlyLine, stillOpenLines } from "./items.ts";
import { type Line, listLines, type Message, present, type Room, section, share } from "./message.ts";

const HEADINGS: Readonly<Record<ItemBrief["urgency"], string>> = {
  overdue: "OVERDUE",
  "due-soon": "DUE SOON",
  hold: "CARGO HELD",
  escalated: "ESCALATED",
  normal: "ALSO OPEN",
};

export function wordDigest(alert: DigestAlert, room: Room): Message {
  const { day, setting, open, rejectedFiles, missingFiles, snoozed, warningsHeldBack, cleared } = alert;
  const partner = alert.audience === "partner" ? alert.partner : undefined;
  const subject = `Daily digest${partner ? ` for ${partner}` : ""}: ${countsOf(alert)}`;
  const underHeadings = (item: ItemBrief, index: number): Line[] => [
    ...(item.urgency === open.entries[index - 1]?.urgency ? [] : ["", HEADINGS[item.urgency]]),
    ...itemLines(item),
  ];
  const heldBack = listLines(warningsHeldBack, share(room, 0.05), (each) => [
    `- ${each.code} from ${each.partner}: ${plural(each.files, "more file")}`,
  ]);
  const isAnyOpen = open.count + missingFiles.count + rejectedFiles.count > 0;
  const lines = present([
    `${subject} (${day})`,
    ...listLines(open, share(room, 0.5), underHeadings),
    ...section("MISSING FILES", listLines(missingFiles, share(room, 0.1), itemLines)),
    ...section("REJECTED FILES", listLines(rejectedFiles, share(room, 0.15), itemLines)),
    ...section("WARNINGS HELD BACK SINCE THE LAST DIGEST", heldBack),
    ...section("CLEARED SINCE THE LAST DIGEST", listLines(cleared, share(room, 0.2), clearedLines)),
    "",
    partner !== undefined && partnerOnlyLine(setting),
    snoozed > 0 && `${plural(snoozed, "snoozed item is", "snoozed items are")} left out.`,
    isAnyOpen && openListPointer(setting, "What to do about each", partner),
    isAnyOpen &&
      setting.consoleUrl === undefined &&
      `To close one that was settled some other way, add its id to: ${commandLine(setting, 'resolve --note "how"')}`,
  ]);
  return { subject, lines, summary: subject };
}

function countsOf({ open, missingFiles, rejectedFiles, warningsHeldBack, cleared }: DigestAlert): string {
  const counted = ({ count, isMore }: Listing<unknown>, one: string, many?: string): string | false =>
    count > 0 && `${isMore ? "at least " : ""}${plural(count, one, many)}`;
  // The overdue come first, so there may be more only if they fill the list.
  const overdue = open.entries.filter(({ urgency }) => urgency === "overdue").length;
  const mayBeMore = overdue === open.entries.length && overdue < open.count;
  const counts = present([
    counted(open, "open item"),
    overdue > 0 && `${mayBeMore ? "at least " : ""}${grouped(overdue)} overdue`,
    counted(missingFiles, "missing file"),
    counted(rejectedFiles, "rejected file"),
    counted(cleared, "cleared", "cleared"),
  ]);
  return counts.join(", ") || `${plural(warningsHeldBack.count, "kind")} of warning held back`;
}

function itemLines(item: ItemBrief): Line[] {
  return [`- ${item.message}`, `  ${itemFacts(item)} (item ${item.id})`];
}

function clearedLines(clearance: Clearance): Line[] {
  const { item, closedBy } = clearance;
  const what = numberOf(item) === undefined ? item.message : `The ${headlineOf(item)}.`;
  return [`- ${what}`, ...stillOpenLines(clearance, "  "), `  from ${item.partner}: ${closedBy.message}`];
}
