import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { read } from "./batches.ts";

const folder = new URL("../../../samples/catair/", import.meta.url);
const samples = readdirSync(folder)
  .filter((name) => /^(?:batch|qp|qt|wp|wt|uc|ax|er|pf|ms|so|sx)-/.test(name))
  .map((name) => [name, readFileSync(new URL(name, folder), "utf8").split("\n").filter(Boolean)] as const);

describe("CATAIR samples", () => {
  it.each(samples)("%s is accepted, and reads the same without trailing spaces", async (_, lines) => {
    const report = await read(lines);
    expect(report).toMatchObject({ format: "catair", status: "accepted" });
    expect((await read(lines.map((line) => line.trimEnd()))).documents).toEqual(report.documents);
  });

  it.each(samples)("%s is rejected wherever it is cut", async (_, lines) => {
    for (let kept = 1; kept < lines.length; kept++) expect((await read(lines.slice(0, kept))).status).toBe("rejected");
  });

  it("gives a verdict, and advice with every action, however a sample is damaged", async () => {
    const edit = fc.tuple(fc.nat(), fc.nat(40), fc.nat(3), fc.stringMatching(/^[ABEXYZ0-9 \n-]{0,4}$/));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), fc.array(edit, { maxLength: 6 }), async ([, sample], edits) => {
        const lines = [...sample];
        for (const [index, column, cut, text] of edits) {
          const line = lines[index % lines.length] ?? "";
          lines[index % lines.length] = line.slice(0, column) + text + line.slice(column + cut);
        }
        const { status, documents } = await read(lines);
        const actions = documents.flatMap(({ notices }) => notices).filter(({ level }) => level === "action");
        expect(actions.filter(({ advice }) => !advice)).toEqual([]);
        expect(documents.map(({ summary }) => summary).join()).not.toContain("undefined");
        if (status === "rejected") expect(documents.filter((document) => document.status !== "rejected")).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });
});
