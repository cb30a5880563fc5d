import { correspondenceOf } from "../../operations/files.ts";
import { readOutbox } from "../../store/outbox.ts";
import { acknowledgementPanel } from "../views/acknowledgements.ts";
import { type Content, html, preformatted } from "../views/html.ts";
import { address, pageOfList } from "../views/links.ts";
import { empty, panel } from "../views/parts.ts";
import { type Visit, wholeNumber } from "../visit.ts";
import type { ProcessedFile, Tab } from "./file.ts";

const ACKNOWLEDGEMENTS_SHOWN = 5;
/** An outbox starts with its acknowledgements, which can run to many megabytes. Its end tells how many there are. */
const MESSAGES_AFTER_ACKNOWLEDGEMENTS = 2;

/** What went to the partner and to the subscribers, from the latest processing back to the first. */
export const sentTab: Tab = {
  path: "/sent",
  async render({ stack, parameters }: Visit, { fileId, outcome, history = [] }: ProcessedFile): Promise<Content> {
    const sent = await Promise.all(
      [...history, outcome].reverse().map(async (processing) => {
        const start = Math.max(0, processing.messages - MESSAGES_AFTER_ACKNOWLEDGEMENTS);
        const { acknowledgements, alerts } = await correspondenceOf(stack, fileId, processing, start);
        return { processing, alerts, count: start + acknowledgements.length };
      }),
    );
    const places = sent.flatMap(({ processing, count }) =>
      Array.from({ length: count }, (_, start) => ({ processing, start })),
    );
    const { shown, links } = pageOfList(places, {
      label: "Acknowledgements",
      size: ACKNOWLEDGEMENTS_SHOWN,
      at: wholeNumber(parameters.from),
      addressOf: (from) => address(`/files/${fileId}/sent`, { from }),
    });
    const replies = await Promise.all(
      shown.map(async ({ processing: { run }, start }, index) => {
        const { value: reply } = await readOutbox(stack, { fileId, run }, start, 1).next();
        return (
          reply?.to === "partner" &&
          acknowledgementPanel(reply, `reply-${index}`, html`<code>outbound/${reply.key}</code>`)
        );
      }),
    );
    const alerts = sent
      .flatMap((each) => each.alerts)
      .map(({ subject, body }) => panel(subject, preformatted(body), "Alert to subscribers"));
    const noReply = empty("Nothing was sent to the partner", "Either its settings ask for no reply, or none is due.");
    const noAlert = empty(
      "No alert was sent",
      "One goes out when a file is rejected, opens or closes an item, or has the day's first warning of a kind.",
    );
    return html`<div class="halves">
      <div>${replies.length > 0 ? replies : panel("Acknowledgement", noReply)}${links}</div>
      <div>${alerts.length > 0 ? alerts : panel("Alerts", noAlert)}</div>
    </div>`;
  },
};
