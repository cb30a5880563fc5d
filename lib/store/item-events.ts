import type { ItemChange, Notice } from "../report/notice.ts";
import { LONGEST_REFERENCE, type Reference } from "../report/reference.ts";
import type { Document } from "../report/report.ts";
import { shorten } from "../report/text.ts";
import type { RunKey } from "./keys.ts";
import { allShards, digest, shardOf, sortable } from "./keys.ts";
import type { Filed } from "./mentions.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";
import type { Visibility } from "./visibility.ts";

/**
 * Open items are never updated in place. Each document adds events under its subject and readers fold them,
 * so no order of arrival, retry or race can change the result.
 */
export interface ItemEvent extends Filed, ItemChange {
  /** Its place among its document's events. */
  position: number;
  /** X12 only: the sender's own order of sending, as text that sorts. */
  sent?: string;
  notice?: Pick<Notice, "code" | "message" | "details" | "advice" | "due">;
  references?: Reference[];
}

/** Events that differ only in topic, as they are stored. Null stands for no topic, and the position is the first's. */
interface EventRow extends Omit<ItemEvent, "topic">, Key {
  topics: (string | null)[];
}

const TOPICS_PER_ROW = 10;

/** Someone closed an item by hand. It covers the events that they could see, and no later ones. */
export interface Resolution {
  topic: string;
  note: string;
  resolvedAt: string;
  /** The business time of the item's last event, and the documents that bore that time. */
  through: string;
  digests: string[];
}

export interface SubjectHistory {
  subjectId: string;
  events: ItemEvent[];
  resolutions: Resolution[];
}

/** Says that a subject may have an open item. It is what lets the list be read without a scan. */
export interface Marker extends Key, RunKey {
  subjectId: string;
}

/** The partner is part of it, so one partner's files cannot reach another's items. */
export function subjectIdOf(partner: string, subject: string): string {
  return digest([partner, subject], 14);
}

export function markerRow({ fileId, run }: RunKey, subjectId: string): Marker {
  return { pk: shardOf("OPEN", subjectId), sk: `${subjectId}#${fileId}#${run}`, fileId, run, subjectId };
}

export function itemRows(filed: Filed, document: Document): Key[] {
  if (document.test) return [];
  const rows: Key[] = [];
  let position = 0;
  for (const notice of document.notices) {
    for (const changes of changesByRow(notice)) {
      const { subject, effect } = changes[0];
      const subjectId = subjectIdOf(filed.partner, subject);
      const isOpening = effect !== "close";
      const row: EventRow = {
        ...filed,
        pk: `SUBJECT#${subjectId}`,
        sk: ["EVENT", filed.fileId, filed.run, sortable(filed.page), filed.offset, position].join("#"),
        at: notice.at ?? filed.at,
        subject: shorten(subject, 2 * LONGEST_REFERENCE),
        effect,
        topics: changes.map(({ topic }) => (topic === undefined ? null : shorten(topic, LONGEST_REFERENCE))),
        position,
        sent: sendingOrder(document),
        ...(isOpening && { notice: excerpt(notice), references: document.references.slice(0, 8) }),
      };
      position += changes.length;
      rows.push(row, ...(isOpening ? [markerRow(filed, subjectId)] : []));
    }
  }
  return rows;
}

/** How many rows `itemRows` would give, without making them. */
export function countItemRows(notices: readonly Notice[]): number {
  return notices.flatMap(changesByRow).reduce((rows, [{ effect }]) => rows + (effect === "close" ? 1 : 2), 0);
}

/** A clean AES response closes five topics of its shipment. Such neighbours share a row, which halves the file's writes. */
function changesByRow({ items = [] }: Notice): [ItemChange, ...ItemChange[]][] {
  const runs: [ItemChange, ...ItemChange[]][] = [];
  for (const change of items) {
    const run = runs.at(-1);
    const isAlike = run?.[0].subject === change.subject && run[0].effect === change.effect;
    if (isAlike && run.length < TOPICS_PER_ROW) run.push(change);
    else runs.push([change]);
  }
  return runs;
}

function eventsOf({ topics, position, ...shared }: EventRow): ItemEvent[] {
  return topics.map((topic, index) => ({ ...shared, topic: topic ?? undefined, position: position + index }));
}

function sendingOrder({ envelope = {} }: Document): string | undefined {
  const { groupDate = "", interchangeControlNumber } = envelope;
  return interchangeControlNumber && `${groupDate} ${interchangeControlNumber.padStart(9, "0")}`;
}

/** Enough for a list. The document has the rest. */
function excerpt({ code, message, details, advice, due }: Notice): ItemEvent["notice"] {
  return {
    code,
    message: shorten(message, 500),
    details: details?.slice(0, 10).map((line) => shorten(line, 300)),
    advice,
    due,
  };
}

export async function readSubject(stack: Stack, subjectId: string, visibility: Visibility): Promise<SubjectHistory> {
  const rows = await stack.table.all<EventRow | Resolution>({ partition: `SUBJECT#${subjectId}` });
  return {
    subjectId,
    events: (await visibility.visible(rows.filter((row) => "effect" in row))).flatMap(eventsOf),
    resolutions: rows.filter((row) => "note" in row),
  };
}

export async function putResolution(stack: Stack, subjectId: string, resolution: Resolution): Promise<void> {
  const sk = `RESOLUTION#${resolution.resolvedAt}#${digest([resolution.topic, resolution.digests], 8)}`;
  await stack.table.put({ pk: `SUBJECT#${subjectId}`, sk, ...resolution });
}

export async function readMarkers(stack: Stack, visibility: Visibility): Promise<Marker[]> {
  const shards = await Promise.all(allShards("OPEN").map((partition) => stack.table.all<Marker>({ partition })));
  return visibility.visible(shards.flat());
}
