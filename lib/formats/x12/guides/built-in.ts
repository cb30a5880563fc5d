import { quote } from "../../../report/text.ts";
import { UsageError } from "../../../report/usage-error.ts";
import { GUIDE_NAMES, manifestOf } from "../catalogue.ts";
import type { Guide, GuideSegment } from "../definitions/guide.ts";
import { designator } from "../definitions/segment.ts";
import type { SetDefinition } from "../definitions/set.ts";
import * as SETS from "../sets/definitions.ts";
import { type CompiledElement, type CompiledRule, compileStructure, type Slot } from "../validation/compile.ts";

const DEFINITIONS: ReadonlyMap<string, Pick<SetDefinition, "structure" | "guides">> = new Map(
  Object.entries(SETS).map(([name, definition]) => [name.replace("SET_", ""), definition]),
);

/** A built-in guide by its name, or by a set's id that set's own definition, written as a guide. */
export function builtInGuide(name: string): Guide {
  const named = [...DEFINITIONS.values()].flatMap(({ guides = [] }) => guides).find((guide) => guide.name === name);
  if (named !== undefined) return named;
  const structure = DEFINITIONS.get(name)?.structure;
  if (structure === undefined) {
    const names = [...GUIDE_NAMES, ...DEFINITIONS.keys()].join(", ");
    throw new UsageError(`There is no built-in guide or set named ${quote(name)}. These are: ${names}.`);
  }
  const segments = compileStructure(structure).slots.map(entryOf);
  return { name: `base-${name}`, title: manifestOf(name)?.title, set: name, segments };
}

/** It has no code lists, because a definition's lists give meanings and do not claim to be whole. */
function entryOf({ id, title, required, max, elements: { parts, rules }, members }: Slot): GuideSegment {
  const lines = parts.flatMap((part, position) => {
    if (part === undefined) return [];
    if (part.components === undefined) return [[designator(id, position), lineOf(part, isRuled(position, rules))]];
    return part.components.parts.flatMap((component, at) =>
      component ? [[designator(id, position, at), lineOf(component, false)]] : [],
    );
  });
  return {
    id,
    title,
    usage: required ? "M" : "O",
    ...maxOf(max),
    elements: Object.fromEntries(lines),
    ...(rules.length > 0 && { rules: rules.map(ruleOf) }),
    ...(members.length > 0 && { loop: members.map(entryOf) }),
  };
}

export function maxOf(max: number): Pick<GuideSegment, "max"> {
  return max === 1 ? {} : { max: max === Infinity ? ">1" : max };
}

export function isRuled(position: number, rules: readonly CompiledRule[]): boolean {
  return rules.some(({ positions }) => positions.includes(position));
}

export function lineOf(
  { required, type, min, max }: Pick<CompiledElement, "required" | "type" | "min" | "max">,
  isConditional: boolean,
): string {
  return `${required ? "M" : isConditional ? "X" : "O"} ${type} ${min}/${max}`;
}

export function ruleOf({ kind, positions }: CompiledRule): string {
  return kind + positions.map((position) => designator("", position)).join("");
}
