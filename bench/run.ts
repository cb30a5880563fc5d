import { execFileSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import type { Section } from "./section.ts";

const SECTIONS: Readonly<Record<string, () => Promise<Section>>> = {
  x12: async () => (await import("./x12.ts")).x12,
  "fixed-width": async () => (await import("./fixed-width.ts")).fixedWidth,
  growth: async () => (await import("./growth.ts")).growth,
  "start-up": async () => (await import("./start-up.ts")).startUp,
  limits: async () => (await import("./limits.ts")).limits,
  pipeline: async () => (await import("./pipeline.ts")).pipeline,
  crowd: async () => (await import("./crowd.ts")).crowd,
  "open-list": async () => (await import("./open-list.ts")).openList,
  export: async () => (await import("./export.ts")).exportRange,
  console: async () => (await import("./console.ts")).consolePages,
  cost: async () => (await import("./cost.ts")).cost,
};

const program = new Command("npm run bench --")
  .description("Times the built command against its peers, on invented files.")
  .addArgument(new Argument("[section...]", "what to measure (default: all)").choices(Object.keys(SECTIONS)))
  .option("--node <path>", "the Node that runs both sides", process.execPath)
  .option("--scale <factor>", "multiply every input's size, for a quick look", Number, 1)
  .option("--rounds <n>", "how often to run each process", Number)
  .parse();
const options = program.opts<{ node: string; scale: number; rounds?: number }>();

const version = execFileSync(options.node, ["--version"], { encoding: "utf8" }).trim();
const machine = `${availableParallelism()} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`Node ${version} on ${machine}, load ${loadavg()[0]?.toFixed(1)}`);

for (const [name, load] of Object.entries(SECTIONS)) {
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  const folder = await mkdtemp(join(tmpdir(), "tradedrop-bench-"));
  try {
    await (await load())({ ...options, folder });
  } finally {
    await rm(folder, { recursive: true });
  }
}
