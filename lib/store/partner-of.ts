import type { Config, Partner } from "../config/schema.ts";
import { splitKey } from "./objects.ts";

/** Stands for the partner of a file outside every partner's folder. It is not a valid partner id. */
export const NO_PARTNER = "(none)";

/** A file's partner is its folder, never its content. */
export function partnerOf(config: Config, key: string): Partner | undefined {
  const { folder } = splitKey(key);
  return config.partners.find(({ id }) => id === folder);
}
