import type { Coded } from "../../../report/report.ts";

/** Text, a code, a date, a time, a decimal with its point, or an integer with 0 to 9 implied decimals. */
export type ElementType = "AN" | "ID" | "DT" | "TM" | "R" | `N${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

/** Mandatory, optional, or governed by a syntax rule. */
export type Requirement = "M" | "O" | "X";

/** As a specification prints them: `M ID 2/3`. */
export type Attributes = `${Requirement} ${ElementType} ${number}/${number}`;

/**
 * As a specification abbreviates it, with two digits for each element: `P0304`.
 * Paired: all or none. Required: at least one. Exclusion: at most one.
 * Conditional: the first needs all the rest. List conditional: the first needs one of the rest.
 */
export type SyntaxRule = `${"P" | "R" | "E" | "C" | "L"}${string}`;

/** Each code with its meaning. */
export type Codes = Readonly<Record<string, string>>;

export interface Shape {
  readonly required: boolean;
  readonly type: ElementType;
  readonly min: number;
  readonly max: number;
}

export interface SimpleElement<Value = unknown> extends Shape {
  readonly position: number;
  /** Its number in the X12 data element dictionary, which an acknowledgement quotes. */
  readonly number: number;
  readonly codes?: ReadonlyMap<string, Coded>;
  /** Digits that name something, and so stay text. */
  readonly isIdentifier?: true;
  /** It may be left out, but a document in which it cannot be read is rejected. */
  readonly isEssential?: true;
  /** Never set: it carries the type of the element's value in business data. */
  readonly value?: Value;
}

export interface CompositeElement<Value = unknown> {
  readonly position: number;
  readonly required: boolean;
  readonly components: Elements;
  readonly rules: readonly SyntaxRule[];
  readonly value?: Value;
}

export type Element = SimpleElement | CompositeElement;

/** By business name. */
export type Elements = Readonly<Record<string, Element>>;

export interface SegmentDefinition<Fields extends Elements = Elements> {
  readonly id: string;
  readonly title: string;
  readonly elements: Fields;
  readonly rules: readonly SyntaxRule[];
}

/** An element that no definition names: text, or its components, or its repetitions. */
export type PlainElement = string | string[] | { repetitions: (string | string[])[] };

export type ValueOf<Field extends Element> = Exclude<Field["value"], undefined>;

export type Values<Fields extends Elements> = { -readonly [Name in keyof Fields]?: ValueOf<Fields[Name]> } & {
  /** What has no name here, or could not be read as its type, by position: `B414`. */
  otherElements?: Record<string, PlainElement>;
};

export function parseAttributes(attributes: string): Shape {
  const [requirement, type, min, max] = attributes.split(/[ /]/);
  return { required: requirement === "M", type: type as ElementType, min: Number(min), max: Number(max) };
}

/** `N0` gives a number. Everything else gives text: ISO dates and times, and exact decimals. */
export function element<Given extends Attributes>(
  position: number,
  number: number,
  attributes: Given,
): SimpleElement<Given extends `${string} N0 ${string}` ? number : string> {
  return { position, number, ...parseAttributes(attributes) };
}

/** A numeric element that is no count, such as a check digit. It keeps its leading zeros. */
export function identifier(position: number, number: number, attributes: Attributes): SimpleElement<string> {
  return { position, number, ...parseAttributes(attributes), isIdentifier: true };
}

/** An optional element that is the document's own date, number or amount. */
export function essential<Value>(optional: SimpleElement<Value>): SimpleElement<Value> {
  return { ...optional, isEssential: true };
}

/** Gives `{ code, meaning }`. A code outside the list is kept without a meaning. */
export function coded(position: number, number: number, attributes: Attributes, codes: Codes): SimpleElement<Coded> {
  const entries = Object.entries(codes).map(([code, meaning]) => [code, { code, meaning }] as const);
  return { position, number, ...parseAttributes(attributes), codes: new Map(entries) };
}

export function composite<Fields extends Elements>(
  position: number,
  requirement: Requirement,
  components: Fields,
  rules: readonly SyntaxRule[] = [],
): CompositeElement<Values<Fields>> {
  return { position, required: requirement === "M", components, rules };
}

export function segment<Fields extends Elements>(
  id: string,
  title: string,
  elements: Fields,
  rules: readonly SyntaxRule[] = [],
): SegmentDefinition<Fields> {
  return { id, title, elements, rules };
}

/** A segment of the dictionary, with the elements that one set's senders use differently. */
export function amended<Fields extends Elements>(
  base: SegmentDefinition<Fields>,
  changes: Partial<NoInfer<Fields>>,
): SegmentDefinition<Fields> {
  return { ...base, elements: { ...base.elements, ...changes } };
}

/** How specifications refer to an element, `B403`, or to a component, `UIT01-01`. */
export function designator(id: string, position: number, component?: number): string {
  const name = `${id}${String(position).padStart(2, "0")}`;
  return component === undefined ? name : `${name}-${String(component).padStart(2, "0")}`;
}
