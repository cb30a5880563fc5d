import { gzipSync } from "node:zlib";
import { DeleteObjectCommand, HeadObjectCommand } from "@aws-sdk/client-s3";
import { describe, expect, test } from "vitest";
import { systemClock } from "../../lib/runtime/runtime.ts";
import { getFile } from "../../lib/store/files.ts";
import { mentionsOf } from "../../lib/store/mentions.ts";
import { ebcdic, zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { collect, sample, startStack } from "../support/harness.ts";
import {
  failing,
  isCommit,
  passThrough,
  readingVersions,
  startWorker,
  upload,
  uploadVersion,
} from "../support/workers.ts";
import { holds } from "../support/x12-files.ts";

const HOLD = holds(7, ["SV100"]);

const filesMentioning = async ({ stack }, reference) =>
  (await collect(mentionsOf(stack, reference))).filter(({ unverified }) => !unverified).map(({ fileId }) => fileId);
const outcomeOf = async ({ stack }, { fileId }) => (await getFile(stack, fileId)).outcome;
const controlNumberOf = ({ body }) => Number(body.split("*")[13]);
/** The note code of each TA1 that a file was answered with. */
const notesOf = async (harness, record) =>
  (await harness.report(record)).acknowledgements.flatMap(({ body }) => /TA1\*.*\*R\*(\d+)/.exec(body)?.[1] ?? []);

/** Holds a worker just before its first call that passes a test. */
function pauseAt(isWanted) {
  const [reached, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
  const around = async (call, proceed) => {
    if (isWanted(call)) await Promise.all([reached.resolve(), resumed.promise]);
    return proceed();
  };
  return { around, reached: reached.promise, resume: resumed.resolve };
}

async function expectOneOfEach(harness, { fileId }) {
  expect(await harness.files()).toMatchObject([{ fileId, outcome: { status: "accepted", revision: 1 } }]);
  expect(await filesMentioning(harness, "TDWKSV100")).toEqual([fileId]);
  expect((await harness.acknowledgements()).map(controlNumberOf)).toEqual([1]);
  expect(await harness.emails()).toHaveLength(1);
}

describe("one file", () => {
  test("is answered once though its event repeats, and its answer has been collected and deleted", async () => {
    const harness = await startStack();
    const file = await upload(harness, "local/hold.edi", HOLD);
    expect(await startWorker(harness).process(file.event, file.event)).toBe(true);
    const [{ key }] = await harness.acknowledgements();
    await harness.stack.s3.send(new DeleteObjectCommand({ Bucket: "outbound", Key: key }));
    expect(await startWorker(harness).process(file.event)).toBe(true);

    await expectOneOfEach(harness, file);
    expect(await harness.objects("outbound")).toEqual({});
  });

  test("keeps its control number and its outbound object through retries", async () => {
    const harness = await startStack();
    const file = await upload(harness, "local/hold.edi", HOLD);
    for (const fault of [isCommit, ({ action }) => action === "Publish"])
      expect(await startWorker(harness, failing(fault)).process(file.event)).toBe(false);
    const [Key] = Object.keys(await harness.objects("outbound"));
    const head = () => harness.stack.s3.send(new HeadObjectCommand({ Bucket: "outbound", Key }));
    const marking = ({ input }, proceed) => proceed(input.Key === Key ? { ...input, Metadata: { again: "1" } } : input);
    expect(await startWorker(harness, marking).process(file.event)).toBe(true);

    await expectOneOfEach(harness, file);
    expect((await head()).Metadata).toEqual({});
  });

  test("is left to the worker that has it, and shows nothing until that worker commits", async () => {
    const harness = await startStack();
    const file = await upload(harness, "local/hold.edi", HOLD);
    const pause = pauseAt(isCommit);
    const first = startWorker(harness, pause.around).process(file.event);
    await pause.reached;

    expect(await startWorker(harness).process(file.event)).toBe(false);
    expect(await filesMentioning(harness, "TDWKSV100")).toEqual([]);
    expect(await harness.acknowledgements()).toEqual([]);
    pause.resume();
    expect(await first).toBe(true);
    await expectOneOfEach(harness, file);
  });

  test("is stored once when four workers race for it", async () => {
    const harness = await startStack();
    const file = await upload(harness, "local/hold.edi", HOLD);
    expect(await Promise.all([1, 2, 3, 4].map(() => startWorker(harness).process(file.event)))).toContain(true);
    await expectOneOfEach(harness, file);
  });
});

describe("twins", () => {
  const uploadTwins = (harness, ...names) => Promise.all(names.map((name) => upload(harness, `local/${name}`, HOLD)));

  test("that race leave one original, and each is answered under a number of its own", async () => {
    const harness = await startStack();
    const twins = await uploadTwins(harness, "a", "b", "c", "d");
    const worker = Object.assign(startWorker(harness), { clock: systemClock });
    await Promise.all(twins.map(({ event }) => worker.process(event)));
    expect(await worker.process(...twins.map(({ event }) => event))).toBe(true);

    const [original, ...others] = await filesMentioning(harness, "TDWKSV100");
    expect(others).toEqual([]);
    expect((await harness.files({ status: "duplicate" })).map(({ outcome }) => outcome.duplicateOf)).toEqual(
      Array(3).fill(original),
    );
    expect((await harness.acknowledgements()).map(controlNumberOf).sort()).toEqual([1, 2, 3, 4]);
    expect(await harness.emails()).toHaveLength(1);
  });

  test("swap places if the first fails, and what it half wrote never shows", async () => {
    const harness = await startStack();
    const [first, second] = await uploadTwins(harness, "a", "b");
    await startWorker(harness, failing(isCommit)).process(first.event);
    expect(await startWorker(harness).process(second.event, first.event)).toBe(true);

    expect(await outcomeOf(harness, first)).toMatchObject({ status: "duplicate", duplicateOf: second.fileId });
    expect(await filesMentioning(harness, "TDWKSV100")).toEqual([second.fileId]);
  });

  test("are not both stored when the first comes back just as the second takes its place", async () => {
    const harness = await startStack();
    const [first, second] = await uploadTwins(harness, "a", "b");
    await startWorker(harness, failing(isCommit)).process(first.event);
    let claims = 0;
    const takeover = pauseAt(({ input }) => input.Item?.pk.startsWith("CONTENT#") && ++claims === 2);
    const taking = startWorker(harness, takeover.around).process(second.event);
    await takeover.reached;
    await startWorker(harness).process(first.event);
    takeover.resume();

    expect(await taking).toBe(true);
    expect(await filesMentioning(harness, "TDWKSV100")).toEqual([first.fileId]);
  });
});

describe("a resend", () => {
  test("however named, encoded or packed, is a duplicate that stores nothing and is answered", async () => {
    const harness = await startStack();
    const content = aes.reminder("2026-12-05", "LK1");
    const first = await harness.send(content);
    const stored = async () =>
      (await harness.rows()).filter(({ pk }) => /^(DOCUMENTS|REFERENCE|SUBJECT|OPEN)#/.test(pk));
    const before = await stored();
    const resends = [
      content,
      Buffer.from(`\ufeff${content.replaceAll("\n", "\r\n")}`, "utf16le"),
      ebcdic(content.replace(/(.*)\n/g, (_, record) => record.padEnd(80))),
      gzipSync(content),
      zip([{ name: "inner.txt", content }]),
    ];
    for (const [index, resend] of resends.entries()) {
      const record = await harness.send(resend, { name: `copy-${index}` });
      expect(record.outcome).toMatchObject({ status: "duplicate", duplicateOf: first.fileId });
      expect((await harness.acknowledgements()).find(({ fileId }) => fileId === record.fileId).body).toContain(
        `duplicate of ${first.fileId}`,
      );
    }
    expect(await stored()).toEqual(before);
    expect(await harness.emails()).toHaveLength(1);
  });

  test("is no duplicate if it comes from another partner, or the first was test data", async () => {
    const harness = await startStack({ partners: [{ id: "local" }, { id: "other" }] });
    const records = [
      await harness.send(holds(7, ["SV100"], { usage: "T" })),
      await harness.send(HOLD),
      await harness.send(HOLD, { partner: "other" }),
    ];
    expect(records.map(({ outcome }) => outcome.status)).toEqual(["accepted", "accepted", "accepted"]);
  });

  const PAIR = holds(7, ["SV100", "SV101"]);
  const REMINDER = aes.reminder("2026-12-05", "LK1");
  test.each([
    ["X12 with a wrong count", PAIR.replace("IEA*1", "IEA*2"), "rejected", PAIR],
    ["X12 with one bad set", PAIR.replace("SE*5", "SE*6"), "partially-accepted", PAIR],
    [
      "X12 with one bad set, of which only that set comes again",
      PAIR.replace("SE*5", "SE*6"),
      "partially-accepted",
      HOLD,
    ],
    ["X12 with one set that has no id", PAIR.replace("ST*315", "ST*"), "partially-accepted", PAIR],
    ["X12 that is cut off", PAIR.replace(/IEA.*/s, ""), "rejected", PAIR],
    [
      "X12 cut in its second interchange",
      HOLD + holds(8, ["SV101"]).slice(0, -40),
      "partially-accepted",
      HOLD + holds(8, ["SV101"]),
    ],
    ["AES that is cut off", REMINDER.replace(/Z {4}.*/s, ""), "rejected", REMINDER],
  ])("that corrects %s is accepted", async (_, faulty, status, corrected) => {
    const harness = await startStack();
    expect((await harness.send(faulty)).outcome.status).toBe(status);
    expect((await harness.send(corrected)).outcome.status).toBe("accepted");
  });

  test("of a rejected file is rejected and alerted on again", async () => {
    const harness = await startStack();
    for (const _ of [1, 2])
      expect((await harness.send(sample("pmmanage/letter-for-zero.dat"))).outcome.status).toBe("rejected");
    expect(await harness.emails()).toHaveLength(2);
  });
});

describe("an X12 control number", () => {
  test("reused with other content gets TA1 025, and with the same content a 997", async () => {
    const harness = await startStack();
    await harness.send(HOLD);
    const reused = await harness.send(holds(7, ["SV200"]));
    const resent = await harness.send(HOLD.replaceAll("\n", ""));
    const withAnother = await harness.send(HOLD + holds(8, ["SV300"]));
    const otherSender = await harness.send(holds(7, ["SV400"], { sender: "TDWL" }));

    expect([reused.outcome.status, await notesOf(harness, reused)]).toEqual(["rejected", ["025"]]);
    expect(await filesMentioning(harness, "TDWKSV200")).toEqual([]);
    expect(await harness.report(resent)).toMatchObject({
      status: "duplicate",
      acknowledgements: [{ kind: "997", body: expect.stringContaining("AK9*A") }],
    });
    expect([withAnother.outcome.status, otherSender.outcome.status]).toEqual(["accepted", "accepted"]);
  });

  test("reused inside one file rejects only the later interchange", async () => {
    const harness = await startStack();
    const record = await harness.send(HOLD + holds(7, ["SV200"]));
    expect((await harness.report(record)).documents.map(({ status }) => status)).toEqual(["accepted", "rejected"]);
    expect(await notesOf(harness, record)).toEqual(["025"]);
  });

  test("is free again after a year", async () => {
    const harness = await startStack();
    await harness.send(HOLD);
    harness.clock.set("2027-12-19T15:00:00Z");
    expect((await harness.send(holds(7, ["SV200"]))).outcome.status).toBe("accepted");
  });

  test("does not collide with itself when a replay reads its interchange otherwise", async () => {
    const harness = await startStack();
    const file = await upload(harness, "local/hold.edi", HOLD);
    const worker = startWorker(harness);
    await worker.process(file.event);
    const [claim] = (await harness.rows()).filter(({ pk }) => pk.startsWith("INTERCHANGE#"));
    await harness.stack.table.put({ ...claim, digest: "as an older release read it" });
    await worker.process(file.replay());
    expect(await outcomeOf(harness, file)).toMatchObject({ revision: 2, status: "accepted" });
  });

  test("is given up when a replay rejects its interchange", async () => {
    const harness = await startStack();
    const file = await upload(harness, "local/hold.edi", HOLD);
    await harness.drain();
    await harness.configure({ partners: [{ id: "local", senderIds: ["OTHER"] }] });
    await startWorker(harness).process(file.replay());
    await harness.configure({});
    expect((await harness.send(holds(7, ["SV200"]))).outcome.status).toBe("accepted");
  });

  test("is not taken by a sender id that is not the partner's, which gets TA1 006", async () => {
    const harness = await startStack({ partners: [{ id: "local", senderIds: ["OTHER"] }] });
    const record = await harness.send(HOLD);
    expect([record.outcome.status, await notesOf(harness, record)]).toEqual(["rejected", ["006"]]);
    await harness.configure({});
    expect((await harness.send(holds(7, ["SV200"]))).outcome.status).toBe("accepted");
  });
});

describe("acknowledgements", () => {
  test("bear numbers that rise for each partner, and never repeat after a failed attempt", async () => {
    const harness = await startStack({ partners: [{ id: "local" }, { id: "other" }] });
    const late = await upload(harness, "local/late.edi", holds(1, ["SV1"]));
    const pair = await upload(harness, "local/pair.edi", holds(2, ["SV2"]) + holds(3, ["SV3"]));
    const other = await upload(harness, "other/one.edi", holds(4, ["SV4"]));
    const worker = startWorker(harness, failing(isCommit));
    await worker.process(late.event);
    worker.around = passThrough;
    await worker.process(pair.event, other.event, late.event);

    expect((await harness.acknowledgements()).map((each) => [each.file, controlNumberOf(each)])).toEqual([
      ["pair.edi", 2],
      ["pair.edi", 3],
      ["one.edi", 1],
      ["late.edi", 4],
    ]);
  });

  test("for many interchanges share an outbound file, and none is missing", async () => {
    const harness = await startStack();
    const numbers = Array.from({ length: 60 }, (_, index) => index + 1);
    await harness.send(numbers.map((number) => holds(number, [`SV${number}`])).join(""));

    const [body, ...others] = Object.values(await harness.objects("outbound"));
    expect(others).toEqual([]);
    expect(body.match(/(?<=AK1\*QO\*)\d+/g).map(Number)).toEqual(numbers);
    expect(body.match(/(?<=IEA\*1\*)\d+/g).map(Number)).toEqual(numbers);
    expect(await harness.acknowledgements()).toMatchObject([{ body }]);
  });

  test("too big for SNS are announced by a pointer to the outbound file", async () => {
    const harness = await startStack();
    // Each set is rejected for its count, so it costs a line of the 997 and no rows.
    const sets = Array.from({ length: 8000 }, (_, index) => `ST*315*${1e8 + index}~SE*9*${1e8 + index}~`);
    await harness.send(holds(7, []).replace("GE*0", `${sets.join("")}GE*8000`));

    const [pointer, ...others] = await harness.acknowledgements();
    expect([pointer.kind, pointer.body, others]).toEqual(["997", undefined, []]);
    const body = (await harness.objects(pointer.bucket))[pointer.key];
    expect(body.length).toBeGreaterThan(256 * 1024);
    expect(body.match(/AK2\*315/g)).toHaveLength(8000);
  });
});

test("one name used twice on a versioned bucket loses neither file", async () => {
  const harness = await startStack();
  const key = "local/a+b c%.edi";
  const first = await uploadVersion(harness, key, "v1", HOLD);
  const second = await uploadVersion(harness, key, "v2", holds(8, ["SV200"]));
  expect(await startWorker(harness, readingVersions).process(second, first)).toBe(true);

  expect(await harness.files()).toMatchObject(Array(2).fill({ file: "a+b c%.edi", outcome: { status: "accepted" } }));
  for (const bill of ["TDWKSV100", "TDWKSV200"]) expect(await filesMentioning(harness, bill)).toHaveLength(1);
  expect(Object.keys(await harness.objects("outbound"))).toHaveLength(2);
});
