import { describe, expect, it } from "vitest";
import { read, record } from "../dispositions/support.ts";

const entry = (number = "71234569", importer = "36-481920700") =>
  record({ 1: "SO10", 5: "1703", 9: "K42", 14: number, 23: "01", 25: importer, 37: "TDWK", 41: "TIDEWRACK PETREL" });
const BILL = record({ 1: "SO40", 5: "R", 6: "TDWK", 10: "HB480917", 60: "00000096", 68: "CTN", 73: "00000096" });
const posting = (id: 50 | 60, code: string, time = "0900") => record({ 1: `SO${id}`, 5: "120726", 11: time, 15: code });
const asAnswer = (records: string[]) => records.map((each) => `W${each.slice(1)}`);

describe("a cargo release status", () => {
  const RECORDS = [
    entry(),
    "SO20CR LRK26118",
    "SO20RSN13",
    "SO20CMTSEND THE INVOICE",
    "SO30001DE8433905000",
    BILL,
    "SO42418305624   6117033901120826",
    posting(50, "52"),
    posting(60, "86"),
    record({ 1: "SO70FDAFOO", 11: "1207260900", 21: "02", 53: "11", 55: "12", 57: "001", 79: "04" }),
    record({ 1: "SO71", 31: "105" }),
    "SO72SAMPLE DUE AT THE TERMINAL",
  ];

  it("says what a query's answer of the same records says, and keeps its text", async () => {
    const [status, answer] = [await read("SO", ...RECORDS), await read("C1", ...asAnswer(RECORDS))];
    expect(status.findings).toEqual([]);
    expect(status.opened).toEqual([
      "bill:TDWKHB480917 hold:52",
      "entry:K4271234569 request-rejected",
      "entry:K4271234569 agency:FDA",
    ]);
    expect(status.notices).toEqual(answer.actions);
    const { application, records, ...fields } = status.document.data;
    expect(fields).toEqual(answer.document.data);
    expect([application.code, records]).toEqual(["SO", RECORDS.map((each) => each.trimEnd())]);
    expect(status.document).toMatchObject({ states: [{ state: "on hold" }], references: answer.document.references });
  });

  it.each([
    [50, "51", "54"],
    [60, "03", "98"],
    [60, "99", "01"],
  ] as const)("lifts SO%i's %s from a query by %s, and a query lifts its own", async (id, placed, lifted) => {
    const [held, freed] = [placed, lifted].map((code) => [entry(), BILL, posting(id, code)]);
    const { opened } = await read("SO", ...held);
    expect(opened).toHaveLength(1);
    expect((await read("C1", ...asAnswer(held))).opened).toEqual(opened);
    expect((await read("SO", ...freed)).closed).toContain(opened[0]);
    expect((await read("C1", ...asAnswer(freed))).closed).toContain(opened[0]);
  });

  it("leaves no entry standing as held once its hold is removed", async () => {
    const { document } = await read("SO", entry(), BILL, posting(50, "54"));
    expect(document.states).toMatchObject([{ state: "hold removed" }]);
  });

  it("keeps one entry's loops together, and starts a document for the next entry", async () => {
    const { documents } = await read(
      "SO",
      ...[entry(), posting(60, "98"), entry(), posting(60, "90"), entry("66041185"), posting(60, "90")],
    );
    expect(documents.map(({ states }) => states?.[0]?.state)).toEqual(["released", "under review"]);
  });

  it("tells of a hold whose entry record is lost", async () => {
    const { opened, status } = await read("SO", BILL, posting(50, "53"));
    expect([status, opened]).toEqual(["accepted-with-warnings", ["bill:TDWKHB480917 hold:53"]]);
  });

  it("tells of a record that it cannot read, and lends what follows to no entry", async () => {
    const next = `S0${entry("66041185").slice(2)}`;
    const { actions, closed } = await read("SO", entry(), posting(60, "03"), next, posting(60, "98", "1000"));
    expect(actions.map(({ code }) => code)).toEqual(["cargo.exam", "cargo.unknown-disposition"]);
    expect(closed).toEqual([]);
  });

  it.each(["412-65-0938", "412650938"])("masks the importer %s, as a query's answer does", async (number) => {
    const records = [entry("71234569", number), posting(60, "98")];
    expect(JSON.stringify([await read("SO", ...records), await read("C1", ...asAnswer(records))])).not.toMatch(
      /412\D?65/,
    );
  });
});
