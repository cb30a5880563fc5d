import assert from "node:assert/strict";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { parseConfig } from "../../lib/config/load.ts";
import { openLocalStack } from "../../lib/local/local-stack.ts";
import { grouped } from "../../lib/report/text.ts";
import { timelineOf } from "../../lib/tracking/timeline.ts";
import { container } from "../inputs/trade.ts";
import { COMMAND, runNode } from "../lambda/child.ts";
import { printTable } from "../print.ts";
import { inputFor } from "../runners.ts";
import type { Bench } from "../section.ts";

const SMALL_KINDS = ["x12-315", "aes", "catair", "x12-310", "x12-301"] as const;
const LOOKUPS = 100;

/** Runs a command to its end, the start and stop of the local stack included. */
async function timeCommand(args: readonly string[], data: string, lines: number): Promise<number> {
  const { status, stdout, stderr, seconds } = await runNode([COMMAND, ...args, "--data", data, "--json"]);
  assert.equal(status, 0, stderr);
  assert.equal(stdout.trimEnd().split("\n").length, lines);
  return seconds;
}

async function timeSmallFiles(bench: Bench, count: number): Promise<number> {
  await mkdir(join(bench.folder, "small"));
  for (let index = 0; index < count; index++) {
    const kind = SMALL_KINDS[index % SMALL_KINDS.length] ?? "aes";
    await inputFor(bench, { kind, size: { documents: 1 }, first: index + 1 }, `small/${index}`);
  }
  return timeCommand(["run", join(bench.folder, "small")], join(bench.folder, "small-stack"), count);
}

/** What the console pays, and the command too once its stack is up. */
async function timeLookups(dataDirectory: string, documents: number): Promise<number> {
  const { stack, close } = await openLocalStack({ dataDirectory, config: parseConfig({}) });
  const start = performance.now();
  try {
    for (let lookup = 1; lookup <= LOOKUPS; lookup++) {
      const reference = container(Math.ceil((documents * lookup) / LOOKUPS));
      let found = 0;
      for await (const _ of timelineOf({ stack, config: parseConfig({}), now: new Date() }, reference)) found += 1;
      assert.equal(found, 1);
    }
    return (performance.now() - start) / 1000;
  } finally {
    await close();
  }
}

/** The commands on the local stack, where the emulators take most of the time. */
export async function local(bench: Bench): Promise<void> {
  const [files, documents] = [Math.ceil(200 * bench.scale), Math.ceil(100_000 * bench.scale)];
  const { path } = await inputFor(bench, { kind: "x12-315", size: { documents } });
  const data = join(bench.folder, "large-stack");
  const row = (name: string, count: number, seconds: number): string[] => [
    name,
    seconds.toFixed(2),
    count > 1 ? (count / seconds).toFixed(1) : "",
  ];
  printTable("The local stack", [
    ["", "seconds", "a second"],
    row(`run: ${grouped(files)} files of one document`, files, await timeSmallFiles(bench, files)),
    row(`run: ${grouped(documents)} documents in one file`, documents, await timeCommand(["run", path], data, 1)),
    row("find among them: the whole command", 1, await timeCommand(["find", container(documents)], data, 1)),
    row(`find among them: ${LOOKUPS} lookups on a running stack`, LOOKUPS, await timeLookups(data, documents)),
  ]);
}
