import { existsSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";
import { check } from "../../lib/reading/check.ts";
import { ROOT, tradedrop } from "../support/command.ts";
import { containerStatus } from "../support/x12-files.ts";

const DEPARTURE = containerStatus("VD", "2026-12-01T10:00");
const SEVERAL = ["samples/x12/315-customs-hold.edi", "samples/x12/323-weekly-schedule.edi"];

it("prints a draft that can be used as it is, and says how little it rests on", async () => {
  const { status, stdout, stderr } = await tradedrop(["guide", "-"], { input: DEPARTURE, cwd: ROOT });
  const guide = JSON.parse(stdout);
  expect([status, guide.name, existsSync(resolve(ROOT, guide.$schema))]).toEqual([0, "tdwk-315-draft", true]);
  expect(stderr).toMatch(/from 1 set in 1 file.*no code lists/s);
  expect(await check(DEPARTURE, { guides: [guide] })).toMatchObject([{ status: "accepted" }]);
});

it.each([
  [["--from", "lowes-323"], { name: "lowes-323", checks: expect.arrayContaining(["one-lane"]) }],
  [[...SEVERAL, "--set", "323"], { set: "323" }],
])("guide %j prints that guide", async (args, expected) => {
  expect(JSON.parse((await tradedrop(["guide", ...args], { cwd: ROOT })).stdout)).toMatchObject(expected);
});

it.each([
  [[], "", 2, "Give either"],
  [["--from", "lowes"], "", 2, "lowes-323"],
  [SEVERAL, "", 2, "the files have 315, 323. Choose one with --set"],
  [["missing.edi"], "", 2, "Cannot read missing.edi"],
  [["-"], "A shopping list", 2, "no format that we know"],
  [["-"], DEPARTURE.replace("SE*5", "SE*6"), 1, "-:7  SE01"],
])("guide %j prints nothing, and says why", async (args, input, expected, reason) => {
  const { status, stdout, stderr } = await tradedrop(["guide", ...args], { input, cwd: ROOT });
  expect([status, stdout]).toEqual([expected, ""]);
  expect(stderr).toContain(reason);
});

it("check applies a guide that extends another, from a flag or from the configuration", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "guide-"));
  const guide = { name: "arrivals", extend: "315", segments: [{ id: "B4", elements: { B403: "= VA" } }] };
  writeFileSync(join(cwd, "arrivals.json"), JSON.stringify(guide));
  writeFileSync(join(cwd, "mine.json"), JSON.stringify({ partners: [{ id: "local", guides: ["arrivals.json"] }] }));
  for (const flags of [
    ["--guide", "arrivals.json"],
    ["--config", "mine.json"],
  ]) {
    const { stdout } = await tradedrop(["check", "-", ...flags], { input: DEPARTURE, cwd });
    expect(stdout).toContain("guide arrivals allows only VA");
  }
});
