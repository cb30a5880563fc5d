import type { Document, FormatId } from "../report/report.ts";
import { documentDigest, PageWriter } from "../store/documents.ts";
import type { Outcome } from "../store/files.ts";
import { itemRows } from "../store/item-events.ts";
import { type Filed, mentionRows } from "../store/mentions.ts";
import type { RowWriter } from "../store/row-writer.ts";
import type { Stack } from "../store/stack.ts";

type FileFacts = Pick<Filed, "fileId" | "run" | "partner" | "receivedAt">;

/** Stores a file's documents, and for the accepted ones the rows by which they are found and followed up. */
export class DocumentWriter {
  readonly #rows: RowWriter;
  readonly #pages: PageWriter;
  readonly #file: FileFacts;
  readonly #format: FormatId | "unknown";
  #count = 0;
  #earliest: string | undefined;
  #latest: string | undefined;

  constructor(stack: Stack, rows: RowWriter, file: FileFacts, format: FormatId | "unknown") {
    this.#rows = rows;
    this.#pages = new PageWriter(stack, rows, { fileId: file.fileId, run: file.run });
    this.#file = file;
    this.#format = format;
  }

  /** Gives the documents as the next stretch of the report's JSON array, so that each is serialised once. */
  async add(documents: readonly Document[]): Promise<string> {
    let stretch = "";
    for (const document of documents) {
      const json = JSON.stringify(document);
      stretch += this.#count++ === 0 ? json : `,${json}`;
      const address = await this.#pages.add(json);
      if (document.status === "rejected" || this.#format === "unknown") continue;
      const at = document.occurredAt ?? this.#file.receivedAt;
      if (this.#earliest === undefined || at < this.#earliest) this.#earliest = at;
      if (this.#latest === undefined || at > this.#latest) this.#latest = at;
      const digest = documentDigest(this.#file.partner, document);
      const filed: Filed = { ...this.#file, ...address, format: this.#format, type: document.type, at, digest };
      await this.#rows.add([...mentionRows(filed, document), ...itemRows(filed, document)]);
    }
    return stretch;
  }

  finish(): Promise<void> {
    return this.#pages.flush();
  }

  extent(): Pick<Outcome, "pages" | "earliest" | "latest"> {
    return { pages: this.#pages.pages, earliest: this.#earliest, latest: this.#latest };
  }
}
