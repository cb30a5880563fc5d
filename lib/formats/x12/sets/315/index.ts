import type { Notice } from "../../../../report/notice.ts";
import { type Reference, references } from "../../../../report/reference.ts";
import { subjectKey } from "../../../../report/subject.ts";
import { capitalised } from "../../../../report/text.ts";
import { dateTime } from "../../../../values/dates.ts";
import type {
  Description,
  InfoNotice,
  RuleContext,
  SetDefinition,
  SetNotice,
  Transmission,
} from "../../definitions/set.ts";
import { type DataOf, many, one } from "../../definitions/structure.ts";
import { B4, Q2 } from "../../dictionary/ocean-segments.ts";
import { DTM, N9, R4, V9 } from "../../dictionary/segments.ts";
import {
  checkContainerNumber,
  checkContainerReferences,
  wholeContainerNumber,
  withoutRepeats,
} from "../../shared/containers.ts";
import { ESTIMATES, HOLDS, holdChanges, milestoneOf } from "../../shared/holds.ts";
import { mentionsOf } from "../../shared/mentions.ts";
import type { HOLD_NOTICES } from "../../shared/movement-codes.ts";
import { zoneOfCode } from "../../shared/time-zones.ts";
import type { Node } from "../../tree.ts";
import { DEERE_315 } from "./deere.ts";

const STRUCTURE = one(B4, {
  references: many(N9, 30),
  vessel: one(Q2),
  ports: many(R4, 20, {
    dates: many(DTM, 15),
  }),
  events: many(V9, 10),
});

type Status = DataOf<typeof STRUCTURE>;
export type StatusEvent = Status & { container?: string };

const HOLD_STATUSES: ReadonlySet<string> = new Set(HOLDS.flatMap((hold) => [...hold.placedBy, ...hold.releasedBy]));

function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  const [prefix, serial, digit] = [
    set.text("equipmentPrefix"),
    set.text("equipmentSerial"),
    set.text("equipmentCheckDigit"),
  ];
  checkContainerNumber(context, set.at("equipmentSerial"), prefix, serial, digit);
  checkContainerReferences(set.all("references"), context, prefix + serial + digit);
}

function referencesOf(status: Status, { senderScac }: Transmission): Reference[] {
  const carrier = status.references?.find(({ kind }) => kind?.code === "SCA")?.value ?? senderScac;
  const { equipmentPrefix: prefix = "", equipmentSerial: serial = "", equipmentCheckDigit: digit = "" } = status;
  return references([
    ["container", wholeContainerNumber(prefix, serial, digit)],
    ...mentionsOf(withoutRepeats(status.references, prefix + serial + digit), carrier),
    ["vessel", status.vessel?.name],
    ["vessel", status.vessel?.code],
    ["voyage", status.vessel?.voyage],
  ]);
}

/** What the event is about: its container or, when B4 names none, each container listed, or else each bill or booking. */
function subjectsOf(status: Status, found: readonly Reference[]): Reference[] {
  const containers = found.filter(({ kind }) => kind === "container");
  if (containers.length > 0) return status.equipmentSerial === undefined ? containers : containers.slice(0, 1);
  const bills = found.filter(({ kind }) => kind === "bill");
  // A bill is among the references both with and without its carrier's code.
  const distinct = bills.filter(({ value }) => !bills.some((other) => other.value.slice(4) === value));
  return distinct.length > 0 ? distinct : found.filter(({ kind }) => kind === "booking");
}

function nameOf([first, ...others]: readonly Reference[]): string {
  if (first === undefined) return "Shipment";
  const name = `${capitalised(first.kind)} ${first.value}`;
  return others.length === 0 ? name : `${name} and ${others.length} more`;
}

/** Only the first word loses its capital: the others are names. */
function inSentence(title: string): string {
  return title.charAt(0).toLowerCase() + title.slice(1);
}

/** The place that B4 names, or the activity location, or the only port there is. */
function placeOf({ location, statusLocation, ports = [] }: Status): string | undefined {
  const sent = location ?? statusLocation;
  const port =
    sent === undefined
      ? (ports.find((each) => each.function?.code === "5") ?? (ports.length === 1 ? ports[0] : undefined))
      : ports.find((each) => each.location === sent);
  return port?.name ?? port?.location ?? sent;
}

/** Element 374. Departure and arrival dates ride along with any event, so only `139` speaks of a time that B4 gave. */
const ESTIMATED_DATES: readonly (string | undefined)[] = ["017", "139", "144", "369", "371"];

/** B4 has no zone, and cannot say that it is an estimate. A DTM or V9 that repeats its time can. */
function timeOf(status: Status): Pick<Description, "occurredAt" | "timeZone" | "estimated"> {
  const { ports = [], events = [] } = status;
  const activity = ports.find((port) => port.function?.code === "5")?.dates ?? [];
  const dated = [status, ...events, ...activity].find(({ date }) => date !== undefined);
  const isSameTime = ({ date, time }: { date?: string; time?: string }): boolean =>
    date !== undefined && date === dated?.date && time?.slice(0, 5) === dated.time?.slice(0, 5);
  const repeats = [...activity, ...ports.flatMap(({ dates = [] }) => dates)].filter(isSameTime);
  const kinds = repeats.map(({ kind }) => kind?.code);
  const isBorrowed = activity.some((each) => each === dated);
  const isEstimate = isBorrowed ? ESTIMATED_DATES.includes(kinds[0]) : kinds.includes("139") && !kinds.includes("140");
  const timeZone = zoneOfCode([...events.filter(isSameTime), ...repeats].find((each) => each.timeZone)?.timeZone?.code);
  return {
    occurredAt: dateTime(dated?.date, dated?.time),
    ...(timeZone && { timeZone }),
    ...((isEstimate || ESTIMATES.has(status.status?.code)) && { estimated: true }),
  };
}

function stateOf({ status, events }: Status): string | undefined {
  const event = status ?? events?.[0]?.event;
  return event && (event.meaning === undefined ? `status ${event.code}` : inSentence(event.meaning));
}

function headline(status: Status, subjects: readonly Reference[]): string {
  const place = placeOf(status);
  return `${nameOf(subjects)}: ${stateOf(status) ?? "status not given"}${place === undefined ? "" : `, ${place}`}`;
}

function notices(set: Node<typeof STRUCTURE>, transmission: Transmission): SetNotice<typeof HOLD_NOTICES>[] {
  const code = set.text("status");
  if (!HOLD_STATUSES.has(code)) return [];
  const placed = HOLDS.find(({ placedBy }) => placedBy.includes(code));
  const facts = (): Pick<Notice, "message" | "items"> => {
    const status = set.data();
    const subjects = subjectsOf(status, referencesOf(status, transmission));
    const keys = subjects.map(({ kind, value }) => subjectKey(kind, value));
    return { message: `${headline(status, subjects)}.`, items: holdChanges(code, keys) };
  };
  if (!placed)
    return [(): InfoNotice<typeof HOLD_NOTICES> => ({ level: "info", code: "x12.shipment-released", ...facts() })];
  const { message, items } = facts();
  return [{ level: "action", code: "x12.shipment-held", message, advice: placed.advice, items }];
}

function describe(status: Status, transmission: Transmission): Description<StatusEvent> {
  const found = referencesOf(status, transmission);
  const subjects = subjectsOf(status, found);
  const containers = subjects.filter(({ kind }) => kind === "container");
  const [state, detail] = [stateOf(status), placeOf(status)];
  const time = timeOf(status);
  const milestone = milestoneOf(status.status?.code, status.equipmentStatus?.code);
  return {
    summary: `${headline(status, subjects)}${time.estimated ? " (estimated)" : ""}`,
    ...time,
    data: containers.length === 1 ? { container: containers[0]?.value, ...status } : status,
    references: found,
    states:
      state === undefined
        ? []
        : containers.map(({ value }) => ({ kind: "container", id: value, state, detail, milestone })),
  };
}

export const definition = {
  structure: STRUCTURE,
  guides: [DEERE_315],
  check,
  notices,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;
