import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { afterAll, describe, expect, it, vi } from "vitest";
import { checkCommand } from "../../lib/cli/check.ts";
import { settingsFor } from "../../lib/cli/check-options.ts";
import { printFindings } from "../../lib/cli/print-report.ts";
import { Printer } from "../../lib/cli/printer.ts";
import { Progress } from "../../lib/cli/progress.ts";
import { sourceFromBytes } from "../../lib/intake/source.ts";
import { check } from "../../lib/reading/check.ts";
import { zip } from "../intake/support.ts";
import { COMMAND } from "../support/command.ts";

const REMINDER = readFileSync("samples/aes/warning-reminder.txt", "utf8");
const folder = mkdtempSync(join(tmpdir(), "check-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Uint8Array) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

function run(args: string[], { input = "", cwd = folder, nodeFlags = [] as string[] } = {}) {
  const options = { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, COMMAND, "check", ...args], options);
  return {
    status,
    stdout,
    stderr,
    reports: () =>
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
  };
}

const good = save("good.txt", REMINDER);

describe("--json", () => {
  it("prints what the library reports", async () => {
    const { status, reports } = run([good, "--json"]);
    const [expected] = await check(REMINDER, { name: good });
    const acknowledgements = [{ kind: "receipt", body: expect.stringContaining("2 accepted") }];
    expect([status, reports()]).toEqual([0, [{ ...expected, acknowledgements }]]);
  });

  it("prints a line for each file of a folder or zip, and exits 1 if any is rejected", () => {
    save(
      "in/b.zip",
      zip([
        { name: "x", content: REMINDER },
        { name: "y", content: "%PDF-1.4" },
      ]),
    );
    save("in/a/deep.txt", REMINDER);
    save("in/.hidden", "");
    const { status, reports } = run(["in", "--json"]);
    const outcomes = reports().map(({ file, status }) => `${file} ${status}`);
    expect([status, outcomes]).toEqual([1, ["in/a/deep.txt accepted", "in/b.zip/x accepted", "in/b.zip/y rejected"]]);
  });

  it("reads a large standard input", () => {
    const [report] = run(["-", "--json"], { input: REMINDER.repeat(3500) }).reports();
    expect([report.file, report.documents.length]).toEqual(["-", 7000]);
  });

  it("exits 2 for an unreadable file, and still checks the others", () => {
    const { status, stderr, reports } = run(["absent.txt", good, "--json"]);
    expect([status, reports().length, stderr]).toEqual([2, 1, "Cannot read absent.txt: no such file or directory.\n"]);
  });

  it("ends quietly, with the true status, when its reader goes away", async () => {
    const files = [save("long.txt", REMINDER.repeat(500)), save("empty.txt", "")];
    const child = spawn(process.execPath, [COMMAND, "check", "--json", ...files], { cwd: folder });
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([buffer(child.stderr), once(child, "close")]);
    expect([status, String(stderr)]).toEqual([1, ""]);
  });
});

describe("for people", () => {
  it("prints findings with a caret, then notices, then the verdict", () => {
    const { stdout } = run([save("odd.txt", REMINDER.replace("0000084600", "00000A4600"))]);
    const lines = stdout.trimEnd().split("\n");
    expect(lines[0]).toMatch(/^odd.txt:6:27 {2}warning {2}CL2 .*found "00000A4600" {2}\(field.not-numeric\)$/);
    expect(lines[1]).toMatch(/^ {2}6 \| CL2/);
    expect(lines[2]).toBe(`    | ${" ".repeat(26)}^^^^^^^^^^`);
    expect(lines[3]).toMatch(/^odd.txt {2}action {2}Shipment/);
    expect(stdout).toContain("  What to do: ");
    expect(lines.at(-1)).toBe("odd.txt  accepted-with-warnings  aes, 2 documents, 1 warning, 2 notices need action");
  });

  it("shows no password and no control character", () => {
    const damaged = REMINDER.replace(/^(.{14}).{6}(.{3})2026/, "$1QZJWXK$22O26").replace(
      "0000084600",
      "\x1b[2J\x9b\x0784600",
    );
    const { stdout } = run([save("a\x1b[1m.txt", damaged)]);
    expect(stdout).toContain("  1 | A");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/QZJWXK|\p{Cc}/u);
  });

  it("windows a long line around the place, in colour on a terminal", async () => {
    vi.stubEnv("NO_COLOR", "").stubEnv("TERM", "xterm");
    const terminal = Object.assign(new PassThrough(), { isTTY: true, columns: 90 });
    const source = sourceFromBytes(
      "f",
      Buffer.from(REMINDER.replace(/^CL1.*/m, (line) => `${line}${" ".repeat(200)}HERE`)),
    );
    const finding = { severity: "error", code: "c", message: "m", line: 5, column: 281, length: 4 } as const;
    await printFindings(new Printer(terminal), [finding], { file: "f", source });
    const [, text = "", caret = ""] = String(terminal.read()).split("\n");
    expect(text).toMatch(/ … +HERE$/);
    expect(caret.indexOf("\x1b[31m^^^^")).toBe(text.indexOf("HERE"));
  });

  it.each([
    [true, ["\r\x1b[Kslow", "\r\x1b[K"]],
    [false, []],
  ])("shows progress on slow work when isTTY is %s", (isTTY, expected) => {
    vi.stubEnv("TERM", "xterm").useFakeTimers();
    const written: string[] = [];
    const progress = new Progress({ isTTY, write: (text) => written.push(text) });
    progress.show("quick");
    vi.advanceTimersByTime(1000);
    progress.show("slow");
    progress.clear();
    vi.useRealTimers();
    expect(written).toEqual(expected);
  });
});

describe("configuration", () => {
  const liner = { id: "liner", formats: ["x12"] };
  const partners = [liner, { id: "customs", acknowledgements: { receipts: false } }];
  const config = join(folder, save("two.json", JSON.stringify({ partners })));

  it("applies the partner named, and none if there are several", async () => {
    expect(await settingsFor({ config, partner: "liner" })).toMatchObject({ options: { formats: ["x12"] } });
    expect(await settingsFor({ config, partner: "customs" })).toMatchObject({ receipts: false });
    expect(await settingsFor({ config })).toEqual({ options: {}, receipts: true });
  });

  it("applies the sole partner of the default file", () => {
    save("site/tradedrop.config.json", JSON.stringify({ partners: [liner] }));
    expect(run([`../${good}`], { cwd: join(folder, "site") }).status).toBe(1);
  });

  it.each([
    [[good], { config, partner: "nobody" }, "liner, customs"],
    [[good], { guide: ["absent.json"] }, "absent.json"],
    [["-", "-"], {}, "only once"],
  ])("refuses the wrong usage %#", async (files, flags, message) => {
    const error = { name: "UsageError", message: expect.stringContaining(message) };
    await expect(checkCommand(files, flags)).rejects.toMatchObject(error);
  });
});

it("loads no package, and no AWS or emulator code", () => {
  const hook = `import { registerHooks } from "node:module";
    registerHooks({ load: (url, context, next) => (console.error(url), next(url, context)) });`;
  const { stderr } = run([good], { nodeFlags: ["--import", `./${save("hook.mjs", hook)}`] });
  expect(stderr).toMatch(/parts\/check-/);
  expect(stderr).not.toContain("node_modules");
  expect(stderr).not.toMatch(/lib\/(pipeline|store\/(?!spool)|local|infra)/);
});
