import { readShipment, type Shipment } from "../../operations/shipment/index.ts";
import { SHIPMENT_KINDS } from "../../operations/shipment/numbers.ts";
import { take } from "../../operations/take.ts";
import type { Reference } from "../../report/reference.ts";
import { capitalised, grouped, plural, quote } from "../../report/text.ts";
import { getFile } from "../../store/files.ts";
import { type CurrentState, NEEDS_ACTION, standingOf } from "../../tracking/current-state.ts";
import type { Item } from "../../tracking/item.ts";
import { getItem } from "../../tracking/lookup.ts";
import { timelineOf } from "../../tracking/timeline.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { itemList } from "../views/items.ts";
import { type Answer, heading, type Page } from "../views/layout.ts";
import { accountAddress, address, fileLink, link, pager } from "../views/links.ts";
import { badge, banner, empty, type Fact, facts, leftOut, panel } from "../views/parts.ts";
import { timelineList } from "../views/timeline.ts";
import { inWords, ownTime, partnerName } from "../views/words.ts";
import type { Visit } from "../visit.ts";

const ENTRIES_SHOWN = 100;
const ITEMS_SHOWN = 50;
const OTHER_TRIPS_LINKED = 8;
const BY_OWN_DATES = "By the documents' own dates";

export async function searchPage(visit: Visit): Promise<Answer> {
  const { q, only, after } = visit.parameters;
  if (q === undefined) {
    const help =
      "Type a container, bill, booking, entry, in-bond, ITN, bond, invoice, order, part or account number. A file's name, id or control number works too.";
    return formPage(
      q,
      html`<section class="panel">${empty("Spaces, dashes and capitals do not matter", help)}</section>`,
    );
  }
  // Every email gives its file's id, and its items'.
  const [file, item] = await Promise.all([getFile(visit.stack, q.toLowerCase()), getItem(visit, q)]);
  if (file || item) return { redirect: file ? `/files/${file.fileId}` : `/items/${item?.id}` };
  const shipment = only || after ? undefined : await readShipment(visit, q);
  return shipment ? shipmentPage(visit, shipment) : formPage(q, await everyMention(visit, q));
}

function formPage(q: string | undefined, results: Content): Page {
  const content = html`${heading("Search", q ? "Every document that gives this number, in the order it happened." : "From any one number to the whole shipment.")}
    <form class="fields" action="/search" role="search">
      <label class="wide"><span>Reference</span><input type="search" name="q" value="${q}" required ${!q && "autofocus"}></label>
      <button class="primary">Search</button>
    </form>
    ${results}`;
  return { title: q ? `Search for ${q}` : "Search", section: "Search", content };
}

/** One number's own timeline, however long, joined to nothing. */
async function everyMention(visit: Visit, q: string): Promise<Content> {
  const { after } = visit.parameters;
  const [{ items: entries, hasMore }, { states, items }] = await Promise.all([
    take(timelineOf(visit, q, after), ENTRIES_SHOWN),
    standingOf(visit, q),
  ]);
  if (entries.length === 0 && items.length === 0) {
    const help = html`Give the whole number, with an entry's filer code. A rejected document is found only if it has bad
      news: look among the ${link("/files?status=rejected", "rejected files")}.`;
    return html`<section class="panel">${empty(`No accepted document mentions ${quote(q)}`, help)}</section>`;
  }
  const account = entries.find(({ format }) => format === "pmmanage")?.references[0]?.value;
  const links = {
    Earliest: after && address("/search", { q, only: 1 }),
    Later: hasMore && address("/search", { q, after: entries.at(-1)?.cursor }),
  };
  return [
    account && banner("info", link(accountAddress(account), `Sales, fill rates and turns for account ${account}`)),
    openPanel(visit, items),
    statesPanel(visit, states),
    panel("Timeline", [await timelineList(visit, entries), pager("Timeline", links)], BY_OWN_DATES),
  ];
}

async function shipmentPage(visit: Visit, shipment: Shipment): Promise<Page> {
  const { asked, items, untiedItems, states, timeline, numbers, isCutShort, unfollowed } = shipment;
  const title = `${inWords(asked.kind)} ${asked.value}`;
  const isWhole = !isCutShort && unfollowed.length === 0 && untiedItems.length === 0;
  const standing = items.length > 0 ? badge("error", "Needs action") : isWhole && badge("good", "Nothing open");
  const summary = joined([
    plural(timeline.length + shipment.earlier, "document"),
    plural(numbers.length, "number"),
    joined([...new Set(timeline.map(({ partner }) => partnerName(visit.config, partner)))], ", "),
  ]);
  const only = html`<a class="button" href="${address("/search", { q: asked.value, only: 1 })}">Only this number, in full</a>`;
  const content = html`${heading(html`${title} ${standing}`, summary, only)}
    ${openPanel(visit, items)}${openPanel(visit, untiedItems, "Open on its containers, from what seems another trip")}
    <div class="columns reversed">
      <div>${statesPanel(visit, states)}${numbersPanel(shipment)}</div>
      <div>${panel("Timeline", [omissions(shipment), await timelineList(visit, timeline)], BY_OWN_DATES)}</div>
    </div>`;
  return { title, content };
}

function searchLinks(numbers: readonly Reference[]): Html {
  return joined(
    numbers.map(({ value }) => link(address("/search", { q: value }), value)),
    ", ",
  );
}

function omissions({ asked, otherTrips, unfollowed, isCutShort, earlier }: Shipment): Content {
  const everything = link(address("/search", { q: asked.value, only: 1 }), `every document that gives ${asked.value}`);
  const [untied, others] = [new Set(otherTrips.mentions.map(({ digest }) => digest)).size, otherTrips.numbers];
  return [
    untied > 0 &&
      leftOut([
        asked.kind === "container" && "This is the container's latest trip. ",
        `Left out, as another trip: ${plural(untied, "document")} about its containers. `,
        others.length > 0
          ? [
              "See ",
              searchLinks(others.slice(0, OTHER_TRIPS_LINKED)),
              others.length > OTHER_TRIPS_LINKED ? " and others." : ".",
            ]
          : ["Open a container, then “Only this number”, to see them."],
      ]),
    unfollowed.length > 0 &&
      leftOut(
        `This shipment has many numbers. Documents and items that give only ${unfollowed.length === 1 ? "the one" : `the ${grouped(unfollowed.length)}`} marked * are left out. Open a number to see them.`,
      ),
    earlier > 0 && leftOut(`Left out: the ${plural(earlier, "earliest document")}.`),
    isCutShort &&
      leftOut([
        "There are too many documents to read them all here, so some documents and numbers may be missing. See ",
        everything,
        ".",
      ]),
  ];
}

function numbersPanel({ asked, numbers, unfollowed }: Shipment): Html {
  const shown = (number: Reference): Content =>
    number === asked
      ? html`<strong>${number.value}</strong>`
      : [searchLinks([number]), unfollowed.includes(number) && "*"];
  const byKind = SHIPMENT_KINDS.map((kind): Fact => {
    const ofKind = numbers.filter((number) => number.kind === kind);
    return [inWords(kind), ofKind.length > 0 && joined(ofKind.map(shown), ", ")];
  });
  return panel("Numbers that belong together", facts(byKind));
}

function openPanel(visit: Visit, items: readonly Item[], title: string = "Open items"): Content {
  const more = items.length - ITEMS_SHOWN;
  const rest =
    more > 0 && leftOut([`Left out: ${plural(more, "less urgent item")}. They are in `, link("/", "the inbox"), "."]);
  return items.length > 0 && panel(title, [itemList(visit, items.slice(0, ITEMS_SHOWN)), rest], "Most urgent first");
}

function statesPanel(visit: Visit, states: readonly CurrentState[]): Content {
  const rows = states
    .toSorted((a, b) => Number(b.openItems.length > 0) - Number(a.openItems.length > 0))
    .map((state) => stateRow(visit, state));
  return rows.length > 0 && panel("Where it stands", html`<ul class="list">${rows}</ul>`);
}

function stateRow({ config }: Visit, current: CurrentState): Html {
  const { kind, id, state, detail, splitFrom, at, partner, fileId, openItems, forbidden = [] } = current;
  const source = [
    `As of ${ownTime(at)}`,
    partnerName(config, partner),
    splitFrom && ["split from ", link(address("/search", { q: splitFrom }), splitFrom)],
    fileId && fileLink(fileId, "the file"),
  ];
  const doubts = forbidden.map((move) =>
    banner(
      "warning",
      html`<p>It went from ${move.from} to ${move.to} at ${fileLink(move.fileId, ownTime(move.at))}, which INTTRA forbids.
        Ask the carrier which stands.</p>`,
    ),
  );
  // While something is open, "released" is only what was last reported, and never the headline.
  const isSettled = openItems.length === 0;
  const report = isSettled ? detail : state !== NEEDS_ACTION && `Last report: ${state}${detail ? ` (${detail})` : ""}`;
  return html`<li>
    <p>${capitalised(kind)} ${id}: <strong ${!isSettled && html`class="alarming"`}>${isSettled ? state : NEEDS_ACTION}</strong></p>
    ${report && html`<p>${report}</p>`}<small>${joined(source)}</small>${doubts}
  </li>`;
}
