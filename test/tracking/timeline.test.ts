import { expect, test } from "vitest";
import { documentsOf } from "../../lib/store/documents.ts";
import { monthsOf } from "../../lib/tracking/months.ts";
import { aes } from "../support/aes-files.ts";
import { collect, sample, startStack } from "../support/harness.ts";
import { bookingAnswer } from "../support/x12-files.ts";

const STORY = [
  "x12/301-booking-confirmed.edi",
  "aes/mowers-1-warning.txt",
  "aes/mowers-2-corrected.txt",
  "x12/315-customs-hold.edi",
  "x12/315-customs-release.edi",
  "x12/315-vessel-departure.edi",
  "x12/310-freight-invoice.edi",
  "x12/310-invoice-corrected.edi",
];

test("a container's story is in business order across formats, however its number is typed, and pages", async () => {
  const harness = await startStack();
  for (const name of STORY.toReversed()) await harness.send(sample(name));
  const find = (reference, after) => harness.timeline(reference, after);

  const story = await find("tdwu 408215-0");
  expect(story.map(({ at, type, action }) => [at.slice(5, 10), type, action])).toEqual([
    ["11-17", "301", false],
    ["11-23", "XT", true],
    ["11-25", "XT", false],
    ["12-02", "315", true],
    ["12-03", "315", false],
    ["12-04", "315", false],
    ["12-07", "310", false],
    ["12-11", "310", false],
  ]);
  expect(await find("TDWU4082150", story[2].cursor)).toEqual(story.slice(3));
  expect(await find("sv620441")).toHaveLength(5);
  expect(await find("--")).toEqual([]);
  expect(await harness.states("TDWU4082150")).toMatchObject([
    { kind: "container", state: expect.stringMatching(/depart/) },
  ]);
  expect(await harness.states("TDWKSV620441")).toMatchObject([
    { kind: "invoice", at: expect.stringMatching(/^2026-12-11/) },
  ]);
});

test("an entry is found by its printed number, and has a state", async () => {
  const harness = await startStack();
  for (const name of ["uc-rejected", "uc-documents-requested"]) await harness.send(sample(`catair/${name}.txt`));
  expect((await harness.timeline("K42-7123502-0")).map(({ at }) => at)).toEqual(["2026-12-09", "2026-12-17"]);
  expect(await harness.states("K42-7123502-0")).toMatchObject([
    { kind: "entry", state: expect.stringContaining("rejected") },
  ]);
});

test("a batch that came in a cut-off file and again in its resend counts once", async () => {
  const harness = await startStack();
  const whole = aes.warned("2026-12-01", "LK1") + aes.warned("2026-12-02", "LK2");
  expect((await harness.send(whole.slice(0, whole.lastIndexOf("\nY ")))).outcome.status).toBe("partially-accepted");
  expect(await harness.timeline("LK2")).toMatchObject([{ unverified: true, open: true }]);
  expect((await harness.send(whole)).outcome.status).toBe("accepted");
  for (const reference of ["LK1", "LK2"]) expect(await harness.timeline(reference)).toHaveLength(1);
});

test("a move that INTTRA forbids is flagged, and a split shows under its source with its own latest state", async () => {
  const harness = await startStack();
  for (const answer of [
    bookingAnswer("A", "2026-12-01T09:00"),
    bookingAnswer("P", "2026-12-02T09:00"),
    bookingAnswer("R", "2026-12-03T09:00"),
    bookingAnswer("A", "2026-12-03T09:05", "TW7002", ["N9*BS*TW7001"]),
    bookingAnswer("D", "2026-12-04T09:00", "TW7002"),
  ]) {
    await harness.send(answer);
  }
  expect(await harness.states("tw7001")).toMatchObject([
    { id: "TW7001", state: "replaced", forbidden: [{ from: "confirmed", to: "pending", at: "2026-12-02T09:00" }] },
    { id: "TW7002", state: "declined", splitFrom: "TW7001" },
  ]);
});

test("a later PMMANAGE month supersedes an earlier one, a month sent again replaces it, and all are kept", async () => {
  const harness = await startStack();
  const lines = sample("pmmanage/two-branches.dat").split("\n");
  const [september, october] = [lines.slice(0, 14).join("\n"), lines.slice(14, 28).join("\n")];
  const corrected = october.replace("000065179", "000065180");
  const records = [await harness.send(october), await harness.send(corrected), await harness.send(september)];

  const timeline = await harness.timeline("052140");
  expect(Object.fromEntries(timeline.map(({ fileId, supersededBy }) => [fileId, supersededBy]))).toEqual({
    [records[0].fileId]: records[1].fileId,
    [records[1].fileId]: undefined,
    [records[2].fileId]: records[1].fileId,
  });
  expect((await monthsOf(harness.stack, "052140")).map(({ month, fileId }) => [month, fileId])).toEqual([
    ["2026-09", records[2].fileId],
    ["2026-10", records[1].fileId],
  ]);
  for (const record of records) expect(await collect(documentsOf(harness.stack, record))).toHaveLength(1);
});

test("a decline that gives only INTTRA's reference changes the state of the booking that had it", async () => {
  const harness = await startStack();
  await harness.send(bookingAnswer("A", "2026-12-01T09:00", "TW7001", ["N9*ZZ*3100001"]));
  await harness.send(bookingAnswer("D", "2026-12-02T09:00", "3100001").replace("N9*BN", "N9*ZZ"));
  expect(await harness.states("TW7001")).toMatchObject([{ id: "TW7001", state: "declined" }]);
});
