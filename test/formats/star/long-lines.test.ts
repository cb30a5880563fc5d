import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LongLineBreaker } from "../../../lib/formats/star/long-lines.ts";
import { check } from "../../../lib/reading/check.ts";

const NOTES = ['3" BOLT', '"see PR.HEADER: above, ""twice"""', ""];

function partsReturn(lineItems: number) {
  return [
    "PR.IDENT:FW,DMS,FW1.7,20261203,094210,052140,,,LK",
    "PR.HEADER:R1",
    ...Array.from({ length: lineItems }, (_, index) => `PR.LINEITEM:P${index},1,,,2.50,,,,${NOTES[index % 3]}`),
    `PR.TRAILER:${lineItems + 1}`,
  ];
}

describe("a STAR file with no line ends", () => {
  it.each([6, 6000])("gives the same %i line items as one with them", async (lineItems) => {
    const records = partsReturn(lineItems);
    const [[clean], [joined]] = await Promise.all([check(records.join("\n")), check(records.join(""))]);
    expect(joined?.status).toBe("accepted");
    expect(joined?.documents[0]?.data).toEqual(clean?.documents[0]?.data);
  });

  it.each(["", "\r\n"])("is broken up alike however it arrives, when it ends with %j", (ending) => {
    const records = partsReturn(2500);
    const text = records.join("") + ending;
    const breaksAlike = (size: number) => {
      const breaker = new LongLineBreaker();
      let broken = "";
      for (let at = 0; at < text.length; at += size) broken += breaker.write(text.slice(at, at + size));
      return broken + breaker.end() === records.join("\n") + ending;
    };
    fc.assert(
      fc.property(fc.oneof(fc.integer({ min: 90, max: 900 }), fc.integer({ min: 900, max: 200_000 })), breaksAlike),
      { numRuns: 12 },
    );
  });

  it("still refuses one record that is too long", async () => {
    const [report] = await check(`${partsReturn(1).slice(0, 3).join("")}${"X".repeat(200_000)}`);
    expect(report?.findings).toContainEqual(expect.objectContaining({ code: "limit.record-length" }));
  });
});
