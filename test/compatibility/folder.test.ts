/** A data folder that a release wrote must read whole. A later build may add keys and items, and may take none away. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as commands from "../../lib/cli/commands.ts";
import { parseConfig } from "../../lib/config/load.ts";
import { type LocalStack, openLocalStack } from "../../lib/local/local-stack.ts";
import { aes } from "../support/aes-files.ts";
import { tradedrop } from "../support/command.ts";
import { holds } from "../support/x12-files.ts";
import { printedBy } from "./surface.ts";

const FIXTURES = `${import.meta.dirname}/fixtures`;

/** What tells a command's lines apart, so that a difference is shown against the right line. */
const IDENTITY = { files: ["fileId"], alerts: ["id"], open: ["id"], find: ["fileId", "summary"], state: ["kind"] };
/** These follow the day on which the test runs, or mean nothing to a reader. */
const UNSTABLE = { open: ["ageDays", "urgency", "status"], find: ["cursor"] };

/** Whether all that was there is still there, with each list in its old order. */
function keeps(now, then) {
  if (typeof then !== "object" || then === null) return now === then;
  if (!Array.isArray(then)) return Object.entries(then).every(([key, value]) => keeps(now?.[key], value));
  let found = 0;
  for (const item of Array.isArray(now) ? now : []) if (found < then.length && keeps(item, then[found])) found++;
  return Array.isArray(now) && found === then.length;
}

function expectKept(command, now, then) {
  const unmatched = [...now];
  for (const line of then) {
    const wanted = Object.fromEntries(Object.entries(line).filter(([key]) => !UNSTABLE[command]?.includes(key)));
    const index = unmatched.findIndex((each) => keeps(each, wanted));
    if (index >= 0) unmatched.splice(index, 1);
    else {
      const keys = IDENTITY[command] ?? ["fileId", "line"];
      expect(unmatched.find((each) => keys.every((key) => each[key] === line[key]))).toEqual(wanted);
    }
  }
}

test("the comparison allows additions, and notices a loss or a change", () => {
  const then = [{ id: 1, list: ["a", "b"] }];
  expectKept("open", [{ id: 2 }, { id: 1, list: ["a", "new", "b"], added: true }], then);
  for (const now of [[], [{ id: 1 }], [{ id: 1, list: ["a"] }], [{ id: 1, list: ["b", "a"] }]]) {
    expect(() => expectKept("open", now, then)).toThrow();
  }
  expect(() => expectKept("open", then, [...then, ...then])).toThrow();
});

describe.each(readdirSync(FIXTURES))("a folder written by %s", (release) => {
  const cwd = mkdtempSync(join(tmpdir(), "released-"));
  execFileSync("tar", ["--no-same-owner", "-xzf", `${FIXTURES}/${release}/folder.tar.gz`, "-C", cwd]);
  const { printed, resolved, held } = JSON.parse(readFileSync(join(cwd, "printed.json"), "utf8"));
  const dataDirectory = join(cwd, "data");
  const then = (...words) => printed.find(({ args }) => args.join() === words.join()).lines;
  const now = (...args) => printedBy(commands, [...args, "--data", dataDirectory]);
  const send = (partner, content) => {
    writeFileSync(join(cwd, "new.txt"), content);
    return now("run", join(cwd, "new.txt"), "--partner", partner);
  };

  // The real command opens it first, as after an upgrade. Then it stays open, so that each question is quick.
  let first: Awaited<ReturnType<typeof tradedrop>>;
  let local: LocalStack;
  beforeAll(async () => {
    first = await tradedrop(["files", "--json", "--data", "data"], { cwd });
    local = await openLocalStack({ dataDirectory, config: parseConfig({}), configure: "if-new" });
  });
  afterAll(() => local.close());

  test("opens, and lists every file in the same order", () => {
    expect(first.status).toBe(0);
    expect(first.lines()).toMatchObject(then("files"));
  });

  test.each([...new Set(printed.map(({ args }) => args[0]))])("%s prints all that it printed", async (command) => {
    for (const { args, lines } of printed.filter(({ args }) => args[0] === command)) {
      expectKept(command, await now(...args), lines);
    }
  });

  test("an item that was resolved stays resolved", async () => {
    const isSame = ({ partner, subject }) => partner === resolved.partner && subject === resolved.subject;
    expect((await now("open")).filter(isSame)).toEqual([]);
  });

  // The tests from here on change the folder.
  test("what was sent before is still a duplicate, and the alerts that were held go out once", async () => {
    const mentions = (alerts) => held.map((id) => alerts.filter(({ body }) => body.includes(id)).length);
    expect(mentions(await now("alerts"))).toEqual([0, 0]);
    const again = await send("local", aes.corrected("2026-12-15", "LK7003"));
    expect(again).toMatchObject([{ status: "duplicate" }]);
    expect(mentions(await now("alerts"))).toEqual([1, 1]);
  });

  test("a new file closes an old item", async () => {
    const isWarned = async () => (await now("open")).some(({ subject }) => subject.endsWith("LK7001"));
    expect(await isWarned()).toBe(true);
    await send("broker", aes.corrected("2026-12-20", "LK7001"));
    expect(await isWarned()).toBe(false);
  });

  test("acknowledgements go on from the last control number", async () => {
    const numberOf = ({ body }) => Number(body.split("*")[13]);
    const isOurs = ({ partner, format }) => partner === "local" && format === "x12";
    const answers = then("files")
      .filter(isOurs)
      .flatMap(({ fileId }) => then("show", fileId)[0].acknowledgements);
    const used = answers.filter(({ kind }) => kind === "997").map(numberOf);
    const [{ acknowledgements }] = await send("local", holds(74, ["SV7401"]));
    expect(used.length).toBeGreaterThan(10);
    expect(numberOf(acknowledgements[0])).toBeGreaterThan(Math.max(...used));
  });

  test("the stored originals can be replayed, those of types that it did not read too", async () => {
    const files = then("files").filter(({ file }) => /^(214|810|so)-|first\.edi$/.test(file));
    const replayed = await now("replay", ...files.map(({ fileId }) => fileId));
    expect(files).toHaveLength(4);
    expect(replayed).toMatchObject(files.map(({ fileId, format }) => ({ fileId, format })));
    expect(replayed.map(({ status }) => status)).not.toContain("failed");
  });

  test("a replay keeps the ids of items, and what was resolved stays resolved", async () => {
    const idsOf = async (...flags) => (await now("open", "--partner", "broker", ...flags)).map(({ id }) => id);
    const before = await idsOf();
    const files = then("files").filter(({ partner }) => partner === "broker");
    const replayed = await now("replay", ...files.map(({ fileId }) => fileId));
    expect(replayed.map(({ status }) => status)).not.toContain("duplicate");
    expect(before.length).toBeGreaterThan(5);
    expect(await idsOf()).toEqual(expect.arrayContaining(before));
    expect(await idsOf()).not.toContain(resolved.id);
    expect(await idsOf("--closed")).toContain(resolved.id);
  });
});
