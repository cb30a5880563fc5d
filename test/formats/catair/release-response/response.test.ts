import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Columns, checkBatch, damaged, onlyDocument } from "../../../support/catair-columns.ts";

const header = (action = "A", more: Columns = {}) => ({ 1: "SE10", 5: action, 6: "K42", 11: "71234569", ...more });
const message = (type: string, code = "", text = "") => ({ 1: "SE90", 5: type, 7: code, 10: text });
const changes = async (records: Columns[]) =>
  (await checkBatch("SX", records)).documents
    .flatMap(({ notices }) => notices)
    .map(({ code, items = [] }) =>
      [code.slice(14), ...items.map(({ effect, topic }) => `${effect} ${topic}`)].join(", "),
    );

// biome-ignore format: one record a line
const EVERY_RECORD = [
  header("R", { 20: "01", 22: "EI", 25: "36-481920700", 37: "11", 39: "8", 40: "0000073150", 50: "1703", 55: "2", 56: "1601" }),
  { 1: "SE11", 5: "W", 6: "120926", 12: "L738", 16: "M204", 20: "TIDEWRACK PETREL III", 40: "047WB", 45: "GO202600000000004417", 65: "N551", 69: "K42", 72: "66041185", 80: "Y" },
  { 1: "SE13", 5: "ENTRY DESK", 45: "912555014200017", 60: "03", 62: "1", 63: "1", 64: "1" },
  { 1: "SE15", 5: "R", 6: "TDWK", 10: "HB480917", 60: "00000096", 73: "N" },
  { 1: "SE16", 5: "TDWK", 9: "047WB", 14: "120726", 20: "00000040", 28: "CTNSX", 33: "TIDEWRACK PETREL III" },
  { 1: "SE17", 5: "TDWU3051181" },
  { 1: "SE20", 5: "IB", 8: "418305624" },
  { 1: "SE30", 5: "BKP", 8: "LARKSPUR IMPLEMENT", 43: "ANI", 46: "261703-04418" },
  { 1: "SE31", 5: "DUNS", 9: "081234560" },
  { 1: "SE35", 5: "01", 7: "14", 42: "02", 44: "WHARF ROAD" },
  { 1: "SE36", 5: "MOLINE", 40: "IL", 49: "61265", 64: "US" },
  { 1: "SE40", 5: "002", 8: "DE", 11: "MOWER BLADES" },
  { 1: "SE41", 5: "P", 6: "030226", 12: "00000500" },
  { 1: "SE50", 5: "MF", 8: "HALMWERK" },
  { 1: "SE51", 5: "GLN", 9: "4012345000009" },
  { 1: "SE55", 5: "15", 7: "AM DEICH 3" },
  { 1: "SE56", 5: "BREMEN", 40: "HB", 49: "28195", 64: "DE" },
  { 1: "SE60", 5: "8433905000", 15: "0000021400" },
  { 1: "SE61", 5: "8433905090" },
  { 1: "PG01001EPAVNE" },
  message("02", "", "SE DATA ACCEPTED"),
];

describe("a cargo release response", () => {
  it("reads every record", async () => {
    const { data, findings, references, states } = await onlyDocument("SX", EVERY_RECORD);
    expect(findings).toEqual([]);
    // biome-ignore format: one record a line
    expect(data).toMatchObject({
      application: { code: "SX" }, records: { length: 21 },
      action: { code: "R" }, entryType: { code: "01" }, importerNumberType: { code: "EI" }, importerNumber: "36-481920700", modeOfTransport: { code: "11" }, bondType: { code: "8" }, estimatedValue: "73150", portOfEntry: "1703", splitShipmentRelease: { code: "2" }, portOfUnlading: "1601",
      electedEntryDate: "2026-12-09", firmsCode: "L738", examSite: "M204", conveyanceName: "TIDEWRACK PETREL III", voyageNumber: "047WB", generalOrderNumber: "GO202600000000004417", bondedWarehouse: "N551", isImmediateDelivery: true,
      contacts: [{ name: "ENTRY DESK", phoneNumber: "912555014200017", cancellationReason: { code: "03" }, documentsSent: { code: "1" } }],
      bills: [{ quantity: 96, isNonAms: false }],
      conveyances: [{ carrierCode: "TDWK", voyageNumber: "047WB", arrivalDate: "2026-12-07", quantity: 40, unit: "CTNSX", name: "TIDEWRACK PETREL III" }],
      parties: [{ role: { code: "BKP" }, name: "LARKSPUR IMPLEMENT", idType: { code: "ANI" }, id: "261703-04418" }],
      businessIds: [{ type: { code: "DUNS" }, id: "081234560" }],
      streets: [{ firstType: { code: "01" }, first: "14", secondType: { code: "02" }, second: "WHARF ROAD" }],
      cities: [{ city: "MOLINE", region: "IL", postalCode: "61265", country: "US" }],
      lines: [{
        lineNumber: 2, countryOfOrigin: "DE", description: "MOWER BLADES",
        zoneStatuses: [{ status: { code: "P" }, privilegedDate: "2026-03-02", quantity: 500 }],
        parties: [{ name: "HALMWERK" }], businessIds: [{ id: "4012345000009" }], streets: [{ first: "AM DEICH 3" }], cities: [{ country: "DE" }],
        tariffs: [{ tariffNumber: "8433905000", value: "21400" }], currentTariffs: [{ tariffNumber: "8433905090" }], otherRecords: [{ text: "PG01001EPAVNE" }],
      }],
      dispositions: [{ type: { code: "02" }, narrative: "SE DATA ACCEPTED" }],
    });
    expect(references.map(({ kind, value }) => `${kind} ${value}`).sort()).toEqual([
      "bill TDWKHB480917",
      "container TDWU3051181",
      "entry K4266041185",
      "entry K4271234569",
      "in-bond 418305624",
    ]);
    expect(states).toEqual([{ kind: "entry", id: "K4271234569", state: "filing accepted" }]);
  });

  it("ties each error to the record before it, even one that it cannot read", async () => {
    const { notices } = await onlyDocument("SX", [
      header(),
      { 1: "SE15R", 6: "TDWKHB480917" },
      message("13", "201", "BILL NOT ON FILE"),
      { 1: "SE40002DE" },
      { 1: "SE608433905000" },
      message("11", "202", "TARIFF UNKNOWN"),
      message("11", "203", "VALUE MISSING"),
      { 1: "SE77ODD" },
      message("11", "204", "RECORD UNKNOWN"),
      message("01", "", "SE DATA REJECTED"),
    ]);
    expect(notices[0]?.details).toEqual([
      "Record rejected: 202 TARIFF UNKNOWN (line 2: SE60 8433905000)",
      "Record rejected: 203 VALUE MISSING (line 2: SE60 8433905000)",
      "Record rejected: 204 RECORD UNKNOWN (SE77 ODD)",
      "Record accepted with a warning: 201 BILL NOT ON FILE (SE15 RTDWKHB480917)",
      "Message rejected: SE DATA REJECTED",
      "Not read: SE77ODD",
    ]);
  });

  // biome-ignore format: one case a line
  it.each([
    ["A", "11 01", "rejected, open rejected:release"],
    ["A", "11", "rejected, open rejected:release"],
    ["A", "", "no-verdict, open rejected:release"],
    ["A", "11 02", "no-verdict, open rejected:release"],
    ["A", "07", "no-verdict, open rejected:release"],
    ["A", "02 01", "rejected, open rejected:release"],
    ["R", "02", "accepted, close rejected:release, close rejected:release-update, close warning:release"],
    ["A", "13 03", "warning, open warning:release, close rejected:release, close rejected:release-update"],
    ["U", "01", "rejected, open rejected:release-update"],
    ["U", "02", "accepted, close rejected:release-update"],
    ["D", "01", "rejected, open rejected:release-cancellation"],
    ["D", "04", "referred, open review, close rejected:release-cancellation"],
    [" ", "02", "accepted"],
  ])("answers action '%s' and messages '%s'", async (action, types, expected) => {
    const messages = types.split(" ").flatMap((type) => (type ? [message(type)] : []));
    expect(await changes([header(action), ...messages])).toEqual([expected]);
  });

  it("does not lend a verdict to the filing before it when an SE10 is lost", async () => {
    const records = [header(), message("02"), { 1: "SE15R" }, message("11"), message("01")];
    expect(await changes(records)).toEqual([expect.stringMatching(/^accepted/), "rejected"]);
  });

  it.each<[string, Columns]>([
    ["the importer", header("A", { 22: "34", 25: "412-65-0938", 37: "11" })],
    ["the importer, unhyphenated", header("A", { 22: "EI", 25: "412650938", 37: "11" })],
    ["the importer, with a suffix", header("A", { 22: "34", 25: "41265093800", 37: "11" })],
    ["a consignee", { 1: "SE30CN", 43: "34", 46: "412 65 0938" }],
    ["a line's buyer, out of place", { 1: "SE50BY", 8: "412650938" }],
    ["an agency's record", { 1: "PG19IM 34 412650938" }],
  ])("masks the Social Security number of %s", async (_, record) => {
    const report = await checkBatch("SX", [header(), record, message("11"), message("01")]);
    expect(JSON.stringify(report)).not.toMatch(/412\D?65/);
  });

  it("is never rejected, and tells of a rejection, however it is damaged", async () => {
    await fc.assert(
      fc.asyncProperty(damaged(EVERY_RECORD), async (records) => {
        const { status, documents } = await checkBatch("SX", [...records, message("01")]);
        expect(status).not.toBe("rejected");
        expect(documents.at(-1)?.notices).toMatchObject([{ level: "action", code: "cargo-release.rejected" }]);
      }),
      { seed: 90, numRuns: 50 },
    );
  });

  it.each<[string, Columns[], string]>([
    ["a security filing's record", [{ 1: "SF30CN" }], "(SF30 CN)"],
    ["a record after one that may have been a line", [{ 1: "S40003DE" }, { 1: "SE6084339" }], "(SE60 84339)"],
    ["a record after a line's own error", [message("11"), { 1: "SE6084339" }], "(line 2 or a later one: SE60 84339)"],
  ])("does not blame the last line for %s", async (_, records, place) => {
    const { notices } = await onlyDocument("SX", [header(), { 1: "SE40002DE" }, ...records, message("11", "9", "BAD")]);
    expect(notices[0]?.details).toContain(`Record rejected: 9 BAD ${place}`);
  });
});
