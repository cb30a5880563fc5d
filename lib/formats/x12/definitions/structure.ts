import { type Elements, type PlainElement, type SegmentDefinition, segment, type Values } from "./segment.ts";

/** A segment at one place in a set. With children, it is the first segment of a loop. */
export interface Use<
  Fields extends Elements = Elements,
  Members extends Children = Children,
  IsList extends boolean = boolean,
> {
  readonly segment: SegmentDefinition<Fields>;
  readonly children: Members;
  readonly max: number;
  readonly required: boolean;
  readonly isList: IsList;
}

/** By business name, in the order that the segments come. No name may also be an element of the loop's first segment. */
export interface Children {
  readonly [name: string]: Use;
}

type NoChildren = Record<never, never>;

/** A segment that no definition places, as it was sent. */
export interface PlainSegment {
  id: string;
  elements: PlainElement[];
}

/** The business data of a use: its segment's elements, then its children. An empty list is absent. */
export type DataOf<Part extends Use> = Values<Part["segment"]["elements"]> & {
  -readonly [Name in keyof Part["children"]]?: Part["children"][Name]["isList"] extends true
    ? DataOf<Part["children"][Name]>[]
    : DataOf<Part["children"][Name]>;
} & { otherSegments?: PlainSegment[] };

/** At most once: an object in the data. A whole set is `one(beginningSegment, { … })`, without ST and SE. */
export function one<Fields extends Elements, Members extends Children = NoChildren>(
  segment: SegmentDefinition<Fields>,
  children?: Members,
): Use<Fields, NoInfer<Members>, false> {
  return { segment, children: children ?? ({} as Members), max: 1, required: false, isList: false };
}

/** A repeating segment or, with children, a loop: a list in the data. `Infinity` stands for `>1`. */
export function many<Fields extends Elements, Members extends Children = NoChildren>(
  segment: SegmentDefinition<Fields>,
  max: number,
  children?: Members,
): Use<Fields, NoInfer<Members>, true> {
  return { segment, children: children ?? ({} as Members), max, required: false, isList: true };
}

/** A whole set whose first segment is optional, so that every segment is a child. */
export function sequence<Members extends Children>(children: Members): Use<NoChildren, Members, false> {
  return one(segment("", "", {}), children);
}

/** Without a guide, its absence is a warning. */
export function required<Part extends Use>(use: Part): Part {
  return { ...use, required: true };
}
