import type { Config } from "../../config/schema.ts";
import type { Reference } from "../../report/reference.ts";
import { grouped } from "../../report/text.ts";
import { searchKeysOf } from "../../store/mentions.ts";
import { type Content, type Html, html } from "./html.ts";
import { inWords, partnerName } from "./words.ts";

export type Query = Readonly<Record<string, string | number | undefined>>;

export function address(path: string, query: Query = {}, anchor?: string): string {
  const given = Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return `${path}${given.length > 0 ? `?${new URLSearchParams(given)}` : ""}${anchor ? `#${anchor}` : ""}`;
}

export function link(href: string, text: Content): Html {
  return html`<a href="${href}">${text}</a>`;
}

export function fileLink(fileId: string, text: Content): Html {
  return html`<a class="name" href="/files/${fileId}">${text}</a>`;
}

export function partnerLink(config: Config, id: string): Html {
  return link(`/partners/${encodeURIComponent(id)}`, partnerName(config, id));
}

export function documentAddress({ fileId, page, offset }: { fileId: string; page: number; offset: number }): string {
  return address(`/files/${fileId}/documents`, { page: page + 1, document: offset + 1 }, `document-${offset + 1}`);
}

export function accountAddress(account: string): string {
  return `/accounts/${encodeURIComponent(account)}`;
}

export function referenceList(references: readonly Reference[]): Html | undefined {
  if (references.length === 0) return undefined;
  const items = references.map((reference) => {
    const { kind, value } = reference;
    const text = html`<span>${inWords(kind)}</span> ${value}`;
    const isIndexed = searchKeysOf([reference]).size > 0;
    return html`<li>${isIndexed ? link(address("/search", { q: value }), text) : text}</li>`;
  });
  return html`<ul class="references" aria-label="References">${items}</ul>`;
}

/** Links to the stretches before and after this one. Without either it shows nothing. */
export function pager(
  label: string,
  links: Readonly<Record<string, string | false | undefined>>,
  at?: Content,
): Content {
  const offered = Object.entries(links).flatMap(([text, href]) =>
    href ? html`<a class="button" href="${href}">${text}</a>` : [],
  );
  return offered.length > 0 && html`<nav class="pager" aria-label="${label}"><div>${at}</div>${offered}</nav>`;
}

export interface Paging {
  label: string;
  size: number;
  /** The index of an item that must be shown. Without a valid one, the first page is. */
  at: number | undefined;
  addressOf(index: number): string;
}

/** One page of a list that is already in hand, and its pager. */
export function pageOfList<Item>(
  items: readonly Item[],
  { label, size, at = 0, addressOf }: Paging,
): { shown: Item[]; from: number; links: Content } {
  const from = at < items.length ? at - (at % size) : 0;
  const to = Math.min(from + size, items.length);
  const links = { Previous: from > 0 && addressOf(from - size), Next: to < items.length && addressOf(to) };
  const place = `${grouped(from + 1)}–${grouped(to)} of ${grouped(items.length)}`;
  return { shown: items.slice(from, to), from, links: pager(label, links, place) };
}
