import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/command.ts";
import { temporaryFolder } from "./support/harness.ts";

/** A file, what it imports, and the rule that forbids it. */
const IMPORTS = [
  ["lib/store/up.ts", "../pipeline/end.ts", "imports-point-down"],
  ["lib/pipeline/down.ts", "../store/end.ts"],
  ["lib/stray/new.ts", "../store/end.ts", "folder-has-no-layer"],
  ["lib/store/self.ts", "./other.ts", "no-circles"],
  ["lib/formats/aes/read.ts", "../star/end.ts", "no-sibling-format"],
  ["lib/formats/x12/sets/301/read.ts", "../310/end.ts", "no-sibling-set"],
  ["lib/formats/x12/sets/310/own.ts", "./end.ts"],
  ["lib/formats/catair/applications/a/read.ts", "../b/end.ts", "no-sibling-application"],
  ["lib/reading/disk.ts", "node:fs/promises", "readers-use-no-aws-or-files"],
  ["lib/report/cloud.ts", "@aws-sdk/client-s3", "readers-use-no-aws-or-files"],
  ["lib/config/disk.ts", "node:fs"],
];

test("the import rule catches each kind of breach, even by a type import, and nothing else", () => {
  const cwd = temporaryFolder();
  const write = (path, target) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), `${target ? `import type { T as U } from "${target}";` : ""}export type T = 1;`);
  };
  for (const [path, target] of IMPORTS) {
    write(path, target);
    if (target.startsWith(".")) write(join(dirname(path), target));
  }
  write("lib/store/other.ts", "./self.ts");

  const args = ["lib", "--config", `${ROOT}.dependency-cruiser.js`, "--output-type", "json"];
  const { stdout } = spawnSync(process.execPath, [`${ROOT}node_modules/.bin/depcruise`, ...args], { cwd });
  const found = JSON.parse(stdout).summary.violations.map(({ rule }) => rule.name);
  expect(found.sort()).toEqual(IMPORTS.flatMap(([, , rule]) => rule ?? []).sort());
});
