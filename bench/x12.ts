import { plural } from "../lib/report/text.ts";
import { printResults, printSpeedUp } from "./print.ts";
import { race } from "./race.ts";
import { check, checkJson, inputFor, peer } from "./runners.ts";
import type { Bench } from "./section.ts";

/** Validating and acknowledging, and writing out the data, against parsers that only split. */
export async function x12(bench: Bench): Promise<void> {
  const input = await inputFor(bench, { kind: "x12", size: { bytes: 40e6 * bench.scale } });
  const { records, documents, envelopes } = input;
  const args = [input.path];
  const results = await race(bench, 3, [
    check(input),
    await peer(bench, { name: "node-x12's stream", script: "node-x12-stream", args, count: records }),
    await peer(bench, { name: "x12-parser", script: "x12-parser", args, count: records }),
    checkJson(input),
    await peer(bench, { name: "node-x12's tree", script: "node-x12-tree", args, count: documents }),
  ]);
  const megabytes = input.bytes / 1e6;
  const content = `${plural(documents, "set")} (315, 310 and 301) in ${plural(envelopes, "interchange")}`;
  printResults(`X12: ${megabytes.toFixed(0)} MB, ${content}`, results, { amount: megabytes, unit: "MB" });
  const [checked, stream, , written, tree] = results;
  printSpeedUp(checked, stream, 1.25);
  printSpeedUp(written, tree, 2);
}
