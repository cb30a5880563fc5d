import type { ItemChange } from "../../../../report/notice.ts";
import { references } from "../../../../report/reference.ts";
import type { StateChange } from "../../../../report/report.ts";
import { capitalised, detailsOf, plural } from "../../../../report/text.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { Description, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { kindOfQualifier, knownCitedIn, type Mention, mentionOf } from "../../shared/mentions.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { zoneOfCode } from "../../shared/time-zones.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { type Answer, type Answered, answeredIn, isAboutItem, isAcceptance, verdictOn } from "./answered.ts";
import { type NOTICES, REJECTED_ADVICE } from "./codes.ts";
import { STRUCTURE } from "./structure.ts";

type Advice = DataOf<typeof STRUCTURE>;
export type ApplicationAdvice = WithSegments<Advice>;

function reasonsOf({ result, errors = [], codeLists = [] }: Answer): string[] {
  const stated = errors.map(({ kind, text, segment, elementPosition, badValue, remarks = [], related = [] }) => {
    const place = segment && `in ${segment}${elementPosition?.padStart(2, "0") ?? ""}`;
    const found = [place, badValue && `found ${badValue}`].filter(Boolean).join(", ");
    const words = [text, ...remarks.map((note) => note.text), ...related.map((each) => each.code ?? each.text)];
    return [
      `${kind?.meaning ?? "Error"} (${[kind?.code, found].filter(Boolean).join(", ")})`,
      words.filter(Boolean).join(" "),
    ]
      .filter(Boolean)
      .join(": ");
  });
  const coded = codeLists.flatMap(({ codes = [] }) =>
    codes.map(({ code, related = [] }) =>
      [`Code ${code ?? "not given"}`, ...related.map(({ text }) => text)].join(": "),
    ),
  );
  const unknown = result?.meaning === undefined ? [`Result ${result?.code ?? "not given"}`] : [];
  return [...unknown, ...stated, ...coded];
}

function noticeOf(document: Answered, sender: string): SetNotice<typeof NOTICES> {
  const { name, subject, topic, answers } = document;
  const refusals = answers.filter((answer) => !isAcceptance(answer));
  const deciding = refusals.length > 0 ? refusals : answers;
  // The acceptance of an item says nothing of the whole, while that of the whole covers every item.
  const change = (effect: ItemChange["effect"]): ItemChange[] =>
    subject === undefined ? [] : [{ effect, subject, topic: deciding.every(isAboutItem) ? `${topic}/item` : topic }];
  const message = `${capitalised(name)} was ${verdictOn(document)} by ${sender}.`;
  const details = detailsOf(deciding.flatMap(reasonsOf), String);
  const said = details.length > 0 ? { message, details } : { message };
  return refusals.length > 0
    ? { level: "action", code: "x12.document-rejected", ...said, advice: REJECTED_ADVICE, items: change("open") }
    : { level: "info", code: "x12.document-accepted", ...said, items: change("close") };
}

function notices(set: Node<typeof STRUCTURE>, { sender }: Transmission): SetNotice<typeof NOTICES>[] {
  return answeredIn(set.data().answers ?? [], sender).map((document) => noticeOf(document, sender));
}

function statesOf(document: Answered): StateChange[] {
  const { number, topic } = document;
  if (number?.kind !== "invoice" || topic !== "rejected:application") return [];
  return [{ kind: "invoice", id: number.value, state: verdictOn(document) }];
}

function summaryOf(documents: readonly Answered[]): string {
  const [only] = documents;
  if (only !== undefined && documents.length === 1) return `${only.name} ${verdictOn(only)}`;
  const refused = documents.filter(({ answers }) => !answers.every(isAcceptance));
  return `${plural(documents.length, "document")}, ${refused.length || "none"} rejected`;
}

function describe(
  advice: Advice,
  { sender }: Transmission,
  segments: readonly Segment[],
): Description<ApplicationAdvice> {
  const { number, earlierReference, date, time, answers = [] } = advice;
  const documents = answeredIn(answers, sender);
  return {
    summary: `${["Application advice", number].filter(Boolean).join(" ")}: ${summaryOf(documents)}`,
    occurredAt: dateTime(date, time),
    timeZone: zoneOfCode(advice.timeZone?.code),
    data: withSegments(advice, segments),
    references: references([
      ...documents.flatMap(({ number }): Mention[] => (number ? [[number.kind, number.value]] : [])),
      ...answers.flatMap(({ referenceKind, reference }) => {
        const kind = kindOfQualifier(referenceKind?.code);
        return kind === undefined || kind === "reference" ? [] : [mentionOf(kind, reference)];
      }),
      ...documents
        .filter(({ number }) => number === undefined)
        .flatMap(({ answers }) => answers.flatMap((each) => [each.groupControlNumber, each.setControlNumber]))
        .map((each): Mention => ["reference", each]),
      ["reference", number],
      ["reference", earlierReference],
      ...knownCitedIn(segments),
    ]),
    states: documents.flatMap(statesOf),
  };
}

export const definition = {
  structure: STRUCTURE,
  excuses: "other-versions",
  notices,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;
