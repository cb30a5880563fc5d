import { describe, expect, it } from "vitest";
import { BILL, CONVEYANCE, read, record, wr5 } from "../dispositions/support.ts";

const HEADER = record({ 1: "05TIDEWRACK PETREL", 26: "047W 1703261207060000" });
const ns30 = (code: string, more = {}) =>
  record({ 1: `30${code}`, 5: "TDWKHB480917", 53: "0000000096", 64: "2612070915", ...more });
const [FIRST, SECOND] = ["TDWU3051181", "TDWU7712042"];

describe("a status notification", () => {
  it("reads every field", async () => {
    const { document, findings } = await read(
      "NS",
      "1062418305624   380180107",
      "301CTDWKHB4809170001KSTFKS7700000002WRENSUB0000000030000000096 2612101442TDWR",
      "4001K4271234569    1703L738TDWU3051181",
      "50HOLD FOR INSPECTION OF WOOD PACKAGING AT THE ",
      "50TERMINAL",
      "601TDWU3051181   TW2044170000001TW2044180000002",
    );
    expect(findings).toEqual([]);
    expect(document.data).toMatchObject({
      inBond: {
        type: { code: "62" },
        number: "418305624",
        destinationPort: "3801",
        foreignDestination: { meaning: "Ontario" },
      },
      disposition: { code: "1C" },
      quantity: 96,
      inBondCarrier: "TDWR",
      entryType: "01",
      portOfTransaction: "1703",
      firmsCode: "L738",
      containerNumber: FIRST,
      remarks: "HOLD FOR INSPECTION OF WOOD PACKAGING AT THE TERMINAL",
      containers: [{ isActedOn: true, number: FIRST, firstSeal: "TW2044170000001", secondSeal: "TW2044180000002" }],
    });
    expect(document.occurredAt).toBe("2026-12-10T14:42");
    expect(document.references.map(({ kind, value }) => `${kind} ${value}`)).toEqual([
      "bill TDWKHB4809170001",
      "bill KSTFKS7700000002",
      "bill WRENSUB000000003",
      "in-bond 418305624",
      "entry K4271234569",
      `container ${FIRST}`,
    ]);
  });

  it("reads a conveyance whose voyage has letters", async () => {
    expect((await read("NS", HEADER, ns30("1C"))).document.data.conveyance).toEqual({
      name: "TIDEWRACK PETREL",
      voyageNumber: "047W",
      portOfArrival: "1703",
      estimatedArrivalDate: "2026-12-07",
      estimatedArrivalTime: "06:00:00",
    });
  });

  it("needs neither the conveyance's name nor its port", async () => {
    expect((await read("NS", record({ 1: "05", 26: "047W" }), ns30("1C"))).findings).toEqual([]);
  });

  it("mends a word cut between two remarks", async () => {
    const { document } = await read(
      "NS",
      HEADER,
      ns30("1H"),
      "50PRESENT BOTH CONTAINERS AT THE CENTRAL EXAMIN",
      "50ATION STATION",
    );
    expect(document.data.remarks).toBe("PRESENT BOTH CONTAINERS AT THE CENTRAL EXAMINATION STATION");
  });

  it.each([
    ["1H", "action", "cargo.hold"],
    ["1A", "action", "cargo.exam"],
    ["1T", "action", "cargo.seizure"],
    ["1S", "action", "cargo.general-order"],
    ["8Q", "action", "cargo.unknown-disposition"],
    ["  ", "action", "cargo.unknown-disposition"],
    ["1I", "info", "cargo.hold-removed"],
    ["1C", "info", "cargo.released"],
    ["1D", "info", "cargo.status"],
  ])("gives disposition '%s' one %s notice, %s", async (disposition, level, code) => {
    const { notices } = await read("NS", HEADER, ns30(disposition));
    expect(notices).toMatchObject([{ level, code, at: "2026-12-07T09:15" }]);
  });

  it.each(["1A", "1B", "1C"])("takes a negative %s for an entry or release withdrawn", async (code) => {
    const { document, opened, closed } = await read("NS", HEADER, ns30(code, { 63: "N" }));
    expect(document.data.quantity).toBe(-96);
    expect([opened, closed]).toEqual([["bill:TDWKHB480917 not-released"], []]);
  });

  it("reads 1J as a denial by air, and by sea as an authorized in-bond", async () => {
    expect((await read("NS", HEADER, ns30("1J", { 5: "731 55204181" }))).opened).toEqual([
      "air-waybill:73155204181 hold:1J",
    ]);
    expect((await read("NS", HEADER, ns30("1J"))).actions).toEqual([]);
    expect((await read("NS", HEADER, ns30("1J"), "50IN-BOND MOVEMENT AUTHORIZED")).actions).toEqual([]);
  });

  it.each([
    ["a bill", {}, [BILL, wr5("1I", "10 0900")]],
    [
      "a house bill",
      { 21: "KSTFKS1" },
      [record({ 1: "WR4", 16: "HB480917", 28: "KS1", 65: "TDWKKSTFH" }), wr5("1I", "10 0900")],
    ],
    [
      "a house air waybill",
      { 5: "731 55204181", 25: "KF20417" },
      [record({ 1: "WSCZQ 0417 12092673155204181", 45: "KF20417" }), "WSD1210260900001I"],
    ],
  ])("opens a hold on %s that a query's answer closes", async (_, bill, answer) => {
    const { opened } = await read("NS", HEADER, ns30("1H", bill));
    expect(opened).toHaveLength(1);
    expect((await read("C1", CONVEYANCE, ...answer)).closed).toContain(opened[0]);
  });

  it.each([
    ["the same container", [`601${FIRST}`, `60 ${SECOND}`], true],
    ["the other container", [`60 ${FIRST}`, `601${SECOND}`], false],
    ["the whole bill", [`60 ${FIRST}`, `60 ${SECOND}`], true],
  ])("weighs a hold on one container against a removal for %s", async (_, containers, isClosed) => {
    const { opened } = await read("NS", HEADER, ns30("1H"), `601${FIRST}`, `60 ${SECOND}`);
    expect(opened).toEqual([`bill:TDWKHB480917 hold:1H/${FIRST}`]);
    expect((await read("NS", HEADER, ns30("1I"), ...containers)).closed.includes(opened[0])).toBe(isClosed);
  });

  it.each([
    [FIRST, true],
    [SECOND, false],
  ])("weighs a hold on one unlisted container against a removal for %s", async (container, isClosed) => {
    const ns40 = (number: string) => record({ 1: "40", 20: "1703", 28: number });
    const { opened } = await read("NS", HEADER, ns30("1H"), ns40(FIRST));
    expect((await read("NS", HEADER, ns30("1I"), ns40(container))).closed.includes(opened[0])).toBe(isClosed);
  });

  it("takes a hold on a bill's only container for a hold on the bill", async () => {
    expect((await read("NS", HEADER, ns30("1H"), `601${FIRST}`)).opened).toEqual(["bill:TDWKHB480917 hold:1H"]);
  });

  it("makes a document of each disposition, even one with no header", async () => {
    const { documents, opened } = await read("NS", HEADER, ns30("1H"), HEADER, ns30("2H"), ns30("3H"));
    expect(documents.map(({ status }) => status)).toEqual(["accepted", "accepted", "accepted-with-warnings"]);
    expect(opened).toHaveLength(3);
  });

  it.each([
    ["an unreadable quantity", [HEADER, ns30("1H", { 53: "00000000X6" })], "field.not-numeric", 53],
    ["a mistyped container", [HEADER, ns30("1H"), "60 TDWU3051189"], "status-notification.check-digit", 4],
    ["a mistyped in-bond", ["1061418305620   3901", ns30("1H")], "status-notification.check-digit", 5],
  ])("warns of %s and still raises the hold", async (_, records, code, column) => {
    const { findings, actions } = await read("NS", ...records);
    expect(findings).toMatchObject([{ severity: "warning", code, column }]);
    expect(actions).toMatchObject([{ code: "cargo.hold" }]);
  });
});
