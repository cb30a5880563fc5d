import { isExtension } from "../formats/x12/definitions/guide.ts";
import { parseConfigFile } from "./parse.ts";
import type { Config } from "./schema.ts";

/** Gives what `loadConfig` does, but loads the X12 sets only if some guide extends one. */
export async function openConfig(file?: string): Promise<Config> {
  const config = parseConfigFile(undefined, file);
  const needsSets = config.partners.some(({ guides }) => guides.some(isExtension));
  return needsSets ? (await import("./load.ts")).loadConfig(file) : config;
}
