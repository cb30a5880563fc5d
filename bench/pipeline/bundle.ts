import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { FORMAT_IDS, type FormatId } from "../../lib/report/report.ts";
import { BUNDLE } from "../lambda/invoke.ts";
import { invokeOnStub } from "../lambda/on-stub.ts";
import { printTable, printTarget } from "../print.ts";

/** For each format, a sample, and a code that only its reader raises. */
const FORMATS: Readonly<Record<FormatId, { sample: string; code: RegExp }>> = {
  aes: { sample: "response-corrected.txt", code: /"aes\.[a-z-]+"/ },
  pmmanage: { sample: "two-branches.dat", code: /"pmmanage\.[a-z-]+"/ },
  catair: { sample: "c1-released.txt", code: /"catair\.[a-z-]+"/ },
  star: { sample: "parts-return.txt", code: /"star\.[a-z-]+"/ },
  x12: { sample: "315-vessel-departure.edi", code: /"x12\.isa-unpadded"/ },
};

function contentOf(files: readonly string[]): Buffer {
  return Buffer.concat(files.map((file) => readFileSync(new URL(file, BUNDLE))));
}

function kilobytes({ length }: Buffer): string {
  return (length / 1000).toFixed(0);
}

/** A cold start on one small file of each format. */
export async function bundle(): Promise<void> {
  const rows = [["", "import ms", "first file ms", "kB loaded", "peak MiB", "readers loaded"]];
  let isLean = true;
  for (const format of FORMAT_IDS) {
    const path = join(import.meta.dirname, "../../samples", format, FORMATS[format].sample);
    const { load, invocations, modules, peakBytes, outcomes } = await invokeOnStub(path);
    assert.equal(outcomes[0]?.status, "accepted");
    const loaded = contentOf(modules);
    const readers = FORMAT_IDS.filter((id) => FORMATS[id].code.test(loaded.toString())).join(", ");
    isLean &&= readers === format;
    const times = [load, ...invocations].map(({ seconds }) => (seconds * 1000).toFixed(0));
    rows.push([format, ...times, kilobytes(loaded), `${peakBytes >> 20}`, readers]);
  }
  const whole = contentOf(readdirSync(BUNDLE));
  printTable(`The handler's bundle: ${kilobytes(whole)} kB, and ${kilobytes(gzipSync(whole))} kB compressed`, rows);
  printTarget(`a file loads ${isLean ? "only its own reader" : "other readers"}`, "only what it needs", isLean);
}
