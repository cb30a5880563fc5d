import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { ask, signIn } from "../console/support.ts";
import { ROOT, startCommand, tradedrop } from "../support/command.ts";
import { temporaryFolder } from "../support/harness.ts";

async function startLasting(args, cwd) {
  const child = startCommand(args, { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [line] = await once(createInterface(child.stdout), "line");
  const stop = async () => {
    child.kill("SIGTERM");
    return (await once(child, "exit"))[0];
  };
  return { line, stop };
}

function hasOpenSsh() {
  try {
    return Boolean(execFileSync("ssh", ["-V"], { stdio: "pipe" }));
  } catch {
    return false;
  }
}

test.runIf(process.env.CI || hasOpenSsh())(
  "serve takes files by SFTP and from other commands, and follows up",
  async () => {
    const cwd = temporaryFolder();
    execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", join(cwd, "key")]);
    const expected = { every: "day", by: "00:00", timeZone: "UTC", format: "star" };
    const partner = { id: "carrier", sshKeys: [readFileSync(join(cwd, "key.pub"), "utf8").trim()], expect: [expected] };
    writeFileSync(join(cwd, "partners.json"), JSON.stringify({ partners: [partner] }));
    const serve = await startLasting(
      ["serve", "--json", "--config", "partners.json", "--port", "0", "--sftp-port", "0"],
      cwd,
    );
    const { url, sftp } = JSON.parse(serve.line);

    writeFileSync(join(cwd, "batch"), `put "${join(ROOT, "samples/x12/315-customs-hold.edi")}" /inbound/hold.edi\n`);
    const options = [
      "IdentitiesOnly=yes",
      "IdentityAgent=none",
      "StrictHostKeyChecking=no",
      "UserKnownHostsFile=known",
    ];
    const args = [
      "-F",
      "none",
      "-b",
      "batch",
      "-i",
      "key",
      "-P",
      String(sftp.port),
      ...options.map((option) => `-o${option}`),
    ];
    await promisify(execFile)("sftp", [...args, "carrier@127.0.0.1"], { cwd });
    const run = await tradedrop(["run", join(ROOT, "samples/x12/323-weekly-schedule.edi"), "--json"], { cwd });

    expect(run.lines()).toMatchObject([
      { partner: "carrier", status: "accepted", acknowledgements: [{ kind: "997" }] },
    ]);
    expect((await tradedrop(["open", "--json"], { cwd })).lines()).toMatchObject([
      { partner: "carrier", urgency: "hold" },
      { partner: "carrier", topic: "missing-file" },
    ]);
    expect((await tradedrop(["alerts"], { cwd })).stdout).toContain("Missing file: star from carrier");
    expect((await fetch(new URL(url).origin)).ok).toBe(false);
    expect(await serve.stop()).toBe(0);
  },
);

test("console prints only its URL, and stops cleanly", async () => {
  const web = await startLasting(["console", "--port", "0"], temporaryFolder());
  expect(web.line).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\S{20,}$/);
  expect((await fetch(web.line, { redirect: "manual" })).headers.get("set-cookie")).toMatch(/HttpOnly/);
  expect(await web.stop()).toBe(0);
});

test("a replay in serve's console reads the configuration file again", async () => {
  const cwd = temporaryFolder();
  const configure = (partner) => writeFileSync(join(cwd, "partners.json"), JSON.stringify({ partners: [partner] }));
  configure({ id: "carrier", formats: ["star"] });
  const args = ["serve", "--json", "--config", "partners.json", "--port", "0", "--sftp-port", "0"];
  const { url } = JSON.parse((await startLasting(args, cwd)).line);
  const run = await tradedrop(["run", join(ROOT, "samples/x12/315-customs-hold.edi"), "--json"], { cwd });
  const [{ fileId, status }] = run.lines();
  expect(status).toBe("rejected");
  const { origin } = new URL(url);
  const headers = { origin, cookie: await signIn(url) };
  const replay = () => ask(`${origin}/files/${fileId}/replay`, { method: "POST", headers });

  configure({ id: "carrier", formats: ["x21"] });
  expect(await replay()).toMatchObject({ status: 400, body: expect.stringContaining("partners[0].formats[0]") });
  configure({ id: "carrier", formats: ["x12"] });
  const { location } = (await replay()).headers;
  const page = async () => (await ask(origin + location, { headers })).body;
  await expect.poll(page, { timeout: 60_000 }).toContain("Replayed at");
  expect((await tradedrop(["files", "--json"], { cwd })).lines()).toMatchObject([{ status: "accepted" }]);
});
