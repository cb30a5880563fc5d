import { references } from "../../../../report/reference.ts";
import { amended, element } from "../../definitions/segment.ts";
import type { Description, RuleContext, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import { type DataOf, many, one, required, sequence } from "../../definitions/structure.ts";
import { L3 } from "../../dictionary/billing-segments.ts";
import { H1, H3, L0, L5, M7, N7, W09 } from "../../dictionary/cargo-segments.ts";
import { NA, Q5, W2, ZC1 } from "../../dictionary/inland-segments.ts";
import { V4 } from "../../dictionary/ocean-segments.ts";
import { DTM, K1, N1, N3, N4, N9, R4, V1 } from "../../dictionary/segments.ts";
import { checkEquipmentNumber, wholeContainerNumber } from "../../shared/containers.ts";
import { kindOfQualifier, knownCitedIn, type Mention, mentionOf, mentionsOf } from "../../shared/mentions.ts";
import { movedName, movementNotices, type Shipment } from "../../shared/movement-notices.ts";
import { describeMovements, type Movement, movementOfStatus, remarksOf } from "../../shared/movements.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";

/** Railways' names for their ramps overrun the standard's 24 characters. */
const RAMP = amended(R4, { name: element(4, 114, "O AN 2/60") });

const EQUIPMENT = many(N7, 1000, {
  stowage: one(V4),
  dates: many(DTM, 15),
  seals: many(M7, 5),
  temperature: one(W09),
  condition: one(W2),
  related: many(NA, 30),
  vessel: one(V1),
  ports: many(RAMP, 20, { dates: many(DTM, 15) }),
  specialHandling: many(H3, 6),
  parties: many(N1, 10, { street: many(N3, 2), place: one(N4) }),
  remarks: many(K1, 2),
  references: many(N9, 10),
  cargo: many(L0, 999, { descriptions: many(L5, 1), hazardousGoods: many(H1, 3) }),
  totals: many(L3, 2),
});

const STRUCTURE = sequence({
  correction: one(ZC1),
  event: required(one(Q5)),
  equipment: required(EQUIPMENT),
});

type Activity = DataOf<typeof STRUCTURE>;
type Equipment = DataOf<typeof EQUIPMENT>;
export type TerminalActivity = WithSegments<Activity>;

const NO_SHIPMENT: Shipment = { numbers: [] };
/** ZC106 for an event that was reported by mistake. */
const CANCELLATION = "CA";

function numberOf({ prefix, serial, checkDigit, condition }: Equipment): string | undefined {
  return wholeContainerNumber(
    prefix,
    serial,
    checkDigit ?? (condition?.serial === serial ? condition?.checkDigit : undefined),
  );
}

/** The one event, as it bears on each container. */
function movementsOf({ correction, event = {}, equipment = [] }: Activity): Movement[] {
  const { prefix, serial } = event;
  return (equipment.length > 0 ? equipment : [{ prefix, serial }]).map((unit: Equipment) => {
    const number = numberOf(unit);
    const movement = movementOfStatus(event, number === undefined ? [] : [number], unit.condition?.load?.code);
    const ramp = unit.ports?.find((port) => port.function?.code === "5");
    movement.place ??= ramp?.name ?? ramp?.location;
    movement.details.push(...remarksOf(unit));
    if (correction?.kind !== CANCELLATION) return movement;
    const state = `${movement.state} withdrawn`;
    return { ...movement, state, milestone: undefined, isWithdrawn: true };
  });
}

function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  for (const equipment of set.all("equipment")) checkEquipmentNumber(equipment, context);
}

function notices(set: Node<typeof STRUCTURE>, transmission: Transmission): SetNotice[] {
  return movementNotices(movementsOf(set.data()), NO_SHIPMENT, transmission);
}

/** The sender is a terminal or a railway, so a bill goes under a SCAC only where the ocean carrier is named. */
function mentionsOfEquipment({ references = [], vessel, parties }: Equipment): Mention[] {
  const carrier =
    references.find(({ kind }) => kind?.code === "SCA")?.value ??
    vessel?.carrier ??
    parties?.find(({ role, idKind }) => role?.code === "CA" && idKind?.code === "2")?.id;
  return [
    ...mentionsOf(references, carrier),
    ["vessel", vessel?.name],
    ["vessel", vessel?.code],
    ["voyage", vessel?.voyage],
  ];
}

function describe(activity: Activity, _: Transmission, segments: readonly Segment[]): Description<TerminalActivity> {
  const { event, equipment = [] } = activity;
  const movements = movementsOf(activity);
  const containers = movements.flatMap((movement) => movement.containers);
  return {
    ...describeMovements(movedName(containers, NO_SHIPMENT), movements),
    data: withSegments(activity, segments),
    references: references([
      ...containers.map((number): Mention => ["container", number]),
      ...equipment.flatMap(mentionsOfEquipment),
      ...knownCitedIn(segments),
      mentionOf(kindOfQualifier(event?.referenceKind?.code) ?? "reference", event?.reference),
    ]),
  };
}

export const definition = {
  structure: STRUCTURE,
  excuses: "other-versions",
  check,
  notices,
  describe,
} satisfies SetDefinition<typeof STRUCTURE>;
