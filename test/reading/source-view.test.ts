import { expect, it, vi } from "vitest";
import { sourceFromBytes } from "../../lib/intake/source.ts";
import { readRows, rowsAt } from "../../lib/reading/source-view.ts";

vi.mock("../../lib/formats/index.ts", () => import("./toy-format.ts"));

const source = sourceFromBytes("toy", Buffer.from("open\na;bb;c\n\nd\ne\nf"));

it("finds the row of each place, in the order asked", async () => {
  const places = [
    { line: 6 },
    { line: 2, column: 4 },
    {},
    { line: 3 },
    { line: 3, segment: "C" },
    { line: 2, column: 3 },
  ];
  expect((await rowsAt(source, {}, places)).map((row) => row?.text)).toEqual([
    "f",
    "bb",
    undefined,
    undefined,
    "c",
    "bb",
  ]);
});

it.each([
  [{ from: 2, count: 2 }, 2, "a bb", true],
  [{ from: 6, count: 2 }, 6, "e f", false],
  [{ from: 50, count: 2 }, 8, "", false],
  [{ around: { line: 4 }, count: 3 }, 4, "c d e", true],
  [{ around: { line: 2, column: 4 }, count: 1 }, 3, "bb", true],
  [{ around: { line: 1 }, count: 3 }, 1, "open a bb", true],
])("reads the window %j", async (request, from, texts, hasMore) => {
  const window = await readRows(source, {}, request);
  expect({ ...window, rows: window.rows.map(({ text }) => text).join(" ") }).toEqual({ from, rows: texts, hasMore });
});

it("stops reading once it has what was asked for", async () => {
  const endless = {
    name: "toy",
    async *open() {
      for (;;) yield Buffer.from("open\n".repeat(1000));
    },
  };
  expect((await readRows(endless, {}, { from: 20_000, count: 1 })).rows).toMatchObject([{ line: 20_000 }]);
  expect(await rowsAt(endless, {}, [{ line: 20_000 }])).toMatchObject([{ line: 20_000 }]);
});
