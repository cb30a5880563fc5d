import { resolve } from "node:path";
import { checkGuide, type FindBase } from "../formats/x12/guides/check.ts";
import { readJson } from "./read-json.ts";
import type { Partner } from "./schema.ts";

type ListedGuide = Partner["guides"][number];

/** Checks a guide, and puts a JSON file's content in its path's place. Any other name is a built-in guide's. */
export function resolveGuide(guide: ListedGuide, folder: string, findBase: FindBase | undefined): ListedGuide {
  const isPath = typeof guide === "string" && /\.json$/i.test(guide);
  const content = isPath ? readJson(resolve(folder, guide)) : guide;
  return checkGuide(content, isPath ? guide : undefined, findBase) as ListedGuide;
}
