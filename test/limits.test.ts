import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { throughCheck, throughHandler } from "../bench/limits/attempts.ts";
import { HOSTILE_FILES } from "../bench/limits/files.ts";
import { sample, startStack, temporaryFolder } from "./support/harness.ts";

const [MILLION_ERRORS] = HOSTILE_FILES.filter(({ code }) => code === "limit.findings");
const REFUSED = HOSTILE_FILES.filter((file) => file !== MILLION_ERRORS);

/** Each runs in a process of its own with a capped heap, so running out of memory fails the test. */
async function throughBoth({ write }) {
  const path = join(temporaryFolder(), "hostile");
  await write(path);
  const harness = await startStack();
  const attempts = [await throughCheck(path), await throughHandler(harness, path)];
  return { reports: attempts.map(({ report }) => report), harness };
}

test.each(REFUSED)("$name is refused with $code, and the sender and the team are told", async (file) => {
  const { reports, harness } = await throughBoth(file);

  for (const { status, documents, findings } of reports) {
    expect({ status, documents }).toEqual({ status: "rejected", documents: [] });
    expect(findings.at(-1)).toMatchObject({ severity: "error", code: file.code, message: expect.stringMatching(/\d/) });
  }
  expect(await harness.acknowledgements()).toMatchObject([{ body: expect.stringContaining(file.code) }]);
  expect(await harness.emails()).toMatchObject([{ message: expect.stringContaining(file.code) }]);
});

test("of a million errors, a thousand are listed and the rest counted", async () => {
  const { reports, harness } = await throughBoth(MILLION_ERRORS);

  for (const report of reports) {
    const findings = [report, ...report.documents].flatMap(({ findings }) => findings);
    expect(report.status).toBe("rejected");
    expect(findings.filter(({ severity }) => severity === "error")).toHaveLength(1000);
    expect(report.findings.at(-1).message).toMatch(/^Counted but not listed: 1,\d{3},\d{3} more error findings/);
  }
  expect(await harness.emails()).toMatchObject([{ message: expect.stringMatching(/with 1,\d{3},\d{3} errors/) }]);
});

test("a file that would take too many rows is refused before any is written", async () => {
  const [header] = sample("x12/315-customs-hold.edi").split("\n");
  const path = join(temporaryFolder(), "interchanges.gz");
  const thousand = gzipSync(`${header}IEA*0*000315002~`.repeat(1000));
  writeFileSync(path, Buffer.concat(Array(501).fill(thousand)));
  const harness = await startStack();

  const { report } = await throughHandler(harness, path);

  expect(report).toMatchObject({ format: "x12", status: "rejected", findings: [{ code: "limit.rows" }] });
  expect((await harness.rows()).filter(({ pk }) => pk.startsWith("INTERCHANGE#"))).toEqual([]);
  expect(await harness.timeline("315002")).toEqual([]);
});
