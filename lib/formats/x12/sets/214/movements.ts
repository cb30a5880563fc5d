import { searchKey } from "../../../../report/reference.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { isoContainerNumber } from "../../shared/containers.ts";
import { kindOfQualifier } from "../../shared/mentions.ts";
import type { Trouble } from "../../shared/movement-codes.ts";
import {
  ENDED_BY_DELIVERY,
  inOrder,
  type Movement,
  movementOfStatus,
  placeInWords,
  remarksOf,
  stateInWords,
} from "../../shared/movements.ts";
import { zoneOfCode } from "../../shared/time-zones.ts";
import type { REPORTS, STATUSES, STRUCTURE } from "./structure.ts";

type Shipment = DataOf<typeof STRUCTURE>;
type Status = DataOf<typeof STATUSES>;
/** An LX loop, a package, or the heading. */
type Part = Pick<
  DataOf<typeof REPORTS>,
  "statuses" | "olderStatuses" | "references" | "olderReferences" | "exceptions" | "remarks"
>;

const DELIVERED = "D1";
const ESTIMATES: ReadonlySet<string | undefined> = new Set(["AG", "B6", "C1", "X2"]);
/** Delayed, not delivered, stored, or at customs. With any other event, a hold given as the reason is over. */
const STANDING_STILL: ReadonlySet<string | undefined> = new Set(["SD", "AP", "AH", "BC", "K1"]);

function lookup<Value>(table: Record<string, Value>): ReadonlyMap<string | undefined, Value> {
  return new Map(Object.entries(table));
}

const TROUBLE_OF_STATUS = lookup<Trouble>({ A3: "returned", A7: "refused", A9: "damaged" });
const TROUBLE_OF_REASON = lookup<Trouble>({ AK: "damaged", BS: "refused", BT: "returned" });
const TROUBLE_OF_EXCEPTION = lookup<Trouble>({ A: "short", D: "damaged", E: "refused", P: "short", W: "short" });
const HELD_BY_CARRIER: ReadonlySet<string | undefined> = new Set(["B5", "BB", "BL", "P4"]);
/** As element 157 has the same holds: for customs' paperwork, and for freight that is due. */
const HOLD_OF_REASON = lookup({ AS: "PB", C2: "FD" });
const MILESTONES = lookup<Movement["milestone"]>({ D1: "delivered", OA: "left-gate", X1: "left-gate" });

function containersOfStatus({ equipment = [] }: Status): string[] {
  return equipment.flatMap(({ owner, serial, checkDigit }) => isoContainerNumber(owner, serial, checkDigit) ?? []);
}

function containersCited({ references = [], olderReferences = [] }: Part): string[] {
  return [...references, ...olderReferences].flatMap(({ kind, value }) =>
    kindOfQualifier(kind?.code) === "container" ? (isoContainerNumber("", value) ?? []) : [],
  );
}

function containersIn(part: Part): string[] {
  const older = (part.olderStatuses ?? []).flatMap(({ prefix, serial }) => isoContainerNumber(prefix, serial) ?? []);
  return [...new Set([...(part.statuses ?? []).flatMap(containersOfStatus), ...older, ...containersCited(part)])];
}

function movementOf(sent: Status, around: readonly string[]): Movement {
  const code = sent.status?.code;
  const reason = sent.reason ?? sent.appointmentReason;
  const isExpected = ESTIMATES.has(code) || (code === undefined && sent.appointment !== undefined);
  const isHeldNow = isExpected || code === undefined || STANDING_STILL.has(code);
  const own = containersOfStatus(sent);
  const troubles = [TROUBLE_OF_STATUS.get(code), TROUBLE_OF_REASON.get(reason?.code)].filter(
    (each) => each !== undefined,
  );
  const holdStatus = code === "PR" ? code : isHeldNow ? HOLD_OF_REASON.get(reason?.code) : undefined;
  const state = stateInWords(sent.status ?? sent.appointment);
  const isNormal = reason === undefined || reason.code === "NS" || reason.code === "NA";
  return {
    state: holdStatus === undefined || code === "PR" ? state : `${state} (${stateInWords(reason)})`,
    place: placeInWords(sent.location),
    at: dateTime(sent.date, sent.time),
    zone: zoneOfCode(sent.timeZone?.code),
    isExpected,
    containers: own.length > 0 ? own : around,
    milestone: MILESTONES.get(code),
    holdStatus,
    troubles: isHeldNow && HELD_BY_CARRIER.has(reason?.code) ? [...troubles, "stopped"] : troubles,
    remedies: code === DELIVERED ? [...ENDED_BY_DELIVERY] : [],
    details: isNormal ? [] : [`Reason: ${reason.meaning ?? "not known"} (${reason.code})`],
  };
}

function noDelivery(movement: Movement): void {
  if (movement.milestone === "delivered") movement.milestone = undefined;
  movement.remedies = [];
}

function movementsIn(part: Part, around: readonly string[], remarksAround: readonly string[]): Movement[] {
  const { statuses = [], olderStatuses = [], exceptions = [] } = part;
  const movements = [
    ...statuses.map((status) => movementOf(status, around)),
    ...olderStatuses.map((status) => movementOfStatus(status, around)),
  ];
  if (movements.length === 0 && exceptions.length > 0) movements.push(movementOf({}, around));
  // A Q7 speaks of the whole loop, and so of how its last event left the goods.
  const last = inOrder(movements).at(-1) ?? movements.at(-1);
  for (const { kind, count, packageKind } of exceptions) {
    const trouble = TROUBLE_OF_EXCEPTION.get(kind?.code);
    if (trouble !== undefined) last?.troubles.push(trouble);
    last?.details.push(
      [kind?.meaning ?? `Exception ${kind?.code}`, count, packageKind?.code]
        .filter((word) => word !== undefined)
        .join(" "),
    );
  }
  const isNoneTaken = exceptions.some(({ kind }) => kind?.code === "A" || kind?.code === "E");
  for (const movement of movements) {
    movement.details.push(...remarksAround);
    if (isNoneTaken || movement.troubles.some((trouble) => trouble === "refused" || trouble === "returned"))
      noDelivery(movement);
  }
  return movements;
}

/** More than a truck or a rail car holds. A status that names none of them is then about the shipment. */
const MOST_SHARING_A_STATUS = 20;

function sharing(containers: string[]): string[] {
  return containers.length > MOST_SHARING_A_STATUS ? [] : containers;
}

function stopOf({ references = [] }: Part): string[] | undefined {
  const stop = references.find(({ kind }) => kind?.code === "QN")?.value;
  return stop === undefined ? undefined : [stop.replace(/^0+(?=.)/, "")];
}

function ordersOf({ references = [], orders = [], ordersShipped = [] }: DataOf<typeof REPORTS>): string[] {
  const cited = references.filter(({ kind }) => kindOfQualifier(kind?.code) === "order").map(({ value }) => value);
  const numbers = [...cited, ...[...orders, ...ordersShipped].map(({ number }) => number)];
  const keys = new Set(numbers.map((number = "") => searchKey(number)).filter(Boolean));
  return [...keys].sort().slice(0, MOST_SHARING_A_STATUS);
}

function limitedTo(parts: readonly string[] | undefined, movements: Movement[]): Movement[] {
  for (const movement of movements) movement.parts = parts;
  return movements;
}

/** Every status in a 214. One that names no container is about those of its loop, or else of the heading. */
export function movementsOf(shipment: Shipment): Movement[] {
  const { reports = [] } = shipment;
  const named = [...new Set([shipment, ...reports].flatMap(containersIn))];
  const ofShipment = named.length === 1 ? named : sharing(containersIn(shipment));
  const stop = stopOf(shipment);
  const ofReports = reports.flatMap((report) => {
    const own = containersIn(report);
    const containers = own.length > 0 ? sharing(own) : ofShipment;
    const remarks = [...remarksOf(report), ...remarksOf(shipment)];
    const packages = [report, ...(report.orders ?? [])].flatMap(({ packages = [] }) => packages);
    const ofPackages = packages.flatMap((each) => movementsIn(each, containers, remarks));
    // One package's delivery is not the shipment's.
    ofPackages.forEach(noDelivery);
    const parts = stopOf(report) ?? stop ?? ordersOf(report);
    return limitedTo(parts, [...movementsIn(report, containers, remarks), ...ofPackages]);
  });
  return [...limitedTo(stop, movementsIn(shipment, ofShipment, remarksOf(shipment))), ...ofReports];
}
