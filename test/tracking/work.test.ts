import { expect, test } from "vitest";
import { startStack } from "../support/harness.ts";
import { newShipment, status } from "./support.ts";

async function withHold() {
  const harness = await startStack();
  const where = newShipment();
  const send = (code, at) => harness.send(status(code, at, where));
  await send("PA", "10T09:00");
  const [{ id }] = await harness.items();
  return { harness, id, send };
}

test("a note closes nothing, and people who act at once lose nothing", async () => {
  const { harness, id } = await withHold();
  await Promise.all([
    harness.work(id, "note", { by: "day shift", note: "called broker, waiting" }),
    harness.work(id, "note", { by: "night shift", note: "exam is booked" }),
    harness.work(id, "assign", { to: "Desk@example.com" }),
  ]);
  const [item] = await harness.items({ owner: "desk@example.com" });
  expect(item).toMatchObject({ id, status: "open", owner: "Desk@example.com" });
  expect(item.history.map(({ by, note }) => `${by}: ${note}`).sort()).toEqual([
    "clerk: ",
    "day shift: called broker, waiting",
    "night shift: exam is booked",
  ]);
  await harness.work(id, "assign", { to: "" });
  expect(await harness.items({ owner: "desk@example.com" })).toEqual([]);
});

test("a snooze outlasts the same news again, and ends on its day or with new bad news", async () => {
  const { harness, id, send } = await withHold();
  const counts = async () => [
    (await harness.items({ snoozed: true })).length,
    (await harness.items({ snoozed: false })).length,
  ];
  await expect(harness.work(id, "snooze", { until: "2026-12-01" })).rejects.toThrow("2026-12-18 or a later day");
  await harness.work(id, "snooze", { until: "2026-12-20" });
  await send("PA", "11T09:00");
  expect(await counts()).toEqual([1, 0]);
  harness.clock.set("2026-12-20T05:00:00Z");
  expect(await counts()).toEqual([0, 1]);
  await harness.work(id, "snooze", { until: "2026-12-28" });
  await send("PB", "12T09:00");
  expect(await counts()).toEqual([0, 1]);
});

test("reopening overrules a person or a file, and only news that comes after it closes the item again", async () => {
  const { harness, id, send } = await withHold();
  await harness.work(id, "resolve", { note: "by mistake" });
  expect(await harness.items({ closed: true })).toMatchObject([{ id, status: "resolved" }]);
  expect(await harness.work(id, "reopen")).toMatchObject({ status: "open" });
  await expect(harness.work(id, "reopen")).rejects.toThrow("open already");
  await send("CT", "11T09:00");
  expect(await harness.items()).toEqual([]);
  await harness.work(id, "reopen");
  expect(await harness.items()).toMatchObject([
    { id, history: ["resolve", "reopen", "reopen"].map((action) => ({ action })) },
  ]);
  expect(await harness.items({ closed: true })).toEqual([]);
  await send("CT", "12T09:00");
  expect(await harness.items()).toEqual([]);
});

test("a resolution is refused when news has come that its author did not see", async () => {
  const { harness, id, send } = await withHold();
  await send("PB", "11T09:00");
  await expect(harness.work(id, "resolve", { reports: 1 })).rejects.toThrow("more news of it has just come");
  expect(await harness.work(id, "resolve", { reports: 2 })).toMatchObject({ status: "resolved" });
});
