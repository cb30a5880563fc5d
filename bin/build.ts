import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BuildOptions, build } from "esbuild";

const ASSETS = "lib/console/assets";

/** The console reads its styles and script from beside its own code, so they go wherever that code does. */
function copyAssetsTo(folder: string): void {
  cpSync(`${ASSETS}/static`, join(folder, "static"), { recursive: true });
}

async function bundle(options: BuildOptions): Promise<void> {
  const { metafile } = await build({ ...options, metafile: true });
  for (const [output, { inputs }] of Object.entries(metafile.outputs)) {
    if (`${ASSETS}/index.ts` in inputs) copyAssetsTo(dirname(output));
  }
}

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
copyAssetsTo(`dist/${ASSETS}`);

// Node loads each module in about the time it takes to check a small file, so the command is bundled into few.
await bundle({
  entryPoints: ["bin/tradedrop.ts"],
  outdir: "dist/bin",
  chunkNames: "parts/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  // Every command loads this one package, so its seven modules are bundled too.
  alias: { commander: "./node_modules/commander/index.js" },
  format: "esm",
  platform: "node",
  target: "node20",
});
chmodSync("dist/bin/tradedrop.js", 0o755);

// The handlers ship ready bundled, so an app that uses the construct needs no bundler.
for (const handler of readdirSync("lambdas")) {
  await bundle({
    entryPoints: { index: `lambdas/${handler}` },
    outdir: `dist/bundles/${basename(handler, ".ts")}`,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    // Names stay, for the stack traces in the log.
    minifyWhitespace: true,
    minifySyntax: true,
    format: "esm",
    platform: "node",
    target: "node24",
    mainFields: ["module", "main"],
    banner: { js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);' },
  });
}
