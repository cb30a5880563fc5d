import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { aes } from "../support/aes-files.ts";
import { ROOT, tradedrop } from "../support/command.ts";
import { temporaryFolder } from "../support/harness.ts";

const REMINDER = join(ROOT, "samples/aes/warning-reminder.txt");
const REJECT = join(ROOT, "samples/pmmanage/letter-for-zero.dat");

test("run, files, show and alerts tell the same story across restarts", async () => {
  const cwd = temporaryFolder();
  const run = await tradedrop(["run", REMINDER, REJECT, "--json"], { cwd });
  expect(run).toMatchObject({ status: 1, stderr: "" });
  const [reminder, reject] = run.lines();
  expect(reminder).toMatchObject({
    file: "warning-reminder.txt",
    partner: "local",
    format: "aes",
    status: "accepted",
    acknowledgements: [{ kind: "receipt", body: expect.stringContaining("2 accepted") }],
    alerts: [{ subject: expect.stringContaining("Action needed"), body: expect.stringContaining("LK263318") }],
  });

  const files = (await tradedrop(["files", "--json"], { cwd })).lines();
  expect(files.map(({ fileId, status }) => [fileId, status])).toEqual([
    [reject.fileId, "rejected"],
    [reminder.fileId, "accepted"],
  ]);
  const [stored] = (await tradedrop(["show", reminder.fileId, "--json"], { cwd })).lines();
  const [offline] = (await tradedrop(["check", REMINDER, "--json"], { cwd })).lines();
  expect(stored).toMatchObject({
    format: "aes",
    status: "accepted",
    documents: offline.documents,
    findings: offline.findings,
  });
  expect((await tradedrop(["alerts", "--json"], { cwd })).lines()).toMatchObject([
    ...reminder.alerts,
    ...reject.alerts,
  ]);
  expect((await tradedrop(["show", reject.fileId], { cwd })).stdout).toMatch(
    /:5:27 {2}error.*\n {2}5 \| U.*\n +\| {27}\^{5}\n/,
  );
});

test("two commands at once share one stack, and one name used twice loses neither file", async () => {
  const cwd = temporaryFolder();
  const runs = ["LK1", "LK2"].map((reference) =>
    tradedrop(["run", "-", "--json"], { cwd, input: aes.corrected("2026-12-07", reference) }),
  );
  expect((await Promise.all(runs)).map(({ status }) => status)).toEqual([0, 0]);
  expect((await tradedrop(["files", "--json"], { cwd })).lines().map(({ status }) => status)).toEqual([
    "accepted",
    "accepted",
  ]);
});

test("the demonstration succeeds despite its rejects, is short unless verbose, and explains a second run", async () => {
  const cwd = temporaryFolder();
  const first = await tradedrop(["demo", "--verbose"], { cwd });
  const second = await tradedrop(["demo"], { cwd });
  expect([first.status, second.status]).toEqual([0, 0]);
  expect(first.stdout).toMatch(/Sent receipt to outbound.*Emailed: Action needed/s);
  expect(first.stdout).not.toContain("duplicate");
  expect(second.stdout).toContain("The duplicates were here already");
  for (const summary of [first.stdout.slice(first.stdout.indexOf("\ntradedrop checked")), second.stdout]) {
    expect(summary).toMatch(/PMMANAGE .*1 rejected.*customs released.*Subject: Action needed.*open items.*Next:/s);
    // npm adds eight lines of its own, and the whole must stay within 60.
    expect(summary.trimEnd().split("\n").length).toBeLessThanOrEqual(52);
  }
});

test.each([
  [["run", "absent.txt"], /Cannot read absent.txt: no such file/],
  [["run", REMINDER, "--partner", "nobody"], /no partner "nobody"/],
  [["run", REMINDER, "--config", "bad.json"], /partners\[0\]\.formats\[0\]/],
  [["show", "0123"], /No file has the id/],
  [["files", "--since", "yesterday"], /Expected a date/],
  [["files", "--data", "a", "--stack", "b"], /cannot be used with/],
  [["run", "inbox"], /Cannot read inbox.broken-link: no such file/],
  [["run", REMINDER, "--data", "bad.json"], /Cannot keep the local stack in bad.json/],
  [["run", REMINDER, "--data", "bad.json/below"], /Cannot keep the local stack in bad.json.below: not a directory/],
  [["files", "--data", "damaged"], /Cannot keep the local stack in damaged: file is not a database/],
  [["launch"], /unknown command/],
])("%j is wrong usage", async (args, message) => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "bad.json"), JSON.stringify({ partners: [{ id: "broker", formats: ["edifact"] }] }));
  for (const folder of ["inbox", "damaged"]) mkdirSync(join(cwd, folder));
  symlinkSync("nowhere", join(cwd, "inbox/broken-link"));
  writeFileSync(join(cwd, "damaged/stack.lock"), "not what SQLite wrote");
  expect(await tradedrop(args, { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a mistyped folder or partner does not pass for one with nothing open", async () => {
  const { status, stderr } = await tradedrop(["open", "--data", "a/b", "--partner", "locl"], {
    cwd: temporaryFolder(),
  });
  expect(status).toBe(0);
  expect(stderr).toMatch(/no local stack in a\/b.*no partner "locl"/s);
});

test("a replay keeps a file's open items if --config is forgotten, or lacks its partner", async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "partners.json"), JSON.stringify({ partners: [{ id: "broker" }] }));
  const [{ fileId }] = (await tradedrop(["run", REMINDER, "--config", "partners.json", "--json"], { cwd })).lines();
  const forgetful = await tradedrop(["replay", fileId, "--json"], { cwd });
  expect(forgetful.lines()).toMatchObject([{ partner: "broker", status: "accepted" }]);
  writeFileSync(join(cwd, "tradedrop.config.json"), JSON.stringify({ partners: [{ id: "carrier" }] }));
  expect(await tradedrop(["replay", fileId], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("came from broker, who is not in the current configuration"),
  });
  expect((await tradedrop(["open", "--json"], { cwd })).lines()).toHaveLength(2);
});

test("--version and --help succeed", async () => {
  expect(await tradedrop(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(await tradedrop(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("run [options] <path...>"),
  });
});
