/** CBP's messages and a carrier's, closing each other's items on one stack. */
import { expect, test } from "vitest";
import { batch, record } from "../support/catair-columns.ts";
import { sample, startStack } from "../support/harness.ts";
import { newShipment, status } from "./support.ts";

const ns = (code, day, bill) =>
  batch("NS", ["05TIDEWRACK PETREL", record({ 1: `30${code}${bill}`, 53: "0000000096", 64: `2612${day}0900` })]);

test("a hold that a carrier reported is closed only by a real release of its holder", async () => {
  const harness = await startStack();
  for (const [hold, release, isClosed] of [
    ["PA", "7I", true],
    ["PA", "1B", true],
    ["PA", "1C", false],
    ["PA", "1J", false],
    ["PL", "76", true],
    ["PL", "1I", false],
  ]) {
    const { container, bill } = newShipment();
    const { fileId } = await harness.send(status(hold, "10T09:00", { container, bills: [bill] }));
    await harness.send(ns(release, "13", bill));
    const isOpen = (await harness.items()).some((item) => item.fileId === fileId);
    expect.soft(!isOpen, `${hold} then ${release}`).toBe(isClosed);
  }
});

test("an entry's rejection, hold and exam are closed by its acceptance and release", async () => {
  const harness = await startStack();
  const topicsAfter = async (name) => {
    await harness.send(sample(`catair/${name}.txt`));
    return (await harness.items()).map(({ topic }) => topic).sort();
  };
  expect(await topicsAfter("sx-rejected")).toEqual(["rejected:release"]);
  expect(await topicsAfter("sx-accepted")).toEqual([]);
  expect(await topicsAfter("so-hold-and-exam")).toEqual(["exam", "hold:52"]);
  expect(await topicsAfter("so-released")).toEqual([]);
  expect(await harness.states("K42-6604118-5")).toMatchObject([{ state: "released", openItems: [] }]);
});
