import type { ListedStatus } from "../../store/files.ts";
import { type Content, type Html, html } from "./html.ts";
import { STATUSES, type Tone } from "./words.ts";

export function badge(tone: Tone, text: string): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function statusBadge(status: ListedStatus): Html {
  return badge(STATUSES[status].tone, STATUSES[status].words);
}

export function banner(tone: Tone, content: Content): Html {
  return html`<div class="banner ${tone}" role="status">${content}</div>`;
}

/** Stands where a list would be, and says how it comes to be filled. */
export function empty(title: string, help: Content): Html {
  return html`<div class="empty"><strong>${title}</strong><p>${help}</p></div>`;
}

export function panel(title: Content, content: Content, aside?: Content): Html {
  return html`<section class="panel"><header><h2>${title}</h2><span>${aside}</span></header>${content}</section>`;
}

/** Says what a limit left out. */
export function leftOut(content: Content): Html {
  return html`<p class="left-out">${content}</p>`;
}

export type Fact = readonly [label: string, value: Content];

/** Labelled values. One with no value is left out. `tiles` sets each apart, as a headline figure. */
export function facts(list: readonly Fact[], kind: "facts" | "tiles" = "facts"): Html {
  const entries = list.map(([label, value]) => value && html`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return html`<dl class="${kind}">${entries}</dl>`;
}

export interface TabLink {
  href: string;
  text: Content;
  isCurrent: boolean;
}

export function tabs(label: string, links: readonly TabLink[]): Html {
  const anchors = links.map(
    ({ href, text, isCurrent }) => html`<a href="${href}" ${isCurrent && html`aria-current="page"`}>${text}</a>`,
  );
  return html`<nav class="tabs" aria-label="${label}">${anchors}</nav>`;
}

export function hidden(name: string, value: string | number): Html {
  return html`<input type="hidden" name="${name}" value="${value}">`;
}

export function bullets(lines: readonly Content[] = []): Content {
  return lines.length > 0 && html`<ul class="bullets">${lines.map((line) => html`<li>${line}</li>`)}</ul>`;
}

export function adviceLine(advice: string | undefined): Content {
  return advice && html`<p class="advice"><strong>What to do:</strong> ${advice}</p>`;
}

/** `figures` aligns numbers, and `stacking` lets each row wrap on a narrow screen. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly Content[])[],
  kind: "plain" | "figures" | "stacking" = "plain",
): Html {
  return html`<div class="scrolling" ${kind !== "stacking" && html`tabindex="0"`}><table class="${kind}">
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading || html`<span class="unseen">Name</span>`}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

export type Choice = readonly [value: string, text: string];

export const ANY: Choice = ["", "Any"];

export function select(label: string, name: string, choices: readonly Choice[], chosen: string | undefined): Html {
  const options = choices.map(
    ([value, text]) => html`<option value="${value}" ${value === chosen && "selected"}>${text}</option>`,
  );
  return html`<label><span>${label}</span><select name="${name}">${options}</select></label>`;
}
