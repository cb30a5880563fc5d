import { describe, expect, it } from "vitest";
import { editedBody, readDocument, single } from "../interchanges.ts";
import { changes, complaints, numbers } from "./news.ts";

const LINE = "PO1*1*144*PC*23.15*PE*BP*LK44817";

describe("an 850", () => {
  const ORDER = [
    "BEG*00*SA*BG5504**20261130",
    "N1*ST*BRAMBLEGATE*92*BG02",
    LINE,
    "PID*F****BRACKET",
    "PO4*12*1*EA",
    "DTM*002*20261209",
    "SLN*1**I*2*EA****VA*PIN7",
    "CTT*1*144",
    "AMT*TT*3333.60",
  ];
  const order = (body: readonly string[] = ORDER) => readDocument(single("850", "PO", body));

  it("is an order of lines, found by its parts", async () => {
    const document = await order();
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Purchase order BG5504: 1 line",
      occurredAt: "2026-11-30",
      notices: [],
      states: [{ kind: "order", id: "BG5504", state: "ordered" }],
      data: {
        lines: [
          {
            quantity: "144",
            unit: { code: "PC" },
            price: "23.15",
            descriptions: [{ text: "BRACKET" }],
            packs: [{ count: 12 }],
            sublines: [{ identifiers: [{ value: "PIN7" }] }],
          },
        ],
        totals: { amounts: [{ amount: "3333.60" }] },
      },
    });
    expect(numbers(document)).toEqual(["order BG5504", "part LK44817", "part PIN7"]);
  });

  it.each([
    ["BEG*01*SA", ["open order:BG5504 cancelled"]],
    ["BEG*05*SA", ["open order:BG5504 revised"]],
    ["BEG*00*CP", ["open order:BG5504 revised"]],
    ["BEG*18*SA", ["close order:BG5504 cancelled"]],
    ["BEG*07*SA", []],
  ])("%s: %j", async (start, expected) => {
    expect(changes(await order(editedBody(ORDER, "BEG*00*SA", start)))).toEqual(expected);
  });

  it.each([
    ["CTT*2*144", "warning x12.line-count"],
    ["CTT*1*145", "warning x12.hash-total"],
  ])("%s gives a %s", async (totals, finding) => {
    expect(complaints(await order(editedBody(ORDER, "CTT*1*144", totals)))).toEqual([finding]);
  });

  it("is rejected when empty", async () => {
    expect(complaints(await order([]))).toContain("error x12.beginning-missing");
  });
});

describe("an 855", () => {
  const answer = (code: string, ...body: string[]) =>
    readDocument(single("855", "PR", [`BAK*00*${code}*BG5504*20261130****SO441*20261202`, ...body]));
  const SECOND = "PO1*02*10*PC*4*PE*BP*LK50112";
  const changed = (line: number) => [`open changed-line/${line}`, "close rejected", "close rejected-line/1"];
  const accepted = (line: string) =>
    ["rejected", "changed"].flatMap((topic) => [`close ${topic}`, `close ${topic}-line${line}`]);

  it("is dated by its answer, and lists what was changed", async () => {
    const document = await answer("AC", LINE, "ACK*IA*100*PC", "ACK*IB*44*PC*068*20270111", "CTT*1*144");
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Order BG5504: accepted with changes",
      occurredAt: "2026-12-02",
      notices: [
        {
          level: "action",
          details: ["Acknowledged with changes (AC)", "Line 1 (LK44817): back-ordered, 44 PC of 144, 2027-01-11"],
        },
      ],
    });
    expect(numbers(document)).toEqual(["order BG5504", "order SO441", "part LK44817"]);
  });

  it.each([
    ["RJ", [], ["open rejected"]],
    ["RD", [LINE], ["open rejected"]],
    ["AD", [LINE, "ACK*IR"], ["open rejected-line/1"]],
    ["AE", [LINE, "ACK*IR"], changed(1)],
    ["AD", [LINE, "ACK*IA", SECOND, "ACK*R2"], [...changed(2), "close rejected-line/2"]],
    ["AD", [LINE, "ACK*IP"], changed(1)],
    ["AD", [LINE, "ACK*IA*100*PC"], changed(1)],
    ["AD", [LINE, "ACK*IA*100*PC", "ACK*IA*44*PC"], accepted("/1")],
    ["AD", [LINE, "ACK*IA*12*DZ"], accepted("/1")],
    ["AD", [SECOND, "ACK*IA"], accepted("/2")],
    ["AK", [], accepted("")],
    ["AH", [], ["open changed"]],
    ["ZZ", [], ["open changed"]],
    ["AE", [], []],
  ])("%s with %j: %j", async (code, body, expected) => {
    expect(changes(await answer(code, ...body))).toEqual(
      expected.map((change) => change.replace(" ", " order:BG5504 ")),
    );
  });

  it("closes nothing when it is a copy", async () => {
    expect(changes(await readDocument(single("855", "PR", ["BAK*07*AT*BG5504*20261130"])))).toEqual([]);
  });

  it("answers each release of a blanket order apart", async () => {
    const document = await readDocument(single("855", "PR", ["BAK*00*RJ*BG5504*20261130*12"]));
    expect(changes(document)).toEqual(["open order:BG5504 rejected:12"]);
  });
});

describe("an 830", () => {
  it("is a forecast for each part, with or without delivery patterns", async () => {
    const body = [
      "BFR*05*FC2649*49*DL*A*20261207*20270131*20261130",
      "LIN**BP*LK44817*PO*BG5504",
      "UIT*PC",
      "ATH*MT*20270111*480",
      "FST*144*C*W*20261207",
      "SDP*A*F",
      "FST*600*D*M*20270104",
      "CTT*1*744",
    ];
    const document = await readDocument(single("830", "PS", body));
    expect(document).toMatchObject({
      status: "accepted",
      summary: "Planning schedule FC2649: 1 item, from 2026-12-07 to 2027-01-31",
      occurredAt: "2026-11-30",
      notices: [],
      data: {
        items: [
          {
            authorizations: [{ quantity: "480" }],
            forecasts: [{ quantity: "144" }],
            patterns: [{ forecasts: [{ quantity: "600" }] }],
          },
        ],
      },
    });
    expect(numbers(document)).toEqual(["reference FC2649", "reference 49", "part LK44817", "order BG5504"]);
  });
});
