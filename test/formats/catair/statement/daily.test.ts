import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { acceptedDocuments } from "../../../../lib/reading/data-types.ts";
import { at, faults, itemChanges, put } from "../batches.ts";
import { money, statement } from "./records.ts";

type Fields = Record<number, string>;

const entry = (number: string, duty: number, q1: Fields = {}, q2: Fields = {}) => [
  at({ 1: "Q1", 3: "3901", 7: "K42", 12: number, 22: "47-318206500", 34: "121526", 40: money(duty), 78: "01", ...q1 }),
  at({ 1: "Q2", 3: "3901", 7: "K42", 12: number, 54: "2", 55: "Y", ...q2 }),
];
const totals = (ids: string, duty: number, total: number, count: number, first: Fields = {}, second: Fields = {}) => [
  at({ 1: `Q${ids[0]}`, 3: "3927349014", 15: "121526", 21: "K42", 38: money(duty), 71: "3901", ...first }),
  at({ 1: `Q${ids[1]}`, 25: money(total), 47: String(count).padStart(5, "0"), 52: "00000", ...second }),
];
const [FIRST, SECOND] = [entry("71235020", 128450), entry("71234569", 40725)];
const DUE = totals("34", 169175, 169175, 2);
const PAID = totals("56", 169175, 169175, 2);
const header = (status: string, type = "2") => `${status}3927349014121526${type}`;
const daily = (status: string, ...records: string[][]) => statement("PF", header(status), records.flat());
const ITEM = "statement:3927349014 payment-due";

describe("PF", () => {
  it("reads every amount exactly, and leaves out of the total what is deferred or bonded", async () => {
    const fees = (id: string) => [
      at({
        1: id,
        3: "01",
        5: "499",
        8: money(1),
        19: "501",
        22: money(20),
        33: "056",
        36: money(300),
        47: "053",
        50: money(4000),
        61: "999",
        64: money(50000),
      }),
      at({ 1: id, 3: "02", 5: "124", 8: money(7) }),
    ];
    const report = await daily(
      "P",
      entry(
        "71235020",
        9999999999,
        { 51: money(1100), 62: "Y", 63: "LK2611800", 72: "C", 73: "07" },
        { 21: money(2200), 32: money(3300), 56: "N", 57: "Y", 62: "317", 65: "00000044" },
      ),
      fees("QA"),
      totals(
        "34",
        9999999999,
        10000056571,
        1,
        { 26: "47-318206500", 60: money(1100) },
        { 3: money(2200), 14: money(0), 36: money(44) },
      ),
      fees("QE"),
    );
    const [document] = acceptedDocuments(report, "catair", "PF");
    expect(document?.findings).toEqual([]);
    expect(document?.data.entries).toMatchObject([
      {
        ...{
          duty: "99999999.99",
          tax: "11.00",
          antidumpingDuty: "22.00",
          countervailingDuty: "33.00",
          interest: "0.44",
        },
        ...{ brokerReference: "LK2611800", clientBranch: "07", importSpecialistTeam: "317", total: "100000565.71" },
        fees: ["0.01", "0.20", "3.00", "40.00", "500.00", "0.07"].map((amount) => ({ amount })),
      },
    ]);
    expect(document?.data.preliminary).toMatchObject({ deferredTax: "11.00", total: "100000565.71", portCode: "3901" });
  });

  it("opens an item for a preliminary statement, dated by its printing even when it is sent again", async () => {
    const report = await daily("P", FIRST, SECOND, DUE);
    expect(itemChanges(report)).toEqual([`open ${ITEM}`]);
    expect(report.documents).toMatchObject([
      {
        status: "accepted",
        occurredAt: "2026-12-15",
        summary: "CBP's preliminary daily statement 3927349014 is for $1,691.75 (2 entries), due 2026-12-15",
        notices: [{ level: "action", due: "2026-12-15" }],
        references: [{ kind: "statement", value: "3927349014" }, { value: "K4271235020" }, { value: "K4271234569" }],
        states: [
          { kind: "statement", state: "due" },
          { kind: "payment", detail: "$1,284.50 on daily statement 3927349014" },
          {},
        ],
      },
    ]);
  });

  it.each([
    ["2", "paid"],
    ["6", "authorized"],
  ])("closes it with the final one, which for payment type %s is %s", async (type, state) => {
    const report = await statement("PF", header("F", type), [...FIRST, ...SECOND, ...DUE, ...PAID]);
    expect(itemChanges(report)[0]).toBe(`close ${ITEM}`);
    expect(report.documents).toMatchObject([
      { status: "accepted", occurredAt: "2026-12-17", states: [{ state }, { state }, { state }] },
    ]);
  });

  it.each([
    ["lists it again", [...FIRST, ...SECOND]],
    ["leaves it out", FIRST],
  ])("opens an item for a deleted entry, when the final statement %s", async (_, lines) => {
    const deleted = at({ 1: "Q7", 3: "3927349014", 13: "K42", 18: "71234569", 26: "CBP" });
    const report = await daily("F", lines, DUE, totals("56", 128450, 128450, 1), [deleted]);
    expect(faults(report)).toEqual([]);
    expect(itemChanges(report)).toEqual([
      `close ${ITEM}`,
      "close entry:K4271235020 summary:unpaid",
      "open entry:K4271234569 summary:unpaid",
    ]);
    expect(report.documents[0]?.notices[1]).toMatchObject({
      at: "2026-12-15",
      message: expect.stringMatching(/^CBP took entry K42-7123456-9 off/),
    });
    expect(report.documents[0]?.states?.filter(({ id }) => id === "K4271234569")).toMatchObject([
      { state: "taken off statement" },
    ]);
  });

  it.each([
    ["an entry with nothing to pay", entry("71234569", 40725, {}, { 55: "N" }), 0],
    ["a re-warehouse entry", entry("71234569", 40725, { 78: "22" }), 0],
    [
      "all but the harbor fee of a warehouse entry",
      [...entry("71234569", 40725, { 78: "21" }), `QA01499${money(900)}501${money(55)}`],
      55,
    ],
  ])("does not count %s", async (_, lines, fee) => {
    expect(
      faults(await daily("P", FIRST, lines, totals("34", 128450, 128450 + fee, 2), [`QE01501${money(fee)}`])),
    ).toEqual([]);
  });

  it("says which total is wrong, and still opens the item", async () => {
    const report = await daily("P", FIRST, SECOND, totals("34", 169175, 169176, 3));
    expect(report.documents[0]?.findings).toMatchObject([
      {
        line: 8,
        column: 25,
        message: "Preliminary total: expected $1,691.75, the sum of the entries, found $1,691.76",
      },
      { line: 8, column: 47, code: "statement.total-differs" },
    ]);
    expect(itemChanges(report)).toEqual([`open ${ITEM}`]);
  });

  it("notices one cent out, whatever the amounts", async () => {
    const duties = fc.array(fc.nat(999_999_999), { minLength: 1, maxLength: 9 });
    await fc.assert(
      fc.asyncProperty(duties, fc.nat(1), async (cents, error) => {
        const sum = cents.reduce((a, b) => a + b);
        const report = await daily(
          "P",
          ...cents.map((duty) => entry("71235020", duty)),
          totals("34", sum + error, sum, cents.length),
        );
        expect(faults(report)).toHaveLength(error);
      }),
      { numRuns: 40, seed: 15 },
    );
  });

  it.each([
    ["is called preliminary", "P", PAID],
    ["has two numbers", "F", totals("56", 169175, 169175, 2, { 3: "3927349015" })],
  ])("closes nothing with a final statement that %s", async (_, status, paid) => {
    const report = await daily(status, FIRST, SECOND, DUE, paid);
    expect(itemChanges(report)).toEqual([]);
    expect(report.documents).toMatchObject([
      { status: "accepted-with-warnings", states: [], notices: [{ code: "statement.unclear" }] },
    ]);
  });

  it("takes the number from the B record when the totals are lost", async () => {
    const report = await daily("P", FIRST);
    expect(faults(report)).toEqual(["warning record.missing 3:1"]);
    expect(itemChanges(report)).toEqual([`open ${ITEM}`]);
  });

  it("keeps an amount that cannot be read, and makes no sum of it", async () => {
    const report = await daily("P", entry("71235020", 0, { 40: "0000012845O" }), SECOND, DUE);
    expect(faults(report)).toEqual(["warning field.not-numeric 3:40"]);
    const [line] = acceptedDocuments(report, "catair", "PF")[0]?.data.entries ?? [];
    expect([line?.unreadable, line?.total]).toEqual([{ duty: "0000012845O" }, undefined]);
  });

  it.each([
    ["731-58-2046 ", 0],
    ["731582046   ", 0],
    ["731582046   ", -6],
    ["731582046   ", 5],
  ])("masks %s, slipped by %i, in the B record, the line and the totals", async (number, slip) => {
    const slipped = (record: string) =>
      record.slice(0, 12) + " ".repeat(Math.max(slip, 0)) + record.slice(12 - Math.min(slip, 0));
    const records = [slipped(put(FIRST[0] ?? "", { 22: number })), slipped(put(DUE[0] ?? "", { 26: number }))];
    const text = JSON.stringify(await statement("PF", `${header("P", "3")}${number}`, records));
    expect(text).toContain("2046");
    expect(text).not.toMatch(/731-?58/);
  });
});
