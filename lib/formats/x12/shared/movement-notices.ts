import type { ItemChange } from "../../../report/notice.ts";
import { subjectKey, subjectOfNumber } from "../../../report/subject.ts";
import { capitalised, detailsOf } from "../../../report/text.ts";
import type { SetNotice, Transmission } from "../definitions/set.ts";
import { HOLDS, holdChanges } from "./holds.ts";
import { type MOVEMENT_NOTICES, TROUBLES, type Trouble } from "./movement-codes.ts";
import { containersName, headline, leadingMovement, type Movement, timeIn } from "./movements.ts";

type MovementNotice = SetNotice<typeof MOVEMENT_NOTICES>;

/** What the bad news is about when it names no container. */
export interface Shipment {
  /** The most particular first. Bad news goes on that one, and good news on all. */
  numbers: readonly string[];
  /** `shipment SH7731 (QXLU 88021)`. */
  name?: string;
}

/** `Container TDWU4082150, shipment SH7731`. */
export function movedName(containers: readonly string[], { name }: Shipment): string {
  const container = containersName(containers);
  if (name === undefined) return container ?? "A shipment";
  return container === undefined ? capitalised(name) : `${container}, ${name}`;
}

function topicsOf(trouble: Trouble, { parts = [] }: Movement): string[] {
  const { topic } = TROUBLES[trouble];
  return trouble === "refused" && parts.length > 0 ? parts.map((part) => `${topic}/${part}`) : [topic];
}

function noticesOf(movement: Movement, shipment: Shipment, at: string | undefined): MovementNotice[] {
  const { state, place, holdStatus = "", troubles, remedies, milestone } = movement;
  const containers = movement.containers.map((number) => subjectKey("container", number));
  const shipments = shipment.numbers.map((number) => subjectOfNumber("shipment", number));
  const atStake = containers.length > 0 ? containers : shipments.slice(0, 1);
  const name = movedName(movement.containers, shipment);
  const message = `${headline(name, movement)}.`;
  const facts = {
    ...(at && { at }),
    ...(movement.details.length > 0 && { details: detailsOf(movement.details, String) }),
  };

  if (movement.isWithdrawn) {
    // What the first report released is held again.
    const lifted = HOLDS.find(({ releasedBy }) => releasedBy.includes(holdStatus));
    if (lifted === undefined) return [];
    const items = holdChanges(holdStatus, atStake).map((item): ItemChange => ({ ...item, effect: "open" }));
    return [{ level: "action", code: "x12.shipment-held", message, ...facts, advice: lifted.advice, items }];
  }

  const notices = [...new Set(troubles)].map(
    (trouble): MovementNotice => ({
      level: "action",
      code: `x12.shipment-${trouble}`,
      message: `${headline(`${name} ${TROUBLES[trouble].words}`, { state, place })}.`,
      ...facts,
      advice: TROUBLES[trouble].advice,
      items: atStake.map((subject) => ({
        effect: "open",
        subject,
        topic: topicsOf(trouble, movement)[0],
        cause: trouble,
      })),
    }),
  );
  const placed = HOLDS.find(({ placedBy }) => placedBy.includes(holdStatus));
  if (placed !== undefined) {
    const items = holdChanges(holdStatus, atStake);
    return [
      ...notices,
      { level: "action", code: "x12.shipment-held", message, ...facts, advice: placed.advice, items },
    ];
  }
  if (movement.isExpected) return notices;
  const close = (subjects: readonly string[], topic: string): ItemChange[] =>
    subjects.map((subject) => ({ effect: "close", subject, topic }));
  const released = holdChanges(holdStatus, [...containers, ...shipments]);
  const items = [
    ...released,
    ...remedies
      .flatMap((trouble) => topicsOf(trouble, movement))
      .flatMap((topic) => close([...containers, ...shipments], topic)),
    // Tracking ends a delivered container's customs hold, and knows nothing of a shipment's delivery.
    ...(milestone === "delivered" ? close(shipments, "hold:customs") : []),
  ];
  if (items.length === 0) return notices;
  return [
    ...notices,
    {
      level: "info",
      code: released.length > 0 ? "x12.shipment-released" : "x12.shipment-progress",
      message,
      ...facts,
      items,
    },
  ];
}

export function movementNotices(
  movements: readonly Movement[],
  shipment: Shipment,
  { sentAt }: Transmission,
): MovementNotice[] {
  const zone = leadingMovement(movements)?.zone;
  // The reason given with an estimate is so today, not on the day estimated.
  return movements.flatMap((movement) =>
    noticesOf(movement, shipment, movement.isExpected ? sentAt : timeIn(zone, movement)),
  );
}
