import { branchOf, RECENT_DAYS, recentAccounts } from "../../operations/accounts.ts";
import { plural, quote } from "../../report/text.ts";
import { type MonthRow, monthsOf } from "../../tracking/months.ts";
import { Problem } from "../problem.ts";
import { barChart, lineChart, type Series } from "../views/charts.ts";
import { type Html, html, joined } from "../views/html.ts";
import { heading, type Page } from "../views/layout.ts";
import { accountAddress, address, fileLink, link, pager } from "../views/links.ts";
import { empty, leftOut, panel, table } from "../views/parts.ts";
import { partnerName } from "../views/words.ts";
import type { Visit } from "../visit.ts";

const MONTHS_CHARTED = 36;

const DOLLARS = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD", maximumFractionDigits: 0 });
const FEW_DOLLARS = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD", notation: "compact" });

const dollars = (value: string | number): string => DOLLARS.format(Number(value));
const percent = (value: string | number): string => `${Number(value).toFixed(1)}%`;
const turns = (value: string | number): string => Number(value).toFixed(2);

const FIGURES = {
  netSales: ["Net sales", dollars],
  grossMargin: ["Gross margin", dollars],
  grossMarginPercent: ["Margin", percent],
  firstPassPercent: ["Filled first pass", percent],
  by8amPercent: ["By 8 AM", percent],
  within24HoursPercent: ["Within 24 hours", percent],
  inventory: ["Inventory", dollars],
  inventoryTurns: ["Turns", turns],
} as const;

type Figure = keyof typeof FIGURES;

function headingsOf(figures: readonly Figure[]): string[] {
  return figures.map((figure) => FIGURES[figure][0]);
}

function cellsOf(row: MonthRow, figures: readonly Figure[]): string[] {
  return figures.map((figure) => (row[figure] === undefined ? "–" : FIGURES[figure][1](row[figure])));
}

export async function accountsPage({ stack, config, now, parameters }: Visit): Promise<Page> {
  const { accounts, isCutShort, next } = await recentAccounts(stack, now, parameters.after);
  const older = {
    Newest: parameters.after && "/accounts",
    "Older files": next && address("/accounts", { after: next }),
  };
  const figures: Figure[] = ["netSales", "firstPassPercent", "inventoryTurns"];
  const rows = accounts.map((row) => {
    const { account = "", mainAccount = account, warehouse, partner, month } = row;
    const links = [account, mainAccount].map((number) => link(accountAddress(number), number));
    return [...links, warehouse, partnerName(config, partner), month, ...cellsOf(row, figures)];
  });
  const headings = ["Account", "Main account", "Warehouse", "Partner", "Latest month", ...headingsOf(figures)];
  const search = html`${link("/search", "Search")} finds any other account by its number.`;
  const content = html`${heading("Accounts", `Dealers that have sent PMMANAGE parts figures in the last ${RECENT_DAYS} days.`)}
    <section class="panel">
      ${rows.length > 0 ? table(headings, rows, "figures") : empty(next || parameters.after ? "No account is in these files" : "No account has reported lately", search)}
      ${(isCutShort || next || parameters.after) && leftOut(["These are from some of the files only, so an account may have a later month elsewhere. ", search])}
      ${pager("Accounts", older)}
    </section>`;
  return { title: "Accounts", section: "Accounts", content };
}

export async function accountPage(visit: Visit): Promise<Page> {
  const { account = "" } = visit.parameters;
  const months = await monthsOf(visit.stack, account);
  if (months.length === 0) {
    const message = `No accepted PMMANAGE month is for account ${quote(account)}. Give all six digits, with any leading zero.`;
    throw new Problem(404, "There is no such account", message);
  }
  const branches = [...new Set(months.map(branchOf))].map((branch) => months.filter((row) => branchOf(row) === branch));
  const facts = joined([
    `Parts figures for ${plural(branches.length, "warehouse")}`,
    link(address("/search", { q: account }), "Every document"),
  ]);
  const title = `Account ${account}`;
  return {
    title,
    section: "Accounts",
    content: [heading(title, facts), branches.map((rows) => branchPanel(visit, rows))],
  };
}

/** `rows` are one warehouse's months, oldest first. */
function branchPanel({ config }: Visit, rows: readonly MonthRow[]): Html {
  const { account, warehouse, partner } = rows[0] as MonthRow;
  const labels = calendarOf(rows);
  const charted = labels.map((label) => rows.find(({ month }) => month === label));
  const series = (...figures: Figure[]): Series[] =>
    figures.map((figure, index) => ({
      name: FIGURES[figure][0],
      colour: `series-${index + 1}`,
      values: charted.map((row) => (row?.[figure] === undefined ? undefined : Number(row[figure]))),
    }));
  const fills = series("firstPassPercent", "by8amPercent", "within24HoursPercent");
  const charts = [
    barChart({ title: "Sales", labels, series: series("netSales"), exact: dollars, brief: FEW_DOLLARS.format }),
    lineChart({
      title: "Fill rates",
      labels,
      series: fills,
      exact: percent,
      brief: (value) => percent(value).replace(".0", ""),
    }),
    lineChart(
      {
        title: "Inventory turns, over 12 months",
        labels,
        series: series("inventoryTurns"),
        exact: turns,
        brief: turns,
      },
      0,
    ),
  ];
  const figures = Object.keys(FIGURES) as Figure[];
  const cells = rows.toReversed().map((row) => [fileLink(row.fileId, row.month), ...cellsOf(row, figures)]);
  return panel(
    `Branch ${account}, warehouse ${warehouse}`,
    [html`<div class="charts">${charts}</div>`, table(["Month", ...headingsOf(figures)], cells, "figures")],
    `From ${partnerName(config, partner)}`,
  );
}

/** Every month up to the latest reported, so that one that never came shows as a gap. */
function calendarOf(rows: readonly MonthRow[]): string[] {
  const reported = rows.flatMap(({ month }) => month ?? []);
  const [first, last] = [reported[0], reported.at(-1)];
  if (first === undefined || last === undefined) return [];
  const months: string[] = [];
  for (const date = new Date(last); months.length < MONTHS_CHARTED && months[0] !== first; ) {
    months.unshift(date.toISOString().slice(0, 7));
    date.setUTCMonth(date.getUTCMonth() - 1);
  }
  return months;
}
