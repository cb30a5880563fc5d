import type { Coded, StateChange } from "../../../report/report.ts";
import { dateTime } from "../../../values/dates.ts";
import { instantOf } from "../../../values/time-zones.ts";
import type { Description } from "../definitions/set.ts";
import type { DataOf, Use } from "../definitions/structure.ts";
import type { Q5 } from "../dictionary/inland-segments.ts";
import { ESTIMATES, milestoneOf } from "./holds.ts";
import type { Trouble } from "./movement-codes.ts";
import { zoneOfCode } from "./time-zones.ts";

/** One thing that a carrier or terminal says has happened to a shipment, or is to. */
export interface Movement {
  /** A few lower-case words: `out-gate`. */
  state: string;
  place?: string;
  at?: string;
  zone?: string;
  /** It is an estimate or an appointment. */
  isExpected: boolean;
  containers: readonly string[];
  /** The stop, or else the orders, that it is limited to. Delivering one says nothing of another's refusal. */
  parts?: readonly string[];
  /** The sender takes back an earlier report of it. */
  isWithdrawn?: boolean;
  milestone?: StateChange["milestone"];
  /** The code of element 157 for the hold that it places or releases. */
  holdStatus?: string;
  troubles: Trouble[];
  remedies: Trouble[];
  details: string[];
}

/** What a delivery puts right. Damage and shortage are settled by a claim, and what was sent back is delivered too. */
export const ENDED_BY_DELIVERY: readonly Trouble[] = ["refused", "stopped", "unclaimed"];

const TROUBLE_OF_STATUS: ReadonlyMap<string | undefined, Trouble> = new Map([
  ["2", "returned"],
  ["3", "returned"],
  ...["B", "H", "UC"].map((code) => [code, "damaged"] as const),
  ["GO", "unclaimed"],
  ...["HA", "HE", "HF", "HG", "HH", "HI"].map((code) => [code, "stopped"] as const),
]);

const REMEDIES_OF_STATUS: ReadonlyMap<string | undefined, readonly Trouble[]> = new Map([
  ["D", ENDED_BY_DELIVERY],
  ["G", ["damaged"]],
  ["HR", ["stopped"]],
]);

/** Appointments, and the day on which free time will end. */
const STILL_TO_COME: ReadonlySet<string | undefined> = new Set("AA AD BD ED EP LD LP NF RA RB X9 XA".split(" "));

export function stateInWords(status: Coded | undefined): string {
  if (status?.meaning === undefined) return status ? `status ${status.code}` : "status not given";
  return status.meaning.charAt(0).toLowerCase() + status.meaning.slice(1);
}

export function placeInWords({ city, state }: { city?: string; state?: string } = {}): string | undefined {
  return [city, state].filter(Boolean).join(" ") || undefined;
}

/** The most that a notice quotes. */
const REMARKS_QUOTED = 10;

/** A line for each K1. */
export function remarksOf({ remarks = [] }: { remarks?: { text?: string; moreText?: string }[] }): string[] {
  return remarks.slice(0, REMARKS_QUOTED).map(({ text, moreText }) => [text, moreText].filter(Boolean).join(" "));
}

/** From a Q5. `load` is element 578. */
export function movementOfStatus(
  sent: DataOf<Use<typeof Q5.elements, Record<never, never>>>,
  containers: readonly string[],
  load?: string,
): Movement {
  const code = sent.status?.code;
  const trouble = TROUBLE_OF_STATUS.get(code);
  return {
    state: stateInWords(sent.status),
    place: placeInWords(sent),
    at: dateTime(sent.date, sent.time),
    zone: zoneOfCode(sent.timeZone?.code),
    isExpected: ESTIMATES.has(code) || STILL_TO_COME.has(code),
    containers,
    milestone: milestoneOf(code, load),
    holdStatus: code,
    troubles: trouble ? [trouble] : [],
    remedies: [...(REMEDIES_OF_STATUS.get(code) ?? [])],
    details: sent.reason ? [`Reason: ${sent.reason}`] : [],
  };
}

/** Milliseconds ahead of UTC at a time of day. */
function offsetOf(zone: string, at: string): number {
  const isFixed = /^[+-]/.test(zone);
  return Date.parse(`${at}Z`) - (isFixed ? Date.parse(at + zone) : instantOf(at, zone).getTime());
}

/** A movement's time as another zone's clocks show it. Without both zones and a time of day, it stays as written. */
export function timeIn(target: string | undefined, { at, zone }: Movement): string | undefined {
  if (at === undefined || !at.includes("T") || zone === undefined || target === undefined || zone === target) return at;
  const minute = at.slice(0, 16);
  const shifted = new Date(Date.parse(`${minute}Z`) - offsetOf(zone, minute) + offsetOf(target, minute));
  return Number.isNaN(shifted.getTime()) ? at : shifted.toISOString().slice(0, 16) + at.slice(16);
}

/** What has happened, oldest first. A movement with no date is taken for the newest. */
export function inOrder(movements: readonly Movement[]): Movement[] {
  const happened = movements.filter(({ isExpected }) => !isExpected);
  const zone = happened.find((movement) => movement.zone)?.zone;
  return happened
    .map((movement) => ({ movement, at: timeIn(zone, movement) ?? "9999" }))
    .sort((a, b) => Number(a.at > b.at) - Number(a.at < b.at))
    .map(({ movement }) => movement);
}

/** The movement that a document is dated and summed up by: the last that happened, or else the first expected. */
export function leadingMovement(movements: readonly Movement[]): Movement | undefined {
  return inOrder(movements).at(-1) ?? movements[0];
}

export function headline(name: string, { state, place }: Pick<Movement, "state" | "place">): string {
  return `${name}: ${state}${place === undefined ? "" : `, ${place}`}`;
}

/** `Container TDWU4082150 and 2 more`. */
export function containersName([first, ...others]: readonly string[]): string | undefined {
  return first && `Container ${first}${others.length === 0 ? "" : ` and ${others.length} more`}`;
}

const DAY = 86_400_000;

/** A milestone goes by its document's date. An old delivery, listed beside later events, must not end a hold placed since. */
function isStale(movement: Movement, leading: Movement | undefined): boolean {
  const [at, latest] = [timeIn(leading?.zone, movement), leading?.at];
  const instant = (time: string): number => Date.parse(time.includes("T") ? `${time}Z` : time);
  return at !== undefined && latest !== undefined && instant(latest) - instant(at) > DAY;
}

/** Where the document leaves each container. What is only expected leaves it where it was. */
function statesOf(movements: readonly Movement[]): StateChange[] {
  const states = new Map<string, StateChange>();
  const happened = inOrder(movements);
  for (const movement of happened) {
    const { containers, state, place, troubles, holdStatus } = movement;
    const milestone = isStale(movement, happened.at(-1)) ? undefined : movement.milestone;
    for (const id of containers) {
      // A milestone outlasts the routine steps that follow it, such as the driver's leaving, but not bad news.
      const earlier = troubles.length === 0 && holdStatus === undefined ? states.get(id)?.milestone : undefined;
      states.set(id, { kind: "container", id, state, detail: place, milestone: milestone ?? earlier });
    }
  }
  return [...states.values()];
}

export function describeMovements(
  name: string,
  movements: readonly Movement[],
): Omit<Description, "data" | "references"> {
  const leading = leadingMovement(movements);
  return {
    summary: headline(name, leading ?? { state: stateInWords(undefined) }),
    occurredAt: leading?.at,
    ...(leading?.at && leading.zone && { timeZone: leading.zone }),
    ...(leading?.isExpected && { estimated: true }),
    states: statesOf(movements),
  };
}
