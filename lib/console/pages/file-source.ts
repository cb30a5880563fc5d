import { readOptionsOf } from "../../config/read-options.ts";
import { accountsIn } from "../../operations/accounts.ts";
import { sourceOf } from "../../operations/files.ts";
import { type MarkedRows, markExcerpt, ROWS_SHOWN, readMarkedRows } from "../../operations/marked-rows.ts";
import { isLarge } from "../../pipeline/excerpts.ts";
import { covers } from "../../reading/excerpts.ts";
import type { Finding } from "../../report/finding.ts";
import { readExcerptBefore } from "../../store/excerpts.ts";
import { partnerOf } from "../../store/partner-of.ts";
import { readRemarks } from "../../store/remarks.ts";
import { itemOfNotice, itemsOfFile } from "../../tracking/lookup.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { accountAddress, address, link, pageOfList, pager } from "../views/links.ts";
import { banner, empty, panel } from "../views/parts.ts";
import { actionsPanel, findingItem, NOTICES_FOLDED, type ShownNotice } from "../views/remarks.ts";
import { SOURCE_HELP, sourceView } from "../views/source.ts";
import { type Visit, wholeNumber } from "../visit.ts";
import type { ProcessedFile, Tab } from "./file.ts";

const FINDINGS_SHOWN = 20;
const ACCOUNTS_LINKED = 20;
const MONTHS_SEARCHED = 200;

const ONLY_EXCERPTS = "Of a large file, only the start and the rows around each finding are kept at hand.";
const NO_RECORDS = empty(
  "There are no records here",
  "The file ends before this, was refused unread, or is no longer kept.",
);
const NOT_KEPT = empty(
  "These rows are not at hand",
  html`${ONLY_EXCERPTS} Someone with AWS access can see any row with <code>tradedrop console --stack</code>.`,
);
const NEEDS_REPLAY = empty(
  "Replay this file to see its source",
  "It is large, and an earlier version processed it without keeping excerpts. An admin can replay it, which stores nothing twice.",
);

export const sourceTab: Tab = {
  path: "",
  async render(visit: Visit, file: ProcessedFile): Promise<Content> {
    const { fileId, outcome } = file;
    const { findings, actions } = await readRemarks(visit.stack, { fileId, run: outcome.run });
    const asked = wholeNumber(visit.parameters.finding);
    const selected = findings[(asked ?? 0) - 1] ?? findings.find(({ line }) => line !== undefined);
    const [accounts, notices, source] = await Promise.all([
      accountLinks(visit, file),
      withStandings(visit, file, actions),
      sourcePanel(visit, file, findings, selected),
    ]);
    const panels =
      findings.length > 0
        ? html`<div class="beside">${findingsPanel(fileId, findings, selected)}${source}</div>`
        : source;
    return [accounts, actionsPanel(notices, outcome.actions), panels];
  },
};

async function withStandings(
  visit: Visit,
  file: ProcessedFile,
  notices: readonly ShownNotice[],
): Promise<ShownNotice[]> {
  const items = await itemsOfFile(visit, file, NOTICES_FOLDED);
  return notices.map((notice) => ({ ...notice, item: notice.test ? undefined : itemOfNotice(file, notice, items) }));
}

async function accountLinks({ stack }: Visit, file: ProcessedFile): Promise<Content> {
  const { accounts } = await accountsIn(stack, [file], MONTHS_SEARCHED);
  const numbers = [...new Set(accounts.flatMap(({ account }) => account ?? []))].slice(0, ACCOUNTS_LINKED);
  const links = numbers.map((account) => link(accountAddress(account), `account ${account}`));
  return (
    links.length > 0 &&
    banner("info", html`<p>See sales, fill rates and turns by month for ${joined(links, ", ")}.</p>`)
  );
}

/** The stretch of findings that holds the selected one. */
function findingsPanel(fileId: string, findings: readonly Finding[], selected: Finding | undefined): Html {
  const addressOf = (index: number): string => address(`/files/${fileId}`, { finding: index + 1 }, "source");
  const at = selected && findings.indexOf(selected);
  const { shown, from, links } = pageOfList(findings, { label: "Findings", size: FINDINGS_SHOWN, at, addressOf });
  const items = shown.map((finding, index) =>
    findingItem(finding, { href: addressOf(from + index), isSelected: finding === selected }),
  );
  return panel("Findings", [html`<ul class="list findings">${items}</ul>`, links], "Worst first");
}

async function sourcePanel(
  visit: Visit,
  file: ProcessedFile,
  findings: readonly Finding[],
  selected: Finding | undefined,
): Promise<Html> {
  if (file.outcome.format === "unknown") {
    const help = "Passwords can be masked only in a format that we read, so none of this file's text is shown.";
    return panel("Source", empty("The source cannot be shown", help));
  }
  const window = await readWindow(visit, file, findings, selected);
  const { from, next, rows, canPage, instead = NO_RECORDS } = window;
  const path = `/files/${file.fileId}`;
  const { finding } = visit.parameters;
  const addressOf = (row: number): string => address(path, { finding, row }, "source");
  const links = {
    Start: (from > 1 || instead === NOT_KEPT) && addressOf(1),
    Earlier: canPage && from > 1 && rows.length > 0 && addressOf(Math.max(1, from - ROWS_SHOWN)),
    Later: canPage && next !== undefined && addressOf(next),
  };
  const goToLine = html`<form class="inline" action="${path}#source">
    <input type="number" name="line" min="1" required aria-label="Line number" placeholder="Line"><button>Go</button>
  </form>`;
  const view = rows.length > 0 ? sourceView("field", rows, selected) : instead;
  const note = !canPage && rows.length > 0 && html`<p class="quiet padded">${ONLY_EXCERPTS}</p>`;
  return html`<div id="source">${panel("Source", [view, note, pager("Source", links, goToLine)], SOURCE_HELP)}</div>`;
}

interface Window extends MarkedRows {
  /** The rows before and after these can be read too. */
  canPage: boolean;
  /** What to show if there are no rows. */
  instead?: Html;
}

/** The rows asked for, or failing that those around the selected finding. */
async function readWindow(
  { stack, config, parameters, isHosted }: Visit,
  file: ProcessedFile,
  findings: readonly Finding[],
  selected: Finding | undefined,
): Promise<Window> {
  const [row, line] = [wholeNumber(parameters.row), wholeNumber(parameters.line)];
  const place = line ? { line } : selected;
  const around = row || place?.line === undefined ? undefined : place;
  const excerpt = await readExcerptBefore(stack, { fileId: file.fileId, run: file.outcome.run }, around ?? {});
  if (excerpt && (around ? covers(excerpt, around) : (row || 1) === 1))
    return { ...markExcerpt(excerpt, findings, around ?? {}), canPage: !isHosted };

  // Reading a large file from its start could take longer than a hosted page may.
  if (isHosted && (excerpt || (await isLarge(file.origin, () => sourceOf(stack, file)))))
    return { from: 1, rows: [], canPage: false, instead: excerpt ? NOT_KEPT : NEEDS_REPLAY };
  const partner = partnerOf(config, file.origin.key);
  const [source, options] = [await sourceOf(stack, file), partner ? readOptionsOf(partner) : {}];
  return {
    ...(await readMarkedRows(source, options, findings, around ? { around } : { from: row || 1 })),
    canPage: true,
  };
}
