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

const RECORDS = {
  header: {
    1: "10",
    3: "A",
    4: "K42",
    9: "88004120",
    18: "3901",
    34: "02",
    40: "Y",
    47: "X",
    48: "X",
    49: "84-271903300",
  },
  bond: { 1: "31", 3: "9", 4: "B", 6: "731", 9: "      1500", 19: "HS20417" },
  import: {
    1: "40",
    3: "X",
    6: "K42",
    11: "66041185",
    19: "    3",
    24: "X",
    25: "  44051260",
    37: "04",
    39: "020326",
    45: "031026",
  },
  classification: { 1: "41", 3: "8483409000", 13: "GEARBOX, RIGHT ANGLE" },
  quantity: { 1: "42", 3: "0000000001200000", 19: "PCS", 22: "         1185000", 38: "         4100025" },
  duty: { 1: "43", 3: "364", 6: "00121770", 14: "  123000" },
  fee: { 1: "43", 3: "399", 6: "   16872", 14: "   16872" },
  manufacture: {
    1: "50",
    3: "E",
    4: "  44051260",
    16: "    843320",
    26: "          600000",
    42: "NO",
    45: "041426",
    51: "DECORAH, IA",
  },
  manufactureText: { 1: "51", 3: "DISC MOWER" },
  export: {
    1: "60",
    3: "E",
    4: "8433200040",
    14: "          600000",
    30: "NO.",
    33: "110926",
    39: "Y",
    40: "Y",
    41: "LARKSPUR IMPLEMENT CO",
    71: "CA",
    73: "Y",
    74: "TDWK",
  },
  exportText: { 1: "61", 3: "DISC MOWER", 53: "51820764" },
  intent: { 1: "62", 3: "3801", 7: "X", 8: "DETROIT MI" },
  processor: { 1: "63", 3: "P", 4: "DRAWBACK DESK", 44: "B20417", 56: "3135550142", 66: "102626" },
  examiner: { 1: "63", 3: "E", 4: "EXAMINATION DESK", 44: "B20988", 56: "3135550177", 66: "110226" },
  nafta: {
    1: "64",
    3: "10827004417553",
    23: "111026",
    29: "    184050",
    39: "   1372500",
    49: "8433200010",
    59: "8433900000",
    69: "8483400090",
    79: "CA",
  },
  totals: { 1: "89", 3: "364", 6: "     121770", 19: "399", 22: "00000016872" },
  grand: { 1: "90", 3: "     121770", 15: "      16872", 27: "00000000000" },
};

/** Columns to overwrite in each record, or null to leave the record out. */
type Changes = Partial<Record<keyof typeof RECORDS, Columns | null>>;

function claim(changes: Changes = {}): Columns[] {
  return (Object.keys(RECORDS) as (keyof typeof RECORDS)[]).flatMap((name) =>
    changes[name] === null ? [] : [{ ...RECORDS[name], ...changes[name] }],
  );
}

describe("DE", () => {
  it("accepts the sample", async () => {
    const { status, documents } = await checkSample("de-unused-merchandise-claim.txt");
    expect([status, documents[0]?.summary]).toEqual([
      "accepted",
      "To CBP: drawback claim K42-8800412-0 for $1,386.42 on 1 import",
    ]);
  });

  it("reads every record into its place, with implied decimals", async () => {
    const { findings, data, references } = await onlyDocument("DE", claim());
    expect(findings).toEqual([]);
    expect(references.map(({ value }) => value)).toEqual(["K4288004120", "K4266041185", "TDWK51820764"]);
    expect(data).toMatchObject({
      filingPort: { code: "3901", meaning: "Chicago" },
      acceleratedPayment: true,
      claimantId: "84-271903300",
      bonds: [{ suretyCode: "731", bondAmount: "1500", producerAccountNumber: "HS20417" }],
      imports: [
        {
          lineNumber: "3",
          rulingNumber: "44051260",
          basisOfClaim: { meaning: "Appearing in" },
          receivedDate: "2026-02-03",
          usedDate: "2026-03-10",
          classifications: [
            {
              htsNumber: "8483409000",
              quantities: [{ quantity: "120.0000", allowableQuantity: "118.5000", valuePerUnit: "410.0025" }],
            },
          ],
          revenues: [{ claimAmount: "1217.70", calculatedAmount: "1230.00" }, { claimAmount: "168.72" }],
        },
      ],
      manufactures: [
        {
          htsNumber: "843320",
          quantity: "60.0000",
          productionDate: "2026-04-14",
          factoryLocation: "DECORAH, IA",
          description: "DISC MOWER",
        },
      ],
      exports: [{ date: "2026-11-09", destinationCountry: "CA", uniqueIdentifier: "51820764" }],
      noticeOfIntent: {
        exportPort: "3801",
        officers: [{ badgeNumber: "B20417", phoneNumber: "3135550142" }, { date: "2026-11-02" }],
      },
      naftaEntries: [
        { dutyPaid: "1840.50", exchangeRate: "1.372500", tariffNumber3: "8483400090", country: { code: "CA" } },
      ],
      classTotals: [{ amount1: "1217.70", amount2: "168.72" }],
      grandTotals: { duty: "1217.70", userFees: "168.72", tax: "0.00" },
    });
  });

  const destroyed = { 3: "D", 71: "", 73: "", 74: "" };
  it.each<[string, Changes, ...string[]]>([
    ["lower case, which CBP converts", { header: { 3: "a", 4: "k42" }, export: { 41: "Larkspur" } }],
    ["a destruction", { export: destroyed }],
    ["a pending ruling, in either spelling", { import: { 25: "9999999999" }, manufacture: { 4: " 999999999" } }],
    ["no factory dates under 1313(a)", { header: { 34: "01" }, import: { 39: "", 45: "" } }],
    ["a blank grand total where nothing is claimed", { grand: { 27: "" } }],
    ["a wrong check digit", { header: { 9: "88004121" } }, "warning F108 1:9"],
    ["a short claim number", { header: { 9: " 8800412" } }, "error F108 1:9"],
    ["a port with no drawback office", { header: { 18: "2704" } }, "error F002 1:18"],
    ["an unknown provision", { header: { 34: "24" } }, "error F271 1:34"],
    ["no signature", { header: { 48: "" } }, "error F266 1:48"],
    ["a waiver's reason with no waiver", { header: { 37: "999" } }, "error F267 1:37"],
    ["a bond beside a waiver", { header: { 36: "0", 37: "999" } }, "warning I124 2:1"],
    ["accelerated payment with no bond", { bond: null }, "error F276 1:1"],
    ["a single bond with no amount", { bond: { 9: "" } }, "error F266 2:9"],
    ["a continuous bond with an amount", { bond: { 3: "8", 19: "" } }, "error F267 2:9"],
    ["petroleum with no certificate", { header: { 34: "11" } }, "error F117 1:45", "error F281 8:16"],
    [
      "oil spill tax with no certificate",
      { fee: { 3: "674" }, totals: { 19: "674" }, grand: { 15: "", 27: "      16872" } },
      "error F118 1:46",
    ],
    ["a NAFTA claim with no coding", { nafta: null }, "error F277 1:1"],
    ["an import under 1313(d)", { header: { 34: "07" } }, "error F080 3:6", "error F080 3:11", "error F138 3:19"],
    ["half an import number", { import: { 6: "" } }, "error F266 3:6"],
    ["manufacture with no ruling", { import: { 25: "" } }, "error F042 3:25", "error F035 8:4"],
    ["1313(b) with no date used", { import: { 45: "" } }, "error F266 3:45"],
    ["use before receipt", { import: { 45: "020226" } }, "error F050 3:45"],
    ["use three years after receipt", { import: { 39: "031023" } }],
    ["use a day later than that", { import: { 39: "030923" } }, "error F054 3:45"],
    ["a short HTS number", { classification: { 3: "      8483" } }, "error F282 4:3"],
    ["a character that no keyboard has", { classification: { 13: "GEARBOX 90°" } }, "error X40 4:13"],
    ["a left-justified quantity", { quantity: { 3: "1200000" } }, "error F269 5:3"],
    ["an import's own unit", { quantity: { 19: "GBQ" } }, "warning F078 5:19"],
    ["an article's unknown unit", { manufacture: { 42: "GBQ" } }, "error F078 8:42"],
    ["an unreadable amount, once", { duty: { 6: " 1217.70" } }, "error F269 6:6"],
    ["a claim above the calculated amount", { duty: { 14: "  121769" } }, "warning drawback.above-whole 6:6"],
    ["no manufactured article", { manufacture: null, manufactureText: null }, "error F278 1:1"],
    ["a further manufacture with no ruling", { manufacture: { 3: "X" } }, "error F266 9:53"],
    [
      "an article made from itself",
      { manufacture: { 3: "X", 4: "  44059999" }, manufactureText: { 53: "  44059999" } },
      "error F035 8:4",
      "warning F128 3:25",
    ],
    ["production before receipt", { manufacture: { 45: "010526" } }, "warning F051 8:45"],
    ["an export before production", { export: { 33: "040126" } }, "warning F053 10:33"],
    ["an export on the day of the claim", { export: { 33: "121426" } }, "warning F129 10:33"],
    ["an export with no country", { export: { 71: "" } }, "error F061 10:71"],
    ["a bill with no carrier", { export: { 74: "" } }, "error F266 10:74"],
    ["a destruction with a country", { export: { ...destroyed, 71: "CA" } }, "error F267 10:71"],
    ["no export description", { exportText: null }, "error X37 10:1"],
    ["no examiner", { examiner: null }, "error F279 12:1"],
    ["a NAFTA entry elsewhere", { nafta: { 79: "CL" } }, "error F031 15:79"],
    ["a class total a cent out", { totals: { 6: "     121771" } }, "error F012 16:6"],
    ["a class with no total", { totals: { 19: "", 22: "" } }, "error F040 16:1"],
    ["a total of an unclaimed class", { totals: { 35: "398", 38: "        100" } }, "error F104 16:38"],
    ["a class totalled twice", { totals: { 51: "364", 54: "     121770" } }, "error F123 16:51"],
    [
      "a fee counted as tax",
      { grand: { 15: "          0", 27: "      16872" } },
      "error F122 17:15",
      "error F120 17:27",
    ],
    ["no grand totals", { grand: null }, "error X37 1:1"],
    ["data in filler, which is no sign of the newer layout", { header: { 73: "X" } }, "error X39 1:73"],
  ])("judges %s", async (_, changes, ...faults) => {
    expect(await faultsIn("DE", claim(changes))).toEqual(faults);
  });

  it.each<[string, number, Columns[], string]>([
    ["a continuous bond after a single one", 2, [{ 1: "318B 731" }], "error X35 3:1"],
    ["a class claimed twice", 7, [{ 1: "43364", 6: "00000000", 14: "00000000" }], "error F013 8:3"],
    ["a destruction among exports", 11, [{ ...RECORDS.export, ...destroyed }, RECORDS.exportText], "error F114 12:3"],
  ])("finds %s", async (_, at, extra, fault) => {
    expect(await faultsIn("DE", claim().toSpliced(at, 0, ...extra))).toEqual([fault]);
  });

  it.each<[string, Columns]>([
    ["in place", { 49: "987654321", 61: "987 65 4321" }],
    ["shifted", { 48: "  X987654321", 49: "" }],
    ["under a mangled id", { 1: "1O", 49: "987654321" }],
    ["in the newer layout", { 34: "58", 49: "987654321" }],
  ])("masks a claimant's Social Security number %s", async (_, header) => {
    expect(JSON.stringify(await checkBatch("DE", claim({ header })))).not.toMatch(/987|765|65\D?43/);
  });

  it("gives one document for each header, however the records are damaged", async () => {
    await fc.assert(
      fc.asyncProperty(damaged(claim()), async (rest) => {
        const { documents } = await checkBatch("DE", [RECORDS.header, ...rest]);
        expect(documents).toHaveLength(1 + rest.filter((text) => text.startsWith("10")).length);
      }),
    );
  });
});

it("warns of an export listed after a later one", async () => {
  const records = claim();
  const earlier = [{ ...RECORDS.export, 33: "110826" }, RECORDS.exportText];
  expect(await faultsIn("DE", records.toSpliced(11, 0, ...earlier))).toEqual([
    "warning drawback.dates-out-of-order 12:33",
  ]);
});
