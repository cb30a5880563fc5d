import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exactAmount } from "../../../lib/formats/star/fields.ts";
import { splitValues } from "../../../lib/formats/star/values.ts";
import { type CheckOptions, check } from "../../../lib/reading/check.ts";
import type { Report } from "../../../lib/report/report.ts";

const IDENT = 'FW,"DMS 6",FW1.7,20261203,094210,052140,,,LK';
const PR = `PR.IDENT:${IDENT}`;
const FS = `FS.IDENT:${IDENT}`;
const STATEMENT = ["FS.HEADER:202611,MTD,2", "FS.DETAIL:1010,5.10", "FS.DETAIL:1020,7"];

async function read(lines: string[], options?: CheckOptions) {
  return (await check(`${lines.join("\n")}\n`, options))[0] as Report;
}

function findings(report: Report) {
  return [...report.findings, ...report.documents.flatMap((document) => document.findings)];
}

describe("STAR data", () => {
  it("reads every field of a parts return from its position", async () => {
    const report = await read([
      "PR.IDENT:f1,f2,f3,20261203,094210,f6,f7,f8,f9,f10,f11,f12,f13,f14,f15,f16,f17,f18,f19,f20",
      "PR.HEADER:h1,h2,h3,h4",
      "PR.LINEITEM:p1,2,p3,p4,5.50,6,,p8,p9,p10,p11,012,p13,20260114,p15,20260116",
    ]);
    expect(report.status).toBe("accepted");
    expect(report.documents[0]).toMatchObject({ type: "PR", occurredAt: "2026-12-03T09:42:10" });
    expect(report.documents[0]?.envelope).toEqual({
      creatorNameCode: "f1",
      creatorSoftwareCode: "f2",
      interfaceVersion: "f3",
      createDate: "2026-12-03",
      createTime: "09:42:10",
      dealerNumber: "f6",
      storeNumber: "f7",
      areaNumber: "f8",
      destinationNameCode: "f9",
      destinationSoftware: "f10",
      transactionType: "f11",
      dealerCountry: "f12",
      referenceId: "f13",
      senderPartyId: "f14",
      senderLocationId: "f15",
      senderServiceId: "f16",
      destinationPartyId: "f17",
      destinationLocationId: "f18",
      destinationServiceId: "f19",
      implementationVersion: "f20",
    });
    expect(report.documents[0]?.data).toMatchObject({
      dealerNumber: "f6",
      returnNumber: "h1",
      authorizationNumber: "h2",
      dealerComments: "h3",
      returnType: "h4",
      lineItems: [
        {
          partNumber: "p1",
          quantity: 2,
          binLocation: "p3",
          partType: "p4",
          unitCost: "5.50",
          unitPack: 6,
          partClass: "p8",
          notes: "p9",
          reasonCode: "p10",
          originalOrderNumber: "p11",
          originalLineItemNumber: "012",
          shipWarehouse: "p13",
          originalShipDate: "2026-01-14",
          originalOrderType: "p15",
          inventoryRemovalDate: "2026-01-16",
        },
      ],
    });
    expect(report.documents[0]?.references).toContainEqual({ kind: "part", value: "p1" });
  });

  it("keeps an account's value as written, and gives an amount only for a number", async () => {
    const report = await read([
      FS,
      "FS.HEADER: 202611, YTD, 2",
      "FS.DETAIL: 10, 0090071992547409.93",
      'FS.DETAIL: N, "A, B"',
    ]);
    expect(report.documents[0]?.data).toMatchObject({ statementPeriod: "2026-11", accountingTerm: "YTD" });
    expect(report.documents[0]?.data).toHaveProperty("accounts", [
      { account: "10", value: "0090071992547409.93", amount: "90071992547409.93" },
      { account: "N", value: "A, B" },
    ]);
  });

  it.each([
    ["33.90", "33.90"],
    [".5", "0.5"],
    ["+7", "7"],
    ["12.00-", "-12.00"],
    ["-0.00", "0.00"],
    ["-1-", undefined],
    [".", undefined],
    ["1e3", undefined],
  ])("reads the amount %s as %s", (written, expected) => {
    expect(exactAmount(written)).toBe(expected);
  });

  it("gets back any values that were quoted", () => {
    fc.assert(
      fc.property(fc.array(fc.string(), { minLength: 1 }), (values) => {
        const record = `PR.HEADER:${values.map((value) => ` "${value.replaceAll('"', '""')}"`).join(",")}`;
        expect(splitValues(record).map(({ text }) => text)).toEqual(values.map((value) => value.trim()));
      }),
    );
  });

  it.each(["parts-return.txt", "financial-statement.txt"])("reads %s alike without its line ends", async (name) => {
    const text = readFileSync(`samples/star/${name}`, "utf8");
    const [clean, joined] = await Promise.all([read([text]), read([text.replaceAll("\n", "")])]);
    expect([clean.status, joined.status]).toEqual(["accepted", "accepted"]);
    expect(joined.documents[0]?.data).toEqual(clean.documents[0]?.data);
  });
});

describe("STAR rules", () => {
  it.each([
    ["no trailer", [FS, ...STATEMENT]],
    ["a trailer spelt TRAILING", [FS, ...STATEMENT, "FS.TRAILING:3"]],
    ["a trailer that counts two statements", [FS, ...STATEMENT, ...STATEMENT, "FS.TRAILER:6"]],
    ["records indented with tabs", [FS, ...STATEMENT].map((record) => `\t${record}`)],
    ["spare commas", [PR, "PR.HEADER:R1,,,,,,"]],
    ["a record id inside quotes", [PR, 'PR.HEADER:R1,,"see PR.LINEITEM: below"', "PR.TRAILER:1"]],
  ])("accepts %s", async (_, lines) => {
    expect((await read(lines)).status).toBe("accepted");
  });

  it.each([
    ["a wrong trailer count", [FS, ...STATEMENT, "FS.TRAILER:2"], "star.record-count", 5, 12],
    ["a cut-off statement", [FS, ...STATEMENT.slice(0, 2)], "star.detail-count", 2, 22],
    ["no IDENT", STATEMENT, "record.missing", 1, 1],
    ["a second IDENT", [FS, ...STATEMENT, FS], "record.unexpected", 5, 1],
    ["a record after the trailer", [FS, ...STATEMENT, "FS.TRAILER:3", ...STATEMENT], "record.out-of-order", 6, 1],
    ["a detail before any header", [PR, "PR.LINEITEM:A,1"], "record.missing", 2, 1],
    ["the other kind's record", [PR, "PR.HEADER:R1", "FS.DETAIL:1,2"], "record.unknown", 3, 1],
    ["no dealer number", [PR.replace("052140", ""), "PR.HEADER:R1"], "field.missing", 1, 43],
    ["an impossible date", [PR.replace("20261203", "20260231"), "PR.HEADER:R1"], "field.bad-date", 1, 27],
    ["an impossible time", [PR.replace("094210", "250000"), "PR.HEADER:R1"], "field.bad-time", 1, 36],
    ["a letter in a quantity", [PR, "PR.HEADER:R1", "PR.LINEITEM:A, 1O"], "field.not-numeric", 3, 16],
    ["an open quote", [PR, 'PR.HEADER:R1,,"cut'], "star.bad-quotes", 2, 15],
    ["a bare comma in an amount", [FS, "FS.HEADER:202611", "FS.DETAIL:1,1,250.00"], "star.too-many-values", 3, 15],
  ])("rejects %s", async (_, lines, code, line, column) => {
    const report = await read(lines);
    expect(report).toMatchObject({ format: "star", status: "rejected" });
    expect(findings(report)).toMatchObject([{ severity: "error", code, line, column }]);
  });

  it("rejects only the transaction that holds an error", async () => {
    const report = await read([PR, "PR.HEADER:R1", "PR.LINEITEM:A,x", "PR.HEADER:R2", "PR.LINEITEM:B,1"]);
    expect(report.documents.map(({ status }) => status)).toEqual(["rejected", "accepted"]);
  });

  it("keeps a value in the inactive field, and warns", async () => {
    const report = await read([PR, "PR.HEADER:R1", "PR.LINEITEM:A,1,,,,,X"]);
    expect(findings(report)).toMatchObject([{ severity: "warning", code: "star.inactive-field", column: 21 }]);
    expect(report.documents[0]?.data).toHaveProperty("lineItems.0.partCode", "X");
  });

  it.each([
    ["052140", "accepted"],
    ["999999", "rejected"],
  ])("with the sender id %s the file is %s", async (id, status) => {
    expect((await read([FS, ...STATEMENT], { senderIds: [id] })).status).toBe(status);
  });

  it("accepts a wrong count that the partner's configuration makes a warning", async () => {
    const report = await read([FS, ...STATEMENT, "FS.TRAILER:2"], { severities: { "star.record-count": "warning" } });
    expect(report.status).toBe("accepted-with-warnings");
  });

  it("does not claim prose that mentions a record", async () => {
    expect((await read(["Please resend the PR.HEADER: it was blank."])).format).toBe("unknown");
  });
});
