import { describe, expect, it } from "vitest";
import { editedBody, faults, read, readDocument, single } from "../interchanges.ts";

const SCHEDULE = [
  "BSS*00*TRG-208841*20261204*DL*20261209*20261216*77120",
  "N1*ST*BRAMBLEGATE TRACTOR WORKS*92*BG02",
  "LIN*0010*BP*LK-44817*CR*5500073126",
  "UIT*PC",
  "REF*KB*771200010",
  "FST*96*C*D*20261214",
  "FST*48*C*D*20261209**002*0630",
  "SHP*01*24*050*20261201",
  "REF*SI*ASN5521",
  "CTT*1*144",
];
const DEERE = { guides: ["deere-862"] };

describe("an 862", () => {
  it("is a schedule of items, each with its deliveries and receipts", async () => {
    expect(await readDocument(single("862", "SS", SCHEDULE), DEERE)).toMatchObject({
      status: "accepted",
      summary: "Shipping schedule TRG-208841: 1 item, first due 2026-12-09",
      occurredAt: "2026-12-04",
      references: [
        { kind: "part", value: "LK-44817" },
        { kind: "order", value: "5500073126" },
        { kind: "reference", value: "TRG-208841" },
      ],
      data: {
        parties: [{ role: { code: "ST" }, id: "BG02" }],
        items: [
          {
            line: "0010",
            identifiers: [
              { kind: { code: "BP" }, value: "LK-44817" },
              { kind: { code: "CR" }, value: "5500073126" },
            ],
            unit: { measure: { code: "PC" } },
            references: [{ value: "771200010" }],
            deliveries: [{ quantity: "96" }, { quantity: "48", date: "2026-12-09", time: "06:30" }],
            receipts: [{ quantity: "24", references: [{ value: "ASN5521" }] }],
          },
        ],
        totals: { lineCount: 1 },
      },
    });
  });

  it.each([
    ["the line count is wrong", "CTT*1", "CTT*2", ["warning schedule-line-count"]],
    ["the hash total is wrong", "*144", "*145", ["warning schedule-hash-total"]],
    ["there are no totals", "CTT*1*144", "", []],
    ["nobody is shipped to", "N1*ST", "N1*FS", ["warning schedule-no-ship-to"]],
    ["there is no release number", "*77120~", "~", ["error element-required"]],
    ["an item has no unit", "UIT*PC", "", ["error segment-missing"]],
    ["the unit is empty", "UIT*PC", "UIT*", ["error element-missing"]],
    ["the unit has an exponent", "UIT*PC", "UIT*PC>2", ["error element-not-used"]],
    ["a receipt has no date", "*050*20261201", "*050", ["error element-required"]],
    ["a receipt has an item's reference", "REF*SI", "REF*KB", ["error code-not-used"]],
    ["there are dates in the heading", "N1*ST", "DTM*193*20261204~N1*ST", ["error segment-not-used"]],
  ])("under Deere's guide, when %s", async (_, from, to, expected) => {
    expect(faults(await read(single("862", "SS", editedBody(SCHEDULE, from, to)), DEERE))).toEqual(expected);
  });

  it.each([
    [["-.0018", ".18", "1.8", "18.01"], "1855", ["-0.0018", "0.18", "1.8", "18.01"]],
    [["9999999999", "0000000003"], "2", ["9999999999", "3"]],
  ])("hashes %j to %s, and keeps each quantity exact", async (sent, total, quantities) => {
    const body = [...SCHEDULE.slice(0, 4), ...sent.map((quantity) => `FST*${quantity}*C*D*20261214`), `CTT*1*${total}`];
    const { findings, data } = await readDocument(single("862", "SS", body), DEERE);
    expect(findings).toEqual([]);
    expect(data).toMatchObject({ items: [{ deliveries: quantities.map((quantity) => ({ quantity })) }] });
  });
});
