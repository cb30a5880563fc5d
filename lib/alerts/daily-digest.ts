import type { Partner } from "../config/schema.ts";
import { type Context, OutOfTime } from "../runtime/runtime.ts";
import { once } from "../store/ledger.ts";
import { digestPeriod, type Period, readHeldBack } from "../store/warning-counts.ts";
import type { Item, Place } from "../tracking/item.ts";
import { countItems, type ItemFilter, listItems } from "../tracking/list.ts";
import { readUnlisted, type Unlisted } from "../tracking/unlisted.ts";
import { wallClock } from "../values/time-zones.ts";
import { type DigestAlert, type ItemBrief, type Listing, settingOf } from "./alert.ts";
import { briefOf, clearanceOf, listing, withStillOpen } from "./item-facts.ts";
import { raiseAlert } from "./raise.ts";

/** In place of a partner's id, for the digest that covers them all. */
const EVERY_PARTNER = "(all)";
/** How many are read, and how many bytes of them are kept. So a digest costs the same at any number of items. */
const LISTED = {
  open: { most: 300, bytes: 160_000 },
  files: { most: 100, bytes: 45_000 },
  cleared: { most: 50, bytes: 60_000 },
} as const;
const HELD_BACK_BYTES = 15_000;
const COUNTED = 10_000;
/** Subjects that a file being processed at this moment has touched. Those past it are in tomorrow's digest. */
const UNLISTED_READ = 2000;

type HeldBackCount = DigestAlert["warningsHeldBack"]["entries"][number];

/** What the digests of one day share. */
interface Survey {
  place: Place;
  unlisted: Unlisted;
  period: Period;
  heldBack: HeldBackCount[];
}

/** Once a day: what is open, rejected or missing, and what was held back or cleared. With nothing to say it sends nothing. */
export async function sendDailyDigest(context: Context): Promise<void> {
  const { stack, config, clock } = context;
  const now = clock.now();
  const [day = "", time = ""] = wallClock(now, config.followUp.timeZone).split("T");
  if (time < config.followUp.digestAt) return;
  await once(stack, `daily digest ${day}`, now, async () => {
    const place = { stack, config, now };
    const period = await digestPeriod(stack, day, now);
    const survey = {
      place,
      period,
      unlisted: await readUnlisted(place, UNLISTED_READ),
      heldBack: await countHeldBack(place, period),
    };
    // Someone who hears about one partner must not be sent another's items.
    for (const partner of [undefined, ...config.partners.filter(hasOwnDigest).map(({ id }) => id)]) {
      const id = `digest.${day}.${partner ?? EVERY_PARTNER}`;
      let hasWorked = false;
      await once(stack, id, now, async () => {
        hasWorked = true;
        const lists = await gather(survey, partner);
        const { snoozed, ...listings } = lists;
        if (Object.values(listings).every(({ count }) => count === 0)) return;
        const whose = {
          partner: partner ?? EVERY_PARTNER,
          audience: partner === undefined ? undefined : ("partner" as const),
        };
        const setting = settingOf(context, whose.partner);
        await raiseAlert(context, {
          kind: "digest",
          id,
          ...whose,
          about: ["digest"],
          setting,
          day,
          snoozed,
          ...listings,
        });
      });
      if (hasWorked && !context.hasTime()) throw new OutOfTime("There are more digests to send");
    }
  });
}

function hasOwnDigest({ alerts }: Partner): boolean {
  return alerts.some(({ about }) => about === undefined || about.includes("digest"));
}

async function countHeldBack({ stack }: Place, period: Period): Promise<HeldBackCount[]> {
  const counts = new Map<string, HeldBackCount>();
  for await (const { partner, codes } of readHeldBack(stack, period)) {
    for (const code of codes) {
      const files = (counts.get(`${partner} ${code}`)?.files ?? 0) + 1;
      counts.set(`${partner} ${code}`, { partner, code, files });
    }
  }
  return [...counts.values()].sort((a, b) => b.files - a.files);
}

type Lists = Pick<DigestAlert, "open" | "rejectedFiles" | "missingFiles" | "snoozed" | "warningsHeldBack" | "cleared">;

async function gather({ place, unlisted, period, heldBack }: Survey, partner: string | undefined): Promise<Lists> {
  const read = async (filter: ItemFilter, most: number): Promise<Listing<Item>> => {
    const entries: Item[] = [];
    for await (const item of listItems(place, { ...filter, partner }, unlisted)) {
      if (entries.length === most)
        return { ...(await countItems(place, { ...filter, partner }, COUNTED, unlisted)), entries };
      entries.push(item);
    }
    return { count: entries.length, entries };
  };
  const briefs = ({ entries, count, isMore }: Listing<Item>, bytes: number): Listing<ItemBrief> => ({
    ...listing(
      entries.map((item) => ({ ...briefOf(item), owner: partner === undefined ? item.owner : undefined })),
      bytes,
      count,
    ),
    isMore,
  });

  const all = await read({ snoozed: false }, LISTED.open.most);
  const ofKind = async (kind: Item["kind"]): Promise<Listing<Item>> => {
    if (all.entries.length === LISTED.open.most) return read({ snoozed: false, kind }, LISTED.files.most);
    const entries = all.entries.filter((item) => item.kind === kind);
    return { count: entries.length, entries };
  };
  const [rejected, missing] = [await ofKind("rejected-file"), await ofKind("missing-file")];
  const others = all.entries.filter(({ kind }) => kind !== "rejected-file" && kind !== "missing-file");
  const open = { ...all, entries: others, count: Math.max(others.length, all.count - rejected.count - missing.count) };
  const closed = await read({ closed: true, closedSince: period.since }, LISTED.cleared.most);
  const clearances = (await withStillOpen(place, closed.entries)).map((each) => clearanceOf(each, partner));
  return {
    open: briefs(open, LISTED.open.bytes),
    rejectedFiles: briefs(rejected, LISTED.files.bytes),
    missingFiles: briefs(missing, LISTED.files.bytes),
    snoozed: (await countItems(place, { partner, snoozed: true }, COUNTED, unlisted)).count,
    warningsHeldBack: listing(
      heldBack.filter((each) => (partner ?? each.partner) === each.partner),
      HELD_BACK_BYTES,
    ),
    cleared: { ...listing(clearances, LISTED.cleared.bytes, closed.count), isMore: closed.isMore },
  };
}
