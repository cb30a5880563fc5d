import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as commands from "../../lib/cli/commands.ts";
import * as library from "../../lib/index.ts";
import * as cdk from "../../lib/infra/index.ts";
import manifest from "../../package.json" with { type: "json" };
import { synthesiseWith } from "../infra/synth.ts";
import { commandsOf, DEPLOYED_CONFIG, exportsOf, statefulResourcesOf } from "./surface.ts";

const FIXTURES = `${import.meta.dirname}/fixtures`;

describe.each(readdirSync(FIXTURES))("release %s", (release) => {
  const released = JSON.parse(readFileSync(`${FIXTURES}/${release}/surface.json`, "utf8"));

  // The exported types are held by released-types.ts, which `npm run typecheck` compiles.
  test("its exports are still there", () => {
    expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining(Object.keys(released.exports)));
    expect({ ".": exportsOf(library), "./cdk": exportsOf(cdk) }).toMatchObject(released.exports);
  });

  test.each(Object.entries(released.commands))("%s takes what it took", (name, { needs, allows, flags }) => {
    const now = commandsOf(commands)[name];
    expect(now.needs).toBeLessThanOrEqual(needs);
    expect(now.allows).toBeGreaterThanOrEqual(allows);
    for (const [flag, takes] of Object.entries(flags)) {
      const isNowFree = Array.isArray(takes) && now.flags[flag] === "value";
      if (!isNowFree)
        expect(now.flags[flag], flag).toEqual(Array.isArray(takes) ? expect.arrayContaining(takes) : takes);
    }
  });

  test("its stateful resources keep their logical ids", () => {
    const { templates } = synthesiseWith({ config: DEPLOYED_CONFIG });
    expect(statefulResourcesOf(templates)).toMatchObject(released.resources);
  });
});

test("a CommonJS program, as `cdk init` writes them, can require both entry points", () => {
  const script = 'console.log(typeof require("tradedrop").check, typeof require("tradedrop/cdk").Tradedrop)';
  expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })).toBe("function function\n");
});
