import { describe, expect, it } from "vitest";
import type { Guide, GuideSegment } from "../../../lib/formats/x12/definitions/guide.ts";
import { LIMITS } from "../../../lib/report/limits.ts";
import { answers, DEPARTURE, edited, editedBody, faults, read, readDocument, single, status } from "./interchanges.ts";

const DEERE = { guides: ["deere-315"] };

describe("each fault, without a guide and with one", () => {
  it.each([
    ["a mandatory element is empty", "N9*BN", "N9*", "error", "element-missing", ["AK3*N9*3**8", "AK4*1*128*1"]],
    [
      "an optional number has a letter",
      "B4***",
      "B4**1O*",
      "warning",
      "element-not-numeric",
      ["AK3*B4*2**8", "AK4*2*71*6*1O"],
    ],
    [
      "an optional date is not real",
      "370*20261204",
      "370*20260229",
      "warning",
      "element-not-date",
      ["AK3*DTM*6**8", "AK4*2*373*8*20260229"],
    ],
    [
      "the document's own date is not real",
      "VD*20261204",
      "VD*00000000",
      "error",
      "element-not-date",
      ["AK3*B4*2**8", "AK4*4*373*8*00000000"],
    ],
    [
      "a time is not real",
      "VD*20261204*1840",
      "VD*20261204*2440",
      "warning",
      "element-not-time",
      ["AK3*B4*2**8", "AK4*5*161*9*2440"],
    ],
    [
      "a date has no century",
      "370*20261204",
      "370*261204",
      "warning",
      "element-too-short",
      ["AK3*DTM*6**8", "AK4*2*373*4*261204"],
    ],
    ["an element is too short", "112E", "E", "warning", "element-too-short", ["AK3*Q2*4**8", "AK4*9*55*4*E"]],
    [
      "an element is too long",
      "112E",
      "112EASTBOUND",
      "warning",
      "element-too-long",
      ["AK3*Q2*4**8", "AK4*9*55*5*112EASTBOUND"],
    ],
    ["half of a pair is missing", "UN*USSAV", "UN*", "warning", "element-required", ["AK3*R4*5**8", "AK4*3*310*2"]],
    ["a segment repeats too often", "R4*", "Q2*9412294~R4*", "warning", "segment-over-maximum", ["AK3*Q2*5**5"]],
    ["a loop repeats too often", "R4*", `${"R4*T~".repeat(20)}R4*`, "warning", "loop-over-maximum", ["AK3*R4*25**4"]],
    ["a segment is out of order", "R4*", "N9*SN*77~R4*", "warning", "segment-out-of-order", ["AK3*N9*5**7"]],
    [
      "a terminator is inside the text",
      "TIDEWRACK FULMAR",
      "TIDEWRACK~FULMAR",
      "warning",
      "segment-id",
      ["AK3*FUL*5**1"],
    ],
    ["a code is unknown", "***VD", "***ZZ", "info", "code-unknown", ["AK3*B4*2**8", "AK4*3*157*7*ZZ"]],
    ["an element is past the last", "*****0", "*****0*X", "info", "element-unknown", ["AK3*B4*2**8", "AK4*14**3*X"]],
    ["a segment is unknown", "R4*", "ZZZ*1~R4*", "info", "segment-unknown", ["AK3*ZZZ*5**6"]],
    ["a segment's loop is not open", "R4*", "DTM*370*20261204~R4*", "info", "segment-unexpected", ["AK3*DTM*5**2"]],
    ["the beginning segment is missing", /^.*?~/, "", "error", "beginning-missing", ["AK3*B4*2**3"]],
  ])("%s", async (_, from, to, severity, code, notes) => {
    const text = status(editedBody(DEPARTURE, from, to));
    const [lenient, guided] = [await read(text), await read(text, DEERE)];
    expect(faults(lenient)).toEqual([`${severity} ${code}`]);
    const told = { error: [...notes, "AK5*R*5"], warning: [...notes, "AK5*E*5"], info: ["AK5*A"] }[severity];
    expect(answers(lenient).slice(2, -1)).toEqual(told);
    expect(faults(guided)).toEqual([`error ${code}`]);
    expect(answers(guided).slice(2)).toEqual([...notes, "AK5*R*5", "AK9*R*1*1*0"]);
    expect(guided.documents[0]?.data).toEqual(lenient.documents[0]?.data);
  });

  it.each([
    ["a code it does not use", "***VD", "***UV", "code-not-used"],
    ["an element it does not use", "408215**", "408215*L*", "element-not-used"],
    ["no port", /R4.*/, "", "segment-missing"],
  ])("only the guide objects to %s", async (_, from, to, code) => {
    const text = status(editedBody(DEPARTURE, from, to));
    expect(faults(await read(text))).toEqual([]);
    expect(faults(await read(text, DEERE))).toEqual([`error ${code}`]);
  });

  it.each([
    ["SO", [], ["warning group-id-unexpected"]],
    ["SO", ["deere-315"], ["error guide-envelope"]],
    ["QQ", ["deere-315"], []],
    ["QO", ["deere-862"], []],
  ])("a 315 in a group %s under the guides %j", async (groupId, guides, expected) => {
    expect(faults(await read(single("315", groupId, DEPARTURE), { guides }))).toEqual(expected);
  });
});

describe("a finding", () => {
  it("says what was found, what was expected, and where", async () => {
    const { findings } = await readDocument(edited(status(), "370*20261204", "370*20261304"));
    expect(findings).toEqual([
      {
        severity: "warning",
        code: "x12.element-not-date",
        message: 'DTM02 (date) should be a real date as CCYYMMDD, but is "20261304".',
        line: 8,
        column: 9,
        length: 8,
        segment: "DTM",
        position: 6,
        element: 2,
      },
    ]);
  });

  it("points at a component", async () => {
    const report = await read(edited(status(), "TW6204418", "TW6204418*****PO>77>CO"));
    expect(report.documents[0]?.findings).toMatchObject([{ segment: "N9", element: 7, component: 4 }]);
    expect(answers(report)).toContain("AK4*7>4*127*2");
  });

  it("follows a segment onto its next line", async () => {
    const { findings } = await readDocument(edited(status(), "370*20261204", "3\n70*20261304"));
    expect(findings).toMatchObject([{ line: 9, column: 4, element: 2 }]);
  });

  it("counts length in characters, and padding only toward the minimum", async () => {
    const text = edited(edited(status(), "112E", "🚢".repeat(10)), "SAVANNAH", `SAVANNAH${" ".repeat(20)}`);
    expect(faults(await read(text, DEERE))).toEqual([]);
  });

  it("is counted but not listed past the limit", async () => {
    const report = await read(status([...DEPARTURE, ...Array(1500).fill("ZZZ*1")]), DEERE);
    expect(report.documents[0]?.findings).toHaveLength(LIMITS.findingsKept);
    expect(report.findings[0]?.message).toContain("500 more error findings");
  });
});

describe("nothing is lost", () => {
  it("keeps by position what has no name, cannot be read, or comes once too often", async () => {
    const body = ["B4***VD*SOON**********X>Y", "Q2*1", "Q2*2", "R4*L", "ZZZ**A>B*C"];
    expect((await readDocument(status(body))).data).toEqual({
      status: { code: "VD", meaning: "Vessel departure" },
      otherElements: { B404: "SOON", B414: ["X", "Y"] },
      vessel: { code: "1" },
      ports: [
        {
          function: { code: "L", meaning: "Port of loading" },
          otherSegments: [{ id: "ZZZ", elements: ["", ["A", "B"], "C"] }],
        },
      ],
      otherSegments: [{ id: "Q2", elements: ["2"] }],
    });
  });

  it("files a late segment where it belongs", async () => {
    const { references } = await readDocument(status([...DEPARTURE, "N9*PO*4500771203"]));
    expect(references).toContainEqual({ kind: "order", value: "4500771203" });
  });

  it("keeps text whole when it holds the component separator, and leaves it out of the 997", async () => {
    const report = await read(edited(status(), "PORT OF", "PORT>"), DEERE);
    expect(report.documents[0]).toMatchObject({
      status: "accepted-with-warnings",
      data: { ports: [{ name: "PORT> SAVANNAH" }] },
    });
    expect(answers(report)).toContain("AK4*4*114*6");
  });

  it("keeps a set we do not know as plain segments, with composites and repetitions", async () => {
    const report = await read(edited(single("837", "HC", ["HI*BK>8901^BF>87200**X^Y"]), "*U*00401*", "*^*00501*"));
    expect(faults(report)).toEqual(["info set-unknown"]);
    const repeated = [
      {
        repetitions: [
          ["BK", "8901"],
          ["BF", "87200"],
        ],
      },
      "",
      { repetitions: ["X", "Y"] },
    ];
    expect(report.documents[0]?.data).toEqual({ segments: [{ id: "HI", elements: repeated }] });
    expect(answers(report)).toContain("AK9*A*1*1*1");
  });

  it.each(["constructor", "__proto__"])("treats %s as any other text", async (word) => {
    const { data } = await readDocument(status([`B4***${word}`, `${word}*1`]));
    expect(data).toEqual({ status: { code: word }, otherSegments: [{ id: word, elements: ["1"] }] });
  });
});

describe("what a guide can require", () => {
  const under = async (segments: GuideSegment[], body: string) => {
    const guide: Guide = { name: "trial", set: "846", segments };
    return answers(await read(single("846", "IB", body.split("~")), { guides: [guide] })).slice(2, -2);
  };
  const three = { XX01: "X AN 1/9", XX02: "X AN 1/9", XX03: "X AN 1/9" };

  it.each([
    ["P010203", "XX*A*B*C", undefined],
    ["P010203", "XX", undefined],
    ["P010203", "XX*A**C", "AK4*2**2"],
    ["R0203", "XX***C", undefined],
    ["R0203", "XX*A", "AK4*2**2"],
    ["E0103", "XX*A*B", undefined],
    ["E0103", "XX*A**C", "AK4*3**10*C"],
    ["C010203", "XX**B", undefined],
    ["C010203", "XX*A*B", "AK4*3**2"],
    ["L010203", "XX*A**C", undefined],
    ["L010203", "XX**B", undefined],
    ["L010203", "XX*A", "AK4*2**2"],
  ])("the rule %s on %s", async (rule, body, ak4) => {
    expect((await under([{ id: "XX", usage: "M", elements: three, rules: [rule] }], body))[1]).toBe(ak4);
  });

  it.each([
    ["R 1/3", "-1.25", undefined],
    ["R 1/3", "1.255", "5"],
    ["R 1/3", "1.2.5", "6"],
    ["R 1/3", "-", "6"],
    ["N2 1/3", "-125", undefined],
    ["N2 1/3", "1.25", "6"],
    ["DT 8/8", "20280229", undefined],
    ["DT 8/8", "261204", "4"],
    ["TM 4/8", "23595999", undefined],
    ["TM 4/8", "12306", "9"],
    ["TM 4/8", "123060", "9"],
  ])("the type %s on %s", async (attributes, value, code) => {
    const notes = await under([{ id: "XX", usage: "M", elements: { XX01: `M ${attributes}` } }], `XX*${value}`);
    expect(notes[1]?.split("*")[3]).toBe(code);
  });

  const address: GuideSegment = { id: "N3", usage: "M", elements: { N301: "M AN 1/55" } };
  const parties: GuideSegment[] = [
    { id: "B10", usage: "M", elements: {} },
    { id: "N1", when: "N101 = SH", usage: "M", elements: { N101: "M ID 2/3" }, loop: [address] },
    { id: "N1", when: "N101 = CN N1", usage: "O", max: 2, elements: { N101: "M ID 2/3" } },
  ];

  it.each([
    ["B10~N1*CN~N1*SH~N3*ROW~N1*N1", []],
    ["B10~N1*CN", ["AK3*N1*4**3"]],
    ["B10~N1*SH~N1*CN", ["AK3*N3*4**3"]],
    ["B10~N1*SH~N3*ROW~N1*SH~N3*ROW", ["AK3*N1*5**4"]],
    ["B10~N1*SH~N3*ROW~N1*BT~N3*ROW", ["AK3*N1*5**8", "AK4*1*98*7*BT"]],
  ])("entries chosen by qualifier: %s", async (body, notes) => {
    expect(await under(parties, body)).toEqual(notes);
  });
});

describe("limits", () => {
  it("keeps every element of an absurd segment, but reports none past the 99th", async () => {
    const { findings, data } = await readDocument(status([`B4${"*".repeat(13)}${"*X".repeat(5000)}`]));
    expect(findings.at(-1)?.element).toBe(99);
    expect(data).toMatchObject({ otherElements: { B414: "X", B45013: "X" } });
  });

  it.each([
    ["limit.record-length", status([`B4*${"9".repeat(LIMITS.recordCharacters)}`])],
    ["limit.document-size", status(Array(LIMITS.documentRecords + 1).fill("N9*BN*1"))],
  ])("refuses the file with %s", async (code, text) => {
    expect(await read(text)).toMatchObject({ status: "rejected", findings: [{ code, severity: "error" }] });
  });
});

it("takes six-digit dates, and DTM05 as their century, before version 004010", async () => {
  const body = ["B4***VD*261204*1840", "R4*L*UN*USSAV", "DTM*370*261204*1840**20"];
  const report = await read(edited(status(body), "*X*004010", "*X*003040"));
  expect([faults(report), report.documents[0].occurredAt]).toEqual([[], "2026-12-04T18:40"]);
});

it("takes 2400 for the end of its day", async () => {
  expect(await readDocument(status(["B4***VD*20261204*2400"]))).toMatchObject({
    status: "accepted",
    occurredAt: "2026-12-04T24:00",
  });
});
