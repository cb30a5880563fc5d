import { emailText, fitEntries, LIST_BYTES } from "../../alerts/email-text.ts";
import { sendEmail } from "../../alerts/raise.ts";
import type { Partner } from "../../config/schema.ts";
import { grouped, plural } from "../../report/text.ts";
import type { Context } from "../../runtime/runtime.ts";
import { once } from "../../store/ledger.ts";
import type { Alert } from "../../store/outbox.ts";
import { type Item, itemFacts, URGENCIES } from "../../tracking/item.ts";
import { listItems } from "../../tracking/list.ts";
import { wallClock } from "../../values/time-zones.ts";

/** In place of a partner's id, for the digest that covers them all. */
const EVERY_PARTNER = "(all)";

const HEADINGS: Readonly<Record<Item["urgency"], string>> = {
  overdue: "OVERDUE",
  "due-soon": "DUE SOON",
  hold: "CARGO HELD",
  escalated: "ESCALATED",
  normal: "ALSO OPEN",
};

/** Once a day, what is open, due or missing. With nothing to say it sends nothing. */
export async function sendDailyDigest(context: Context): Promise<void> {
  const { stack, config, clock } = context;
  const now = clock.now();
  const [day = "", time = ""] = wallClock(now, config.followUp.timeZone).split("T");
  if (time < config.followUp.digestAt) return;
  await once(stack, `daily digest ${day}`, now, async () => {
    const items = await Array.fromAsync(listItems({ stack, config, now }));
    // Someone who hears about one partner must not be sent another's items.
    for (const audience of [EVERY_PARTNER, ...config.partners.filter(hasOwnDigest).map(({ id }) => id)]) {
      const concerns = ({ partner }: { partner: string }): boolean =>
        audience === EVERY_PARTNER || partner === audience;
      const digest = composeDigest(day, audience, items.filter(concerns));
      if (digest) await once(stack, digest.id, now, () => sendEmail(context, digest));
    }
  });
}

function hasOwnDigest({ alerts }: Partner): boolean {
  return alerts.some(({ about }) => about === undefined || about.includes("digest"));
}

function composeDigest(day: string, partner: string, items: Item[]): Alert | undefined {
  if (items.length === 0) return undefined;
  const overdue = items.filter(({ urgency }) => urgency === "overdue").length;
  const counts = [items.length > 0 && plural(items.length, "open item"), overdue > 0 && `${grouped(overdue)} overdue`];
  const subject = `Daily digest${partner === EVERY_PARTNER ? "" : ` for ${partner}`}: ${counts.filter(Boolean).join(", ")}`;
  const entries = URGENCIES.flatMap((urgency) =>
    items
      .filter((item) => item.urgency === urgency)
      .map((item, index) => [
        ...(index === 0 ? ["", HEADINGS[urgency]] : []),
        `- ${item.message}`,
        `  ${itemFacts(item)} (item ${item.id})`,
      ]),
  );
  const { lines, count } = fitEntries(entries, LIST_BYTES);
  const body = emailText([
    `${subject} (${day})`,
    ...lines,
    count < items.length && `- and ${grouped(items.length - count)} more`,
    "",
    "For what to do about each, run tradedrop open, or open the web console.",
    'To close one that was settled some other way: tradedrop resolve ITEM --note "how"',
  ]);
  return { id: `digest.${day}.${partner}`, partner, about: ["digest"], subject, body, line: subject };
}
