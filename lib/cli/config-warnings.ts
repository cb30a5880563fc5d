import type { Config } from "../config/schema.ts";
import { configWarnings } from "../config/warnings.ts";

export function printConfigWarnings(config: Config): void {
  for (const warning of configWarnings(config)) console.error(`Warning: ${warning}`);
}
