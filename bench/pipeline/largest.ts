import assert from "node:assert/strict";
import { ROWS_PER_FILE } from "../../lib/pipeline/measure.ts";
import { LIMITS } from "../../lib/report/limits.ts";
import { grouped } from "../../lib/report/text.ts";
import { PROCESS_FUNCTION, TABLE } from "../../lib/store/resources.ts";
import { BATCHES_IN_FLIGHT } from "../../lib/store/row-writer.ts";
import { LATENCY_SECONDS, type Meter } from "../aws/meter.ts";
import type { InputKind } from "../inputs/index.ts";
import type { Timing } from "../lambda/bootstrap.ts";
import { invokeOnStub } from "../lambda/on-stub.ts";
import { printTable, printTarget } from "../print.ts";
import { type Input, inputFor } from "../runners.ts";
import type { Bench } from "../section.ts";

/** A file is written in whole envelopes, so it stops a little short of the limit. */
export const LARGEST_BYTES = LIMITS.fileBytes - 200_000;

interface Run extends Input, Timing {
  peakBytes: number;
  meter: Meter;
}

async function run(bench: Bench, kind: InputKind, bytes: number): Promise<Run> {
  const input = await inputFor(bench, { kind, size: { bytes } });
  const { invocations, outcomes, peakBytes, meter } = await invokeOnStub(input.path);
  assert.deepEqual(outcomes[0]?.documents, { accepted: input.documents, rejected: 0 });
  return { ...input, ...(invocations[0] as Timing), peakBytes, meter };
}

/** Reading and writing overlap, so the slowest of the three sets the time. */
function bounds({ cpuSeconds, meter }: Run): number[] {
  const latency = (meter.requests.dynamodb * LATENCY_SECONDS.dynamodb) / BATCHES_IN_FLIGHT;
  return [cpuSeconds, meter.writeUnits / TABLE.warmWriteUnits, latency];
}

/** The bundle on the largest file allowed and on a tenth of it, against a stub that answers at once. */
export async function largest(bench: Bench): Promise<void> {
  const bytes = LARGEST_BYTES * bench.scale;
  const pairs: (readonly [Run, Run])[] = [];
  for (const kind of ["x12", "aes"] as const) {
    pairs.push([await run(bench, kind, bytes / 10), await run(bench, kind, bytes)]);
  }
  const name = ({ kind, bytes }: Run): string => `${kind}, ${(bytes / 2 ** 20).toFixed(1)} MiB`;
  printTable("The handler alone", [
    ["", "documents", "seconds", "CPU seconds", "peak MiB"],
    ...pairs
      .flat()
      .map((each) => [name(each), ...[each.documents, each.seconds, each.cpuSeconds, each.peakBytes >> 20].map(whole)]),
  ]);
  const most = (measure: (small: Run, large: Run) => number): number =>
    Math.max(...pairs.map(([small, large]) => measure(small, large)));
  const time = most((small, large) => large.seconds / small.seconds);
  const peak = most((_, large) => large.peakBytes / 2 ** 20);
  printTarget(`ten times the input takes at most ${time.toFixed(1)}× the time`, "11×", time <= 11);
  const room = PROCESS_FUNCTION.memoryMiB / 4;
  printTarget(`memory peaks at ${whole(peak)} MiB`, `a quarter of the function's, ${whole(room)} MiB`, peak < room);

  printTable(`The reckoning for AWS, where one file may take ${grouped(ROWS_PER_FILE)} rows`, [
    [
      ...["", "rows written", "write units", "seconds: of CPU"],
      `at ${grouped(TABLE.warmWriteUnits)} units a second`,
      `at ${BATCHES_IN_FLIGHT} calls in ${LATENCY_SECONDS.dynamodb * 1000} ms`,
    ],
    ...pairs.map(([, large]) => [
      name(large),
      ...[large.meter.rows, large.meter.writeUnits, ...bounds(large)].map(whole),
    ]),
  ]);
  const seconds = most((_, large) => Math.max(...bounds(large)));
  const { timeoutSeconds } = PROCESS_FUNCTION;
  printTarget(`the slowest takes ${whole(seconds)} s`, `half of ${timeoutSeconds} s`, seconds <= timeoutSeconds / 2);
}

export function whole(figure: number): string {
  return grouped(Math.round(figure));
}
