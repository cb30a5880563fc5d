import type { Config } from "../config/schema.ts";

/** Loading every code takes longer than checking a small file, so it is done only when there are some to look up. */
export async function printConfigWarnings(config: Config): Promise<void> {
  if (config.partners.every(({ severities }) => Object.keys(severities).length === 0)) return;
  const { configWarnings } = await import("../config/warnings.ts");
  for (const warning of configWarnings(config)) console.error(`Warning: ${warning}`);
}
