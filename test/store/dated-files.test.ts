import fc from "fast-check";
import { expect, test } from "vitest";
import { datedRows, filesDated } from "../../lib/store/dated-files.ts";
import { addDays } from "../../lib/values/dates.ts";
import { collect, startStack } from "../support/harness.ts";

const day = fc.integer({ min: 0, max: 400 }).map((days) => addDays("2026-01-01", days));
const span = fc.constantFrom(0, 0, 1, 10, 11, 100, 101, 4000);

test("a range finds exactly the files whose dates meet it, in order of arrival, from one row each", async () => {
  const { stack } = await startStack();
  const files = fc
    .sample(fc.tuple(day, span, fc.boolean()), { seed: 12, numRuns: 150 })
    .map(([first, days, isOurs], n) => {
      const fileId = n.toString(16).padStart(2, "0").padEnd(16, "0");
      const last = addDays(first, days);
      // Every fifth has only months for dates.
      const outcome =
        n % 5
          ? { earliest: `${first}T08:00`, latest: `${last}T24:00` }
          : { earliest: first.slice(0, 7), latest: last.slice(0, 7) };
      const receivedAt = addDays("2027-01-01", n);
      return { pk: `FILE#${fileId}`, sk: "FILE", fileId, partner: isOurs ? "local" : "other", receivedAt, outcome };
    });
  const rows = files.flatMap((file) => datedRows(file, file.outcome));
  expect(rows).toHaveLength(files.length);
  await stack.table.putAll([...files, ...rows]);

  const edges = files.slice(1, 7).flatMap(({ outcome }) => [outcome.earliest, outcome.latest]);
  const days = edges.map((time) => `${time}-28`.slice(0, 10));
  const ranges = [
    ...days.map((each, n) => ({ since: each, until: each, partner: n % 3 ? undefined : "local" })),
    { since: "2026-12-01" },
    { until: "2026-02-01" },
    { since: "2026-06-01", until: "9999-12-31" },
  ];
  for (const range of ranges) {
    const { since = "0", until = "9", partner } = range;
    const expected = files
      .filter(
        ({ outcome: { earliest, latest } }) =>
          earliest.slice(0, 10) <= until && latest >= since.slice(0, latest.length),
      )
      .filter((file) => file.partner === (partner ?? file.partner));
    expect((await collect(filesDated(stack, range))).map(({ fileId }) => fileId)).toEqual(
      expected.map(({ fileId }) => fileId),
    );
  }
});
