import { describe, expect, it } from "vitest";
import { INPUT_KINDS, inputText } from "../../bench/inputs/index.ts";
import { check } from "../../lib/reading/check.ts";

describe.each(INPUT_KINDS)("an invented %s file", (kind) => {
  it("has the documents asked for, and no findings", async () => {
    const [report] = await check(inputText({ kind, size: { documents: 300 } }));
    expect(report?.documents.flatMap(({ findings }) => findings)).toEqual([]);
    expect(report).toMatchObject({ status: "accepted", findings: [], documents: { length: 300 } });
  });

  it("follows from its seed alone", () => {
    const [once, again, other] = [1, 1, 2].map((seed) => inputText({ kind, size: { documents: 5 }, seed }));
    expect(again).toBe(once);
    expect(other).not.toBe(once);
  });
});
