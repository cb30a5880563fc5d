import { readShipment } from "../../operations/shipment/index.ts";
import { isAnchor } from "../../operations/shipment/numbers.ts";
import { take } from "../../operations/take.ts";
import { searchKey } from "../../report/reference.ts";
import { grouped, plural, quote, shorten } from "../../report/text.ts";
import type { HistoryEntry } from "../../store/history.ts";
import { type Item, isOpen, todayOf } from "../../tracking/item.ts";
import { getItem } from "../../tracking/lookup.ts";
import { type ItemKind, splitSubject } from "../../tracking/subjects.ts";
import { timelineOf } from "../../tracking/timeline.ts";
import { addDays } from "../../values/dates.ts";
import { Problem } from "../problem.ts";
import { ownAddress } from "../return-address.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { evidenceFrom, isMine, itemFlags, itemList, KINDS, leadBadge } from "../views/items.ts";
import { heading, type Page } from "../views/layout.ts";
import { address, fileLink, link, partnerLink, referenceList } from "../views/links.ts";
import { adviceLine, banner, bullets, type Choice, facts, hidden, leftOut, panel, select } from "../views/parts.ts";
import { timelineList } from "../views/timeline.ts";
import { eventTime, formatTitle, localTime } from "../views/words.ts";
import { choiceButtons, noteField, ownerChoices, snoozeChoices } from "../views/work-forms.ts";
import type { Visit } from "../visit.ts";
import { outcomeBanners } from "./work.ts";

const ENTRIES_SHOWN = 12;
const NEIGHBOURS_SHOWN = 5;

const WHAT_CLOSES: Readonly<Partial<Record<ItemKind, string>>> = {
  hold: "Nothing from this partner says that whoever placed the hold has lifted it.",
  "rejected-file": "Neither a replay nor a corrected file has been accepted in its place.",
  "missing-file": "No file that counts has come since.",
};

export async function itemPage(visit: Visit): Promise<Page> {
  const { id = "", back } = visit.parameters;
  const item = await getItem(visit, id);
  if (item === undefined)
    throw new Problem(404, "There is no such item", `No item in this stack has the id ${quote(id)}.`);
  const inbox = ownAddress(back);
  const here = address(`/items/${item.id}`, { back: back && inbox });
  const [outcome, [alsoOpen, timeline]] = await Promise.all([outcomeBanners(visit, here), surroundings(visit, item)]);
  const { message, details, advice, references, partner, fileId } = item;
  const source = fileId
    ? html`<a class="button" href="/files/${fileId}">Open the file</a>`
    : html`<a class="button" href="${address("/files", { partner })}">See what did come</a>`;
  const body = [bullets(details), isOpen(item) && adviceLine(advice), referenceList(references)];
  const content = html`<p class="crumb">${link(inbox, "← Inbox")}</p>
    ${heading(message, html`${leadBadge(item)} ${itemFlags(item)} From ${partnerLink(visit.config, partner)}`, source)}
    ${outcome}
    <div class="item">
      <div>
        ${closing(visit, item)}
        ${body.some(Boolean) && html`<div class="panel body">${body}</div>`}
        ${isOpen(item) ? whyOpenPanel(visit, item) : alsoOpen}
      </div>
      <div class="rail">${controls(visit, item, here)}${factsPanel(visit, item)}</div>
      <div>${historyPanel(visit, item, here)}${isOpen(item) && alsoOpen}${timeline}</div>
    </div>`;
  return { title: shorten(message, 80), section: "Inbox", content };
}

function closing({ timeZone }: Visit, { closedAt, closedBy }: Item): Content {
  if (closedAt === undefined || closedBy === undefined) return undefined;
  const { how, message, fileId } = closedBy;
  const when = localTime(closedAt, timeZone);
  const words = how === "news" ? `Closed at ${when} by later news: ${message}` : `${message} (${when})`;
  return banner("good", html`<p>${words}</p>${fileId && fileLink(fileId, "The file that closed it")}`);
}

function whyOpenPanel({ config, timeZone }: Visit, item: Item): Html {
  const { kind, evidence, whyOpen = [], unverified, status, history } = item;
  const isReopened = history.findLast(({ action }) => action === "reopen" || action === "resolve")?.action === "reopen";
  const reasons = [
    isReopened
      ? "Someone reopened it, which overrules whatever had closed it."
      : (WHAT_CLOSES[kind] ?? "No later news from this partner settles it, and nobody has resolved it since."),
    ...whyOpen,
    unverified && "It came in a document that was rejected, so check it with the sender.",
    status === "lapsed" && "The reminders have stopped, but no correction has come.",
    evidence.length > 0 &&
      "The news below suggests that it is over, but does not prove it. If you know that it is, resolve it.",
  ];
  const rows = evidence.map(
    (each) => html`<li class="info"><time>${eventTime(each.at, timeZone)}</time>
      <span>${evidenceFrom(config, each)}<small>${joined(["Evidence", partnerLink(config, each.partner), fileLink(each.fileId, "the file")])}</small></span></li>`,
  );
  return panel("Why it is still open", [
    html`<div class="body">${reasons.map((reason) => reason && html`<p>${reason}</p>`)}</div>`,
    rows.length > 0 && html`<ol class="list timeline ruled">${rows}</ol>`,
  ]);
}

/** Each control is a form of its own, so no key pressed in one can send another. */
function controls(visit: Visit, item: Item, back: string): Content {
  const { id, reports, snoozedUntil, closedBy } = item;
  const form = (action: string, fields: Content): Html =>
    html`<form class="composer" method="post" action="/items/${id}/${action}">${hidden("back", back)}${fields}</form>`;
  if (closedBy?.how === "replay") return undefined;
  if (closedBy) return panel("Not over after all?", form("reopen", html`<div><button>Reopen</button></div>`));
  const today = todayOf(visit);
  const days: Choice[] = snoozedUntil ? [[today, "End the snooze"]] : snoozeChoices(visit);
  return panel("Work on it", [
    form("assign", ownerField(visit, item)),
    form(
      "snooze",
      html`<div class="beside-button">
      <label><span>Snooze until</span><input type="date" name="until" required min="${addDays(today, 1)}" value="${snoozedUntil}"></label>
      <button>Snooze</button></div>`,
    ),
    form("snooze", html`<div class="inline shortcuts">${choiceButtons(`/items/${id}/snooze`, "until", days)}</div>`),
    form("resolve", [
      hidden("reports", reports),
      noteField("How was it put right?", "Who confirmed it, and when"),
      html`<div><button class="primary">Resolve</button></div>`,
    ]),
  ]);
}

/** Without a list of users, an owner is any name. */
function ownerField(visit: Visit, { owner = "" }: Item): Html {
  const choices = ownerChoices(visit);
  const chosen = isMine(visit, owner) ? visit.user.name : owner;
  if (!choices.some(([name]) => name === chosen)) choices.unshift([owner, owner]);
  const field = visit.config.console
    ? select("Owner", "to", choices, chosen)
    : html`<label><span>Owner</span><input name="to" value="${owner}" placeholder="Nobody" list="owners" autocomplete="off"></label>
      <datalist id="owners"><option value="${visit.user.name}"></option></datalist>`;
  return html`<div class="beside-button">${field}<button>Assign</button></div>`;
}

function factsPanel({ timeZone }: Visit, item: Item): Html {
  const { id, kind, format, type, openedAt, lastHeardAt, ageDays, due, reports, reminders, owner } = item;
  return panel(
    "Facts",
    facts([
      ["Kind", KINDS[kind].words],
      ["Owner", !isOpen(item) && owner],
      ["Due", due],
      ["First reported", eventTime(openedAt, timeZone)],
      ["Open for", isOpen(item) && ageDays > 0 && plural(ageDays, "day")],
      ["Last reported", lastHeardAt !== openedAt && eventTime(lastHeardAt, timeZone)],
      [kind === "missing-file" ? "Deadlines missed" : "Times reported", reports > 1 && grouped(reports)],
      ["Reminders", reminders > 0 && grouped(reminders)],
      ["Format", `${formatTitle(format)} ${type}`],
      ["Id", html`<code>${id}</code>`],
    ]),
  );
}

function deed({ action, by, to, until, at }: HistoryEntry, timeZone: string): string {
  if (action === "assign") return to === by ? "took it" : to ? `gave it to ${to}` : "left it without an owner";
  if (action === "snooze")
    return (until ?? "") > localTime(at, timeZone).slice(0, 10) ? `snoozed it until ${until}` : "ended the snooze";
  return { note: "wrote", resolve: "resolved it", reopen: "reopened it" }[action];
}

function historyPanel({ timeZone }: Visit, { id, history, closedBy }: Item, back: string): Html {
  const rows = history.map(
    (entry) => html`<li><time>${localTime(entry.at, timeZone)}</time>
      <div><strong>${entry.by}</strong> ${deed(entry, timeZone)}${entry.note && html`<blockquote>${entry.note}</blockquote>`}</div></li>`,
  );
  const form = html`<form class="composer" method="post" action="/items/${id}/note">
    ${hidden("back", `${back}#history`)}${noteField("Note", "What you did, and what you are waiting for")}
    <div class="inline"><button>Add the note</button><span class="quiet">A note closes nothing.</span></div>
  </form>`;
  const list = rows.length > 0 && html`<ol class="list timeline">${rows}</ol>`;
  return html`<div id="history">${panel("Notes and history", [list, closedBy?.how !== "replay" && form])}</div>`;
}

/** A container's number would lead to its latest trip, which need not be this item's. */
function numberOf({ subject, references, kind }: Item): string | undefined {
  if (kind === "missing-file" || kind === "rejected-file") return undefined;
  const own = searchKey(splitSubject(subject).value.split("/").at(-1) ?? "");
  const named = references.find(({ value }) => searchKey(value) === own);
  return (named && named.kind !== "container" ? named : (references.find(isAnchor) ?? named))?.value;
}

/** What else is open on its shipment, and that shipment's latest documents. */
async function surroundings(visit: Visit, item: Item): Promise<Content[]> {
  const q = numberOf(item);
  if (q === undefined) return [];
  const shipment = await readShipment(visit, q);
  const own = shipment ? undefined : await take(timelineOf(visit, q), ENTRIES_SHOWN);
  const entries = shipment?.timeline.slice(-ENTRIES_SHOWN) ?? own?.items ?? [];
  const others = shipment?.items.filter(({ id }) => id !== item.id) ?? [];
  const whole = link(address("/search", { q }), shipment ? "The whole shipment" : `Everything on ${q}`);
  const isPart = shipment
    ? shipment.timeline.length > entries.length || shipment.isCutShort || shipment.unfollowed.length > 0
    : own?.hasMore;
  return [
    others.length > 0 &&
      panel("Also open on this shipment", [
        itemList(visit, others.slice(0, NEIGHBOURS_SHOWN)),
        others.length > NEIGHBOURS_SHOWN &&
          leftOut([`Left out: ${grouped(others.length - NEIGHBOURS_SHOWN)} more. `, whole]),
      ]),
    entries.length > 0 &&
      panel(
        "Timeline",
        [
          isPart && leftOut([`These are only ${plural(entries.length, "document")} of more. `, whole]),
          await timelineList(visit, entries),
        ],
        whole,
      ),
  ];
}
