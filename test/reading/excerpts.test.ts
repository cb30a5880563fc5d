import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { sourceFromBytes } from "../../lib/intake/source.ts";
import { covers, readExcerpts } from "../../lib/reading/excerpts.ts";
import { collect } from "../support/harness.ts";

vi.mock("../../lib/formats/index.ts", () => import("./toy-format.ts"));

it("keeps the first hundred rows and ten on each side of every place, and no others", async () => {
  const numbers = fc.array(fc.integer({ min: 1, max: 600 }), { maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 600 }), numbers, fc.boolean(), async (count, picked, isOneLine) => {
      // Every row is four characters long, and all but the first say their own number.
      const all = Array.from({ length: count }, (_, index) => index + 1);
      const textOf = (number) => (number === 1 ? "open" : String(number).padStart(4, "0"));
      const placeOf = (number) => (isOneLine ? { line: 1, column: number * 5 - 3 } : { line: number, column: 2 });
      const source = sourceFromBytes("toy", Buffer.from(all.map(textOf).join(isOneLine ? ";" : "\n")));
      const marked = picked.filter((number) => number <= count);

      const excerpts = await collect(readExcerpts(source, {}, [{}, ...marked.map(placeOf)]));

      const wanted = all.filter((number) => number <= 100 || marked.some((mark) => Math.abs(mark - number) <= 10));
      expect(excerpts.flatMap(({ from, rows }) => rows.map(({ text }, index) => [from + index, text]))).toEqual(
        wanted.map((number) => [number, textOf(number)]),
      );
      for (const excerpt of excerpts) {
        const last = excerpt.from + excerpt.rows.length - 1;
        expect(excerpt.rows.length).toBeLessThanOrEqual(100);
        expect([covers(excerpt, placeOf(last)), covers(excerpt, placeOf(last + 1))]).toEqual([true, last === count]);
      }
    }),
  );
});

it("stops reading after the last place", async () => {
  const endless = {
    name: "toy",
    async *open() {
      for (;;) yield Buffer.from("open\n".repeat(1000));
    },
  };
  expect(await collect(readExcerpts(endless, {}, [{ line: 20_000 }]))).toMatchObject([{ from: 1 }, { from: 19_990 }]);
});
