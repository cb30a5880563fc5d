import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PAGES } from "../../bin/field-reference/pages.ts";
import { check } from "../../lib/reading/check.ts";
import { CODES } from "../../lib/reading/codes.ts";

const filesUnder = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));

const ours = CODES.filter(({ list }) => list.startsWith("tradedrop "));
const theirs = CODES.filter(({ list }) => !list.startsWith("tradedrop "));
const lacking = (entries: typeof CODES, codes: string[]) =>
  [...new Set(codes)].filter((code) => !entries.some((entry) => entry.code === code));

it("has no entry twice, and none of our codes in two senses", () => {
  const keys = [...ours.map(({ code }) => code), ...theirs.map(({ list, code, title }) => `${list} ${code} ${title}`)];
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

it("says what to do about each of our own codes", () => {
  expect(ours.filter(({ title, advice }) => !title || !advice)).toEqual([]);
});

it("explains every code that the samples raise", async () => {
  const reports = await Promise.all(filesUnder("samples").map((path) => check(readFileSync(path))));
  const raised = reports
    .flat()
    .flatMap(({ findings, documents }) => [...findings, ...documents.flatMap((it) => [...it.findings, ...it.notices])])
    .map(({ code }) => code);
  expect(raised).toContain("cargo.hold-removed");
  expect(lacking(ours, raised)).toEqual([]);
});

it("explains every code of CBP's that a field's finding can cite", () => {
  const cited = PAGES.flatMap(({ sections }) => sections.flatMap(({ layouts }) => layouts))
    .flatMap(({ fields }) => fields)
    .flatMap(({ cbp }) => Object.values(cbp ?? {}))
    .filter(Boolean);
  expect(cited).toContain("X07");
  expect(lacking(theirs, cited)).toEqual([]);
});
