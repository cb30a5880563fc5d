import { byPosition } from "../data.ts";
import type { Guide, GuideSegment } from "../definitions/guide.ts";
import {
  type Element,
  type Elements,
  parseAttributes,
  type SegmentDefinition,
  type Shape,
} from "../definitions/segment.ts";
import type { Use } from "../definitions/structure.ts";
import { SoundShapes } from "./shapes.ts";

// A set's definition and a guide are compiled to one form, so that one validator serves both.

export interface CodeList {
  has(code: string): boolean;
  keys(): Iterable<string>;
}

export interface CompiledElement extends Shape {
  /** For messages: `equipment serial`. */
  label: string | undefined;
  number: number | undefined;
  codes: CodeList | undefined;
  /** All the codes we know, of which a guide may use only some. */
  knownCodes: CodeList | undefined;
  components: CompiledParts | undefined;
  isEssential: boolean;
}

export interface CompiledRule {
  kind: string;
  positions: readonly number[];
  /** The positions as bits, from `bitOf`. */
  mask: number;
}

/** The elements of a segment, or the components of a composite. */
export interface CompiledParts {
  /** By position. */
  parts: readonly (CompiledElement | undefined)[];
  /** The parts as the set's own definition has them, to name what a guide leaves out. */
  known: readonly (CompiledElement | undefined)[];
  rules: readonly CompiledRule[];
  sound: SoundShapes;
}

/** One place where a segment may stand, with what is allowed there. */
export interface Slot {
  id: string;
  title: string | undefined;
  required: boolean;
  max: number;
  elements: CompiledParts;
  /** It takes only segments with one of these qualifiers. */
  when: { position: number; codes: ReadonlySet<string> } | undefined;
  /** The rest of its loop. Empty for a lone segment. */
  members: readonly Slot[];
  /** Where it goes in business data. A guide's slots have none. */
  target: { name: string; use: Use } | undefined;
}

export interface CompiledSegments {
  slots: readonly Slot[];
  /** Every segment that it places anywhere. */
  ids: ReadonlySet<string>;
}

export type Dictionary = ReadonlyMap<string, SegmentDefinition>;

/** Every segment of a set, by id. */
export function dictionaryOf(use: Use, found = new Map<string, SegmentDefinition>()): Dictionary {
  if (!found.has(use.segment.id)) found.set(use.segment.id, use.segment);
  for (const child of Object.values(use.children)) dictionaryOf(child, found);
  return found;
}

/** `equipmentSerial` gives `equipment serial`. */
export function labelOf(name: string): string {
  return name.replace(/[A-Z]|\d+/g, (start) => ` ${start.toLowerCase()}`);
}

export function compileElements(elements: Elements, rules: readonly string[]): CompiledParts {
  const parts = byPosition(elements).map((named) => named && compileElement(labelOf(named.name), named.element));
  return compiledParts(parts, parts, rules.map(compileRule));
}

function compiledParts(
  parts: CompiledParts["parts"],
  known: CompiledParts["known"],
  rules: readonly CompiledRule[],
): CompiledParts {
  return { parts, known, rules, sound: new SoundShapes() };
}

function compileElement(label: string, element: Element): CompiledElement {
  if ("components" in element)
    return compiledComposite(element.required, label, compileElements(element.components, element.rules));
  const { required, type, min, max, number, codes, isEssential = false } = element;
  return { required, type, min, max, label, number, codes, knownCodes: codes, components: undefined, isEssential };
}

function compiledComposite(required: boolean, label: string | undefined, components: CompiledParts): CompiledElement {
  return {
    required,
    type: "AN",
    min: 0,
    max: 0,
    label,
    number: undefined,
    codes: undefined,
    knownCodes: undefined,
    components,
    isEssential: false,
  };
}

function compileRule(rule: string): CompiledRule {
  const positions = (rule.match(/\d\d/g) ?? []).map(Number);
  return { kind: rule.charAt(0), positions, mask: positions.reduce((mask, position) => mask | bitOf(position), 0) };
}

/** A position as one bit of a set. Those from 30 on share theirs. */
export function bitOf(position: number): number {
  return 1 << Math.min(position, 30);
}

function withIds(slots: readonly Slot[]): CompiledSegments {
  const idsOf = (slot: Slot): string[] => [slot.id, ...slot.members.flatMap(idsOf)];
  return { slots, ids: new Set(slots.flatMap(idsOf)) };
}

/** The beginning segment comes first, as a sibling of the rest: a set is not a loop that can repeat. */
export function compileStructure(structure: Use): CompiledSegments {
  const root = compileUse("", structure);
  return withIds(root.id === "" ? root.members : [{ ...root, required: true, members: [] }, ...root.members]);
}

function compileUse(name: string, use: Use): Slot {
  const { id, title, elements, rules } = use.segment;
  return {
    id,
    title,
    required: use.required,
    max: use.max,
    elements: compileElements(elements, rules),
    when: undefined,
    members: Object.entries(use.children).map(([childName, child]) => compileUse(childName, child)),
    target: { name, use },
  };
}

/** The dictionary lends a guide its titles and element numbers, and nothing else. */
export function compileGuide(guide: Guide, dictionary: Dictionary): CompiledSegments {
  return withIds(guide.segments.map((entry) => compileEntry(entry, dictionary)));
}

/** `O ID 1/2 = A AC` gives what stands before the sign, and the codes after it. */
export function splitCodes(line: string): [head: string, codes: ReadonlySet<string> | undefined] {
  const [head = "", codes] = line.split(" = ");
  return [head, codes === undefined ? undefined : new Set(codes.trim().split(/\s+/))];
}

function compileEntry(entry: GuideSegment, dictionary: Dictionary): Slot {
  const definition = dictionary.get(entry.id);
  const [qualifier, qualifiers] = splitCodes(entry.when ?? "");
  return {
    id: entry.id,
    title: entry.title ?? definition?.title,
    required: entry.usage === "M",
    max: entry.max === ">1" ? Infinity : (entry.max ?? 1),
    elements: compileEntryElements(entry, compileElements(definition?.elements ?? {}, []).parts),
    when: qualifiers && { position: Number(qualifier.slice(-2)), codes: qualifiers },
    members: (entry.loop ?? []).map((member) => compileEntry(member, dictionary)),
    target: undefined,
  };
}

function compileEntryElements(entry: GuideSegment, known: CompiledParts["known"]): CompiledParts {
  const parts: (CompiledElement | undefined)[] = [];
  for (const [key, line] of Object.entries(entry.elements)) {
    const [position = 0, component] = key.slice(entry.id.length).split("-").map(Number);
    const base = known[position];
    if (component === undefined) {
      // A guide may give a composite as a simple element, meaning its first component.
      parts[position] = compileLine(line, base?.components?.parts[1] ?? base);
      continue;
    }
    const inner = base?.components?.parts ?? [];
    const components = [...(parts[position]?.components?.parts ?? [])];
    components[component] = compileLine(line, inner[component]);
    const required = (base?.required ?? false) && components.some((part) => part?.required);
    const rules = base?.components?.rules ?? [];
    parts[position] = compiledComposite(required, base?.label, compiledParts(Array.from(components), inner, rules));
  }
  return compiledParts(Array.from(parts), known, (entry.rules ?? []).map(compileRule));
}

function compileLine(line: string, base: CompiledElement | undefined): CompiledElement {
  const [attributes, codes] = splitCodes(line);
  const { required, type, min, max } = parseAttributes(attributes);
  return {
    required,
    type,
    min,
    max,
    label: base?.label,
    number: base?.number,
    codes,
    knownCodes: base?.codes,
    components: undefined,
    isEssential: false,
  };
}
