import type { Layout } from "./layout.ts";

/** A record with the records that nest under it, as a specification's structure map draws them. */
export interface Group<Data = unknown> {
  /** Absent for a document that has no one first record. */
  head: Layout | undefined;
  slots: readonly Slot[];
  /** Its records may come in any order. */
  anyOrder: boolean;
  /** Carries the type of the group's data. It is never set. */
  readonly data?: Data;
}

/** A place in a group for one kind of record, or for a nested group. */
export interface Slot<Data = unknown> {
  /** Absent when the record's fields are merged into the group's own. */
  key: string | undefined;
  /** Alternatives, such as the versions of one record. */
  choices: readonly Group[];
  isList: boolean;
  required: boolean;
  max: number;
  cbp: SlotOptions["cbp"];
  readonly data?: Data;
}

export interface SlotOptions {
  required?: boolean;
  max?: number;
  /** The code CBP answers with when the record is missing, or comes too often. */
  cbp?: { missing?: string; tooMany?: string };
}

type Shape<Data = unknown> = Layout<Data> | Group<Data>;
type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type SlotData<Slots extends readonly Slot[]> = Intersection<NonNullable<Slots[number]["data"]>>;
type ChoiceData<Choice extends Shape | readonly Shape[]> = Choice extends readonly Shape[]
  ? Intersection<NonNullable<Choice[number]["data"]>>
  : NonNullable<(Choice & Shape)["data"]>;

export function group<Head, const Slots extends readonly Slot[]>(
  head: Layout<Head>,
  slots: Slots,
  { anyOrder = false }: { anyOrder?: boolean } = {},
): Group<Head & SlotData<Slots>> {
  return { head, slots, anyOrder };
}

/** A whole document that has no one first record. */
export function sequence<const Slots extends readonly Slot[]>(
  slots: Slots,
  { anyOrder = false }: { anyOrder?: boolean } = {},
): Group<SlotData<Slots>> {
  return { head: undefined, slots, anyOrder };
}

function slot<Data>(
  key: string | undefined,
  choice: Shape | readonly Shape[],
  isList: boolean,
  options: SlotOptions,
): Slot<Data> {
  const choices = [choice]
    .flat()
    .map((shape) => ("slots" in shape ? shape : { head: shape, slots: [], anyOrder: false }));
  const max = isList ? (options.max ?? Number.POSITIVE_INFINITY) : 1;
  return { key, choices, isList, required: options.required ?? false, max, cbp: options.cbp };
}

/** A record that continues the one before it: its fields join the group's own. */
export function merged<const Choice extends Shape | readonly Shape[]>(
  choice: Choice,
  options: SlotOptions = {},
): Slot<ChoiceData<Choice>> {
  return slot(undefined, choice, false, options);
}

export function one<const Key extends string, const Choice extends Shape | readonly Shape[]>(
  key: Key,
  choice: Choice,
  options: SlotOptions = {},
): Slot<{ [K in Key]?: ChoiceData<Choice> }> {
  return slot(key, choice, false, options);
}

export function list<const Key extends string, const Choice extends Shape | readonly Shape[]>(
  key: Key,
  choice: Choice,
  options: SlotOptions = {},
): Slot<{ [K in Key]?: ChoiceData<Choice>[] }> {
  return slot(key, choice, true, options);
}

/** Every layout in a structure, in order, each once. */
export function layoutsOf({ head, slots }: Group): Layout[] {
  const nested = slots.flatMap(({ choices }) => choices.flatMap(layoutsOf));
  return [...new Set(head === undefined ? nested : [head, ...nested])];
}
