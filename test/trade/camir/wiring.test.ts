import { describe, expect, it } from "vitest";
import { check } from "../../../lib/reading/check.ts";

async function noticesOf(text: string) {
  const [report] = await check(text);
  return report?.documents.flatMap(({ notices }) => notices) ?? [];
}

const interchange = (segments: string[], set = "355") =>
  [
    "ISA*00*          *00*          *ZZ*CUSTOMS        *ZZ*TDWK           *261204*0915*U*00401*000000071*0*P*:",
    "GS*AZ*CUSTOMS*TDWK*20261204*0915*71*X*004010",
    `ST*${set}*0001`,
    "M10*TDWK*O*LR**HERON BAY*048E",
    ...segments,
    `SE*${segments.length + 3}*0001`,
    "GE*1*71",
    "IEA*1*000000071~",
  ].join("~\n");

describe("an X12 355", () => {
  it("raises each error with its bill and segment, and opens an item for each bill", async () => {
    const segments = [
      "P4*2709*20261218",
      "LX*1",
      "M11*26110457***********TDWK",
      "VID*CN*TDWU*482913",
      "K1*146*INVALID SEAL NUMBER",
      "LX*2",
      "M13*TDWK*2709*D*26110458*****TDWK",
      "K1*040",
      "P4*9999*20261219",
      "K1*033 PORT IS CLOSED",
    ];
    const [notice, ...others] = await noticesOf(interchange(segments));
    expect(others).toEqual([]);
    expect(notice).toMatchObject({
      level: "action",
      message: "CBP found 3 errors in manifest TDWK HERON BAY voyage 048E.",
      details: [
        expect.stringMatching(/^146 INVALID SEAL NUMBER \(bill TDWK26110457, VID\): Give a seal/),
        "040 [in CAMIR: B/L NOT ON FILE] (bill TDWK26110458, M13)",
        "033 PORT IS CLOSED (P4)",
      ],
    });
    expect(notice?.items?.map(({ subject }) => subject)).toEqual([
      "bill:TDWK26110457",
      "bill:TDWK26110458",
      "voyage:TDWK/048E",
    ]);
  });

  it("lists a hundred errors and counts the rest", async () => {
    const [notice] = await noticesOf(interchange(Array(130).fill("K1*370*INVALID CHARACTER")));
    expect(notice?.details?.slice(100)).toEqual(["and 30 more errors"]);
  });

  it.each([
    ["it has no K1", interchange(["P4*2709*20261218"])],
    ["a K1 has no code", interchange(["K1*2709 RECEIVED"])],
    ["the set is another kind", interchange(["K1*146*INVALID SEAL NUMBER"], "350")],
  ])("raises nothing when %s", async (_, text) => {
    expect(await noticesOf(text)).toEqual([]);
  });
});

it.each([
  ["109 INVALID BONDED CARRIER ID", /^109 INVALID BONDED CARRIER ID \(QP10\): Give the bonded/],
  ["109 BOND HAS LAPSED", /^109 BOND HAS LAPSED \(QP10\)$/],
  ["109", /^109 \[in CAMIR: INVALID BONDED CARRIER ID\] \(QP10\)$/],
])("a QT's error %j is explained, and its verdict is not", async (error, line) => {
  const records = [
    "B  3901K42QT",
    "10A61412345673   TDWK3901     0004820047-318264599 N",
    `9501${error}`,
    "30A 0001TDWK26110457",
    "9501270",
    "Y  3901K42QT00004",
  ];
  const [notice] = await noticesOf(records.map((record) => record.padEnd(80)).join("\n"));
  expect(notice?.details).toEqual([expect.stringMatching(line), "270 (bill TDWK26110457)"]);
});
