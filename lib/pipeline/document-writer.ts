import { isWithin } from "../reading/tally.ts";
import type { FileVerdict } from "../reading/validate.ts";
import { isWrongAddress } from "../report/finding.ts";
import type { Document } from "../report/report.ts";
import { shorten } from "../report/text.ts";
import { documentDigest, PageWriter } from "../store/documents.ts";
import type { FileRecord, Outcome } from "../store/files.ts";
import type { Filed } from "../store/news.ts";
import type { RowWriter } from "../store/row-writer.ts";
import type { Stack } from "../store/stack.ts";
import { zoneOf } from "../tracking/document-news.ts";
import { type FileEnding, NewsWriter } from "../tracking/news-writer.ts";

const HEADLINE_CHARACTERS = 140;

/** Stores a file's documents, and the rows by which they are found and followed up. */
export class DocumentWriter {
  readonly #pages: PageWriter;
  readonly #news: NewsWriter;
  readonly #file: FileRecord;
  readonly #verdict: FileVerdict;
  #count = 0;
  #earliest: string | undefined;
  #latest: string | undefined;
  #first: Document | undefined;
  #firstBadNews: Document | undefined;

  constructor(stack: Stack, rows: RowWriter, file: FileRecord, run: string, verdict: FileVerdict) {
    this.#pages = new PageWriter(stack, rows, { fileId: file.fileId, run });
    this.#news = new NewsWriter(stack, rows, file, run);
    this.#file = file;
    this.#verdict = verdict;
  }

  /** Gives the documents as the next stretch of the report's JSON array, so that each is serialised once. */
  async add(documents: readonly Document[]): Promise<string> {
    const { partner, receivedAt } = this.#file;
    const { format, misaddressed = [] } = this.#verdict;
    let stretch = "";
    for (const document of documents) {
      const index = this.#count++;
      this.#first ??= document;
      if (document.notices.some(({ level }) => level === "action")) this.#firstBadNews ??= document;
      const json = JSON.stringify(document);
      stretch += index === 0 ? json : `,${json}`;
      const address = await this.#pages.add(json);
      const { type, occurredAt: at = receivedAt } = document;
      const unverified = document.status === "rejected" || undefined;
      if (!unverified && (this.#earliest === undefined || at < this.#earliest)) this.#earliest = at;
      if (!unverified && (this.#latest === undefined || at > this.#latest)) this.#latest = at;
      const [zone, digest] = [zoneOf(document, format), documentDigest(partner, document)];
      const filed: Filed = { ...address, partner, format, type, at, zone, receivedAt, digest, unverified };
      await this.#news.add(filed, document, isWithin(misaddressed, index) || document.findings.some(isWrongAddress));
    }
    return stretch;
  }

  /** Gives how many pages it takes to list the subjects that the file touches. */
  async finish(ending: FileEnding): Promise<number> {
    await this.#pages.flush();
    return this.#news.finish(ending);
  }

  extent(): Pick<Outcome, "pages" | "earliest" | "latest" | "headline"> {
    const lead = this.#firstBadNews ?? this.#first;
    const headline = lead && { summary: shorten(lead.summary, HEADLINE_CHARACTERS), number: lead.references[0]?.value };
    return { pages: this.#pages.pages, earliest: this.#earliest, latest: this.#latest, headline };
  }
}
