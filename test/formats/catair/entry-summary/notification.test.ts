import { describe, expect, it } from "vitest";
import { at, batch, faults, itemChanges, read } from "../batches.ts";

const ENTRY = "entry:K4271235020";
const e1 = (disposition: string, fields: Record<number, string> = {}) =>
  at({ 1: "E1", 3: disposition, 4: "1317", 11: "112526", 51: "K42", 56: "71235020", 69: "LK26118", ...fields });
const quota = (status: string, reserved = "") => at({ 1: "E4002", 6: status, 42: "000000009000KG", 57: reserved });
const review = (time: string, status: string, rest: Record<number, string> = {}) =>
  at({ 1: "SO70FDAFOO112526", 17: time, 21: status, 53: status, 57: "00011001", 79: "01", ...rest });
const ALL_CLOSED = [
  "rejected:summary",
  "summary:rejected",
  "summary:quota",
  "summary:documents",
  "warning:census",
  "warning:summary-agency",
  "summary:unpaid",
].map((topic) => `close ${topic}`);

describe("UC", () => {
  it.each([
    [[e1("1")], "action", "summary documents requested", ["open summary:documents"], undefined],
    [[e1("2"), "E2"], "action", "summary documents requested", ["open summary:documents"], undefined],
    [[e1("3")], "action", "summary documents requested", ["open summary:documents"], undefined],
    [[e1("7")], "info", "summary documents received", ["close summary:documents"], undefined],
    [[e1("4", { 8: "003" })], "action", "summary rejected", ["open summary:rejected"], "2026-11-30"],
    [[e1("4", { 8: "022" }), quota("Q03")], "action", "quota rejected", ["open summary:quota"], "2026-12-03"],
    [[e1("Q"), quota("Q01")], "info", "quota accepted", ["close summary:quota"], undefined],
    [[e1("Q"), quota("Q02", "000000004500KG")], "action", "quota not met", ["open summary:quota"], "2026-11-30"],
    [[e1("5")], "info", "summary inactivated", ALL_CLOSED, undefined],
    [[e1("6")], "info", "summary cancelled", ALL_CLOSED, undefined],
    [[e1("8")], "info", "summary corrected", [], undefined],
    [[e1("9", { 25: "101527" })], "info", "liquidation date set", [], undefined],
    [[e1("9", { 31: "Y" })], "info", "liquidation date unset", [], undefined],
    [[e1("E")], "action", "extension denied", ["open summary:unknown"], undefined],
    [[e1("R", { 8: "023" })], "action", "correction reverted", ["open summary:unknown"], undefined],
    [[e1("Q"), quota("Q15")], "action", "quota not met", ["open summary:quota"], undefined],
    [[e1("K")], "action", "unknown", ["open summary:unknown"], undefined],
    [[e1("P"), review("0919", "02")], "action", "agency hold", ["open agency:FDA"], undefined],
    [[e1("P"), review("0919", "01")], "info", "under agency review", [], undefined],
    [[e1("P"), review("0932", "07"), review("0919", "02")], "info", "may proceed", ["close agency:FDA"], undefined],
  ])("%# raises its notice, state, items and due date", async (records, level, state, changes, due) => {
    const report = await read(batch("UC", records));
    expect(faults(report)).toEqual([]);
    expect(report.documents).toMatchObject([
      { occurredAt: "2026-11-25", notices: [{ level }], states: [{ kind: "entry", id: "K4271235020", state }] },
    ]);
    expect(itemChanges(report)).toEqual(changes.map((change) => change.replace(" ", ` ${ENTRY} `)));
    expect(report.documents[0]?.notices[0]?.due).toBe(due);
  });

  it("tells the clerk what, why, by when and whom to call", async () => {
    const contact = at({ 1: "E2", 5: "SPECIALIST", 37: "3125550148", 49: "000000731440", 62: "204" });
    const remarks = [at({ 1: "E3SEE", 76: "CERTI" }), "E3FICATE"];
    const { documents } = await read(batch("UC", [e1("4", { 8: "016" }), contact, ...remarks]));
    expect(documents[0]?.notices[0]).toMatchObject({
      message:
        "Entry K42-7123502-0 (your reference LK26118): CBP rejected the summary (Missing invoice); answer by 2026-11-30.",
      details: [
        "Remarks: SEE CERTIFICATE",
        "Action id: 000000731440",
        "CBP contact: SPECIALIST, 3125550148 extension 204, team 317",
      ],
    });
  });

  it.each([
    ["01", { 57: "00121001", 73: "AB11" }, 1, "AB1"],
    ["02", { 57: "00121001", 73: "AB1231" }, 1, "AB123"],
    ["04", { 57: "01211001", 73: "AB1231" }, 11, "AB123"],
  ])("reads an agency review of version %s", async (version, fields, firstTariffPosition, code) => {
    const records = [
      e1("P"),
      review("0919", "02", { ...fields, 79: version }),
      at({ 1: "SO71", 31: "100" }),
      "SO72CALL US",
    ];
    const { documents } = await read(batch("UC", records));
    expect(documents[0]?.data).toMatchObject({
      agencyReviews: [
        { firstLine: 12, firstTariffPosition, documentType: { code }, holdType: { code: "1" }, comments: "CALL US" },
      ],
    });
  });

  it("counts from the batch's date when the action's cannot be read", async () => {
    const report = await read(batch("UC", [e1("4", { 11: "133126" })]));
    expect(faults(report)).toEqual(["warning field.bad-date 3:11"]);
    expect(report.documents[0]?.notices[0]?.due).toBe("2026-12-15");
  });

  it("makes a document of each notification in a block, and warns of a check digit", async () => {
    const report = await read(batch("UC", [e1("3"), e1("7", { 63: "1" })]));
    expect(report.documents).toHaveLength(2);
    expect(faults(report)).toEqual(["warning entry.check-digit 4:56"]);
  });
});

it("gives reason 28 its meaning of 2016 in a refusal", async () => {
  const { documents } = await read(batch("UC", [e1("P"), review("0915", "02", { 53: "0828" })]));
  expect(documents[0]?.data).toMatchObject({
    agencyReviews: [{ reason: { code: "28", meaning: expect.stringMatching(/inaccurate prior notice/i) } }],
  });
});

it("warns of an entry number that has slipped out of its columns", async () => {
  const report = await read(batch("UC", [e1("2", { 55: "71235020 ", 56: "1235020 " })]));
  expect(faults(report)).toEqual(["warning entry.malformed 3:56"]);
});
