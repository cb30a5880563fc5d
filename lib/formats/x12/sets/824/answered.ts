import { normalReference, type Reference, type ReferenceKind } from "../../../../report/reference.ts";
import { subjectKey } from "../../../../report/subject.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { kindOfQualifier, mentionOf } from "../../shared/mentions.ts";
import type { ANSWERS } from "./structure.ts";

export type Answer = DataOf<typeof ANSWERS>;

/** One document of ours, with all that an 824 says of it. */
export interface Answered {
  /** As a sentence names it: `invoice IV3309`. */
  name: string;
  number?: Reference;
  subject?: string;
  /** Its bad news is under this topic, and that of a part of it under `/item`. */
  topic: string;
  answers: Answer[];
}

/** What the number of each kind of set is. */
const KIND_OF_SET: ReadonlyMap<string | undefined, ReferenceKind> = new Map([
  ["810", "invoice"],
  ["210", "invoice"],
  ["310", "invoice"],
  ["880", "invoice"],
  ["850", "order"],
  ["875", "order"],
  ["856", "shipment"],
  ["300", "booking"],
]);

/** OTI03 is mandatory, so a sender with no number to give makes one up. */
const PLACEHOLDER = /^(N\/?A|NONE|UNKNOWN|0+)?$/i;

function numberOf({ referenceKind, reference = "", set, references = [] }: Answer): Reference | undefined {
  const ofSet = KIND_OF_SET.get(set);
  const cited = references.find(({ kind }) => ofSet !== undefined && kindOfQualifier(kind?.code) === ofSet)?.value;
  const qualified = kindOfQualifier(referenceKind?.code);
  const kind = qualified === undefined || qualified === "reference" ? (ofSet ?? "reference") : qualified;
  // An invoice may be answered under its order's number, with its own in a REF.
  const isOwn = !PLACEHOLDER.test(reference) && (kind === ofSet || cited === undefined);
  const [chosen, value] = isOwn ? mentionOf(kind, reference) : mentionOf(ofSet ?? kind, cited);
  return value === undefined ? undefined : { kind: chosen, value: normalReference(chosen, value) };
}

function identify(answer: Answer, sender: string): Omit<Answered, "answers"> {
  const { set, groupControlNumber, setControlNumber } = answer;
  const number = numberOf(answer);
  // An order's number may name the order itself, or its ship notice or invoice, and each is accepted apart.
  const isItself = set === undefined || number?.kind === KIND_OF_SET.get(set);
  const topic = `rejected:${isItself || number?.kind === "reference" ? "application" : set}`;
  if (number !== undefined) {
    const named = `${number.kind === "reference" ? "document" : number.kind} ${number.value}`;
    const name = isItself ? named : number.kind === "reference" ? `${set} ${number.value}` : `the ${set} for ${named}`;
    return { name, number, subject: subjectKey(number.kind, number.value), topic };
  }
  if (groupControlNumber === undefined) return { name: "a document that it does not name", topic };
  const numbers = [groupControlNumber, setControlNumber].flatMap((each) => each?.replace(/^0+(?=.)/, "") ?? []);
  const name = `${setControlNumber ? `${set ?? "set"} number ${setControlNumber} of ` : ""}group ${groupControlNumber}`;
  return { name, subject: subjectKey("group", sender, ...numbers), topic };
}

/** Several OTI loops may be about one document: the whole of it, and then each item. */
export function answeredIn(answers: readonly Answer[], sender: string): Answered[] {
  const documents = new Map<string, Answered>();
  for (const answer of answers) {
    const identity = identify(answer, sender);
    const key = `${identity.subject} ${identity.topic}`;
    const document = documents.get(key) ?? { ...identity, answers: [] };
    document.answers.push(answer);
    documents.set(key, document);
  }
  return [...documents.values()];
}

/** A result that we do not know may be a rejection. */
export function isAcceptance({ result }: Answer): boolean {
  return /^[BGIT][ACE]$/.test(result?.code ?? "");
}

export function isAboutItem({ result }: Answer): boolean {
  return result?.code.startsWith("I") ?? false;
}

export function verdictOn({ answers }: Answered): string {
  const refusals = answers.filter((answer) => !isAcceptance(answer));
  if (refusals.length === 0)
    return answers.some(({ result }) => result?.code.endsWith("E")) ? "accepted with errors" : "accepted";
  const known = refusals.filter(({ result }) => result?.meaning !== undefined);
  if (known.length === 0) return "answered unclearly";
  const isWhole = known.some(
    (answer) => answer.result?.code.endsWith("R") && (!isAboutItem(answer) || refusals.length === answers.length),
  );
  return isWhole ? "rejected" : "partly rejected";
}
