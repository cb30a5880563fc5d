import { grouped } from "../../report/text.ts";
import { readPage } from "../../store/documents.ts";
import { documentView } from "../views/documents.ts";
import { type Content, html } from "../views/html.ts";
import { address, pager } from "../views/links.ts";
import { empty } from "../views/parts.ts";
import { type Visit, wholeNumber } from "../visit.ts";
import type { ProcessedFile, Tab } from "./file.ts";

/** One stored page of documents at a time. */
export const documentsTab: Tab = {
  path: "/documents",
  async render({ stack, parameters }: Visit, { fileId, outcome }: ProcessedFile): Promise<Content> {
    const { run, pages, duplicateOf } = outcome;
    if (pages === 0) {
      const help = duplicateOf ? "They are stored with the earlier file." : "None could be read. The findings say why.";
      return html`<section class="panel">${empty("This file has no documents", help)}</section>`;
    }
    const page = Math.min(wholeNumber(parameters.page) || 1, pages);
    const opened = wholeNumber(parameters.document) ?? 1;
    const entries = (await readPage(stack, { fileId, run }, page - 1)).map((document, offset) =>
      documentView(document, {
        id: `document-${offset + 1}`,
        isOpen: offset + 1 === opened,
        sourceHref: address(`/files/${fileId}`, { line: document.line }, "source"),
      }),
    );
    const path = `/files/${fileId}/documents`;
    const links = {
      Earlier: page > 1 && address(path, { page: page - 1 }),
      Later: page < pages && address(path, { page: page + 1 }),
    };
    return html`<section class="panel"><h2 class="unseen">Documents</h2>${entries}${pager("Documents", links, `Page ${grouped(page)} of ${grouped(pages)}`)}</section>`;
  },
};
