import { describe, expect, it } from "vitest";
import { ADVICE } from "../../../lib/trade/camir/advice.ts";
import { NOT_IN_USE, OCEAN_AND_RAIL, TRUCK } from "../../../lib/trade/camir/codes.ts";
import { ERRORS } from "../../../lib/trade/camir/explain.ts";
import { camirError, describeCamirError } from "../../../lib/trade/camir/lookup.ts";

const from = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => String(first + index).padStart(3, "0"));

describe("the catalogue", () => {
  it("has each number of the appendix's runs once", () => {
    const truck = from(401, 535).filter((code) => !["506", "516", "529"].includes(code));
    expect(ERRORS.map(({ code }) => code).sort()).toEqual([...from(1, 379), ...truck, "898", ...from(989, 999)]);
  });

  it("has one piece of advice for each code in use, and for no other", () => {
    const advised = ADVICE.flatMap(([codes]) => codes.split(" "));
    expect(advised.sort()).toEqual([...OCEAN_AND_RAIL, ...TRUCK].map(([code]) => code).sort());
  });

  it.each([
    ["001", "NO M01 FOUND", ["CAMIR M01"]],
    ["009", "INVALID CARRIER CODE", ["CAMIR I01", "CAMIR H01", "X12 M12", "X12 N7", "X12 M15", "EDIFACT NAD"]],
    ["029", "MUST BE EXP/CANC AT IB LEVL", ["CAMIR H01", "X12 M15"]],
    ["073", "NO HARMONIZED NUMBER FOUND", ["CAMIR D00", "X12 N10"]],
    ["108", "BONDED CARRIER ID REQUIRED", ["CAMIR I01", "CAMIR H01", "CAMIR T01", "X12 M12", "X12 M15", "X12 M20"]],
    ["412", "NO GENDER CODE", ["X12 DMG", "EDIFACT ATT"]],
    ["527", "INV ADDRESS IN PROFILE", undefined],
    ["999", "XMT PARTY INVALID", ["CAMIR ACR", "X12 GS", "EDIFACT UNB"]],
  ])("knows %s, %s", (code, title, concerns) => {
    expect([camirError(code)?.title, camirError(code)?.concerns]).toEqual([title, concerns]);
  });

  it("tells codes that CBP has withdrawn from those in use", () => {
    const withdrawn = NOT_IN_USE.map(([code]) => code);
    expect(["015", "022", "081", "267", "307", "310", "355"].filter((code) => withdrawn.includes(code))).toEqual([
      "022",
      "081",
      "267",
      "355",
    ]);
    expect(camirError("022")?.advice).toMatch(/not in use/);
  });
});

it.each([
  ["advises where the text is the title", "043", "INV IN-BOND CHECK DIGIT", /^043 INV IN-BOND CHECK DIGIT: Look for/],
  ["advises where a value fills the title's blank", "048", "INVALID SNP - TDWK", /^048 INVALID SNP - TDWK: Check/],
  ["lets a text that disagrees stand alone", "270", "TRANSACTION DATA REJECTED", /^270 TRANSACTION DATA REJECTED$/],
  ["says whose title stands in for a blank text", "109", undefined, /^109 \[in CAMIR: INVALID BONDED CARRIER ID\]$/],
  ["keeps a code that it does not know", "777", "SOMETHING NEW", /^777 SOMETHING NEW$/],
  ["finds nothing on an object's prototype", "constructor", "", /^constructor$/],
])("describing an error %s", (_, code, text, line) => {
  expect(describeCamirError(code, text)).toMatch(line);
});
