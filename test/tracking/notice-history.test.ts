import { expect, test } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import { readOpenItems } from "../../lib/tracking/open-items.ts";
import { resolveItem } from "../../lib/tracking/resolve.ts";
import { aes } from "../support/aes-files.ts";
import { sample, startStack } from "../support/harness.ts";

const warned = (day) => aes.warned(`2026-12-${day}`, "LK1");
const reminder = (day) => aes.reminder(`2026-12-${day}`, "LK1");
const corrected = (day) => aes.corrected(`2026-12-${day}`, "LK1");

async function lastEmail(files) {
  const harness = await startStack();
  for (const file of files) await harness.send(file);
  return (await harness.emails()).at(-1);
}

test.each([
  ["a first warning", [warned("01")], "This is a new warning, not a reminder."],
  ["a warning after a correction", [warned("01"), corrected("02"), warned("03")], "This is a new warning"],
  ["a failed correction", [warned("01"), warned("03")], "has had warnings since 2026-12-01"],
  ["a reminder out of order", [reminder("14"), reminder("07")], "the second reminder to arrive"],
  ["a warning on the day of a correction", [corrected("01"), warned("01")], "Check which of the two came last"],
])("the email about %s says so, and what to do", async (_, files, words) => {
  const { subject, message } = await lastEmail(files);
  expect(subject).toMatch(/^Action needed/);
  expect(message).toContain(words);
  expect(message).toContain("What to do");
});

test.each([
  ["a hold", () => [sample("catair/ns-hold-removed.txt"), sample("catair/ns-hold-placed.txt")]],
  ["a reminder", () => [corrected("09"), reminder("07")]],
])("%s that comes after its remedy asks for nothing", async (_, files) => {
  const { subject, message } = await lastEmail(files());
  expect(subject).toMatch(/^Overtaken by later news/);
  expect(message).not.toMatch(/What to do|NEEDS ACTION/);
});

test("old news is not called closed while the same trouble is open again", async () => {
  const { subject, message } = await lastEmail([corrected("09"), warned("10"), reminder("07")]);
  expect(subject).toMatch(/^Action needed/);
  expect(message).not.toMatch(/already closed|is the \w+ reminder/);
});

test("of two shipments, only the one not yet corrected counts as needing action", async () => {
  const { message } = await lastEmail([corrected("09"), aes.warned("2026-12-01", "LK1", "LK2")]);
  expect(message).toMatch(/NEEDS ACTION \(1\)\s+1\. Shipment LK2.*2\. Shipment LK1.*already closed/s);
});

test("an item resolved by hand is not said to have been put right by a file", async () => {
  const harness = await startStack();
  const config = parseConfig({});
  await harness.send(reminder("14"));
  const { items } = await readOpenItems(harness.stack, config, harness.clock.now());
  await resolveItem(harness.stack, config, items[0].id, "", harness.clock.now());
  await harness.send(reminder("07"));
  expect((await harness.emails()).at(-1).message).toContain("resolved by hand");
});
