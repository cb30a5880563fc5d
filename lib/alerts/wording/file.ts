/** The alert about a file. Whatever matters most in it comes first, and the file itself last. */
import { describeFinding } from "../../reading/receipt.ts";
import type { Finding } from "../../report/finding.ts";
import { capitalised, grouped, plural, shorten } from "../../report/text.ts";
import { NO_PARTNER } from "../../store/partner-of.ts";
import type { FileAlert, Listing } from "../alert.ts";
import { badNewsLines, clearanceLines, headlineOf, openListPointer, partnerOnlyLine, stillOpenOf } from "./items.ts";
import { type Line, listLines, type Message, ownTime, pointer, present, type Room, section, share } from "./message.ts";

/** SNS allows no more. */
const SUBJECT_CHARACTERS = 99;

export function wordFileAlert(alert: FileAlert, room: Room): Message {
  const { file, fileId, partner, setting, needsAction, cleared, errors, warnings } = alert;
  const lead = leadingWords(alert);
  const news = newsOf(alert);
  const ofFile = `${lead}: ${file.name} from ${partner}`;
  const fileSubject = ofFile.length <= SUBJECT_CHARACTERS ? ofFile : `${lead} from ${partner}: ${file.name}`;
  const subject =
    news === undefined || setting.subjects === "file" ? fileSubject : withName(`${lead}: ${news}`, setting.partnerName);

  const isRejected = alert.about.includes("rejected");
  const [errorLines, warningLines] = [findingLines(alert, errors, room), findingLines(alert, warnings, room)];
  const [clearedLines, testLines] = [clearancesLines(alert, room), testNoticeLines(alert, room)];
  const parts: (readonly [title: string, lines: Line[]])[] = [
    ["", actionLines(alert, room)],
    ["THE FILE", isRejected ? errorLines : []],
    [`CLEARED (${grouped(cleared.count)})`, clearedLines],
    ["TEST DATA", testLines],
    ["WARNINGS", warningLines],
  ];
  const [first, ...others] = parts.filter(([, lines]) => lines.length > 0);
  const lines = [
    ...(first?.[1] ?? []),
    ...others.flatMap(([title, each]) => section(title, each)),
    "",
    ...aboutTheFile(alert),
  ];
  const gist =
    needsAction.entries[0]?.item.message ?? (errors.entries[0] ?? warnings.entries[0])?.message ?? news ?? "";
  return { subject, lines, summary: `${lead}: ${shorten(file.name, 100)} (${fileId}). ${shorten(gist, 200)}` };
}

/** Mail rules sort by these, so they stay as they are. */
function leadingWords({ about, file, needsAction, cleared, testNotices }: FileAlert): string {
  const isLive = testNotices.count > 0 || needsAction.entries.some(({ change }) => change !== "overtaken");
  const action = about.includes("escalation")
    ? "ESCALATED, action overdue"
    : isLive
      ? "action needed"
      : "overtaken by later news";
  const verdict = file.status === "rejected" ? "rejected" : "partly rejected";
  const isPartly = cleared.entries.some(({ stillOpen }) => stillOpen.count > 0);
  const good = about.includes("cleared") ? `${isPartly ? "partly " : ""}cleared` : "accepted with warnings";
  const words =
    present([about.includes("action") && action, about.includes("rejected") && verdict]).join(", file ") || good;
  const isTest = file.testDocuments > 0 && file.testDocuments === file.documents.accepted + file.documents.rejected;
  return `${isTest ? "[TEST] " : ""}${capitalised(words)}`;
}

/** What happened and to which number. An alert that is only about the file has none. */
function newsOf({ about, needsAction, cleared }: FileAlert): string | undefined {
  const andMore = (count: number): string => (count > 1 ? ` and ${grouped(count - 1)} more` : "");
  const [worst] = needsAction.entries;
  const closed =
    worst?.change === "overtaken" ? 0 : needsAction.entries.filter(({ change }) => change === "overtaken").length;
  if (worst) return headlineOf(worst.item) + andMore(needsAction.count - closed);
  const [best] = partlyFirst(cleared).entries;
  if (best === undefined || about.includes("rejected") || about.includes("action")) return undefined;
  const stillOpen = stillOpenOf(best);
  return headlineOf(best.item) + andMore(cleared.count) + (stillOpen ? `; ${stillOpen} still open` : "");
}

function partlyFirst(cleared: FileAlert["cleared"]): FileAlert["cleared"] {
  return {
    ...cleared,
    entries: cleared.entries.toSorted((a, b) => Math.sign(b.stillOpen.count) - Math.sign(a.stillOpen.count)),
  };
}

/** The partner's name gives way before the news does. */
function withName(news: string, name: string): string {
  const room = SUBJECT_CHARACTERS - news.length - " ()".length;
  return room < Math.min(name.length, 8) ? news : `${news} (${shorten(name, room)})`;
}

/** Entries stand a blank line apart, and are numbered when there are several. */
function entryLines<Entry>(
  list: Listing<Entry>,
  room: Room,
  word: (entry: Entry, place: string) => Line[],
  rest: (howMany: string) => Line,
): Line[] {
  const numbered = (entry: Entry, index: number): Line[] => [
    ...(index > 0 ? [""] : []),
    ...word(entry, list.count > 1 ? `${grouped(index + 1)} of ${grouped(list.count)}. ` : ""),
  ];
  return listLines(list, room, numbered, (howMany) => ["", rest(howMany)]);
}

function actionLines({ needsAction, setting, partner }: FileAlert, room: Room): Line[] {
  return entryLines(
    needsAction,
    share(room, 0.6),
    (news, place) => badNewsLines(news, setting, place),
    (howMany) => openListPointer(setting, `${howMany} did not fit here. All that is open`, partner),
  );
}

function clearancesLines({ cleared, setting, partner, audience }: FileAlert, room: Room): Line[] {
  const lines = entryLines(
    partlyFirst(cleared),
    share(room, 0.25),
    (clearance, place) => clearanceLines(clearance, setting, place, audience === "partner"),
    (howMany) =>
      openListPointer(setting, `${howMany} did not fit here. Their shipments may have other items open`, partner),
  );
  return audience === "partner" ? [...lines, "", partnerOnlyLine(setting)] : lines;
}

function testNoticeLines({ testNotices }: FileAlert, room: Room): Line[] {
  return entryLines(
    testNotices,
    share(room, 0.05),
    ({ message, details = [], advice, due }, place) =>
      present([
        place + message,
        `This is test data, so it is not on the open list.${due ? ` It would be due by ${due}.` : ""}`,
        advice && `What to do, if it were real: ${advice}`,
        ...details.map((detail) => `- ${detail}`),
      ]),
    (howMany) => `The file's report has ${howMany}.`,
  );
}

/** The verdict and what to do, and then the findings. */
function findingLines(alert: FileAlert, findings: Listing<Finding>, room: Room): Line[] {
  const isErrors = findings === alert.errors;
  if (findings.count === 0 && !(isErrors && alert.about.includes("rejected"))) return [];
  const listed = listLines(findings, share(room, 0.05), (finding) => [`- ${describeFinding(finding)}`]);
  const [verdict, advice] = isErrors ? rejectionWords(alert) : warningWords(alert);
  return present([verdict, advice && `What to do: ${advice}`, ...listed]);
}

function rejectionWords({ file, partner, setting, errors }: FileAlert): [string, string | undefined] {
  const { accepted, rejected } = file.documents;
  const why = `with ${plural(errors.count, "error")}`;
  // Its finding says what to do.
  if (partner === NO_PARTNER) return [`File ${file.name} is in no partner's folder, and was not read.`, undefined];
  const which = `File ${file.name} from ${setting.partnerName}`;
  if (file.status === "rejected")
    return [
      `${which} was rejected ${why}, so nothing in it counts.`,
      "Ask the sender to correct it and send it again.",
    ];
  return [
    `${which} was partly rejected ${why}: ${plural(accepted, "document")} stored, ${grouped(rejected)} not.`,
    "Ask the sender to correct what was rejected and send that again.",
  ];
}

function warningWords({ file, setting, warnings }: FileAlert): [string, string] {
  return [
    `File ${file.name} from ${setting.partnerName} has ${plural(warnings.count, "warning")}. Warnings reject nothing.`,
    "Ask the sender about any that look wrong. More of the same today will only be counted, in the daily digest.",
  ];
}

function aboutTheFile({ file, fileId, setting, restated, overtaken, partner }: FileAlert): Line[] {
  const from = partner === NO_PARTNER ? "" : ` from ${setting.partnerName}`;
  return present([
    `File ${file.name} came${from} at ${ownTime(file.receivedAt, setting.timeZone)}.`,
    file.isReplay && "It was processed again on request, and the result changed.",
    file.testDocuments > 0 && `The sender marked ${plural(file.testDocuments, "document")} as test data.`,
    restated > 0 && `It also restates ${plural(restated, "item")} that you have been told of.`,
    overtaken > 0 && `It also has old news of ${plural(overtaken, "item")} that had been closed.`,
    pointer(setting, "Full report", `/files/${fileId}`, `show ${fileId}`),
  ]);
}
