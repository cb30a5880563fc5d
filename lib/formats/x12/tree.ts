import { plainSegment, readElement, readElements } from "./data.ts";
import type { Element, ValueOf } from "./definitions/segment.ts";
import type { DataOf, Use } from "./definitions/structure.ts";
import { type Segment, textAt } from "./syntax/segment.ts";

type FieldsOf<Part extends Use> = Part["segment"]["elements"];
type FieldName<Part extends Use> = keyof FieldsOf<Part> & string;
type ChildName<Part extends Use> = keyof Part["children"] & string;

/** What a rule's finding points at: a segment, or one of its elements. */
export interface ElementRef {
  segment: Segment;
  element?: Element;
}

const NONE: readonly never[] = [];

/** A segment in its place in a set, with the rest of its loop. It converts only what is asked for. */
export class Node<Part extends Use = Use> {
  readonly name: string;
  readonly use: Part;
  readonly segment: Segment;
  children: Node[] | undefined;
  /** Segments that came inside this loop and have no place in the definition. */
  strays: Segment[] | undefined;

  constructor(name: string, use: Part, segment: Segment) {
    this.name = name;
    this.use = use;
    this.segment = segment;
  }

  adopt(child: Node): Node {
    if (this.children === undefined) this.children = [child];
    else this.children.push(child);
    return child;
  }

  keep(stray: Segment): void {
    this.strays ??= [];
    this.strays.push(stray);
  }

  /** An element as it was sent, less padding, or the empty string. The cheap way to compare a code. */
  text(field: FieldName<Part>): string {
    return textAt(this.segment, this.#element(field).position);
  }

  /** An element as it appears in business data. */
  value<Name extends FieldName<Part>>(field: Name): ValueOf<FieldsOf<Part>[Name]> | undefined {
    const text = this.text(field);
    if (text === "") return undefined;
    return readElement(this.#element(field), text, this.segment) as ValueOf<FieldsOf<Part>[Name]> | undefined;
  }

  all<Name extends ChildName<Part>>(name: Name): readonly Node<Part["children"][Name]>[] {
    let found: Node[] | undefined;
    for (const child of this.children ?? NONE) {
      if (child.name !== name) continue;
      if (found === undefined) found = [child];
      else found.push(child);
    }
    return (found ?? NONE) as Node<Part["children"][Name]>[];
  }

  first<Name extends ChildName<Part>>(name: Name): Node<Part["children"][Name]> | undefined {
    return this.children?.find((child) => child.name === name) as Node<Part["children"][Name]> | undefined;
  }

  /** Where a finding about this segment, or about one of its elements, should point. */
  at(field?: FieldName<Part>): ElementRef {
    return { segment: this.segment, element: field && this.#element(field) } as ElementRef;
  }

  /** Everything in and under this node. Nothing that was sent is left out. */
  data(): DataOf<Part> {
    const data = readElements(this.use.segment.elements, this.segment);
    for (const child of this.children ?? NONE) {
      const siblings = data[child.name] as unknown[] | undefined;
      if (!child.use.isList) data[child.name] = child.data();
      else if (siblings === undefined) data[child.name] = [child.data()];
      else siblings.push(child.data());
    }
    if (this.strays !== undefined) data.otherSegments = this.strays.map(plainSegment);
    return data as DataOf<Part>;
  }

  #element(field: string): Element {
    return this.use.segment.elements[field] as Element;
  }
}
