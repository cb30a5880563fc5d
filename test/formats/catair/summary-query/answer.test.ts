import { describe, expect, it } from "vitest";
import { acceptedDocuments } from "../../../../lib/reading/data-types.ts";
import { at, batch, faults, itemChanges, put, read } from "../batches.ts";

const JB = at({
  1: "JB",
  3: "K42",
  8: "71235020",
  16: "00201",
  21: "011426031207PM",
  42: "Y",
  43: "2",
  44: "112726",
  51: "CEE010",
});
const jc = (fields: Record<number, string> = {}) =>
  at({ 1: "JC", 3: "2", 4: "1", 5: "112526", 11: "0", 20: "0", 42: "NO", ...fields });
const bill = (status: string) =>
  at({
    1: "JK",
    3: "46120077315",
    14: "120126",
    20: "2",
    21: status,
    23: "00000041850",
    34: "00000010000",
    45: "00000040000",
    56: "00000001850",
  });
const condition = (code: string, fields: Record<number, string> = {}) => at({ 1: "JZ", 3: code, ...fields });
const answer = (...records: string[]) => read(batch("ER", records));
const ANSWERED = "close query:summary";

describe("ER", () => {
  it("reads every record", async () => {
    const report = await answer(
      at({ 1: "JA", 4: "LIQ", 8: "110126120000AM", 22: "113026120559PM" }),
      put(JB, { 35: "Y", 36: "030226", 43: "3" }),
      jc({
        11: "1",
        12: "1",
        13: "010726",
        20: "2",
        21: "012226",
        28: "060126",
        34: "060326",
        40: "6",
        41: "2",
        42: "YS",
        44: "1",
        45: "K42",
        50: "71236101",
        58: "K43",
        63: "71236119",
        71: "43",
        73: "49",
        75: "65",
        77: "66",
      }),
      at({
        1: "JD",
        3: "1",
        4: "010626",
        10: "000000231040",
        22: "       -1250",
        34: "000000021780",
        46: "-75",
        58: "100000000001",
        70: "01",
        72: "36",
        74: "99",
        76: "Y",
      }),
      at({
        1: "JE",
        3: "1000000000002",
        16: "0000000000300",
        29: "         -400",
        42: "0000000000005",
        55: "0000000060000",
      }),
      at({ 1: "JF", 3: "47-318206500", 15: "03", 17: "020326", 23: "3", 24: "E", 25: "3901", 29: "011326" }),
      at({ 1: "JG", 3: "004", 6: "N", 7: "317", 10: "CEE005", 16: "012" }),
      at({ 1: "JH", 3: "47-550912300", 15: "012126", 21: "LK2611800" }),
      at({
        1: "JI",
        3: "417",
        6: "Y",
        7: "9",
        8: "B",
        9: "N",
        10: "26S004K7A",
        19: "000000005000050",
        34: "0000050001",
      }),
      at({ 1: "JJ", 3: "390126100417", 15: "1", 16: "PD", 18: "120426", 24: "0" }),
      bill("04"),
      at({ 1: "JL", 3: "012226", 9: "00000252820" }),
      at({ 1: "JM", 3: "499", 6: "     -21780" }),
      at({
        1: "JN",
        3: "417",
        6: "Y",
        7: "120926",
        13: "46120077316",
        24: "120226",
        30: "7",
        31: "06",
        33: "00000000400",
        44: "00000000100",
        55: "00000000350",
        66: "00000000050",
      }),
      "4A00001",
      "40 010 HKHK031426",
    );
    const [document] = acceptedDocuments(report, "catair", "ER");
    expect(document?.findings).toEqual([]);
    expect(document?.data).toMatchObject({
      query: { criteria: { code: "LIQ" }, from: "2026-11-01T00:00:00", to: "2026-11-30T12:05:59" },
      ...{ version: "00201", acceptedAt: "2026-01-14T15:12:07", isCorrected: true, firstCorrectedOn: "2026-03-02" },
      ...{ liquidationDate: "2026-11-27", center: { meaning: "Machinery" }, statusDate: "2026-11-25" },
      ...{ lateFiling: { code: "1" }, releaseDate: "2026-01-07", collectionDate: "2026-01-22" },
      ...{ extensionDate: "2026-06-01", extensionNoticeDate: "2026-06-03", invoiceStatus: { code: "2" } },
      ...{ extension1: { code: "43" }, extension4: { code: "66" }, entryDate: "2026-01-06" },
      ...{ liquidatedDuty: "2310.40", liquidatedTax: "-12.50", liquidatedFees: "217.80", liquidatedInterest: "-0.75" },
      ...{ liquidatedAdCvd: "1000000000.01", liquidationReason2: { meaning: "CAPE" }, isImmediateDelivery: true },
      ...{ estimatedDuty: "10000000000.02", estimatedTax: "3.00", estimatedFees: "-4.00", estimatedInterest: "0.05" },
      ...{ estimatedAdCvd: "600.00", importerNumber: "47-318206500", entryType: { code: "03" } },
      ...{ rejectDate: "2026-02-03", portCode: "3901", filingDate: "2026-01-13", withdrawalCount: 4, lineCount: 12 },
      ...{ notifyPartyNumber: "47-550912300", statementPrintDate: "2026-01-21", brokerReference: "LK2611800" },
      ...{ isOwner: true, controlStatus: { code: "2" }, releaseStatus: { code: "1" }, protestStatus: { code: "YS" } },
      ...{ quotaStatus: { code: "1" }, extension2: { code: "49" }, extension3: { code: "65" }, review: { code: "1" } },
      ...{ liquidationReason1: { code: "01" }, liquidationReason3: { code: "99" }, acceleratedDrawback: { code: "3" } },
      ...{ electronicInvoice: { code: "E" }, isFinalWithdrawal: false, importSpecialistTeam: "317" },
      teamCenter: { code: "CEE005" },
      bonds: [{ suretyCode: "417", bondNumber: "26S004K7A", singleEntryAmount: "50000.50", suretyLiability: "50001" }],
      protests: [{ protestNumber: "390126100417", status: { meaning: "Partly denied" }, decisionDate: "2026-12-04" }],
      bills: [{ billDate: "2026-12-01", total: "418.50", paid: "100.00", principal: "400.00", interest: "18.50" }],
      collections: [{ collectionDate: "2026-01-22", total: "2528.20" }],
      collectedByClass: [{ accountingClass: { code: "499" }, amount: "-217.80" }],
      suretyBills: [{ demandDate: "2026-12-09", total: "4.00", paid: "1.00", principal: "3.50", interest: "0.50" }],
      filedRecords: [{ text: "4A00001" }, { text: "40 010 HKHK031426" }],
    });
    expect(document?.data).toMatchObject({
      bonds: [{ isPrimarySurety: true, bondType: { code: "9" }, designation: { code: "B" }, hasOtherBonds: false }],
      protests: [{ type: { code: "1" }, summons: { code: "0" } }],
      suretyBills: [{ suretyCode: "417", billDate: "2026-12-02", type: { code: "7" }, status: { code: "06" } }],
    });
    expect(document?.references.map(({ value }) => value)).toEqual([
      "K4271235020",
      "K4271236101",
      "K4371236119",
      "26S004K7A",
      "46120077315",
      "46120077316",
      "LK2611800",
    ]);
    expect(document?.states?.[0]).toMatchObject({ state: "reliquidated", detail: "reliquidated on 2026-11-27" });
  });

  it.each([
    [[jc()], "summary accepted", [ANSWERED, "close summary:rejected"]],
    [[jc({ 4: "2" })], "summary rejected", ["open summary:rejected", ANSWERED]],
    [[jc({ 40: "1" })], "summary accepted", ["open warning:census", ANSWERED, "close summary:rejected"]],
    [
      [jc({ 20: "2", 40: "6" })],
      "summary accepted",
      [ANSWERED, "close warning:census", "close summary:unpaid", "close summary:rejected"],
    ],
    [[jc(), bill("05")], "summary accepted", ["open summary-bill:46120077315", ANSWERED, "close summary:rejected"]],
    [[jc(), bill("02")], "summary accepted", [ANSWERED, "close summary:rejected"]],
    [[jc(), bill("04")], "summary accepted", [ANSWERED, "close summary-bill:46120077315", "close summary:rejected"]],
    [[jc({ 4: "8" })], "unknown", ["open query:summary"]],
    [[], "unknown", ["open query:summary"]],
  ])("%# sets the state and items", async (records, state, changes) => {
    const report = await answer(JB, ...records);
    expect(report.documents[0]?.states?.[0]).toMatchObject({ state, detail: "to liquidate on 2026-11-27" });
    expect(itemChanges(report)).toEqual(changes.map((change) => change.replace(" ", " entry:K4271235020 ")));
  });

  it("dates a rejection by the day it was made, and a cancellation closes it", async () => {
    const { documents } = await answer(JB, jc({ 4: "2" }));
    expect(documents[0]?.notices[0]).toMatchObject({ level: "action", at: "2026-11-25", due: "2026-11-30" });
    expect(itemChanges(await answer(JB, jc({ 4: "3" })))).toContain("close entry:K4271235020 summary:rejected");
  });

  it("tells a former owner of the liquidation alone", async () => {
    const report = await answer(put(JB, { 42: " 1" }));
    expect(report.documents).toMatchObject([
      {
        status: "accepted",
        summary: "Entry K42-7123502-0: liquidated on 2026-11-27",
        states: [{ state: "liquidated" }],
      },
    ]);
  });

  it("takes CBP's words for a missing bond, bill or collection as no fault", async () => {
    const none = [
      "JI 417 NO BOND ON FILE IN ACE EBOND",
      "JK BILLING DATA NOT ON FILE",
      "JL COLLECTION DATA NOT ON FILE",
      "JN 417 Y BILLING DATA NOT ON FILE",
    ];
    const [document] = acceptedDocuments(await answer(JB, jc(), ...none), "catair", "ER");
    expect(document?.findings).toEqual([]);
    expect(document?.data.notOnFile).toHaveLength(4);
    expect(document?.data.bills).toBeUndefined();
  });

  it("makes a document of each entry and of each condition", async () => {
    const missing = condition("013", { 9: "ENTRY SUMMARY NOT FOUND FOR QUERY", 50: "K42", 55: "71236101", 65: "3901" });
    const report = await answer(JB, jc(), missing, JB, jc(), condition("016"), condition("015"));
    expect(faults(report)).toEqual([]);
    expect(report.documents.map(({ notices }) => `${notices[0]?.level} ${notices[0]?.code}`)).toEqual([
      "info summary-query.status",
      "action summary-query.failed",
      "info summary-query.status",
      "action summary-query.incomplete",
      "info summary-query.none-found",
    ]);
    expect(itemChanges(report)).toContain("open entry:K4271236101 query:summary");
  });

  it("does not give one entry the status of the next, whose JB is lost", async () => {
    const report = await answer(JB, jc(), jc({ 4: "2" }));
    expect(faults(report)).toEqual(["warning record.missing 5:1"]);
    expect(report.documents).toMatchObject([
      { states: [{ state: "summary accepted" }] },
      { states: [], notices: [{ code: "summary-query.rejected" }, {}] },
    ]);
  });

  it.each(["731-58-2046", "731582046"])("masks %s wherever a party is named", async (number) => {
    const parties = [
      at({ 1: "JF", 3: number, 15: "01" }),
      at({ 1: "JH", 3: number }),
      at({ 1: "11", 3: number, 15: number, 27: number }),
      `47S${number}`,
    ];
    const report = await answer(JB, jc(), ...parties);
    expect(faults(report)).toEqual([]);
    expect(JSON.stringify(report)).not.toMatch(/731-?58/);
  });

  it("leaves alone the dates beside the parties of the summary as filed", async () => {
    const filed = at({ 1: "11", 3: "47-318206500", 15: "47-318206500", 42: "121526", 48: "121026", 61: "IL" });
    const [document] = acceptedDocuments(await answer(JB, jc(), filed), "catair", "ER");
    expect(document?.data.filedRecords).toEqual([{ text: filed }]);
  });
});
