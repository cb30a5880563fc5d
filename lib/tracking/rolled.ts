/** A booking is rolled when it is confirmed again on another vessel or voyage, or to sail two or more days later. */
import { searchKey } from "../report/reference.ts";
import { printable } from "../report/text.ts";
import { digest } from "../store/keys.ts";
import type { ItemEvent } from "../store/news.ts";
import { daysBetween } from "../values/dates.ts";
import { inBusinessOrder } from "./order.ts";
import { splitSubject } from "./subjects.ts";

type Sailing = NonNullable<ItemEvent["sailing"]>;

const DAYS_LATE = 2;

/** An opening for each roll. No one document says it, so it is worked out from all of a booking's confirmations. */
export function rollsAmong(events: readonly ItemEvent[]): ItemEvent[] {
  const rolls: ItemEvent[] = [];
  // What the shipper was last told to expect. A sailing that slips a day at a time is measured from here.
  let expected: Sailing = {};
  for (const event of inBusinessOrder(events.filter(({ effect }) => effect === "sailing"))) {
    const sailing = event.sailing ?? {};
    if (isRolled(expected, sailing)) {
      rolls.push(rollOf(event, expected, sailing));
      expected = sailing;
    } else {
      const departs = [expected.departs, sailing.departs].sort()[0];
      expected = { ...expected, ...sailing, departs };
    }
  }
  return rolls;
}

function isRolled(before: Sailing, after: Sailing): boolean {
  const differs = (part: "vessel" | "voyage"): boolean => {
    const [was, is] = [before[part], after[part]];
    return was !== undefined && is !== undefined && searchKey(was) !== searchKey(is);
  };
  const isLate = before.departs && after.departs && daysBetween(before.departs, after.departs) >= DAYS_LATE;
  return differs("vessel") || differs("voyage") || Boolean(isLate);
}

function describe({ vessel, voyage, departs }: Sailing): string {
  return printable(
    [[vessel, voyage].filter(Boolean).join(" "), departs && `sailing ${departs}`].filter(Boolean).join(", "),
  );
}

function rollOf(confirmation: ItemEvent, before: Sailing, after: Sailing): ItemEvent {
  const booking = printable(splitSubject(confirmation.subject).value);
  return {
    ...confirmation,
    effect: "open",
    topic: "rolled",
    cause: digest([after], 6),
    words: {
      code: "booking.rolled",
      message: `Booking ${booking} was rolled to ${describe(after)}.`,
      details: [`It was confirmed for ${describe(before)}.`],
      advice:
        "Check the new cut-offs and arrival, tell the trucker and the consignee, and amend the export filing. Then resolve this item.",
    },
  };
}
