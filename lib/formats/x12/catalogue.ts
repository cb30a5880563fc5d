import { quote } from "../../report/text.ts";
import { UsageError } from "../../report/usage-error.ts";
import type { Guide } from "./definitions/guide.ts";
import type { SetDefinition } from "./definitions/set.ts";
import * as SHARED_SEGMENTS from "./dictionary/segments.ts";
import { SETS } from "./sets/index.ts";
import { type Dictionary, dictionaryOf, type Plan, planGuide, planStructure } from "./validation/plan.ts";

export const GUIDES: readonly Guide[] = SETS.flatMap(({ guides }) => guides);

export function builtInGuide(name: string): Guide {
  const guide = GUIDES.find((each) => each.name === name);
  if (guide !== undefined) return guide;
  const names = GUIDES.map((each) => each.name).join(", ");
  throw new UsageError(`There is no guide named ${quote(name)}. Give the path of a JSON file, or one of: ${names}.`);
}

/** How to read one kind of set. */
export interface CompiledSet {
  base: { definition: SetDefinition; plan: Plan } | undefined;
  guide: { definition: Guide; plan: Plan } | undefined;
  dictionary: Dictionary;
}

const SHARED: Dictionary = new Map(Object.values(SHARED_SEGMENTS).map((segment) => [segment.id, segment]));
const UNKNOWN: CompiledSet = { base: undefined, guide: undefined, dictionary: SHARED };

// Compiled when first needed and kept for the life of the process, which may read many small files.
const bareRecipes = new Map<string, CompiledSet>();
const guidedRecipes = new WeakMap<Guide, CompiledSet>();

function bareRecipe(setId: string): CompiledSet {
  let recipe = bareRecipes.get(setId);
  if (recipe !== undefined) return recipe;
  const definition = SETS.find(({ id }) => id === setId);
  if (definition === undefined) return UNKNOWN;
  recipe = {
    base: { definition, plan: planStructure(definition.structure) },
    guide: undefined,
    dictionary: new Map([...SHARED, ...dictionaryOf(definition.structure)]),
  };
  bareRecipes.set(setId, recipe);
  return recipe;
}

/** The sets we know, under the guides of one partner. Of two guides for one set, the later applies. */
export class Catalogue {
  readonly #guides: ReadonlyMap<string, Guide>;

  /** A guide given as an object has already passed `checkGuide`. */
  constructor(guides: readonly (string | object)[] = []) {
    const resolved = guides.map((guide) => (typeof guide === "string" ? builtInGuide(guide) : (guide as Guide)));
    this.#guides = new Map(resolved.map((guide) => [guide.set, guide]));
  }

  recipe(setId: string): CompiledSet {
    const definition = this.#guides.get(setId);
    if (definition === undefined) return bareRecipe(setId);
    let recipe = guidedRecipes.get(definition);
    if (recipe === undefined) {
      const { base, dictionary } = bareRecipe(setId);
      recipe = { base, dictionary, guide: { definition, plan: planGuide(definition, dictionary) } };
      guidedRecipes.set(definition, recipe);
    }
    return recipe;
  }
}
