import type { Assembler, Strays } from "../../../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../../../fixed-width/layout.ts";
import { type Group, group, list, merged, one, type Slot } from "../../../../fixed-width/structure.ts";
import { negate } from "../../../../values/decimal.ts";
import * as records from "./layouts.ts";

const { QP10, QP20, QP30, QP32, QP33, QP40, QP65, QP70, QP71, QP72, QP75, QP76, WP10, WP20 } = records;

/** Tariff numbers, the descriptions they apply to, and those descriptions' marks. */
export interface Commodity {
  tariffs?: DataOf<typeof QP70>[];
  descriptions?: DataOf<typeof QP71>[];
  marks?: DataOf<typeof QP72>[];
}

function party<Name, Address, Telephone>(
  name: Layout<Name>,
  address: Layout<Address>,
  telephone: Layout<Telephone>,
): Group<Name & Address & Telephone> {
  return group(name, [merged(group(address, [merged(telephone)]))]) as Group<Name & Address & Telephone>;
}

const CONTAINER = group(QP65, [
  // No one record starts a commodity, so the lines are read as one list and `finishInBond` divides it.
  list("commodities", [QP70, QP71, QP72]) as Slot<{ commodities?: Commodity[] }>,
  list("hazardousMaterials", group(QP75, [list("notes", QP76, { max: 2 })]), { max: 99 }),
]);

const DETAILS = group(QP40, [
  one("shipper", party(records.QP50, records.QP51, records.QP52), { required: true }),
  one("consignee", party(records.QP55, records.QP56, records.QP57), { required: true }),
  list("notifyParties", party(records.QP60, records.QP61, records.QP62), { max: 3 }),
  list("containers", CONTAINER, { required: true, max: 999 }),
]);

const BILL = group(QP30, [
  one("secondaryNotifyParties", QP32),
  list("references", QP33, { max: 999 }),
  merged(DETAILS),
]);

export const IN_BOND = group(QP10, [one("conveyance", QP20), list("bills", BILL, { max: 9999 })]);
export const EVENT = group(WP10, [merged(WP20, { required: true })]);

export type InBond = DataOf<typeof IN_BOND> & Strays;
export type Bill = DataOf<typeof BILL>;
export type Container = DataOf<typeof CONTAINER>;
export type InBondEvent = DataOf<typeof EVENT> & Strays;

/**
 * A response returns only some of the records it was sent, so nothing is required in it, and a record that only
 * continues another (a QP65 under a QP40, a QP52 under a QP51) may come without it.
 */
export function echoed<Data>({ head, slots, anyOrder }: Group<Data>): Group<Data> {
  return { head, anyOrder, slots: slots.flatMap(echoedSlots) };
}

function echoedSlots(slot: Slot): Slot[] {
  const choices = slot.choices.map(echoed);
  if (slot.key !== undefined) return [{ ...slot, required: false, choices }];
  const heads = choices.map((choice) => ({ ...choice, slots: [] }));
  return [{ ...slot, required: false, choices: heads }, ...choices.flatMap(({ slots }) => slots)];
}

/** Completes what the record grammar cannot say: where each commodity starts, and a flashpoint's sign. */
export function finishInBond(assembler: Assembler<DataOf<typeof IN_BOND>>): InBond {
  const inBond = assembler.finish();
  let layouts: Map<object, Layout> | undefined;
  for (const bill of inBond.bills ?? []) {
    for (const container of bill.containers ?? []) {
      layouts ??= new Map(assembler.records.map(({ data, layout }) => [data, layout]));
      if (container.commodities) container.commodities = divideCargo(container.commodities, layouts);
      for (const material of container.hazardousMaterials ?? []) {
        if (material.flashpointSign?.code === "N") material.flashpoint &&= negate(material.flashpoint);
      }
    }
  }
  return inBond;
}

/** Tariff numbers apply to every description up to the next tariff number. */
function divideCargo(lines: readonly object[], layouts: ReadonlyMap<object, Layout>): Commodity[] {
  const commodities: Commodity[] = [];
  let current: Commodity | undefined;
  for (const line of lines) {
    const layout = layouts.get(line);
    if (current === undefined || (layout === QP70 && (current.descriptions ?? current.marks))) {
      current = {};
      commodities.push(current);
    }
    const key = layout === QP70 ? "tariffs" : layout === QP71 ? "descriptions" : "marks";
    const kept: object[] = current[key] ?? [];
    kept.push(line);
    current[key] = kept;
  }
  return commodities;
}
