import { expect, test } from "vitest";
import { exportDocuments } from "../../lib/operations/export.ts";
import { summarise } from "../../lib/operations/files.ts";
import { replayFile } from "../../lib/operations/replay.ts";
import { zip } from "../intake/support.ts";
import { aes } from "../support/aes-files.ts";
import { collect, sample, startStack } from "../support/harness.ts";
import { containerStatus } from "../support/x12-files.ts";

async function replay(harness, record) {
  const completion = await replayFile(harness.stack, record);
  await harness.drain();
  return (await completion())[0];
}

const openItems = (harness) => harness.items();

test("a replay under a corrected configuration keeps the old outcome and acknowledges the new one", async () => {
  const harness = await startStack({ partners: [{ id: "local", senderIds: ["OTHER"] }] });
  const first = await harness.send(containerStatus("PA", "2026-12-01T10:00"));
  await harness.configure({ partners: [{ id: "local", senderIds: ["TDWK"] }] });
  const second = await replay(harness, first);

  expect(summarise(second)).toMatchObject({
    fileId: first.fileId,
    status: "accepted",
    history: [{ status: "rejected" }],
  });
  const sent = await harness.acknowledgements();
  expect(sent.map(({ kind, body }) => [kind, body.slice(90, 99)])).toEqual([
    ["TA1", "000000001"],
    ["997", "000000002"],
  ]);
  expect(await openItems(harness)).toHaveLength(1);
  expect(await harness.files()).toHaveLength(1);
});

test("a replay with the same verdict sends nothing and doubles nothing", async () => {
  const harness = await startStack();
  const first = await harness.send(containerStatus("PA", "2026-12-01T10:00"));
  const third = await replay(harness, await replay(harness, first));

  expect(third.outcome).toMatchObject({ status: "accepted", revision: 3 });
  expect(await harness.report(third)).toEqual(await harness.report(first));
  expect([(await harness.acknowledgements()).length, (await harness.emails()).length]).toEqual([1, 1]);
  expect(await harness.timeline("TDWU4082150")).toHaveLength(1);
  expect(await collect(exportDocuments(harness.stack, {}))).toHaveLength(1);
});

test("a replay that rejects a correction opens its item again, even after the sweep", async () => {
  const harness = await startStack();
  await harness.send(aes.warned("2026-12-10", "LK1"));
  const correction = await harness.send(aes.corrected("2026-12-11", "LK1"));
  await harness.followUp("daily-digest");
  await harness.configure({ partners: [{ id: "local", formats: ["x12"] }] });

  expect((await replay(harness, correction)).outcome.status).toBe("rejected");
  expect((await openItems(harness)).map(({ topic }) => topic)).toEqual(["warning", "rejected-file"]);
  expect(await harness.timeline("LK1")).toHaveLength(1);
});

test("a stray file is read once its partner is added, and one entry of a zip can be replayed alone", async () => {
  const harness = await startStack();
  const entries = ["LK1", "LK2"].map((name) => ({ name, content: aes.corrected("2026-12-11", name) }));
  const stray = await harness.send(zip(entries), { partner: "newcomer", name: "two.zip" });
  await harness.configure({ partners: [{ id: "newcomer" }] });
  await replay(harness, await replay(harness, stray));

  const files = await harness.files({ partner: "newcomer", oldestFirst: true });
  expect(files.map(({ file, outcome }) => [file, outcome.status, outcome.revision])).toEqual([
    ["two.zip/LK1", "accepted", 2],
    ["two.zip/LK2", "accepted", 1],
  ]);
  expect(await harness.files()).toHaveLength(2);
});

test("a resend is still a duplicate after its partner is given a guide", async () => {
  const harness = await startStack();
  const content = sample("x12/862-shipping-schedule.edi");
  await harness.send(content);
  await harness.configure({ partners: [{ id: "local", guides: ["deere-862"] }] });
  expect((await harness.send(content)).outcome.status).toBe("duplicate");
});
