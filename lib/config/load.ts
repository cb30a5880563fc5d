import { builtInGuide } from "../formats/x12/guides/built-in.ts";
import { parseConfigFile, parseConfigWith } from "./parse.ts";
import type { Config } from "./schema.ts";

// For callers that cannot wait, such as a CDK construct. Importing this loads every X12 set: commands use `openConfig`.

/**
 * Checks a configuration, fills in its defaults, and reads in its guide files, which are found beside `file`.
 * Each error names its key.
 */
export function parseConfig(input: unknown, file?: string): Config {
  return parseConfigWith(builtInGuide, input, file);
}

/** With no file named and no default file, there is one partner, `local`, that may send anything. */
export function loadConfig(file?: string): Config {
  return parseConfigFile(builtInGuide, file);
}
