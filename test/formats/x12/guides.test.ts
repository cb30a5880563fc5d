import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { builtInGuides } from "../../../lib/formats/x12/catalogue.ts";
import { checkGuide } from "../../../lib/formats/x12/guides/check.ts";
import { UsageError } from "../../../lib/report/usage-error.ts";
import { edited, faults, read, status } from "./interchanges.ts";

const GUIDES = await builtInGuides();
const EXAMPLE = readFileSync("docs/examples/larkspur-315.json", "utf8");
const sample = (name: string) => readFileSync(`samples/x12/${name}`, "utf8");

describe("the built-in guides", () => {
  it.each(GUIDES)("$name passes the schema for users' guides, as JSON", async (guide) => {
    expect(() => checkGuide(JSON.parse(JSON.stringify(guide)))).not.toThrow();
    expect(() => checkGuide(guide.name)).not.toThrow();
  });

  it("are listed when a name is unknown", async () => {
    expect(() => checkGuide("deere")).toThrow(/no guide named "deere".*deere-315, lowes-323, deere-862/);
    await expect(read(status(), { guides: ["constructor"] })).rejects.toThrow(UsageError);
  });
});

describe("a user's guide", () => {
  it.each([
    ['"set": "315"', '"set": 315', "set: expected a transaction set's id in quotes"],
    ['"title"', '"tittle"', '(top level): Unrecognized key: "tittle"'],
    ['"GS08"', '"ISA04"', "envelope.ISA04: expected GS01 to GS08"],
    ['"M DT 8/8"', '"M DATE 8/8"', "segments[0].elements.B404: expected a requirement, type and lengths"],
    ['"X AN 6/6"', '"X AN 7/6"', "segments[0].elements.B408: expected a minimum length"],
    ['"B405"', '"B45"', "segments[0].elements.B45: expected the name of an element of B4"],
    ['"B405"', '"B404-01"', 'segments[0].elements["B404-01"]: B404 is already given'],
    ['"P0708"', '"P078"', "segments[0].rules[0]: expected P, R, E, C or L"],
    ['"N901 = BN"', '"N903 = BN"', "segments[1].when: expected one of this entry's own elements"],
    ['"id": "Q2"', '"id": "SE"', "segments[3].id: envelope segments are always checked"],
    ['"set": "315"', '"set": "315", "checks": ["one-lane"]', "checks[0]: the 315 has no checks"],
    ['"set": "315"', '"set": "323", "checks": ["one-lane", "lane"]', "checks[1]: expected one of one-lane (one place"],
    ['"max": 2', '"max": 0', "segments[4].loop[0].max: "],
  ])("is refused by key when %s becomes %s", async (from, to, problem) => {
    const checking = () => checkGuide(JSON.parse(edited(EXAMPLE, from, to)), "mine.json");
    expect(checking).toThrow(UsageError);
    expect(checking).toThrow(`mine.json is not valid:\n  ${problem}`);
  });
});

describe("the example in the docs", () => {
  const guide = JSON.parse(EXAMPLE);
  const page = readFileSync("docs/guides.md", "utf8");

  it("is valid, and is what the page shows", async () => {
    checkGuide(guide);
    const shown = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, block = ""]) => block.replace(/\s+/g, ""));
    expect(shown.length).toBeGreaterThan(2);
    const examples = EXAMPLE + readFileSync("docs/examples/deere-315-with-holds.json", "utf8");
    for (const block of shown) expect(examples.replace(/\s+/g, "")).toContain(block);
  });

  it("accepts the departure and rejects the hold, in the page's words", async () => {
    expect(faults(await read(sample("315-vessel-departure.edi"), { guides: [guide] }))).toEqual([]);
    const [document] = (await read(sample("315-customs-hold.edi"), { guides: [guide] })).documents;
    expect(document?.status).toBe("rejected");
    expect(page).toContain(document?.findings[0]?.message);
  });
});

describe("the samples", () => {
  it.each([
    ["315-vessel-departure.edi", ["deere-315"]],
    ["315-customs-hold.edi", []],
    ["315-customs-release.edi", []],
    ["323-weekly-schedule.edi", ["lowes-323"]],
    ["862-shipping-schedule.edi", ["deere-862"]],
    ["997-booking-request-rejected.edi", []],
  ])("%s has no findings under %j", async (name, guides) => {
    expect(faults(await read(sample(name), { guides }))).toEqual([]);
  });

  it("each have their own control number", () => {
    const numbers = readdirSync("samples/x12").map((name) => sample(name).slice(90, 99));
    expect(new Set(numbers).size).toBe(numbers.length);
  });
});
