import { FORMATS } from "../../formats/index.ts";
import { startOfDay } from "../../operations/daily-counts.ts";
import { type FileList, filesNeedingAction, listOfFiles, URGENT_ITEMS_READ } from "../../operations/file-list.ts";
import { grouped, plural, quote } from "../../report/text.ts";
import { timeOfCursor } from "../../store/arrivals.ts";
import { type FileRecord, statusOf } from "../../store/files.ts";
import { addDays } from "../../values/dates.ts";
import { Problem } from "../problem.ts";
import { countsOf, kindOfFile, noFiles } from "../views/file-facts.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { LIST_IS_BEHIND } from "../views/items.ts";
import { heading, type Page } from "../views/layout.ts";
import { address, fileLink, link, pager } from "../views/links.ts";
import { ANY, badge, type Choice, empty, hidden, leftOut, select, statusBadge, table, tabs } from "../views/parts.ts";
import { localTime, partnerName, STATUSES } from "../views/words.ts";
import type { Visit } from "../visit.ts";

const FILES_SHOWN = 50;
const NEEDS_ACTION = "needs-action";

export async function filesPage(visit: Visit): Promise<Page> {
  const { timeZone, parameters, isHosted } = visit;
  const { partner, format, status, since, until, after } = parameters;
  const view = parameters.view === NEEDS_ACTION ? NEEDS_ACTION : undefined;
  const filter = { partner, format, status, since, until };
  const arrival = {
    since: since && startOfDay(realDay(since), timeZone).toISOString(),
    until: until && new Date(startOfDay(addDays(realDay(until), 1), timeZone).getTime() - 1).toISOString(),
  };
  const list = await (view ? filesNeedingAction : listOfFiles)(visit, { ...filter, ...arrival, after }, FILES_SHOWN);
  const { files, next, searchedTo, hasMoreItems } = list;
  const isFiltered = Object.values(filter).some(Boolean);
  const none =
    isFiltered || after || searchedTo
      ? empty("No file matches", ["Widen the filters, or ", link("/files", "see every file"), "."])
      : view
        ? empty(
            "No file needs action",
            "A file is listed here if it failed, or if it is the latest to report an item that is still open.",
          )
        : noFiles(isHosted);
  const rows = files.map((record) => fileRow(visit, record, list));
  const links = {
    Newest: after && address("/files", { view, ...filter }),
    Older: next && address("/files", { view, ...filter, after: next }),
  };
  const views = [
    { href: address("/files", filter), text: "All files", isCurrent: !view },
    { href: address("/files", { view: NEEDS_ACTION, ...filter }), text: "Needs action", isCurrent: Boolean(view) },
  ];
  const stop = searchedTo && localTime(timeOfCursor(searchedTo), timeZone);
  const further = link(
    address("/files", { ...filter, ...(view && { status: "failed" }), after: searchedTo }),
    "Look further back",
  );
  const content = html`${heading("Files", "Everything that has arrived, newest first.")}
    ${list.isBehind && LIST_IS_BEHIND}${tabs("Views of the files", views)}${filterForm(visit, view, isFiltered)}
    <section class="panel">
      ${rows.length > 0 ? table(["File", "Status", "Partner", "What it held", "Received"], rows, "stacking") : none}
      ${stop && leftOut([`The search${view ? " for failed files" : ""} stopped at ${stop}. `, further])}
      ${hasMoreItems && leftOut([`Only the files of the ${grouped(URGENT_ITEMS_READ)} most urgent items are ${view ? "listed" : "marked as needing action"}. `, link("/", "The inbox has every item"), "."])}
      ${pager("Files", links)}
    </section>`;
  return { title: "Files", section: "Files", content };
}

function realDay(text: string): string {
  if (/^[12]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text) return text;
  throw new Problem(400, "That is not a date", `Expected a day such as 2026-12-18, and found ${quote(text)}.`);
}

function filterForm({ config, parameters }: Visit, view: string | undefined, isFiltered: boolean): Html {
  const partners = config.partners.map(({ id, name = id }): Choice => [id, name]);
  const formats = FORMATS.map(({ id, title }): Choice => [id, title]);
  const statuses = Object.entries(STATUSES).map(([status, { words }]): Choice => [status, words]);
  return html`<form class="fields" action="/files">
    ${view && hidden("view", view)}
    ${select("Partner", "partner", [ANY, ...partners], parameters.partner)}
    ${select("Format", "format", [ANY, ...formats, ["unknown", "Unknown"]], parameters.format)}
    ${select("Status", "status", [ANY, ...statuses], parameters.status)}
    <label><span>From</span><input type="date" name="since" value="${parameters.since}"></label>
    <label><span>To</span><input type="date" name="until" value="${parameters.until}"></label>
    <button>Filter</button>
    ${isFiltered && html`<a class="button" href="${address("/files", { view })}">Clear</a>`}
  </form>`;
}

function fileRow({ config, timeZone }: Visit, record: FileRecord, list: FileList): Content[] {
  const { fileId, file, partner, receivedAt, outcome } = record;
  const [item, ...more] = list.itemsOf(record);
  const flags = [
    statusBadge(statusOf(record)),
    item && link(more.length > 0 ? `/files/${fileId}` : `/items/${item.id}`, badge("error", "Needs action")),
    Boolean(outcome?.testDocuments) && badge("plain", "Test data"),
  ];
  return [
    fileLink(fileId, file),
    html`<span class="flags">${flags}</span>`,
    partnerName(config, partner),
    contents(record, list),
    html`<time>${localTime(receivedAt, timeZone)}</time>`,
  ];
}

function contents(record: FileRecord, list: FileList): Content {
  const { outcome } = record;
  if (outcome === undefined) return undefined;
  if (outcome.duplicateOf) return fileLink(outcome.duplicateOf, "Same as an earlier file");
  const { headline, actions } = outcome;
  // The file may say "released" of something that another file still holds.
  const other = list.itemsOf(record).length === 0 && list.itemAbout(record);
  const facts = [
    kindOfFile(outcome),
    countsOf(outcome),
    actions > 0 && plural(actions, "action"),
    other && link(`/items/${other.id}`, `${headline?.number} has an open item`),
  ];
  return html`${headline?.summary}<small>${joined(facts)}</small>`;
}
