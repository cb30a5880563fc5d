/** A file rejected in whole or part is an item until what it should have brought has come. */

import { allFindings, describeFinding } from "../reading/receipt.ts";
import type { FileVerdict } from "../reading/validate.ts";
import type { Document } from "../report/report.ts";
import { detailsOf, grouped, plural, printable, shorten } from "../report/text.ts";
import { contentDigestOf } from "../store/documents.ts";
import { filesNamed } from "../store/file-mentions.ts";
import type { FileIdentity } from "../store/files.ts";
import { type Mention, mentionsOf, searchKeysOf } from "../store/mentions.ts";
import type { Awaited, AwaitedDocument, Filed, ItemEvent, News } from "../store/news.ts";
import { NO_PARTNER } from "../store/partner-of.ts";
import type { Stack } from "../store/stack.ts";
import type { Visibility } from "../store/visibility.ts";
import { addDays } from "../values/dates.ts";
import { sentAtOf } from "./document-news.ts";
import { keysOfSubject, lastPart, privateKey } from "./subjects.ts";

/** Past this many, its item says that only a replay or a person can close it. */
export const MOST_AWAITED = 1000;
/** Many partners give every file one name, so a name says something only for a while. */
export const SAME_NAME_DAYS = 14;

export function subjectOfFile(fileId: string): string {
  return `file:${fileId}`;
}

/** The keys under which a rejected file waits, and which an accepted one touches. */
export const awaitedKeys = {
  name: (partner: string, name: string): string => privateKey("name", partner, name),
  transmission: (partner: string, id: string): string => privateKey("transmission", partner, id),
  document: (partner: string, type: string, key: string): string => privateKey("document", partner, type, key),
  anyDocument: (partner: string): string => privateKey("documents", partner),
};

/** A sender and a control number. The number comes last. */
export function transmissionId(sender: string, controlNumber: string): string {
  return `${shorten(sender, 60)}/${shorten(controlNumber.replace(/^0+(?=.)/, ""), 20)}`;
}

export function transmissionOf({ envelope = {}, type }: Document): string | undefined {
  const { sender, interchangeControlNumber, filerId, batchDate, batchControlNumber } = envelope;
  if (sender && interchangeControlNumber) return transmissionId(sender, interchangeControlNumber);
  // A filer's batch numbers start again each day, and AES repeats one in each kind of answer.
  return filerId && batchControlNumber
    ? transmissionId(`${filerId} ${batchDate} ${type}`, batchControlNumber)
    : undefined;
}

/** A 997 has no references, and is known by the group that it answers. */
export function firstKeyOf({ references, notices }: Document): string | undefined {
  const subject = references.length === 0 ? notices[0]?.items?.[0]?.subject : undefined;
  return subject ? keysOfSubject(subject)[0] : searchKeysOf(references.slice(0, 3)).keys().next().value;
}

/** Undefined for a document that names nothing by which to know it again. */
export function awaitedDocument(partner: string, document: Document): AwaitedDocument | undefined {
  const { type, occurredAt, notices, findings, states } = document;
  const key = firstKeyOf(document);
  const isFaulty = findings.some(({ severity }) => severity === "error");
  const hasOwnTime = occurredAt !== sentAtOf(document) || (!isFaulty && notices.length > 0);
  if (key === undefined) return undefined;
  const content = contentDigestOf(partner, document);
  return { key, type, content, at: hasOwnTime ? occurredAt : undefined, state: states?.[0]?.state, isFaulty };
}

/** The last document of a file that was cut off may have lost its end, though what is left of it is sound. */
export function withLastCut(documents: AwaitedDocument[], verdict: FileVerdict): AwaitedDocument[] {
  const last = documents.at(-1);
  const isCut = allFindings(verdict).some(({ code }) => code.endsWith("trailer-missing"));
  return last && isCut ? documents.with(-1, { ...last, isFaulty: true, state: undefined }) : documents;
}

export function rejectionNews(file: FileIdentity, verdict: FileVerdict, awaited: Awaited): News {
  const { accepted, rejected } = verdict.documents;
  const errors = allFindings(verdict).filter(({ severity }) => severity === "error");
  const extent =
    accepted > 0 ? `partly rejected: ${grouped(rejected)} of ${plural(accepted + rejected, "document")}` : "rejected";
  const canBeKnown = awaited.transmissions !== undefined || awaited.documents !== undefined;
  const remedy =
    file.partner === NO_PARTNER
      ? "Add its partner and replay it."
      : "Ask the sender to correct it and send it again, or replay it if the fault is in your settings.";
  return {
    effect: "open",
    subject: subjectOfFile(file.fileId),
    topic: "rejected-file",
    position: 0,
    cause: "rejected",
    awaited,
    words: {
      code: "file.rejected",
      message: `File ${printable(shorten(file.file, 200))} was ${extent}.`,
      details: detailsOf(errors, (finding) => shorten(describeFinding(finding), 300), 5),
      advice: canBeKnown
        ? remedy
        : `${remedy} We could not tell a corrected file from any other, so resolve this item once it has come.`,
    },
  };
}

/** What has come since: a closing if it makes up for the rejected file, and otherwise any file of the same name. */
export async function remediesFor(
  stack: Stack,
  rejection: ItemEvent,
  visibility: Visibility,
): Promise<{ closing?: ItemEvent; evidence: ItemEvent[] }> {
  const { name = "", transmissions, documents } = rejection.awaited ?? {};
  const asNews = (source: Filed, summary: string): ItemEvent => {
    const { fileId, run, receivedAt } = source;
    const { words: _, awaited: __, ...event } = rejection;
    return { ...event, fileId, run, receivedAt, at: receivedAt, effect: "close", settles: rejection.digest, summary };
  };
  const isOther = (row: Filed): boolean => row.partner === rejection.partner && row.fileId !== rejection.fileId;

  // A whole copy may overtake a broken one. But only in X12 is a number that comes twice sure to be one transmission.
  const since = rejection.format === "x12" ? addDays(rejection.receivedAt, -1) : rejection.receivedAt;
  const whole = await lastOfAll(transmissions, (id) =>
    first(
      filesNamed(stack, lastPart(id), since, visibility),
      (file) => isOther(file) && Boolean(file.accepted?.includes(id)),
    ),
  );
  if (whole)
    return { closing: asNews(whole, `It came again, with the same control number. ${whole.summary}`), evidence: [] };
  const last = await lastOfAll(documents, (awaited) =>
    first(
      mentionsOf(stack, awaited.key, { visibility }),
      (mention) => isOther(mention) && isResendOf(awaited, mention, rejection),
    ),
  );
  if (last)
    return { closing: asNews(last, "Each of its rejected documents came again, and was accepted."), evidence: [] };

  const namesake = await first(
    filesNamed(stack, name, rejection.receivedAt, visibility),
    (file) => isOther(file) && !file.isRejected && `${file.file}/`.startsWith(`${shorten(name, 200)}/`),
  );
  const isRecent =
    namesake !== undefined && namesake.receivedAt.slice(0, 10) < addDays(rejection.receivedAt, SAME_NAME_DAYS);
  return { evidence: isRecent ? [asNews(namesake, `A file of the same name came later. ${namesake.summary}`)] : [] };
}

function isResendOf(awaited: AwaitedDocument, mention: Mention, rejection: ItemEvent): boolean {
  if (mention.type !== awaited.type || mention.unverified || mention.test) return false;
  const isLater = mention.receivedAt >= rejection.receivedAt;
  if (awaited.at === undefined ? !isLater : mention.at !== awaited.at) return false;
  if (mention.content === awaited.content) return true;
  const isSameState =
    awaited.state === undefined || Boolean(mention.states?.some(({ state }) => state === awaited.state));
  return awaited.isFaulty && isLater && isSameState;
}

async function first<Row>(rows: AsyncIterable<Row>, isWanted: (row: Row) => boolean): Promise<Row | undefined> {
  for await (const row of rows) if (isWanted(row)) return row;
  return undefined;
}

/** The last to arrive of what was found for each, or undefined if any is still wanting. */
async function lastOfAll<Wanted, Found extends Filed>(
  wanted: readonly Wanted[] = [],
  find: (each: Wanted) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  let last: Found | undefined;
  for (const each of wanted) {
    const found = await find(each);
    if (found === undefined) return undefined;
    if (last === undefined || found.receivedAt > last.receivedAt) last = found;
  }
  return last;
}
