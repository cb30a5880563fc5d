import { readdirSync, readFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { MANIFESTS } from "../../../lib/formats/catair/applications/index.ts";
import { check } from "../../../lib/reading/check.ts";
import { batch } from "./batches.ts";
import { BILL, HEADER } from "./in-bond/records.ts";

it("has a sample of every application", async () => {
  const reports = await Promise.all(
    readdirSync("samples/catair").map((name) => check(readFileSync(`samples/catair/${name}`))),
  );
  const types = reports.flat().flatMap(({ documents }) => documents.map(({ type }) => type));
  const ids = MANIFESTS.flatMap(({ applications }) => Object.keys(applications));
  expect(ids.filter((id) => !types.includes(id))).toEqual([]);
});

const whole = batch("QP", [HEADER, BILL]);
const without = (letters: RegExp) => whole.filter((record) => !letters.test(record)).join("\n");

it.each([
  ["whole", whole.join("\n")],
  ["with no line ends", whole.map((record) => record.padEnd(80)).join("")],
  ["whose block is named only by its last line, a Y", without(/^[ABZ]/)],
  ["whose block is named only by its A", without(/^[BY]/)],
])("loads only the application of a file %s, read a character at a time", async (_, text) => {
  vi.resetModules();
  const { createReader } = await import("../../../lib/formats/catair/envelope/reader.ts");
  const { loadedApplication } = await import("../../../lib/formats/catair/envelope/loaded.ts");
  const { Pass } = await import("../../../lib/reading/pass.ts");
  const summaries: string[] = [];
  const reader = createReader(new Pass({}, { document: (draft) => summaries.push(draft.content().summary) }), {});
  expect(loadedApplication("QP")).toBeUndefined();
  for (const character of text) await reader.write(character);
  await reader.end();
  expect(summaries).toEqual([expect.stringMatching(/^Request for .*412345673/)]);
  expect(["NS", "CQ", "DE"].filter((id) => loadedApplication(id))).toEqual([]);
});
