import { references } from "../../../../report/reference.ts";
import { plural } from "../../../../report/text.ts";
import { dateTime, daysBetween } from "../../../../values/dates.ts";
import type { Description, RuleContext, SetDefinition } from "../../definitions/set.ts";
import { type DataOf, many, one, required } from "../../definitions/structure.ts";
import { DTM, K1, R4, V1, V9 } from "../../dictionary/segments.ts";
import type { Node } from "../../tree.ts";
import { LOWES_323 } from "./lowes.ts";

const PORT = many(R4, 999, {
  dates: many(DTM, 15),
  events: many(V9, 5),
});

const STRUCTURE = one(V1, {
  remarks: many(K1, 2),
  ports: required(PORT),
});

type Schedule = DataOf<typeof STRUCTURE>;
type Call = DataOf<typeof PORT>;

export interface Sailing extends Pick<Schedule, "remarks" | "ports" | "otherSegments"> {
  vessel: Omit<Schedule, "remarks" | "ports" | "otherSegments">;
  /** From the first port of receipt or loading, and the last of discharge or delivery. */
  departure?: string;
  arrival?: string;
}

const WINDOW_DAYS = 60;
const DEPARTURES: readonly (string | undefined)[] = ["369", "370"];
const ARRIVALS: readonly (string | undefined)[] = ["371", "372"];

/** Lowe's takes each schedule as one lane: a place of receipt, then a port of discharge. */
function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  if (context.guide !== LOWES_323.name) return;
  const ports = set.all("ports");
  const origins = ports.filter((port) => port.text("function") === "R");
  const destinations = ports.filter((port) => port.text("function") === "D");
  if (origins.length !== 1 || destinations.length !== 1) {
    const message = `A schedule should have one place of receipt (R4*R) and one port of discharge (R4*D), but has ${origins.length} and ${destinations.length}.`;
    // The R4 table marks both codes as required. That there be only one of each is business advice.
    const severity = origins.length === 0 || destinations.length === 0 ? "error" : "warning";
    context.report(ports[0]?.spot("function") ?? set.spot(), severity, "x12.schedule-port-pair", message);
  }
  const [origin, destination] = [origins[0], destinations[0]];
  const key = [
    set.text("code"),
    set.text("voyage"),
    set.first("remarks")?.text("text"),
    origin?.text("location"),
    destination?.text("location"),
  ];
  if (context.isRepeat(key.join("\n"))) {
    const message =
      "An earlier schedule in this interchange has the same vessel, voyage, service and ports. Send each only once.";
    context.report(set.spot("code"), "warning", "x12.schedule-repeated", message);
  }
  if (origin !== undefined) checkWindow(origin, context);
}

function checkWindow(origin: Node<typeof PORT>, context: RuleContext): void {
  const departure = origin.all("dates").find((date) => DEPARTURES.includes(date.text("kind")));
  const date = departure?.value("date");
  if (departure === undefined || date === undefined || context.sentAt === undefined) return;
  const days = daysBetween(context.sentAt, date);
  if (days >= 0 && days <= WINDOW_DAYS) return;
  const message =
    `The vessel departs on ${date}, ${plural(Math.abs(days), "day")} ${days < 0 ? "before" : "after"} the schedule was sent. ` +
    `Only departures in the next ${WINDOW_DAYS} days are wanted.`;
  context.report(departure.spot("date"), "warning", "x12.schedule-outside-window", message);
}

function timeAt(call: Call | undefined, kinds: readonly (string | undefined)[]): string | undefined {
  const found = call?.dates?.find(({ kind }) => kinds.includes(kind?.code));
  return dateTime(found?.date, found?.time);
}

function describeCall(word: string, call: Call | undefined, time: string | undefined): string {
  const place = call?.name ?? call?.location;
  return place === undefined ? "" : ` ${word} ${place}${time === undefined ? "" : ` on ${time.slice(0, 10)}`}`;
}

function describe({ remarks, ports, otherSegments, ...vessel }: Schedule): Description<Sailing> {
  const origin = ports?.find((port) => port.function?.code === "R" || port.function?.code === "L");
  const destination = ports?.findLast((port) => port.function?.code === "D" || port.function?.code === "E");
  const [departure, arrival] = [timeAt(origin, DEPARTURES), timeAt(destination, ARRIVALS)];
  const ship = [vessel.name ?? vessel.code ?? "a vessel", vessel.voyage].filter(Boolean).join(" ");
  return {
    summary: `Sailing of ${ship}${describeCall("from", origin, departure)}${describeCall("to", destination, arrival)}`,
    data: { vessel, departure, arrival, remarks, ports, otherSegments },
    references: references([
      ["vessel", vessel.name],
      ["vessel", vessel.code],
      ["voyage", vessel.voyage],
    ]),
  };
}

export const SET_323: SetDefinition<typeof STRUCTURE> = {
  id: "323",
  title: "Vessel schedule",
  groups: ["SO"],
  structure: STRUCTURE,
  guides: [LOWES_323],
  codes: [
    {
      code: "x12.schedule-port-pair",
      list: "tradedrop finding",
      title: "A schedule is not one pair of a place of receipt and a port of discharge",
      advice: "Ask the carrier to send each lane as its own 323, with one R4*R and one R4*D.",
    },
    {
      code: "x12.schedule-repeated",
      list: "tradedrop finding",
      title: "Two schedules have the same vessel, voyage, service and ports",
      advice: "If their dates differ, ask the carrier which one stands.",
    },
    {
      code: "x12.schedule-outside-window",
      list: "tradedrop finding",
      title: `A sailing has already left, or is more than ${WINDOW_DAYS} days away`,
      advice: "Check the date with the carrier before booking on it.",
    },
  ],
  check,
  describe,
};
