import assert from "node:assert/strict";
import { join } from "node:path";
import { parseConfig } from "../lib/config/load.ts";
import { openLocalStack } from "../lib/local/local-stack.ts";
import { grouped } from "../lib/report/text.ts";
import { PARTNER, seed } from "./console/seed.ts";
import type { Measured } from "./console/visitor.ts";
import { runNode } from "./lambda/child.ts";
import { printTable, printTarget } from "./print.ts";
import type { Bench } from "./section.ts";

const MOST_MILLISECONDS = 300;

/** What each page of the console costs us. It runs in a process of its own, so the emulators' work is not counted. */
export async function consolePages({ folder, scale, rounds = 5 }: Bench): Promise<void> {
  const dataDirectory = join(folder, "stack");
  const config = parseConfig({ partners: [{ id: PARTNER }] });
  const { stack, close } = await openLocalStack({ dataDirectory, config, workers: 1, isInMemory: true });
  try {
    const { documents, pages } = await seed({ stack, config, now: new Date() }, Math.ceil(100_000 * scale));
    const visitor = join(import.meta.dirname, "console/visitor.ts");
    const { status, stdout, stderr } = await runNode([visitor], {}, JSON.stringify({ dataDirectory, pages, rounds }));
    assert.equal(status, 0, stderr);
    const measured: Measured[] = JSON.parse(stdout);
    printTable(`The console's pages, with ${grouped(documents)} documents stored`, [
      ["", "table calls", "CPU ms", "CPU ms, first visit", "KB"],
      ...measured.map(({ name, calls, median, first, bytes }) => [
        name,
        ...[calls, median, first, bytes / 1000].map((each) => each.toFixed(0)),
      ]),
    ]);
    const slowest = Math.max(...measured.map(({ median }) => median));
    printTarget(
      `the slowest page takes ${slowest.toFixed(0)} ms of CPU`,
      `${MOST_MILLISECONDS} ms`,
      slowest < MOST_MILLISECONDS,
    );
  } finally {
    await close();
  }
}
