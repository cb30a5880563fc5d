import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  type Columns,
  checkBatch,
  checkSample,
  damaged,
  faultsIn,
  onlyDocument,
} from "../../../support/catair-columns.ts";

// biome-ignore format: one record a line, in the order that the findings count them
const RECORDS = {
  header: { 1: "10", 3: "A", 4: "K42", 9: "88004120", 18: "3901", 34: "52", 40: "Y", 48: "X", 49: "84-271903300", 74: "X", 75: "X", 76: "X", 78: "X" },
  bond: { 1: "31", 3: "9", 4: "B", 6: "731", 9: "      1500", 19: "269HS2041" },
  import: { 1: "40", 3: "X", 6: "K42", 11: "66041185", 19: "    3", 25: "  44051260", 51: "00001", 56: "00" },
  classification: { 1: "41", 3: "8483409000", 13: "GEARBOX" },
  quantity: { 1: "42", 3: "0000000001200000", 19: "PCS", 38: "         4100025", 54: "1000000003900050" },
  duty: { 1: "43", 3: "364", 6: "00121770", 14: "  123000", 22: "    1000" },
  fee: { 1: "43", 3: "398", 6: "    6150", 14: "    6150", 30: "01" },
  tax: { 1: "43", 3: "374", 6: "     825", 14: "     825" },
  part: { 1: "50", 3: "X", 4: "  44051260", 16: "  84339050", 26: "          600000", 42: "NO", 45: "040126", 51: "DECORAH IA" },
  partText: { 1: "51", 3: "DRIVE UNIT", 53: "  44051261", 63: "00002" },
  partLink: { 1: "52", 3: "00001" },
  mower: { 1: "50", 3: "E", 4: "  44051261", 16: "8433200040", 26: "          600000", 42: "NO", 45: "041426", 51: "DECORAH IA" },
  mowerText: { 1: "51", 3: "DISC MOWER", 63: "00003" },
  mowerLink: { 1: "53", 3: "00002" },
  intent: { 1: "62", 3: "3801", 7: "X", 38: "N" },
  processor: { 1: "63", 3: "P", 4: "DRAWBACK DESK", 44: "B20417", 56: "3135550142", 66: "102626" },
  examiner: { 1: "63", 3: "E", 4: "EXAMINATION DESK", 44: "B20988", 56: "3135550177", 66: "110226" },
  usmca: { 1: "64", 3: "10827004417553", 23: "111026", 29: "    184050", 39: "   1372500", 49: "8433200010", 79: "CA" },
  export: { 1: "70", 3: "E", 4: "8433200040", 14: "          600000", 30: "NO", 33: "110926", 41: "LARKSPUR IMPLEMENT CO", 71: "CA", 73: "Y", 74: "TDWK", 78: "X" },
  exportText: { 1: "71", 3: "DISC MOWER", 53: "51820764" },
  importLink: { 1: "72", 3: "00001" },
  mowerExport: { 1: "73", 3: "00003", 73: "00002" },
  totals: { 1: "89", 3: "364", 6: "     122770", 19: "398", 22: "       6150", 35: "374", 38: "        825" },
  grand: { 1: "90", 3: "     122770", 15: "       6150", 27: "        825" },
};

type Changes = Partial<Record<keyof typeof RECORDS, Columns | null>>;

function claim(changes: Changes = {}): Columns[] {
  return (Object.keys(RECORDS) as (keyof typeof RECORDS)[]).flatMap((name) =>
    changes[name] === null ? [] : [{ ...RECORDS[name], ...changes[name] }],
  );
}

const CORE: Columns[] = [
  { ...RECORDS.header, 34: "08", 40: " ", 74: " ", 75: " ", 76: " ", 78: " " },
  { ...RECORDS.import, 3: "E", 19: " ", 25: " ", 51: " " },
  { ...RECORDS.classification, 3: "    848340" },
  { ...RECORDS.quantity, 54: " " },
  { ...RECORDS.duty, 22: " " },
  { ...RECORDS.export, 1: "60", 78: " " },
  { ...RECORDS.exportText, 1: "61" },
  { 1: "89", 3: "364", 6: "     121770" },
  { 1: "90", 3: "     121770" },
];

describe("DE in the 2025 layout", () => {
  it("accepts the sample", async () => {
    const { status, documents } = await checkSample("de-tftea-claim.txt");
    expect([status, documents[0]?.summary]).toEqual([
      "accepted",
      "To CBP: drawback claim K42-7123456-9 for $603.04 on 1 import",
    ]);
  });

  it("reads the new fields and records, and keeps its text", async () => {
    const { findings, data, references } = await onlyDocument("DE", claim());
    expect(findings).toEqual([]);
    expect(references.map(({ value }) => value)).toEqual(["K4288004120", "K4266041185", "TDWK51820764"]);
    // biome-ignore format: one part a line
    expect(data).toMatchObject({
      filerCode: "K42", entryNumber: "88004120", records: { length: 24 },
      provision: { meaning: "TFTEA 1313(b) substitution manufacturing" }, billOfMaterialsCertification: true, destroyedValueCertification: true, usmcaClaim: true,
      bonds: [{ bondNumber: "269HS2041" }],
      imports: [{
        trackingNumber: 1, accountingMethod: { code: "00" },
        classifications: [{ quantities: [{ substitutedValuePerUnit: "100000000390.0050" }] }],
        revenues: [{ adjustedAmount: "10.00" }, { qualifier: { code: "01" } }, { claimAmount: "8.25" }],
      }],
      manufactures: [{ trackingNumber: 2, importLinks: [{ trackingNumbers: [1] }] }, { trackingNumber: 3, manufactureLinks: [{ trackingNumbers: [2] }] }],
      noticeOfIntent: { examinationResult: { code: "N" } },
      exports: [{ isScheduleB: true, description: "DISC MOWER", importLinks: [{ trackingNumbers: [1] }], manufactureLinks: [{ trackingNumbers: [3, 2] }] }],
    });
  });

  const otherFee = { fee: { 3: "056", 30: "  " }, totals: { 19: "056" } };
  // biome-ignore format: one case a line
  it.each<[string, Changes, ...string[]]>([
    ["totals without the adjustment", { totals: { 6: "     121770" }, grand: { 3: "     121770" } }],
    ["totals that disagree about the adjustment", { totals: { 6: "     121770" } }, "error F012 23:6"],
    ["Superfund tax counted as a fee", { grand: { 15: "       6975", 27: "          0" } }, "error F122 24:15", "error F120 24:27"],
    ["no Superfund certification", { header: { 78: " " } }, "error F266 1:78"],
    ["no bill of materials", { header: { 74: " " } }, "error F266 1:74"],
    ["wine with no certification", { header: { 34: "74", 74: " " } }, "error F266 1:73"],
    ["petroleum with no certification", { header: { 34: "61", 75: " " } }, "error F117 1:45"],
    ["an interchangeability ruling", { header: { 43: "1" } }, "error field.not-allowed 1:43"],
    ["retail substitution", { header: { 77: "Y" } }, "error field.not-allowed 1:77"],
    ["USMCA with no record 64", { usmca: null }, "error F277 1:1"],
    ["an accounting method under substitution", { import: { 56: "02" } }, "error drawback.wrong-method 3:56"],
    ["no accounting method under direct identification", { header: { 34: "51" }, quantity: { 54: " " } }, "error drawback.wrong-method 3:56"],
    ["no line number", { import: { 19: " " } }, "error F176 3:19"],
    ["a short HTS number", { classification: { 3: "  84834090" } }, "error drawback.short-hts-number 4:3"],
    ["a quarterly duty", { duty: { 30: "01" } }, "error F133 6:30"],
    ["a cotton fee with accelerated payment", otherFee, "warning drawback.other-fee 7:3"],
    ["a cotton fee without", { ...otherFee, header: { 40: " " } }],
    ["an article with an import's number", { mowerText: { 63: "00001" }, mowerExport: null }, "error drawback.repeated-number 13:63"],
    ["an article with no number", { mowerText: { 63: " " }, mowerExport: null }, "error F266 13:63"],
    ["an article made from itself", { mowerLink: { 3: "00003" } }, "error drawback.unlinked 14:1"],
    ["a link to nothing", { importLink: { 8: "00009" } }, "error drawback.unlinked 21:1"],
    ["a link to the other kind", { importLink: { 3: "00003" } }, "warning drawback.unlinked 21:1"],
    ["a link out of its columns", { importLink: { 3: " 00001" } }, "error F269 21:3"],
    ["an export with no link", { importLink: null, mowerExport: null }, "warning drawback.unlinked 19:1"],
    ["an examination with no result", { intent: { 38: " " } }, "error F266 15:38"],
    ["an export of four years ago", { part: { 45: "010522" }, export: { 33: "110922" } }],
    ["an export of over five", { part: { 45: "010521" }, export: { 33: "110921" } }, "warning F020 19:33"],
    ["no exports", { export: null, exportText: null, importLink: null, mowerExport: null }, "error X37 1:1"],
  ])("judges %s", async (_, changes, ...faults) => {
    expect(await faultsIn("DE", claim(changes))).toEqual(faults);
  });

  it("takes a core claim with its exports in record 60, and not in 70", async () => {
    expect(await faultsIn("DE", CORE)).toEqual([]);
    expect(await faultsIn("DE", CORE.toSpliced(5, 2, RECORDS.export, RECORDS.exportText))).toEqual([
      "error record.not-allowed 6:1",
    ]);
  });

  it("rejects a header alone", async () => {
    expect((await checkBatch("DE", [RECORDS.header])).status).toBe("rejected");
  });

  it("gives a verdict however the records are damaged", async () => {
    await fc.assert(
      fc.asyncProperty(damaged(claim().slice(1)), async (rest) => {
        expect((await checkBatch("DE", [RECORDS.header, ...rest])).documents).toHaveLength(1);
      }),
      { seed: 52, numRuns: 60 },
    );
  });
});
