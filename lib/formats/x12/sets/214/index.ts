import { references } from "../../../../report/reference.ts";
import type { Description, RuleContext, SetDefinition, SetNotice, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { checkContainerNumber, isoContainerNumber } from "../../shared/containers.ts";
import { kindOfQualifier, knownCitedIn, type Mention, mentionOf } from "../../shared/mentions.ts";
import { movedName, movementNotices, type Shipment } from "../../shared/movement-notices.ts";
import { describeMovements, leadingMovement } from "../../shared/movements.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { type Segment, textAt } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import { movementsOf } from "./movements.ts";
import { STRUCTURE } from "./structure.ts";

type Status = DataOf<typeof STRUCTURE>;
export type InlandStatus = WithSegments<Status>;

/** What carriers write when the shipper gave no number. */
const NO_NUMBER = /^(N\/?A|NS|NONE|UNKNOWN|0+)$/i;

/** Segments that start with an order's number. Later versions have it second, in an OID. */
const ORDER_POSITIONS: ReadonlyMap<string, number> = new Map([
  ["PRF", 1],
  ["SPO", 1],
  ["OID", 2],
]);

/** The carrier's number comes first: a shipper's may cover several loads. */
function shipmentOf({ carrier, carrierReference, shipmentId, reference }: Status): Shipment {
  const given = [carrierReference ?? reference, shipmentId].filter(
    (each) => each !== undefined && !NO_NUMBER.test(each),
  );
  const numbers = [...new Set(given)] as string[];
  const [first, second] = numbers;
  if (first === undefined) return { numbers };
  return {
    numbers,
    name: second === undefined ? `shipment ${first}` : `shipment ${second} (${carrier ?? "carrier's"} ${first})`,
  };
}

function check(set: Node<typeof STRUCTURE>, context: RuleContext): void {
  const statuses = set.all("reports").flatMap((report) => report.all("statuses"));
  const checked = new Set<string | undefined>([undefined]);
  for (const equipment of statuses.flatMap((status) => status.all("equipment"))) {
    const [serial, digit] = [equipment.text("serial"), equipment.text("checkDigit")];
    const number = isoContainerNumber(equipment.text("owner"), serial, digit);
    if (!checked.has(number)) checkContainerNumber(context, equipment.at("serial"), "", number ?? "", digit);
    checked.add(number);
  }
}

function notices(set: Node<typeof STRUCTURE>, transmission: Transmission): SetNotice[] {
  const status = set.data();
  return movementNotices(movementsOf(status), shipmentOf(status), transmission);
}

function describe(status: Status, _: Transmission, segments: readonly Segment[]): Description<InlandStatus> {
  const [movements, shipment] = [movementsOf(status), shipmentOf(status)];
  const containers = new Set(movements.flatMap((movement) => movement.containers));
  return {
    ...describeMovements(movedName(leadingMovement(movements)?.containers ?? [], shipment), movements),
    data: withSegments(status, segments),
    references: references([
      ...shipment.numbers.map((number): Mention => ["shipment", number]),
      mentionOf(kindOfQualifier(status.referenceKind?.code) ?? "shipment", status.reference),
      ...[...containers].map((number): Mention => ["container", number]),
      ...knownCitedIn(segments),
      ...segments.flatMap((segment): Mention[] => {
        const position = ORDER_POSITIONS.get(segment.id);
        return position === undefined ? [] : [["order", textAt(segment, position)]];
      }),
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
