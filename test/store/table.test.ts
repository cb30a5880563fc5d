import { PutItemCommand } from "@aws-sdk/client-dynamodb";
import { expect, test } from "vitest";
import { claimFile, cursorOf, saveFile } from "../../lib/store/files.ts";
import { RowWriter } from "../../lib/store/row-writer.ts";
import { startStack } from "../support/harness.ts";
import { intercept } from "../support/workers.ts";

test("rows with equal keys are written once, and a query reads every page", async () => {
  const { stack } = await startStack();
  const writer = new RowWriter(stack.table);
  const rows = Array.from({ length: 130 }, (_, index) => ({ pk: "LIST", sk: String(1000 + Math.floor(index / 2)) }));
  await writer.add(rows);
  await writer.flush();
  const read = await stack.table.all({ partition: "LIST", pageSize: 7 });
  expect(read.map(({ sk }) => sk)).toEqual([...new Set(rows.map(({ sk }) => sk))]);
  expect(await stack.table.getAll([...read, ...read.map(({ sk }) => ({ pk: "ABSENT", sk }))])).toHaveLength(65);
});

test("an item from a later schema is refused, not misread", async () => {
  const { stack } = await startStack();
  const Item = { pk: { S: "A" }, sk: { S: "B" }, schemaVersion: { N: "3" } };
  await stack.dynamodb.send(new PutItemCommand({ TableName: stack.resources.table, Item }));
  await expect(stack.table.get({ pk: "A", sk: "B" })).rejects.toThrow(/newer tradedrop/);
});

const identity = (index, partner = "local") => ({
  fileId: `${(index * 37).toString(16).padStart(3, "0").slice(-2)}${String(index).padStart(14, "0")}`,
  file: String(index),
  partner,
  receivedAt: new Date(Date.UTC(2026, 11, 1, index * 6)).toISOString(),
  origin: { key: `${partner}/${index}`, size: 1 },
});

test("a claim keeps other workers out until it expires", async () => {
  const { stack } = await startStack();
  const claim = (owner, now) =>
    claimFile(stack, identity(1), { owner, epoch: "one", until: now + 1000 }, new Date(now));
  const held = await claim("first", 0);
  expect(await claim("second", 1000)).toBeUndefined();
  expect(await claim("second", 1001)).toMatchObject({ lease: { owner: "second" } });
  await expect(saveFile(stack, held, "first")).rejects.toThrow(/lost/);
});

test("files are listed in order of arrival across shards, by partner, by day and from a cursor", async () => {
  const harness = await startStack();
  for (let index = 0; index < 12; index++) {
    await claimFile(
      harness.stack,
      identity(index, index % 3 ? "local" : "broker"),
      { owner: "o", epoch: "e", until: 1 },
      new Date(0),
    );
  }
  const names = async (filter) => (await harness.files(filter)).map(({ file }) => Number(file));
  expect(await names()).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
  expect(await names({ partner: "broker", oldestFirst: true })).toEqual([0, 3, 6, 9]);
  expect(await names({ since: "2026-12-02", until: "2026-12-02" })).toEqual([7, 6, 5, 4]);
  expect(await names({ after: cursorOf(identity(3)) })).toEqual([2, 1, 0]);
  expect(await names({ status: "rejected" })).toEqual([]);
  expect(await names({ since: "2026-12-03", until: "2026-12-01" })).toEqual([]);
});

test("a table that takes a little at each call is waited for, past the attempts given to one that takes nothing", async () => {
  const harness = await startStack();
  intercept(harness.stack, async ({ action, input }, proceed) => {
    if (action !== "BatchWriteItem") return proceed();
    const [first, ...rest] = input.RequestItems.tradedrop;
    await proceed({ RequestItems: { tradedrop: [first] } });
    return { output: { UnprocessedItems: { tradedrop: rest } } };
  });
  await harness.stack.table.putAll(Array.from({ length: 11 }, (_, index) => ({ pk: "LIST", sk: String(index) })));
  expect(await harness.stack.table.all({ partition: "LIST" })).toHaveLength(11);
});
