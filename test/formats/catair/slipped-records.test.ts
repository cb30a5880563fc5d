import { describe, expect, it } from "vitest";
import { check } from "../../../lib/reading/check.ts";
import { at, batch, block, itemChanges, read } from "./batches.ts";
import { money } from "./statement/records.ts";

const e0 = (type: string, text: string) => at({ 1: "E0", 4: type, 11: "000001", 18: "REF ID:", 26: text });
const e1 = (codes: string, text: string, entry = "71235020") =>
  at({ 1: "E1", 3: codes, 11: text, 51: "K42", 56: entry });
const JB = at({ 1: "JBK42", 8: "71235020", 16: "00100", 21: "011426031207PM", 42: "Y2", 51: "CEE010" });
const jc = (statuses: string) => at({ 1: "JC", 3: statuses, 5: "110226", 11: "0", 20: "0", 40: "0", 42: "NO" });
const SE10 = at({ 1: "SE10AK42", 11: "71235020", 20: "01" });
const SO10 = at({ 1: "SO101703K42", 14: "71235020", 23: "01" });
const line = (entry: string, cents: number) => [
  at({ 1: "Q13901K42", 12: entry, 34: "121026", 40: money(cents), 78: "01" }),
  at({ 1: "Q23901K42", 12: entry, 54: "2Y" }),
];
const totals = (first: string, second: string, cents: number, count: number) => [
  at({ 1: first, 3: "3927344014", 15: "121026K42", 38: money(cents), 71: "3901" }),
  at({ 1: second, 25: money(cents), 47: `0000${count}00000` }),
];
const FINAL_STATEMENT = [
  ...[...line("71234569", 500), ...line("71235020", 700)],
  ...[...totals("Q3", "Q4", 1200, 2), ...totals("Q5", "Q6", 500, 1)],
];

/** The records before the bad news about entry K42-7123502-0, and the record that tells it. */
// biome-ignore format: one message a line
const BAD_NEWS: [string, string, string[], string][] = [
  ["AX", "a rejection", [e0("SUMMRY", "K42 71235020")], e1("RF998", "TRANSACTION DATA REJECTED")],
  ["ER", "a rejection", [JB], jc("12")],
  ["ER", "an unpaid bill", [JB, jc("21")], at({ 1: "JK46120077315", 14: "110226", 20: "101", 23: money(41850), 34: money(0), 45: money(41850), 56: money(0) })],
  ["ER", "a failed query", [JB, jc("21")], at({ 1: "JZ013", 9: "ENTRY SUMMARY NOT FOUND FOR QUERY", 50: "K42", 55: "71236101" })],
  ["PF", "a deleted entry", FINAL_STATEMENT, at({ 1: "Q73927344014K42", 18: "71235020CBP" })],
  ["SX", "a rejection", [SE10], at({ 1: "SE9001", 10: "SE DATA REJECTED" })],
  ["SO", "a hold", [SO10, "SO40RTDWKHB480917"], "SO50120726091951MANIFEST HOLD CBP"],
  ["SO", "a rejected request", [SO10], "SO60120726091986CORRECTION REQUEST REJECTED"],
];

/** With a space put in, or a character taken out, at each of the first columns. */
function slips(record: string): string[] {
  return Array.from({ length: 14 }, (_, at) => [
    `${record.slice(0, at)} ${record.slice(at)}`,
    record.slice(0, at) + record.slice(at + 1),
  ]).flat();
}

describe.each(BAD_NEWS)("%s with %s", (application, _, before, news) => {
  it("asks for action, and settles nothing more, wherever its record has slipped", async () => {
    const sound = itemChanges(await read(batch(application, [...before, news])));
    const hidden: string[] = [];
    for (const slipped of slips(news)) {
      const report = await read(batch(application, [...before, slipped]));
      const isTold = report.documents.some(({ notices }) => notices.some(({ level }) => level === "action"));
      const closed = itemChanges(report).filter((change) => change.startsWith("close") && !sound.includes(change));
      if (!isTold || closed.length > 0) hidden.push(`${slipped} ${closed}`);
    }
    expect(hidden).toEqual([]);
  });

  it("reads the same with CRLF, with no line ends, and as a bare block", async () => {
    const records = [...before, news];
    const padded = (lines: string[]) => lines.map((each) => each.padEnd(80));
    const expected = itemChanges(await read(batch(application, records)));
    expect(expected.join()).toContain("open ");
    for (const text of [
      padded(batch(application, records)).join("\r\n"),
      padded(batch(application, records)).join("").trimEnd(),
      block(application, records).join("\n"),
      padded(block(application, records)).join(""),
    ]) {
      const [report] = await check(text);
      expect([report.status, itemChanges(report)]).toEqual(["accepted", expected]);
    }
  });
});

describe("a final statement that may have lost a deletion", () => {
  it.each([
    ["pays less than its entries", FINAL_STATEMENT],
    ["stops before its totals paid", FINAL_STATEMENT.slice(0, -2)],
  ])("shows no entry as paid when it %s", async (_, records) => {
    const report = await read(["B  3901K42PFF39273440141210262", ...block("PF", records).slice(1)]);
    expect(itemChanges(report)).toEqual(["close statement:3927344014 payment-due"]);
    expect(report.documents[0]?.states).toMatchObject([{ kind: "statement", state: "paid" }]);
    expect(report.documents[0]?.notices[1]).toMatchObject({ level: "action", code: "statement.incomplete" });
  });
});

describe("an entry summary response", () => {
  it("closes only the accepted entry's items, of several in a block", async () => {
    const report = await read(
      batch("AX", [
        ...[e0("SUMMRY", "K42 71235020"), e0("LINITM", "002"), e1(" F439", "MISSING"), e1("RF998", "REJECTED")],
        ...[e0("SUMMRY", "K42 71234569"), e1("A 995", "SUMMARY HAS BEEN ADDED", "71234569")],
        ...[e0("SUMMRY", "K42 71236101"), e1(" F875", "INACTIVE", "71236101"), e1("RF998", "REJECTED", "71236101")],
      ]),
    );
    expect(itemChanges(report).filter((change) => change.endsWith("rejected:summary"))).toEqual([
      "open entry:K4271235020 rejected:summary",
      "close entry:K4271234569 rejected:summary",
      "open entry:K4271236101 rejected:summary",
    ]);
    expect(report.documents[2]?.notices[0]?.details).toEqual(["Fatal: 875 INACTIVE"]);
  });

  it("masks a party's number wherever its record has slipped", async () => {
    for (const slipped of slips(e0("ARPART", "S 731582046"))) {
      const report = await read(batch("AX", [e0("SUMMRY", "K42 71235020"), slipped, e1("RF998", "REJECTED")]));
      expect(JSON.stringify(report), slipped).not.toContain("73158");
    }
  });
});
