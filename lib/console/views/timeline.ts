import { getFiles } from "../../store/files.ts";
import type { TimelineEntry } from "../../tracking/timeline.ts";
import type { Visit } from "../visit.ts";
import { type Html, html, joined } from "./html.ts";
import { documentAddress, fileLink, link } from "./links.ts";
import { badge } from "./parts.ts";
import { eventTime, formatTitle, partnerName } from "./words.ts";

export async function timelineList(visit: Visit, entries: readonly TimelineEntry[]): Promise<Html> {
  const files = await getFiles(visit.stack, [...new Set(entries.map(({ fileId }) => fileId))]);
  const names = new Map(files.map(({ fileId, file }) => [fileId, file]));
  return html`<ol class="list timeline">${entries.map((entry) => timelineRow(visit, entry, names.get(entry.fileId)))}</ol>`;
}

function timelineRow({ config, timeZone }: Visit, entry: TimelineEntry, fileName: string | undefined): Html {
  const { at, format, type, summary, partner, fileId, action, openItems = [], unverified, test, supersededBy } = entry;
  const [itemId] = openItems;
  const flags = [
    itemId
      ? link(`/items/${itemId}`, badge("error", "Still open"))
      : action && !test && !unverified && badge("plain", "Closed"),
    unverified && badge("plain", "Rejected document"),
    test && badge("plain", "Test data"),
    supersededBy && badge("plain", "Superseded"),
  ];
  const facts = [`${formatTitle(format)} ${type}`, partnerName(config, partner), fileLink(fileId, fileName ?? fileId)];
  return html`<li ${itemId && html`class="error"`}>
    <time>${eventTime(at, timeZone)}</time>
    <span><a class="title" href="${type === "file" ? `/files/${fileId}` : documentAddress(entry)}">${summary}</a>
      ${joined(flags, " ")}<small>${joined(facts)}</small></span>
  </li>`;
}
