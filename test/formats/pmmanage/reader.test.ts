import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { PmmanageData } from "../../../lib/formats/pmmanage/data.ts";
import { CODES } from "../../../lib/formats/pmmanage/explain.ts";
import { headlineFigures } from "../../../lib/formats/pmmanage/headline.ts";
import { RETIRED_FIELDS } from "../../../lib/formats/pmmanage/layouts.ts";
import { type CheckOptions, check } from "../../../lib/reading/check.ts";
import type { Report } from "../../../lib/report/report.ts";

/** `figures` start in column 27. Bars only part them for the eye. */
const record = (id: string, columns11To21: string, figures: string) =>
  `U05072140${id}${columns11To21.padEnd(11)}P2168${figures.replaceAll("|", "").padEnd(51)}D1M`;

const OPENING = [
  record("0", "V2202611", "000006000|000003000|000001500|00000300-|-00000150"),
  record("I", "", "00000050-"),
];

const FIGURES = {
  J: "000040000|000050000|000120000|000100000|000010000",
  K: "000090000|000080000|000007000|000042000|000003100",
  L: "00100|00070|00020|00001|00000|00000|00000|00000|00000|00000",
  M: "00000|00000|00200|00071|00021|00002|00000|00000|00000|00000",
  N: "00000|00000|00000|00000|00300|00072|00022|00003|00000|00000",
  O: "00000|00000|00000|00000|00000|00000|00400|00073|00023|00004",
  P: "00000|00000|00000|00000|00000|00000|00000|00000|00500|00074",
  Q: "00024|00005|00000|00000|00000|00000|00000|00000|00000|00000",
  R: "00600|00075|00025|00006|00000|00000|00000|00000|00000|00000",
  S: "00000|00000|          |00000500-",
  T: "00011|00001|00012|00002|00013|00003|00014|00004|00015|00005",
  U: "00016|00006",
};

const set = (key = "") => Object.entries(FIGURES).map(([id, figures]) => record(id, key, figures));
const emptySet = (key: string) =>
  Object.entries(FIGURES).map(([id, all]) => record(id, key, all.replace(/[\d-]/g, "0")));
const MONTH = [...OPENING, ...set()];

/** Writes over a file's text at a line and column. */
function put(records: string[], line: number, column: number, text: string) {
  const old = records[line - 1] as string;
  return records.with(line - 1, old.slice(0, column - 1) + text + old.slice(column - 1 + text.length));
}

async function read(records: string[], options?: CheckOptions) {
  return (await check(records.join("\r\n"), options))[0] as Report;
}

const dataOf = async (records: string[]) => (await read(records)).documents[0]?.data as PmmanageData;
const findingsOf = ({ documents }: Report) => documents.flatMap(({ findings }) => findings);

describe("PMMANAGE data", () => {
  it("accepts other 8 AM fills that are not reported, and gives no rate for them", async () => {
    const records = put(MONTH, 13, 32, "     ");
    expect((await read(records)).status).toBe("accepted");
    const fill = (await dataOf(records)).overall?.fill.counter.stocked;
    expect(fill).toMatchObject({ dealer8amFills: 11, other8amFills: undefined, by8amPercent: undefined });
  });

  it("reads every figure from its columns, and works out the ratios", async () => {
    const report = await read(MONTH);
    const counts = (n: number) => ({
      hits: 100 * n,
      firstPassFills: 69 + n,
      within24HourFills: 19 + n,
      lostSales: n,
      dealer8amFills: 10 + n,
      other8amFills: n,
    });
    expect(report.status).toBe("accepted");
    expect(report.documents[0]?.envelope).toEqual({ account: "072168", warehouse: "D1", month: "2026-11" });
    expect(report.documents[0]?.references.map(({ value }) => value)).toEqual(["052140", "072168"]);
    expect(report.documents[0]?.data).toMatchObject({
      mainAccount: "052140",
      sourceAccount: "072168",
      warehouseType: { code: "M" },
      channels: {
        counter: { sales: "6000", returns: "-300", netSales: "5700" },
        shop: { sales: "3000", returns: "-150" },
        internal: { sales: "1500", returns: "-50" },
      },
      overall: {
        month: {
          netSales: "10000",
          costOfSales: "7000",
          grossMargin: "3000",
          grossMarginPercent: "30.0",
          returns: "-500",
        },
        last12Months: { netSales: "120000", costOfSales: "90000", averageInventory: "40000", inventoryTurns: "2.25" },
        prior12Months: { netSales: "100000", costOfSales: "80000", averageInventory: "50000", inventoryTurns: "1.60" },
        inventory: { current: "42000", noSales: "3100" },
        fill: {
          counter: {
            stocked: { ...counts(1), firstPassPercent: "70.0", by8amPercent: "82.0", within24HoursPercent: "90.0" },
            nonStocked: counts(2),
          },
          shop: { stocked: counts(3), nonStocked: counts(4) },
          internal: { stocked: counts(5), nonStocked: counts(6) },
          total: { hits: 2100, firstPassFills: 435 },
        },
      },
    });
  });

  it("keeps a month's breakdowns in its document, with no ratio where there is nothing to divide by", async () => {
    const { breakdowns } = await dataOf([...MONTH, ...set("11A"), ...emptySet("12B")]);
    expect(breakdowns).toMatchObject([
      { criticalCode: { code: "11" }, inventoryClass: "A", month: { netSales: "10000" } },
      { criticalCode: { code: "12" }, inventoryClass: "B", month: { netSales: "0" } },
    ]);
    expect(breakdowns?.[1]?.fill.total.firstPassPercent).toBeUndefined();
    expect(breakdowns?.[1]?.last12Months.inventoryTurns).toBeUndefined();
  });

  it("gives one headline row, from the overall set or else from the breakdowns", async () => {
    const expected = {
      account: "072168",
      warehouse: "D1",
      month: "2026-11",
      netSales: "10000",
      costOfSales: "7000",
      grossMargin: "3000",
      grossMarginPercent: "30.0",
      inventory: "42000",
      inventoryTurns: "2.25",
      hits: 2100,
      firstPassPercent: "20.7",
      by8amPercent: "25.6",
      within24HoursPercent: "27.1",
    };
    expect(headlineFigures(await dataOf([...MONTH, ...set("11")]))).toEqual(expected);
    expect(headlineFigures(await dataOf([...OPENING, ...set("11"), ...set("12")]))).toEqual({
      ...expected,
      netSales: "20000",
      costOfSales: "14000",
      grossMargin: "6000",
      inventory: "84000",
      hits: 4200,
    });
  });

  it.each([
    ["two-branches.dat", "accepted", 6],
    ["letter-for-zero.dat", "rejected", 1],
  ])("finds the sample %s %s", async (name, status, documents) => {
    const report = await read([readFileSync(`samples/pmmanage/${name}`, "utf8")]);
    expect([report.status, report.documents.length]).toEqual([status, documents]);
  });
});

describe("PMMANAGE rules", () => {
  it("knows all 48 retired fields", () => {
    expect(new Set(RETIRED_FIELDS.map(({ key }) => key)).size).toBe(48);
  });

  it.each([
    ["totals that differ only by rounding", put(MONTH, 3, 63, "000010002")],
    [
      "another kind of breakdown in another month",
      [...MONTH, ...set("11"), ...put(MONTH, 1, 13, "202610"), ...set("11A")],
    ],
  ])("accepts %s", async (_, records) => {
    expect((await read(records)).status).toBe("accepted");
  });

  it.each([
    ["a letter in a count", put(MONTH, 5, 28, "O"), "field.not-numeric", 5, 27],
    ["another version", put(MONTH, 1, 11, "V1"), "field.wrong-constant", 1, 11],
    ["a thirteenth month", put(MONTH, 1, 17, "13"), "field.bad-date", 1, 13],
    ["a set that stops before UU", MONTH.slice(0, -1), "record.missing", 3, 1],
    [
      "records out of order",
      MONTH.with(4, MONTH[5] as string).with(5, MONTH[4] as string),
      "record.out-of-order",
      6,
      1,
    ],
    ["another warehouse's record", put(MONTH, 7, 78, "N1N"), "pmmanage.key-differs", 7, 78],
    ["another branch's record", put(MONTH, 7, 23, "9999"), "pmmanage.key-differs", 7, 23],
    ["another breakdown's record", put(MONTH, 7, 11, "11"), "pmmanage.key-differs", 7, 11],
    ["no overall set", [...OPENING, ...set("11")], "pmmanage.overall-missing", 3, 11],
    ["a second overall set", [...MONTH, ...set()], "pmmanage.set-repeated", 15, 11],
    ["a repeated breakdown", [...MONTH, ...set("11"), ...emptySet("11")], "pmmanage.set-repeated", 27, 11],
    ["an unknown critical code", [...MONTH, ...set("77")], "field.unknown-code", 15, 11],
    ["a class with no code", [...MONTH, ...set("  A")], "pmmanage.class-without-code", 15, 11],
    ["two kinds of breakdown", [...MONTH, ...set("11A"), ...emptySet("12")], "pmmanage.mixed-breakdowns", 27, 13],
  ])("rejects %s", async (_, records, code, line, column) => {
    const report = await read(records);
    expect(report.status).toBe("rejected");
    expect(findingsOf(report)).toMatchObject([{ code, line, column }]);
  });

  it.each([
    ["fills above hits", put(MONTH, 5, 27, "00089"), "pmmanage.fills-above-hits", 5, 27],
    ["8 AM fills above 24-hour fills", put(MONTH, 13, 27, "00020"), "pmmanage.8am-above-24-hour", 5, 37],
    ["a retired field in use", put(MONTH, 12, 32, "00004"), "pmmanage.retired-field", 12, 32],
    ["a blank retired field", put(MONTH, 12, 32, "     "), "pmmanage.retired-field", 12, 32],
    ["positive returns", put(MONTH, 12, 47, "000000500"), "pmmanage.positive-returns", 12, 47],
    ["net sales that differ", put(MONTH, 3, 63, "000010100"), "pmmanage.totals-differ", 3, 63],
    ["returns that differ", put(MONTH, 12, 47, "00000400-"), "pmmanage.totals-differ", 12, 47],
    ["breakdowns that differ", put([...MONTH, ...set("11")], 17, 27, "00101"), "pmmanage.breakdowns-differ", 5, 27],
    ["code 00 alone with no class", [...MONTH, ...emptySet("00"), ...set("11A")], "pmmanage.mixed-breakdowns", 15, 13],
    ["a repeated month", [...MONTH, ...MONTH], "pmmanage.month-repeated", 15, 13],
  ])("warns of %s", async (_, records, code, line, column) => {
    const report = await read(records);
    expect(report.status).toBe("accepted-with-warnings");
    expect(findingsOf(report)[0]).toMatchObject({ code, line, column });
    expect(CODES.map((entry) => entry.code)).toContain(code);
  });

  it.each([
    ["is lost", MONTH.slice(1)],
    ["is damaged", put(MONTH, 1, 1, "?")],
  ])("keeps a sound month when the next one's U0 %s", async (_, next) => {
    expect((await read([...MONTH, ...next])).documents.map(({ status }) => status)).toEqual(["accepted", "rejected"]);
  });

  it.each([
    ["052140", "accepted"],
    ["072168", "accepted"],
    ["111111", "rejected"],
  ])("with the sender id %s the file is %s", async (id, status) => {
    expect((await read(MONTH, { senderIds: [id] })).status).toBe(status);
  });

  it("knows a file that is cut off in its first record", async () => {
    expect(await read(["U050721400V2202611"])).toMatchObject({ format: "pmmanage", status: "rejected" });
  });

  it("does not measure sound records against a U0 that has slipped", async () => {
    const report = await read([` ${MONTH[0]}`, ...MONTH.slice(1)]);
    expect(findingsOf(report).map(({ code }) => code)).toEqual(["record.missing", "record.unknown"]);
  });

  it("rejects a month that has lost any one character", async () => {
    const text = MONTH.join("\n");
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length - 1), async (at) => {
        fc.pre(text[at] !== "\n");
        expect((await read([text.slice(0, at) + text.slice(at + 1)])).status).toBe("rejected");
      }),
    );
  });
});
