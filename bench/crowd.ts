import assert from "node:assert/strict";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { MOST_HANDOVERS } from "../lib/pipeline/process-handler.ts";
import { grouped } from "../lib/report/text.ts";
import { PROCESS_FUNCTION, TABLE } from "../lib/store/resources.ts";
import type { Done, Job } from "./crowd/function.ts";
import { LARGEST_BYTES, whole } from "./pipeline/largest.ts";
import { printTable, printTarget } from "./print.ts";
import { inputFor } from "./runners.ts";
import type { Bench } from "./section.ts";

const FILES = 4;

/**
 * Four of the largest files at once, against a stub that throttles at the table's rate. `--scale` shrinks the timeout
 * with the files. The clock is simulated, and the stub answers inside the SDK's clients, so that two cores can do it.
 */
export async function crowd(bench: Bench): Promise<void> {
  const input = await inputFor(bench, { kind: "x12", size: { bytes: LARGEST_BYTES * bench.scale } });
  const timeoutSeconds = PROCESS_FUNCTION.timeoutSeconds * bench.scale;
  const start = Date.now();
  const shared = { rate: new SharedArrayBuffer(8), times: new SharedArrayBuffer(4 * FILES) };
  const files = await Promise.all(
    Array.from({ length: FILES }, async (_, place): Promise<Done> => {
      const workerData: Job = { ...shared, place, path: input.path, timeoutSeconds };
      const worker = new Worker(new URL("crowd/function.ts", import.meta.url), { workerData });
      return (await once(worker, "message"))[0];
    }),
  );

  const size = `${(input.bytes / 2 ** 20).toFixed(1)} MiB`;
  printTable(`${FILES} X12 files of ${size}, sharing ${grouped(TABLE.warmWriteUnits)} write units a second`, [
    ["", "documents", "write units", "writes throttled", "retries", "simulated seconds: each invocation", "in all"],
    ...files.map((file, index) => [
      `file ${index + 1}`,
      ...[file.documents ?? 0, file.writeUnits, file.throttled, file.retries].map(whole),
      file.invocations.map(whole).join(" + "),
      whole(file.finishedAt),
    ]),
  ]);
  const { user, system } = process.cpuUsage();
  const real = `${whole((Date.now() - start) / 1000)} real seconds, and ${whole((user + system) / 1e6)} of CPU`;
  console.log(`  It took ${real}.`);
  for (const { documents, pages, pagesWritten, retries } of files) {
    assert.equal(documents, input.documents, "Every document is stored");
    // A fault loses what was written since the last checkpoint. A handover loses nothing.
    if (retries === 0) assert.equal(pagesWritten, pages, "No page of documents is written twice");
  }
  const longest = Math.max(...files.flatMap(({ invocations }) => invocations));
  const handovers = Math.max(...files.map(({ invocations, retries }) => invocations.length - retries - 1));
  const throttled = files.reduce((sum, file) => sum + file.throttled, 0);
  printTarget(`the table throttled ${whole(throttled)} writes`, "some", throttled > 0);
  printTarget(
    `the longest invocation took ${whole(longest)} s`,
    `under ${whole(timeoutSeconds)} s`,
    longest < timeoutSeconds,
  );
  printTarget(`a file needed at most ${handovers} handovers`, `under ${MOST_HANDOVERS}`, handovers < MOST_HANDOVERS);
}
