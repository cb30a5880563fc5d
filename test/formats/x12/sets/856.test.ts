import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { editedBody, readDocument, single } from "../interchanges.ts";
import { complaints, numbers } from "./news.ts";

const LEVELS = [
  "HL*1**S",
  "TD5**2*TDWK*O",
  "TD3*CN*TDWU*408215",
  "REF*BM*NB7712",
  "HL*2*1*O",
  "PRF*LK2608",
  "HL*3*2*I",
  "LIN**BP*LK20931",
  "SN1**25*EA",
  "HL*4*1*O",
  "PRF*LK2609",
  "CTT*4*25",
];
const notice = (body: readonly string[]) =>
  readDocument(single("856", "SH", ["BSN*00*ASN3318*20261203*1605", ...body]));
const ids = (levels = []) => levels.flatMap((level) => [level.id, ...ids(level.levels)]);

describe("an 856", () => {
  it("is a tree of levels", async () => {
    const document = await notice(LEVELS);
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Ship notice ASN3318: 1 item of 2 orders",
      occurredAt: "2026-12-03T16:05",
      data: {
        levels: [
          {
            kind: { code: "S" },
            levels: [
              {
                order: { number: "LK2608" },
                levels: [{ item: { identifiers: [{ value: "LK20931" }] }, shipped: { quantity: "25" } }],
              },
              { order: { number: "LK2609" } },
            ],
          },
        ],
      },
    });
    expect(numbers(document)).toEqual([
      "shipment ASN3318",
      "bill NB7712",
      "bill TDWKNB7712",
      "container TDWU4082150",
      "order LK2608",
      "part LK20931",
      "order LK2609",
    ]);
  });

  it.each([
    ["HL*3*2*I", "HL*3*9*I", ["warning x12.level-parent"]],
    ["HL*3*2*I", "HL*3*3*I", ["warning x12.level-parent"]],
    ["HL*3*2*I", "HL*3*4*I", ["warning x12.level-parent"]],
    ["HL*4*1*O", "HL*2*1*O", ["warning x12.level-repeated"]],
    ["HL*1**S", "HL*001*0*S", []],
    ["CTT*4", "CTT*1", []],
    ["CTT*4", "CTT*3", ["warning x12.line-count"]],
  ])("with %s as %s gives %j", async (from, to, expected) => {
    expect(complaints(await notice(editedBody(LEVELS, from, to)))).toEqual(expected);
  });

  it("keeps every level once, whatever their parents", async () => {
    const property = fc.asyncProperty(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 1 }), async (pairs) => {
      const { data } = await notice(pairs.map(([id, parent]) => `HL*${id}*${parent}*P`));
      expect(ids(data.levels).sort()).toEqual(pairs.map(([id]) => String(id)).sort());
    });
    await fc.assert(property, { seed: 856, numRuns: 40 });
  });

  it("can be written out however deep its chain", async () => {
    const document = await notice(Array.from({ length: 6000 }, (_, index) => `HL*${index + 1}*${index}*P`));
    expect(ids(JSON.parse(JSON.stringify(document.data)).levels)).toHaveLength(6000);
    expect(complaints(document)).toContain("warning x12.level-parent");
  });
});
