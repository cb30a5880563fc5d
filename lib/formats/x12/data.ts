import { designator, type Element, type Elements, type PlainElement } from "./definitions/segment.ts";
import type { PlainSegment } from "./definitions/structure.ts";
import type { Delimiters } from "./syntax/delimiters.ts";
import { type Segment, unpadded } from "./syntax/segment.ts";
import { readValue } from "./values.ts";

export interface NamedElement {
  name: string;
  element: Element;
}

const indexes = new WeakMap<Elements, readonly (NamedElement | undefined)[]>();

export function byPosition(elements: Elements): readonly (NamedElement | undefined)[] {
  let index = indexes.get(elements);
  if (index === undefined) {
    const built: NamedElement[] = [];
    for (const [name, element] of Object.entries(elements)) built[element.position] = { name, element };
    index = Array.from(built);
    indexes.set(elements, index);
  }
  return index;
}

/** Every element of a segment: under its name if it has one and can be read, and otherwise by position. */
export function readElements(elements: Elements, segment: Segment): Record<string, unknown> {
  return readParts(elements, segment.values, segment, undefined);
}

export function readElement(element: Element, text: string, segment: Segment): unknown {
  if (!("components" in element)) return readValue(element, text);
  const { component, repetition } = segment.delimiters;
  if (repetition !== undefined && text.includes(repetition)) return undefined;
  return readParts(element.components, ["", ...text.split(component)], segment, element.position);
}

/** `composite` is the position of the element whose components these are. */
function readParts(
  elements: Elements,
  parts: readonly string[],
  segment: Segment,
  composite: number | undefined,
): Record<string, unknown> {
  const index = byPosition(elements);
  const data: Record<string, unknown> = {};
  let others: Record<string, PlainElement> | undefined;
  for (let position = 1; position < parts.length; position++) {
    const text = unpadded(parts[position] as string);
    if (text === "") continue;
    const named = index[position];
    const value = named && readElement(named.element, text, segment);
    if (named !== undefined && value !== undefined) {
      data[named.name] = value;
    } else {
      others ??= {};
      const key = designator(segment.id, composite ?? position, composite && position);
      others[key] = plainElement(text, segment.delimiters);
    }
  }
  if (others !== undefined) data.otherElements = others;
  return data;
}

export function plainSegment({ id, values, delimiters, isBinary }: Segment): PlainSegment {
  if (isBinary) return { id, elements: values.slice(1) };
  return { id, elements: values.slice(1).map((text) => plainElement(text, delimiters)) };
}

function plainElement(text: string, { component, repetition }: Delimiters): PlainElement {
  if (repetition === undefined || !text.includes(repetition)) return plainComponents(text, component);
  return { repetitions: text.split(repetition).map((each) => plainComponents(each, component)) };
}

function plainComponents(text: string, separator: string): string | string[] {
  return text.includes(separator) ? text.split(separator).map(unpadded) : unpadded(text);
}
