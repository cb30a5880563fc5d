import type { Reference } from "../report/reference.ts";
import type { FormatId } from "../report/report.ts";
import { contentDigestOf, documentReader } from "../store/documents.ts";
import { type FileMention, filesNamed } from "../store/file-mentions.ts";
import { getFiles } from "../store/files.ts";
import { type Mention, mentionsOf } from "../store/mentions.ts";
import { merge } from "../store/merge.ts";
import { inParallel } from "../store/parallel.ts";
import { readIdentities } from "../store/rereadings.ts";
import type { Stack } from "../store/stack.ts";
import type { ReadDocument } from "./describe.ts";
import { type Item, isOpen, type Place } from "./item.ts";
import { asStored, type ItemName, idOf, namesOpenedBy, readItems } from "./lookup.ts";
import { supersededMonths } from "./months.ts";
import { compareTimes } from "./order.ts";
import { subjectOfFile } from "./rejected-file.ts";

/** One document that mentions a reference, or a file with that name or control number. The keys are a contract with scripts. */
export interface TimelineEntry {
  /** The document's own date or time. */
  at: string;
  timeZone?: string;
  format: FormatId | "unknown";
  /** `file` for a file. */
  type: string;
  summary: string;
  /** What matched. */
  references: Reference[];
  partner: string;
  fileId: string;
  /** Where it is among its file's stored documents. */
  page: number;
  offset: number;
  /** It brought bad news. */
  action: boolean;
  /** On an `action` line: whether that bad news still stands, and the ids of the items in which it does. */
  open?: boolean;
  openItems?: string[];
  /** The document was rejected. */
  unverified?: true;
  test?: true;
  /** PMMANAGE: the file with a later month, or this month sent again, for the same account and warehouse. */
  supersededBy?: string;
  /** Gives the entries after this one. */
  cursor: string;
}

type Line = Mention | FileMention;

/** How many lines' items are looked up together. */
const BATCH = 101;

/** Every document that mentions a reference, once, in business order. It reads only as far as the caller does. */
export async function* timelineOf(place: Place, typed: string, after?: string): AsyncGenerator<TimelineEntry> {
  const { stack } = place;
  const reference = await asStored(stack, typed);
  const readDocument = documentReader(stack);
  const start = after ? Buffer.from(after, "base64url").toString().slice(0, 300) : "";
  // Copies share a day, so reading starts at the cursor's day to know which have been given.
  const since = start.slice(0, 10).split("#")[0] || undefined;
  const lists: AsyncGenerator<Line>[] = [
    withoutCopies(stack, withoutCorrected(stack, reference, since), readDocument),
    filesNamed(stack, typed, since),
  ];
  let superseded: ReadonlyMap<string, string> | undefined;
  let batch: Line[] = [];
  for await (const line of merge(lists, (a, b) => a.sk < b.sk)) {
    if (start !== "" && placeOf(line) <= start) continue;
    if ("period" in line) superseded ??= await supersededMonths(stack, reference);
    if (batch.push(line) < BATCH) continue;
    yield* await entriesOf(place, batch, readDocument, superseded);
    batch = [];
  }
  yield* await entriesOf(place, batch, readDocument, superseded);
}

/** The same for a document's copies in one envelope. */
function placeOf({ sk }: Line): string {
  return `${sk.split("#").slice(0, 3).join("#")}#`;
}

/** The same for a rejected document and its correction. */
export function lookOf({ partner, at, summary }: Mention): string {
  return `${partner} ${at} ${summary}`;
}

/** A rejected document is left out once it has come again and been accepted. */
async function* withoutCorrected(stack: Stack, reference: string, since?: string): AsyncGenerator<Mention> {
  let accepted = { day: "", looks: new Set<string>() };
  for await (const mention of mentionsOf(stack, reference, { since })) {
    const day = mention.sk.slice(0, 10);
    if (mention.unverified && accepted.day !== day) {
      accepted = { day, looks: new Set() };
      for await (const other of mentionsOf(stack, reference, { since: day })) {
        if (!other.sk.startsWith(day)) break;
        if (!other.unverified && !other.test) accepted.looks.add(lookOf(other));
      }
    }
    if (!mention.unverified || !accepted.looks.has(lookOf(mention))) yield mention;
  }
}

/** A document that comes again, in any envelope, counts once. */
export async function* withoutCopies(
  stack: Stack,
  mentions: AsyncIterable<Mention> | Iterable<Mention>,
  readDocument: ReadDocument,
): AsyncGenerator<Mention> {
  const contentOf = async (mention: Mention): Promise<string> =>
    mention.content ?? contentDigestOf(mention.partner, await readDocument(mention));
  let day = "";
  const given = new Set<string>();
  // Format 1 did not keep the content's digest, so it is worked out only for documents that look alike.
  const lookAlikes = new Map<string, Mention | undefined>();
  // Today's readers may make other data of a document stored in format 1. These are read once a newer one shares its day and type.
  const olderFiles = new Map<string, string[]>();
  const reread = new Set<string>();
  for await (const mention of mentions) {
    if (mention.sk.slice(0, 10) !== day) for (const each of [given, lookAlikes, olderFiles, reread]) each.clear();
    day = mention.sk.slice(0, 10);
    if (mention.content === undefined)
      olderFiles.set(mention.type, [...(olderFiles.get(mention.type) ?? []), mention.fileId]);
    else {
      for (const content of await contentsToday(stack, olderFiles.get(mention.type))) reread.add(content);
      olderFiles.delete(mention.type);
      if (reread.has(mention.content + mention.at.slice(0, 10))) continue;
    }
    const look = `${mention.unverified} ${mention.summary}`;
    const first = lookAlikes.get(look);
    const isFirst = !lookAlikes.has(look);
    lookAlikes.set(look, isFirst ? mention : undefined);
    if (first !== undefined) given.add(look + (await contentOf(first)));
    if (!isFirst) {
      const identity = look + (await contentOf(mention));
      if (given.has(identity)) continue;
      given.add(identity);
    }
    yield mention;
  }
}

/** A file with a rejected document is left out, since that one's resend is no copy. */
async function contentsToday(stack: Stack, fileIds: readonly string[] = []): Promise<string[]> {
  if (fileIds.length === 0) return [];
  const whole = (await getFiles(stack, [...new Set(fileIds)])).filter(
    ({ outcome }) => outcome?.documents.rejected === 0,
  );
  return (await inParallel(whole, (file) => readIdentities(stack, file))).flat().map(([, content]) => content);
}

export async function entriesOf(
  place: Place,
  lines: readonly Line[],
  readDocument: ReadDocument,
  superseded: ReadonlyMap<string, string> | undefined,
): Promise<TimelineEntry[]> {
  const names = await inParallel(lines, async (line): Promise<ItemName[]> => {
    if (!("file" in line)) return namesOpenedBy(line, readDocument);
    return line.isRejected
      ? [{ partner: line.partner, subject: subjectOfFile(line.fileId), topic: "rejected-file" }]
      : [];
  });
  const items = await readItems(place, names.flat());
  return lines.map((line, index) => {
    const { at, zone, format, type, summary, partner, fileId, page, offset, unverified } = line;
    const own = (names[index] ?? [])
      .flatMap((name) => items.get(idOf(name)) ?? [])
      .filter((item) => isPartOf(line, item));
    const openItems = own.filter(isOpen).map(({ id }) => id);
    const { references = [], hasAction, test }: Partial<Mention> = line;
    const action = hasAction || own.length > 0;
    return {
      at,
      timeZone: zone,
      format,
      type,
      summary,
      references,
      partner,
      fileId,
      page,
      offset,
      action,
      ...(action && { open: openItems.length > 0, openItems }),
      unverified,
      test,
      supersededBy: superseded?.get(line.digest),
      cursor: Buffer.from(placeOf(line)).toString("base64url"),
    };
  });
}

/** An item that opened again does not make the bad news that was closed before stand again. In doubt, a line is open. */
function isPartOf(line: Line, item: Item): boolean {
  if (item.topic === "rolled") return line.at === item.openedAt || line.at === item.lastHeardAt;
  return (
    line.fileId === item.fileId ||
    line.at === item.openedAt ||
    compareTimes(line, { at: item.openedAt, zone: item.timeZone }) >= 0
  );
}
