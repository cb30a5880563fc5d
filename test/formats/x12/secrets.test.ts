import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MANIFESTS } from "../../../lib/formats/x12/catalogue.ts";
import { maskSecrets } from "../../../lib/formats/x12/syntax/secrets.ts";
import { dictionaryOf } from "../../../lib/formats/x12/validation/compile.ts";
import { sourceFromBytes } from "../../../lib/intake/source.ts";
import { readRows } from "../../../lib/reading/source-view.ts";
import { answers, DEPARTURE, edited, faults, read, readDocument, single, status } from "./interchanges.ts";

const GOOD = edited(status(), "*00*          *00*          *", "*03*qwxjvkzqwx*01*jzvqkxwjzv*");
/** No message or code has three of these letters in a row. */
const ANY_PART = /[qwxjvkz]{3}/;

async function everythingShown(text: string): Promise<string> {
  const { rows } = await readRows(sourceFromBytes("file", Buffer.from(text)), {}, { from: 1, count: 100 });
  return JSON.stringify([await read(text), rows]);
}

describe("ISA02 and ISA04", () => {
  it("are masked in a sound ISA, and the rest of its row is named", async () => {
    const { rows } = await readRows(sourceFromBytes("file", Buffer.from(GOOD)), {}, { from: 1, count: 4 });
    expect(rows[0]?.text).toMatch(/^ISA\*03\*•{10}\*01\*•{10}\*02\*TDWK /);
    expect(rows[3]).toMatchObject({ line: 4, column: 1, title: "B4 shipment status" });
    expect(rows[3]?.fields[0]).toEqual({
      offset: 5,
      length: 2,
      name: "B403 status",
      meaning: "Vessel departure",
      element: 3,
    });
    expect(await everythingShown(GOOD)).not.toMatch(ANY_PART);
  });

  it("may hold the delimiters", async () => {
    const text = edited(GOOD, "jzvqkxwjzv", "jzv*kxw~zv");
    expect((await read(text)).status).toBe("accepted");
    expect(await everythingShown(text)).not.toMatch(ANY_PART);
  });

  it("are not seen in a last IEA that lacks only its terminator", async () => {
    expect((await read(edited(GOOD, /IEA.*/s, "IEA*01*000000731"))).status).toBe("accepted");
  });

  it.each([
    ["its id is in lower case", edited(GOOD, "ISA", "isa")],
    ["it is wrapped inside a password", edited(GOOD, "jzvqk", "jzvqk\r\n")],
    ["a password is too long", edited(GOOD, "jzvqk", "jzvqkjzvqk")],
    ["the qualifiers and passwords are swapped", edited(GOOD, "01*jzvqkxwjzv", "jzvqkxwjzv*01")],
    ["it is cut short", GOOD.slice(0, 28)],
    ["it is cut short and resent", GOOD.slice(0, 28) + GOOD],
    ["it is cut near its end and resent", GOOD.slice(0, 86) + GOOD],
    ["it follows a cut-off segment", GOOD.slice(0, 200) + GOOD],
    ["it follows a cut-off segment, and has lost a separator", GOOD.slice(0, 200) + edited(GOOD, "*01*", "*01")],
    ["it follows one with other delimiters", GOOD.slice(0, 200) + GOOD.replaceAll("*", "|")],
    ["its id is damaged, inside an open set", edited(GOOD, /SE\*.*/s, "") + edited(GOOD, "ISA", "1SA")],
    ["its id is damaged, between sets", edited(GOOD, /GE\*.*/s, "") + edited(GOOD, "ISA*03*", "I*")],
    ["it is damaged and follows one with other delimiters", GOOD.slice(0, 200) + GOOD.replaceAll("*", "|").slice(2)],
    ["it is damaged and follows one cut at its version", GOOD.slice(0, 84) + edited(GOOD, "ISA*03", "ISA|3")],
    ["it is cut short and follows a cut-off segment", GOOD.slice(0, 200) + GOOD.slice(0, 14)],
    ["it is damaged, cut short and follows a cut-off segment", GOOD.slice(0, 200) + GOOD.slice(2, 40)],
  ])("appear nowhere when %s", async (_, text) => {
    expect(await everythingShown(text)).not.toMatch(ANY_PART);
  });

  it("appear nowhere whatever is cut from the ISA or put into it, wherever it stands", async () => {
    const before = fc.oneof(
      fc.constantFrom("", GOOD, edited(GOOD, /IEA.*/s, ""), edited(GOOD, /SE\*.*/s, "")),
      fc.nat(GOOD.length).map((length) => GOOD.slice(0, length)),
    );
    const insert = fc.constantFrom("", "*", "**", "~", " ", "\n", "|", "9");
    await fc.assert(
      fc.asyncProperty(before, fc.nat(106), fc.nat(4), insert, async (prefix, at, cut, added) => {
        expect(await everythingShown(prefix + GOOD.slice(0, at) + added + GOOD.slice(at + cut))).not.toMatch(ANY_PART);
      }),
      { numRuns: 1000 },
    );
  });
});

describe("a Social Security number", () => {
  it.each([
    ["N1*SH*A PERSON*34*987654320", "N1*SH*A PERSON*34*•••••4320"],
    ["N9*SY*987-65-4320", "N9*SY*•••-••-4320"],
    ["REF*SY*987654320", "REF*SY*•••••4320"],
    ["NM1*IL*1*PERSON*A****34*987654320", "NM1*IL*1*PERSON*A****34*•••••4320"],
    ["L11*987654320*SY", "L11*•••••4320*SY"],
    ["N9*BN*TW1*****SY>987654320", "N9*BN*TW1*****SY>•••••4320"],
    ["PWK*BL****34*987654320", "PWK*BL****34*•••••4320"],
    ["TD5*B*34*987654320", "TD5*B*34*•••••4320"],
    ["SDQ*EA*34*987654320*34*987654321*5", "SDQ*EA*34*•••••4320*34*•••••4321*5"],
    ["ENT*1*2J*34*987654320", "ENT*1*2J*34*•••••4320"],
    ["NM1*IL*1*PERSON***34*987654320", "NM1*IL*1*PERSON***34*•••••4320"],
    ["N3*MAIN STREETN1*SH*A PERSON*34*987654320", "N3*MAIN STREETN1*SH*A PERSON*34*•••••4320"],
    ["ref* sy *987 65 4320", "ref* sy *••• •• 4320"],
    ["N1*SH*34*987654320", "N1*SH*34*•••••4320"],
    ["N1*SH*A PERSON*34987654320", "N1*SH*A PERSON*34•••••4320"],
    ["REFSY*987654320", "REFSY*•••••4320"],
    ["N9*SY**987654320", "N9*SY**•••••4320"],
    ["N3*MAIN STREETN9*SY*987654320", "N3*MAIN STREETN9*SY*•••••4320"],
    ["N9*SY*98765", "N9*SY*•••••"],
    ["N9*SY*987654320N9*BN*TW1", "N9*SY*•••••4320N•*BN*TW1"],
  ])("is masked in %s, whether we know the set or not", async (sent, shown) => {
    for (const text of [status([...DEPARTURE, sent]), single("850", "PO", [sent])]) {
      const everything = await everythingShown(text);
      expect(everything).toContain(shown);
      expect(everything).not.toMatch(/987|765/);
    }
  });

  it("follows a 34 in element 66, and in no other element of any set", async () => {
    const structures = await Promise.all(MANIFESTS.map(async ({ load }) => (await load()).definition.structure));
    const segments = structures.flatMap((structure) => (structure ? [...dictionaryOf(structure).values()] : []));
    const wrong = segments.flatMap(({ id, elements }) =>
      Object.values(elements).flatMap((element) => {
        const text = `${id}${"*".repeat(element.position)}34*987654320`;
        const isQualifier = element.number === 66 || id === "N1" || id === "NM1";
        return maskSecrets(text, ["*"]).includes("•") === isQualifier ? [] : text;
      }),
    );
    expect(wrong, "bring syntax/id-qualifiers.ts up to date").toEqual([]);
  });

  it("is masked when its line is wrapped", async () => {
    expect(await everythingShown(status(["B4", "N9*S\nY*987\n654320"]))).toContain("N9*SY*•••••4320");
  });

  it("leaves a sound set accepted", async () => {
    expect(await readDocument(status(["B4", "N9*SY*987654320"]))).toMatchObject({
      status: "accepted",
      data: { references: [{ kind: { code: "SY" }, value: "•••••4320" }] },
    });
  });

  it("is left out of an AK4", async () => {
    const report = await read(status(["B4", `N9*SY*987654320${"X".repeat(80)}`]));
    expect(faults(report)).toEqual(["warning element-too-long"]);
    expect(answers(report)).toContain("AK4*2*127*5");
  });

  it.each([
    ["a count of 34", "CTT*34*987654320"],
    ["a store after a quantity of 34", "SDQ*EA*92*987654320*34*987654321*34*987654322*1"],
    ["a shipment after the invoice number 34", "B3*B*34*987654320"],
    ["a Spanish phone number", "PER*IC**TE*34987654320"],
    ["a booking number", "N9*BN*SY987654320"],
    ["a price by the square yard", "PO1*1*34*SY*12.50"],
    ["a part number", "LIN**BP*987-65-4320"],
  ])("is not seen in %s", async (_, sent) => {
    expect(await everythingShown(single("850", "PO", [sent]))).toContain(sent);
  });
});
