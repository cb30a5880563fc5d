import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { builtInGuides, MANIFESTS } from "../../../lib/formats/x12/catalogue.ts";
import type { Use } from "../../../lib/formats/x12/definitions/structure.ts";
import type { Booking } from "../../../lib/formats/x12/sets/301/index.ts";
import type { StatusEvent } from "../../../lib/formats/x12/sets/315/index.ts";
import type { DataTypes } from "../../../lib/reading/data-types.ts";
import { edited, read } from "./interchanges.ts";

const sample = (name: string) => readFileSync(`samples/x12/${name}`, "utf8");
const uses = (use: Use): Use[] => [use, ...Object.values(use.children).flatMap(uses)];

describe("the manifests", () => {
  it("cover every folder of sets", () => {
    const folders = readdirSync("lib/formats/x12/sets").filter((name) => !name.endsWith(".ts"));
    expect(MANIFESTS.map(({ id }) => id)).toEqual(expect.arrayContaining(folders));
  });

  it("each have a sample, but for answers that their own tests build", () => {
    const sampled = readdirSync("samples/x12").map((name) => name.slice(0, 3));
    expect(MANIFESTS.filter(({ id }) => ![...sampled, "999", "TA1"].includes(id))).toEqual([]);
  });

  it("give each set's data its type", () => {
    expectTypeOf<DataTypes["x12"]["301"]>().toEqualTypeOf<Booking>();
    expectTypeOf<DataTypes["x12"]["315"]>().toEqualTypeOf<StatusEvent>();
  });
});

describe.each(MANIFESTS)("the $id", ({ id, guides = [], load }) => {
  it("has the guides that its manifest names", async () => {
    const { definition } = await load();
    expect(definition.guides?.map(({ name, set }) => [name, set]) ?? []).toEqual(guides.map((name) => [name, id]));
  });

  it("gives no two things one name or one position", async () => {
    const { structure } = (await load()).definition;
    for (const { segment, children } of structure ? uses(structure) : []) {
      const positions = Object.values(segment.elements).map(({ position }) => position);
      expect(new Set(positions).size, segment.id).toBe(positions.length);
      expect(Object.keys(children).filter((name) => name in segment.elements)).toEqual([]);
    }
  });
});

describe("a set is loaded only when a file has one", () => {
  const hold = sample("315-customs-hold.edi");
  const flat = hold.replace(/\r?\n/g, "");

  it.each([
    ["as sent", hold],
    ["with other delimiters", hold.replaceAll("*", "|")],
    ["wrapped inside the set's id", flat.replace("ST*315", "ST*3\n15")],
  ])("%s, a character at a time", async (_, text) => {
    vi.resetModules();
    const catalogue = await import("../../../lib/formats/x12/catalogue.ts");
    const { createReader } = await import("../../../lib/formats/x12/reader.ts");
    const { Pass } = await import("../../../lib/reading/pass.ts");
    const loads = catalogue.MANIFESTS.map((manifest) => [manifest.id, vi.spyOn(manifest, "load")] as const);
    const codes: string[] = [];
    const pass = new Pass({}, { document: ({ notices }) => void codes.push(...notices.map(({ code }) => code)) });
    const reader = createReader(pass, { guides: ["inttra-301"] });
    for (const character of text) await reader.write(character);
    await reader.end();
    expect(codes).toEqual(["x12.shipment-held"]);
    expect(loads.flatMap(([id, load]) => load.mock.calls.map(() => id))).toEqual(["315"]);
  });
});

describe("a JSON copy of a built-in guide", async () => {
  const guides = await builtInGuides();
  const copyOf = (name: string, changes: object) =>
    JSON.parse(JSON.stringify({ ...guides.find((guide) => guide.name === name), ...changes }));
  const findings = async (text: string, guide: string | object) =>
    (await read(text, { guides: [guide] })).documents.flatMap((document) =>
      document.findings.map(({ severity, code, line, column }) => `${severity} ${code} ${line}:${column}`),
    );

  it.each(guides)("finds what $name does under another name, whichever segment is dropped", async ({ name, set }) => {
    const lines = sample(readdirSync("samples/x12").find((file) => file.startsWith(set)) ?? "").split("\n");
    const copy = copyOf(name, { name: "renamed" });
    for (const dropped of lines.keys()) {
      const text = lines.filter((_, index) => index !== dropped).join("\n");
      expect(await findings(text, copy)).toEqual(await findings(text, name));
    }
  });

  it.each([
    [{ name: "renamed" }, true],
    [{ name: "renamed", checks: undefined }, false],
    [{ checks: [] }, false],
    [{ checks: undefined }, true],
  ])("changed by %o demands INTTRA's booking number: %s", async (changes, isDemanded) => {
    const text = edited(sample("301-booking-confirmed.edi"), "N9*BN", "N9*BM");
    const found = await findings(text, copyOf("inttra-301", changes));
    expect(found.some((each) => each.startsWith("error x12.booking-reference-missing"))).toBe(isDemanded);
  });
});
