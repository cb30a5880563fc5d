import { capitalised, quote } from "../../report/text.ts";
import { getFile, getFiles } from "../../store/files.ts";
import { type CurrentState, currentStates } from "../../tracking/current-state.ts";
import { type TimelineEntry, timelineOf } from "../../tracking/timeline.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { type Answer, heading } from "../views/layout.ts";
import { accountAddress, address, fileLink, link, pager } from "../views/links.ts";
import { badge, banner, empty, panel } from "../views/parts.ts";
import { formatTitle, ownTime, partnerName } from "../views/words.ts";
import { take, type Visit } from "../visit.ts";
import { documentAddress } from "./file-documents.ts";

const ENTRIES_SHOWN = 100;

export async function searchPage(visit: Visit): Promise<Answer> {
  const { q } = visit.parameters;
  // Every email gives its file's id.
  const file = q && (await getFile(visit.stack, q.toLowerCase()));
  if (file) return { redirect: `/files/${file.fileId}` };
  const help =
    "Type a container, bill, booking, entry, in-bond, ITN, bond, invoice, order, part or account number, or a file's id.";
  const content = html`${heading("Search", "Everything known about one number, in the order it happened.")}
    <form class="fields" action="/search" role="search">
      <label class="wide"><span>Reference</span><input type="search" name="q" value="${q}" required ${!q && "autofocus"}></label>
      <button class="primary">Search</button>
    </form>
    ${q ? await results(visit, q) : html`<section class="panel">${empty("Spaces, dashes and capitals do not matter", help)}</section>`}`;
  return { title: q ? `Search for ${q}` : "Search", section: "Search", content };
}

async function results(visit: Visit, reference: string): Promise<Content> {
  const { stack, parameters } = visit;
  const [{ items, hasMore }, states] = await Promise.all([
    take(timelineOf(visit, reference, parameters.after), ENTRIES_SHOWN),
    currentStates(visit, reference),
  ]);
  if (items.length === 0) {
    const help = html`Give the whole number, with a container's check digit or an entry's filer code. Rejected documents
      are not searched: look among the ${link("/files?status=rejected", "rejected files")}.`;
    return html`<section class="panel">${empty(`No accepted document mentions ${quote(reference)}`, help)}</section>`;
  }
  const files = await getFiles(stack, [...new Set(items.map(({ fileId }) => fileId))]);
  const names = new Map(files.map(({ fileId, file }) => [fileId, file]));
  const account = items.find(({ format }) => format === "pmmanage")?.references[0]?.value;
  const links = {
    Earliest: parameters.after && address("/search", { q: reference }),
    Later: hasMore && address("/search", { q: reference, after: items.at(-1)?.cursor }),
  };
  const timeline = html`<ol class="list timeline">${items.map((entry) => timelineItem(visit, entry, names.get(entry.fileId)))}</ol>`;
  return [
    account && banner("info", link(accountAddress(account), `Sales, fill rates and turns for account ${account}`)),
    states.length > 0 &&
      panel("Where it stands", html`<ul class="list">${states.map((state) => stateItem(visit, state))}</ul>`),
    panel("Timeline", [timeline, pager("Timeline", links)], "By the documents' own dates"),
  ];
}

function stateItem({ config }: Visit, current: CurrentState): Html {
  const { kind, id, state, detail, splitFrom, at, partner, fileId, forbidden = [] } = current;
  const facts = [
    `As of ${ownTime(at)}`,
    `from ${partnerName(config, partner)}`,
    splitFrom && ["split from ", link(address("/search", { q: splitFrom }), splitFrom)],
    fileId && fileLink(fileId, "the file that says so"),
  ];
  const doubts = forbidden.map((move) =>
    banner(
      "warning",
      html`<p>It went from ${move.from} to ${move.to} at ${fileLink(move.fileId, ownTime(move.at))}, which INTTRA forbids.
        Ask the carrier which stands.</p>`,
    ),
  );
  return html`<li>
    <p class="lead">${capitalised(kind)} ${id}: ${current.openItems.length > 0 && badge("error", "Needs action")} <strong>${state}</strong></p>
    ${detail && html`<p>${detail}</p>`}<small>${joined(facts)}</small>${doubts}
  </li>`;
}

function timelineItem({ config }: Visit, entry: TimelineEntry, fileName: string | undefined): Html {
  const { at, format, type, summary, partner, fileId, action, test, supersededBy } = entry;
  const flags = [
    action && (entry.open ? badge("warning", "Still open") : badge("plain", "Closed")),
    test && badge("plain", "Test data"),
    supersededBy && badge("plain", "Superseded"),
  ];
  const facts = [`${formatTitle(format)} ${type}`, partnerName(config, partner), fileLink(fileId, fileName ?? fileId)];
  return html`<li>
    <time>${ownTime(at)}</time>
    <span>${link(documentAddress(entry), summary)} ${joined(flags, " ")}<small>${joined(facts)}</small></span>
  </li>`;
}
