import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReadOptions } from "../../lib/formats/format.ts";
import { GUIDE_NAMES } from "../../lib/formats/x12/catalogue.ts";
import { check } from "../../lib/reading/check.ts";
import { FORMAT_IDS } from "../../lib/report/report.ts";
import { Dice } from "../inputs/dice.ts";
import { damageBytes, damageText } from "./mutations.ts";

export interface FuzzCase {
  bytes: Buffer;
  options: ReadOptions;
  /** The size of the pieces that the bytes arrive in, which must change nothing. */
  pieceBytes: number;
}

const SAMPLES_BY_FORMAT: readonly string[][] = FORMAT_IDS.map((format) => {
  const folder = join(import.meta.dirname, "../../samples", format);
  return readdirSync(folder)
    .sort()
    .map((name) => readFileSync(join(folder, name), "utf8"));
});
const SAMPLES: readonly string[] = SAMPLES_BY_FORMAT.flat();

/** The same seed and samples always give the same case. */
export async function fuzzCase(seed: number): Promise<FuzzCase> {
  const dice = new Dice(seed);
  const family = dice.chance(0.3) ? dice.pick(SAMPLES_BY_FORMAT) : SAMPLES;
  const sample = dice.pick(family);
  const relatives = SAMPLES_BY_FORMAT.find((samples) => samples.includes(sample)) ?? SAMPLES;
  const other = dice.pick(dice.chance(0.8) ? relatives : SAMPLES);
  const bytes = damageBytes(damageText(sample, other, dice), other, dice);
  const options: ReadOptions = {
    guides: GUIDE_NAMES.filter(() => dice.chance(0.25)),
    senderIds: dice.chance(0.03) ? ["NOBODY"] : undefined,
    acknowledgements: {
      functional: dice.pick(["997", "999", "none"] as const),
      interchange: dice.pick(["when-needed", "always"] as const),
    },
  };
  if (dice.chance(0.3)) options.severities = await forgiving(bytes, options);
  return { bytes, options, pieceBytes: dice.between(1 + (bytes.length >> 6), 1 + bytes.length) };
}

/** A partner may lower any error to a warning, and the worst documents then reach the table. */
async function forgiving(bytes: Buffer, options: ReadOptions): Promise<ReadOptions["severities"]> {
  const reports = await check(bytes, options);
  const findings = reports.flatMap((report) => [report, ...report.documents]).flatMap(({ findings }) => findings);
  return Object.fromEntries(findings.map(({ code }) => [code, "warning"]));
}
