import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { DEFAULT_CONFIG_FILE } from "../config/default-file.ts";
import type { ReadOptions } from "../formats/format.ts";
import { printable, quote } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";

export interface CheckFlags {
  json?: boolean;
  guide?: string[];
  config?: string;
  partner?: string;
}

export interface CheckSettings {
  options: ReadOptions;
  receipts: boolean;
}

const NO_PARTNER: CheckSettings = { options: {}, receipts: true };

/** The partner's settings, with `--guide` in place of its guides. */
export async function settingsFor({ config, partner, guide = [] }: CheckFlags): Promise<CheckSettings> {
  const hasConfig = config !== undefined || partner !== undefined || existsSync(DEFAULT_CONFIG_FILE);
  const { options, receipts } = hasConfig ? await partnerSettings(config, partner) : NO_PARTNER;
  if (guide.length === 0) return { options, receipts };
  return { options: { ...options, guides: await Promise.all(guide.map(loadGuide)) }, receipts };
}

/** The schema library takes longer to load than a small file does to check, so only a user's own guide loads it. */
async function loadGuide(name: string): Promise<string | object> {
  if (/\.json$/i.test(name)) {
    const { readJson } = await import("../config/read-json.ts");
    return (await import("../formats/x12/guides/check.ts")).prepareGuide(readJson(resolve(name)), name);
  }
  (await import("../formats/x12/catalogue.ts")).setOfGuide(name);
  return name;
}

async function partnerSettings(file: string | undefined, id: string | undefined): Promise<CheckSettings> {
  const { openConfig } = await import("../config/open.ts");
  const { readOptionsOf } = await import("../config/read-options.ts");
  const { printConfigWarnings } = await import("./config-warnings.ts");
  const config = await openConfig(file);
  printConfigWarnings(config);
  const { partners } = config;
  if (id === undefined && partners.length > 1) return NO_PARTNER;
  const partner = partners.find((candidate) => id === undefined || candidate.id === id);
  if (partner === undefined) {
    const known = printable(partners.map((candidate) => candidate.id).join(", "));
    throw new UsageError(`There is no partner ${quote(id ?? "")}. The partners are: ${known}.`);
  }
  return { options: readOptionsOf(partner), receipts: partner.acknowledgements.receipts };
}
