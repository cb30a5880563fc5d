import fc from "fast-check";
import { expect, test } from "vitest";
import { aes } from "../support/aes-files.ts";
import { sample, startStack } from "../support/harness.ts";
import { bookingAnswer, containerStatus } from "../support/x12-files.ts";

const openItems = (harness, partner) => harness.items({ partner });

const accepted = (rejection, id, line) =>
  sample(rejection)
    .replace(/^(90 F|E1 [FI]).*\n/gm, "")
    .replace(new RegExp(`^${id}RF.{46}`, "m"), line.padEnd(50));

test.each([
  [
    "an AES warning",
    "a clean response",
    () => aes.warned("2026-12-10", "LK1"),
    () => aes.corrected("2026-12-11", "LK1"),
  ],
  [
    "an AES reminder",
    "a cancellation",
    () => aes.reminder("2026-12-15", "LK1"),
    () => aes.cancelled("2026-12-16", "LK1"),
  ],
  ["a CBP hold", "its removal", () => sample("catair/ns-hold-placed.txt"), () => sample("catair/ns-hold-removed.txt")],
  [
    "a carrier's report of a hold",
    "the release",
    () => sample("x12/315-customs-hold.edi"),
    () => sample("x12/315-customs-release.edi"),
  ],
  [
    "a rejected in-bond",
    "its acceptance",
    () => sample("catair/qt-rejected.txt"),
    () => sample("catair/qt-accepted.txt"),
  ],
  [
    "a rejected bond",
    "its acceptance",
    () => sample("catair/cx-bond-rejected.txt"),
    () => accepted("catair/cx-bond-rejected.txt", "90", "90AI992  NEW EBOND TRANSMITTED"),
  ],
  [
    "a rejected drawback claim",
    "its acceptance",
    () => sample("catair/dx-claim-rejected.txt"),
    () => accepted("catair/dx-claim-rejected.txt", "E1", "E1A 995   CLAIM ACCEPTED"),
  ],
  [
    "a document request",
    "its receipt",
    () => sample("catair/uc-documents-requested.txt"),
    () => sample("catair/uc-documents-received.txt"),
  ],
  [
    "a conditional booking",
    "its confirmation",
    () => sample("x12/301-booking-conditional.edi"),
    () => sample("x12/301-booking-confirmed.edi"),
  ],
])("%s opens an item, and %s closes it for that partner alone", async (_, __, opening, closing) => {
  const harness = await startStack({ partners: [{ id: "local" }, { id: "other" }] });
  const { fileId } = await harness.send(opening());
  await harness.send(closing(), { partner: "other" });
  expect(await openItems(harness)).toMatchObject([{ partner: "local", fileId, advice: expect.any(String) }]);
  await harness.send(closing());
  expect(await openItems(harness)).toEqual([]);
});

test("test data neither opens nor closes an item, and changes no state", async () => {
  const harness = await startStack();
  await harness.send(containerStatus("PA", "2026-12-01T10:00", { test: true }));
  expect(await openItems(harness)).toEqual([]);
  await harness.send(containerStatus("PA", "2026-12-02T10:00"));
  await harness.send(containerStatus("CT", "2026-12-03T10:00", { test: true }));
  expect(await openItems(harness)).toMatchObject([{ urgency: "hold", openedAt: "2026-12-02T10:00" }]);
  expect(await harness.states("TDWU4082150")).toMatchObject([{ at: "2026-12-02T10:00" }]);
  expect((await harness.emails())[0].subject).toMatch(/^\[TEST\]/);
});

test("the list is by urgency, with age and due date", async () => {
  const harness = await startStack();
  for (const content of [
    aes.warned("2026-12-15", "LK1"),
    sample("catair/ns-hold-placed.txt"),
    sample("catair/uc-rejected.txt"),
  ]) {
    await harness.send(content);
  }
  // Rejected on Thursday 17 December, so due two working days later, on the Monday.
  harness.clock.set("2026-12-22T04:59:00Z");
  expect(await openItems(harness)).toMatchObject([
    { type: "UC", urgency: "due-soon", due: "2026-12-21", ageDays: 4 },
    {
      type: "NS",
      urgency: "hold",
      ageDays: 14,
      references: expect.arrayContaining([{ kind: "container", value: "TDWU3051181" }]),
    },
    { type: "XT", urgency: "normal", ageDays: 6, reminders: 0 },
  ]);
  harness.clock.set("2026-12-22T05:00:00Z");
  expect((await openItems(harness))[0].urgency).toBe("overdue");
});

test("reminders are counted, escalate at the third, and lapse without closing", async () => {
  const harness = await startStack();
  await harness.send(aes.warned("2026-11-20", "LK1"));
  for (const day of ["2026-11-25", "2026-12-02"]) await harness.send(aes.reminder(day, "LK1"));
  // The same day's reminder, in a batch with another shipment's, is not one more.
  await harness.send(aes.reminder("2026-12-02", "LK1", "LK2") + aes.corrected("2026-12-03", "LK2"));
  await harness.send(aes.reminder("2026-12-09", "LK1"));

  const emails = await harness.emails();
  expect(emails.map(({ message }) => /is the (\w+) reminder/.exec(message)?.[1])).toEqual([
    undefined,
    "first",
    "second",
    "second",
    "third",
  ]);
  expect(emails.map(({ attributes }) => attributes.about.includes("escalation"))).toEqual([
    false,
    false,
    false,
    false,
    true,
  ]);
  expect(emails[4].subject).toMatch(/^ESCALATED/);
  expect(await openItems(harness)).toMatchObject([
    { status: "open", urgency: "escalated", reminders: 3, openedAt: "2026-11-20" },
  ]);
  harness.clock.set("2026-12-19T15:00:00Z");
  expect(await openItems(harness)).toMatchObject([{ status: "lapsed", reminders: 3 }]);
});

test("an item resolved by hand stays closed for older news, and opens again for newer", async () => {
  const harness = await startStack();
  await harness.send(aes.reminder("2026-12-09", "LK1"));
  const [{ id }] = await openItems(harness);
  const resolve = () => harness.work(id.toUpperCase(), "resolve", { note: "Corrected in the portal" });

  expect(await resolve()).toMatchObject({ id, status: "resolved", history: [{ note: "Corrected in the portal" }] });
  await expect(resolve()).rejects.toThrow(/No open item/);
  await harness.send(aes.reminder("2026-12-02", "LK1"));
  expect(await openItems(harness)).toEqual([]);
  await harness.send(aes.reminder("2026-12-16", "LK1"));
  expect(await openItems(harness)).toMatchObject([{ id, reminders: 1 }]);
});

test("within one file, order settles a tie of dates, even when the file comes twice", async () => {
  const harness = await startStack();
  const file =
    aes.corrected("2026-12-09", "LK1") + aes.warned("2026-12-09", "LK1", "LK2") + aes.corrected("2026-12-09", "LK2");
  await harness.send(file);
  await harness.send(file + aes.corrected("2026-12-10", "LK3"));
  expect((await openItems(harness)).map(({ subject }) => subject)).toEqual(["shipment:470918265/LK1"]);
});

test("the order of arrival changes no item, timeline or state", async () => {
  const files = [
    aes.warned("2026-11-20", "LK1", "LK2"),
    aes.reminder("2026-11-25", "LK1", "LK2"),
    aes.corrected("2026-11-26", "LK1"),
    aes.warned("2026-12-10", "LK1"),
    aes.reminder("2026-12-16", "LK2"),
    containerStatus("PA", "2026-12-01T10:00"),
    containerStatus("CT", "2026-12-02T10:00"),
    containerStatus("PA", "2026-12-03T10:00"),
    bookingAnswer("A", "2026-12-01T10:00"),
    bookingAnswer("D", "2026-12-01T10:00"),
  ];
  const partners = Array.from({ length: 7 }, (_, index) => ({ id: `order-${index}` }));
  const harness = await startStack({ partners });
  const resultOf = async (order) => {
    const { id: partner } = partners.pop();
    for (const content of order) await harness.send(content, { partner });
    const ofPartner = (all) => all.filter((each) => each.partner === partner);
    const timelines = await Promise.all(["LK1", "TDWU4082150", "TW7001"].map((each) => harness.timeline(each)));
    return {
      items: (await openItems(harness, partner))
        .map(({ subject, openedAt, reminders }) => [subject, openedAt, reminders])
        .sort(),
      timelines: timelines.map((entries) => ofPartner(entries).map(({ at, summary }) => [at, summary])),
      booking: ofPartner(await harness.states("TW7001")).map(({ state }) => state),
    };
  };

  const inOrder = await resultOf(files);
  expect(inOrder.booking).toEqual(["declined"]);
  expect(inOrder.items).toEqual([
    ["booking:TW7001", "2026-12-01T10:00", 0],
    ["container:TDWU4082150", "2026-12-03T10:00", 0],
    ["shipment:470918265/LK1", "2026-12-10", 0],
    ["shipment:470918265/LK2", "2026-11-20", 2],
  ]);
  const shuffled = fc.shuffledSubarray(files, { minLength: files.length });
  const isSame = async (order) => expect(await resultOf(order)).toEqual(inOrder);
  await fc.assert(
    fc.asyncProperty(shuffled, async (order) => void (await isSame(order))),
    { numRuns: 6, endOnFailure: true, examples: [[files.toReversed()]] },
  );
});

test("removing a bill's hold closes the holds on its single containers", async () => {
  const harness = await startStack();
  await harness.send(sample("catair/ns-hold-placed.txt").replace("60 TDWU3051181", "601TDWU3051181"));
  expect(await openItems(harness)).toMatchObject([{ topic: "hold:2H/TDWU3051181" }]);
  await harness.send(sample("catair/ns-hold-removed.txt").replace(/^60.*\n/gm, ""));
  expect(await openItems(harness)).toEqual([]);
});
