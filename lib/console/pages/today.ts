import { countFilesByDay, type DailyCounts } from "../../operations/daily-counts.ts";
import { capitalised, grouped, plural } from "../../report/text.ts";
import { type FileRecord, type ListedStatus, listFiles, statusOf } from "../../store/files.ts";
import { type Item, itemFacts } from "../../tracking/item.ts";
import { listItems } from "../../tracking/list.ts";
import { NOTE_CHARACTERS, workItem } from "../../tracking/work.ts";
import { Problem } from "../problem.ts";
import { barChart } from "../views/charts.ts";
import { flagsOf } from "../views/file-facts.ts";
import { type Html, html, joined } from "../views/html.ts";
import { type Answer, heading, type Page } from "../views/layout.ts";
import { address, fileLink, link, pageOfList, referenceList } from "../views/links.ts";
import { adviceLine, badge, banner, bullets, empty, panel, statusBadge, table } from "../views/parts.ts";
import { localTime, partnerName, STATUSES, type Tone } from "../views/words.ts";
import { take, type Visit, wholeNumber } from "../visit.ts";
import { NO_FILES } from "./files.ts";

const ITEMS_SHOWN = 50;
const FILES_SHOWN = 7;
const DAYS_CHARTED = 14;

const URGENCIES: Readonly<Record<Item["urgency"], readonly [Tone, string]>> = {
  overdue: ["error", "Overdue"],
  "due-soon": ["error", "Due soon"],
  hold: ["error", "Hold"],
  escalated: ["warning", "Escalated"],
  normal: ["plain", "Open"],
};

export async function todayPage(visit: Visit): Promise<Page> {
  const { stack, now, timeZone, parameters } = visit;
  const [items, latest, counts] = await Promise.all([
    Array.fromAsync(listItems(visit)),
    take(listFiles(stack), FILES_SHOWN),
    countFilesByDay(stack, now, timeZone, DAYS_CHARTED),
  ]);
  const urgent = items.filter(({ urgency }) => urgency !== "normal").length;
  const failed = counts.days.reduce((sum, { files }) => sum + (files.failed ?? 0), 0);
  const summary = joined([
    new Intl.DateTimeFormat("en-US", { dateStyle: "full", timeZone }).format(now),
    `${plural(items.length, "open item")}${urgent > 0 ? `, ${grouped(urgent)} urgent` : ""}`,
  ]);
  const content = html`${heading("Today", summary)}
    ${parameters.resolved && banner("good", "Resolved. The note is on its file's page. A new hold or reminder would open the item again.")}
    ${failed > 0 && banner("error", [`${plural(failed, "file")} could not be processed. `, link("/files?status=failed", "See which, and try again")])}
    <div class="columns">
      <div>${itemsPanel(visit, items)}</div>
      <div>${latestPanel(visit, latest.items)}${latest.items.length > 0 && daysPanel(counts)}</div>
    </div>`;
  return { title: "Today", section: "Today", content };
}

export async function resolve(visit: Visit, request: Request): Promise<Answer> {
  const note = new URLSearchParams(await request.text()).get("note")?.trim();
  if (!note) throw new Problem(400, "The item is still open", "Go back and say in the note how it was put right.");
  const { id } = await workItem(visit, visit.parameters.id ?? "", { action: "resolve", by: visit.user.name, note });
  return { redirect: address("/", { resolved: id }) };
}

function itemsPanel({ config, parameters }: Visit, items: readonly Item[]): Html {
  if (items.length === 0) {
    const help = "Holds, rejections and requests for documents wait here until a later file, or you, puts them right.";
    return panel("Open items", empty("Nothing needs action", help));
  }
  const { shown, links } = pageOfList(items, {
    label: "Open items",
    size: ITEMS_SHOWN,
    at: wholeNumber(parameters.from),
    addressOf: (from) => address("/", { from }),
  });
  const entries = shown.map((item, index) =>
    itemEntry({ ...item, partner: partnerName(config, item.partner) }, index === 0),
  );
  return panel("Open items", [entries, links], "Most urgent first");
}

function itemEntry(item: Item, isOpen: boolean): Html {
  const { id, urgency, message, details, advice, references, fileId } = item;
  return html`<details class="entry" ${isOpen && "open"}>
    <summary>
      <span class="flags">${badge(...URGENCIES[urgency])}</span>
      <span>${message}<small>${capitalised(itemFacts(item))}</small></span>
    </summary>
    <div class="indented">
      ${bullets(details)}${adviceLine(advice)}${referenceList(references)}
      <form class="inline" method="post" action="/items/${id}/resolve">
        <input name="note" required maxlength="${NOTE_CHARACTERS}" autocomplete="off"
          aria-label="Note: how was it put right?" placeholder="Note: how was it put right?">
        <button>Resolve</button>
        ${fileId && fileLink(fileId, "Open the file")}
      </form>
    </div>
  </details>`;
}

function latestPanel({ config, timeZone }: Visit, records: readonly FileRecord[]): Html {
  if (records.length === 0) return panel("Latest files", NO_FILES);
  const items = records.map(
    (record) => html`<li class="split">
      <span>${fileLink(record.fileId, record.file)}
        <small>${joined([partnerName(config, record.partner), localTime(record.receivedAt, timeZone)])}</small></span>
      <span class="flags">${statusBadge(statusOf(record))}${flagsOf(record.outcome)}</span>
    </li>`,
  );
  return panel("Latest files", html`<ul class="list">${items}</ul>`, link("/files", "All files"));
}

function daysPanel({ days, isCutShort }: DailyCounts): Html {
  const statuses = (Object.keys(STATUSES) as ListedStatus[]).filter((status) =>
    days.some(({ files }) => files[status]),
  );
  const brief = new Intl.DateTimeFormat("en-US", { month: "short", day: "numeric", timeZone: "UTC" });
  const chart = barChart({
    title: `By outcome, over ${plural(days.length, "day")}`,
    labels: days.map(({ day }) => brief.format(new Date(day))),
    series: statuses.map((status) => ({
      name: STATUSES[status].words,
      colour: status,
      values: days.map(({ files }) => files[status]),
    })),
    exact: grouped,
    brief: grouped,
  });
  const rows = days
    .toReversed()
    .map(({ day, files }) => [
      link(address("/files", { since: day, until: day }), day),
      ...statuses.map((status) => grouped(files[status] ?? 0)),
    ]);
  return panel(
    "Files a day",
    html`${chart}
      ${isCutShort && html`<p class="quiet padded">Only the newest files were counted, so the first day is short.</p>`}
      <details class="more"><summary>As a table</summary>
        ${table(["Day", ...statuses.map((status) => STATUSES[status].words)], rows, "figures")}
      </details>`,
  );
}
