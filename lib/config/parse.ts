import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { core } from "zod";
import type { FindBase } from "../formats/x12/guides/check.ts";
import { UsageError } from "../report/usage-error.ts";
import { DEFAULT_CONFIG_FILE } from "./default-file.ts";
import { resolveGuide } from "./guides.ts";
import { readJson } from "./read-json.ts";
import { type Config, configSchema } from "./schema.ts";
import { webhookClashes } from "./subscriptions.ts";

/** Without `findBase`, a guide that extends another is left as it was written. */
export function parseConfigWith(findBase: FindBase | undefined, input: unknown, file?: string): Config {
  const result = configSchema.safeParse(input);
  const problems =
    result.error?.issues.map(({ path, message }) => `${core.toDotPath(path) || "(top level)"}: ${message}`) ?? [];
  for (const [index, partner] of result.data?.partners.entries() ?? []) {
    partner.guides = partner.guides.map((guide, place) => {
      try {
        return resolveGuide(guide, dirname(file ?? "."), findBase);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        problems.push(`partners[${index}].guides[${place}]: ${error.message.replaceAll("\n", "\n  ")}`);
        return guide;
      }
    });
  }
  if (result.success) problems.push(...webhookClashes(result.data));
  if (result.success && problems.length === 0) return result.data;
  throw new UsageError(
    `${file ?? "The configuration"} is not valid:\n${problems.map((problem) => `  ${problem}`).join("\n")}`,
  );
}

export function parseConfigFile(findBase: FindBase | undefined, file?: string): Config {
  if (file === undefined && !existsSync(DEFAULT_CONFIG_FILE)) return parseConfigWith(findBase, {});
  const path = file ?? DEFAULT_CONFIG_FILE;
  return parseConfigWith(findBase, readJson(path), path);
}
