import { FORMATS } from "../../formats/index.ts";
import { startOfDay } from "../../operations/daily-counts.ts";
import { quote } from "../../report/text.ts";
import { cursorOf, type FileRecord, listFiles, statusOf } from "../../store/files.ts";
import { addDays } from "../../values/dates.ts";
import { Problem } from "../problem.ts";
import { countsOf, flagsOf, kindOfFile } from "../views/file-facts.ts";
import { type Content, type Html, html } from "../views/html.ts";
import { heading, type Page } from "../views/layout.ts";
import { address, fileLink, link, pager } from "../views/links.ts";
import { type Choice, empty, select, statusBadge, table } from "../views/parts.ts";
import { localTime, partnerName, STATUSES } from "../views/words.ts";
import { take, type Visit } from "../visit.ts";

const FILES_SHOWN = 50;
const ANY: Choice = ["", "Any"];

export const NO_FILES: Html = empty(
  "No file has arrived yet",
  html`Drop one with <code>tradedrop run FILE</code>, or ${link("/check", "check one")} without storing it.`,
);

export async function filesPage(visit: Visit): Promise<Page> {
  const { stack, timeZone, parameters } = visit;
  const { partner, format, status, since, until, after } = parameters;
  const filter = { partner, format, status, since, until };
  const arrival = {
    since: since && startOfDay(realDay(since), timeZone).toISOString(),
    until: until && new Date(startOfDay(addDays(realDay(until), 1), timeZone).getTime() - 1).toISOString(),
  };
  const { items, hasMore } = await take(listFiles(stack, { ...filter, ...arrival, after }), FILES_SHOWN);
  const last = items.at(-1);
  const isFiltered = Object.values(filter).some(Boolean);
  const none =
    isFiltered || after
      ? empty("No file matches", ["Widen the filters, or ", link("/files", "see every file"), "."])
      : NO_FILES;
  const rows = items.map((record) => fileRow(visit, record));
  const links = {
    Newest: after && address("/files", filter),
    Older: hasMore && last && address("/files", { ...filter, after: cursorOf(last) }),
  };
  const content = html`${heading("Files", "Everything that has arrived, newest first.")}
    ${filterForm(visit, isFiltered)}
    <section class="panel">
      ${rows.length > 0 ? table(["File", "Status", "Partner", "Format", "Contents", "Received"], rows, "stacking") : none}
      ${pager("Files", links)}
    </section>`;
  return { title: "Files", section: "Files", content };
}

function realDay(text: string): string {
  if (/^[12]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text) return text;
  throw new Problem(400, "That is not a date", `Expected a day such as 2026-12-18, and found ${quote(text)}.`);
}

function filterForm({ config, parameters }: Visit, isFiltered: boolean): Html {
  const partners = config.partners.map(({ id, name = id }): Choice => [id, name]);
  const formats = FORMATS.map(({ id, title }): Choice => [id, title]);
  const statuses = Object.entries(STATUSES).map(([status, { words }]): Choice => [status, words]);
  return html`<form class="fields" action="/files">
    ${select("Partner", "partner", [ANY, ...partners], parameters.partner)}
    ${select("Format", "format", [ANY, ...formats, ["unknown", "Unknown"]], parameters.format)}
    ${select("Status", "status", [ANY, ...statuses], parameters.status)}
    <label><span>From</span><input type="date" name="since" value="${parameters.since}"></label>
    <label><span>To</span><input type="date" name="until" value="${parameters.until}"></label>
    <button class="primary">Filter</button>
    ${isFiltered && html`<a class="button" href="/files">Clear</a>`}
  </form>`;
}

function fileRow({ config, timeZone }: Visit, record: FileRecord): Content[] {
  const { fileId, file, partner, receivedAt, outcome } = record;
  return [
    fileLink(fileId, file),
    html`${statusBadge(statusOf(record))} ${flagsOf(outcome)}`,
    partnerName(config, partner),
    outcome && kindOfFile(outcome),
    outcome?.duplicateOf ? fileLink(outcome.duplicateOf, "Same as an earlier file") : outcome && countsOf(outcome),
    html`<time>${localTime(receivedAt, timeZone)}</time>`,
  ];
}
