import type { FileVerdict } from "../reading/validate.ts";
import { type Document, isAccepted } from "../report/report.ts";
import { grouped, plural, printable, shorten } from "../report/text.ts";
import { documentDigest, documentsOf } from "../store/documents.ts";
import { fileMentionRows } from "../store/file-mentions.ts";
import type { FileRecord } from "../store/files.ts";
import { expiryAfter, type RunKey } from "../store/keys.ts";
import { mentionRows, newsRow, watchedRow } from "../store/mentions.ts";
import type { Awaited, AwaitedDocument, Filed, News } from "../store/news.ts";
import { DOCTOR } from "../store/partner-of.ts";
import { fileMarker, type TouchedPage, touchedRow } from "../store/pending.ts";
import type { Stack } from "../store/stack.ts";
import type { Key } from "../store/table.ts";
import { keysOfNews, newsOf, placeNews } from "./document-news.ts";
import {
  awaitedDocument,
  awaitedKeys,
  firstKeyOf,
  MOST_AWAITED,
  rejectionNews,
  SAME_NAME_DAYS,
  subjectOfFile,
  transmissionOf,
  withLastCut,
} from "./rejected-file.ts";
import { isOpening, keysOfSubject, lastPart } from "./subjects.ts";

/** A page is brought up to date in a few seconds, so a file that runs out of time loses little. */
const SUBJECTS_PER_PAGE = 1000;
const KEYS_PER_PAGE = 5000;

export interface FileEnding {
  verdict: FileVerdict;
  duplicateOf: string | undefined;
  /** The X12 interchanges that were cut off or empty before their first document. */
  emptyTransmissions: readonly string[];
  /** It used a control number again for other content, so that number cannot tell a resend. */
  isNumberReused: boolean;
}

/** Writes the rows by which a file's documents are found and followed up, and notes which items they may change. */
export class NewsWriter {
  readonly #stack: Stack;
  readonly #rows: { add(rows: readonly Key[]): Promise<void> };
  readonly #file: FileRecord;
  readonly #runKey: RunKey;
  #pages = 0;
  #touched = emptyPage();
  readonly #controlNumbers = new Set<string>();
  /** For each, whether all of its documents were accepted. */
  readonly #transmissions = new Map<string, boolean>();
  /** Undefined once a rejected document has come that we would not know again. */
  #awaited: AwaitedDocument[] | undefined = [];

  constructor(stack: Stack, rows: { add(rows: readonly Key[]): Promise<void> }, file: FileRecord, run: string) {
    this.#stack = stack;
    this.#rows = rows;
    this.#file = file;
    this.#runKey = { fileId: file.fileId, run };
  }

  /** `isMisaddressed`: the partner had no business sending it, so not even its bad news is believed. */
  async add(filed: Filed, document: Document, isMisaddressed: boolean): Promise<void> {
    this.#noteEnvelope(document);
    const news = isMisaddressed ? [] : newsOf(document, filed.digest);
    if (document.status === "rejected" && news.length === 0) return;
    const watched = new Set(news.filter(isOpening).flatMap(keysOfNews));
    await this.#rows.add([
      ...mentionRows(filed, document, placeNews(news)),
      ...[...watched].map((key) => watchedRow(key)),
    ]);
    await this.#touch(news);
  }

  /** Gives how many pages of touched subjects there are. */
  async finish(ending: FileEnding): Promise<number> {
    const { partner, file, outcome } = this.#file;
    if (outcome !== undefined) await this.#touchEarlierRun();
    const { verdict, duplicateOf } = ending;
    const isTest =
      verdict.testDocuments > 0 && verdict.testDocuments === verdict.documents.accepted + verdict.documents.rejected;
    const isRejected = !isAccepted(verdict.status) && duplicateOf === undefined && !isTest;
    const accepted = [...this.#transmissions].filter(([, isWhole]) => isWhole).map(([id]) => id);
    const filed = this.#asFiled(verdict);
    const mention = {
      ...filed,
      file: shorten(file, 200),
      summary: summaryOf(file, ending),
      isRejected: isRejected || undefined,
    };
    const names = [
      ...[file, ...zipsOf(file)].flatMap((name) => [name, lastPart(name)]),
      ...this.#controlNumbers,
      ...ending.emptyTransmissions.map(lastPart),
    ];
    // A search for a control number must not find the doctor's test files.
    if (partner !== DOCTOR)
      await this.#rows.add(
        fileMentionRows(mention, [
          ...names.map((name) => [name, undefined] as const),
          ...accepted.map((id) => [lastPart(id), id] as const),
        ]),
      );
    if (isRejected) await this.#openRejection(filed, ending);
    else for (const name of [file, ...zipsOf(file)]) this.#touched.keys.add(awaitedKeys.name(partner, name));
    for (const id of accepted) {
      this.#touched.keys.add(awaitedKeys.transmission(partner, id));
      await this.#flushIfFull();
    }
    await this.#flush();
    await this.#rows.add([fileMarker(this.#runKey, partner, this.#pages)]);
    return this.#pages;
  }

  #noteEnvelope(document: Document): void {
    const { interchangeControlNumber, groupControlNumber, batchControlNumber } = document.envelope ?? {};
    // Copies, because a part of a string keeps the whole of it in memory.
    for (const number of [interchangeControlNumber, groupControlNumber, batchControlNumber])
      if (number && !this.#controlNumbers.has(number)) this.#controlNumbers.add(structuredClone(number));
    if (document.test) return;
    const { partner } = this.#file;
    const isRejected = document.status === "rejected";
    const id = transmissionOf(document) ?? "";
    if (isRejected || (id !== "" && !this.#transmissions.has(id)))
      this.#transmissions.set(structuredClone(id), !isRejected);
    if (isRejected) {
      const awaited = this.#awaited && this.#awaited.length < MOST_AWAITED && awaitedDocument(partner, document);
      if (awaited) this.#awaited?.push(structuredClone(awaited));
      else this.#awaited = undefined;
    } else {
      const key = firstKeyOf(document);
      if (key !== undefined) this.#touched.documentKeys.add(`${document.type} ${key}`);
    }
  }

  async #touch(news: readonly News[], isWithdrawn: boolean = false): Promise<void> {
    for (const each of news) {
      if (isOpening(each) || each.effect === "sailing" || isWithdrawn) this.#touched.subjects.add(each.subject);
      if (!isOpening(each) && each.effect !== "sailing")
        for (const key of keysOfNews(each)) this.#touched.keys.add(key);
      await this.#flushIfFull();
    }
    await this.#flushIfFull();
  }

  /** A replay withdraws all that the file said before, so whatever that bore on must be looked at again. */
  async #touchEarlierRun(): Promise<void> {
    const { fileId, partner, outcome } = this.#file;
    if (outcome?.status === "rejected" || outcome?.status === "partially-accepted")
      this.#touched.subjects.add(subjectOfFile(fileId));
    for await (const document of documentsOf(this.#stack, this.#file)) {
      const [id, key] = [transmissionOf(document), firstKeyOf(document)];
      if (id !== undefined) this.#touched.keys.add(awaitedKeys.transmission(partner, id));
      if (key !== undefined) this.#touched.documentKeys.add(`${document.type} ${key}`);
      await this.#touch(newsOf(document, documentDigest(partner, document)), true);
    }
  }

  async #openRejection(filed: Filed, { verdict, emptyTransmissions, isNumberReused }: FileEnding): Promise<void> {
    const { partner, file, receivedAt } = this.#file;
    const broken = [
      ...[...this.#transmissions].filter(([, isWhole]) => !isWhole).map(([id]) => id),
      ...emptyTransmissions,
    ];
    const areNumbered = broken.length > 0 && broken.length <= MOST_AWAITED && !broken.includes("") && !isNumberReused;
    const awaited: Awaited = {
      name: file,
      transmissions: areNumbered ? broken : undefined,
      documents:
        this.#awaited?.length && emptyTransmissions.length === 0 ? withLastCut(this.#awaited, verdict) : undefined,
    };
    const news = rejectionNews(this.#file, verdict, awaited);
    const watch: News = { effect: "watch", subject: news.subject, position: 0 };
    const watchOn = (key: string, expiresAt?: number): Key[] => [
      newsRow(key, filed, watch, expiresAt),
      watchedRow(key, expiresAt),
    ];
    await this.#rows.add([
      newsRow(keysOfSubject(news.subject)[0] as string, filed, news),
      ...watchOn(awaitedKeys.name(partner, file), expiryAfter(new Date(receivedAt), SAME_NAME_DAYS)),
      ...(awaited.transmissions ?? []).flatMap((id) => watchOn(awaitedKeys.transmission(partner, id))),
      ...(awaited.documents ?? []).flatMap(({ type, key }) => watchOn(awaitedKeys.document(partner, type, key))),
      ...(awaited.documents ? [watchedRow(awaitedKeys.anyDocument(partner))] : []),
    ]);
    this.#touched.subjects.add(news.subject);
  }

  #asFiled({ format }: FileVerdict): Filed {
    const { fileId, partner, receivedAt } = this.#file;
    return {
      ...this.#runKey,
      page: 0,
      offset: 0,
      partner,
      format,
      type: "file",
      at: receivedAt,
      receivedAt,
      digest: fileId,
    };
  }

  async #flushIfFull(): Promise<void> {
    const { subjects, keys, documentKeys } = this.#touched;
    if (subjects.size >= SUBJECTS_PER_PAGE || keys.size + documentKeys.size >= KEYS_PER_PAGE) await this.#flush();
  }

  async #flush(): Promise<void> {
    const { subjects, keys, documentKeys } = this.#touched;
    this.#touched = emptyPage();
    const page: TouchedPage = { subjects: [...subjects], keys: [...keys], documentKeys: [...documentKeys] };
    await this.#rows.add([await touchedRow(this.#stack, this.#runKey, this.#pages++, page)]);
  }
}

function emptyPage(): Record<"subjects" | "keys" | "documentKeys", Set<string>> {
  return { subjects: new Set(), keys: new Set(), documentKeys: new Set() };
}

/** An entry's name starts with that of each zip that it came in. */
function zipsOf(file: string): string[] {
  return [...file.matchAll(/\.zip(?=\/)/gi)].map(({ index }) => file.slice(0, index + ".zip".length));
}

function summaryOf(file: string, { verdict, duplicateOf }: FileEnding): string {
  const { status, documents, actionCount } = verdict;
  const name = `File ${printable(shorten(file, 200))}`;
  if (duplicateOf !== undefined) return `${name} was a duplicate of ${duplicateOf}.`;
  const counts = `${plural(documents.accepted, "document")} accepted, ${grouped(documents.rejected)} rejected`;
  return `${name} was ${status.replaceAll("-", " ")}: ${counts}${actionCount > 0 ? `, ${plural(actionCount, "notice")} for action` : ""}.`;
}
