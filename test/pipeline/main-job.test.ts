import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { DeleteObjectCommand } from "@aws-sdk/client-s3";
import { SendMessageCommand } from "@aws-sdk/client-sqs";
import { describe, expect, test } from "vitest";
import { check } from "../../lib/reading/check.ts";
import { documentsOf } from "../../lib/store/documents.ts";
import { getFile } from "../../lib/store/files.ts";
import { countMessages } from "../../lib/store/queues.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { collect, sample, startStack } from "../support/harness.ts";
import { interchange } from "../support/x12-files.ts";

describe("a dropped file", () => {
  test("that is clean is stored and acknowledged, and nobody is emailed", async () => {
    const harness = await startStack();
    const content = sample("pmmanage/two-branches.dat");
    const record = await harness.send(content, { name: "DLR2JD.DAT" });

    expect(record.outcome).toMatchObject({
      format: "pmmanage",
      status: "accepted",
      documents: { accepted: 6, rejected: 0 },
    });
    const [offline] = JSON.parse(JSON.stringify(await check(content)));
    expect((await harness.report(record)).documents).toEqual(offline.documents);
    expect(await collect(documentsOf(harness.stack, record))).toEqual(offline.documents);
    const [receipt, ...others] = await harness.acknowledgements();
    expect(others).toEqual([]);
    expect(receipt).toMatchObject({ schemaVersion: 1, kind: "receipt", partner: "local", fileId: record.fileId });
    expect(receipt.body).toContain("6 accepted, 0 rejected");
    expect(await harness.objects("outbound")).toEqual({ [receipt.key]: receipt.body });
    expect(receipt.key).toMatch(/^local\/DLR2JD\.DAT\..*\.receipt\.txt$/);
    expect(await harness.emails()).toEqual([]);
    expect(new Set((await harness.rows()).map(({ schemaVersion }) => schemaVersion))).toEqual(new Set([2]));
  });

  test("that is a reminder is accepted, and its one email says what to fix", async () => {
    const harness = await startStack();
    const record = await harness.send(sample("aes/warning-reminder.txt"), { name: "reminder.txt" });

    expect(record.outcome.status).toBe("accepted");
    const [email, ...others] = await harness.emails();
    expect(others).toEqual([]);
    expect(email.subject).toBe("Action needed: AES warning on LK263318 and 1 more (local)");
    for (const fact of [
      "LARKSPUR IMPLEMENT CO",
      "LK263318",
      "X20261130418207",
      "line item 1",
      "SHIPPING WEIGHT",
      "POLDERVELD",
    ]) {
      expect(email.message).toContain(fact);
    }
    expect(email.message).toContain(`tradedrop show ${record.fileId}`);
  });

  test.each([
    ["has a letter in a count", () => sample("pmmanage/letter-for-zero.dat"), /line 5, column 27/],
    ["is empty", () => "", /empty/],
    ["is a PDF", () => "%PDF-1.7\n1 0 obj", /PDF/],
    [
      "is cut off",
      () => aes.reminder("2026-12-05", "LK1").replace(/Y {2}4.*/s, ""),
      /Unverified: it came in a rejected document/,
    ],
  ])("that %s is rejected, answered and alerted on, and never retried", async (_, content, cause) => {
    const harness = await startStack();
    const record = await harness.send(content());

    expect(record.outcome).toMatchObject({ status: "rejected", documents: { accepted: 0 } });
    expect(await harness.emails()).toMatchObject([
      { subject: expect.stringMatching(/rejected/i), message: expect.stringMatching(cause) },
    ]);
    expect(await harness.acknowledgements()).toMatchObject([
      { body: expect.stringContaining("Nothing in the file was accepted") },
    ]);
    expect((await harness.items()).filter(({ unverified }) => !unverified)).toMatchObject([{ topic: "rejected-file" }]);
    expect(await countMessages(harness.stack, harness.stack.resources.queueUrl)).toBe(0);
  });

  test("that is a zip has each entry processed as a file", async () => {
    const harness = await startStack();
    const entries = [
      { name: "a.txt", content: aes.corrected("2026-12-07", "LK1") },
      { name: "b.txt.gz", content: gzipSync(aes.corrected("2026-12-07", "LK2")) },
      { name: "notes.txt", content: "See attached." },
    ];
    await harness.put("local/week.zip", zip(entries));
    await harness.drain();

    const files = await harness.files({ oldestFirst: true });
    expect(files.map(({ file, outcome }) => [file, outcome.status])).toEqual([
      ["week.zip/a.txt", "accepted"],
      ["week.zip/b.txt.gz", "accepted"],
      ["week.zip/notes.txt", "rejected"],
    ]);
    expect(await harness.acknowledgements()).toHaveLength(3);
  });

  test("with thousands of warnings gets one email that fits, and says how many are left out", async () => {
    const harness = await startStack();
    const references = Array.from({ length: 900 }, (_, index) => `LK${index}`);
    const record = await harness.send(
      aes.warned("2026-12-05", ...references) + aes.warned("2026-12-06", ...references),
    );

    const [{ message }, ...others] = await harness.emails();
    expect(others).toEqual([]);
    const listed = message.match(/^\d+ of 900\. Shipment/gm).length;
    expect(listed + Number(/([\d,]+) more did not fit/.exec(message)[1].replace(",", ""))).toBe(900);
    expect(await collect(documentsOf(harness.stack, record))).toHaveLength(1800);
  });

  test("with a document too big for an item comes back whole", async () => {
    const harness = await startStack();
    const vehicles = Array.from({ length: 40_000 }, () => randomBytes(12).toString("hex").toUpperCase());
    const lines = [`${"CL1OS 0001USED TRACTORS".padEnd(66)}AC33D`, ...vehicles.map((id) => `EV1${id} P`)];
    const record = await harness.send(aes.corrected("2026-12-07", "LK1").replace("ES1", `${lines.join("\n")}\nES1`));

    expect(Object.keys(await harness.objects("results")).filter((key) => key.startsWith("payloads/"))).toHaveLength(1);
    const [document] = await collect(documentsOf(harness.stack, record));
    expect(JSON.stringify(document.data).match(/\b[0-9A-F]{24}\b/g)).toEqual(vehicles);
  });

  test("that is deleted before it is read is reported", async () => {
    const harness = await startStack();
    await harness.put("local/gone.txt", aes.corrected("2026-12-07", "LK1"));
    await harness.stack.s3.send(new DeleteObjectCommand({ Bucket: "inbound", Key: "local/gone.txt" }));
    await harness.drain();
    expect(await harness.emails()).toMatchObject([
      { message: expect.stringContaining("deleted before it could be read") },
    ]);
  });

  test("outside every partner's folder is kept and alerted on, and nobody is answered", async () => {
    const harness = await startStack();
    const content = aes.corrected("2026-12-07", "LK1");
    const fileId = await harness.put("stranger/file.txt", content);
    await harness.put("loose.txt", content);
    await harness.drain();

    expect(await getFile(harness.stack, fileId)).toMatchObject({ partner: "(none)", outcome: { status: "rejected" } });
    expect((await harness.emails()).map(({ message }) => message.includes("no partner's folder"))).toEqual([
      true,
      true,
    ]);
    expect(await harness.objects("outbound")).toEqual({});
    expect((await harness.objects("inbound"))["stranger/file.txt"]).toBe(content);
  });

  test.each([
    ["with plus, space and percent", "a+b c%20é.txt"],
    ["of 1,000 bytes", `${"é".repeat(498)}.txt`],
    ["with control characters", "two\nlines\r\x1b[2J\u202e.txt"],
    ["like a flag", "-rf"],
  ])("with a name %s stays harmless in keys and subjects", async (_, name) => {
    const harness = await startStack();
    const record = await harness.send(aes.reminder("2026-12-05", "LK1"), { name });

    expect(record).toMatchObject({ file: name, outcome: { status: "accepted" } });
    expect(Object.keys(await harness.objects("outbound"))).toEqual([expect.stringMatching(/^local\/\w[\w.-]+$/)]);
    const [{ message }] = await harness.emails();
    expect(message.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(message).toMatch(/\n\nFile .* came from local at .*\nFull report: .*\n$/);
  });
});

test("folder markers, temporary names and S3's test event are skipped", async () => {
  const harness = await startStack();
  await harness.put("local/archive/", "");
  await harness.put("local/month.dat.filepart", "half a fi");
  const testEvent = JSON.stringify({ Service: "Amazon S3", Event: "s3:TestEvent", Bucket: "inbound" });
  await harness.stack.sqs.send(
    new SendMessageCommand({ QueueUrl: harness.stack.resources.queueUrl, MessageBody: testEvent }),
  );
  await harness.drain();

  expect(await harness.files()).toEqual([]);
  expect(await harness.emails()).toEqual([]);
  expect(await countMessages(harness.stack, harness.stack.resources.queueUrl)).toBe(0);
});

test("a partner's formats, severities and receipts setting apply", async () => {
  const harness = await startStack({
    partners: [
      {
        id: "dealer",
        formats: ["pmmanage"],
        severities: { "field.not-numeric": "warning" },
        acknowledgements: { receipts: false },
      },
    ],
  });
  const lenient = await harness.send(sample("pmmanage/letter-for-zero.dat"), { partner: "dealer" });
  const barred = await harness.send(aes.corrected("2026-12-07", "LK1"), { partner: "dealer" });

  expect(lenient.outcome.status).toBe("accepted-with-warnings");
  expect((await harness.report(barred)).findings).toMatchObject([{ code: "file.format-not-allowed" }]);
  expect(await harness.acknowledgements()).toEqual([]);
});

test("references of absurd length are an outcome, not a fault", async () => {
  const harness = await startStack();
  const long = (character) => character.repeat(60_000);
  const bills = [..."ABCDEFGH"].map((letter) => `N9*BM*${long(letter)}`);
  const body = [`B4***PA*20261202*1425**${long("É")}*408215`, ...bills, `R4*5*UN*USSAV*${long("S")}`];
  const record = await harness.send(interchange("QO", "315", [body]));
  expect(record.outcome).toMatchObject({ status: "accepted-with-warnings", actions: 1 });
});
