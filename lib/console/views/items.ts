/** How an item looks in any list. */
import type { Config } from "../../config/schema.ts";
import { capitalised, plural, shorten } from "../../report/text.ts";
import { type Item, isOpen } from "../../tracking/item.ts";
import type { ItemKind } from "../../tracking/subjects.ts";
import type { Visit } from "../visit.ts";
import { type Content, type Html, html, joined } from "./html.ts";
import { address } from "./links.ts";
import { badge, banner } from "./parts.ts";
import { localTime, partnerName, type Tone } from "./words.ts";

const NOTE_SHOWN = 160;

export const KINDS: Readonly<Record<ItemKind, { words: string; tone: Tone }>> = {
  hold: { words: "Hold", tone: "error" },
  rejection: { words: "Rejection", tone: "warning" },
  warning: { words: "Warning", tone: "plain" },
  booking: { words: "Booking", tone: "warning" },
  "rejected-file": { words: "Rejected file", tone: "warning" },
  "missing-file": { words: "Missing file", tone: "warning" },
  other: { words: "Other", tone: "plain" },
};

const PRESSING: Readonly<Partial<Record<Item["urgency"], Html>>> = {
  overdue: badge("error", "Overdue"),
  "due-soon": badge("error", "Due soon"),
  escalated: badge("warning", "Escalated"),
};

export const LIST_IS_BEHIND: Html = banner(
  "info",
  "A large file's news is still being added, so these items and counts may be behind. Reload in a minute.",
);

/** The one thing to know first: that it is closed, that time is short, or else what it is. */
export function leadBadge({ status, urgency, kind }: Item): Html {
  if (status === "closed" || status === "resolved") return badge("good", capitalised(status));
  return PRESSING[urgency] ?? badge(KINDS[kind].tone, KINDS[kind].words);
}

export function hasOwnEvidence({ evidence, partner }: Item): boolean {
  return evidence.some((each) => each.partner === partner);
}

export function itemFlags(item: Item): Html {
  const { evidence, unverified, status, snoozedUntil } = item;
  const flags = [
    evidence.length > 0 && badge("info", hasOwnEvidence(item) ? "Evidence" : "Another partner's evidence"),
    unverified && badge("plain", "Unverified"),
    status === "lapsed" && badge("plain", "Lapsed"),
    snoozedUntil && badge("plain", `Snoozed until ${snoozedUntil}`),
  ];
  return joined(flags, " ");
}

export function isMine({ user }: Visit, name: string | undefined): boolean {
  return name?.toLowerCase() === user.name.toLowerCase();
}

export function evidenceFrom(config: Config, { partner, message }: Item["evidence"][number]): string {
  return message.replace(`According to ${partner}:`, () => `According to ${partnerName(config, partner)}:`);
}

export interface RowOptions {
  /** Stands before it, in a list to choose from. */
  checkbox?: Html;
  /** The list's own address, for the item's page to return to. */
  back?: string;
}

export function itemRow(visit: Visit, item: Item, { checkbox, back }: RowOptions = {}): Html {
  const { config, timeZone } = visit;
  const { id, message, partner, ageDays, due, reminders, reports, owner, history, evidence, closedAt, closedBy } = item;
  const facts = [
    partnerName(config, partner),
    closedAt ? localTime(closedAt, timeZone) : ageDays === 0 ? "new today" : `open ${plural(ageDays, "day")}`,
    isOpen(item) && due && `due ${due}`,
    reminders > 0 && plural(reminders, "reminder"),
    reminders === 0 &&
      reports > 1 &&
      (item.kind === "missing-file" ? `${reports} deadlines missed` : `reported ${reports} times`),
  ];
  const latest = evidence.findLast((each) => each.partner === partner) ?? evidence.at(-1);
  const note = history.findLast(({ action }) => action === "note");
  const asides = closedBy
    ? [shorten(closedBy.message, NOTE_SHOWN)]
    : [
        latest && `Since then: ${evidenceFrom(config, latest)}`,
        note && `${note.by}: ${shorten(note.note, NOTE_SHOWN)}`,
      ];
  return html`<li>
    ${checkbox}
    <span class="flags">${leadBadge(item)}</span>
    <div>
      <a class="title" id="item-${id}" href="${address(`/items/${id}`, { back })}">${message}</a>
      <small>${joined(facts)} ${itemFlags(item)}</small>
      ${asides.map((aside) => aside && html`<small class="aside">${aside}</small>`)}
    </div>
    ${owner && html`<span class="owner" title="${owner}"><span class="unseen">Owner: </span>${isMine(visit, owner) ? "You" : owner.split("@")[0]}</span>`}
  </li>`;
}

export function itemList(visit: Visit, items: readonly Item[]): Content {
  return html`<ul class="items">${items.map((item) => itemRow(visit, item))}</ul>`;
}

export function itemCheckbox(item: Item, isChecked: boolean): Html {
  return html`<label class="pick"><input type="checkbox" name="id" value="${item.id}" aria-labelledby="item-${item.id}"
    ${isChecked && "checked"} ${isOnlyHearsay(item) && "data-hearsay"}></label>`;
}

/** Its only evidence is from another partner, which may be speaking of other cargo. */
export function isOnlyHearsay(item: Item): boolean {
  return item.evidence.length > 0 && !hasOwnEvidence(item);
}
