/** Items by id, by number, and by the document that opened them. */
import type { Notice } from "../report/notice.ts";
import { documentReader } from "../store/documents.ts";
import type { FileRecord } from "../store/files.ts";
import { eventsOf, indexKey, keysOfNumber, type Mention, mentionsOf } from "../store/mentions.ts";
import { inParallel } from "../store/parallel.ts";
import { readRemarks } from "../store/remarks.ts";
import type { Stack } from "../store/stack.ts";
import { readSnapshots, subjectIdOf } from "../store/subjects.ts";
import { containerCheckDigit } from "../values/check-digits.ts";
import { daysBetween } from "../values/dates.ts";
import type { SubjectName } from "./case-reader.ts";
import type { ReadDocument } from "./describe.ts";
import { newsOf, type Opened, openedBy } from "./document-news.ts";
import { asOf, type Item, isOpen, type Place, todayOf } from "./item.ts";
import { mostUrgentFirst } from "./list.ts";
import type { Snapshot } from "./refresh.ts";
import { subjectOfFile } from "./rejected-file.ts";
import { containerOf, isOpening, itemId } from "./subjects.ts";
import { byId, readUnlisted, workOut } from "./unlisted.ts";

export interface ItemName extends SubjectName {
  topic: string;
}

export function idOf({ partner, subject, topic }: ItemName): string {
  return itemId(subjectIdOf(partner, subject), topic);
}

/** Those that exist, open or closed, by id. */
export async function readItems(place: Place, names: readonly ItemName[]): Promise<Map<string, Item>> {
  if (names.length === 0) return new Map();
  const subjects = byId(names);
  // This is read first, so the snapshots then read have everything else that was committed.
  const { items: fresh, isBehind } = await readUnlisted(place, subjects.size);
  const stale = [...subjects].filter(([id]) => !fresh.has(id));
  const snapshots = await readSnapshots<Snapshot>(place.stack, isBehind ? [] : stale.map(([id]) => id));
  const rest = await workOut(place, new Map(stale.filter(([id]) => !snapshots.has(id))));
  const all = [
    ...[...snapshots.values()].flatMap(({ value }) => value.items.map(({ item }) => item)),
    ...[...fresh.values(), ...rest.values()].flat(),
  ];
  const [wanted, today] = [new Set(names.map(idOf)), todayOf(place)];
  return new Map(all.filter(({ id }) => wanted.has(id)).map((item) => [item.id, asOf(today, place.config, item)]));
}

/** Open or closed. Undefined if there never was one with this id. */
export async function getItem(place: Place, typed: string): Promise<Item | undefined> {
  const id = typed.trim().toLowerCase();
  const subjectId = /^([\da-f]{14})-[\da-f]{4}$/.exec(id)?.[1];
  if (subjectId === undefined) return undefined;
  const known = (await workOut(place, new Map([[subjectId, undefined]]))).get(subjectId) ?? [];
  // A new subject has no snapshot to give its name until its file has been tracked.
  const items = known.length > 0 ? known : (await readUnlisted(place, 5000)).items.get(subjectId);
  const item = items?.find((each) => each.id === id);
  return item && asOf(todayOf(place), place.config, item);
}

/** The items that a timeline's document opened, or may have: a booking's confirmation may be a roll. */
export async function namesOpenedBy(mention: Mention, readDocument: ReadDocument): Promise<ItemName[]> {
  const { partner, opens, hasAction, test } = mention;
  // An 824 answers documents that have nothing to do with each other, each under its own number.
  const own = mention.type === "824" ? eventsOf(mention) : [];
  if (own.length > 0) return openedBy(own).map(([subject, topic]) => ({ partner, subject, topic }));
  const opened: Opened[] = JSON.parse(opens ?? "[]");
  if (hasAction && opens === undefined && !test)
    opened.push(...openedBy(newsOf(await readDocument(mention), mention.digest)));
  for (const { effect, subject } of eventsOf(mention)) if (effect === "sailing") opened.push([subject, "rolled"]);
  return opened.map(([subject, topic]) => ({ partner, subject, topic }));
}

/** A container may be typed without its check digit. The right digit is tried first, since a sender may have a wrong one. */
export async function asStored(stack: Stack, typed: string): Promise<string> {
  const key = indexKey(typed);
  const digit = key.length === 10 ? containerCheckDigit(key) : undefined;
  if (digit === undefined) return typed;
  const others = key[3] === "U" ? [..."0123456789"].filter((each) => each !== digit) : [];
  for (const candidate of ["", digit, ...others]) {
    for await (const { references } of mentionsOf(stack, key + candidate)) {
      if (candidate === "" || references.some(({ kind }) => kind === "container")) return key + candidate;
      break;
    }
  }
  return typed;
}

/** The open items that bear on a number, most urgent first. A container or an entry is also held when its bill is. */
export async function itemsAbout(place: Place, typed: string): Promise<Item[]> {
  const { stack } = place;
  const reference = await asStored(stack, typed);
  const readDocument = documentReader(stack);
  const names: ItemName[] = [];
  const gather = async (number: string, isWanted?: (mention: Mention) => boolean): Promise<void> => {
    const all = await Array.fromAsync(mentionsOf(stack, number, { having: ["hasAction", "news"] }));
    const mentions = isWanted ? all.filter(isWanted) : all;
    names.push(...(await inParallel(mentions, (mention) => namesOpenedBy(mention, readDocument))).flat());
  };
  const { kind, bills } = await presentBills(stack, reference, readDocument);
  const numbers = new Set([indexKey(reference), ...bills]);
  await inParallel([...numbers], (number) => gather(number));
  // A sender that gives no carrier's code may mean this bill. One that gives another carrier's does not.
  const bare = [...(kind === "bill" ? numbers : bills)].flatMap((bill) => keysOfNumber("bill", bill).slice(1));
  await inParallel(
    bare.filter((number) => !numbers.has(number)),
    (number) => gather(number, ({ references }) => references.every(({ value }) => value === number)),
  );
  const isAnotherContainer = (name: ItemName): boolean =>
    kind === "container" && (containerOf(name) ?? indexKey(reference)) !== indexKey(reference);
  const items = await readItems(
    place,
    names.filter((name) => !isAnotherContainer(name)),
  );
  return [...items.values()].filter(isOpen).sort(mostUrgentFirst);
}

/** For a container whose empty return is never reported. */
const LONGEST_TRIP_DAYS = 90;
/** A master and a house bill, each with and without its carrier's code. */
const BILLS_OF_ONE_SHIPMENT = 4;

/** An entry's bills, or those of a container's present trip: it is used again once it has been returned empty. */
async function presentBills(
  stack: Stack,
  reference: string,
  readDocument: ReadDocument,
): Promise<{ kind?: string; bills: string[] }> {
  let kind: string | undefined;
  const trip: Mention[] = [];
  for await (const mention of mentionsOf(stack, reference, { newestFirst: true })) {
    const kinds = mention.references.map((each) => each.kind);
    kind ??= ["container", "entry", "bill"].find((each) => kinds.some((other) => other === each)) ?? kinds[0];
    if (kind !== undefined && kind !== "container" && kind !== "entry") break;
    if (mention.test) continue;
    const daysBefore = daysBetween(mention.at, trip[0]?.at ?? mention.at);
    const isReturn = eventsOf(mention).some(({ milestone }) => milestone === "returned-empty");
    if (kind === "container" && daysBefore > (isReturn ? 0 : LONGEST_TRIP_DAYS)) break;
    trip.push(mention);
  }
  const bills = new Set<string>();
  for (const { references } of await inParallel(trip, readDocument)) {
    const named = references.filter((each) => each.kind === "bill" || each.kind === "air-waybill");
    // A manifest does not say here which of its bills are this one's, so any later document knows better.
    const isManifest =
      named.length > BILLS_OF_ONE_SHIPMENT && references.filter((each) => each.kind === kind).length > 1;
    if (!isManifest || bills.size === 0) for (const { value } of named) bills.add(value);
  }
  return { kind, bills: [...bills] };
}

/** The items that a file's first listed notices opened, and its own if it was rejected: open or closed. */
export async function itemsOfFile(
  place: Place,
  { fileId, partner, outcome }: FileRecord,
  notices?: number,
): Promise<Item[]> {
  if (outcome === undefined) return [];
  const { actions } = await readRemarks(place.stack, { fileId, run: outcome.run });
  const changes = actions
    .slice(0, notices)
    .filter(({ test }) => !test)
    .flatMap(({ items = [] }) => items.filter(isOpening));
  const isRejected = outcome.status === "rejected" || outcome.status === "partially-accepted";
  const names = [...(isRejected ? [{ subject: subjectOfFile(fileId), topic: "rejected-file" }] : []), ...changes];
  const items = await readItems(
    place,
    names.map(({ subject, topic = "" }) => ({ partner, subject, topic })),
  );
  return [...items.values()].sort(mostUrgentFirst);
}

/** What has become of a notice's bad news: the first of its items in which it still stands, or else the last that closed. */
export function itemOfNotice(
  { partner }: FileRecord,
  { items = [] }: Notice,
  ofFile: readonly Item[],
): Item | undefined {
  const ids = new Set(items.filter(isOpening).map(({ subject, topic = "" }) => idOf({ partner, subject, topic })));
  const own = ofFile.filter(({ id }) => ids.has(id));
  return own.find(isOpen) ?? own.at(-1);
}
