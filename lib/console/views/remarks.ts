import { CODES } from "../../reading/codes.ts";
import type { RaisedNotice } from "../../reading/validate.ts";
import { describePlace, type Finding } from "../../report/finding.ts";
import { capitalised, plural } from "../../report/text.ts";
import { type Item, isOpen } from "../../tracking/item.ts";
import { type Content, type Html, html, joined } from "./html.ts";
import { link } from "./links.ts";
import { adviceLine, badge, bullets, panel } from "./parts.ts";

const NOTICES_SHOWN = 3;
export const NOTICES_FOLDED = 200;

const ADVICE: ReadonlyMap<string, string | undefined> = new Map(
  CODES.filter(({ list }) => list === "tradedrop finding").map(({ code, advice }) => [code, advice]),
);

export interface ShownNotice extends RaisedNotice {
  item?: Item;
}

const STANDINGS: Readonly<Record<Item["status"], Html>> = {
  open: badge("warning", "Still open"),
  lapsed: badge("warning", "Still open"),
  closed: badge("good", "Closed by later news"),
  resolved: badge("good", "Resolved"),
};

export interface FindingExtras {
  /** Where its place in the source can be seen. */
  href?: string;
  isSelected?: boolean;
  excerpt?: Content;
}

export function findingItem(finding: Finding, { href, isSelected, excerpt }: FindingExtras = {}): Html {
  const { severity, message, code, cbpCode } = finding;
  const place = capitalised(describePlace(finding));
  return html`<li ${isSelected && html`aria-current="true"`}>
    <p>${badge(severity, capitalised(severity))} ${place && href ? link(href, place) : place}</p>
    <p>${message}</p>
    ${excerpt}
    ${adviceLine(ADVICE.get(code))}
    <p class="quiet small">${joined([code, cbpCode && `CBP would answer ${cbpCode}`])}</p>
  </li>`;
}

export function noticeList(notices: readonly ShownNotice[]): Content {
  const items = notices.map(({ level, message, details, advice, due, test, rejected, item }) => {
    const kind = level === "action" ? badge("warning", "Action") : badge("info", "News");
    const isSettled = item !== undefined && !isOpen(item);
    const flags = [
      item ? STANDINGS[item.status] : kind,
      due && !isSettled && badge("error", `Due ${due}`),
      test && badge("plain", "Test data"),
      rejected && badge("plain", "Unconfirmed: its document was rejected"),
    ];
    const note = item?.closedBy && html`<p>${item.closedBy.message}</p>`;
    return html`<li><p>${joined(flags, " ")} ${item ? link(`/items/${item.id}`, message) : message}</p>${bullets(details)}${isSettled ? note : adviceLine(advice)}</li>`;
  });
  return items.length > 0 && html`<ul class="list">${items}</ul>`;
}

/** What a file says needs doing. Past the first few, the notices fold away so that the source stays in sight. */
export function actionsPanel(notices: readonly ShownNotice[], count: number): Content {
  if (count === 0) return undefined;
  const folded = notices.slice(NOTICES_SHOWN, NOTICES_FOLDED);
  const unlisted = count - NOTICES_SHOWN - folded.length;
  const rest = html`<details class="more"><summary>${plural(count - NOTICES_SHOWN, "more notice")}</summary>
    ${noticeList(folded)}
    ${unlisted > 0 && html`<p class="quiet padded">The full report has ${plural(unlisted, "more notice")}.</p>`}
  </details>`;
  return panel("What the file asks of you", [noticeList(notices.slice(0, NOTICES_SHOWN)), folded.length > 0 && rest]);
}
