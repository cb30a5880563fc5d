import { countFilesByDay } from "../../operations/daily-counts.ts";
import { openQueue } from "../../operations/queue.ts";
import { plural } from "../../report/text.ts";
import { newestFirst } from "../../store/arrivals.ts";
import { type FileRecord, statusOf } from "../../store/files.ts";
import { todayOf } from "../../tracking/item.ts";
import type { ItemFilter, ListedItem } from "../../tracking/list.ts";
import { ITEM_KINDS } from "../../tracking/subjects.ts";
import { daysPanel } from "../views/days.ts";
import { noFiles } from "../views/file-facts.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { isOnlyHearsay, itemCheckbox, itemRow, KINDS, LIST_IS_BEHIND } from "../views/items.ts";
import { heading, type Page } from "../views/layout.ts";
import { address, fileLink, link, pager, type Query } from "../views/links.ts";
import { ANY, banner, type Choice, empty, hidden, leftOut, panel, select, statusBadge, tabs } from "../views/parts.ts";
import { counted, localTime, partnerName } from "../views/words.ts";
import { choiceButtons, menu, ownerChoices, snoozeChoices } from "../views/work-forms.ts";
import type { Visit } from "../visit.ts";
import { ITEMS_AT_ONCE, outcomeBanners } from "./work.ts";

const FILES_SHOWN = 6;
const DAYS_CHARTED = 14;
/** About 1,000 files. The items come first here. */
const COUNTED_PER_SHARD = 140;

interface View {
  title: string;
  filter(visit: Visit): ItemFilter;
  /** What it says when it is empty. */
  none: readonly [title: string, help: string];
}

const VIEW_NAMES = ["open", "mine", "evidence", "snoozed", "closed"] as const;
type ViewName = (typeof VIEW_NAMES)[number];

const VIEWS: Readonly<Record<ViewName, View>> = {
  open: {
    title: "Open",
    filter: () => ({ snoozed: false }),
    none: [
      "Nothing needs action",
      "Holds, rejections and missing files wait here until a later file, or one of you, closes them.",
    ],
  },
  mine: {
    title: "Mine",
    filter: ({ user }) => ({ owner: user.name, snoozed: false }),
    none: [
      "Nothing is waiting for you",
      "Tick an open item and choose Assign, then Me, so that the others know that you have it.",
    ],
  },
  evidence: {
    title: "Has evidence",
    filter: ({ parameters }) => ({ evidence: parameters.others ? "any" : "own" }),
    none: [
      "No item has evidence",
      "Later news that suggests an item is over, but does not prove it, puts the item here for a person to judge.",
    ],
  },
  snoozed: {
    title: "Snoozed",
    filter: () => ({ snoozed: true }),
    none: ["Nothing is snoozed", "A snoozed item waits here until its day, or until there is new bad news of it."],
  },
  closed: {
    title: "Closed",
    filter: () => ({ closed: true }),
    none: [
      "Nothing has been closed",
      "Items come here when later news closes them or someone resolves them. Any can be reopened.",
    ],
  },
};

export async function inboxPage(visit: Visit): Promise<Page> {
  const { stack, now, timeZone, parameters } = visit;
  const { partner, others, after } = parameters;
  const view = VIEW_NAMES.find((name) => name === parameters.view) ?? "open";
  const narrowed = { partner, kind: ITEM_KINDS.find((kind) => kind === parameters.kind) };
  const query = { view: view === "open" ? undefined : view, ...narrowed, others };
  const filterOf = (name: ViewName): ItemFilter => ({ ...VIEWS[name].filter(visit), ...narrowed });

  const queue = await openQueue(visit);
  const [{ items, hasMore }, counts, holds, withEvidence, days, outcome] = await Promise.all([
    queue.first({ ...filterOf(view), after }, ITEMS_AT_ONCE),
    Promise.all(VIEW_NAMES.map((name) => (name === "closed" ? undefined : queue.count(filterOf(name))))),
    queue.count({ kind: "hold" }),
    view === "evidence" && !others ? queue.count({ ...narrowed, evidence: "any" }) : undefined,
    countFilesByDay(visit, DAYS_CHARTED, { perShard: COUNTED_PER_SHARD }),
    outcomeBanners(visit, address("/", { ...query, after })),
  ]);
  const latest = await newestFirst(
    stack,
    days.arrivals.slice(0, FILES_SHOWN).map(({ fileId }) => fileId),
  );

  const viewLinks = VIEW_NAMES.map((name, index) => ({
    href: address("/", { view: name === "open" ? undefined : name, ...narrowed }),
    text: [VIEWS[name].title, counts[index] && html` <span class="count">${counted(counts[index])}</span>`],
    isCurrent: name === view,
  }));
  const summary = joined([
    new Intl.DateTimeFormat("en-US", { dateStyle: "full", timeZone }).format(now),
    holds.count > 0 && link("/?kind=hold", `${counted(holds)} ${holds.count === 1 ? "hold" : "holds"}`),
  ]);
  const failed = days.arrivals.filter(({ status }) => status === "failed").length;
  const [own, snoozed] = [counts[VIEW_NAMES.indexOf("evidence")], counts[VIEW_NAMES.indexOf("snoozed")]];
  const hearsay = withEvidence && own && { count: withEvidence.count - own.count, isMore: withEvidence.isMore };
  const pages = {
    "First page": after && address("/", query),
    "Next page": hasMore && address("/", { ...query, after: items.at(-1)?.cursor }),
  };
  const isNarrowed = Boolean(partner || narrowed.kind || after);
  const content = html`${heading("Inbox", summary, filterForm(visit, query))}
    ${outcome}${queue.isBehind && LIST_IS_BEHIND}
    ${failed > 0 && banner("error", [`${days.isCutShort ? "At least " : ""}${plural(failed, "file")} could not be processed. `, link("/files?status=failed", "See which, and try again")])}
    <div class="columns inbox">
      <div>
        ${tabs("Views of the inbox", viewLinks)}
        <section class="panel queue" aria-label="${VIEWS[view].title}">
          ${items.length > 0 ? selectionForm(visit, view, items, { ...query, after }) : queue.isBehind ? empty("Nothing is listed yet", "Reload in a minute.") : nothing(view, isNarrowed, snoozed?.count)}
          ${hearsay && (hearsay.count > 0 || hearsay.isMore) && leftOut([`Left out: ${counted(hearsay)} whose only evidence is from another partner. `, link(address("/", { ...query, others: 1 }), "Show them too")])}
          ${pager("Items", pages)}
        </section>
      </div>
      <div>${latestPanel(visit, latest)}${latest.length > 0 && daysPanel(days)}</div>
    </div>`;
  return { title: view === "open" ? "Inbox" : `${VIEWS[view].title} · Inbox`, section: "Inbox", content };
}

function nothing(view: ViewName, isNarrowed: boolean, snoozed: number = 0): Html {
  if (isNarrowed) return empty("No item matches", link(address("/", { view }), "See them all"));
  if (view === "open" && snoozed > 0)
    return empty(
      "Nothing needs action today",
      link("/?view=snoozed", `${plural(snoozed, "snoozed item is", "snoozed items are")} still open`),
    );
  const [title, help] = VIEWS[view].none;
  return empty(title, help);
}

function filterForm({ config }: Visit, { view, partner, kind, others }: Record<string, string | undefined>): Html {
  const partners = config.partners.map(({ id, name = id }): Choice => [id, name]);
  const kinds = ITEM_KINDS.map((each): Choice => [each, KINDS[each].words]);
  return html`<form class="fields" action="/">
    ${view && hidden("view", view)}${others && hidden("others", others)}
    ${select("Partner", "partner", [ANY, ...partners], partner)}${select("Kind", "kind", [ANY, ...kinds], kind)}
    <button>Filter</button>${(partner || kind) && html`<a class="button" href="${address("/", { view })}">Clear</a>`}
  </form>`;
}

function selectionForm(visit: Visit, view: ViewName, items: readonly ListedItem[], query: Query): Html {
  const isAll = visit.parameters.select === "all";
  const back = address("/", query);
  const rows = items.map((item) => {
    const checkbox = itemCheckbox(item, isAll && !(view === "evidence" && isOnlyHearsay(item)));
    return itemRow(visit, item, { checkbox, back: back === "/" ? undefined : back });
  });
  const wake: Choice[] = view === "snoozed" ? [[todayOf(visit), "End the snooze"]] : [];
  // Enter on a tick box presses the first button, which only leads to another page, or reopens.
  const actions: Content =
    view === "closed"
      ? html`<button>Reopen</button>`
      : [
          html`<button formmethod="get" formaction="/selected">Resolve…</button>`,
          menu("Assign", choiceButtons("/selected/assign", "to", ownerChoices(visit))),
          menu("Snooze", choiceButtons("/selected/snooze", "until", [...wake, ...snoozeChoices(visit)])),
        ];
  return html`<form class="selection" method="post" action="/selected/reopen" ${view === "evidence" && "data-by-evidence"}>
    <div class="toolbar">
      <a class="select-all" href="${address("/", { ...query, select: isAll ? undefined : "all" })}">${isAll ? "Select none" : "Select all"}</a>
      <span class="quiet" role="status">${view === "closed" ? "Latest first" : "Most urgent first"}</span>
      ${actions}${hidden("back", back)}
    </div>
    <ul class="items">${rows}</ul>
  </form>`;
}

function latestPanel(visit: Visit, records: readonly FileRecord[]): Html {
  const { config, timeZone, isHosted } = visit;
  const all = link("/files", "All files");
  if (records.length === 0)
    return panel("Latest files", noFiles(isHosted, `No file has arrived in ${DAYS_CHARTED} days`), all);
  const when = ({ receivedAt }: FileRecord): string => {
    const [day = "", time = ""] = localTime(receivedAt, timeZone).split(" ");
    return day === todayOf(visit) ? time : day;
  };
  const items = records.map(
    (record) => html`<li class="split">
      <span>${fileLink(record.fileId, record.file)}
        <small>${joined([partnerName(config, record.partner), when(record)])}</small></span>
      <span class="flags">${statusBadge(statusOf(record))}</span>
    </li>`,
  );
  return panel("Latest files", html`<ul class="list">${items}</ul>`, all);
}
