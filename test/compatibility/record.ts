/**
 * Records what a release stores, prints and offers, for the tests beside this file. Run it once for each release:
 *
 *   git worktree add ../release COMMIT && (cd ../release && npm run build)
 *   npx node test/compatibility/record.ts ../release COMMIT
 *
 * Never record a release again to make a test pass: users' folders will not change either.
 */
import { execFileSync } from "node:child_process";
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { bookingAnswer, holds, interchange } from "../support/x12-files.ts";
import { commandsOf, DEPLOYED_CONFIG, exportsOf, printedBy, statefulResourcesOf } from "./surface.ts";

const [release, name] = [resolve(process.argv[2]), process.argv[3]];
const load = (path) => import(join(release, "dist/lib", `${path}.js`));
const sample = (path) => readFileSync(join(release, "samples", path), "latin1");
const scratch = mkdtempSync(join(tmpdir(), "tradedrop-record-"));
const dataDirectory = join(scratch, "data");
const commands = await load("cli/commands");
const run = (...args) => printedBy(commands, [...args, "--data", dataDirectory]);

function save(file, content) {
  writeFileSync(join(scratch, file), content, "latin1");
  return join(scratch, file);
}

/** Bad news whose remedy never comes, so that an item of each kind stays open. */
const UNSETTLED = {
  "aes-warning.txt": aes.warned("2026-12-14", "LK7001"),
  "aes-reminder.txt": aes.reminder("2026-12-19", "LK7001"),
  "aes-hold.txt": aes.corrected("2026-12-14", "LK7002").replace("978 A  SHIPMENT REPLACED", "97H AI SHIPMENT ON HOLD "),
  "ns-hold.txt": sample("catair/ns-hold-placed.txt"),
  "ns-seized.txt": sample("catair/ns-hold-placed.txt").replace("302HTDWKHB480917", "301TTDWKHB480918"),
  "c1-hold.txt": sample("catair/c1-hold-in-force.txt"),
  "qt-rejected.txt": sample("catair/qt-rejected.txt"),
  "uc-documents-requested.txt": sample("catair/uc-documents-requested.txt"),
  "315-hold.edi": sample("x12/315-customs-hold.edi"),
  "301-conditional.edi": sample("x12/301-booking-conditional.edi"),
  "301-replaced.edi": bookingAnswer("R", "2026-12-03T09:00"),
  "301-declined.edi": sample("x12/301-booking-declined.edi"),
};

/** Types that cca1a69 had no reader for. A later build may have one, and must still show what was stored. */
const UNREAD = {
  "214-truck-status.edi": interchange("QM", "214", [
    [
      "B10*PRO448120*LK-26-1187*KSTR",
      "L11*TW6204418*BN",
      "LX*1",
      "AT7*AF*NS***20261130*0815*LT",
      "MS1*MOLINE*IL*US",
      "MS2*TDWU*408215",
    ],
  ]),
  "810-invoice.edi": interchange("IN", "810", [
    [
      "BIG*20261201*INV77120*20261110*PO55031",
      "N1*BT*LARKSPUR IMPLEMENT CO",
      "IT1*1*40*EA*12.5**BP*LK4471",
      "TDS*50000",
      "CTT*1",
    ],
  ]),
  "so-release-status.txt": [
    "A3901K42      121026     SO",
    "B  3901K42SO",
    "SO103901K42  71235020 0147-091826500TDWKTIDEWRACK PETREL    047W 120726",
    "SO20CR LK26118",
    "SO40RTDWKHB480917",
    "SO60121026091598RELEASED                                12102601",
    "Y  3901K42SO00004",
    "Z3901K42      121026",
  ]
    .map((line) => `${line.padEnd(80)}\n`)
    .join(""),
};

async function fillFolder(local) {
  const send = (partner, paths) => run("run", ...paths, "--partner", partner);
  const saveAll = (files) => Object.entries(files).map(([file, content]) => save(file, content));
  await send("local", [join(release, "samples"), ...saveAll(UNREAD)]);
  const [refused] = await send("broker", [join(release, "samples/pmmanage/letter-for-zero.dat")]);
  await send("broker", saveAll(UNSETTLED));
  await send("local", [save("hold-again.edi", sample("x12/315-customs-hold.edi"))]);

  const entries = [
    { name: "first.edi", content: holds(71, ["SV7101"]) },
    { name: "second.txt", content: aes.corrected("2026-12-15", "LK7003") },
  ];
  await send("local", [save("two.zip", zip(entries))]);

  const lenient = { partners: [{ id: "local" }, { id: "broker", severities: { "field.not-numeric": "warning" } }] };
  await run("replay", refused.fileId, "--config", save("lenient.json", JSON.stringify(lenient)));
  const declined = (await run("open", "--partner", "broker")).find(({ topic }) => topic === "declined");
  const [resolved] = await run("resolve", declined.id, "--note", "Booked with another line");

  // Use up this minute's emails and the next's, as a burst would. `run` would then send the digest, so it is bypassed.
  const { takeSlot } = await load("store/alert-flow");
  const { awaitFile, dropFile } = await load("operations/drop");
  for (const time of [new Date(), new Date(Date.now() + 60_000)]) {
    while (await takeSlot(local.stack, `action#${time.toISOString().slice(0, 16)}`, 30, time));
  }
  const held = [];
  for (const number of [72, 73]) {
    held.push(
      await dropFile(local.stack, "local", `held-${number}.edi`, [Buffer.from(holds(number, [`SV${number}01`]))]),
    );
    await awaitFile(local.stack, held.at(-1));
  }
  return { resolved, held };
}

async function recordFolder() {
  const config = (await load("config/load")).parseConfig({ partners: [{ id: "local" }, { id: "broker" }] });
  const local = await (await load("local/local-stack")).openLocalStack({ dataDirectory, config, workers: 1 });
  const facts = await fillFolder(local);
  const numbers = ["TDWU4082150", "TW6204418", "TDWKSV620441", "TDWKHB480917", "K42-7123502-0", "LK261187"];
  const questions = [
    ...[["files"], ["alerts"], ["open"], ["export"], ["export", "--months"]],
    ...numbers.flatMap((number) => ["find", "state"].map((command) => [command, number])),
    ...(await run("files")).map(({ fileId }) => ["show", fileId]),
  ];
  const printed = [];
  for (const args of questions) printed.push({ args, lines: await run(...args) });
  await local.close();
  save("printed.json", Buffer.from(JSON.stringify({ ...facts, printed })));
}

async function recordSurface() {
  const require = createRequire(join(release, "package.json"));
  const { App, Stack } = require("aws-cdk-lib");
  const cdk = await load("infra/index");
  const outdir = join(scratch, "cdk.out");
  const app = new App({ outdir });
  new cdk.Tradedrop(new Stack(app, "Drop"), "Tradedrop", { config: DEPLOYED_CONFIG });
  app.synth();
  return {
    exports: { ".": exportsOf(await load("index")), "./cdk": exportsOf(cdk) },
    commands: commandsOf(commands),
    resources: statefulResourcesOf(globSync(`${outdir}/*.template.json`).map((path) => require(path))),
  };
}

const target = join(import.meta.dirname, "fixtures", name);
mkdirSync(target, { recursive: true });
await recordFolder();
execFileSync("tar", ["--numeric-owner", "-czf", join(target, "folder.tar.gz"), "-C", scratch, "data", "printed.json"]);
writeFileSync(join(target, "surface.json"), `${JSON.stringify(await recordSurface(), null, 2)}\n`);
rmSync(scratch, { recursive: true });
