import { describe, expect, it } from "vitest";
import { checkEntryNumber, entryCheckDigit, entryReference } from "../../../lib/trade/customs/entry-number.ts";

describe("entry numbers", () => {
  it.each([
    ["2760324527", "8"],
    ["K427123456", "9"],
    ["0000000000", "0"],
    ["00S0000000", "8"],
    ["00Z0000000", "1"],
    ["K42712345", undefined],
  ])("%s has the check digit %s", (number, digit) => {
    expect(entryCheckDigit(number)).toBe(digit);
  });

  it("joins the filer code and number, however they are printed", () => {
    expect(entryReference("k42", " 7123456-9")).toBe("K4271234569");
    expect(entryReference("K42", undefined)).toBeUndefined();
  });

  it("only warns of a wrong digit", () => {
    expect(checkEntryNumber("K4271234569", {})).toBeUndefined();
    expect(checkEntryNumber("K4271234561", { line: 3 })).toMatchObject({ severity: "warning", line: 3 });
  });
});
