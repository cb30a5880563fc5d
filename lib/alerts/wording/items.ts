/** How an item reads in an alert. */
import { searchKey } from "../../report/reference.ts";
import { shorten } from "../../report/text.ts";
import { NO_PARTNER } from "../../store/partner-of.ts";
import { containerOf, splitSubject } from "../../tracking/subjects.ts";
import type { BadNews, Clearance, ItemBrief, Setting } from "../alert.ts";
import { type Line, listLines, ownTime, pointer, present } from "./message.ts";

/** Subjects that are a transmission, or something of our own, and so have no shipment's number. */
const NOT_A_SHIPMENT = /^(file|document|application|expected|batch|group|interchange):/;

/** The number that people quote for an item's shipment. */
export function numberOf(item: ItemBrief): string | undefined {
  if (NOT_A_SHIPMENT.test(item.subject)) return undefined;
  return containerOf(item) ?? splitSubject(item.subject).value.split("/").at(-1);
}

const HOLDERS: Readonly<Record<string, string>> = {
  customs: "customs",
  agriculture: "Agriculture",
  "food-and-drug": "Food and Drug",
  "canada-customs": "Canadian customs",
  "agriculture-canada": "Agriculture Canada",
  "other-agency": "agency",
  carrier: "carrier",
  terminal: "terminal",
};

/** By a topic's first word, where that does not speak for itself. */
const TOPICS: Readonly<Record<string, string>> = {
  exam: "examination",
  agency: "agency hold",
  rejected: "rejection",
  "rejected-file": "rejected file",
  "rejected-line": "rejection",
  changed: "seller's change",
  "changed-line": "seller's change",
  revised: "buyer's change",
  verify: "request to verify",
  documents: "request for documents",
  "documents-requested": "request for documents",
  cancelled: "cancellation",
  cancellation: "pending cancellation",
  "not-released": "stop on pickup",
  "bill-match": "manifest mismatch",
  code: "customs notice",
  review: "customs review",
  quota: "quota problem",
  summary: "entry summary problem",
  "in-bond-late": "late in-bond",
  damaged: "damage",
  short: "shortage",
  refused: "refused delivery",
  returned: "return",
  unread: "unread message",
  "conditionally accepted": "conditional booking",
};

const AUTHORITIES: Readonly<Record<string, string>> = { aes: "AES ", catair: "CBP " };

/** What happened, in our own words alone: `customs hold`, `AES warning`. */
function troubleOf({ kind, topic, holder, format }: ItemBrief): string {
  // An item that only a person closes has its notice's code for a topic.
  const [word = ""] = topic.split(/[:/]/);
  const authority = AUTHORITIES[format] ?? "";
  if (/[.-]rejected$/.test(word)) return `${authority}rejection`;
  const plain = word.replace(/^(x12|aes|catair|cargo)\./, "").replace(/[-.]/g, " ");
  const name = (Object.hasOwn(TOPICS, word) ? TOPICS[word] : plain) || "notice";
  if (kind === "booking") return name.endsWith("booking") ? name : `${name} booking`;
  if (word === "hold" && holder !== undefined && format !== "aes")
    return `${HOLDERS[holder] ?? holder.replace("agency:", "")} hold`;
  const isTheirs = kind === "rejection" || kind === "warning" || word === "hold" || word === "unread";
  return `${isTheirs ? authority : ""}${name}`;
}

const NUMBER_CHARACTERS = 30;

/** What happened and to which number: `customs hold on TDWU4082150`. */
export function headlineOf(item: ItemBrief): string {
  const { kind, value } = splitSubject(item.subject);
  const number = numberOf(item);
  if (number !== undefined) {
    const joint = item.kind !== "booking" ? " on " : kind === "booking" ? " " : " for ";
    return troubleOf(item) + joint + shorten(number, NUMBER_CHARACTERS);
  }
  if (kind === "batch") return `${troubleOf(item)} of a batch`;
  const isTransmission = kind === "group" || kind === "interchange";
  return isTransmission
    ? `${troubleOf(item)} of ${kind} ${shorten(value.split("/").at(-1) ?? "", 12)}`
    : troubleOf(item);
}

/** What else is open on a cleared item's shipment: `carrier hold`. */
export function stillOpenOf({ stillOpen: { entries, count } }: Clearance): string | undefined {
  return entries[0] && `${troubleOf(entries[0])}${count > 1 ? ` and ${count - 1} more` : ""}`;
}

/** Only a real partner's id is safe in a command. */
function listCommand(partner: string = NO_PARTNER): string {
  return partner === NO_PARTNER ? "open" : `open --partner ${partner}`;
}

export function openListPointer(setting: Setting, label: string, partner: string | undefined): Line {
  return pointer(
    setting,
    label,
    partner === undefined || partner === NO_PARTNER ? "/" : `/?partner=${partner}`,
    listCommand(partner),
  );
}

function itemPointer(setting: Setting, item: ItemBrief): Line {
  const number = searchKey(numberOf(item) ?? "");
  const list = listCommand(item.partner) + (item.status === "closed" ? " --closed" : "");
  return pointer(setting, `Item ${item.id}`, `/items/${item.id}`, number === "" ? list : `find ${number}`);
}

/** A document's own time, as it wrote it. */
function theirTime(at: string, timeZone?: string): string {
  return `${at.slice(0, 16).replace("T", " ")}${timeZone && at.length > 10 ? ` (${timeZone})` : ""}`;
}

function numbersLine(item: Clearance["item"]): string | false {
  const { references, message } = item;
  const said = searchKey(message);
  // A short number may be part of anything.
  const others = references.filter(
    ({ value }) => value !== numberOf(item) && (value.length < 6 || !said.includes(searchKey(value))),
  );
  // A bill is listed with its carrier's code and without.
  const distinct = others.filter(
    (one) =>
      !references.some(({ kind, value }) => kind === one.kind && value !== one.value && value.endsWith(one.value)),
  );
  const named = [...Map.groupBy(distinct, ({ kind }) => kind)].map(
    ([kind, ofKind]) =>
      `${kind === "itn" ? "ITN" : kind.replace("air-", "air ")} ${ofKind.map(({ value }) => value).join(", ")}`,
  );
  return named.length > 0 && `Other numbers: ${named.join("; ")}.`;
}

const ORDINALS: readonly string[] = ["first", "second", "third", "fourth", "fifth", "sixth"];

function standingOf({ change, isReminder, isEscalated, item }: BadNews): string | false {
  if (change === "overtaken") return "This reminder's item had already been closed, by later news or by hand.";
  if (isReminder) {
    const ordinal = ORDINALS[item.reminders - 1];
    const which = ordinal ? `the ${ordinal} reminder` : `reminder number ${item.reminders}`;
    return isEscalated ? `ESCALATED: this is ${which}, and the warning still stands.` : `This is ${which}.`;
  }
  const isAesWarning = item.format === "aes" && item.topic === "warning";
  if (change === "reopened" && !isAesWarning) return "This had been closed, and is open again.";
  if (change === "worse" && isAesWarning)
    return "This is AES's answer to a new transmission, not a reminder. The shipment already had warnings.";
  if (change === "worse") return "This was already open, and there is more to it.";
  return isAesWarning && "This is a new warning, not a reminder.";
}

/** A phone shows three lines: what happened to which shipment, by when, and what to do. */
export function badNewsLines(news: BadNews, setting: Setting, place: string): Line[] {
  const { item } = news;
  const isLive = news.change !== "overtaken";
  const status = present([
    isLive && item.due && `Due by ${theirTime(item.due)}${item.urgency === "overdue" ? ", which has passed" : ""}.`,
    standingOf(news),
    item.unverified && "Unverified: it came in a rejected document, so confirm it with the sender.",
  ]);
  return present([
    place + item.message,
    status.length > 0 && status.join(" "),
    isLive && item.advice && `What to do: ${item.advice}`,
    ...item.details.map((detail) => `- ${detail}`),
    ...(item.whyOpen ?? []).map((why) => `Still open: ${why}`),
    `Dated ${theirTime(item.lastHeardAt, item.timeZone)}.`,
    numbersLine(item),
    itemPointer(setting, item),
  ]);
}

/** What is still open comes before the good news's own words, which may well say "released". */
export function clearanceLines(clearance: Clearance, setting: Setting, place: string, isPartnersCopy: boolean): Line[] {
  const { item, closedBy } = clearance;
  const closedAt = closedBy.at.endsWith("Z") ? ownTime(closedBy.at, setting.timeZone) : theirTime(closedBy.at);
  const hasNumber = numberOf(item) !== undefined;
  const others = stillOpenOf(clearance);
  const headline = `The ${headlineOf(item)} is cleared${others ? `, but not the ${others}` : ""}.`;
  const isAllClear = hasNumber && others === undefined && !isPartnersCopy;
  return present([
    place + (hasNumber ? headline : `This is now cleared: ${item.message}`),
    ...stillOpenLines(clearance, ""),
    others && "What to do: deal with what is still open before you rely on this.",
    isAllClear && "We have nothing else open on it.",
    `The news of ${closedAt}: ${closedBy.message}`,
    hasNumber && `It was: ${item.message}`,
    numbersLine(item),
    itemPointer(setting, item),
  ]);
}

/** No channel is so short of room that it leaves these out. */
export function stillOpenLines({ item, stillOpen }: Clearance, indent: string): Line[] {
  const word = ({ message, partner, due }: ItemBrief): Line[] => [
    present([
      `${indent}Still open: ${message}`,
      partner !== item.partner && `(from ${partner})`,
      due && `Due by ${theirTime(due)}.`,
    ]).join(" "),
  ];
  const room = { entries: stillOpen.count, bytes: Number.POSITIVE_INFINITY };
  return listLines(stillOpen, room, word, (howMany) => [`${indent}Still open: ${howMany}.`]);
}

/** A partner's own copy leaves out what others have open. */
export function partnerOnlyLine({ partnerName }: Setting): string {
  return `This covers only what ${partnerName} has reported. Others may have reported more on the same shipments.`;
}
