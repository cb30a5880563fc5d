import type { Document } from "../report/report.ts";
import type { FileIdentity, FileRecord } from "./files.ts";
import type { RunKey } from "./keys.ts";
import { digest } from "./keys.ts";
import { type Payload, pack, unpackPayload } from "./payload.ts";
import type { RowWriter } from "./row-writer.ts";
import type { Stack } from "./stack.ts";
import type { Key } from "./table.ts";

const PAGE_DOCUMENTS = 100;
const PAGE_CHARACTERS = 256 * 1024;

/** Where a stored document is. Pages and offsets count from 0. */
export interface Address extends RunKey {
  page: number;
  offset: number;
}

type PageRow = Key & Payload;

function pageKey({ fileId, run }: RunKey, page: number): Key {
  return { pk: `DOCUMENTS#${fileId}#${run}#${page}`, sk: "PAGE" };
}

/** The same for the same document in the same envelope, whatever file it came in and however that was encoded. */
export function documentDigest(
  partner: string,
  { type, envelope, data, test }: Pick<Document, "type" | "envelope" | "data" | "test">,
): string {
  // The guide is our setting, not the sender's content: changing it must not make a resend look new.
  return digest([partner, type, { ...envelope, guide: undefined }, data, test], 24);
}

/** The same for the same type and data in any envelope. With the same business day, that is one document sent again. */
export function contentDigestOf(
  partner: string,
  { type, data, test }: Pick<Document, "type" | "data" | "test">,
): string {
  return digest([partner, type, data, test], 16);
}

export type Identifiable = Pick<Document, "type" | "envelope" | "data" | "test" | "occurredAt">;

/** Two documents are one if either part is the same: the sending, or the content on its business day. */
export type Identity = readonly [sending: string, content: string];

export function identityOf({ partner, receivedAt }: FileIdentity, document: Identifiable): Identity {
  const day = (document.occurredAt ?? receivedAt).slice(0, 10);
  return [documentDigest(partner, document), contentDigestOf(partner, document) + day];
}

/** Packs documents into pages. Neighbours compress well together, so a page costs a fraction of its documents' writes. */
export class PageWriter {
  pages = 0;
  readonly #stack: Stack;
  readonly #rows: RowWriter;
  readonly #runKey: RunKey;
  #documents: string[] = [];
  #characters = 0;

  constructor(stack: Stack, rows: RowWriter, runKey: RunKey) {
    this.#stack = stack;
    this.#rows = rows;
    this.#runKey = runKey;
  }

  async add(json: string): Promise<Address> {
    const address = { ...this.#runKey, page: this.pages, offset: this.#documents.length };
    this.#characters += json.length;
    if (this.#documents.push(json) >= PAGE_DOCUMENTS || this.#characters >= PAGE_CHARACTERS) await this.flush();
    return address;
  }

  async flush(): Promise<void> {
    if (this.#documents.length === 0) return;
    const key = pageKey(this.#runKey, this.pages++);
    const row: PageRow = { ...key, ...(await pack(this.#stack, key, `[${this.#documents.join(",")}]`)) };
    this.#documents = [];
    this.#characters = 0;
    await this.#rows.add([row]);
  }
}

export async function readPage(stack: Stack, runKey: RunKey, page: number): Promise<Document[]> {
  const row = await stack.table.get<PageRow>(pageKey(runKey, page));
  if (row === undefined) throw new Error(`Page ${page} of file ${runKey.fileId} is missing from the table`);
  return unpackPayload<Document[]>(stack, row);
}

export async function readDocument(stack: Stack, address: Address): Promise<Document> {
  return (await readPage(stack, address, address.page))[address.offset] as Document;
}

const PAGES_REMEMBERED = 32;

/** For reading many documents, which are often neighbours. */
export function documentReader(stack: Stack): (address: Address) => Promise<Document> {
  const pages = new Map<string, Promise<Document[]>>();
  return async (address) => {
    const { pk } = pageKey(address, address.page);
    const page = pages.get(pk) ?? readPage(stack, address, address.page);
    pages.set(pk, page);
    if (pages.size > PAGES_REMEMBERED) pages.delete(pages.keys().next().value as string);
    return (await page)[address.offset] as Document;
  };
}

/** A file's documents, the rejected ones included. A duplicate has none of its own. */
export async function* documentsOf(stack: Stack, { fileId, outcome }: FileRecord): AsyncGenerator<Document> {
  for (let page = 0; outcome && page < outcome.pages; page++)
    yield* await readPage(stack, { fileId, run: outcome.run }, page);
}
