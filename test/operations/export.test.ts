import { expect, test } from "vitest";
import { csvCell, documentsCsv, monthsCsv } from "../../lib/operations/csv.ts";
import { exportDocuments, exportMonths } from "../../lib/operations/export.ts";
import { aes } from "../support/aes-files.ts";
import { collect, sample, startStack } from "../support/harness.ts";
import { containerStatus, interchange } from "../support/x12-files.ts";

test.each([
  ["=1+1", "'=1+1"],
  ["+SUM(A1)", "'+SUM(A1)"],
  ["-2+3", "'-2+3"],
  ["@cmd", "'@cmd"],
  ["  =1", "'  =1"],
  ["\uff1d1", "'\uff1d1"],
  ["a;=1", `"a;'=1"`],
  ["-519", "-519"],
  ["-5.19", "-5.19"],
  ['SAY "HI", TWICE', '"SAY ""HI"", TWICE"'],
  ["two\nlines", '"two\nlines"'],
  ["\x1b[2J", "\ufffd[2J"],
  [undefined, ""],
])("the cell for %j is %j", (value, cell) => {
  expect(csvCell(value)).toBe(cell);
});

test("documents are exported by partner, type and their own dates, each once", async () => {
  const harness = await startStack({ partners: [{ id: "local" }, { id: "other" }] });
  await harness.send(aes.warned("2026-12-01", "LK1"));
  await harness.send(aes.warned("2026-12-01", "LK1") + aes.reminder("2026-12-06", "LK1"));
  await harness.send(aes.warned("2026-12-02", "LK2").replace(/\nZ.*/, ""));
  await harness.send(containerStatus("VD", "2026-12-06T23:59"), { partner: "other" });
  await harness.send(containerStatus("VD", "2026-12-07T10:00", { test: true }));
  const types = async (filter) => (await collect(exportDocuments(harness.stack, filter))).map(({ type }) => type);

  expect(await types({})).toEqual(["XT", "XN", "315"]);
  expect(await types({ includeTest: true })).toEqual(["XT", "XN", "315", "315"]);
  expect(await types({ partner: "other" })).toEqual(["315"]);
  expect(await types({ type: "xn" })).toEqual(["XN"]);
  expect(await types({ since: "2026-12-06", until: "2026-12-06" })).toEqual(["XN", "315"]);
});

test("a document that comes again in a new envelope is exported once, and the same on another day again", async () => {
  const harness = await startStack();
  const invoice = (number) => [`BIG*20261201*${number}`, "IT1*1*40*EA*12.5**BP*LK4471", "TDS*50000"];
  const send = (bodies, at) => harness.send(interchange("IN", "810", bodies, { at }));
  const first = await send([invoice("A1"), invoice("A1")], "2026-12-01T09:00");
  const second = await send([invoice("A1"), invoice("A2")], "2026-12-04T11:00");
  await harness.send(aes.warned("2026-12-01", "LK1"));
  await harness.send(aes.warned("2026-12-02", "LK1"));
  const exported = (filter) => collect(exportDocuments(harness.stack, filter));

  for (const range of [{}, { since: "2026-12-01", until: "2026-12-01" }])
    expect(await exported({ type: "810", ...range })).toMatchObject([first, second].map(({ fileId }) => ({ fileId })));
  expect(await exported({ format: "aes", since: "2026-12-01" })).toHaveLength(2);
});

test("CSV has a byte-order mark, a column for each value, and no formula", async () => {
  const harness = await startStack();
  await harness.send(aes.corrected("2026-12-01", "LK1").replace("MERIDIAN PETREL", "=HYPERLINK(A1)É"));
  const [header, row, ...rest] = await collect(documentsCsv(() => exportDocuments(harness.stack, {})));
  expect(rest).toEqual([]);
  expect(header).toMatch(/^\ufeffoccurredAt,partner,format,type,.*,data\.\w+.*\r\n$/);
  expect(row).toMatch(/^2026-12-01,local,aes,XT,.*,'=HYPERLINK\(A1\)É,/);
});

test("the PMMANAGE table has a row for each branch and month", async () => {
  const harness = await startStack();
  await harness.send(sample("pmmanage/two-branches.dat"));
  const lines = monthsCsv(await exportMonths(harness.stack, { since: "2026-10-15" })).split("\r\n");
  expect(lines.map((line) => line.split(",").slice(1, 4).join(" "))).toEqual([
    "account warehouse month",
    "052140 D1 2026-10",
    "052140 D1 2026-11",
    "052168 D1 2026-10",
    "052168 D1 2026-11",
    "",
  ]);
});
