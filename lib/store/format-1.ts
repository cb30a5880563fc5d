/** Reads the item rows of stored format 1. They are never rewritten. */
import type { Holder } from "../report/notice.ts";
import type { Reference } from "../report/reference.ts";
import { US_EASTERN } from "../values/time-zones.ts";
import type { HistoryRecord } from "./history.ts";
import { allShards, type RunKey } from "./keys.ts";
import type { Filed, ItemEvent, News } from "./news.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

/** Events that differ only in topic. Null stands for no topic, and the position is the first's. */
export interface Format1Event extends Filed, Pick<News, "effect" | "subject" | "position">, Key {
  topics: (string | null)[];
  /** X12 only: the group's date and the interchange's control number. */
  sent?: string;
  notice?: NonNullable<News["words"]>;
  references?: Reference[];
}

export interface Format1Resolution extends Key {
  topic: string;
  note: string;
  resolvedAt: string;
  through: string;
  digests: string[];
}

/** A carrier's reports of every agency's holds shared the topic `hold:customs`, so only the words tell them apart. */
const HOLDERS_BY_WORDS: readonly (readonly [RegExp, Holder])[] = [
  [/: agriculture hold/, "agriculture"],
  [/hold by Food and Drug/, "food-and-drug"],
  [/: other agency hold|hold by (the Coast|the FBI|local law|Fish|Drug)|court-imposed/, "other-agency"],
];

function holderOf({ type, notice }: Format1Event, topic: string | null): Holder | undefined {
  if (type !== "315" || topic === null) return undefined;
  const named = HOLDERS_BY_WORDS.find(([words]) => words.test(notice?.message ?? ""))?.[1];
  return named ?? (topic.slice("hold:".length) as Holder);
}

export function fromFormat1Event(row: Format1Event): ItemEvent[] {
  const { topics, position, sent, notice, references, ...shared } = row;
  return topics.map((topic, index) => ({
    ...shared,
    zone: row.format === "x12" ? undefined : US_EASTERN,
    topic: topic ?? undefined,
    holder: holderOf(row, topic),
    position: position + index,
    sequence: sent === undefined ? undefined : ["", sent],
    words: notice && { ...notice, references },
    isFormat1: true,
  }));
}

export function fromFormat1Resolution({ topic, note, resolvedAt, through, digests }: Format1Resolution): HistoryRecord {
  return { at: resolvedAt, by: "someone", action: "resolve", note, topic, seen: { through, digests } };
}

/** Says that a subject may have an open item. Each is deleted once its subject is on the lists. */
export interface Format1Marker extends Key, RunKey {
  subjectId: string;
}

export async function* readFormat1Markers(stack: Stack): AsyncGenerator<Format1Marker[]> {
  const shards = allShards("OPEN").map((partition) => stack.table.pages<Format1Marker>({ partition, pageSize: 500 }));
  for (const pages of shards) for await (const page of pages) if (page.length > 0) yield page;
}
