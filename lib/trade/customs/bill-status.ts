import type { Notice } from "../../report/notice.ts";
import { normalReference } from "../../report/reference.ts";
import type { Coded } from "../../report/report.ts";
import { plural } from "../../report/text.ts";
import { lookUp, type Posting, replay } from "./history.ts";
import { AIR_DISPOSITIONS } from "./manifest-codes.ts";
import { standingNotices } from "./notices.ts";
import { airWaybillOf, type BillNumbers, billSubject, inBondSubject, type Subject, UNNAMED } from "./subject.ts";
import { SURFACE_DISPOSITIONS } from "./surface-codes.ts";
import { isHoldOrExam, type Meaning, opens } from "./troubles.ts";

const CONTAINERS_NAMED = 3;

/** One disposition that CBP posted to a bill, in whichever format it came. */
export interface BillStatus extends BillNumbers, Pick<Posting, "date" | "time"> {
  disposition?: Coded;
  quantity?: number;
  /** The quantity is being taken back. */
  isNegative?: boolean;
  remarks?: string;
  inBond?: { number?: string };
  entryNumber?: string;
  portOfTransaction?: string;
  firmsCode?: string;
  containerNumber?: string;
  containers?: readonly { number?: string; isActedOn?: boolean }[];
}

interface Containers {
  /** Those that the action was taken against. */
  actedOn: string[];
  /** The bill's other containers. */
  others: string[];
  /** The action left out some of the bill's containers, or may have, because they are not listed. */
  isPartial: boolean;
}

export function subjectOf(data: BillStatus): Subject {
  return billSubject(data) ?? inBondSubject(data.inBond?.number) ?? UNNAMED;
}

export function notificationNotices(data: BillStatus): Notice[] {
  const containers = containersOf(data);
  const subject = subjectOf(data);
  const standing = replay([postingOf(data, containers)]);
  const notices = standingNotices({ ...subject, name: nameOf(subject, containers) }, standing);
  return notices.map((notice) => byContainer(notice, containers));
}

export function isBadNews(data: BillStatus): boolean {
  return dispositionOf(data).meaning.opens !== undefined;
}

function dispositionOf(data: BillStatus): Pick<Posting, "code" | "meaning"> {
  const isAir = airWaybillOf(data.masterBillIssuer, data.masterBillNumber) !== undefined;
  const { code, meaning } = lookUp(isAir ? AIR_DISPOSITIONS : SURFACE_DISPOSITIONS, data.disposition, data.remarks);
  return { code, meaning: data.isNegative ? reversed(code, meaning) : meaning };
}

function postingOf(data: BillStatus, { actedOn }: Containers): Posting {
  const details = Object.entries({
    Remarks: data.remarks,
    Quantity: data.quantity,
    "In-bond": data.inBond?.number,
    Entry: data.entryNumber,
    Port: data.portOfTransaction,
    "Location (FIRMS code)": data.firmsCode,
    Containers: actedOn.length > CONTAINERS_NAMED ? actedOn.join(", ") : undefined,
  }).flatMap(([label, value]) => (value === undefined ? [] : [`${label}: ${value}`]));
  return { date: data.date, time: data.time, ...dispositionOf(data), details };
}

/** A negative quantity takes back what was entered or released, so it is never good news. Other bad news stays what it is. */
function reversed(code: string, meaning: Meaning): Meaning {
  return meaning.opens && code !== "1A" ? meaning : opens(`Reversal of "${meaning.title}"`, "not-released");
}

function containersOf({ containers = [], containerNumber }: BillStatus): Containers {
  const normal = (numbers: (string | undefined)[]): Set<string> =>
    new Set(numbers.flatMap((number) => (number === undefined ? [] : normalReference("container", number))));
  const actedOn = normal([
    containerNumber,
    ...containers.map(({ isActedOn, number }) => (isActedOn ? number : undefined)),
  ]);
  const all = normal(containers.map(({ number }) => number));
  const others = [...all].filter((number) => !actedOn.has(number));
  return { actedOn: [...actedOn], others, isPartial: actedOn.size > 0 && (others.length > 0 || all.size === 0) };
}

function nameOf({ name }: Subject, { actedOn }: Containers): string {
  if (actedOn.length === 0) return name;
  if (actedOn.length > CONTAINERS_NAMED) return `${name} (${plural(actedOn.length, "container")})`;
  return `${name} (${actedOn.length === 1 ? "container" : "containers"} ${actedOn.join(", ")})`;
}

/**
 * A hold or exam on only some of a bill's containers is an item for each, so that freeing one frees no other.
 * Good news for the whole bill closes the bill's item and every container's.
 */
function byContainer(notice: Notice, { actedOn, others, isPartial }: Containers): Notice {
  const items = notice.items?.flatMap((item) => {
    const isPerContainer = isHoldOrExam(item.topic);
    const each = (numbers: string[]): (typeof item)[] =>
      isPerContainer ? numbers.map((number) => ({ ...item, topic: `${item.topic}/${number}` })) : [];
    if (item.effect === "close") return isPartial ? each(actedOn) : [item, ...each([...actedOn, ...others])];
    return isPartial && isPerContainer ? each(actedOn) : [item];
  });
  return items ? { ...notice, items } : notice;
}
