import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { draftGuide } from "../../../lib/formats/x12/guides/draft.ts";
import { readSamples } from "../../../lib/formats/x12/guides/samples.ts";
import { sourceFromBytes } from "../../../lib/intake/source.ts";
import { DEPARTURE, editedBody, faults, group, interchange, read, set, single, status } from "./interchanges.ts";

async function draft(...texts: string[]) {
  return draftGuide(await readSamples(texts.map((text) => sourceFromBytes("sample", Buffer.from(text)))));
}
const errors = async (guide, text) =>
  faults(await read(text, { guides: [guide] })).filter((fault) => fault.startsWith("error"));
const shapeOf = (entries) => entries.map(({ id, loop }) => (loop ? `${id}(${shapeOf(loop)})` : id)).join(" ");
const fileOf = (bodies) =>
  interchange(
    group(
      "QO",
      bodies.map((body, at) => set("315", body, String(1000 + at))),
    ),
  );

describe("a drafted guide", () => {
  it.each(readdirSync("samples/x12"))("accepts %s, from which it came", async (name) => {
    const text = readFileSync(`samples/x12/${name}`, "utf8");
    // A few samples have a faulty envelope on purpose.
    const withoutGuide = faults(await read(text)).filter((fault) => fault.startsWith("error"));
    expect(await errors(await draft(text), text)).toEqual(withoutGuide);
  });

  it("accepts all its samples, whatever their order, repeats and values", async () => {
    const id = fc.constantFrom("B4", "N9", "Q2", "R4", "DTM", "V9", "N1", "N3", "LX", "ZA", "ZB", "CTT");
    const value = fc.constantFrom(
      "",
      "",
      "1",
      "VD",
      "BN",
      "-1.5",
      "20261204",
      "1840",
      " A ",
      "A>B",
      "Ö😀",
      "X".repeat(90),
    );
    const segment = fc.tuple(id, fc.array(value, { maxLength: 15 })).map((parts) => parts.flat().join("*"));
    const bodies = fc.array(fc.array(segment, { minLength: 1, maxLength: 25, size: "max" }), {
      minLength: 1,
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom("315", "846"), bodies, fc.constantFrom(1, 20), async (setId, all, copies) => {
        const texts = all.map((body) => single(setId, "QO", body));
        const guide = await draft(...Array.from({ length: copies }, () => texts).flat());
        for (const text of texts) expect(await errors(guide, text)).toEqual([]);
      }),
      { numRuns: 60 },
    );
  });

  const NO_VESSEL = editedBody(DEPARTURE, /Q2[^~]*~/, "");
  const OTHER_QUALIFIER = editedBody(DEPARTURE, "N9*BN", "N9*BM");
  const NEW_ELEMENT = editedBody(DEPARTURE, "408215*", "408215*L");
  const HOLD = editedBody(DEPARTURE, "***VD", "***PA");

  it.each([
    ["one set", [status()]],
    ["nineteen files", Array(19).fill(status())],
    ["many sets in two files", Array(2).fill(fileOf(Array(30).fill(DEPARTURE)))],
  ])("concludes nothing from %s", async (_, texts) => {
    const guide = await draft(...texts);
    const twoPorts = [...DEPARTURE, ...DEPARTURE.slice(-2)];
    expect(await errors(guide, fileOf([NO_VESSEL, OTHER_QUALIFIER, NEW_ELEMENT, HOLD, twoPorts]))).toEqual([]);
    expect(await errors(guide, status([...DEPARTURE, "V9*AAD"]))).toEqual(["error segment-not-used"]);
  });

  it("concludes from twenty sets in three files, but never lists statuses", async () => {
    const guide = await draft(fileOf(Array(18).fill(DEPARTURE)), status(), status());
    expect(await errors(guide, status(NO_VESSEL))).toEqual(["error segment-missing"]);
    expect(await errors(guide, status(OTHER_QUALIFIER))).toEqual(["error code-not-used"]);
    expect(await errors(guide, status(NEW_ELEMENT))).toEqual(["error element-not-used"]);
    expect(await errors(guide, status(HOLD))).toEqual([]);
  });

  it("gives no list while some code is rare", async () => {
    const guide = await draft(...Array(20).fill(status()), status(OTHER_QUALIFIER));
    expect(guide.segments[1].elements.N901).toBe("M ID 2/3");
  });

  it.each([
    ["BIA REF N1 N3 LIN REF QTY CTT", "BIA REF N1(N3) LIN(REF QTY) CTT"],
    ["ZA ZB ZC ZB ZC ZC ZD", "ZA ZB(ZC) ZD"],
  ])("finds the loops of a set with no definition: %s", async (ids, shape) => {
    const body = ids.split(" ").map((id) => `${id}*1`);
    expect(shapeOf((await draft(single("846", "IB", body))).segments)).toBe(shape);
  });
});
