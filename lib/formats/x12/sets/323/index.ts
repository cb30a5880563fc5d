import { references } from "../../../../report/reference.ts";
import { plural } from "../../../../report/text.ts";
import { dateTime, daysBetween } from "../../../../values/dates.ts";
import type { Description, SetDefinition } from "../../definitions/set.ts";
import { type DataOf, many, one, required } from "../../definitions/structure.ts";
import { DTM, K1, R4, V1, V9 } from "../../dictionary/segments.ts";
import type { Node } from "../../tree.ts";
import { type Context, WINDOW_DAYS } from "./codes.ts";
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

const DEPARTURES: readonly (string | undefined)[] = ["369", "370"];
const ARRIVALS: readonly (string | undefined)[] = ["371", "372"];

/** A lane is one place of receipt and one port of discharge. */
function check(set: Node<typeof STRUCTURE>, context: Context): void {
  const ports = set.all("ports");
  const origins = ports.filter((port) => port.text("function") === "R");
  const destinations = ports.filter((port) => port.text("function") === "D");
  if (context.guideAsks("one-lane") && (origins.length !== 1 || destinations.length !== 1)) {
    const message = `A schedule should have one place of receipt (R4*R) and one port of discharge (R4*D), but has ${origins.length} and ${destinations.length}.`;
    // The R4 table marks both codes as required. That there be only one of each is business advice.
    const severity = origins.length === 0 || destinations.length === 0 ? "error" : "warning";
    context.report(ports[0]?.at("function") ?? set.at(), severity, "x12.schedule-port-pair", message);
  }
  const [origin, destination] = [origins[0], destinations[0]];
  const key = [
    set.text("code"),
    set.text("voyage"),
    set.first("remarks")?.text("text"),
    origin?.text("location"),
    destination?.text("location"),
  ];
  if (context.guideAsks("no-repeated-sailings") && context.isRepeat(key.join("\n"))) {
    const message =
      "An earlier schedule in this interchange has the same vessel, voyage, service and ports. Send each only once.";
    context.report(set.at("code"), "warning", "x12.schedule-repeated", message);
  }
  if (context.guideAsks("sixty-day-window") && origin !== undefined) checkWindow(origin, context);
}

function checkWindow(origin: Node<typeof PORT>, context: Context): void {
  const departure = origin.all("dates").find((date) => DEPARTURES.includes(date.text("kind")));
  const date = departure?.value("date");
  if (departure === undefined || date === undefined || context.sentAt === undefined) return;
  const days = daysBetween(context.sentAt, date);
  if (days >= 0 && days <= WINDOW_DAYS) return;
  const message =
    `The vessel departs on ${date}, ${plural(Math.abs(days), "day")} ${days < 0 ? "before" : "after"} the schedule was sent. ` +
    `Only departures in the next ${WINDOW_DAYS} days are wanted.`;
  context.report(departure.at("date"), "warning", "x12.schedule-outside-window", message);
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

export const definition = { structure: STRUCTURE, guides: [LOWES_323], check, describe } satisfies SetDefinition<
  typeof STRUCTURE
>;
