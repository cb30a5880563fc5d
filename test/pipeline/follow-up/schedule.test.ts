import { describe, expect, test } from "vitest";
import { lastDeadlines } from "../../../lib/tracking/expectations.ts";
import { instantOf } from "../../../lib/values/time-zones.ts";
import { aes } from "../../support/aes-files.ts";
import { sample, startStack } from "../../support/harness.ts";
import { containerStatus } from "../../support/x12-files.ts";

const timeZone = "America/New_York";
const weekly = { every: "week", on: "saturday", by: "18:00", timeZone, format: "x12", type: "323" };
const monthly = { every: "month", on: 10, by: "12:00", timeZone, format: "pmmanage" };

async function emailsAt(harness, time) {
  const before = (await harness.emails()).length;
  harness.clock.set(time);
  await harness.followUp();
  return (await harness.emails()).slice(before);
}

describe("the daily digest", () => {
  test("tells of a cleared item once, and is not sent when there is nothing to say", async () => {
    const harness = await startStack();
    await harness.send(aes.warned("2026-12-10", "LK1"));
    await harness.send(aes.corrected("2026-12-11", "LK1"));
    expect(await emailsAt(harness, "2026-12-19T12:00:00Z")).toMatchObject([{ subject: "Daily digest: 1 cleared" }]);
    expect(await emailsAt(harness, "2026-12-20T12:00:00Z")).toEqual([]);
  });

  test("comes once a day, at the configured local time, worst first", async () => {
    const harness = await startStack();
    await harness.send(aes.warned("2026-12-18", "LK1"));
    await harness.send(sample("catair/uc-rejected.txt"));

    expect(await emailsAt(harness, "2026-12-22T11:59:00Z")).toEqual([]);
    const [digest, ...others] = await emailsAt(harness, "2026-12-22T12:00:00Z");
    expect(others).toEqual([]);
    expect(digest.subject).toBe("Daily digest: 2 open items, 1 overdue");
    expect(digest.message).toMatch(/OVERDUE\n- .*\n.*due 2026-12-21.*\n\nALSO OPEN\n- Shipment LK1/);
    expect(await emailsAt(harness, "2026-12-22T12:05:00Z")).toEqual([]);
    expect(await emailsAt(harness, "2026-12-23T12:00:00Z")).toHaveLength(1);
  });

  test("for one partner's subscribers holds no other partner's items", async () => {
    const harness = await startStack({
      partners: [{ id: "east", alerts: [{ email: "east@example.com" }] }, { id: "west" }],
    });
    await harness.send(aes.warned("2026-12-18", "LK1"), { partner: "east" });
    await harness.send(aes.warned("2026-12-18", "LK2"), { partner: "west" });
    const digests = await emailsAt(harness, "2026-12-19T12:00:00Z");
    expect(
      digests.map(({ attributes, message }) => [attributes.partner, message.match(/LK\d/g).sort()]).sort(),
    ).toEqual([
      ["(all)", ["LK1", "LK2"]],
      ["east", ["LK1"]],
    ]);
  });
});

describe("an expected file", () => {
  const missing = (emails) =>
    emails.filter(({ attributes }) => attributes.about.includes("missing")).map(({ message }) => message);

  test("that has not come by Saturday 18:00 Eastern is alerted on once", async () => {
    const config = { partners: [{ id: "local", expect: [weekly] }] };
    const harness = await startStack(config);
    // In the past, so that the bucket's real clock puts no object in these weeks.
    harness.clock.set("2025-12-19T15:00:00Z");
    await harness.send(sample("x12/323-weekly-schedule.edi"));
    expect(missing(await emailsAt(harness, "2025-12-20T23:00:00Z"))).toEqual([]);

    await harness.send(containerStatus("VD", "2026-12-20T10:00"));
    expect((await harness.send(sample("x12/323-weekly-schedule.edi"))).outcome.status).toBe("duplicate");
    expect(missing(await emailsAt(harness, "2025-12-27T22:59:00Z"))).toEqual([]);
    expect(missing(await emailsAt(harness, "2025-12-27T23:00:00Z"))).toEqual([
      expect.stringContaining("x12 323 from local was due by 2025-12-27 18:00"),
    ]);
    expect(missing(await emailsAt(harness, "2025-12-28T23:00:00Z"))).toEqual([]);

    const stillMissing = () => harness.items({ topic: "missing-file" });
    expect(await stillMissing()).toHaveLength(1);
    await harness.send(sample("x12/323-weekly-schedule.edi").replaceAll("323001", "323002"));
    expect(await stillMissing()).toEqual([]);
  });

  test("is one item that counts the deadlines missed, until a file comes", async () => {
    const harness = await startStack({
      partners: [{ id: "local", expect: [{ every: "day", by: "18:00", timeZone, format: "aes" }] }],
    });
    for (const day of [14, 15, 16]) await emailsAt(harness, `2026-12-${day}T23:05:00Z`);
    expect(await harness.items()).toMatchObject([
      { topic: "missing-file", reports: 3, openedAt: "2026-12-14T18:00", lastHeardAt: "2026-12-16T18:00" },
    ]);
    const { fileId } = await harness.send(aes.corrected("2026-12-16", "LK1"));
    expect(await harness.items()).toEqual([]);
    expect(await harness.items({ closed: true })).toMatchObject([{ status: "closed", closedBy: { fileId } }]);
  });

  test.each([
    ["the one expected", () => aes.corrected("2026-12-16", "LK1"), 0],
    ["another", () => containerStatus("VD", "2026-12-16T10:00"), 1],
  ])("is not judged while a file that came in time is queued, which may be %s", async (_, content, alerts) => {
    // The bucket dates its objects by the real clock.
    const deadline = new Date(Date.now() + 3_600_000).toISOString();
    const expectation = { every: "day", by: deadline.slice(11, 16), timeZone: "UTC", format: "aes" };
    const harness = await startStack({ partners: [{ id: "local", expect: [expectation] }] });
    harness.clock.set(new Date().toISOString());
    await harness.put("local/in-time.txt", content());
    expect(missing(await emailsAt(harness, deadline))).toEqual([]);
    await harness.drain();
    expect(missing(await emailsAt(harness, deadline))).toHaveLength(alerts);
  });

  test("from PMMANAGE is awaited for each account, and for the month just ended", async () => {
    const harness = await startStack({
      partners: [{ id: "local", expect: [{ ...monthly, accounts: ["052140", "052168", "059999"] }] }],
    });
    await harness.send(sample("pmmanage/two-branches.dat"));
    expect(missing(await emailsAt(harness, "2026-12-18T16:00:00Z"))).toEqual([
      expect.stringContaining("account 059999 for 2026-11"),
    ]);
    expect(missing(await emailsAt(harness, "2027-01-10T17:00:00Z"))).toHaveLength(3);
  });
});

test.each([
  [
    "the 31st in a short month",
    { ...monthly, on: 31 },
    "2027-03-01T12:00:00Z",
    ["2027-02-28T12:00", "2027-01-31T12:00"],
  ],
  ["18:00 in summer time", weekly, "2027-07-03T22:00:00Z", ["2027-07-03T18:00", "2027-06-26T18:00"]],
  ["a minute before it", weekly, "2027-07-03T21:59:00Z", ["2027-06-26T18:00", "2027-06-19T18:00"]],
  [
    "a day that has begun in Tokyo",
    { every: "day", by: "00:30", timeZone: "Asia/Tokyo" },
    "2026-12-31T16:00:00Z",
    ["2027-01-01T00:30", "2026-12-31T00:30"],
  ],
])("deadlines: %s", (_, expectation, now, deadlines) => {
  expect(lastDeadlines(expectation, new Date(now))).toEqual(deadlines);
});

test.each([
  ["2027-03-13T18:00", "2027-03-13T23:00:00.000Z"],
  ["2027-03-14T03:00", "2027-03-14T07:00:00.000Z"],
])("%s in New York is %s", (wallTime, instant) => {
  expect(instantOf(wallTime, timeZone).toISOString()).toBe(instant);
});
