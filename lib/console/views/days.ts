import type { DailyCounts } from "../../operations/daily-counts.ts";
import { rejectRate } from "../../operations/partner-figures.ts";
import { grouped, plural } from "../../report/text.ts";
import type { ListedStatus } from "../../store/files.ts";
import { barChart, lineChart } from "./charts.ts";
import { type Html, html } from "./html.ts";
import { address, link } from "./links.ts";
import { leftOut, panel, table } from "./parts.ts";
import { STATUSES } from "./words.ts";

const BRIEF_DAY = new Intl.DateTimeFormat("en-US", { month: "short", day: "numeric", timeZone: "UTC" });

/** One rejection in a thousand files is not "0%". */
export function percent(value: number): string {
  return `${value > 0 && value < 10 ? Number(value.toPrecision(2)) : Math.round(value)}%`;
}

/** Files a day by outcome. One partner's also has the share rejected. */
export function daysPanel({ days, arrivals, isCutShort }: DailyCounts, partner?: string): Html {
  const statuses = (Object.keys(STATUSES) as ListedStatus[]).filter((status) =>
    days.some(({ files }) => files[status]),
  );
  const labels = days.map(({ day }) => BRIEF_DAY.format(new Date(day)));
  const series = statuses.map((status) => ({
    name: STATUSES[status].words,
    colour: status,
    values: days.map(({ files }) => files[status]),
  }));
  const rates = days.map(({ files }) => {
    const { judged, rejected } = rejectRate(Object.entries(files));
    return judged > 0 ? (100 * rejected) / judged : undefined;
  });
  const rejected = [{ name: "Rejected in whole or part", colour: "rejected", values: rates }];
  const charts = [
    barChart({
      title: `By outcome, over ${plural(days.length, "day")}`,
      labels,
      series,
      exact: grouped,
      brief: grouped,
    }),
    partner && lineChart({ title: "Reject rate", labels, series: rejected, exact: percent, brief: percent }, 0),
  ];
  const rows = days.map(({ day, files }, index) => [
    link(address("/files", { partner, since: day, until: day }), day),
    ...statuses.map((status) => grouped(files[status] ?? 0)),
    ...(partner ? [rates[index] === undefined ? "–" : percent(rates[index])] : []),
  ]);
  const headings = ["Day", ...statuses.map((status) => STATUSES[status].words), ...(partner ? ["Reject rate"] : [])];
  return panel(
    "Files a day",
    html`<div class="charts">${charts}</div>
      ${isCutShort && leftOut(`Only the newest ${plural(arrivals.length, "file")} were counted, so the first day is short and earlier days are left out.`)}
      <details class="more"><summary>As a table</summary>${table(headings, rows.toReversed(), "figures")}</details>`,
  );
}
