import { quote } from "../../report/text.ts";
import { UsageError } from "../../report/usage-error.ts";
import type { Guide } from "./definitions/guide.ts";
import type { SetManifest } from "./definitions/set.ts";
import * as SETS from "./sets/index.ts";

export const MANIFESTS: readonly SetManifest[] = Object.values(SETS);
export const GUIDE_NAMES: readonly string[] = MANIFESTS.flatMap(({ guides = [] }) => guides);

type DataOfSet<Manifest extends SetManifest> = Awaited<ReturnType<Manifest["load"]>>["definition"] extends {
  describe(...given: never): { data: infer Data };
}
  ? Data
  : never;

/** The type of each set's `data`, by its id. */
export type X12DataTypes = { [Manifest in (typeof SETS)[keyof typeof SETS] as Manifest["id"]]: DataOfSet<Manifest> };

export function manifestOf(setId: string): SetManifest | undefined {
  return MANIFESTS.find(({ id }) => id === setId);
}

/** The id of the set that a built-in guide is for. An unknown name is refused. */
export function setOfGuide(name: string): string {
  const manifest = MANIFESTS.find(({ guides }) => guides?.includes(name));
  if (manifest !== undefined) return manifest.id;
  const names = GUIDE_NAMES.join(", ");
  throw new UsageError(`There is no guide named ${quote(name)}. Give the path of a JSON file, or one of: ${names}.`);
}

/** Loads every set. */
export async function builtInGuides(): Promise<Guide[]> {
  const loaded = await Promise.all(MANIFESTS.map((manifest) => manifest.load()));
  return loaded.flatMap(({ definition }) => definition.guides ?? []);
}
