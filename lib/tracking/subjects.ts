/** What a subject and a topic say about an item: which numbers it concerns, and what kind of trouble it is. */
import { digest } from "../store/keys.ts";
import { keysOfNumber } from "../store/mentions.ts";
import type { News } from "../store/news.ts";

export const ITEM_KINDS = [
  "hold",
  "rejection",
  "warning",
  "booking",
  "rejected-file",
  "missing-file",
  "other",
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** By the start of the topic. The first that fits. */
const KINDS: readonly (readonly [RegExp, ItemKind])[] = [
  [/^(hold|seizure|general-order|exam|agency)/, "hold"],
  [/^rejected-file/, "rejected-file"],
  [/^missing-file/, "missing-file"],
  [/^(([a-z]+[-:])?rejected|manifest-error)/, "rejection"],
  [/^(warning|verify|compliance-alert)/, "warning"],
  [/^(declined|conditionally accepted|replaced|rolled|unclear$)/, "booking"],
];

export function kindOfTopic(topic: string = ""): ItemKind {
  return KINDS.find(([start]) => start.test(topic))?.[1] ?? "other";
}

export function splitSubject(subject: string): { kind: string; value: string } {
  const colon = subject.indexOf(":");
  return { kind: subject.slice(0, colon), value: subject.slice(colon + 1) };
}

/** What follows the last slash: the number of a subject or transmission, or a zip entry's own name. */
export function lastPart(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The timelines that carry a subject's news: those of its last part, which is the number that people quote. */
export function keysOfSubject(subject: string): string[] {
  const { kind, value } = splitSubject(subject);
  const keys = keysOfNumber(kind, lastPart(value));
  return keys.length > 0 ? keys : [privateKey(subject)];
}

/** A key that no search can reach. */
export function privateKey(...parts: readonly string[]): string {
  return `-${digest(parts, 20)}`;
}

/** A bill is the same with and without its carrier's code, but not with another carrier's. */
export function isSameSubject(a: string, b: string): boolean {
  if (a === b) return true;
  if (!a.startsWith("bill:") || !b.startsWith("bill:")) return false;
  const [ofA, ofB] = [keysOfSubject(a), keysOfSubject(b)];
  return ofA.includes(ofB[0] as string) || ofB.includes(ofA[0] as string);
}

type About = Pick<News, "subject" | "topic">;

/** The one container that news is about: its subject, or the part of a bill that its topic names. */
export function containerOf({ subject, topic = "" }: About): string | undefined {
  if (subject.startsWith("container:")) return splitSubject(subject).value;
  return kindOfTopic(topic) === "hold" ? topic.split("/")[1] : undefined;
}

export function billsOf({ subject, related = [] }: About & Pick<News, "related">): string[] {
  return [subject, ...related].filter((each) => each.startsWith("bill:"));
}

/** Every timeline on which news that bears on this may be found. */
export function keysAround(news: About & Pick<News, "related">): string[] {
  const container = containerOf(news);
  const subjects = [news.subject, ...(news.related ?? []), ...(container ? [`container:${container}`] : [])];
  return [...new Set(subjects.flatMap(keysOfSubject))];
}

export function isOpening({ effect }: Pick<News, "effect">): boolean {
  return effect === "open" || effect === "remind";
}

export function itemId(subjectId: string, topic: string): string {
  return `${subjectId}-${digest([topic], 4)}`;
}

export function subjectIdOfItem(id: string): string {
  return id.split("-")[0] as string;
}
