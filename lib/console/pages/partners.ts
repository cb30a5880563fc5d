import type { Expectation, Partner } from "../../config/schema.ts";
import { countFilesByDay } from "../../operations/daily-counts.ts";
import { type CommonFindings, commonFindings, rejectRate } from "../../operations/partner-figures.ts";
import { openQueue } from "../../operations/queue.ts";
import { capitalised, grouped, plural, quote } from "../../report/text.ts";
import { type Arrival, findFiles } from "../../store/arrivals.ts";
import { statusOf } from "../../store/files.ts";
import { subjectOfExpectation } from "../../tracking/expectations.ts";
import { type Item, isOpen } from "../../tracking/item.ts";
import { mostUrgentFirst } from "../../tracking/list.ts";
import { idOf, readItems } from "../../tracking/lookup.ts";
import { Problem } from "../problem.ts";
import { daysPanel, percent } from "../views/days.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { itemList, LIST_IS_BEHIND } from "../views/items.ts";
import { heading, type Page } from "../views/layout.ts";
import { address, fileLink, link, partnerLink } from "../views/links.ts";
import { badge, empty, facts, leftOut, panel, statusBadge, table } from "../views/parts.ts";
import { counted, describeExpectation, formatTitle, localTime } from "../views/words.ts";
import type { Visit } from "../visit.ts";

const DAYS = 30;
const ITEMS_COUNTED = 150;
const REJECTIONS_SHOWN = 10;
const FINDINGS_SHOWN = 8;

function shareRejected(arrivals: readonly Arrival[]): { share: string; of: string } {
  const { judged, rejected } = rejectRate(arrivals.map(({ status }) => [status, 1]));
  return {
    share: judged > 0 ? percent((100 * rejected) / judged) : "–",
    of: `${grouped(rejected)} of ${plural(judged, "file")}`,
  };
}

/** The same few calls for any number of partners, since all their figures come from one read of each list. */
export async function partnersPage(visit: Visit): Promise<Page> {
  const { config, timeZone } = visit;
  const queue = await openQueue(visit);
  const [{ arrivals, isCutShort }, { items, hasMore }] = await Promise.all([
    countFilesByDay(visit, DAYS),
    queue.first({}, ITEMS_COUNTED),
  ]);
  const filesOf = Map.groupBy(arrivals, ({ partner }) => partner);
  const itemsOf = Map.groupBy(items, ({ partner }) => partner);
  const rows = config.partners.map(({ id }) => {
    const [files = [], open = []] = [filesOf.get(id), itemsOf.get(id)];
    const [last] = files;
    return [
      html`${partnerLink(config, id)} ${open.some(({ kind }) => kind === "missing-file") && badge("warning", "Missing file")}`,
      open.length > 0 || hasMore
        ? link(address("/", { partner: id }), counted({ count: open.length, isMore: hasMore }))
        : "0",
      counted({ count: files.length, isMore: isCutShort }),
      shareRejected(files).share,
      last ? fileLink(last.fileId, localTime(last.receivedAt, timeZone)) : "–",
    ];
  });
  const counts = [
    isCutShort && `the newest ${plural(arrivals.length, "file")}`,
    hasMore && `the ${ITEMS_COUNTED} most urgent items`,
  ];
  const content = html`${heading("Partners", `Who sends files, and how their last ${DAYS} days went.`)}
    ${queue.isBehind && LIST_IS_BEHIND}
    <section class="panel">
      ${table(["Partner", "Open items", "Files", "Rejected", "Last file"], rows, "figures")}
      ${(isCutShort || hasMore) && leftOut(["Only ", joined(counts, " and "), " were counted. Each partner's page has its own figures."])}
    </section>`;
  return { title: "Partners", section: "Partners", content };
}

export function namedPartner({ config, parameters: { id = "" } }: Visit): Partner {
  const partner = config.partners.find((each) => each.id === id);
  if (partner !== undefined) return partner;
  const files = { href: address("/files", { partner: id }), text: "See any files under that id" };
  throw new Problem(
    404,
    "There is no such partner",
    `The configuration has no partner with the id ${quote(id)}.`,
    files,
  );
}

export async function partnerPage(visit: Visit): Promise<Page> {
  const { stack, timeZone } = visit;
  const { id: partner, name = partner, formats, expect } = namedPartner(visit);
  const missingItemOf = (expectation: Expectation): Parameters<typeof idOf>[0] => ({
    partner,
    subject: subjectOfExpectation(expectation),
    topic: "missing-file",
  });
  const queue = await openQueue(visit);
  const [days, latest, open, missing, ...rejections] = await Promise.all([
    countFilesByDay(visit, DAYS, { partner }),
    findFiles(stack, { partner }, 1),
    queue.count({ partner }),
    readItems(visit, expect.map(missingItemOf)),
    queue.first({ partner, kind: "rejected-file" }, REJECTIONS_SHOWN),
    queue.first({ partner, kind: "rejection" }, REJECTIONS_SHOWN),
  ]);
  const findings = await commonFindings(stack, days.arrivals);

  const [last] = latest.files;
  const { share, of } = shareRejected(days.arrivals);
  const tiles = facts(
    [
      [
        "Last file",
        last
          ? html`${localTime(last.receivedAt, timeZone)}<small>${fileLink(last.fileId, last.file)} ${statusBadge(statusOf(last))}</small>`
          : "None yet",
      ],
      [
        `Files in ${DAYS} days`,
        html`${counted({ count: days.arrivals.length, isMore: days.isCutShort })}<small>${link(address("/files", { partner }), "See its files")}</small>`,
      ],
      ["Rejected in whole or part", html`${share}<small>${of}</small>`],
      ["Open items", html`${counted(open)}<small>${link(address("/", { partner }), "See them in the inbox")}</small>`],
    ],
    "tiles",
  );
  const sheet = `/partners/${partner}/connection`;
  const noFiles = empty(last ? `No file has come in ${DAYS} days` : "No file has come from this partner yet", [
    "The ",
    link(sheet, "connection sheet"),
    " tells them where to send files, and what comes back.",
  ]);
  const rejected = rejections.flatMap(({ items }) => items).sort(mostUrgentFirst);
  const rejectionsPanel = panel("Open rejections", [
    rejected.length > 0
      ? itemList(visit, rejected)
      : empty("None is open", "Files that we rejected, and filings that this partner rejected, wait here."),
    rejections.some(({ hasMore }) => hasMore) &&
      leftOut(["There are more in ", link(address("/", { partner }), "the inbox"), "."]),
  ]);
  const expected = expect.map((expectation) => expectedRow(expectation, missing.get(idOf(missingItemOf(expectation)))));
  const noneExpected = empty(
    "Nothing is expected",
    html`With <code>expect</code> in its configuration, a file that is late becomes an item.`,
  );
  const summary = joined([
    html`<code>${partner}</code>`,
    formats ? `Sends ${formats.map(formatTitle).join(", ")}` : "May send any format",
  ]);
  const content = html`${heading(name, summary, html`<a class="button" href="${sheet}">Connection sheet</a>`)}
    ${queue.isBehind && LIST_IS_BEHIND}${tiles}
    ${days.arrivals.length > 0 ? daysPanel(days, partner) : html`<section class="panel">${noFiles}</section>`}
    <div class="halves">
      <div>${rejectionsPanel}</div>
      <div>${panel("Expected files", expected.length > 0 ? html`<ul class="list">${expected}</ul>` : noneExpected)}${findingsPanel(findings)}</div>
    </div>`;
  return { title: name, section: "Partners", content };
}

function expectedRow(expectation: Expectation, item: Item | undefined): Html {
  const standing =
    item && isOpen(item)
      ? link(`/items/${item.id}`, badge("warning", `${plural(item.reports, "deadline")} missed`))
      : badge("plain", "No open item");
  return html`<li class="split"><span>${describeExpectation(expectation)}</span><span class="flags">${standing}</span></li>`;
}

function findingsPanel({ findings, read, faulty }: CommonFindings): Html {
  const rows = findings.slice(0, FINDINGS_SHOWN).map(
    ({ example: { severity, message, code }, fileId, place, files }) => html`<li class="split">
      <span>${badge(severity, capitalised(severity))} <a class="title" href="${address(`/files/${fileId}`, { finding: place })}">${message}</a>
        <small>${code}</small></span>
      <span class="figure">${plural(files, "file")}</span>
    </li>`,
  );
  const limits: Content = [
    read < faulty && leftOut(`Counted in the newest ${read} of ${plural(faulty, "file")} with an error or a warning.`),
    rows.length < findings.length && leftOut(`Left out: ${plural(findings.length - rows.length, "rarer finding")}.`),
  ];
  const none = empty("No errors or warnings", "What is most often wrong with this partner's files is listed here.");
  return panel(
    "Commonest findings",
    rows.length > 0 ? [html`<ul class="list">${rows}</ul>`, limits] : none,
    rows.length > 0 && "Each with its latest example",
  );
}
