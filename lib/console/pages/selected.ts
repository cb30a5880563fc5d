import { itemsById } from "../../operations/queue.ts";
import { plural } from "../../report/text.ts";
import { isOpen } from "../../tracking/item.ts";
import { ownAddress } from "../return-address.ts";
import { html } from "../views/html.ts";
import { itemCheckbox, itemRow } from "../views/items.ts";
import { heading, type Page } from "../views/layout.ts";
import { link } from "../views/links.ts";
import { banner, empty, hidden } from "../views/parts.ts";
import { noteField } from "../views/work-forms.ts";
import type { Visit } from "../visit.ts";
import { selectedIds } from "./work.ts";

/** Shows the selected items once more, as they stand now, and asks for the note that resolves them. */
export async function confirmPage(visit: Visit, request: Request): Promise<Page> {
  const query = new URL(request.url).searchParams;
  const back = ownAddress(query.get("back"));
  const ids = selectedIds(query);
  const items = (await itemsById(visit, ids)).filter(isOpen);
  const title = `Resolve ${plural(items.length, "item")}`;
  const rows = items.map((item) => itemRow(visit, item, { checkbox: itemCheckbox(item, true) }));
  const form = html`<form method="post" action="/selected/resolve">
    ${hidden("back", back)}${items.map(({ id, reports }) => hidden(`reports.${id}`, reports))}
    <ul class="items">${rows}</ul>
    <div class="composer">
      ${noteField("How were they put right?", "The note goes into each item's history")}
      <div class="inline"><button class="primary">Resolve</button><a class="button" href="${back}">Cancel</a></div>
    </div>
  </form>`;
  const content = html`<div class="narrow">
    ${heading(title, "Untick any that should stay open. New bad news opens an item again.")}
    ${items.length < ids.length && banner("info", `Left out: ${plural(ids.length - items.length, "selected item that is", "selected items that are")} not open.`)}
    <section class="panel">${items.length > 0 ? form : empty("There is nothing to resolve", link(back, "Go back"))}</section>
  </div>`;
  return { title, section: "Inbox", content };
}
