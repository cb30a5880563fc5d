import { sourceFromBytes } from "../../intake/source.ts";
import { explainAcknowledgement } from "../../operations/explain-acknowledgement.ts";
import { readMarkedRows } from "../../operations/marked-rows.ts";
import type { Acknowledgement } from "../../report/report.ts";
import { plural } from "../../report/text.ts";
import { type Content, type Html, html, preformatted } from "./html.ts";
import { badge, bullets, panel } from "./parts.ts";
import { sourceView } from "./source.ts";

const ANSWERS_SHOWN = 20;

const TITLES: Readonly<Record<Acknowledgement["kind"], string>> = {
  "997": "997 functional acknowledgement",
  "999": "999 implementation acknowledgement",
  TA1: "TA1 interchange acknowledgement",
  receipt: "Receipt",
};

/** What it tells the partner, in words, and then its segments. `name` must be unique on the page. */
export async function acknowledgementPanel(
  { kind, body }: Acknowledgement,
  name: string,
  aside: Content,
): Promise<Html> {
  if (kind === "receipt") return panel(TITLES[kind], preformatted(body), aside);
  const answers = await explainAcknowledgement(body);
  const items = answers.slice(0, ANSWERS_SHOWN).map(({ isRejection, summary, details }) => {
    const verdict = isRejection ? badge("error", "Rejects") : badge("good", "Accepts");
    return html`<li><p>${verdict} ${summary}.</p>${bullets(details)}</li>`;
  });
  const unshown = answers.length - items.length;
  const { rows, next } = await readMarkedRows(sourceFromBytes(kind, Buffer.from(body)), {}, [], { from: 1 });
  return panel(
    TITLES[kind],
    html`<ul class="list">${items}${unshown > 0 && html`<li class="quiet">And ${plural(unshown, "more answer")}.</li>`}</ul>
      ${sourceView(name, rows)}
      ${next !== undefined && html`<p class="quiet padded">These are its first segments. The full report has them all.</p>`}`,
    aside,
  );
}
