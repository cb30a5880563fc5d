import { UsageError } from "../../report/usage-error.ts";
import { manifestOf, setOfGuide } from "./catalogue.ts";
import { type Guide, isExtension } from "./definitions/guide.ts";
import type { SetDefinition } from "./definitions/set.ts";
import * as COMMON_SEGMENTS from "./dictionary/segments.ts";
import {
  type CompiledSegments,
  compileGuide,
  compileStructure,
  type Dictionary,
  dictionaryOf,
} from "./validation/compile.ts";

/** How to read one kind of set. */
export interface CompiledSet {
  /** Absent for a set that we have no definition of. */
  base?: { definition: SetDefinition; expected: CompiledSegments; groups: readonly string[] };
  guide?: { definition: Guide; expected: CompiledSegments; checks: readonly string[] };
  dictionary: Dictionary;
}

const COMMON: Dictionary = new Map(Object.values(COMMON_SEGMENTS).map((segment) => [segment.id, segment]));
const UNKNOWN: CompiledSet = { dictionary: COMMON };

// Kept for the life of the process, which may read many small files.
const loadedSets = new Map<string, CompiledSet>();
const guidedSets = new WeakMap<Guide, CompiledSet>();

/** Gives nothing to wait for if the set is loaded already, or is one that we do not know. */
export function loadSet(setId: string): Promise<void> | undefined {
  const manifest = loadedSets.has(setId) ? undefined : manifestOf(setId);
  return manifest?.load().then(({ definition }) => {
    loadedSets.set(setId, {
      base: { definition, expected: compileStructure(definition.structure), groups: manifest.groups },
      dictionary: new Map([...COMMON, ...dictionaryOf(definition.structure)]),
    });
  });
}

/**
 * Finds a set that `loadSet` has loaded, under one partner's guides. Of two guides for one set, the later applies.
 * A guide given as an object has already passed `checkGuide`.
 */
export function setFinder(guides: readonly (string | object)[] = []): (setId: string) => CompiledSet {
  const given = guides as readonly (string | Guide)[];
  if (given.some(isExtension))
    throw new UsageError("A guide that extends another must go through check() or a loaded configuration.");
  const bySet = new Map(given.map((guide) => [typeof guide === "string" ? setOfGuide(guide) : guide.set, guide]));
  return (setId) => {
    const [set, chosen] = [loadedSets.get(setId) ?? UNKNOWN, bySet.get(setId)];
    const guide = typeof chosen === "string" ? builtIn(set, chosen) : chosen;
    return guide === undefined ? set : (guidedSets.get(guide) ?? underGuide(set, guide));
  };
}

function builtIn({ base }: CompiledSet, name: string): Guide | undefined {
  return base?.definition.guides?.find((guide) => guide.name === name);
}

function underGuide(set: CompiledSet, definition: Guide): CompiledSet {
  // A JSON guide written before `checks` existed got a built-in guide's checks by taking its name.
  const checks = definition.checks ?? builtIn(set, definition.name)?.checks ?? [];
  const guided = { ...set, guide: { definition, expected: compileGuide(definition, set.dictionary), checks } };
  guidedSets.set(definition, guided);
  return guided;
}
