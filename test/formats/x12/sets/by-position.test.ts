import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, expectTypeOf, it } from "vitest";
import type { DataTypes } from "../../../../lib/reading/data-types.ts";
import { edited, read, readDocument, single } from "../interchanges.ts";
import { complaints, numbers } from "./news.ts";

const SAMPLES = readdirSync("samples/x12").filter((name) => /^(214|322|350|355|810|824|830|850|855|856)/.test(name));

describe.each(SAMPLES)("%s", (name) => {
  const text = readFileSync(`samples/x12/${name}`, "utf8");
  const lines = text.split("~\n");
  const body = lines.slice(3, -4).map((line) => line.split("*"));
  const segments = body.map(([id, ...elements]) => ({ id, elements }));

  it("is accepted, and keeps its plain segments beside its business data", async () => {
    const { status, data } = await readDocument(text);
    expect([status, data.segments]).toEqual(["accepted", segments]);
  });

  it("is still judged by a user's own guide", async () => {
    const entries = body.map(([id, ...elements]) => ({
      id,
      usage: "M",
      elements: Object.fromEntries(
        elements.map((_, index) => [`${id}${String(index + 1).padStart(2, "0")}`, "O AN 1/80"]),
      ),
    }));
    const guide = (listed) => ({ guides: [{ name: "ours", set: name.slice(0, 3), segments: listed }] });
    expect(await readDocument(text, guide(entries))).toMatchObject({ status: "accepted", data: { segments } });
    expect((await readDocument(text, guide(entries.slice(0, -1)))).status).toBe("rejected");
  });

  it("is read to its end with any segment dropped or emptied", async () => {
    for (let at = 3; at < 3 + body.length; at++) {
      for (const changed of [lines.toSpliced(at, 1), lines.with(at, lines[at].split("*")[0])]) {
        const [document] = (await read(changed.join("~\n"))).documents;
        expect(
          JSON.stringify([document.summary, document.notices, document.references, document.states]),
        ).not.toContain("undefined");
      }
    }
  });
});

it("types both kinds of data", () => {
  expectTypeOf<DataTypes["x12"]["850"]["segments"][number]["id"]>().toEqualTypeOf<string>();
  expectTypeOf<DataTypes["x12"]["810"]["number"]>().toEqualTypeOf<string | undefined>();
});

it("holds only version 004010 to its order and syntax rules", async () => {
  const text = single("850", "PO", ["BEG*00*SA*BG5504**20261130", "DTM*002*20261209***20", "REF*DP*12", "PO1*1*1*EA"]);
  expect(complaints(await readDocument(text))).toEqual([
    "warning x12.element-required",
    "warning x12.segment-out-of-order",
  ]);
  expect(complaints(await readDocument(edited(text, "004010", "005010")))).toEqual([]);
});

it("accepts a set with no definition, and finds it by what it cites", async () => {
  const body = [
    "BIA*00*SI*77*20261203",
    "REF*PO*BG5504",
    "N9*ZZ*Q77",
    "L11*TDWU408215*EQ",
    "REF*SY*123456789",
    "REF*11*5500123",
  ];
  const document = await readDocument(single("846", "IB", body));
  expect(document).toMatchObject({ status: "accepted", findings: [{ severity: "info", code: "x12.set-unknown" }] });
  expect(numbers(document)).toEqual(["order BG5504", "reference Q77", "container TDWU4082150"]);
});

it("still relaxes a guide by the codes that it raised when the set had no definition", async () => {
  const elements = { BEG01: "M ID 2/2", BEG02: "M ID 2/2 = SA", BEG03: "M AN 1/22", BEG05: "M DT 8/8" };
  const guides = [{ name: "ours", set: "850", segments: [{ id: "BEG", usage: "M", elements }] }];
  const text = single("850", "PO", ["BEG*00*NE*BG5504*2*20261130", "PO1*1*1*EA"]);
  const severities = { "x12.segment-unknown": "info", "x12.element-unknown": "info", "x12.code-unknown": "info" };
  expect(complaints(await readDocument(text, { guides }))).toHaveLength(3);
  expect(complaints(await readDocument(text, { guides, severities }))).toEqual([]);
});
