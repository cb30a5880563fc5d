import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CODES } from "../../../../../lib/formats/x12/explain.ts";
import { INTTRA, MSC, STANDARD } from "../301/fixtures.ts";
import { IMPORT_MANIFEST, MANIFEST } from "../309/fixtures.ts";
import { INVOICE } from "./fixtures.ts";
import { readDocument, readerOf } from "./support.ts";

const EXPLAINED = CODES.map(({ code }) => code);

const FIXTURES = [
  ["301", "inttra-301", INTTRA],
  ["301", "msc-301", MSC],
  ["301", undefined, STANDARD],
  ["309", "cbp-309", MANIFEST],
  ["309", undefined, IMPORT_MANIFEST],
  ["310", "contax-310", INVOICE],
] as const;

function split(body: string) {
  return body
    .trim()
    .split("\n")
    .map((line) => line.split("*"));
}

function join(segments: string[][]) {
  return segments.map((values) => values.join("*")).join("\n");
}

describe.each(FIXTURES)("a %s under guide %s", (set, guide, body) => {
  const read = readerOf(set);

  it("loses no element: changing any one changes the data", async () => {
    const before = JSON.stringify((await read(body)).data);
    const lost: string[] = [];
    for (const [index, values] of split(body).entries()) {
      for (let position = 1; position <= values.length; position++) {
        const segments = split(body);
        (segments[index] as string[])[position] = `${values[position] ?? ""}7`;
        if (JSON.stringify((await read(join(segments))).data) === before) lost.push(`${values.join("*")} ${position}`);
      }
    }
    expect(lost).toEqual([]);
  });

  it("stays coherent however it is damaged", async () => {
    const junk = fc.constantFrom("", "", "constructor", "__proto__", "-", ".", "D", "R", "999", "ACN-", "MPOL");
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), junk), { maxLength: 25 });
    await fc.assert(
      fc.asyncProperty(fc.subarray(split(body), { minLength: 1 }), damage, async (kept, changes) => {
        const segments = kept.map((values) => [...values]);
        for (const [index, position, text] of changes)
          (segments[index % segments.length] as string[])[position + 1] = text;
        const { summary, states = [], references, notices, findings } = await read(join(segments), guide);
        const messages = [summary, ...[...notices, ...findings].map(({ message }) => message)];
        expect(messages.join()).not.toMatch(/undefined|\[object|native code/);
        for (const { id } of states) expect(references.map(({ value }) => value)).toContain(id);
        const own = [...notices, ...findings].filter(({ code }) => /booking|manifest|invoice/.test(code));
        for (const { code } of own) expect(EXPLAINED).toContain(code);
      }),
      { numRuns: 60 },
    );
  });
});

describe("the samples", () => {
  const guides = { "301": "inttra-301", "309": "cbp-309", "310": "contax-310" };
  const names = readdirSync("samples/x12").filter((name) => Object.hasOwn(guides, name.slice(0, 3)));

  it.each(names)("%s has no findings, with its guide or without", async (name) => {
    const text = readFileSync(`samples/x12/${name}`, "utf8");
    expect((await readDocument(text)).findings).toEqual([]);
    expect((await readDocument(text, guides[name.slice(0, 3) as "301"])).findings).toEqual([]);
  });
});
