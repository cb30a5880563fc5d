import { references } from "../../../../report/reference.ts";
import { plural, quote } from "../../../../report/text.ts";
import { dateTime } from "../../../../values/dates.ts";
import type { Description, SetDefinition, Transmission } from "../../definitions/set.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { isoContainerNumber } from "../../shared/containers.ts";
import { itemMentions, type WithIdentifiers, withIdentifiers } from "../../shared/items.ts";
import { knownCitedIn, type Mention, mentionsOf } from "../../shared/mentions.ts";
import { type WithSegments, withSegments } from "../../shared/plain-segments.ts";
import { effectOfPurpose } from "../../shared/purposes.ts";
import { checkTotals } from "../../shared/totals.ts";
import type { Segment } from "../../syntax/segment.ts";
import type { Node } from "../../tree.ts";
import type { Context } from "./codes.ts";
import { DEEPEST_LEVEL, linksOf, treeOf } from "./hierarchy.ts";
import { type LEVELS, STRUCTURE } from "./structure.ts";

type Notice = DataOf<typeof STRUCTURE>;
type Sent = DataOf<typeof LEVELS>;

/** A shipment, order, tare, pack or item, with the levels inside it. */
export interface ShipmentLevel extends Omit<Sent, "item" | "sublines"> {
  item?: WithIdentifiers<NonNullable<Sent["item"]>>;
  sublines?: WithIdentifiers<NonNullable<Sent["sublines"]>[number]>[];
  levels?: ShipmentLevel[];
}
export type ShipNotice = WithSegments<Omit<Notice, "levels"> & { levels?: ShipmentLevel[] }>;

const HEADINGS = {
  issues: "Ship notice",
  repeats: "Copy of ship notice",
  cancels: "Cancellation of ship notice",
  replaces: "Corrected ship notice",
} as const;

function check(set: Node<typeof STRUCTURE>, context: Context): void {
  const levels = set.all("levels");
  const links = linksOf(levels.map((level) => ({ id: level.text("id"), parentId: level.text("parentId") })));
  for (const [index, level] of levels.entries()) {
    const { fault, isRepeatedId } = links[index] ?? {};
    if (isRepeatedId) {
      const message = `An earlier level also has the id ${quote(level.text("id"))} in HL01.`;
      context.report(level.at("id"), "warning", "x12.level-repeated", message);
    }
    if (fault === undefined) continue;
    const why = fault === "too-deep" ? `that is already ${DEEPEST_LEVEL} levels deep` : "no earlier level has that id";
    const message = `HL02 puts this level under ${quote(level.text("parentId"))}, but ${why}.`;
    context.report(level.at("parentId"), "warning", "x12.level-parent", message);
  }
  checkTotals(set.first("totals"), context, {
    segment: "HL",
    counts: [levels.length, levels.filter((level) => level.first("item")).length],
    element: "SN102",
    quantities: [levels.map((level) => level.first("shipped")?.value("quantity"))],
  });
}

function levelOf({ item, sublines, ...rest }: Sent): ShipmentLevel {
  return Object.assign(
    rest,
    item && { item: withIdentifiers(item) },
    sublines && { sublines: sublines.map(withIdentifiers) },
  );
}

function mentionsOfLevel({
  order,
  item,
  sublines,
  equipment = [],
  marks = [],
  vessels = [],
  references,
  routes,
}: ShipmentLevel): Mention[] {
  // Only an ocean carrier's bill goes by its SCAC.
  const ocean = routes?.find(
    ({ carrierKind, mode }) => carrierKind?.code === "2" && ["O", "S", "VE"].includes(mode?.code ?? ""),
  );
  return [
    ["order", order?.number],
    ...(ocean ? mentionsOf(references, ocean.carrier) : []),
    ...equipment.map(({ prefix, serial }): Mention => ["container", isoContainerNumber(prefix, serial)]),
    ...marks.filter(({ kind }) => kind?.code === "CP").map(({ value }): Mention => ["shipment", value]),
    ...vessels.flatMap(({ name, voyage }): Mention[] => [
      ["vessel", name],
      ["voyage", voyage],
    ]),
    ...itemMentions(item && [item]),
    ...itemMentions(sublines),
  ];
}

function describe(notice: Notice, _: Transmission, segments: readonly Segment[]): Description<ShipNotice> {
  const levels = notice.levels?.map(levelOf) ?? [];
  const [first, ...others] = new Set(levels.flatMap(({ order }) => order?.number ?? []));
  const orders =
    first === undefined ? "" : ` of ${others.length === 0 ? `order ${first}` : plural(others.length + 1, "order")}`;
  const name = [HEADINGS[effectOfPurpose(notice.purpose?.code)], notice.number].filter(Boolean).join(" ");
  return {
    summary: `${name}: ${plural(levels.filter(({ item }) => item).length, "item")}${orders}`,
    occurredAt: dateTime(notice.date, notice.time),
    data: withSegments({ ...notice, levels: notice.levels && treeOf(levels) }, segments),
    references: references([
      ["shipment", notice.number],
      ...knownCitedIn(segments),
      ...levels.flatMap(mentionsOfLevel),
    ]),
  };
}

export const definition = { structure: STRUCTURE, excuses: "other-versions", check, describe } satisfies SetDefinition<
  typeof STRUCTURE
>;
