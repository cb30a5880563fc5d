import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Layout } from "../lib/fixed-width/layout.ts";
import { LAYOUTS as AES } from "../lib/formats/aes/layouts.ts";
import { MANIFESTS } from "../lib/formats/catair/applications/index.ts";
import { LAYOUTS as CATAIR_ENVELOPE } from "../lib/formats/catair/envelope/layouts.ts";
import { loadApplications } from "../lib/formats/catair/manifest.ts";
import { LAYOUTS as PMMANAGE } from "../lib/formats/pmmanage/layouts.ts";
import { plural } from "../lib/report/text.ts";
import type { Job, RecordType } from "./peers/evologi.ts";
import { printResults, printSpeedUp } from "./print.ts";
import { race } from "./race.ts";
import { check, type Input, inputFor, peer } from "./runners.ts";
import type { Bench } from "./section.ts";

const APPLICATIONS = (await Promise.all(MANIFESTS.map(loadApplications))).flat();

const FORMATS = ["pmmanage", "aes", "catair"] as const;
type FixedWidthFormat = (typeof FORMATS)[number];

const RECORD_TYPES: Readonly<Record<FixedWidthFormat, Omit<Job, "path">>> = {
  pmmanage: { types: recordTypes(PMMANAGE), blocks: {} },
  aes: { types: recordTypes(AES), blocks: {} },
  catair: {
    types: recordTypes(CATAIR_ENVELOPE),
    blocks: Object.fromEntries(
      APPLICATIONS.map(({ id, layouts }) => [id, recordTypes([...layouts, ...CATAIR_ENVELOPE])]),
    ),
  },
};

/** Validating each format, and all three in one command, against a parser that only cuts the records into fields. */
export async function fixedWidth(bench: Bench): Promise<void> {
  for (const formats of [...FORMATS.map((format) => [format]), FORMATS]) {
    const size = { records: (500_000 * bench.scale) / formats.length };
    const inputs: Input[] = [];
    const jobs: Job[] = [];
    for (const kind of formats) {
      const input = await inputFor(bench, { kind, size });
      inputs.push(input);
      jobs.push({ path: input.path, ...RECORD_TYPES[kind] });
    }
    const jobsFile = join(bench.folder, "jobs.json");
    await writeFile(jobsFile, JSON.stringify(jobs));
    const count = inputs.reduce((sum, { records }) => sum + records, 0);
    const results = await race(bench, 5, [
      check(...inputs),
      await peer(bench, { name: "@evologi/fixed-width", script: "evologi", args: [jobsFile], count }),
    ]);
    const title = `${formats.join(", ").toUpperCase()}: ${plural(count, "record")}`;
    printResults(title, results, { amount: count, unit: "records" });
    printSpeedUp(...results, 1);
  }
}

/** The peer cuts only the fields that reach our data, and never looks at filler. */
function recordTypes(layouts: readonly Layout[]): RecordType[] {
  return layouts.flatMap(({ fields }) => {
    const id = fields.findLast(({ role }) => role === "id");
    const values = fields.filter(({ role }) => role === "value");
    const cuts = values.map(({ key, start, end }) => ({ property: key, column: start, width: end - start + 1 }));
    return id?.constant && cuts.length > 0 ? [{ id: id.constant, at: id.start - 1, fields: cuts }] : [];
  });
}
