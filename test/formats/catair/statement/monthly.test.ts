import { describe, expect, it } from "vitest";
import { acceptedDocuments } from "../../../../lib/reading/data-types.ts";
import { at, faults, itemChanges, put } from "../batches.ts";
import { money, statement } from "./records.ts";

const rest = (id: string, total: number) => at({ 1: id, 3: money(300), 14: money(40), 25: money(total) });
const LISTED = [
  at({
    1: "Q1",
    3: "3927314022",
    13: "3901",
    17: "K42",
    20: "731582046",
    32: "111026",
    38: "111226",
    44: money(910000),
    55: money(5000),
  }),
  rest("Q2", 915346),
  at({ 1: "QA", 3: "01", 5: "499", 8: money(6) }),
];
const totals = ([first = "", second = "", fees = ""]: string[], duty = 910000) => [
  at({
    1: first,
    3: "3926P12007",
    13: "121526",
    19: "122126",
    25: "K42",
    28: "731582046",
    40: money(duty),
    51: money(5000),
  }),
  rest(second, duty + 5346),
  at({ 1: fees, 3: "01", 5: "499", 8: money(6) }),
];
const DUE = totals(["Q3", "Q4", "QE"]);
const paid = (duty?: number) => totals(["Q5", "Q6", "QJ"], duty);
const monthly = (status: string, ...records: string[][]) =>
  statement("MS", `${status}3926P120071215267`, records.flat());
const DAILY_CLOSED = "close statement:3927314022 payment-due";

describe("MS", () => {
  it("opens an item with CBP's due date, and shows its daily statements as authorized, not paid", async () => {
    const report = await monthly("P", LISTED, DUE);
    const [document] = acceptedDocuments(report, "catair", "MS");
    expect(itemChanges(report)).toEqual(["open statement:3926P12007 payment-due", DAILY_CLOSED]);
    const amounts = {
      duty: "9100.00",
      tax: "50.00",
      antidumpingDuty: "3.00",
      countervailingDuty: "0.40",
      total: "9153.46",
    };
    expect(document).toMatchObject({
      findings: [],
      notices: [{ level: "action", due: "2026-12-21" }, { level: "info" }],
      states: [
        { id: "3926P12007", state: "due" },
        { id: "3927314022", state: "authorized" },
      ],
      data: {
        dailyStatements: [{ ...amounts, portCode: "3901", printedOn: "2026-11-10", presentedOn: "2026-11-12" }],
        preliminary: { ...amounts, importerNumber: "*****2046", fees: [{ amount: "0.06" }] },
      },
    });
    expect(JSON.stringify(report)).not.toContain("73158");
  });

  it("closes it with the final one, which pays the daily statements", async () => {
    const report = await monthly("F", LISTED, DUE, paid());
    expect(itemChanges(report)).toEqual(["close statement:3926P12007 payment-due", DAILY_CLOSED]);
    expect(report.documents).toMatchObject([{ findings: [], states: [{ state: "paid" }, { state: "paid" }] }]);
  });

  it("opens an item for each entry deleted after its daily statement was authorized", async () => {
    const deleted = at({
      1: "Q7",
      3: "3927314022",
      13: "K42",
      18: "71235020",
      26: "ABI",
      29: "K43",
      34: "71235021",
      42: "CBP",
      45: "K44",
      50: "71235022",
      58: "ABI",
      61: "K45",
      66: "71235023",
      74: "CBP",
    });
    const report = await monthly("F", LISTED, DUE, paid(800000), [deleted]);
    expect(faults(report)).toEqual([]);
    const entries = ["K4271235020", "K4371235021", "K4471235022", "K4571235023"];
    expect(itemChanges(report).slice(2)).toEqual(entries.map((entry) => `open entry:${entry} summary:unpaid`));
    expect(report.documents[0]?.references.slice(2).map(({ value }) => value)).toEqual(entries);
    expect(report.documents[0]?.notices[2]?.advice).toMatch(/pay it singly/);
  });

  it("warns of a payment short of the lines, and of a line that does not add up", async () => {
    expect(faults(await monthly("F", LISTED, DUE, paid(800000)))).toEqual([
      "warning statement.total-differs 9:40",
      "warning statement.total-differs 10:25",
    ]);
    const [line = "", ...others] = LISTED;
    expect(faults(await monthly("P", [put(line, { 55: money(5001) }), ...others], DUE))[0]).toBe(
      "warning statement.total-differs 4:25",
    );
  });

  it("takes a total above its parts for a reconciliation's interest, which has no field", async () => {
    const withInterest = ([first = "", second = "", fees = ""]: string[]) => [
      first,
      put(second, { 25: money(916000) }),
      fees,
    ];
    const report = await monthly("F", ...[LISTED, DUE, paid()].map(withInterest));
    expect(report.documents).toMatchObject([
      { status: "accepted", findings: [{ severity: "info", line: 4, message: expect.stringContaining("$6.54") }] },
    ]);
  });

  it("still warns when a line is above its parts because its fees were lost", async () => {
    expect(faults(await monthly("P", LISTED.slice(0, 2), DUE))).toEqual(["warning statement.total-differs 7:1"]);
  });

  it("asks for action on a record that it cannot read, which may be a deletion", async () => {
    const { documents } = await monthly("P", LISTED, DUE, [" Q73927314022K42  71235020ABI"]);
    expect(documents[0]?.notices.at(-1)).toMatchObject({ level: "action", code: "statement.incomplete" });
  });
});
