/** What a file changed, for those who are to be told. */
import type { RunKey } from "../store/keys.ts";
import type { Judged } from "./case-reader.ts";
import { causesOf } from "./describe.ts";
import { type Item, isOpen, type StoredItem } from "./item.ts";

/** `overtaken` is bad news that later news, or a person, had already closed. */
export const CHANGES = ["opened", "reopened", "worse", "reminded", "restated", "overtaken", "cleared"] as const;
export type Change = (typeof CHANGES)[number];

export interface ItemNews<Shown = Item> {
  change: Change;
  item: Shown;
  /** The file has an AES reminder of it. */
  isReminder?: true;
}

export interface FileNews {
  /** The file was replayed, and its verdict is as before. */
  isRepeat: boolean;
  counts: Record<Change, number>;
  /** The most urgent. They hold nothing from another partner's documents. */
  changes: ItemNews[];
}

/** What subscribers last heard of an item. Comparing with this, not with the list, means that no race can silence news. */
export interface Told {
  /** Absent once they have heard that it is closed, or a person has closed it. */
  causes?: string[];
  /** The run that told them, and what it said. After a crash it says the same again. */
  by?: string;
  change?: Change;
}

export interface Teller extends RunKey {
  partner: string;
  isReplay: boolean;
}

interface Telling {
  told: Told | undefined;
  news?: ItemNews<StoredItem>;
}

/** What a file has to tell about an item, and what its subscribers will then have heard. */
export function tell(
  item: StoredItem,
  trouble: Judged["trouble"] | undefined,
  before: Told | undefined,
  teller?: Teller,
): Telling {
  const told = heardAnyway(item, trouble, before);
  if (teller?.partner !== item.partner) return { told };
  const by = `${teller.fileId}#${teller.run}`;
  const isOwn = ({ fileId, run }: RunKey): boolean => fileId === teller.fileId && run === teller.run;
  const standing = isOpen(item) ? (trouble?.openings ?? []).filter(isOwn) : [];
  const late = (trouble?.settled ?? []).filter(isOwn);
  const isReminder = [...standing, ...late].some(({ effect }) => effect === "remind") || undefined;
  const say = (change: Change, next: Told | undefined = told): Telling => ({
    told: next,
    news: { change, item, isReminder },
  });

  if (told?.by === by && told.change && (told.change === "cleared") !== isOpen(item)) return say(told.change);
  if (trouble === undefined || !isOpen(item)) {
    if (told?.causes) return say("cleared", { by, change: "cleared" });
    return late.length > 0 ? say("overtaken") : { told };
  }
  const causes = causesOf(trouble);
  const heard = told?.causes;
  if (standing.length === 0 && (heard !== undefined || !teller.isReplay))
    return late.length > 0 ? say(isReminder ? "reminded" : "restated") : { told };
  if (heard === undefined) {
    const change = told === undefined ? "opened" : "reopened";
    return say(change, { causes, by, change });
  }
  if (causes.every((cause) => heard.includes(cause))) return say(isReminder ? "reminded" : "restated");
  const change = isReminder ? "reminded" : "worse";
  return say(change, { causes, by, change });
}

/** What needs no file to tell it. */
function heardAnyway(
  item: StoredItem,
  trouble: Judged["trouble"] | undefined,
  told: Told | undefined,
): Told | undefined {
  const how = item.closedBy?.how;
  // A hold that a replay withdrew was never released, so nobody is told that it was.
  if (how === "person" || (how === "replay" && item.topic !== "rejected-file")) return told && {};
  if (trouble === undefined) return told;
  // Format 1 emailed every piece of bad news, and the follow-up emails each missed deadline.
  const emailed = trouble.openings.filter(({ isFormat1, fileId }) => isFormat1 || fileId === "");
  const isClosedInFormat1 = trouble.closedBy !== undefined && "isFormat1" in trouble.closedBy;
  const isNew = item.topic === "missing-file" ? isOpen(item) : told === undefined && !isClosedInFormat1;
  return isNew && emailed.length > 0 ? { causes: causesOf({ ...trouble, openings: emailed }) } : told;
}
